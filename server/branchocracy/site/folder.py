"""Writes a site into its folder. It changes only files that it wrote itself, which a list in the folder names.

The user's own files there, such as .git or CNAME, stay. So the folder cannot be replaced in one step. Instead all new
files are written aside and then renamed, and the old ones are removed last. An error undoes the renaming. Even if the
process is killed, every page is the old one or the new one, and has the files that it uses.
"""

import json
import os
import shutil
from collections.abc import Iterable, Mapping
from contextlib import ExitStack, suppress
from pathlib import Path, PurePosixPath

from ..errors import InputError

FILE_LIST = ".branchocracy-site.json"
STAGING = ".branchocracy-unfinished"


def written_before(folder: Path) -> set[str]:
    """The files of the site in `folder`. Raises unless the folder is new, empty or a site."""
    try:
        names = {path.name for path in folder.iterdir()} - {STAGING}
        listed = json.loads((folder / FILE_LIST).read_bytes()) if FILE_LIST in names else None
    except FileNotFoundError:
        return set()
    except OSError as error:
        raise InputError(f"Cannot write a site to {folder}: {error.strerror}.") from None
    except ValueError:
        listed = None
    if isinstance(listed, list) and all(map(_is_inside, listed)):
        return set(listed)
    if FILE_LIST in names:
        raise InputError(f"{folder / FILE_LIST} is damaged, so nothing in {folder} was changed. Choose a new folder.")
    if names:
        raise InputError(f"{folder} is not empty, and this command did not write it. Choose a new or an empty folder.")
    return set()


def _is_inside(name: object) -> bool:
    return isinstance(name, str) and bool(Path(name).parts) and not Path(name).anchor and ".." not in Path(name).parts


def write_site(folder: Path, files: Mapping[str, bytes]) -> None:
    """Files take their places in the order given."""
    old = written_before(folder)
    try:
        _check_places(folder, files, old)
        with ExitStack() as undo:
            _make_folder(folder, undo)
            _put_in_place(folder, files, old, undo)
            undo.pop_all()
    except OSError as error:
        raise InputError(f"Cannot write a site to {folder}: {error.strerror}. Nothing was changed.") from None
    # The new site is complete. What cannot be removed now stays on the list, and the next run tries again.
    with suppress(OSError):
        for name in old.difference(files):
            _remove(folder, name, files)
        (folder / STAGING / FILE_LIST).write_bytes(_listing(files))
        (folder / STAGING / FILE_LIST).replace(folder / FILE_LIST)
    shutil.rmtree(folder / STAGING, ignore_errors=True)


def _check_places(folder: Path, files: Iterable[str], old: set[str]) -> None:
    for name in files:
        path = folder / name
        # Where the file system ignores case, an old file may have the same place under another spelling.
        is_ours = name in old or any(_is_same_file(path, folder / other) for other in _spellings(name, old))
        taken = path if os.path.lexists(path) and not (is_ours and path.is_file()) else None
        if other := taken or _false_folder(folder, name):
            raise InputError(
                f"The site needs the path {other}, but something that this command did not write is already there. "
                "Move it, and try again."
            )


def _spellings(name: str, names: Iterable[str]) -> list[str]:
    return [other for other in names if other.casefold() == name.casefold()]


def _is_same_file(one: Path, other: Path) -> bool:
    return one.exists() and other.exists() and one.samefile(other)


def _false_folder(folder: Path, name: str) -> Path | None:
    """A file or a symbolic link that is where one of the folders above `name` should be."""
    parents = (folder / parent for parent in PurePosixPath(name).parents[:-1])
    return next((parent for parent in parents if parent.is_symlink() or parent.is_file()), None)


def _put_in_place(folder: Path, files: Mapping[str, bytes], old: set[str], undo: ExitStack) -> None:
    staging = folder / STAGING
    shutil.rmtree(staging, ignore_errors=True)
    staging.mkdir()
    undo.callback(shutil.rmtree, staging, ignore_errors=True)
    moves = []
    # The list goes first and names both sites, so that the next run knows the files of a run that was killed.
    for number, (name, content) in enumerate([(FILE_LIST, _listing(old.union(files))), *files.items()]):
        path, new, backup = folder / name, staging / f"{number}.new", staging / f"{number}.old"
        if path.exists():
            if path.read_bytes() == content:
                continue
            shutil.copy2(path, backup)
        new.write_bytes(content)
        moves.append((path, new, backup))
    for path, new, backup in moves:
        _make_folder(path.parent, undo)
        undo.callback(_restore, path, backup)
        new.replace(path)


def _restore(path: Path, backup: Path) -> None:
    with suppress(OSError):
        if backup.exists():
            backup.replace(path)
        else:
            path.unlink()


def _make_folder(folder: Path, undo: ExitStack) -> None:
    if not folder.is_dir():
        _make_folder(folder.parent, undo)
        folder.mkdir()
        undo.callback(_remove_if_empty, folder)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _remove(folder: Path, name: str, kept: Iterable[str]) -> None:
    path = folder / name
    if _false_folder(folder, name) or any(_is_same_file(path, folder / other) for other in _spellings(name, kept)):
        return
    path.unlink(missing_ok=True)
    for parent in PurePosixPath(name).parents[:-1]:
        _remove_if_empty(folder / parent)


def _listing(names: Iterable[str]) -> bytes:
    return json.dumps(sorted(names), indent=0).encode()
