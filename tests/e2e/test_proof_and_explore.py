import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from branchocracy.examples import load_examples
from tests.solver.enumeration import solutions

PAPER = json.loads((Path(__file__).parent.parent / "cases" / "paper.json").read_text())


def enumerated(**options):
    return [total for total, _ in solutions("abcdefghi", PAPER["edges"], "max", **options)]


def explore(editor, topic):
    editor.tab("Explore")
    editor.click(topic)
    return editor


@pytest.mark.also_on_site
def test_the_proof_is_figure_f(editor):
    editor.tab("Proof")
    assert editor.texts("badge") == [str(value) for value in PAPER["one_dual"]["nodes"].values()]
    assert sorted(editor.texts("tag")) == ["Q1: 2", "Q2: 2", "Q3: 4", "Q4: 1", "Q5: 5"]
    expect(editor.panel).to_contain_text("Their total131The answer131")
    editor.page.mouse.move(*editor.label("h", "g"))
    expect(editor.panel).to_contain_text(
        "h → g has slack 1: the two sides differ by that much.4 + 2 + 4 + 1 + 5 = 16 > 15"
    )
    editor.page.mouse.move(*editor.label("a", "c"))
    expect(editor.panel).to_contain_text(
        "a → c is tight: the two sides are equal. This is so for every edge of the answer.7 + 5 = 12"
    )


def test_the_proof_in_both_notations(visitor):
    editor = visitor("examples/first-circuit")
    editor.tab("Proof")
    assert (editor.texts("badge"), editor.texts("tag")) == (["1", "2", "4"], ["Q1: 5"])
    editor.page.mouse.move(*editor.label("r", "a"))
    expect(editor.panel).to_contain_text("1 + 5 = 6 < 8")
    editor.click("Edmonds’ formula")
    expect(editor.panel).to_contain_text("Their total−12The answer, negated−12")


def test_the_linear_program_downloads(editor):
    editor.tab("Proof")
    editor.page.get_by_text("Check it with an LP solver").click()
    with editor.page.expect_download() as download:
        editor.click("This problem")
    assert "L2_0: + x2 + x7 <= 1" in download.value.path().read_text()


@pytest.mark.also_on_site
def test_every_root(editor):
    explore(editor, "Every root")
    expect(editor.button("e 120")).to_be_visible()
    assert editor.texts("badge") == [str(total) for total in PAPER["max_by_root"].values()]
    editor.page.mouse.click(*editor.node("f"))
    editor.expect_total("128")
    editor.click("Replay it as in the paper")
    expect(editor.panel).to_contain_text("this first phase is the same for every root")
    expect(editor.answer).to_contain_text("root f, 5 circuits contracted")
    editor.page.get_by_role("slider", name="Position").fill("26")
    expect(editor.panel).to_contain_text("Q5 contains the root f")
    editor.press("End")
    editor.page.get_by_label("Include edges into the root").click()
    expect(editor.answer).to_contain_text("root f, 2 circuits contracted")


def test_every_size(editor):
    plot = explore(editor, "Every size").page.get_by_role("img", name="Best total against number of edges")
    box = plot.bounding_box()
    editor.page.mouse.move(box["x"] + box["width"] - 2, box["y"] + 50)
    editor.page.mouse.down()
    for size in (8, 6, 3, 0):
        editor.page.mouse.move(box["x"] + box["width"] * (12 + 276 * size / 8) / 300, box["y"] + 50)
        editor.expect_total(str(PAPER["max_by_size"][size]))
        expect(editor.answer).to_contain_text("proved optimal")
        assert len(editor.edges_in("good")) == size
    editor.page.mouse.up()
    editor.click("0 edges")
    editor.page.get_by_role("spinbutton").fill("9")
    expect(editor.answer).to_contain_text("the maximum is 8")
    editor.click("Ask for 8 edges")
    editor.expect_total("131")


def test_greedy(editor):
    heading = explore(editor, "Greedy").panel.get_by_role("heading")
    expect(heading).to_have_text("Greedy 128, optimum 131")
    assert (len(editor.edges_in("hue1")), len(editor.edges_in("good"))) == (3, 3)
    editor.press("Home", *["ArrowRight"] * 3)
    expect(editor.panel).to_contain_text("Refuse h → d, at 19c → d already enters d")
    editor.press("ArrowRight")
    expect(editor.panel).to_contain_text("it would close a circuit")
    editor.click("Later first")
    expect(heading).to_have_text("Greedy 127, optimum 131")
    editor.click("No direction")
    expect(heading).to_have_text("The best forest weighs 139")


