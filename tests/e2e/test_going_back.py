"""Back, Forward, and what a switch or a new drawing keeps."""

import pytest

from tests.e2e.test_links_and_autosave import reweight, saved_totals


def open_example(editor, slug):
    editor.click("Examples")
    editor.page.locator(f"a.card[href*='{slug}']").click()


def travel(editor, steps, total):
    for _ in range(abs(steps)):
        (editor.page.go_back if steps < 0 else editor.page.go_forward)()
    editor.expect_total(total)


@pytest.mark.also_on_site
def test_back_and_forward_move_between_what_was_opened(triangle, visitor):
    link = visitor("examples/edmonds-1967").share()
    open_example(triangle, "broadcast")
    triangle.expect_total("27")
    triangle.press("Home", "ArrowRight", "ArrowRight")
    travel(triangle, -1, "9")
    travel(triangle, 1, "27")
    assert triangle.step == 2
    # Another path, so the page is loaded anew, and again on the way back.
    triangle.page.goto(link)
    triangle.expect_total("131")
    travel(triangle, -1, "27")
    assert (triangle.page.url.rstrip("/"), triangle.step) == (triangle.url + "examples/broadcast", 2)
    travel(triangle, -1, "9")
    reweight(triangle, "a", "b", "30")
    travel(triangle, 2, "131")
    assert triangle.page.url == link

    triangle.page.reload()
    triangle.expect_total("131")
    travel(triangle, -1, "27")
    travel(triangle, -1, "35")
    assert (triangle.page.url, saved_totals(triangle)) == (triangle.url, [39])


def test_a_link_in_the_address_bar_is_one_step(triangle, visitor):
    triangle.page.goto(link := visitor("examples/broadcast").share())
    triangle.expect_total("27")
    travel(triangle, -1, "9")
    travel(triangle, 1, "27")
    assert triangle.page.url == link


def test_an_earlier_entry_shows_the_drawing_as_it_is_now(triangle):
    open_example(triangle, "broadcast")
    triangle.click("Go back to it")
    reweight(triangle, "a", "b", "30")
    travel(triangle, -1, "27")
    travel(triangle, -1, "35")
    reweight(triangle, "a", "b", "40")
    triangle.expect_total("45")
    assert saved_totals(triangle) == [49]


def test_a_switch_keeps_the_root_and_new_keeps_the_problem(visitor):
    editor = visitor("examples/broadcast")
    problem = editor.problem
    editor.click("Branching", "Arborescence")
    assert editor.problem == problem
    editor.click("New")
    assert editor.problem == problem | {"roots": []}


def test_an_exercise_keeps_its_picked_edges_through_back_and_a_reload(triangle):
    page = triangle.page
    triangle.click("Examples", "New exercise")
    triangle.wait_for(lambda: triangle.view["practice"])
    triangle.click("Check my answer")
    page.mouse.click(*triangle.label(*triangle.edges[0][:2]))
    left = (triangle.edges, triangle.settle().attempt, page.evaluate("history.length"))
    assert left[1]["picked"] == [0]
    travel(triangle, -1, "9")
    for arrive in (page.go_forward, page.reload):
        arrive()
        triangle.settle().wait_for(lambda: triangle.view["practice"])
        assert (triangle.settle().edges, triangle.attempt, page.evaluate("history.length")) == left
    travel(triangle, -1, "9")
