import json

import pytest
from playwright.sync_api import expect


def edge_list(editor):
    editor.tab("Text")
    return editor.page.get_by_role("textbox", name="Edge list")


def test_text_and_drawing_follow_each_other(triangle):
    field = edge_list(triangle)
    expect(field).to_have_value("a b 3\nb c 4\nc a 5\n")
    before = triangle.places
    field.click()
    triangle.press("Control+End")
    triangle.page.keyboard.type('# a note\nc -> "New York" 10\nalone\n')
    triangle.wait_for(lambda: list(triangle.places)[-1] == "alone")
    triangle.expect_total("19")
    assert list(triangle.places) == ["a", "b", "c", "New York", "alone"]
    assert triangle.places.items() >= before.items()
    spots = list(triangle.places.values())
    assert min(abs(complex(*one) - complex(*other)) for index, one in enumerate(spots) for other in spots[:index]) > 80

    triangle.drag(triangle.node("a"), (250, 250))
    assert "# a note" in field.input_value()
    triangle.menu(triangle.label("a", "b"), "Ban")
    expect(field).to_have_value('a b 3 banned\nb c 4\nc a 5\nc "New York" 10\nalone\n')
    triangle.click("Undo", "Undo", "Undo")
    expect(field).to_have_value("a b 3\nb c 4\nc a 5\n")


@pytest.mark.also_on_site
def test_a_bad_line_is_marked_and_the_last_good_graph_stays(triangle):
    field = edge_list(triangle)
    field.fill("a b 30\nb c four\n")
    expect(triangle.panel.get_by_role("alert")).to_contain_text("Line 2")
    expect(field).to_have_attribute("aria-invalid", "true")
    assert triangle.page.locator(".bad-line").bounding_box()["y"] - field.bounding_box()["y"] == 8 + 22
    triangle.expect_total("9")

    triangle.page.reload()
    expect(field).to_have_value("a b 30\nb c four\n")
    field.fill("a b 30\nb c 4\n")
    triangle.expect_total("34")
    expect(triangle.panel.get_by_role("alert")).to_have_count(0)


def test_any_name_survives_the_round_trip(editor):
    names = ["<b>", "=1+1", "a_b%", 'say "hi"', "😀", "a -> b", "#1", "banned", "3", "__proto__", " pad ", ""]
    edges = [{"source": "constructor", "target": name, "weight": "1"} for name in names]
    editor.open_file("names.json", json.dumps({"graph": {"edges": edges}}))
    field = edge_list(editor)
    field.fill(field.input_value() + "constructor last 2\n")
    editor.expect_total(str(len(names) + 2))
    assert [edge[1] for edge in editor.edges] == [*names, "last"]
    editor.tab("Proof")
    expect(editor.panel).to_contain_text("Their total14")
    assert editor.page.locator("main b").count() == 0


def test_unread_text_is_offered_back_when_the_drawing_replaces_it(triangle):
    field = edge_list(triangle)
    field.fill("New York c 4\nb c x\n")
    expect(triangle.panel.get_by_role("alert")).to_contain_text("Line 1")
    triangle.page.mouse.dblclick(800, 600)
    expect(field).to_have_value("a b 3\nb c 4\nc a 5\nd\n")
    triangle.click("Bring the text back")
    expect(field).to_have_value("New York c 4\nb c x\n")


def test_cutting_the_text_and_pasting_it_back_keeps_root_and_places(visitor):
    editor = visitor("examples/broadcast")
    before = editor.places, editor.problem
    edge_list(editor).click()
    editor.press("Control+a", "Control+x")
    editor.expect_total("–")
    editor.press("Control+v")
    editor.expect_total("27")
    assert (editor.places, editor.problem) == before


@pytest.mark.slow
def test_a_long_list_is_edited_a_page_at_a_time_and_nothing_is_lost(triangle):
    lines = [f"a b {weight}" for weight in range(1, 12_001)]
    field = edge_list(triangle)
    triangle.page.evaluate("(text) => navigator.clipboard.writeText(text)", "\n".join(lines))
    field.click()
    triangle.press("Control+a", "Control+v")
    triangle.expect_total("12000")
    expect(triangle.panel).to_contain_text("Lines 1–1,000 of 12,000")
    triangle.page.get_by_role("searchbox", name="Find a line").click()
    triangle.enter("b 7000")
    expect(triangle.panel).to_contain_text("Lines 7,000–7,999")
    field.click()
    triangle.press("Control+Home", "End", "x")
    expect(triangle.panel.get_by_role("alert")).to_contain_text("Line 7")

    triangle.page.reload()
    triangle.click("Go to that line")
    field.click()
    triangle.press("Control+Home", "End", "Backspace", "0")
    triangle.expect_total("70000")
    lines[6999] += "0"
    assert [" ".join(edge) for edge in triangle.edges] == lines
    triangle.click("Copy all")
    expect(triangle.page.get_by_text("Copied 12,000 lines.")).to_be_visible()
    assert triangle.page.evaluate("navigator.clipboard.readText()").splitlines() == lines
