"""Formats that are recognised but not read, each with advice on what to do instead.

They are tried before the table formats, so their detection must never match an edge list or a matrix.
"""

import re
from itertools import islice

from ...limits import MEGABYTE
from ..cells.decoding import content_lines
from ..cells.numerals import is_number
from ..cells.xml_stream import root_tag
from ..format import Detector, starts_with, unsupported
from ..input_file import InputFile

_AS_EDGES = "Write one edge on each line: source, target and weight."
_AS_CSV = "Save the edges or the matrix as CSV."
_AS_GRAPHML = "Export the graph as GraphML, GML or a CSV of edges."
_UNPACK = "Unpack it and open the file inside. Branchocracy can unpack only gzip."

_MERMAID_PREAMBLE = r"(?:\s*+---\n(?s:.*?)\n---)?(?:\s++|%%[^\n]*+)*+"
_MERMAID_START = re.compile(
    _MERMAID_PREAMBLE + r"(?:(?:graph|flowchart)(?: ++(?:TB|TD|BT|LR|RL))?|stateDiagram(?:-v2)?) *+[;\n]"
)
_MERMAID_EDGE = re.compile(r"-->|---|==>|\.->")
_TGF_DIVIDER = re.compile(r"\n#[ \t]*+\n")
_NEWICK_QUOTE_OR_COMMENT = re.compile(r"'[^']*+'|\[[^\[\]]*+\]")
_NEWICK_LAST_LENGTH = re.compile(r":\s*+-?[0-9.][0-9.eE+-]*+\s*+\)")
_NEWICK_LEAF = re.compile(r"[(,]\s*+([^(),;\s]++)")
_PARTS_OF_SPEECH = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"


def _is_npz(data: bytes) -> bool:
    """A zip file names its first member from byte 30 on."""
    name_length = int.from_bytes(data[26:28], "little")
    return data.startswith(b"PK\x03\x04") and data[30 : 30 + name_length].endswith(b".npy")


def _is_mermaid(file: InputFile) -> bool:
    start = _MERMAID_START.match(file.head)
    return bool(start and _MERMAID_EDGE.search(file.head, start.end()))


def _is_tgf(file: InputFile) -> bool:
    """Lines of "id label", a line with only "#", then edges between those ids.

    Without labels it is a valid edge list.
    """
    divider = _TGF_DIVIDER.search(file.text, 0, MEGABYTE)
    if not divider:
        return False
    nodes = [content.split(maxsplit=3) for _, content in content_lines(file.text[: divider.start()], ("#",))]
    ids, labelled = {words[0] for words in nodes}, [words for words in nodes if len(words) > 1]
    if len(ids) < len(nodes) or not labelled:
        return False
    after = islice(content_lines(file.text[divider.end() : divider.end() + MEGABYTE], ("#",)), 50)
    edges = [content.split(maxsplit=2)[:2] for _, content in after]
    are_edges_too = any(words[1] in ids and words[1] != words[0] for words in labelled) or all(
        len(words) > 2 and is_number(words[2]) for words in labelled
    )
    fits = bool(edges) and all(len(ends) == 2 and ids.issuperset(ends) for ends in edges)
    return fits and (file.extension == "tgf" or not are_edges_too)


def _is_newick(file: InputFile) -> bool:
    """Unlike pasted tuples, it ends in a semicolon and has branch lengths, or else bare names and no numbers."""
    if not file.head.lstrip().startswith(("(", "[&")) or not file.text.rstrip().endswith(";"):
        return False
    tree = _NEWICK_QUOTE_OR_COMMENT.sub("", file.head).partition(";")[0].strip()
    if not tree.startswith("(") or "{" in tree or '"' in tree:
        return False
    if _NEWICK_LAST_LENGTH.search(tree) or file.extension in ("nwk", "newick", "tre", "tree"):
        return True
    leaves = _NEWICK_LEAF.findall(tree)
    return len(leaves) > 2 and not any(map(is_number, leaves))


