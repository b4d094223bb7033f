import re
import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from branchocracy import InputError
from branchocracy.sharing import link_store
from branchocracy.sharing.link_store import LinkStore, StoreError

FROZEN = Path(__file__).parents[1] / "frozen"
ROOM = 10**9


@pytest.fixture
def store(tmp_path):
    return LinkStore(tmp_path / "new folder?" / "links #1.sqlite")


def test_nothing_is_written_until_a_link_is_added(store, tmp_path):
    store.check_format()
    assert (store.get("abc"), list(store.links()), store.remove("abc")) == (None, [], False)
    assert list(tmp_path.iterdir()) == []


def test_an_id_comes_from_the_content_and_is_easy_to_type(store):
    ids = [store.add(f"v1.{number % 20}", "", ROOM) for number in range(25)]
    assert ids[20:] == ids[:5]
    assert [link.id for link in store.links()] == ids[:20]
    assert all(re.fullmatch(r"[^01ilo\WA-Z_]{9}", link_id) for link_id in ids)
    assert len(link_store.ALPHABET) ** link_store.ID_LENGTH >= 2**40


def test_a_link_whose_id_is_taken_gets_a_longer_one(store, monkeypatch):
    monkeypatch.setattr(link_store, "ID_LENGTH", 1)
    fragments = [f"v1.{number}" for number in range(35)]
    ids = [store.add(fragment, "", ROOM) for fragment in fragments]
    assert max(map(len, ids)) > 1
    assert [store.get(link_id).fragment for link_id in ids] == fragments
    assert [store.add(fragment, "", ROOM) for fragment in fragments] == ids


def test_a_full_store_refuses_and_evicts_nothing_until_a_link_is_removed(store):
    first, second, limit = "v1." + "a" * 20_000, "v1." + "b" * 20_000, 40_000
    kept = store.add(first, "", limit)
    with pytest.raises(StoreError, match=r"full: its limit is 40,000 bytes \(store_bytes\)"):
        store.add(second, "", limit)
    assert [link.fragment for link in store.links()] == [first]
    assert store.add(first, "", 1) == kept
    assert store.remove(kept)
    assert b"a" * 20 not in store.path.read_bytes()
    assert store.get(store.add(second, "", limit)).fragment == second


KILLED_BEFORE_COMMIT = """
import os, signal, sqlite3, sys
from pathlib import Path
from branchocracy.sharing.link_store import LinkStore

def connect(*arguments, connect=sqlite3.connect, **options):
    database = connect(*arguments, **options)
    # With so small a cache, part of the row is in the file before the commit.
    database.execute("PRAGMA cache_size = 1")
    kill = lambda sql: sql == "COMMIT" and database.total_changes and os.kill(os.getpid(), signal.SIGKILL)
    database.set_trace_callback(kill)
    return database

sqlite3.connect = connect
LinkStore(Path(sys.argv[1])).add("v1." + "x" * 400_000, "", 10**9)
"""


@pytest.mark.parametrize("earlier", [[], ["v1.earlier"]], ids=["first write", "later write"])
def test_a_kill_in_the_middle_of_a_write_loses_no_other_link(store, earlier):
    for fragment in earlier:
        store.add(fragment, "", ROOM)
    assert subprocess.run([sys.executable, "-c", KILLED_BEFORE_COMMIT, store.path]).returncode == -signal.SIGKILL
    assert b"x" * 1000 in store.path.read_bytes()
    store.check_format()
    store.add("v1.later", "", ROOM)
    assert [link.fragment for link in store.links()] == [*earlier, "v1.later"]
    with closing(sqlite3.connect(store.path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]


def test_a_locked_store_says_so(store, monkeypatch):
    monkeypatch.setattr(link_store, "LOCK_SECONDS", 0)
    store.add("v1.a", "", ROOM)
    with closing(sqlite3.connect(store.path)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(StoreError, match="busy"):
            store.add("v1.b", "", ROOM)


@pytest.mark.parametrize(
    ("kind", "message"), [("text", "not a store"), ("database", "not a store"), ("newer", "newer Branchocracy")]
)
def test_another_file_is_refused_and_left_as_it_is(tmp_path, kind, message):
    store = LinkStore(tmp_path / "file")
    if kind == "text":
        store.path.write_text("source,target\n" * 50)
    else:
        if kind == "newer":
            store.add("v1.a", "", ROOM)
        with closing(sqlite3.connect(store.path)) as database:
            database.executescript("CREATE TABLE marks (student); PRAGMA user_version = 2")
    before = store.path.read_bytes()
    with pytest.raises(InputError, match=message):
        store.check_format()
    with pytest.raises(StoreError, match=message):
        store.add("v1.b", "", ROOM)
    assert store.path.read_bytes() == before


def test_the_frozen_version_1_store_opens_and_takes_more(tmp_path):
    store = LinkStore(Path(shutil.copy(FROZEN / "v1-links.sqlite", tmp_path)))
    fragments = [(FROZEN / name).read_text().strip() for name in ("v1-link.txt", "v1-note-link.txt")]
    ids = ["xa2za9pse", "wfhvb6kx6"]
    assert [store.get(link_id).fragment for link_id in ids] == fragments
    assert [store.add(fragment, "", ROOM) for fragment in fragments] == ids
    assert store.get(store.add("v1.new", "New", ROOM)).title == "New"
