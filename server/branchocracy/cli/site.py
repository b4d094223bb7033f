"""Write the editor as static files, for any web server."""

import os
import shlex
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..api import read
from ..errors import InputError, quoted
from ..examples import load_examples
from ..formats import Reading
from ..limits import Limits
from .terminal import print_message, printable, progress


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("out", metavar="OUT", type=Path, help="a new or empty folder, or a site to update")
    parser.add_argument(
        "files", metavar="FILE", nargs="*", default=[], type=Path, help="a graph, to publish as examples/NAME/"
    )
    parser.add_argument(
        "--runtime", metavar="DIR", type=Path, help="a folder that contains Pyodide (default: download it with npm)"
    )


def run(options: Namespace) -> int:
    # Imported here so that the other commands start without Flask.
    from ..site.building import site_files
    from ..site.folder import write_site, written_before
    from ..site.runtime import pinned_runtime, runtime_in

    # Mistakes are reported before the download.
    written_before(options.out)
    limits = Limits.from_environment()
    readings = {name: _read(path, limits) for name, path in _by_name(options.files).items()}
    runtime = runtime_in(options.runtime, print_message) if options.runtime else pinned_runtime(print_message)
    with progress("Writing the site"):
        files = site_files(runtime, readings, limits)
        write_site(options.out, files)
    print(printable(f"Wrote the site to {options.out} ({sum(map(len, files.values())) / 1e6:.1f} MB)."))
    for name in readings:
        print(printable(f"  examples/{name}/"))
    folder = shlex.quote(str(options.out))
    print(
        printable(
            f"The site needs a web server. To try it: python -m http.server --bind 127.0.0.1 --directory {folder}"
        )
    )
    return 0


def _by_name(paths: list[Path]) -> dict[str, Path]:
    named: dict[str, Path] = {}
    for path in paths:
        name = (path.with_suffix("") if path.suffix.lower() == ".gz" else path).stem
        if not name.strip(". ") or not name.isprintable():
            raise InputError(f"The name of {quoted(path)} cannot be part of an address. Rename the file.")
        # Some file systems ignore case.
        if other := next((named[taken] for taken in named if taken.casefold() == name.casefold()), None):
            raise InputError(f"{other} and {path} would both become examples/{name}/. Rename one of them.")
        if name.casefold() in load_examples():
            print_message(f"Note: {path} replaces the built-in example {name.casefold()}.")
        named[name] = path
    return named


def _read(path: Path, limits: Limits) -> Reading:
    try:
        with progress("Reading"):
            reading = read(path)
        limits.check("nodes", len(reading.document.nodes))
        limits.check("edges", len(reading.document.edges))
    except InputError as error:
        raise (InputError(f"{path}: {error}") if os.path.isfile(path) else error) from None
    doubts = [doubt["message"] for doubt in reading.doubts]
    for notice in reading.notices:
        if notice not in doubts:
            print_message(f"Note: {path}: {notice}")
    for doubt in doubts:
        print_message(f"Doubt: {path}: {doubt}")
    if doubts:
        print_message(
            f"Visitors will also see this warning. To remove it, open {path} in the editor, export it as JSON, and "
            "publish the JSON file."
        )
    return reading
