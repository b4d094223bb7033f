"""Formats that are recognised but not read, each with advice on what to do instead.

They are tried before the table formats, so their detection must never match an edge list or a matrix.
"""

import re
from itertools import islice

from ...limits import MEGABYTE
from ..cells.decoding import filled_lines
from ..cells.numerals import is_number
from ..cells.xml_stream import root_tag
from ..format import Evidence, refused, starts_with
from ..input_file import Source

_AS_EDGES = "List its edges as source, target and weight, one a line."
_AS_CSV = "Save the edges or the matrix as CSV."
_AS_GRAPHML = "Export the graph as GraphML, GML or a CSV of edges."
_UNPACK = "Unpack it and open the file inside. Only gzip is unpacked here."

_MERMAID_PREAMBLE = r"(?:\s*+---\n(?s:.*?)\n---)?(?:\s++|%%[^\n]*+)*+"
_MERMAID_START = re.compile(
    _MERMAID_PREAMBLE + r"(?:(?:graph|flowchart)(?: ++(?:TB|TD|BT|LR|RL))?|stateDiagram(?:-v2)?) *+[;\n]"
)
_MERMAID_LINK = re.compile(r"-->|---|==>|\.->")
_TGF_DIVIDER = re.compile(r"\n#[ \t]*+\n")
_NEWICK_ASIDE = re.compile(r"'[^']*+'|\[[^\[\]]*+\]")
_NEWICK_LAST_LENGTH = re.compile(r":\s*+-?[0-9.][0-9.eE+-]*+\s*+\)")
_NEWICK_LEAF = re.compile(r"[(,]\s*+([^(),;\s]++)")
_PARTS_OF_SPEECH = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"


def _is_npz(data: bytes) -> bool:
    """A zip file names its first member from byte 30 on."""
    name_length = int.from_bytes(data[26:28], "little")
    return data.startswith(b"PK\x03\x04") and data[30 : 30 + name_length].endswith(b".npy")


def _is_mermaid(file: Source) -> bool:
    start = _MERMAID_START.match(file.head)
    return bool(start and _MERMAID_LINK.search(file.head, start.end()))


def _is_tgf(file: Source) -> bool:
    """Lines of "id label", a line with only "#", then edges between those ids.

    Without labels it is a valid edge list.
    """
    divider = _TGF_DIVIDER.search(file.text, 0, MEGABYTE)
    if not divider:
        return False
    nodes = [content.split(maxsplit=3) for _, content in filled_lines(file.text[: divider.start()], ("#",))]
    ids, labelled = {words[0] for words in nodes}, [words for words in nodes if len(words) > 1]
    if len(ids) < len(nodes) or not labelled:
        return False
    after = islice(filled_lines(file.text[divider.end() : divider.end() + MEGABYTE], ("#",)), 50)
    edges = [content.split(maxsplit=2)[:2] for _, content in after]
    are_edges_too = any(words[1] in ids and words[1] != words[0] for words in labelled) or all(
        len(words) > 2 and is_number(words[2]) for words in labelled
    )
    fits = bool(edges) and all(len(ends) == 2 and ids.issuperset(ends) for ends in edges)
    return fits and (file.extension == "tgf" or not are_edges_too)


def _is_newick(file: Source) -> bool:
    """Unlike pasted tuples, it ends in a semicolon and has branch lengths, or else bare names and no numbers."""
    if not file.head.lstrip().startswith(("(", "[&")) or not file.text.rstrip().endswith(";"):
        return False
    tree = _NEWICK_ASIDE.sub("", file.head).partition(";")[0].strip()
    if not tree.startswith("(") or "{" in tree or '"' in tree:
        return False
    if _NEWICK_LAST_LENGTH.search(tree) or file.extension in ("nwk", "newick", "tre", "tree"):
        return True
    leaves = _NEWICK_LEAF.findall(tree)
    return len(leaves) > 2 and not any(map(is_number, leaves))


def _is_conll(file: Source) -> bool:
    """One word per line in ten columns: its number first, its part of speech fourth and its head seventh."""
    words = [content.split("\t") for content in file.first_lines[:5]]
    if not words or any(len(cells) != 10 for cells in words) or words[0][0].partition("-")[0] != "1":
        return False
    return all(
        (cells[6].isdigit() or cells[6] == "_") and (cells[3] in _PARTS_OF_SPEECH.split() or cells[8] == "_")
        for cells in words
    )


def _is_xml(file: Source) -> bool:
    """An edge list may start with a name in angle brackets, but it does not end with the closing tag."""
    if file.head.lstrip().lower().startswith(("<?xml", "<!--", "<!doctype")):
        return True
    root = root_tag(file.head)
    return (
        bool(root) and file.text.rstrip().endswith(f"</{root}>") and root != "s"
    )  # <s> and </s> are also words of a language model.


def _xml_of(*roots: str) -> Evidence:
    return lambda file: (root_tag(file.head) or "").lower() in roots and _is_xml(file)


