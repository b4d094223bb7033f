import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import branchocracy
from branchocracy.formats.share_link import share_link

FROZEN = Path(__file__).parent.parent / "frozen"


def saved_totals(editor):
    """The sum of the weights of each saved drawing."""
    records = editor.page.evaluate("Object.values(localStorage).map((raw) => JSON.parse(raw).document)")
    return sorted(sum(int(edge["weight"]) for edge in record["graph"]["edges"]) for record in records)


def reweight(editor, source, target, weight):
    editor.page.mouse.dblclick(*editor.label(source, target))
    editor.enter(weight)


def test_the_papers_link_is_short_and_holds_view_and_step(editor, visitor):
    editor.replay_option("Collapse", "Reduced costs")
    editor.press("Home", *["ArrowRight"] * 14)
    link = editor.share()
    assert len(link) < 400
    expect(editor.page.get_by_role("dialog")).to_contain_text("Only this computer can open the link")
    friend = visitor(link)
    assert (friend.doc, friend.view) == (editor.doc, editor.view)


def test_a_long_link_gets_a_warning(editor):
    editor.open_file("long.txt", "".join(f"n{node * 7919 % 1009} n{node} {node * node}\n" for node in range(300)))
    link = editor.share()
    expect(editor.page.get_by_role("dialog")).to_contain_text(f"The link has {len(link):,} characters")


@pytest.mark.also_on_site
def test_a_link_from_python_opens_and_gets_a_layout(visitor, url):
    document = branchocracy.read(b"a b 1.5\nb c 2\nc d 3\nd a 4 banned\n", format="text").document
    editor = visitor(share_link(document, url))
    editor.expect_total("6.5")
    assert len(set(editor.places.values())) == 4
    assert editor.doc["edges"][3]["state"] == "banned"


@pytest.mark.parametrize("damage", [lambda link: link[:-9], lambda link: link[:-30] + "A" * 30], ids=["cut", "changed"])
def test_a_damaged_link_is_explained_and_harms_nothing(triangle, visitor, damage):
    second = visitor(damage(triangle.share()), beside=triangle)
    expect(second.page.get_by_role("alert")).to_contain_text("cut short or damaged")
    second.expect_total("9")


def test_links_and_examples_never_destroy_the_visitors_drawing(triangle, visitor):
    link = visitor("examples/broadcast").share()
    triangle.page.goto(link)
    triangle.expect_total("27")
    triangle.click("Go back to it")
    triangle.expect_total("9")

    other_tab = visitor("examples/first-circuit", beside=triangle)
    reweight(other_tab, "r", "c", "100")
    other_tab.page.reload()
    other_tab.expect_total("14")
    triangle.page.reload()
    triangle.expect_total("9")
    assert saved_totals(triangle) == [12, 115]

    other_tab.click("Drawings")
    other_tab.page.get_by_role("button", name=re.compile("^a, b and c")).click()
    other_tab.expect_total("9")


def test_a_deleted_drawing_can_be_restored(triangle):
    triangle.click("New", "Drawings", "Delete a, b and c")
    assert saved_totals(triangle) == []
    triangle.click("Restore a, b and c")
    assert saved_totals(triangle) == [12]


def test_two_tabs_editing_at_once_keep_both_versions(triangle, visitor):
    second = visitor("", beside=triangle)
    reweight(triangle, "a", "b", "100")
    second.until("() => Object.values(localStorage).some((raw) => raw.includes('\"100\"'))")
    reweight(second, "b", "c", "200")
    expect(second.page.get_by_role("alert")).to_contain_text("Both versions are kept")
    assert saved_totals(second) == [109, 208]
    for tab, total in ((triangle, "105"), (second, "205")):
        tab.page.reload()
        tab.expect_total(total)


BLOCKED = """for (const name of ["localStorage", "sessionStorage"])
  Object.defineProperty(window, name, { get() { throw new DOMException("Denied", "SecurityError"); } });"""
FULL = """for (let size = 1 << 22, key = 0; size; size >>= 1)
  try { for (;;) localStorage.setItem(key++, "x".repeat(size)); } catch {}"""


@pytest.mark.parametrize("script", [BLOCKED, FULL], ids=["blocked", "full"])
def test_without_storage_the_page_says_so_and_offers_a_file(visitor, script):
    editor = visitor(script=script)
    reweight(editor, "a", "c", "112")
    editor.expect_total("231")
    expect(editor.page.get_by_role("alert")).to_contain_text("not being saved")
    with editor.page.expect_download() as download:
        editor.click("Save as a file")
    assert branchocracy.solve(branchocracy.read(download.value.path())).total == 231
    with editor.page.expect_event("dialog") as asked:
        editor.page.close(run_before_unload=True)
    assert asked.value.type == "beforeunload"
    asked.value.accept()


def test_a_damaged_autosave_is_reported_and_kept(triangle):
    key, raw = triangle.page.evaluate("Object.entries(localStorage)[0]")
    triangle.page.evaluate("([key, raw]) => localStorage.setItem(key, raw)", [key, raw[:-40]])
    triangle.page.reload()
    expect(triangle.page.get_by_role("alert")).to_contain_text("damaged")
    reweight(triangle, "b", "c", "10")
    triangle.expect_total("19")
    with triangle.page.expect_download() as download:
        triangle.click("Download it")
    assert download.value.path().read_text() == raw[:-40] == triangle.page.evaluate("key => localStorage[key]", key)


def test_frozen_version_1_link_file_and_autosave_open_whole(visitor):
    saved = (FROZEN / "v1-file.json").read_text("utf-8")
    autosave = json.dumps((FROZEN / "v1-autosave.json").read_text("utf-8"))
    linked = visitor("#" + (FROZEN / "v1-link.txt").read_text().strip())
    stored = visitor("", script=f"localStorage.setItem('branchocracy.drawing.frozen', {autosave})")
    expected = json.loads(saved)
    for editor in (linked, stored, visitor().open_file("saved.json", saved)):
        document = editor.doc
        assert (document["title"], document["nodes"], document["edges"]) == (
            expected["title"],
            *expected["graph"].values(),
        )
        assert document["problem"].items() >= expected["problem"].items()
        editor.expect_total("7.75")
    assert linked.view.items() >= {"step": 3, "collapse": True, "notation": "paper"}.items()
