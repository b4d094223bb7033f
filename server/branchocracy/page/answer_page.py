"""The offline page of `Answer.to_html`: the Tree view and the Answer tab, for any graph that `solve` accepts."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import count, islice
from typing import Any, Protocol

from ..appearance import Appearance
from ..document import Document, Edge, Node
from ..errors import InputError, quoted
from ..formats.notes import cause_of
from ..graph import Graph, Number
from ..graph.array_like import plain_scalar
from ..inputs.solver_input import SolverInput
from ..solver.margins import opposite_edges
from ..weights import decimal_text, split_weight
from .offline import offline_page

# If the whole graph would make the file larger than this, only an excerpt is included. That covers every graph beyond
# the editor's limits.
MAX_FULL_PAGE_BYTES = 8_000_000
# Estimated bytes of JSON per edge, and per node. The steps and the certificate name each node several times.
_BYTES = {"edge": 40, "node": 250}
_MENTIONS_OF_A_NODE = 5

# In edge visits; each is about two seconds of work. A visit is slower in a large graph than in a small one.
MAX_MARGIN_WORK = 2_000_000
MAX_TIE_WORK = 500_000

MAX_COLUMNS_SHOWN = 12
# How Python, Decimal and pandas print a missing value.
_MISSING = {"nan", "NaN", "<NA>", "NaT"}


class _Serializable(Protocol):
    def to_json(self) -> dict[str, Any]: ...


class PageAnswer(_Serializable, Protocol):
    """What the page reads from an answer. `Answer` uses this module, so this module must not import it."""

    status: str
    total: Number | None
    edges: list[int]
    reason: str | None
    witness: list[Hashable]

    @property
    def roots(self) -> list[Hashable]: ...
    @property
    def unreached(self) -> list[Hashable]: ...
    @property
    def proved(self) -> bool: ...
    def margins(self, *, pairs: bool) -> Sequence[_Serializable]: ...
    def tie(self, *, pairs: bool) -> tuple[list[int], list[int]] | None: ...


def answer_page(
    solver_input: SolverInput,
    answer: PageAnswer,
    solve_again: Callable[[SolverInput], PageAnswer],
    shared: bool,
    title: str | None,
    margins: bool | None,
    color_by: str | None,
) -> str:
    """The HTML for `answer`. `shared` is true if the answer was found with the shared first phase.

    `solve_again` solves with the same settings. It is called if node names have to be converted to strings.
    """
    graph, labels = solver_input.graph, labels_of(solver_input.graph.names)
    label_of = dict(zip(graph.names, labels, strict=True))
    given = _given_document(solver_input)
    appearance = given.appearance if color_by is None else _colored(given.appearance, solver_input, label_of, color_by)
    problem = replace(solver_input.problem, roots=tuple(label_of[root] for root in solver_input.problem.roots))
    labelled = SolverInput(replace(graph, names=list(labels)), problem)
    boot = margin_data(graph, answer, margins)
    edges: Sequence[int] = range(len(graph.tails))
    if _full_page_size(graph, labels) <= MAX_FULL_PAGE_BYTES:
        # Steps and certificate contain node names, so solve again with the labels. Names never break a tie, so the
        # answer is the same.
        renamed = any(type(name) is not str for name in graph.names)
        boot["answer"] = (solve_again(labelled) if renamed else answer).to_json()
    else:
        edges = _excerpt(boot, answer, label_of)
        boot["excerpt"] = {"nodes": len(graph.names), "edges": len(graph.tails)}
        if answer.reason:
            shown = {*problem.roots, *boot["answer"]["witness"]}
            labels = [label for label in labels if label in shown]

    placed = {node.id: node for node in given.nodes}
    nodes = [placed.get(label) or Node(label) for label in labels]
    title = given.title if title is None else str(title)
    document = replace(given, nodes=nodes, edges=_edges(labelled, edges), problem=problem, title=title)
    document.appearance = appearance.for_edges(edges).for_sharing()
    if solver_input.doubts:
        boot["doubts"] = {"file": "a file", "messages": [cause_of(doubt) for doubt in solver_input.doubts]}
    view = {"tree": True, "tab": "answer", "shared": shared}
    return offline_page(boot | {"document": document.to_json(), "view": view, "rescale": True})


def _colored(
    appearance: Appearance, solver_input: SolverInput, label_of: dict[Hashable, str], column: object
) -> Appearance:
    """The appearance with its nodes coloured by `column`. The attributes of a graph's nodes become their data."""
    if not isinstance(column, str):
        raise InputError(f"color_by must be the name of a node attribute, as a string, not {quoted(column)}.")
    data: Mapping[str, Mapping[Any, Any]] = appearance.data
    if column and solver_input.node_data:
        data = {label_of[node]: row for node, row in solver_input.node_data.items() if node in label_of}
    cells = (
        (label, _cell_text(value)) for label, row in data.items() for key, value in row.items() if str(key) == column
    )
    in_use = {label: {column: text} for label, text in cells if text is not None}
    if column and not in_use:
        known = dict.fromkeys(
            key for row in data.values() for key, value in row.items() if _cell_text(value) is not None
        )
        choices = ", ".join(map(quoted, islice(known, MAX_COLUMNS_SHOWN)))
        advice = f"Choose one of {choices}." if known else "The nodes of this graph have no attributes."
        raise InputError(f"color_by is {quoted(column)}, but no node has a value for it. {advice}")
    return replace(appearance, data=in_use, color_by=column, cluster_weight="")