_BZIP2 = tuple(b"BZh%d1AY&SY" % level for level in range(1, 10))
_PICKLE = tuple(bytes([0x80, protocol]) for protocol in range(2, 6))
_R_DATA = (b"X\n\0\0\0\2", b"X\n\0\0\0\3", b"RDX2\nX\n", b"RDX3\nX\n")
_IMAGES = (b"\x89PNG\r\n", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*")
_FROM_NUMPY = "Pass the loaded array to branchocracy.solve, or save it with numpy.savetxt or scipy.io.mmwrite."

REFUSED = (
    refused("npy", "a NumPy array (.npy)", _FROM_NUMPY, magic=(b"\x93NUMPY",)),
    refused("npz", "a NumPy or SciPy archive (.npz)", _FROM_NUMPY, binary=_is_npz),
    refused("pickle", "a Python pickle", "Load it in Python and pass the graph to branchocracy.solve.", magic=_PICKLE),
    refused(
        "mat", "a MATLAB file (.mat)", "Save the matrix with writematrix.", magic=(b"MATLAB 5.0 MAT", b"MATLAB 7.3 MAT")
    ),
    refused("rds", "saved R data (.rds or .RData)", "Save the edges or the matrix with write.csv.", magic=_R_DATA),
    refused("parquet", "a Parquet file", _AS_CSV, magic=(b"PAR1\x15",)),
    refused("arrow", "an Arrow or Feather file", _AS_CSV, magic=(b"ARROW1\0\0",)),
    refused("hdf5", "an HDF5 file", _AS_CSV, magic=(b"\x89HDF\r\n",)),
    refused("sqlite", "an SQLite database", _AS_CSV, magic=(b"SQLite format 3\0",)),
    refused("bz2", "a bzip2 file", _UNPACK, magic=_BZIP2),
    refused("xz", "an xz file", _UNPACK, magic=(b"\xfd7zXZ\0",)),
    refused("zstd", "a Zstandard file", _UNPACK, magic=(b"\x28\xb5\x2f\xfd",)),
    refused("7z", "a 7z archive", _UNPACK, magic=(b"7z\xbc\xaf\x27\x1c",)),
    refused("rar", "a RAR archive", _UNPACK, magic=(b"Rar!\x1a\x07",)),
    refused("tar", "a tar archive", _UNPACK, binary=lambda data: data.startswith((b"ustar\0", b"ustar  \0"), 257)),
    refused("pdf", "a PDF document", _AS_EDGES, magic=(b"%PDF-1.", b"%PDF-2.")),
    refused("image", "an image", _AS_EDGES, magic=_IMAGES, binary=lambda data: data.startswith(b"WEBPVP8", 8)),
    refused("svg", "an SVG drawing", "Open the file that it was drawn from, such as DOT.", mark=_xml_of("svg")),
    refused(
        "html",
        "a web page (HTML)",
        "If it shows a file, download the raw file. If it shows a table, copy the table and paste it.",
        mark=_xml_of("html", "head", "body", "table", "div"),
    ),
    refused("xgmml", "XGMML", _AS_GRAPHML, mark=lambda file: _xml_of("graph")(file) and "xgmml" in file.head.lower()),
    refused("xml", "XML other than GraphML or GEXF", _AS_GRAPHML, mark=_is_xml),
    refused("mermaid", "a Mermaid diagram", f"{_AS_EDGES} So “a -->|6| b” becomes “a b 6”.", mark=_is_mermaid),
    refused(
        "tgf", "Trivial Graph Format (TGF)", "Keep only the edges, below the “#”, or export GraphML.", mark=_is_tgf
    ),
    refused("newick", "a Newick tree", "Open the distance matrix that it was built from.", mark=_is_newick),
    refused(
        "nexus",
        "a NEXUS file",
        "Save its distances as PHYLIP or CSV.",
        mark=starts_with(r"\s*+#NEXUS\s*?(?:\n|\[|begin)"),
    ),
    refused("conllu", "a CoNLL-U treebank", "List one sentence's arcs as head, dependent and score.", mark=_is_conll),
    refused(
        "fasta",
        "a FASTA file of sequences",
        "Work out their distances, with snp-dists for one, and open those.",
        mark=starts_with(r"\s*+>\S[^\n]*+\n[-A-Z*]{4,}+\n"),
    ),
    refused("mega", "a MEGA file", "Export its distances as CSV or Excel.", mark=starts_with(r"\s*+#mega\s")),
    refused(
        "stp",
        "a SteinLib file",
        f"Keep only its “E” lines, without the E. {_AS_EDGES}",
        mark=starts_with(r"\s*+33D32945"),
    ),
    refused(
        "sparse",
        "a sparse matrix as SciPy or MATLAB prints it",
        "Save it with scipy.io.mmwrite, or list row, column and value on each line.",
        mark=starts_with(r"\s*+(?:<\w[^\n]*sparse|(?:\w+ =\s++)?\([0-9]+, ?[0-9]+\)[ \t]++-?[0-9.]+\s)"),
    ),
    refused("gdf", "a GDF file", _AS_GRAPHML, mark=starts_with(r"\s*+nodedef>")),
    refused("dl", "a UCINET DL file", "Export it in Pajek's format.", mark=starts_with(r"\s*+dl[\s,]++n[rc]?\s*+=")),
    refused("tulip", "a Tulip file", _AS_GRAPHML, mark=starts_with(r'\s*+\(tlp "')),
    refused("leda", "a LEDA graph", _AS_GRAPHML, mark=starts_with(r"(?:\s++|#[^\n]*+)*+LEDA\.GRAPH\s")),
    refused(
        "points",
        "a list of nodes with coordinates, such as TNTP's *_node.tntp",
        "It has no edges: open the file that has them, or compute a matrix of distances.",
        mark=starts_with(r"\s*+node[ \t,;]++x[ \t,;]++y[ \t;]*+\n"),
    ),
)
