import csv
import json

import pytest
from playwright.sync_api import expect

import branchocracy
from tests.e2e.driver import PHONE

CITIES = 'r "São Paulo" 9\n"São Paulo" Lima 7\nr Lima 4\nLima Quito 2\n'


def details(editor):
    return editor.panel.locator(".selection-details")


def rows(editor):
    return editor.panel.get_by_role("rowgroup").get_by_role("row")


def margin_cells(editor):
    return rows(editor).locator("[role=gridcell]:nth-child(3)")


def find(editor, text):
    editor.page.locator("canvas").focus()
    editor.press("/")
    editor.enter(text)


def open_chain(editor, length):
    """A placed path n0 → n1 → …, whose edge into node k weighs k."""
    nodes = [{"id": f"n{node}", "x": 90 * (node % 100), "y": 90 * (node // 100)} for node in range(length + 1)]
    edges = [{"source": f"n{node}", "target": f"n{node + 1}", "weight": node + 1} for node in range(length)]
    editor.open_file("chain.json", json.dumps({"graph": {"nodes": nodes, "edges": edges}}))
    editor.tab("Answer")


def test_a_found_node_tells_its_parent_path_and_margin(editor):
    editor.type_graph(CITIES)
    find(editor, "LIM")
    expect(details(editor)).to_contain_text("Lima. Parent: São Paulo. Weight: 7. 1 node below it.")
    expect(details(editor)).to_contain_text(
        "stays in the answer if it weighs 4 or more. If it weighs less, the answer uses r → Lima (4) instead"
    )
    assert (editor.edges_in("accent"), editor.edges_in("hue1")) == ([0, 1], [2])
    expect(editor.page.get_by_role("list", name="Legend")).to_contain_text("would be added")
    expect(editor.panel.get_by_role("row", selected=True)).to_contain_text("São Paulo → Lima")
    editor.panel.get_by_role("group", name="Path").get_by_role("button", name="r", exact=True).click()
    expect(details(editor)).to_have_text("r is the root. 3 nodes below it.")
    editor.press("/", "o")
    expect(editor.panel.get_by_role("option")).to_have_text(["Quito", "São Paulo"])
    editor.press("ArrowDown", "Enter")
    expect(details(editor)).to_contain_text("São Paulo. Parent: r")
    editor.page.keyboard.type("zz")
    expect(editor.panel).to_contain_text("No name contains “zz”.")


def test_an_unused_edge_tells_when_it_would_come_and_travels_in_links(editor, visitor):
    editor.type_graph(CITIES).tab("Answer")
    editor.page.mouse.click(*editor.label("r", "Lima"))
    link = editor.share()
    for reader in (editor, visitor(link), visitor(link.replace("#", "embed#"))):
        expect(details(reader)).to_contain_text(
            "stays out of the answer if it weighs 7 or less. If it weighs more, the answer uses this edge"
        )
        assert (reader.edges_in("hue1"), reader.edges_in("bad")) == ([2], [1])


def test_no_margin_outlives_an_edit(editor):
    editor.type_graph(CITIES)
    find(editor, "lima")
    expect(margin_cells(editor)).to_have_text(["9", "3", "2"])
    held = []
    editor.page.route("**/api/margins*", lambda route: held.append(route))
    with editor.page.expect_request("**/api/margins*"):
        editor.click("Arborescence")
    expect(margin_cells(editor)).to_have_text(["", "", ""])
    expect(details(editor)).to_contain_text("Finding its margin")
    editor.page.unroute("**/api/margins*")
    editor.click("Minimum")
    expect(margin_cells(editor)).to_have_text(["needed", "3", "needed"])
    expect(details(editor)).to_contain_text("stays in the answer if it weighs 7 or less. If it weighs more")


@pytest.mark.slow
def test_the_column_waits_for_its_button_and_goes_on_after_cancel(editor):
    open_chain(editor, 1130)
    editor.page.route("**/api/margins*", lambda route: None)
    editor.click("Find all margins")
    editor.panel.get_by_role("button", name="Cancel").click()
    # Only the first batch gets through, so that the work cannot end before it is cancelled.
    editor.page.route("**/api/margins*", lambda route: route.continue_(), times=1)
    editor.click("Find all margins")
    expect(margin_cells(editor).nth(2)).to_have_text("3")
    editor.panel.get_by_role("button", name="Cancel").click()
    expect(editor.panel.get_by_role("button", name="Find the other")).to_be_visible()


def test_a_long_table_holds_few_rows_and_still_gives_single_margins(editor):
    open_chain(editor, 4000)
    expect(editor.panel).to_contain_text("the limit of 20,000,000 edge visits")
    assert rows(editor).count() < 60
    find(editor, "n3000")
    expect(details(editor)).to_contain_text("n3 → … 2,993 more … → n2997")
    expect(details(editor)).to_contain_text("stays in the answer if it weighs 0 or more")
    expect(editor.panel.get_by_role("row", selected=True)).to_be_in_viewport(ratio=0.9)
    editor.click("weight", "weight")
    expect(rows(editor).first).to_contain_text("n3999 → n4000")
    rows(editor).first.click()
    editor.press("ArrowDown")
    expect(details(editor)).to_contain_text("n3999. Parent:")
    editor.press("End")
    expect(editor.panel.get_by_role("row", selected=True)).to_have_attribute("aria-rowindex", "4001")


def test_the_copied_table_runs_nothing_and_reads_back(editor, tmp_path):
    names = ["=1+1", "'@x", "a;=b", 'say "hi", you', "#1", " pad ", "two\nlines", "\t=x", ""]
    edges = [{"source": "-r", "target": name, "weight": weight} for weight, name in enumerate(names, 1)]
    editor.open_file("names.json", json.dumps({"graph": {"edges": edges}}))
    editor.tab("Answer")
    expect(margin_cells(editor).last).to_have_text("9")
    editor.click("Copy as CSV")
    expect(editor.page.get_by_text("Copied 9 rows as CSV.")).to_be_visible()
    text = editor.page.evaluate("navigator.clipboard.readText()")
    assert not [cell for row in csv.reader(text.splitlines()) for cell in row if cell[0] in "=+-@\t"]
    (tmp_path / "table.csv").write_text(text)
    read = branchocracy.solve(branchocracy.read(tmp_path / "table.csv"))
    assert sorted(read.triples) == sorted(tuple(edge.values()) for edge in edges)


def test_the_summary_leads_to_a_tie_but_not_in_practice(editor):
    editor.type_graph("r a 5\nr b 2\na b 2\n").click("Tied: see another")
    expect(details(editor)).to_contain_text("There is a tie. Another answer with the same total")
    assert sorted(editor.edges_in("hue1") + editor.edges_in("bad")) == [1, 2]
    editor.tab("Steps")
    editor.click("Practice")
    expect(editor.answer).not_to_contain_text("Tied")


def test_turning_a_link_round_is_no_tie(editor):
    editor.type_graph("a b 5\nb a 5\nb c 4\nc b 4\na c 1\nc a 1\n")
    editor.wait_for(lambda: editor.tied is False)
    expect(editor.answer).not_to_contain_text("Tied")
    editor.tab("Answer")
    editor.click("weight")
    rows(editor).first.click()
    expect(details(editor)).to_contain_text("This undirected edge stays in the answer if it weighs 1 or more.")


def test_the_offline_file_keeps_the_selection_and_offers_nothing_that_needs_a_server(editor, visitor, tmp_path):
    open_chain(editor, 1130)
    find(editor, "n7")
    editor.share()
    with editor.page.expect_download() as download:
        editor.click("Download an HTML file")
    download.value.save_as(tmp_path / "answer.html")
    reader = visitor((tmp_path / "answer.html").as_uri(), offline=True)
    expect(details(reader)).to_contain_text("n7. Parent: n6. Weight: 7")
    expect(reader.panel).not_to_contain_text("margin")


def test_five_tabs_and_a_found_node_fit_on_a_phone(visitor):
    editor = visitor(**PHONE)
    for control in [*editor.page.get_by_role("tab").all(), editor.button("Raise the panel")]:
        expect(control).to_be_in_viewport(ratio=1)
    editor.tab("Answer")
    editor.page.get_by_role("searchbox", name="Find a node").fill("e")
    editor.panel.get_by_role("option").tap()
    expect(details(editor)).to_contain_text("stays in the answer")
    expect(details(editor)).to_be_in_viewport(ratio=1)


def test_a_found_nodes_whole_path_stays_lit_though_its_margin_would_drop_it(editor):
    editor.type_graph("r a 5\na b 9\nb a 7\na r 4\n")
    find(editor, "b")
    expect(details(editor)).to_contain_text("instead of this edge and r → a (5)")
    assert (editor.edges_in("accent"), editor.edges_in("hue1"), editor.edges_in("bad")) == ([0, 1], [2, 3], [])


def test_the_legend_explains_a_margin_in_one_row_and_in_the_tree(visitor):
    editor = visitor(viewport={"width": 1000, "height": 650})
    find(editor, "b")
    legend = editor.page.get_by_role("list", name="Legend")
    expect(legend).to_contain_text("would be added")
    assert len({entry.bounding_box()["y"] for entry in legend.get_by_role("listitem").all()}) == 1
    expect(legend).to_be_in_viewport(ratio=1)
    editor.click("Tree")
    expect(legend.get_by_role("listitem").first).to_have_text("would be added")


def test_the_tables_order_and_notice_outlast_an_edit_but_not_the_drawing(editor):
    editor.tab("Answer")
    editor.click("weight", "Arborescence")
    expect(editor.settle().panel.locator("[aria-sort]")).to_have_count(1)
    editor.click("Copy as CSV")
    expect(editor.page.get_by_text("Copied 8 rows")).to_be_visible()
    open_chain(editor, 3)
    assert editor.notices == []
    expect(rows(editor)).to_have_count(3)
    expect(editor.panel.locator("[aria-sort]")).to_have_count(0)
