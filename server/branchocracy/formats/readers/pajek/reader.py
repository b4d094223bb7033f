"""One network of a Pajek file, with all of its relations or one of them."""

import re
from itertools import islice

from ....errors import InputError
from ...builders.builder import GraphBuilder
from ...cells.decoding import without_entities
from ...cells.numerals import is_number, is_whole_number, whole_number
from ...format import Format, hinted_by, starts_with
from ...input_file import InputFile
from ...messages import counted, listed
from ...notes import Notes
from ...reading import Reading
from .edges import PajekEdge, edges_in, relation_of
from .sections import Section, find_networks

_WORD = re.compile(r'"([^"]*+)"|(\S++)')


def read_pajek(file: InputFile) -> Reading:
    builder = GraphBuilder(file)
    networks, has_other_data = find_networks(file.text, file.limits)
    titles, lines = [network.title for network in networks], [network.line for network in networks]
    # `pick` chooses among the networks if there are several, and else among the relations.
    position = builder.notes.pick("network", titles, lines) if len(networks) > 1 else 0
    if not networks or not (vertices := networks[position].vertices):
        raise InputError("Expected a network with a *Vertices line.", lines[position] if lines else None)
    builder.title, sections = titles[position], networks[position].edge_sections
    first_mode = _add_nodes(builder, vertices, len(file.text))
    edges = _of_picked_relations(_edges(builder, sections, first_mode), sections, builder.notes)
    for source, target, _, line, _, is_undirected in edges:
        builder.add_edge(source, target, line, undirected=is_undirected)
    if has_other_data:
        builder.notes.note("The other parts of the project, such as partitions and vectors, were not read.")
    if first_mode and edges and (matrix := next((section for section in sections if section.kind == "matrix"), None)):
        message = (
            f"The two-mode matrix (line {matrix.line}) was read as edges from rows to columns, but its edges may be "
            "undirected."
        )
        builder.notes.doubt(message, matrix.line, "direction", "both")
    return builder.finish("pajek", _weights(edges, builder.notes))


def _add_nodes(builder: GraphBuilder, vertices: Section, file_size: int) -> int:
    """Returns the number of nodes in the first of two modes, or else 0."""
    count, first_mode, *_ = [*vertices.arguments.split(maxsplit=2), "", ""]
    size = whole_number(count, "the number of vertices", vertices.line)
    builder.add_numbered_nodes(size, vertices.line, file_size=file_size)
    for described, (line, content) in enumerate(vertices.lines(), start=1):
        builder.limits.check("nodes", described, line, at_least=True)
        words = [match[2] or match[1] for match in islice(_WORD.finditer(content), 4)]
        name = builder.numbered_node(words[0], line)
        builder.label(name, without_entities(words[1]) if len(words) > 1 else None)
        if len(words) == 4 and is_number(words[2]):
            builder.place(name, words[2].replace(",", "."), words[3].replace(",", "."), line)
    # Programs with no layout to save put every node on one spot.
    if len(builder.positions) == size > 1 and len(set(builder.positions.values())) == 1:
        builder.positions.clear()
    return int(first_mode) if is_whole_number(first_mode) else 0


def _edges(builder: GraphBuilder, sections: list[Section], first_mode: int) -> list[PajekEdge]:
    edges: list[PajekEdge] = []
    count = 0
    for section in sections:
        for edge in edges_in(section, builder, first_mode):
            edges.append(edge)
            count += 2 if edge.is_undirected and edge.source != edge.target else 1
            if count > builder.limits.edges:
                builder.limits.check("edges", count, edge.line, at_least=True)
    return edges


def _of_picked_relations(edges: list[PajekEdge], sections: list[Section], notes: Notes) -> list[PajekEdge]:
    first_lines = {edge.relation: edge.line for edge in reversed(edges)}
    if len(first_lines) < 2:
        return edges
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
        return [edge for edge in edges if edge.relation == relations[picked]]
    return edges


def _weights(edges: list[PajekEdge], notes: Notes) -> list[str | None]:
    weights = [edge.weight for edge in edges]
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
    signature=starts_with(r"(?:\s++|[%#][^\n]*+)*+\*\s?(?:vertices|network|partition|vector)\b"),
    heuristic=hinted_by(r"\*vertices[ \t]++[0-9]", ("paj",)),
)
