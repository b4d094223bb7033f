import json

from playwright.sync_api import expect

from tests.e2e.driver import PHONE

TITLE, NOTE = "<b>Week 3</b> & “more”", "Two lines.\n</script><img src=x onerror=alert(1)>"


def test_the_first_screen_is_one_circuit_and_offers_the_lesson(visitor):
    for newcomer in (visitor(""), visitor("", **PHONE)):
        assert len(newcomer.circuits) == 1
        lesson = newcomer.page.get_by_role("link", name="New to this? Take the ten-minute lesson")
        expect(lesson).to_be_in_viewport(ratio=1)
        expect(lesson).to_have_attribute("href", "/learn")


def test_an_examples_note_is_shared_and_holds_only_for_its_problem(editor, visitor):
    reader = visitor(editor.share())
    expect(reader.panel).to_contain_text("pick the heaviest")
    reader.click("Minimum")
    expect(reader.panel).not_to_contain_text("pick the heaviest")
    reader.click("Undo")
    expect(reader.panel).to_contain_text("pick the heaviest")


def test_an_authors_note_stays_text_wherever_it_goes(editor, visitor, tmp_path):
    editor.click("Edit note")
    editor.page.get_by_role("textbox", name="Title").fill(TITLE)
    field = editor.page.get_by_role("textbox", name="Note")
    field.fill("x" * 5001)
    expect(editor.page.get_by_role("alert")).to_have_text("The note has 5,001 characters, and the limit is 5,000.")
    field.fill(NOTE)
    editor.page.mouse.click(5, 5)
    editor.click("Save", "Undo")
    expect(editor.panel).to_contain_text("pick the heaviest")
    editor.click("Redo", "Arborescence")
    saved = editor.settle().export("The graph", "JSON").path().read_text("utf-8")
    assert json.loads(saved)["note"] == NOTE
    editor.export("The replay", "HTML file").save_as(tmp_path / "replay.html")
    link = editor.share()

    def shows_them(reader):
        assert reader.panel.locator(".note").text_content() == NOTE
        expect(reader.panel.locator(".note")).to_be_visible()
        assert (reader.page.title(), reader.page.locator("img").count()) == (f"{TITLE} · Branchocracy", 0)

    shows_them(editor.visit())
    reader = visitor().open_file("saved.json", saved)
    shows_them(reader)
    for address in (link.replace("#", "embed#"), (tmp_path / "replay.html").as_uri()):
        shows_them(reader.visit(address))

    phone = visitor(link, **PHONE)
    shows_them(phone)
    expect(phone.button("Share")).to_be_hidden()
    phone.page.touchscreen.tap(30, 180)
    phone.page.touchscreen.tap(30, 180)
    assert len(phone.places) == 9
    phone.button("Edit").tap()
    expect(phone.button("Share")).to_be_visible()
    expect(phone.button("Edit note")).to_be_visible()


def test_a_newcomers_first_drawing_asks_the_default_problem(visitor):
    newcomer = visitor("")
    newcomer.expect_total("17")
    newcomer.type_graph("a b 3\nb a 4\nc")
    newcomer.expect_total("4")


def test_a_long_note_leaves_the_answer_in_sight(editor):
    editor.click("Edit note")
    editor.page.get_by_role("textbox", name="Note").click()
    editor.page.keyboard.insert_text("Water flows one way only. " * 150 + "Due on Friday.")
    editor.click("Save")
    expect(editor.panel.get_by_text("The bold edges weigh 131")).to_be_in_viewport(ratio=1)
    editor.panel.get_by_text("The rest of the note").click()
    expect(editor.panel.get_by_text("Due on Friday.")).to_be_visible()