def _is_conll(file: InputFile) -> bool:
    """One word per line in ten columns: its number first, its part of speech fourth and its head seventh."""
    words = [content.split("\t") for content in file.first_lines[:5]]
    if not words or any(len(cells) != 10 for cells in words) or words[0][0].partition("-")[0] != "1":
        return False
    return all(
        (cells[6].isdigit() or cells[6] == "_") and (cells[3] in _PARTS_OF_SPEECH.split() or cells[8] == "_")
        for cells in words
    )


def _is_lgl(file: InputFile) -> bool:
    """A line "# name" for each source, and below it a target and perhaps a weight on each line."""
    lines = [content.split() for _, content in islice(content_lines(file.head), 2000)]
    lines = lines[:-1] if len(file.head) < len(file.text) else lines
    if not lines or lines[0][0] != "#" or any(len(words) > 2 or words == ["#"] for words in lines):
        return False
    sources, below = {words[1] for words in lines if words[0] == "#"}, [words for words in lines if words[0] != "#"]
    are_weights = bool(below) and all(is_number(cell) for words in below for cell in words[1:])
    return are_weights and (file.extension == "lgl" or not sources.isdisjoint(words[0] for words in below))


def _is_xml(file: InputFile) -> bool:
    """An edge list may start with a name in angle brackets, but it does not end with the closing tag."""
    if file.head.lstrip().lower().startswith(("<?xml", "<!--", "<!doctype")):
        return True
    root = root_tag(file.head)
    return (
        bool(root) and file.text.rstrip().endswith(f"</{root}>") and root != "s"
    )  # <s> and </s> are also words of a language model.


def _xml_of(*roots: str) -> Detector:
    return lambda file: (root_tag(file.head) or "").lower() in roots and _is_xml(file)


