"""Compiles the kernel when the package is built. If that fails, the package is built without it, silently.

HATCH_BUILD_VERBOSE=1 with `pip install --verbose` shows the compiler's output.
"""

import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

KERNEL = Path(__file__).parent / "branchocracy" / "kernel"
LIBRARY = f"_native{sysconfig.get_config_var('EXT_SUFFIX')}"
_SOURCES = sorted([*KERNEL.glob("*.pyx"), *KERNEL.glob("*.pxi")])
_SETUP = """
from Cython.Build import cythonize
from setuptools import Extension, setup
kernel = Extension("branchocracy.kernel._native", ["_native.pyx"], extra_compile_args=["-O3", "-g0"])
setup(ext_modules=cythonize(kernel), script_args=["build_ext", "--build-lib", "."])
"""


def compile_kernel(folder: Path) -> tuple[Path | None, str]:
    """Build in an empty folder. Returns the library, or None, and the compiler's output."""
    compiler = shlex.split(os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc")
    if not compiler or not shutil.which(compiler[0]):
        return None, "There is no C compiler."
    for source in _SOURCES:
        shutil.copy(source, folder)
    done = subprocess.run([sys.executable, "-c", _SETUP], cwd=folder, capture_output=True, text=True, errors="replace")
    return next(folder.rglob(LIBRARY), None) if done.returncode == 0 else None, done.stdout + done.stderr


class KernelHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = TemporaryDirectory()
        if version == "editable":
            self._build_in_place()
        elif library := self._build():
            build_data["force_include"][str(library)] = f"branchocracy/kernel/{LIBRARY}"
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()

    def _build(self) -> Path | None:
        library, output = compile_kernel(Path(self._folder.name))
        if os.environ.get("HATCH_BUILD_VERBOSE"):
            print(output)
        return library

    def _build_in_place(self) -> None:
        """Rebuild if the source has changed. An outdated library is deleted even if the new build fails."""
        stamp = KERNEL / "_native.built"
        digest = sha256(b"".join(path.read_bytes() for path in (Path(__file__), *_SOURCES))).hexdigest()
        if (KERNEL / LIBRARY).exists() and stamp.exists() and stamp.read_text() == digest:
            return
        for stale in KERNEL.glob("_native.*.*"):
            stale.unlink()
        if library := self._build():
            shutil.copy(library, KERNEL)
            stamp.write_text(digest)
