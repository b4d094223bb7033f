"""DIMACS: a `p` line with the sizes, then an `a` line for each arc or an `e` line for each undirected edge."""

import re

from ...errors import InputError, quoted
from ..builders.attributed import AttributedGraphBuilder
from ..cells.counting import check_count
from ..cells.decoding import content_lines
from ..cells.numerals import whole_number
from ..format import Format, hinted_by, starts_with
from ..input_file import InputFile
from ..messages import counted
from ..reading import Reading

# What follows an arc's two ends, by the kind of problem.
_FIELDS = {"min": ("low", "capacity", "cost"), "max": ("capacity",)}
_EDGE_LINE = re.compile(r"\n[ \t]*+[aeAE][ \t]")


def read_dimacs(file: InputFile) -> Reading:
    text = file.text
    builder = AttributedGraphBuilder(file)
    lines = ((line, content.split(maxsplit=8)) for line, content in content_lines(text, ("c", "C", "#", "%")))
    header_line, header = next(lines, (1, []))
    if len(header) != 4 or header[0].lower() != "p":
        raise InputError("Expected the problem line, such as: p sp 4 5.", header_line)
    node_count = whole_number(header[2], "the number of nodes", header_line)
    edge_count = whole_number(header[3], "the number of edges", header_line)
    file.limits.check("edges", edge_count, header_line)
    check_count(file.limits, "edges", _EDGE_LINE, text)
    builder.add_numbered_nodes(node_count, header_line, file_size=len(text))
    fields = _FIELDS.get(header[1].lower(), ("weight",))
    node_lines = 0
    for line, (letter, *words) in lines:
        if letter.lower() == "n":
            node_lines += 1
            file.limits.check("nodes", node_lines, line, at_least=True)
        elif letter.lower() in ("a", "e") and len(words) in (2, 2 + len(fields)):
            ends = builder.numbered_node(words[0], line), builder.numbered_node(words[1], line)
            attributes = dict(zip(fields, words[2:], strict=False))
            builder.add_attributed_edge(*ends, line, attributes, undirected=letter.lower() == "e")
        else:
            found = quoted(" ".join([letter, *words]))
            raise InputError(f"Expected “a source target {' '.join(fields)}”, but found {found}.", line)
    if node_lines:
        builder.notes.note("The “n” lines, which describe nodes, were not used.")
    # Some programs count an undirected edge once in each direction.
    if edge_count not in (len(builder.sources), len(builder.sources) + len(builder.undirected)):
        promise = f"Line {header_line} says that the file has {counted(edge_count, 'edge')}"
        builder.notes.doubt(f"{promise}, but it has {len(builder.sources):,}.", header_line)
    if header[1].lower() == "sp" and any(builder.attributes):
        builder.weights_are = "costs"
    return builder.finish("dimacs", builder.column(builder.choose(guesses=fields[-1:])))


DIMACS = Format(
    "dimacs",
    "DIMACS",
    read_dimacs,
    aliases=("gr", "col"),
    signature=starts_with(r"(?:\s++|(?:c\b|[%#])[^\n]*+)*+p[ \t]++[a-z]\w*+[ \t]++[0-9]++[ \t]++[0-9]++\s*?(?:\n|$)"),
    heuristic=hinted_by(r"p (?:sp|edge|col|min|max) [0-9]++ [0-9]"),
)
