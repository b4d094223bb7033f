"""Whether the ends of edges are the nodes' names or their positions in the list of nodes."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from ....errors import InputError, quoted
from ...notes import Notes
from .dialects import Fields, Graph

# An end is an int if the file has an unquoted integer. Only such an end can be a position.
End = str | int


def name_of(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, int | float | Decimal):
        return str(value)
    if isinstance(value, list | tuple):
        # NetworkX saves a tuple, such as a grid's (0, 1), as a list.
        return f"({', '.join(map(name_of, value))})"
    raise InputError("A node id is missing." if value is None else f"{quoted(value)} cannot be a node id.")


def end_of(value: Any) -> End:
    if type(value) is str or type(value) is int:
        return value
    if not isinstance(value, dict):
        return name_of(value)
    # A D3 simulation replaces each end by the node itself.
    if "id" not in value and type(index := value.get("index")) is int:
        return index
    return name_of(value.get("id", value.get("name")))


def id_of(node: Fields) -> Any:
    return node.get("id", node.get("key"))


def positions_of_ends(graph: Graph, nodes: list[Fields], ends: Sequence[End], notes: Notes) -> dict[End, int]:
    """Where in the list of nodes each end is, if it is there. `ends` has each edge's source and then its target."""
    distinct = dict.fromkeys(ends)
    has_ids = any(id_of(node) is not None for node in nodes)
    named, names = _by_name(nodes, distinct)
    places = {str(position): position for position in range(len(nodes))}
    placed = {end: places[str(end)] for end in distinct if str(end) in places}
    are_numbers = all(type(end) is int for end in distinct)
    names_fit, positions_fit = len(named) == len(distinct), len(placed) == len(distinct)
    if notes.options.get("ends") == "positions" and not positions_fit:
        stray = next(end for end in distinct if end not in placed)
        raise InputError(
            f"The source or target {quoted(stray)} is not a position in the list of {len(nodes):,} nodes. Positions "
            "count from 0."
        )
    if not positions_fit or (named == placed and "ends" not in notes.options):
        return named if named or has_ids else placed
    if not are_numbers and (has_ids or names_fit) and "ends" not in notes.options:
        return named
    # Without ids, numbers are D3's positions unless the names are numbers too.
    names_are_likelier = names_fit and (has_ids or all(type(name) is int for name in names))
    taken = notes.choose("ends", "names" if names_are_likelier else "positions")
    how = "names" if taken == "names" else "positions in the list of nodes, counting from 0"
    if names_fit and named != placed and not (has_ids and _is_recent_networkx(graph, ends[::2], named)):
        other = "positions" if taken == "names" else "names"
        notes.doubt(f"Sources and targets were read as {how}, but they could also be {other}.", None, "ends", other)
    elif taken == "positions":
        notes.note(f"Sources and targets were read as {how}.")
    return named if taken == "names" else placed


def _by_name(nodes: list[Fields], ends: dict[End, None]) -> tuple[dict[End, int], list[Any]]:
    """Match ends by id, or else by name or label. Also returns the list of values that matched the most ends."""
    best: dict[End, int] = {}
    best_values: list[Any] = []
    by_id: dict[End, int] = {}
    for values in ([*map(id_of, nodes)], *([node.get(key) for node in nodes] for key in ("name", "label"))):
        given = [(name_of(value), at) for at, value in enumerate(values) if _is_name(value)]
        positions = dict(given)
        if len(positions) < len(given):
            continue
        found = by_id | {end: positions[str(end)] for end in ends if str(end) in positions}
        if not best_values:
            by_id = found
        if len(found) > len(best) or not best_values:
            best, best_values = found, values
        if len(best) == len(ends):
            break
    return best, best_values


def _is_name(value: Any) -> bool:
    parts = value if isinstance(value, list | tuple) else None
    return all(map(_is_name, parts)) if parts is not None else isinstance(value, str | int | float | Decimal)


def _is_recent_networkx(graph: Graph, sources: Sequence[End], named: dict[End, int]) -> bool:
    """NetworkX 1 wrote positions, under "links". Every version writes the edges in the order of their sources."""

    def is_sorted(positions: list[Any]) -> bool:
        return positions == sorted(positions)

    only_names_are_in_order = is_sorted([named[end] for end in sources]) and not is_sorted([*map(int, sources)])
    return graph.is_from_networkx and (graph.edge_key == "edges" or only_names_are_in_order)
