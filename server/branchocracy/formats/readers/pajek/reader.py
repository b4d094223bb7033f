"""One network of a Pajek file, with all of its relations or one of them."""

import re
from itertools import islice

from ....errors import InputError
from ...builders.builder import Draft
from ...cells.decoding import without_entities
from ...cells.numerals import is_number, is_whole_number, whole_number
from ...format import Format, hinted_by, starts_with
from ...input_file import Source
from ...messages import counted, listed
from ...notes import Notes
from ...reading import Reading
from .edges import Link, links_in, relation_of
from .sections import Section, find_networks

_WORD = re.compile(r'"([^"]*+)"|(\S++)')


def read_pajek(file: Source) -> Reading:
    draft = Draft(file)
    networks, has_other_data = find_networks(file.text, file.limits)
    titles, lines = [network.title for network in networks], [network.line for network in networks]
    # `pick` chooses among the networks if there are several, and else among the relations.
    position = draft.notes.pick("network", titles, lines) if len(networks) > 1 else 0
    if not networks or not (vertices := networks[position].vertices):
        raise InputError("Expected a network with a *Vertices line.", lines[position] if lines else None)
    draft.title, sections = titles[position], networks[position].edge_sections
    first_mode = _add_nodes(draft, vertices, len(file.text))
    links = _of_picked_relations(_links(draft, sections, first_mode), sections, draft.notes)
    for source, target, _, line, _, is_undirected in links:
        draft.add_edge(source, target, line, undirected=is_undirected)
    if has_other_data:
        draft.notes.note("The project's partitions, vectors and the like were not read.")
    if first_mode and links and (matrix := next((section for section in sections if section.kind == "matrix"), None)):
        message = f"The two-mode matrix (line {matrix.line}) was read from rows to columns, but may have no direction."
        draft.notes.doubt(message, matrix.line, "direction", "both")
    return draft.finish("pajek", _weights(links, draft.notes))


def _add_nodes(draft: Draft, vertices: Section, file_size: int) -> int:
    """Returns the number of nodes in the first of two modes, or else 0."""
    count, first_mode, *_ = [*vertices.arguments.split(maxsplit=2), "", ""]
    size = whole_number(count, "the number of vertices", vertices.line)
    draft.add_numbered_nodes(size, vertices.line, file_size=file_size)
    for described, (line, content) in enumerate(vertices.lines(), start=1):
        draft.limits.check("nodes", described, line, at_least=True)
        words = [match[2] or match[1] for match in islice(_WORD.finditer(content), 4)]
        name = draft.numbered_node(words[0], line)
        draft.label(name, without_entities(words[1]) if len(words) > 1 else None)
        if len(words) == 4 and is_number(words[2]):
            draft.place(name, words[2].replace(",", "."), words[3].replace(",", "."), line)
    # Programs with no layout to save put every node on one spot.
    if len(draft.positions) == size > 1 and len(set(draft.positions.values())) == 1:
        draft.positions.clear()
    return int(first_mode) if is_whole_number(first_mode) else 0


def _links(draft: Draft, sections: list[Section], first_mode: int) -> list[Link]:
    links: list[Link] = []
    count = 0
    for section in sections:
        for link in links_in(section, draft, first_mode):
            links.append(link)
            count += 2 if link.is_undirected and link.source != link.target else 1
            if count > draft.limits.edges:
                draft.limits.check("edges", count, link.line, at_least=True)
    return links


def _of_picked_relations(links: list[Link], sections: list[Section], notes: Notes) -> list[Link]:
    first_lines = {link.relation: link.line for link in reversed(links)}
    if len(first_lines) < 2:
        return links
    relations = sorted(first_lines, key=lambda number: (len(number), number))
    given = {number: name for number, name in map(relation_of, sections) if name}
    names = [given.get(number) or (f"Relation {number}" if number else "No relation") for number in relations]
    message = f"The network's {counted(len(names), 'relation')} were read as one graph: {listed(names)}."
    line = sorted(first_lines.values())[1]
    if "pick" in notes.offers:
        notes.doubt(message, line)
    elif (picked := notes.pick_or_all("relation", names)) is None:
        notes.doubt(message, line, "pick", 1)
    else:
        return [link for link in links if link.relation == relations[picked]]
    return links


def _weights(links: list[Link], notes: Notes) -> list[str | None]:
    weights = [link.weight for link in links]
    if all(weights) or not any(weights) or "missing" in notes.options:
        return weights
    notes.offer("missing", "one")
    notes.note(f"Pajek's default weight, 1, was given to {counted(weights.count(None), 'edge')}.")
    return [weight or "1" for weight in weights]


PAJEK = Format(
    "pajek",
    "Pajek",
    read_pajek,
    aliases=("net", "paj"),
    mark=starts_with(r"(?:\s++|[%#][^\n]*+)*+\*\s?(?:vertices|network|partition|vector)\b"),
    signs=hinted_by(r"\*vertices[ \t]++[0-9]", ("paj",)),
)
