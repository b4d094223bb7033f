import shutil

import pytest

from branchocracy import kernel


@pytest.fixture
def both_ways(monkeypatch):
    """Runs a function with the kernel and without it, and gives both results."""
    native = kernel.native
    if native is None:
        pytest.skip("the kernel is turned off" if shutil.which("cc") else "there is no C compiler")

    def run(work):
        compiled = work()
        with monkeypatch.context() as patch:
            patch.setattr(kernel, "native", None)
            return compiled, work()

    return run
