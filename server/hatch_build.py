"""Compiles the kernel when the package is built. If that fails, the package is built without it.

The install then succeeds and prints nothing about it. `branchocracy --version` gives the reason later.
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
# Its first line is a digest of the source. After a failure, the second line has the reason, for kernel/__init__.py.
RECORD = "_native.built"
_THEN = "and then install Branchocracy again."
_SOURCES = sorted([*KERNEL.glob("*.pyx"), *KERNEL.glob("*.pxi")])
_SETUP = """
from Cython.Build import cythonize
from setuptools import Extension, setup
kernel = Extension("branchocracy.kernel._native", ["_native.pyx"], extra_compile_args=["-O3", "-g0"])
setup(ext_modules=cythonize(kernel), script_args=["build_ext", "--build-lib", "."])
"""


def find_compilers() -> list[str]:
    """The commands to try. Python prefers the compiler that built it, but this machine may have another one."""
    chosen = os.environ.get("CC")
    commands = [chosen] if chosen else [sysconfig.get_config_var("CC") or "", "cc", "gcc", "clang"]
    by_program: dict[str, str] = {}
    for command in commands:
        if (words := shlex.split(command)) and (program := shutil.which(words[0])):
            by_program.setdefault(os.path.realpath(program), command)
    return list(by_program.values())


def compile_kernel(folder: Path) -> Path | str:
    """Build in an empty folder. Returns the library, or else the reason for the failure and what to do about it."""
    if "MSC" in sys.version:
        return "Python on Windows uses Microsoft's compiler, which has no 128-bit integers. The kernel works in WSL."
    if sys.maxsize < 2**32:
        return "it needs a 64-bit Python."
    if not (compilers := find_compilers()):
        if chosen := os.environ.get("CC"):
            return f"the compiler that CC names, {chosen}, was not found. Correct CC, {_THEN}"
        return f"no C compiler was found. Install GCC or Clang, {_THEN}"
    for source in _SOURCES:
        shutil.copy(source, folder)
    for compiler in compilers:
        command, settings = [sys.executable, "-c", _SETUP], os.environ | {"CC": compiler}
        done = subprocess.run(command, cwd=folder, env=settings, capture_output=True, text=True, errors="replace")
        if os.environ.get("HATCH_BUILD_VERBOSE"):
            print(done.stdout + done.stderr)
        if done.returncode == 0 and (library := next(folder.rglob(LIBRARY), None)):
            return library
    if not Path(sysconfig.get_path("include"), "Python.h").exists():
        return f"Python's header files were not found. Install them (python3-dev on Debian and Ubuntu), {_THEN}"
    return f"{compilers[0]} could not compile it. To see why, install with HATCH_BUILD_VERBOSE=1 and pip's --verbose."


class KernelHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = TemporaryDirectory()
        folder = Path(self._folder.name)
        if version == "editable":
            _build_in_place(folder)
        elif isinstance(outcome := compile_kernel(folder), Path):
            build_data["force_include"][str(outcome)] = f"branchocracy/kernel/{LIBRARY}"
            build_data.update(pure_python=False, infer_tag=True)
        else:
            (folder / RECORD).write_text(_record(outcome), "utf-8")
            build_data["force_include"][str(folder / RECORD)] = f"branchocracy/kernel/{RECORD}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()


def _build_in_place(folder: Path) -> None:
    """Rebuild if the source has changed. An outdated library is deleted even if the new build fails."""
    record = KERNEL / RECORD
    if (KERNEL / LIBRARY).exists() and record.exists() and record.read_text("utf-8") == _record():
        return
    for stale in KERNEL.glob("_native.*.*"):
        stale.unlink()
    if isinstance(outcome := compile_kernel(folder), Path):
        shutil.copy(outcome, KERNEL)
    record.write_text(_record("" if isinstance(outcome, Path) else outcome), "utf-8")


def _record(failure: str = "") -> str:
    digest = sha256(b"".join(path.read_bytes() for path in (Path(__file__), *_SOURCES))).hexdigest()
    return f"{digest}\n{failure}"
