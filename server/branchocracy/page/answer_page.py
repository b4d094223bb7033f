"""The offline page that scripts get: the Tree view and the Answer tab, for any graph that `solve` takes."""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..answer import Answer, decimal_text
from ..document import Document, Edge, Node
from ..errors import InputError
from ..graph import Graph
from ..inputs.solver_input import Question
from ..weights import split_weight
from .labels import labels_of
from .offline import offline_page
from .sureness import sureness

# A graph that would make a larger file is left out. Every graph past the editor's limits would.
WIELDY_BYTES = 8_000_000
# JSON around an edge, and a node's share of the steps and the certificate, which name it several times.
_BYTES = {"edge": 40, "node": 250}
_MENTIONS_OF_A_NODE = 5


def answer_page(question: Question, answer: Answer, shared: bool, title: str | None, margins: bool | None) -> str:
    """`shared` says that the answer was found with the shared first phase."""
    graph, labels = question.graph, labels_of(question.graph.names)
    label_of = dict(zip(graph.names, labels, strict=True))
    problem = replace(question.problem, roots=tuple(label_of[root] for root in question.problem.roots))
    labelled = Question(replace(graph, names=list(labels)), problem)
    boot = sureness(graph, answer, margins)
    edges: Iterable[int] = range(len(graph.tails))
    if _whole_size(graph, labels) <= WIELDY_BYTES:
        # Steps and certificate name nodes throughout. Names never break a tie, so this is the same answer.
        renamed = any(type(name) is not str for name in graph.names)
        boot["answer"] = (Answer(labelled, shared_phase=shared) if renamed else answer).to_json()
    else:
        edges = _excerpt(boot, answer, label_of)
        boot["excerpt"] = {"nodes": len(graph.names), "edges": len(graph.tails)}
        if answer.reason:
            shown = {*problem.roots, *boot["answer"]["witness"]}
            labels = [label for label in labels if label in shown]

    given = _given_document(question)
    placed = {node.id: node for node in given.nodes}
    nodes = [placed.get(label) or Node(label) for label in labels]
    title = given.title if title is None else str(title)
    document = replace(given, nodes=nodes, edges=_edges(labelled, edges), problem=problem, title=title)
    view = {"tree": True, "tab": "answer", "shared": shared}
    return offline_page(boot | {"document": document.to_json(), "view": view, "rescale": True})


def _whole_size(graph: Graph, labels: list[str]) -> float:
    """Roughly, in bytes."""
    name = sum(len(label) if label.isascii() else len(ascii(label)) for label in labels) / (len(labels) or 1)
    weight = max(len(graph.text(pick(graph.weights, default=0))) for pick in (min, max)) + graph.places // 2
    per_edge, per_node = _BYTES["edge"] + 2 * name + weight, _BYTES["node"] + _MENTIONS_OF_A_NODE * name
    return len(graph.tails) * per_edge + len(labels) * per_node


def _excerpt(boot: dict[str, Any], answer: Answer, label_of: dict[Hashable, str]) -> list[int]:
    """The edges that stay: the answer's, and those that its margins name. `boot` is made to count in these."""
    rivals = {edge for margin in boot.get("margins", ()) for edge in margin["added"]}
    edges = [*answer.edges, *sorted(rivals)]
    position = {edge: index for index, edge in enumerate(edges)}
    for margin in boot.get("margins", ()):
        margin["edge"] = position[margin["edge"]]
        margin |= {change: [position[edge] for edge in margin[change]] for change in ("added", "removed")}
    boot["answer"] = {
        "status": answer.status,
        "total": decimal_text(answer.total),
        "proved": answer.proved,
        "reason": answer.reason,
        "edges": list(range(len(answer.edges))),
        **{field: [label_of[name] for name in getattr(answer, field)] for field in ("roots", "unreached", "witness")},
        "steps": [],
        "certificate": None,
    }
    return edges


def _edges(question: Question, positions: Iterable[int]) -> list[Edge]:
    """With the weights as they were given, since the page applies the shift itself."""
    graph = question.graph
    units, places = split_weight(question.problem.shift)
    shift = units * 10 ** (graph.places - places)
    states = dict.fromkeys(graph.banned, "banned") | dict.fromkeys(graph.required, "required")
    return [
        Edge(
            str(graph.names[graph.tails[edge]]),
            str(graph.names[graph.heads[edge]]),
            graph.text(graph.weights[edge] - shift),
            states.get(edge),
        )
        for edge in positions
    ]


def _given_document(question: Question) -> Document:
    """For its title, note and positions. An empty one if the graph came in another form."""
    if isinstance(question.document, Document):
        return question.document
    with suppress(InputError):
        return Document.from_json(question.document)
    return Document()
