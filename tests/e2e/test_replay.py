import json
import random
from decimal import Decimal
from pathlib import Path

import pytest
from playwright.sync_api import expect

PAPER = json.loads((Path(__file__).parent.parent / "cases" / "paper.json").read_text())


def naive_weights(edges, steps, reduced):
    """Every edge's weight after each step, as the paper does it: a copy of all the weights for each contraction.

    Of the steps it takes only the order of events and the edges chosen, never their arithmetic.
    """
    weights = [Decimal(weight) for *_, weight in edges]
    group = {node: node for edge in edges for node in edge[:2]}
    earlier = []
    best = min if reduced else max
    for step in steps:
        if step["kind"] == "choose" and step["edge"] is not None:
            head = group[edges[step["edge"]][1]]
            entering = [index for index, (u, v, _) in enumerate(edges) if group[v] == head != group[u]]
            assert weights[step["edge"]] == best(weights[index] for index in entering)
            taken = weights[step["edge"]] if reduced else 0
            weights = [weight - taken * (index in entering) for index, weight in enumerate(weights)]
        elif step["kind"] == "contract":
            earlier.append((weights, group))
            circuit = {group[edges[member["edge"]][1]]: weights[member["edge"]] for member in step["members"]}
            c0 = min(circuit.values())
            weights = [
                c3 + c0 - circuit[group[v]] if group[v] in circuit and group[u] not in circuit else c3
                for (u, v, _), c3 in zip(edges, weights, strict=True)
            ]
            group = {node: step["set"] if old in circuit else old for node, old in group.items()}
        elif step["kind"] == "expand":
            inside = {node for node in group if group[node] == step["set"]}
            then, group = earlier.pop()
            weights = [then[index] if edges[index][1] in inside else now for index, now in enumerate(weights)]
        yield weights


def shown_weights(editor, which="now"):
    shapes = editor.shapes().items()
    return {
        int(key.split()[1]): Decimal(shape["text"].replace("−", "-")) for key, shape in shapes if key.endswith(which)
    }


def random_edges(seed):
    chance = random.Random(seed)
    ring = [(node, (node + 1) % 6) for node in range(6)]
    pairs = ring + [tuple(chance.sample(range(6), 2)) for _ in range(9)]
    return [[f"n{u}", f"n{v}", str(Decimal(chance.randint(-20, 90)) / 10)] for u, v in pairs]


@pytest.mark.parametrize("reduced", [False, True], ids=["formula (1)", "reduced costs"])
@pytest.mark.parametrize("edges", [PAPER["edges"], random_edges(1), random_edges(2)], ids=["paper", "one", "two"])
def test_the_weights_shown_match_a_naive_rendering(editor, edges, reduced):
    editor.type_graph("".join(f"{u} {v} {weight}\n" for u, v, weight in edges))
    editor.click("Arborescence", "Minimum" if reduced else "Maximum")
    editor.tab("Steps")
    steps = editor.settle().steps
    assert sum(step["kind"] == "contract" for step in steps) >= 2
    editor.press("Home")
    before = shown_weights(editor)
    for step, expected in zip(steps, naive_weights(edges, steps, reduced), strict=True):
        editor.click("Next step")
        now = shown_weights(editor)
        assert now == dict(enumerate(expected)), step
        changed = {edge: old for edge, old in before.items() if old != now[edge] and step["kind"] != "expand"}
        assert shown_weights(editor, "old") == changed, step
        before = now


@pytest.mark.parametrize("view", ["Outline", "Collapse"])
def test_going_back_restores_exactly_the_earlier_picture(editor, view):
    def picture():
        return editor.settle().page.locator("canvas").evaluate(
            "canvas => canvas.toDataURL()"
        ), editor.panel.inner_text()

    editor.replay_option(view)
    editor.press("Home")
    pictures = [picture()]
    for _ in range(31):
        editor.press("ArrowRight")
        pictures.append(picture())
    assert len(set(pictures)) == 32
    for earlier in reversed(pictures[:-1]):
        editor.press("ArrowLeft")
        assert picture() == earlier


def test_a_contraction_and_an_expansion_are_explained(editor):
    line = editor.panel.locator("[aria-current=step]")
    editor.press("Home", "ArrowRight")
    expect(editor.panel).to_contain_text("Of the 2 edges that node a can take, d → a is the heaviest. It weighs 5.")
    expect(line).to_contain_text("Choose")
    assert (editor.edges_in("accent"), editor.edges_in("ink")) == ([7], [2])

    editor.page.get_by_role("slider", name="Position").fill("14")
    expect(editor.panel.get_by_role("row", name="f → g")).to_have_text("f → g14 + 15 − 16; drops h → d13")
    expect(line).to_contain_text("Contract")
    assert sorted(editor.texts("tag")) == ["Q1", "Q2"]

    editor.page.get_by_role("slider", name="Position").fill("28")
    expect(editor.panel).to_contain_text("a → c enters Q3 at Q2")
    expect(editor.panel).to_contain_text("f → g, is dropped")
    expect(line).to_contain_text("Expand")
    assert editor.edges_in("bad") == [11]
    assert [editor.page.locator(f".ticks .{kind}").count() for kind in ("contract", "expand")] == [5, 5]


def test_collapse_glides_members_into_one_node(visitor):
    editor = visitor(reduced_motion="no-preference")
    editor.replay_option("Collapse")
    editor.page.get_by_role("slider", name="Position").fill("8")
    start = editor.shapes()["node 2"]
    editor.page.evaluate("""() => {
      const { context } = branchocracy.stage, fillText = context.fillText.bind(context);
      globalThis.seen = [];
      context.fillText = (text, x, ...rest) => (text === "c" && seen.push(x), fillText(text, x, ...rest));
    }""")
    editor.click("Next step")
    assert editor.texts("node") == ["a", "b", "e", "f", "h", "i", "Q1"]
    assert any(start["x"] + 1 < x < editor.shapes()["node 9"]["x"] - 1 for x in editor.page.evaluate("seen"))


def test_dragging_in_mid_replay_keeps_the_place(editor):
    editor.press("Home", *["ArrowRight"] * 14)
    outline = editor.shapes()["ring 10"]
    x, y = editor.node("h")
    editor.drag((x, y), (x + 90, y + 60))
    assert editor.step == 14
    assert editor.shapes()["ring 10"] != outline
    editor.press("ArrowRight", "Control+z")
    assert (editor.step, editor.shapes()["ring 10"]["loops"]) == (15, outline["loops"])


def test_space_plays_and_pauses_whatever_was_clicked_last(editor):
    editor.replay_option("Collapse")
    editor.press("Space")
    expect(editor.button("Pause")).to_be_visible()
    editor.click("Pause")
    editor.press("Space")
    assert editor.playing
    editor.press("Space")
    assert not editor.playing


def test_reductions_add_up_to_the_total(visitor):
    editor = visitor("examples/first-circuit")
    editor.click("Replay options")
    expect(editor.button("Reduced costs")).to_have_attribute("aria-pressed", "true")
    expect(editor.panel).to_contain_text("The amounts subtracted add up to the total: 1 + 2 + 4 + 5 = 12")
    editor.click("Edmonds’ formula", "Replay options")
    editor.press("Home", *["ArrowRight"] * 6)
    expect(editor.panel.get_by_role("row", name="r → a")).to_have_text("r → a8 + 4 − 1; drops c → a11")


def test_next_begins_a_replay_from_a_fresh_answer_but_stops_at_its_end(editor):
    editor.click("Next step")
    assert editor.step == 0
    editor.press(*["ArrowRight"] * 40)
    assert editor.step is None
