from playwright.sync_api import expect

from tests.e2e.driver import PHONE

PIPES = "Pipes,of 2020,,\nref,up,down,n\n<b>,a,b,6\np2,b,c,2\np3,a,c,9\n"
DISTANCES = "Code,Town,Alder,Brook,Cliff\n5,Alder,0,7,12\n8,Brook,7,0,4\n3,Cliff,12,4,0\n"
SAMPLES = "town,people,ward\nAlder,30,North\nBrook,41,South\nCliff,52,North\nDale,9,South\n"


def dialog_of(editor):
    return editor.page.get_by_role("dialog", name="Choose columns")


def choose(editor, name, label):
    expect(dialog_of(editor).get_by_role("status")).to_have_attribute("aria-busy", "false")
    dialog_of(editor).get_by_role("combobox", name=name, exact=True).select_option(label=label)


def test_columns_are_chosen_after_a_refusal_and_from_the_card(editor):
    editor.open_file("pipes.csv", PIPES.replace("Pipes,of 2020,,", "from,to,cost,"))
    expect(editor.card.get_by_role("alert")).not_to_contain_text("set source")
    editor.button("Choose columns").press("Enter")
    dialog = dialog_of(editor)
    expect(dialog.get_by_role("button", name="Open")).to_be_disabled()
    expect(dialog.get_by_role("cell", name="<b>")).to_be_visible()
    dialog.get_by_role("combobox", name="Headings in row").select_option("2")
    expect(dialog.get_by_role("status")).to_have_text("3 nodes, 3 edges. The first is a → b, weight 6.")
    choose(editor, "Column down", "Source")
    expect(dialog.get_by_role("status")).to_contain_text("b → a")
    choose(editor, "Column up", "Ignore")
    expect(dialog.get_by_role("status")).to_have_text("Choose a source column and a target column.")
    choose(editor, "Column up", "Target")
    dialog.get_by_role("button", name="Open").click()
    expect(editor.card).to_contain_text("Read pipes.csv")
    assert editor.edges == [("b", "a", "6"), ("c", "b", "2"), ("c", "a", "9")]
    editor.click("Choose columns")
    expect(dialog.get_by_role("combobox", name="Column down")).to_have_value("source")
    editor.press("Escape")
    expect(editor.button("Choose columns")).to_be_focused()


def test_a_table_about_the_nodes_becomes_their_data(editor):
    edges = editor.open_file("roads.csv", DISTANCES).edges
    editor.drop_file("towns.csv", SAMPLES)
    expect(editor.page.get_by_text("3 of 4 rows matched a node. No node is called “Dale”.")).to_be_visible()
    assert (editor.edges, editor.doc["colorBy"]) == (edges, "ward")
    assert editor.doc["nodes"][1]["data"] == {"people": "41", "ward": "South"}
    editor.click("Undo")
    assert (editor.edges, editor.doc["colorBy"], "data" in editor.doc["nodes"][1]) == (edges, "", False)
    editor.page.locator("#notices").get_by_role("button", name="Choose columns").click()
    choose(editor, "Column people", "Colour")
    editor.click("Add to the nodes")
    editor.page.locator("#import").get_by_role("button", expanded=False).click()
    editor.click("Reversed")
    editor.wait_for(lambda: editor.edges != edges)
    assert (editor.doc["colorBy"], editor.doc["nodes"][1]["data"]["ward"]) == ("people", "South")


def test_a_matrix_is_pointed_at_on_a_phone(visitor):
    phone = visitor(**PHONE)
    phone.drop_file("roads.csv", "x,y,z,w\np,9,1,5\nq,9,2,1\nr,9,,\n")
    phone.button("Choose columns").tap()
    dialog = dialog_of(phone)
    phone.button("Matrix").tap()
    dialog.get_by_role("row").nth(2).get_by_role("cell", name="1").tap()
    expect(dialog.get_by_role("textbox", name="First number in cell")).to_have_value("C2")
    expect(dialog.get_by_role("status")).to_contain_text("2 nodes, 4 edges.")
    expect(dialog.get_by_role("button", name="Open")).to_be_in_viewport(ratio=1)
    dialog.get_by_role("button", name="Open").tap()
    phone.wait_for(lambda: list(phone.places) == ["p", "q"])
