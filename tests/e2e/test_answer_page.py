"""The offline page that `to_html` and `show` give."""

import pytest
from playwright.sync_api import expect

from branchocracy import solve
from branchocracy.page import answer_page
from branchocracy.page.display import framed

NAME = "</script><!--\"'"
EDGES = [(1, "1", 5), (1, NAME, 7.5), ("1", NAME, 1), (NAME, "1", 9), (NAME, "c", 2), ("c", "d", 2)]


def opened(visitor, tmp_path, answer):
    answer.to_html(tmp_path / "answer.html")
    return visitor((tmp_path / "answer.html").as_uri(), offline=True)


def test_it_opens_as_a_tree_with_margins_and_lays_the_graph_out(visitor, tmp_path):
    reader = opened(visitor, tmp_path, solve(EDGES, roots=[1], shift=1))
    reader.expect_total("14")
    expect(reader.button("Tree")).to_have_attribute("aria-pressed", "true")
    reader.press("/")
    reader.enter("script")
    expect(reader.panel).to_contain_text(f"{NAME}. Parent: 1. Weight: 2")
    expect(reader.panel).to_contain_text("stays in the answer if it weighs 8.5 or less")
    reader.click("Graph")
    assert set(reader.texts("node")) == {"1 (int)", "1", NAME, "c", "d"}
    assert any(x % 160 for x, _ in reader.places.values())
    reader.tab("Proof")
    expect(reader.panel).to_contain_text("14")


def test_an_excerpt_says_so_and_has_nothing_to_play(visitor, tmp_path, monkeypatch):
    monkeypatch.setattr(answer_page, "MAX_FULL_PAGE_BYTES", 0)
    reader = opened(visitor, tmp_path, solve(EDGES, roots=[1]))
    reader.expect_total("10")
    expect(reader.answer).to_contain_text("proved optimal")
    expect(reader.page.get_by_role("note")).to_contain_text("only the answer’s edges")
    expect(reader.page.get_by_role("tab")).to_have_text(["Answer"])
    reader.click("Graph")
    expect(reader.button("Play")).to_be_hidden()
    reader.page.locator("canvas").focus()
    reader.press("Home", "Space", "ArrowRight")
    reader.click("Tree")
    expect(reader.page.get_by_role("tree")).to_be_visible()

    reader = opened(visitor, tmp_path, solve(EDGES, roots=["c"]))
    expect(reader.answer).to_contain_text("3 nodes cannot be reached")
    expect(reader.page.get_by_role("note")).to_contain_text("only the nodes that show why")


def test_it_works_in_a_notebooks_sandbox(visitor):
    reader = visitor(None, offline=True)
    reader.page.set_content(framed(solve(EDGES, roots=[1]).to_html(), "summary", 600))
    frame = reader.page.frame_locator("iframe")
    expect(frame.get_by_role("region", name="Answer")).to_contain_text("proved optimal")
    frame.get_by_role("button", name="Graph").click()
    inner = reader.frame()
    inner.wait_for(lambda: any(x % 160 for x, _ in inner.places.values()))


@pytest.mark.parametrize("excerpt", [False, True])
def test_it_tells_of_a_tie_and_draws_the_other_answer(visitor, tmp_path, monkeypatch, excerpt):
    if excerpt:
        monkeypatch.setattr(answer_page, "MAX_FULL_PAGE_BYTES", 0)
    edges = [("b", "a", 1), ("r", "a", 5), ("r", "b", 2), ("a", "b", 2), ("b", "c", 3)]
    reader = opened(visitor, tmp_path, solve(edges, roots=["r"], mode="arborescence", objective="max"))
    expect(reader.panel.get_by_role("row").filter(has_text="b → c")).to_contain_text("needed")
    expect(reader.panel.get_by_role("row").filter(has_text="→ b")).to_contain_text("tied")
    reader.click("Tied: see another")
    expect(reader.panel).to_contain_text("There is a tie")
    reader.until("() => branchocracy.tree.shapes.filter(({ key }) => key.startsWith('added-edge')).length === 1")

    reader = opened(visitor, tmp_path, solve(edges[:3], roots=["r"], objective="max"))
    reader.expect_total("7")
    expect(reader.answer).not_to_contain_text("Tied")
