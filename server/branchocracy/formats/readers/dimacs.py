"""DIMACS: a `p` line with the sizes, then an `a` line for each arc or an `e` line for each undirected edge."""

from ...errors import InputError, quoted
from ..cells.decoding import filled_lines
from ..cells.numerals import whole_number
from ..drafts.attributed import AttributedDraft
from ..drafts.draft import check_limit
from ..reading import Options, Reading
from ..wording import counted

# What follows an arc's two ends, by the kind of problem.
_FIELDS = {"min": ("low", "capacity", "cost"), "max": ("capacity",)}


def read_dimacs(text: str, options: Options) -> Reading:
    draft = AttributedDraft(options.limits)
    lines = ((line, content.split(maxsplit=8)) for line, content in filled_lines(text, ("c", "C", "#", "%")))
    header_line, header = next(lines, (1, []))
    if len(header) != 4 or header[0].lower() != "p":
        raise InputError("Expected the problem line, such as: p sp 4 5.", header_line)
    node_count = whole_number(header[2], "the number of nodes", header_line)
    edge_count = whole_number(header[3], "the number of edges", header_line)
    check_limit(options.limits, "edges", edge_count, header_line)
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
        draft.notices.append("The “n” lines, which describe nodes, were not used.")
    if edge_count != len(draft.attributes):
        draft.notices.append(
            f"Line {header_line} promises {counted(edge_count, 'edge')}, but the file has {len(draft.attributes):,}."
        )
    return draft.finish_with("dimacs", draft.choose(options.weight))
