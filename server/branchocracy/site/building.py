"""Every file of a site, in memory."""

import gzip
import hashlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..document import Document
from ..errors import InputError
from ..examples import load_examples
from ..formats import Reading
from ..limits import Limits
from ..page.files import SITE_WORKER, Snapshot, refreshed
from ..problem import Problem
from ..web.resources import gallery
from .licences import licence_files
from .packages import archive, dependencies
from .pages import Pages
from .runtime import LOADER, MODULE, Runtime
from .stored_replies import LESSON_EXERCISES, LESSON_MAPS, StoredReplies

Files = dict[str, bytes]


def site_files(runtime: Runtime, readings: Mapping[str, Reading], limits: Limits) -> Files:
    """Each reading becomes examples/<its key>/, in place of an example with that name.

    A page comes after the files that it uses.
    """
    snapshot, packages = refreshed(), dependencies()
    taken = {slug.casefold() for slug in readings}
    examples = {slug: example for slug, example in load_examples().items() if slug not in taken}
    replies = _replies(snapshot, examples, readings, limits).by_checksum
    # Without .nojekyll, GitHub Pages leaves out every name that begins with an underscore.
    files = {".nojekyll": b""} | licence_files(runtime.version, packages)
    static = _add_folder(files, "static", snapshot.served())
    replies_folder = _add_folder(files, "replies", {f"{key}.gz": _gzipped(reply) for key, reply in replies.items()})
    solver = {
        "worker": f"{static}bundle/{SITE_WORKER}",
        "runtime": _add_runtime(files, runtime, archive(snapshot, packages)),
        "replies": {"folder": replies_folder, "checksums": list(replies)},
    }
    pages = Pages(static, limits, solver)
    pages.add("pages.editor", "editor.html")
    pages.add("pages.embed", "embed.html")
    pages.add("pages.lesson", "lesson.html", exerciseSeeds=LESSON_EXERCISES)
    for slug, example in examples.items():
        pages.add("pages.example", "editor.html", slug, example=example)
    for slug, reading in readings.items():
        document = replace(reading.document.for_sharing(), title=reading.document.title or slug)
        pages.add("pages.example", "editor.html", slug, opened=replace(reading, document=document).to_json())
    return files | pages.files


def _replies(
    snapshot: Snapshot, examples: dict[str, dict[str, Any]], readings: Mapping[str, Reading], limits: Limits
) -> StoredReplies:
    replies = StoredReplies(limits)
    for slug, reading in readings.items():
        try:
            replies.add_replay(_as_opened(reading))
        except InputError as error:
            raise error.at(f"examples/{slug}") from None
    # The limits are for visitors' graphs, and must not refuse the built-in ones.
    replies.limits = Limits()
    for example in load_examples().values():
        replies.add_replay(Document.from_json(example))
    replies.add("examples", {}, "", gallery(examples))
    replies.get("formats")
    replies.add_lesson(snapshot.files[LESSON_MAPS].decode())
    return replies


def _as_opened(reading: Reading) -> Document:
    """With the problem that `documentOfResult` in static/js/model/reimport.js gives it."""
    if reading.weights_are == "costs" and reading.document.problem == Problem():
        return replace(reading.document, problem=Problem("arborescence", "min"))
    return reading.document


def _add_runtime(files: Files, runtime: Runtime, packages: bytes) -> dict[str, Any]:
    """Returns the `RuntimeFiles` of static/js/session/site/worker.js."""
    # Some web servers give .mjs files a media type that browsers refuse.
    scripts = {name: name.replace(".mjs", ".js") for name in (LOADER, MODULE)}
    data = {name: _gzipped(content) for name, content in runtime.files.items() if name not in scripts}
    pyodide = {new: runtime.files[name] for name, new in scripts.items()} | {f"{name}.gz": data[name] for name in data}
    folder, packed = _add_folder(files, "runtime", pyodide), _gzipped(packages)
    return {
        "loader": folder + scripts[LOADER],
        "module": folder + scripts[MODULE],
        "data": {name: f"{folder}{name}.gz" for name in data},
        "packages": _add_folder(files, "python", {"packages.gz": packed}) + "packages.gz",
        "bytes": len(packed) + sum(map(len, data.values())),
    }


def _add_folder(files: Files, parent: str, contents: Files) -> str:
    """The folder's name changes with its content, so that browsers can keep the files and never mix two versions."""
    digest = hashlib.sha256()
    for name in sorted(contents):
        digest.update(f"{name} {len(contents[name])} ".encode() + contents[name])
    folder = f"{parent}/{digest.hexdigest()[:12]}/"
    files.update({folder + name: content for name, content in contents.items()})
    return folder


def _gzipped(content: bytes) -> bytes:
    """With no date, so that the same input gives the same site."""
    return gzip.compress(content, compresslevel=6, mtime=0)
