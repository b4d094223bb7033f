from playwright.sync_api import expect

from branchocracy.cli import main

TWINS = "source,target,weight\nHub,a,8\nHUB,b,9\na,b,2\n"
GAP = "source,target,weight\nr,a,8\nr,b,\na,b,-2\n"
BOTH = TWINS + "b,c,\n"


def doubts(editor):
    return editor.card.get_by_role("group", name="Doubt")


def test_one_click_gives_the_other_reading_and_undo_brings_the_doubt_back(editor):
    editor.open_file("twins.csv", TWINS)
    expect(editor.doubt_mark).to_have_text("1 doubt")
    expect(editor.answer).to_contain_text("proved optimal as read")
    expect(editor.page.locator("#said-import[aria-live]")).to_contain_text("there is 1 doubt about the file")
    expect(doubts(editor)).to_contain_text("HUB")
    expect(editor.card).not_to_contain_text("For the other reading")
    doubts(editor).get_by_role("button", name="Merge them").click()
    expect(editor.doubt_mark).to_be_hidden()
    expect(editor.answer.locator(".proved")).to_have_text("proved optimal")
    assert len(editor.places) == 3
    editor.click("Undo")
    expect(editor.doubt_mark).to_be_visible()
    assert len(editor.places) == 4


def test_a_doubt_that_was_settled_stays_so_when_the_file_is_read_again(editor):
    editor.open_file("both.csv", BOTH)
    expect(editor.doubt_mark).to_have_text("2 doubts")
    doubts(editor).filter(has_text="HUB").get_by_role("button", name="Keep as read").click()
    expect(editor.doubt_mark).to_have_text("1 doubt")
    editor.click("Reversed")
    expect(editor.card.get_by_role("row").first).to_have_text("a→Hub8")
    expect(editor.doubt_mark).to_have_text("1 doubt")
    editor.click("Keep as read")
    expect(editor.doubt_mark).to_be_hidden()


def test_the_mark_reopens_a_closed_card_by_keyboard(editor):
    editor.open_file("gap.csv", GAP)
    editor.click("Close the import notes")
    expect(editor.card).to_be_hidden()
    editor.doubt_mark.press("Enter")
    expect(doubts(editor)).to_be_focused()
    editor.press("Tab", "Tab", "Enter")
    expect(editor.doubt_mark).to_be_hidden()
    expect(editor.card.get_by_role("button", name="Read gap.csv")).to_be_focused()
    editor.expect_total("9")


def test_the_mark_belongs_to_its_drawing(editor):
    editor.open_file("gap.csv", GAP)
    editor.open_file("broken.csv", "source,target,weight\na,b,1\nb,c,heavy\n")
    editor.doubt_mark.click()
    expect(doubts(editor)).to_be_visible()
    editor.share()
    expect(editor.page.get_by_text("the HTML file show that doubt")).to_be_visible()
    editor.press("Escape")
    editor.click("New")
    expect(editor.doubt_mark).to_be_hidden()
    expect(editor.card).to_be_hidden()
    editor.click("Undo")
    editor.doubt_mark.click()
    doubts(editor).get_by_role("button", name="Leave it out").click()
    editor.expect_total("8")


def test_the_mark_outlives_a_reload_until_it_is_settled(editor):
    editor.open_file("gap.csv", GAP)
    editor.visit().doubt_mark.click()
    expect(doubts(editor).get_by_role("button")).to_have_text(["Keep as read"])
    editor.click("Keep as read")
    editor.visit().expect_total("9")
    expect(editor.doubt_mark).to_be_hidden()


def test_a_file_from_the_command_line_shows_its_doubts_and_no_dead_controls(own_server, tmp_path):
    (tmp_path / "gap.csv").write_text(GAP)
    editor = own_server(tmp_path / "gap.csv")
    expect(editor.doubt_mark).to_be_visible()
    expect(doubts(editor).get_by_role("button")).to_have_text(["Keep as read"])
    expect(editor.card.locator("select")).to_have_count(0)
    expect(editor.button("Reversed")).to_be_hidden()
    editor.click("Costs: find the minimum")
    editor.expect_total("6")


def test_an_html_file_shows_the_unsettled_doubts(editor, visitor, tmp_path):
    twins = TWINS.replace("Hub", "</script>").replace("HUB", "</SCRIPT>")
    (tmp_path / "twins.csv").write_text(twins)
    assert main(["solve", str(tmp_path / "twins.csv"), "-o", str(tmp_path / "command.html")]) == 0
    editor.open_file("twins.csv", twins).click("Share")
    with editor.page.expect_download() as download:
        editor.click("Download an HTML file")
    download.value.save_as(tmp_path / "editor.html")

    for page, source in [("command.html", "a file"), ("editor.html", "twins.csv")]:
        reader = visitor((tmp_path / page).as_uri(), offline=True)
        expect(reader.answer).to_contain_text("proved optimal as read")
        reader.doubt_mark.click()
        (notice,) = reader.notices
        assert notice.startswith(f"This graph comes from {source}.")
        assert "</SCRIPT>" in notice
        assert "For the other reading" not in notice


def test_the_card_says_which_case_is_loaded(editor):
    editor.open_file("cases.txt", "2\n3 2\n1 2 5\n2 3 6\n2 1\n1 2 7\n")
    expect(editor.card.get_by_role("combobox", name="Case")).to_have_value("1")
    doubts(editor).get_by_role("button", name="Case 2", exact=True).click()
    expect(editor.card.get_by_role("combobox", name="Case")).to_have_value("2")
    assert editor.settle().edges == [("1", "2", "7")]


def test_beside_a_refusal_the_mark_names_its_own_file(editor):
    editor.open_file("twins.csv", TWINS)
    editor.open_file("broken.json", "{[[")
    expect(editor.doubt_mark).to_have_text("1 doubt in twins.csv")
    editor.click("Close the import notes")
    expect(editor.doubt_mark).to_have_text("1 doubt")


def test_a_long_card_leaves_the_answer_room_and_shows_that_it_scrolls(visitor):
    editor = visitor(viewport={"width": 1366, "height": 768})
    editor.open_file("both.csv", BOTH)
    editor.tab("Answer")
    editor.doubt_mark.click()
    expect(editor.panel.get_by_role("row").nth(3)).to_be_in_viewport(ratio=1)
    expect(editor.card).to_have_attribute("data-more", "")
    doubts(editor).first.hover()
    editor.page.mouse.wheel(0, 2000)
    expect(editor.card).not_to_have_attribute("data-more", "")