def _cell_text(value: object) -> str | None:
    """An attribute as node data. Missing values and nested attributes give None."""
    value = plain_scalar(value)
    if value is None or isinstance(value, Mapping) or (not isinstance(value, str) and str(value) in _MISSING):
        return None
    return str(value).lower() if type(value).__name__ in ("bool", "bool_") else str(value)


def _full_page_size(graph: Graph, labels: list[str]) -> float:
    """The estimated size in bytes of a page with the whole graph."""
    name = sum(len(label) if label.isascii() else len(ascii(label)) for label in labels) / (len(labels) or 1)
    weight = max(len(graph.text(pick(graph.weights, default=0))) for pick in (min, max)) + graph.places // 2
    per_edge, per_node = _BYTES["edge"] + 2 * name + weight, _BYTES["node"] + _MENTIONS_OF_A_NODE * name
    return len(graph.tails) * per_edge + len(labels) * per_node


def _excerpt(boot: dict[str, Any], answer: PageAnswer, label_of: dict[Hashable, str]) -> list[int]:
    """The edges to include: the answer's, and those that its margins mention.

    Renumbers the edges in `boot` to match.
    """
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


def _edges(solver_input: SolverInput, positions: Iterable[int]) -> list[Edge]:
    """The edges with their original weights, because the page applies the shift itself."""
    graph = solver_input.graph
    units, places = split_weight(solver_input.problem.shift)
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


def _given_document(solver_input: SolverInput) -> Document:
    """The caller's document, for its title, note, positions and appearance. Empty if the graph came in another form."""
    if isinstance(solver_input.document, Document):
        return solver_input.document
    with suppress(InputError):
        return Document.from_json(solver_input.document)
    return Document()


def labels_of(names: Sequence[Hashable]) -> list[str]:
    """A different text for each node. Strings stay as they are; beside "1", the number 1 becomes "1 (int)"."""
    labels = list(map(str, names))
    uses = Counter(labels)
    taken = set(labels)
    for node, name in enumerate(names):
        if uses[labels[node]] > 1 and type(name) is not str:
            text, kind = labels[node], type(name).__name__
            tries = (f"{text} ({kind}{f' {number}' if number > 1 else ''})" for number in count(1))
            labels[node] = next(label for label in tries if label not in taken)
            taken.add(labels[node])
    return labels


def margin_data(
    graph: Graph, answer: PageAnswer, margins: bool | None = None, max_work: int = MAX_MARGIN_WORK
) -> dict[str, Any]:
    """The `tied` and `margins` fields of the page's boot data, since an offline page cannot request them.

    By default each is included if it is quick to compute. `margins=True` includes both, and `margins=False` neither.
    """
    visits = len(graph.tails) + len(graph.names)
    if answer.reason or margins is False or (not margins and visits > MAX_TIE_WORK):
        return {}
    pairs = _is_symmetric(graph)
    found: dict[str, Any] = {"tied": answer.tie(pairs=pairs) is not None}
    if margins or len(answer.edges) * visits <= min(max_work, MAX_MARGIN_WORK):
        found["margins"] = [margin.to_json() for margin in answer.margins(pairs=pairs)]
    return found


def _is_symmetric(graph: Graph) -> bool:
    try:
        return bool(opposite_edges(graph))
    except InputError:
        return False
