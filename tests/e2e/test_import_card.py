import pytest
from playwright.sync_api import expect

from tests.e2e.driver import PHONE

ROADS = "From;To;km;stars\r\na;b;1,5;10\r\nb;c;2;20\r\nc;a;4;5\r\n"
PLAIN = "source,target,weight\na,b,3\nb,c,4\nc,a,5\nc,d,-1\n"
LABELLED = """graph [ directed 1
  node [ id 1 label "Oslo" ] node [ id 2 label "Bergen" ] node [ id 3 label "Hamar" ]
  edge [ source 1 target 2 weight 4 ] edge [ source 2 target 3 weight 6 ] edge [ source 3 target 1 weight 1 ] ]"""
COSTS, SCORES = "Costs: find the minimum", "Scores: find the maximum"


def choose(editor, option, value):
    editor.card.get_by_role("combobox", name=option).select_option(value)


def expect_pressed(editor, *names):
    for name in names:
        expect(editor.button(name)).to_have_attribute("aria-pressed", "true")


def test_the_first_edges_are_shown_as_read_and_the_rest_is_folded(editor):
    editor.open_file("plain.csv", "source,target,weight\n<b>,b,3\nb,c,4\nc,<b>,5\nc,d,-1\n")
    expect(editor.card).to_contain_text("Read plain.csv: 4 nodes, 4 edges")
    expect(editor.card.get_by_role("row")).to_have_text(["<b>→b3", "b→c4", "c→<b>5"])
    expect(editor.card.get_by_role("combobox", name="Format")).to_be_hidden()
    expect(editor.card.get_by_text("The format was recognised")).to_be_hidden()
    editor.card.locator("summary", has_text="note").click()
    expect(editor.card.get_by_text("The format was recognised")).to_be_visible()
    expect(editor.doubt_mark).to_be_hidden()
    editor.tab("Proof")
    expect(editor.card.get_by_role("table")).to_be_hidden()


def test_costs_open_as_the_minimum_arborescence_and_the_switch_follows_the_top_bar(editor):
    editor.open_file("roads.csv", ROADS.encode("utf-16"))
    editor.expect_total("3.5")
    expect_pressed(editor, COSTS, "Minimum", "Arborescence")
    editor.click(SCORES)
    editor.expect_total("6")
    expect_pressed(editor, SCORES, "Maximum", "Branching")
    editor.click("Minimum")
    expect_pressed(editor, COSTS, "Branching")
    editor.click("Undo")
    expect_pressed(editor, SCORES)


def test_the_card_stays_open_when_its_own_switch_ends_a_replay(editor):
    editor.open_file("roads.csv", ROADS).click("Next step")
    editor.card.get_by_role("button", name="Read roads.csv", expanded=False).click()
    editor.click(SCORES)
    editor.expect_total("6")
    expect_pressed(editor, SCORES)


def test_another_weight_brings_its_own_problem_unless_one_was_chosen(editor):
    editor.open_file("roads.csv", ROADS)
    choose(editor, "Weight", "km")
    editor.settle().expect_total("3.5")
    choose(editor, "Weight", "stars")
    editor.expect_total("30")
    expect_pressed(editor, SCORES, "Branching")
    editor.click("Minimum", "Arborescence")
    for weight, total in (("km", "3.5"), ("stars", "15")):
        choose(editor, "Weight", weight)
        editor.expect_total(total)


def test_the_problem_that_a_file_states_stays(editor):
    editor.open_file("own.json", '{"graph": {"edges": [{"source": "a", "target": "b", "weight": 2}]}}')
    editor.expect_total("2")
    expect(editor.card).to_be_hidden()
    editor.open_file("case.in", "3 3 1\n0 1 5\n1 2 6\n2 0 7\n")
    editor.expect_total("13")
    editor.click(SCORES)
    expect(editor.answer).to_contain_text("Maximum arborescence")
    assert editor.roots == ["1"]


def test_direction_and_names_keep_the_root_and_the_places(editor):
    editor.open_file("towns.gml", LABELLED)
    editor.menu(editor.node("Hamar"), "Make root")
    editor.expect_total("5")
    editor.drag(editor.node("Oslo"), (200, 600))
    places = list(editor.places.values())
    editor.click("Reversed")
    editor.expect_total("10")
    editor.click("Ids")
    expect(editor.card.get_by_role("row").first).to_have_text("2→14")
    expect_pressed(editor, "Reversed", "Ids")
    assert editor.settle().roots == ["3"]
    assert list(editor.places.values()) == places
    editor.click("Undo", "Undo")
    expect_pressed(editor, "As written", "Labels")
    editor.expect_total("5")


