"""Colour by a column of node data, or by the answer's clusters."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

SHARED = Path(__file__).parents[3] / "shared"
WARDS = {"a": "East", "b": "East", "c": "<b>West</b>", "d": "<b>West</b>", "e": "East"}
GRAPH = {
    "graph": {
        "nodes": [{"id": name, "data": {"ward": ward, "patient": f"Private {name}"}} for name, ward in WARDS.items()],
        "edges": [{"source": s, "target": t, "weight": w} for s, t, w in ["ab1", "bc9", "cd2", "be3"]],
    },
    "problem": {"mode": "arborescence"},
}


def legend(reader):
    return reader.page.get_by_role("list", name="Legend of the colours").get_by_role("listitem")


def fills(reader):
    return [reader.shapes().get(f"node {node} color", {}).get("fill") for node in range(5)]


def test_a_column_colours_the_nodes_everywhere_and_the_other_columns_stay_private(editor, visitor, tmp_path):
    bodies = []
    editor.page.on("request", lambda request: "/api/read" not in request.url and bodies.append(request.post_data or ""))
    editor.open_file("outbreak.json", json.dumps(GRAPH))
    editor.page.get_by_role("combobox", name="Colour by").select_option(label="ward")
    expect(legend(editor)).to_have_text(["<b>West</b>", "East"])
    expected = [f"category{color}Fill" for color in "11001"]
    assert fills(editor) == expected

    editor.page.locator("canvas").press("/")
    editor.page.keyboard.type("private d")
    expect(editor.page.get_by_role("option").filter(has_text="patient: Private d")).to_have_count(1)
    editor.press("Enter")
    expect(editor.panel.get_by_role("definition")).to_have_text(["<b>West</b>", "Private d"])

    editor.click("Tree")
    figure = editor.export("This picture", "SVG").path().read_text("utf-8")
    assert (figure.count("#882255"), "&#60;b&#62;West" in figure, ">ward<" in figure) == (4, True, True)
    editor.click("Graph")
    editor.export("The replay", "HTML file").save_as(tmp_path / "outbreak.html")
    reader = visitor(editor.share())
    for address in (None, (tmp_path / "outbreak.html").as_uri()):
        assert fills(reader.visit(address) if address else reader) == expected
        assert "Private" not in json.dumps(reader.doc)
    assert "Private" not in "".join(bodies)


def test_clusters_colour_the_nodes_and_join_the_table(editor):
    editor.open_file("outbreak.json", json.dumps(GRAPH)).tab("Answer")
    editor.page.get_by_role("combobox", name="Colour by").select_option(label="Clusters")
    cut = editor.page.get_by_label("Cut edges above")
    expect(cut).to_have_value("3")
    expect(legend(editor)).to_have_text(["1 (3 nodes)", "2 (2 nodes)"])
    cut.fill("")
    cut.press_sequentially("2.5")
    expect(legend(editor)).to_have_text(["1 (2 nodes)", "2 (2 nodes)", "alone"])
    assert fills(editor) == ["category0Fill", "category0Fill", "category1Fill", "category1Fill", None]
    editor.click("Copy as CSV")
    expect(editor.page.get_by_text("Copied 4 rows")).to_be_visible()
    head, *rows = editor.page.evaluate("navigator.clipboard.readText()").split()
    assert head.endswith(",source_cluster,target_cluster")
    assert sorted(row[:3] + row[-4:] for row in rows) == ["a,b,1,1", "b,c,1,2", "b,e,1,3", "c,d,2,2"]


@pytest.mark.skipif(not list(SHARED.glob("**/snp-metadata.csv")), reason="needs the outside data")
def test_an_outbreak_and_its_table_give_a_tree_coloured_by_ward(editor):
    for name in ("snp-distances.csv", "snp-metadata.csv"):
        editor.open_file(name, next(SHARED.glob(f"**/{name}")).read_bytes())
    expect(editor.page.get_by_role("combobox", name="Colour by").locator(":checked")).to_contain_text("Ward")
    assert (editor.counts["nodes"], editor.view["tree"], editor.view["answerOnly"]) == (139, True, True)
    figure = editor.export("This picture", "SVG").path().read_text("utf-8")
    assert all(f">{ward}<" in figure for ward in legend(editor).all_inner_texts())
    assert figure.count("#88ccee") > 1
