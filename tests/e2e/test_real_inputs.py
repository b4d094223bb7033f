"""What people really drop and paste, from the page to the answer and out again."""

import gzip
import random
from pathlib import Path

import dendropy
import pytest
from playwright.sync_api import expect

OUTBREAK = Path(__file__).parents[3] / "shared" / "inputs" / "real" / "snp-distances.csv"
FILES = {
    "edges.csv.gz": (gzip.compress(b"source,target,weight\na,b,3\nb,c,4\n"), "7"),
    "sparse.mtx": ("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 3\n2 3 5\n", "8"),
    "genes.sif": ("a\tpp\tb\nb\tpp\tc\n", "2"),
    "small.gexf": (
        '<gexf version="1.3"><graph defaultedgetype="directed"><nodes><node id="a"/><node id="b"/></nodes>'
        '<edges><edge source="a" target="b" weight="9"/></edges></graph></gexf>',
        "9",
    ),
    "roads.tntp": (
        "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 1\n<END OF METADATA>\n"
        "~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\t;\n\t1\t2\t6\t6\t6\t;\n",
        "6",
    ),
    "taxa.phy": ("3\nant 0 2 9\nbee 2 0 3\ncat 9 3 0\n", "5"),
    "unnamed": ("digraph { a -> b -> c [weight=2] }", "4"),
}
PASTED = {
    "[('a', 'b', 3), ('b', 'c', 4)]": "7",
    "A = [0 5 0 0; 0 0 6 0; 0 0 0 1; 0 0 0 0];": "12",
    "| source | target | weight |\n|---|---|--:|\n| a | b | 4 |\n| b | c | 5 |\n": "9",
    "\tx\ty\nx\t-\t8\ny\t2\t-\n": "8",
}


@pytest.mark.parametrize("way", ["drop_file", "open_file"])
def test_any_type_of_file_reaches_the_readers(editor, way):
    for name, (content, total) in FILES.items():
        getattr(editor, way)(name, content)
        expect(editor.card).to_contain_text(f"Read {name}")
        editor.expect_total(total)
        assert editor.title == name.partition(".")[0]


def test_pasted_text_reaches_the_readers(editor):
    for text, total in PASTED.items():
        editor.paste(text)
        editor.expect_total(total)


def test_the_text_tab_hands_on_what_is_no_edge_list(editor):
    editor.tab("Text")
    editor.page.get_by_role("textbox", name="Edge list").fill("source,target,weight,note\na,b,3,one two three\n")
    editor.click("Read it as another format")
    editor.expect_total("3")
    expect(editor.page.get_by_role("alert")).to_be_hidden()


def test_newick_holds_the_answer(editor):
    download = editor.export("The answer’s edges", "Newick")
    tree = dendropy.Tree.get(data=download.path().read_text(), schema="newick")
    assert download.suggested_filename.endswith("-answer.nwk")
    assert (tree.seed_node.label, tree.length(), len(tree.nodes())) == ("a", 131, 9)


def solve_replay_and_share(editor, visitor, name, content, total):
    editor.drop_file(name, content)
    editor.expect_total(total)
    expect(editor.answer).to_contain_text("Minimum arborescence")
    expect(editor.answer.locator(".proved")).to_have_text("proved optimal")
    editor.click("Play")
    editor.wait_for(lambda: editor.step)
    editor.click("Pause", "Next step")
    expect(editor.panel.get_by_role("heading", level=2)).to_contain_text("chooses")
    step = editor.step
    reader = visitor(editor.share())
    edges = reader.edges
    assert (edges, reader.step) == (editor.edges, step)
    reader.press("End")
    reader.expect_total(total)
    assert sum(int(edges[edge][2]) for edge in reader.edges_in("good")) == int(total)


def test_a_distance_matrix_keeps_its_zeros(editor, visitor):
    # Samples on a line, some at the same place: the cheapest tree runs from one end to the other.
    places = random.Random(8).choices([0, 3, 10, 14, 25, 41], k=12)
    rows = [["", *(f"s{at}" for at in range(len(places)))]]
    rows += [[f"s{at}", *(str(abs(place - other)) for other in places)] for at, place in enumerate(places)]
    matrix = "".join(",".join(row) + "\n" for row in rows)
    solve_replay_and_share(editor, visitor, "samples.csv", matrix, str(max(places) - min(places)))
    assert len(editor.edges) == 12 * 11


@pytest.mark.skipif(not OUTBREAK.exists(), reason="the outside data is absent")
@pytest.mark.slow
def test_a_real_outbreak_is_solved_replayed_and_shared(editor, visitor):
    solve_replay_and_share(editor, visitor, OUTBREAK.name, OUTBREAK.read_bytes(), "78")
