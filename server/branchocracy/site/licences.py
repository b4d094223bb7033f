"""The licence notices for the other people's software in a site."""

from collections.abc import Iterable
from importlib.metadata import Distribution
from pathlib import Path

from .packages import licence_of

_TEXTS = Path(__file__).parent / "licence_texts"


def licence_files(pyodide_version: str, packages: Iterable[Distribution]) -> dict[str, bytes]:
    """Pyodide's npm package has no licence texts, so this package carries them."""
    files = {path.name: path.read_bytes() for path in _TEXTS.glob("*.txt")}
    listed = []
    for package in packages:
        files[f"{package.name}.txt"] = licence_of(package).encode()
        listed.append(f"  {package.name} {package.version}: {package.name}.txt")
    pyodide = f"Pyodide {pyodide_version}".strip()
    files["README.txt"] = files["README.txt"].decode().format(pyodide=pyodide, packages="\n".join(listed)).encode()
    return {f"licences/{name}": text for name, text in files.items()}
