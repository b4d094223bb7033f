import pytest
from playwright.sync_api import expect

from tests.e2e.driver import PHONE


def card(student):
    return student.page.get_by_role("group", name="Practice")


def pick(student, *arrows):
    for arrow in arrows:
        student.page.mouse.click(*student.label(*arrow))


@pytest.mark.also_on_site
def test_from_no_solution_by_a_hint_to_the_optimum(visitor):
    teacher = visitor("examples/first-circuit")
    teacher.click("Practice", "Check my answer")
    student = visitor(teacher.share())
    student.press("End", "ArrowRight", "g")
    expect(student.page.get_by_role("group", name="Player")).to_be_hidden()
    student.expect_total("?")
    assert "12" not in student.page.locator("main").text_content()
    assert student.edges_in("good") == student.edges_in("accent") == []

    student.press("Shift+J", "Enter")
    assert student.edges_in("accent") == [0]
    student.press("Enter", "Escape")
    pick(student, "ab", "bc", "ca")
    student.click("Check")
    expect(card(student)).to_contain_text("a → b → c → a is a circuit")
    assert len(student.edges_in("bad")) == 3
    student.button("c → a").press("Enter")
    student.button("r → a").press("Enter")
    assert student.edges_in("bad") == []
    student.click("Check")
    expect(card(student)).to_contain_text("worse than the best by")

    student.page.reload()
    student.click("Hint")
    expect(card(student)).to_contain_text("in place of")
    assert student.edges_in("hue1")
    student.expect_total("?")
    student.click("r → a", "b → c")
    expect(card(student)).to_contain_text("Take r → c (9) and c → a (1) in place of")
    student.click("r → c")
    assert len(student.edges_in("hue1")) == 1
    student.click("c → a", "Check")
    expect(card(student)).to_contain_text("Optimal. Your arborescence weighs 12")
    expect(student.page.locator("#said-step")).to_contain_text("Optimal.")
    student.expect_total("12")
    student.click("See the proof")
    assert student.texts("badge")
    expect(student.button("Play")).to_be_enabled()


def test_links_are_picked_by_direction_in_the_embed_and_the_file_offers_no_check(editor, visitor, tmp_path):
    editor.type_graph("a b 1\nb a 1\nb c 2\nc b 2\na c 3\nc a 3\n")
    editor.tab("Steps")
    editor.click("Practice", "Check my answer")
    student = visitor(editor.share().replace("/#", "/embed#"), **PHONE)
    for arrow in ("bc", "ca"):
        student.page.touchscreen.tap(*student.label(*arrow))
    student.click("Check")
    expect(card(student)).to_contain_text("Optimal. Your branching weighs 5")
    assert student.edges_in("good") == [2, 5]

    editor.export("The replay", "HTML file").save_as(tmp_path / "replay.html")
    offline = visitor((tmp_path / "replay.html").as_uri())
    expect(card(offline)).to_contain_text("Which edge does node a choose?")
    expect(offline.button("Check my answer")).to_have_count(0)


def test_neither_stray_edits_nor_a_reload_nor_the_end_key_bend_the_score(editor):
    editor.click("Practice", "New exercise")
    editor.wait_for(lambda: editor.title.startswith("Exercise"))
    choices = editor.settle().page.locator(".choices button")
    while not choices.count():
        editor.click("Continue")
    choices.first.click()
    before = [editor.doc["edges"], editor.problem, editor.step, editor.score]
    names = list(editor.places)

    editor.page.mouse.dblclick(60, 400)
    editor.page.mouse.dblclick(*editor.node(names[1]))
    editor.press("r", "Delete", "n", "Shift+R", "Control+z", "Enter")
    editor.paste("x y 1")
    editor.click("Branching")
    expect(editor.page.get_by_text("The exercise cannot be changed while you practise.")).to_be_visible()
    editor.page.reload()
    editor.expect_total("?")
    assert [editor.doc["edges"], editor.problem, editor.step, editor.score] == before
    assert list(editor.places) == names

    editor.press("End")
    expect(card(editor)).to_contain_text(f"{editor.score['skipped']} skipped.")
    assert editor.score["skipped"] > 4
    editor.press("n")
    editor.click("Stop practising")
    editor.page.mouse.dblclick(60, 400)
    assert len(editor.places) == len(names) + 1


def test_a_long_list_of_edges_is_narrowed_by_name_and_picks_outlast_going_back(editor):
    editor.type_graph("".join(f"n{node} n{node + 1} 1\n" for node in range(40)))
    editor.tab("Steps")
    editor.click("Practice", "Check my answer")
    editor.page.get_by_label("Edges into").fill("n40")
    editor.click("n39 → n40", "New")
    editor.page.go_back()
    editor.click("Check", "Hint")
    expect(card(editor)).to_contain_text("worse than the best by 39")
    expect(card(editor)).to_contain_text("as well. That is better by 1, but it is still not optimal.")
