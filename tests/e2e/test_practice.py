import pytest
from playwright.sync_api import expect

from tests.e2e.driver import PHONE


@pytest.mark.also_on_site
def test_practice_from_a_link_to_the_end(visitor):
    teacher = visitor("examples/first-circuit")
    teacher.replay_option("Edmonds’ formula")
    teacher.click("Practice")
    student = visitor(teacher.share())
    card = student.page.get_by_role("group", name="Practice")
    student.expect_total("?")
    assert "12" not in student.page.locator("main").text_content()
    assert student.edges_in("good") == []
    student.tab("Proof")
    assert student.texts("badge") == []
    student.tab("Steps")

    student.click("Continue")
    student.page.mouse.click(*student.label("r", "a"))
    expect(card).to_contain_text("r → a weighs 8, but another edge into node a weighs less.")
    student.page.mouse.click(*student.label("a", "b"))
    expect(card).to_contain_text("a → b does not enter node a")
    student.page.mouse.click(*student.label("c", "a"))
    student.click("a → b", "b → c")
    expect(card).to_contain_text("Which edges are on it?")
    student.click("c → a", "r → a", "Check")
    expect(card).to_contain_text("r → a has not been chosen")
    student.click("r → a")
    student.page.mouse.click(*student.label("a", "b"))
    student.button("b → c").press("Enter")
    student.click("Check")
    expect(card).to_contain_text("What does r → a weigh then?")
    student.enter("7")
    expect(card).to_contain_text("Not 7.")
    student.page.get_by_label("New weight").fill("11.0")
    student.click("Check", "r → c", "Continue")
    student.page.mouse.click(*student.label("a", "b"))
    expect(card).to_contain_text("a → b stays. r → c enters Q1 at node c.")
    student.page.mouse.click(*student.label("b", "c"))
    student.click("Continue")
    expect(card).to_contain_text("Finished: 3 of 7 right at the first try.")
    student.expect_total("12")


def test_show_me_gives_away_one_answer_and_the_buttons_tell_the_present_weights(visitor):
    student = visitor("examples/first-circuit")
    card = student.page.get_by_role("group", name="Practice")
    student.click("Practice", "Continue", "Show me")
    expect(card).to_contain_text("c → a weighs 1, the lightest that node a can take.")
    expect(card).to_contain_text("What does r → a weigh after the subtraction?")
    student.click("Show me")
    expect(card).to_contain_text("r → a now weighs 8 − 1 = 7.")
    expect(card).to_contain_text("0 of 2 right at the first try, 2 skipped")
    student.press("ArrowRight", "ArrowRight")
    expect(student.button("r → a")).to_have_accessible_description("weight 7")
    student.click("Show me")
    expect(card).to_contain_text("The circuit is")


def test_a_circuit_is_checked_without_scrolling_on_a_phone(editor, visitor):
    editor.type_graph("a b 9\nb a 9\n" + "".join(f"a {name} 1\n" for name in "cdefghijkl"))
    editor.tab("Steps")
    editor.click("Practice")
    student = visitor(editor.share(), **PHONE)
    student.click("b → a", "a → b")
    expect(student.button("Check")).to_be_in_viewport(ratio=1)
    expect(student.page.locator(".picks button").first).to_be_focused()


def test_an_equally_good_reply_is_right(editor):
    editor.type_graph("a c 2\nb c 2\nc a 2\n")
    editor.tab("Steps")
    editor.click("Practice", "c → a", "b → c")
    expect(editor.panel).to_contain_text("Right: that is a tie. The replay continues with a → c.")


def test_an_exercise_is_seeded(editor, visitor):
    documents = []
    for student in (editor, visitor()):
        student.click("Examples")
        student.page.get_by_label("Number").fill("42")
        student.click("New exercise")
        student.expect_total("?")
        documents.append(student.doc)
    assert documents[0] == documents[1]
    assert documents[0]["title"] == "Exercise 42"


def test_practice_in_greedys_replay(editor):
    editor.tab("Explore")
    editor.click("Greedy", "Practice")
    card = editor.page.get_by_role("group", name="Practice")
    editor.page.mouse.click(*editor.label("g", "c"))
    expect(card).to_contain_text("Right: that is a tie. The replay continues with c → d.")
    editor.click("g → c", "h → d")
    expect(card).to_contain_text("Not h → d. c → d already enters d")
    editor.click("c → b")
    expect(card).to_contain_text("It fits, but so does one that weighs more.")
    editor.click("i → h")
    expect(editor.panel.get_by_role("heading")).to_have_text("Take i → h, at 18")