def test_shift_and_ties_travel_in_a_link(editor, visitor):
    arborescence = editor.edges_in("good")
    explore(editor, "Shift").page.get_by_role("slider", name="Shift").fill("-10")
    editor.expect_total("53")
    editor.click("Best arborescence 51 8 edges")
    editor.expect_total("51")
    assert editor.edges_in("good") == arborescence
    editor.click("Best branching 53 7 edges", "Ties")
    expect(editor.panel).to_contain_text("Exactly 2 solutions tie for the optimum")
    editor.click("Worse solution")
    expect(editor.panel).to_contain_text("It ties with the best")
    assert len(editor.edges_in("hue1")) == len(editor.edges_in("bad")) == 3

    friend = visitor(editor.share())
    expect(friend.panel).to_contain_text("No. 2 weighs 53")
    assert friend.shapes() == editor.shapes()


def test_paging_through_the_runners_up(editor):
    expect(explore(editor, "Ties").panel).to_contain_text("The optimum is unique")
    for rank, total in enumerate(PAPER["ten_best_branchings"], 1):
        expect(editor.panel).to_contain_text(f"No. {rank} weighs {total}")
        editor.click("Worse solution")
    expect(editor.button(f"20. {enumerated()[19]}")).to_be_visible()


def test_what_if(editor):
    explore(editor, "What if").menu(editor.label("a", "c"), "Ban")
    expect(editor.panel).to_contain_text(f": {enumerated(banned=[0])[0]} instead of 131")
    editor.click("Free a → c")
    editor.menu(editor.label("b", "a"), "Require")
    expect(editor.answer).to_contain_text("proved optimal")
    expect(editor.panel).to_contain_text(f": {enumerated(required=[2])[0]} instead of 131")
    editor.menu(editor.label("d", "a"), "Require")
    expect(editor.answer).to_contain_text("enter the same node")


def test_single_child(visitor):
    editor = visitor("examples/dependency-parse")
    expect(editor.answer).to_contain_text("31 proved optimal")
    expect(explore(editor, "Ties").panel).to_contain_text("The optimum is unique")
    expect(explore(editor, "Every size").panel).to_contain_text("cannot be used with")
    editor.click("Root: ROOT, one child")
    editor.page.get_by_label("The root has a single child").uncheck()
    editor.expect_total("32")


EXAMPLE_TOTALS = ["17", "12", "131", "53", "23", "27", "36", "31", "11", "No solution", "449686"]


@pytest.mark.parametrize(("slug", "total"), list(zip(load_examples(), EXAMPLE_TOTALS, strict=True)))
def test_each_example_opens_from_the_gallery(editor, slug, total):
    editor.click("Examples")
    card = editor.page.locator(f"a[href='/examples/{slug}']")
    expect(card.locator("svg")).to_be_visible()
    card.click()
    editor.expect_total(total)
    editor.page.reload()
    expect(editor.panel).to_contain_text(load_examples()[slug]["note"])


def test_an_unknown_example_is_explained(visitor):
    editor = visitor(None)
    with editor.failing_requests():
        expect(editor.visit("examples/<b>").page.get_by_role("alert")).to_contain_text("no example called “<b>”")


def link_to(editor, **view):
    editor.set_view(**view)
    return editor.share()


@pytest.mark.parametrize(
    ("topic", "label", "words"),
    [
        ("roots", "Every root", "Pick a node to make it the root"),
        ("sizes", "Every size", "Best with"),
        ("greedy", "Greedy", "Practice"),
        ("shift", "Shift", "Best branching"),
        ("ties", "Ties", "No. 1"),
        ("what-if", "What if", "Ban an edge"),
        ("unheard-of", "Every root", "Pick a node to make it the root"),
    ],
)
def test_a_link_opens_its_topic_or_else_the_first(editor, visitor, topic, label, words):
    friend = visitor(link_to(editor, tab="explore", topic=topic))
    expect(friend.button(label)).to_have_attribute("aria-pressed", "true")
    expect(friend.panel).to_contain_text(words)


def test_a_link_to_an_unknown_tab_opens_the_steps(editor, visitor):
    friend = visitor(link_to(editor, tab="unheard-of"))
    expect(friend.page.get_by_role("tab", name="Steps")).to_have_attribute("aria-selected", "true")