_BZIP2 = tuple(b"BZh%d1AY&SY" % level for level in range(1, 10))
_PICKLE = tuple(bytes([0x80, protocol]) for protocol in range(2, 6))
_R_DATA = (b"X\n\0\0\0\2", b"X\n\0\0\0\3", b"RDX2\nX\n", b"RDX3\nX\n")
_IMAGES = (b"\x89PNG\r\n", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*")
_FROM_NUMPY = "Pass the loaded array to branchocracy.solve, or save it with numpy.savetxt or scipy.io.mmwrite."

UNSUPPORTED_FORMATS = (
    unsupported("npy", "a NumPy array (.npy)", _FROM_NUMPY, magic=(b"\x93NUMPY",)),
    unsupported("npz", "a NumPy or SciPy archive (.npz)", _FROM_NUMPY, binary=_is_npz),
    unsupported(
        "pickle", "a Python pickle", "Load it in Python and pass the graph to branchocracy.solve.", magic=_PICKLE
    ),
    unsupported(
        "mat", "a MATLAB file (.mat)", "Save the matrix with writematrix.", magic=(b"MATLAB 5.0 MAT", b"MATLAB 7.3 MAT")
    ),
    unsupported("rds", "saved R data (.rds or .RData)", "Save the edges or the matrix with write.csv.", magic=_R_DATA),
    unsupported("parquet", "a Parquet file", _AS_CSV, magic=(b"PAR1\x15",)),
    unsupported("arrow", "an Arrow or Feather file", _AS_CSV, magic=(b"ARROW1\0\0",)),
    unsupported("hdf5", "an HDF5 file", _AS_CSV, magic=(b"\x89HDF\r\n",)),
    unsupported("sqlite", "an SQLite database", _AS_CSV, magic=(b"SQLite format 3\0",)),
    unsupported("bz2", "a bzip2 file", _UNPACK, magic=_BZIP2),
    unsupported("xz", "an xz file", _UNPACK, magic=(b"\xfd7zXZ\0",)),
    unsupported("zstd", "a Zstandard file", _UNPACK, magic=(b"\x28\xb5\x2f\xfd",)),
    unsupported("7z", "a 7z archive", _UNPACK, magic=(b"7z\xbc\xaf\x27\x1c",)),
    unsupported("rar", "a RAR archive", _UNPACK, magic=(b"Rar!\x1a\x07",)),
    unsupported("tar", "a tar archive", _UNPACK, binary=lambda data: data.startswith((b"ustar\0", b"ustar  \0"), 257)),
    unsupported("pdf", "a PDF document", _AS_EDGES, magic=(b"%PDF-1.", b"%PDF-2.")),
    unsupported("image", "an image", _AS_EDGES, magic=_IMAGES, binary=lambda data: data.startswith(b"WEBPVP8", 8)),
    unsupported(
        "svg",
        "an SVG drawing",
        "Open the file that the drawing was made from, such as a DOT file.",
        signature=_xml_of("svg"),
    ),
    unsupported(
        "html",
        "a web page (HTML)",
        "If it shows a file, download the raw file. If it shows a table, copy the table and paste it.",
        signature=_xml_of("html", "head", "body", "table", "div"),
    ),
    unsupported(
        "xgmml", "XGMML", _AS_GRAPHML, signature=lambda file: _xml_of("graph")(file) and "xgmml" in file.head.lower()
    ),
    unsupported("xml", "XML other than GraphML or GEXF", _AS_GRAPHML, signature=_is_xml),
    unsupported(
        "mermaid", "a Mermaid diagram", f"{_AS_EDGES} For example, “a -->|6| b” becomes “a b 6”.", signature=_is_mermaid
    ),
    unsupported(
        "tgf", "Trivial Graph Format (TGF)", "Keep only the edges, below the “#”, or export GraphML.", signature=_is_tgf
    ),
    unsupported(
        "lgl",
        "a Large Graph Layout file (LGL)",
        "Convert it with igraph: Graph.Read_Lgl(file).write_graphml(out).",
        signature=_is_lgl,
    ),
    unsupported("newick", "a Newick tree", "Open the distance matrix that it was built from.", signature=_is_newick),
    unsupported(
        "nexus",
        "a NEXUS file",
        "Save its distances as PHYLIP or CSV.",
        signature=starts_with(r"\s*+#NEXUS\s*?(?:\n|\[|begin)"),
    ),
    unsupported(
        "conllu",
        "a CoNLL-U treebank",
        "List the arcs of one sentence, one on each line: head, dependent and score.",
        signature=_is_conll,
    ),
    unsupported(
        "fasta",
        "a FASTA file of sequences",
        "Calculate the distances between the sequences, for example with snp-dists, and open the result.",
        signature=starts_with(r"\s*+>\S[^\n]*+\n[-A-Z*]{4,}+\n"),
    ),
    unsupported("mega", "a MEGA file", "Export its distances as CSV or Excel.", signature=starts_with(r"\s*+#mega\s")),
    unsupported(
        "stp",
        "a SteinLib file",
        f"Keep only its “E” lines, without the E. {_AS_EDGES}",
        signature=starts_with(r"\s*+33D32945"),
    ),
    unsupported(
        "sparse",
        "a sparse matrix as SciPy or MATLAB prints it",
        "Save it with scipy.io.mmwrite, or list row, column and value on each line.",
        signature=starts_with(r"\s*+(?:<\w[^\n]*sparse|(?:\w+ =\s++)?\([0-9]+, ?[0-9]+\)[ \t]++-?[0-9.]+\s)"),
    ),
    unsupported("gdf", "a GDF file", _AS_GRAPHML, signature=starts_with(r"\s*+nodedef>")),
    unsupported(
        "dl", "a UCINET DL file", "Export it in Pajek's format.", signature=starts_with(r"\s*+dl[\s,]++n[rc]?\s*+=")
    ),
    unsupported("tulip", "a Tulip file", _AS_GRAPHML, signature=starts_with(r'\s*+\(tlp "')),
    unsupported("leda", "a LEDA graph", _AS_GRAPHML, signature=starts_with(r"(?:\s++|#[^\n]*+)*+LEDA\.GRAPH\s")),
    unsupported(
        "points",
        "a list of nodes with coordinates, such as TNTP's *_node.tntp",
        "This file has no edges. Open the file with the edges, or calculate a matrix of distances.",
        signature=starts_with(r"\s*+node[ \t,;]++x[ \t,;]++y[ \t;]*+\n"),
    ),
)
