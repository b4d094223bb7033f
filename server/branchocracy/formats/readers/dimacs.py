"""DIMACS: a `p` line with the sizes, then an `a` line for each arc or an `e` line for each undirected edge."""

from ...errors import InputError, quoted
from ..cells.decoding import filled_lines
from ..cells.numerals import whole_number
from ..drafts.attributed import AttributedDraft
from ..format import Format, hinted_by, starts_with
from ..reading import Reading
from ..source import Source
from ..wording import counted

# What follows an arc's two ends, by the kind of problem.
_FIELDS = {"min": ("low", "capacity", "cost"), "max": ("capacity",)}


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
    draft.add_numbered_nodes(node_count, header_line, file_size=len(text))
    fields = _FIELDS.get(header[1].lower(), ("weight",))
    has_node_lines = False
    for line, (letter, *words) in lines:
        if letter.lower() == "n":
            has_node_lines = True
        elif letter.lower() in ("a", "e") and len(words) in (2, 2 + len(fields)):
            ends = draft.numbered_node(words[0], line), draft.numbered_node(words[1], line)
            attributes = dict(zip(fields, words[2:], strict=False))
            draft.add_attributed_edge(*ends, line, attributes, undirected=letter.lower() == "e")
        else:
            found = quoted(" ".join([letter, *words]))
            raise InputError(f"Expected “a source target {' '.join(fields)}”, but found {found}.", line)
    if has_node_lines:
        draft.notes.note("The “n” lines, which describe nodes, were not used.")
    if edge_count != len(draft.attributes):
        draft.notes.note(
            f"Line {header_line} promises {counted(edge_count, 'edge')}, but the file has {len(draft.attributes):,}."
        )
    return draft.finish("dimacs", draft.column(draft.choose()))


DIMACS = Format(
    "dimacs",
    "DIMACS",
    read_dimacs,
    aliases=("gr", "col"),
    mark=starts_with(r"(?:\s++|(?:c\b|[%#])[^\n]*+)*+p[ \t]++[a-z]\w*+[ \t]++[0-9]++[ \t]++[0-9]++\s*?(?:\n|$)"),
    signs=hinted_by(r"p (?:sp|edge|col|min|max) [0-9]++ [0-9]"),
)
