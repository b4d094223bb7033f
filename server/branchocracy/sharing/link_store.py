"""Short links, as rows in an SQLite file. The file's format is released: tests/frozen has a sample.

Every call opens its own connection, so threads and processes can share a store. The file keeps SQLite's default
rollback journal, because WAL mode cannot be read from a read-only disk and would spread a backup over several files.
"""

import hashlib
import os
import sqlite3
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError

LINKS_SETTING = "BRANCHOCRACY_LINKS"
APPLICATION_ID, VERSION = int.from_bytes(b"Brnc"), 1
# No 0, 1, i, l or o. Nine of these characters hold 44 bits.
ALPHABET, ID_LENGTH = "23456789abcdefghjkmnpqrstuvwxyz", 9
LOCK_SECONDS = 10

_TABLE = """CREATE TABLE links (
    id TEXT PRIMARY KEY,
    created TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ', 'now')),
    title TEXT NOT NULL,
    fragment TEXT NOT NULL
)"""
_FOREIGN = "The file is not a store of short links."
_CAUSES = {
    sqlite3.SQLITE_FULL: "The disk that holds the short links is full.",
    sqlite3.SQLITE_READONLY: "The store of short links is read-only.",
    sqlite3.SQLITE_BUSY: "The store of short links is busy. Try again in a moment.",
    sqlite3.SQLITE_CORRUPT: "The store of short links is damaged.",
}
_OTHER_CAUSE = "The store of short links cannot be used. Its disk may be full or read-only."


class StoreError(Exception):
    """The store cannot do what was asked. The message is for a visitor, so it does not name the file."""


class _UnknownFormatError(StoreError):
    """The file belongs to another program or a later release, and must not be changed."""


class StoredLink(NamedTuple):
    id: str
    created: str
    title: str
    fragment: str


def default_path() -> Path:
    """The store in the user's data folder."""
    if sys.platform == "win32":
        folder = os.environ.get("LOCALAPPDATA") or "~/AppData/Local"
    else:
        usual = "~/Library/Application Support" if sys.platform == "darwin" else "~/.local/share"
        folder = os.environ.get("XDG_DATA_HOME") or usual
    return Path(folder).expanduser() / "branchocracy" / "links.sqlite"


def chosen_path(given: str | None = None) -> Path | None:
    """The value of --links, or else of BRANCHOCRACY_LINKS."""
    text = given or os.environ.get(LINKS_SETTING)
    return Path(os.path.expanduser(text)) if text else None


def id_in(typed: str) -> str:
    """The id in a short link. Phones add capitals, and chat programs add a sentence's punctuation."""
    return typed.rstrip("/.,;:!) ").rpartition("/")[2].lower()


class LinkStore:
    """The file is made when the first link is added."""

    def __init__(self, path: Path) -> None:
        self.path = path.absolute()

    def check_format(self) -> None:
        """Raise InputError if the path is taken by something else. Other faults may be temporary, and are ignored."""
        if os.path.isdir(self.path):
            raise InputError(f"{self.path} is a folder. Short links need the name of a file.")
        try:
            self.get("")
        except _UnknownFormatError as error:
            raise InputError(f"{self.path}: {error} Choose another file with --links or {LINKS_SETTING}.") from None
        except StoreError:
            pass

    def get(self, link_id: str) -> StoredLink | None:
        return next(self._select("WHERE id = ?", link_id), None)

    def links(self) -> Iterator[StoredLink]:
        """Oldest first."""
        return self._select("ORDER BY rowid")

    def add(self, fragment: str, title: str, max_bytes: int) -> str:
        """Return the link's id, once the row is on disk. A link that is stored already needs no write."""
        if (known := self.get(next(_ids_for(fragment)))) and known.fragment == fragment:
            return known.id
        with self._transaction(writes=True) as database:
            if not _has_table(database):
                database.execute(_TABLE)
                database.execute(f"PRAGMA application_id = {APPLICATION_ID}")
                database.execute(f"PRAGMA user_version = {VERSION}")
            for link_id in _ids_for(fragment):
                row = database.execute("SELECT fragment FROM links WHERE id = ?", [link_id]).fetchone()
                if row is None:
                    break
                if row[0] == fragment:
                    return link_id
            database.execute("INSERT INTO links (id, title, fragment) VALUES (?, ?, ?)", [link_id, title, fragment])
            pages = _pragma(database, "page_count") - _pragma(database, "freelist_count")
            if pages * _pragma(database, "page_size") > max_bytes:
                raise StoreError(f"The store of short links is full: its limit is {max_bytes:,} bytes (store_bytes).")
        return link_id

    def remove(self, link_id: str) -> bool:
        """Whether there was such a link. Its text is overwritten in the file."""
        if self.get(link_id) is None:
            return False
        with self._transaction(writes=True) as database:
            database.execute("PRAGMA secure_delete = ON")
            database.execute("DELETE FROM links WHERE id = ?", [link_id])
        return True

    def _select(self, clause: str, *values: str) -> Iterator[StoredLink]:
        """All rows are fetched first, because an open read would keep writers waiting."""
        if not os.path.exists(self.path):
            return iter([])
        with self._transaction(writes=False) as database:
            query = f"SELECT id, created, title, fragment FROM links {clause}"
            rows = database.execute(query, values).fetchall() if _has_table(database) else []
        return map(StoredLink._make, rows)

    @contextmanager
    def _transaction(self, *, writes: bool) -> Iterator[sqlite3.Connection]:
        """Commits at the end. After an exception, closing the connection undoes every change."""
        try:
            if writes:
                self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            # Even a reader opens the file for writing if it can, in order to undo a write that a crash cut short.
            uri = f"{self.path.as_uri()}?mode={'rwc' if writes else 'rw'}"
            with closing(sqlite3.connect(uri, LOCK_SECONDS, isolation_level=None, uri=True)) as database:
                database.execute("PRAGMA synchronous = EXTRA")
                database.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
                yield database
                database.execute("COMMIT")
        except (sqlite3.Error, OSError) as error:
            # The lowest byte is the kind of error, and the rest is detail.
            code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            if code == sqlite3.SQLITE_NOTADB:
                raise _UnknownFormatError(_FOREIGN) from error
            raise StoreError(_CAUSES.get(code, _OTHER_CAUSE)) from error


def _pragma(database: sqlite3.Connection, name: str) -> int:
    return int(database.execute(f"PRAGMA {name}").fetchone()[0])


def _has_table(database: sqlite3.Connection) -> bool:
    """False for an empty file."""
    if _pragma(database, "application_id") != APPLICATION_ID:
        if database.execute("SELECT 1 FROM sqlite_master").fetchone():
            raise _UnknownFormatError(_FOREIGN)
        return False
    if _pragma(database, "user_version") > VERSION:
        raise _UnknownFormatError("The store of short links needs a newer Branchocracy.")
    return True


def _ids_for(fragment: str) -> Iterator[str]:
    """The link's id, and then longer ones, in case another link has it already."""
    number, link_id = int.from_bytes(hashlib.sha256(fragment.encode()).digest()), ""
    while number:
        number, digit = divmod(number, len(ALPHABET))
        link_id += ALPHABET[digit]
        if len(link_id) >= ID_LENGTH:
            yield link_id