def test_undo_brings_back_the_edits_that_a_new_reading_replaced(editor):
    editor.open_file("plain.csv", PLAIN)
    editor.page.mouse.dblclick(*editor.label("c", "d"))
    editor.enter("100")
    editor.expect_total("109")
    editor.click("Both ways")
    editor.expect_total("9")
    expect(editor.page.get_by_text("The new reading replaced your edits")).to_be_visible()
    editor.click("Undo")
    editor.expect_total("109")


def test_a_reading_that_fails_leaves_the_card_usable(editor):
    editor.open_file("plain.csv", PLAIN)
    editor.card.get_by_text("More options").click()
    format = editor.card.get_by_role("combobox", name="Format")
    format.focus()
    format.select_option("graphml")
    expect(editor.card.get_by_role("alert")).to_contain_text("Your drawing has not changed")
    expect(format).to_have_value("csv")
    editor.expect_total("9")
    editor.click("Reversed")
    expect(editor.card.get_by_role("row").first).to_have_text("b→a3")
    expect(editor.card.get_by_role("alert")).to_be_hidden()


def test_a_refused_file_names_the_line_and_leaves_the_drawing(triangle):
    before = triangle.doc
    triangle.open_file("broken.csv", "source,target,weight\na,b,1\nb,c,heavy\n")
    expect(triangle.card).to_contain_text("Line 3")
    assert triangle.doc == before


def test_a_refused_file_can_be_given_an_encoding_and_a_format(editor):
    editor.open_file("towns.csv", "source,target,weight\nКиїв,Львів,важко\n".encode("cp1251"))
    choose(editor, "Encoding", "cp1251")
    choose(editor, "Format", "graphml")
    expect(editor.settle().card.get_by_role("combobox", name="Encoding")).to_have_value("cp1251")
    choose(editor, "Format", "csv")
    expect(editor.card.get_by_role("alert")).to_contain_text("важко")
    editor.open_file("marked.txt", "*Vertices b 3\nb c 4\n")
    expect(editor.card).to_contain_text("Could not read marked.txt")
    choose(editor, "Format", "text")
    editor.expect_total("7")


def test_an_option_that_the_page_has_never_heard_of_is_offered(editor):
    def with_new_option(route):
        reply = route.fetch().json()
        choices = [{"value": "red", "label": "Red"}, {"value": "blue", "label": "Blue"}]
        reply["options"]["colour"] = {"label": "Colour", "value": "red", "choices": choices}
        route.fulfill(json=reply)

    editor.page.route("**/api/read*", with_new_option, times=1)
    editor.open_file("plain.csv", PLAIN)
    editor.card.get_by_text("More options").click()
    with editor.page.expect_request(lambda request: "colour=blue" in request.url):
        choose(editor, "Colour", "Blue")


@pytest.mark.parametrize("screen", [{"viewport": {"width": 1366, "height": 768}}, PHONE], ids=["laptop", "phone"])
def test_the_card_buries_neither_the_total_nor_the_tabs(visitor, screen):
    editor = visitor(**screen)
    editor.drop_file("a long name, " * 4 + ".csv", "source,target,weight\nHub,a,8\nHUB,b,9\na,b,2\nb,c,\n")
    editor.card.get_by_text("More options").click()
    editor.card.locator("summary", has_text="note").click()
    for part in (editor.answer.locator(".total"), editor.doubt_mark, editor.page.get_by_role("tablist")):
        expect(part).to_be_in_viewport(ratio=0.99)
    assert editor.card.evaluate("(card) => [...card.children].every((part) => part.scrollWidth <= part.clientWidth)")


def test_on_a_phone_a_card_without_doubts_waits_folded(visitor):
    phone = visitor(**PHONE)
    phone.drop_file("plain.csv", PLAIN)
    title = phone.card.get_by_role("button", name="Read plain.csv")
    expect(title).to_have_attribute("aria-expanded", "false")
    assert phone.page.locator("#stage").bounding_box()["height"] > 0.6 * PHONE["viewport"]["height"]
    title.tap()
    phone.button("Reversed").tap()
    expect(phone.card.get_by_role("row").first).to_have_text("b→a3")
