import warnings

import pytest

from branchocracy import InputWarning


@pytest.fixture(autouse=True)
def _no_warning_unless_expected():
    with warnings.catch_warnings():
        warnings.simplefilter("error", InputWarning)
        yield
