"""DIMACS: a `p` line with the sizes, then an `a` line for each arc or an `e` line for each undirected edge."""

import re

from ...errors import InputError, quoted
from ..builders.attributed import AttributedDraft
from ..cells.counting import check_count
from ..cells.decoding import filled_lines
from ..cells.numerals import whole_number
from ..format import Format, hinted_by, starts_with
from ..input_file import Source
from ..messages import counted
from ..reading import Reading

# What follows an arc's two ends, by the kind of problem.
_FIELDS = {"min": ("low", "capacity", "cost"), "max": ("capacity",)}
_EDGE_LINE = re.compile(r"\n[ \t]*+[aeAE][ \t]")


def read_dimacs(file: Source) -> Reading:
    text = file.text
    draft = AttributedDraft(file)
    lines = ((line, content.split(maxsplit=8)) for line, content in filled_lines(text, ("c", "C", "#", "%")))
    header_line, header = next(lines, (1, []))
    if len(header) != 4 or header[0].lower() != "p":
        raise InputError("Expected the problem line, such as: p sp 4 5.", header_line)
    node_count = whole_number(header[2], "the number of nodes", header_line)
    edge_count = whole_number(header[3], "the number of edges", header_line)
    file.limits.check("edges", edge_count, header_line)
    check_count(file.limits, "edges", _EDGE_LINE, text)
    draft.add_numbered_nodes(node_count, header_line, file_size=len(text))
    fields = _FIELDS.get(header[1].lower(), ("weight",))
    node_lines = 0
    for line, (letter, *words) in lines:
        if letter.lower() == "n":
            node_lines += 1
            file.limits.check("nodes", node_lines, line, at_least=True)
        elif letter.lower() in ("a", "e") and len(words) in (2, 2 + len(fields)):
            ends = draft.numbered_node(words[0], line), draft.numbered_node(words[1], line)
            attributes = dict(zip(fields, words[2:], strict=False))
            draft.add_attributed_edge(*ends, line, attributes, undirected=letter.lower() == "e")
        else:
            found = quoted(" ".join([letter, *words]))
            raise InputError(f"Expected “a source target {' '.join(fields)}”, but found {found}.", line)
    if node_lines:
        draft.notes.note("The “n” lines, which describe nodes, were not used.")
    # Some programs count an undirected edge once in each direction.
    if edge_count not in (len(draft.sources), len(draft.sources) + len(draft.undirected)):
        promise = f"Line {header_line} promises {counted(edge_count, 'edge')}"
        draft.notes.doubt(f"{promise}, but the file has {len(draft.sources):,}.", header_line)
    if header[1].lower() == "sp" and any(draft.attributes):
        draft.weights_are = "costs"
    return draft.finish("dimacs", draft.column(draft.choose(guesses=fields[-1:])))


DIMACS = Format(
    "dimacs",
    "DIMACS",
    read_dimacs,
    aliases=("gr", "col"),
    mark=starts_with(r"(?:\s++|(?:c\b|[%#])[^\n]*+)*+p[ \t]++[a-z]\w*+[ \t]++[0-9]++[ \t]++[0-9]++\s*?(?:\n|$)"),
    signs=hinted_by(r"p (?:sp|edge|col|min|max) [0-9]++ [0-9]"),
)
