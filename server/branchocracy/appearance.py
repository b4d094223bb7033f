"""How a drawing looks: the optional fields of a document that no answer depends on."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from .errors import InputError, quoted
from .limits import Limits
from .weights import plain_weight

COLORS = ("red", "orange", "yellow", "green", "blue", "purple", "pink", "grey")
MAX_BEND = 10

_CSS_COLOR = re.compile(r"#[0-9a-f]{3,8}|(rgb|hsl)a?\(.*\)", re.IGNORECASE)
_SURROGATE = re.compile("[\ud800-\udfff]")


@dataclass
class Appearance:
    """The look of a `Document`.

    `bends` and `label_places` hold each edge's `bend` and `label_at`, by the edge's position. `colors` and `data` hold
    each node's `color` and `data`, by the node's id. Nodes are coloured by their value in the data column `color_by`,
    or by their cluster when the answer is cut at `cluster_weight`. An empty string means that neither is used.
    """

    bends: dict[int, float] = field(default_factory=dict)
    label_places: dict[int, float] = field(default_factory=dict)
    colors: dict[str, str] = field(default_factory=dict)
    data: dict[str, dict[str, str]] = field(default_factory=dict)
    color_by: str = ""
    cluster_weight: str = ""

    def for_edges(self, positions: Iterable[int]) -> "Appearance":
        """For a document that has only the edges at these positions, in this order."""
        moves = list(enumerate(positions)) if self.bends or self.label_places else []
        bends, places = (
            {new: values[old] for new, old in moves if old in values} for values in (self.bends, self.label_places)
        )
        return replace(self, bends=bends, label_places=places)

    def for_sharing(self) -> "Appearance":
        """With only the data column that is in use. Tables of node data are often private."""
        column = self.color_by
        return replace(self, data={node: {column: row[column]} for node, row in self.data.items() if column in row})

    def add_to_json(self, document: dict[str, Any]) -> None:
        nodes, edges = document["graph"]["nodes"], document["graph"]["edges"]
        for key, by_position in (("bend", self.bends), ("label_at", self.label_places)):
            for position, number in by_position.items():
                if position < len(edges):
                    edges[position][key] = number
        for key, by_id in (("color", self.colors), ("data", self.data)):
            for node in nodes if by_id else ():
                if node["id"] in by_id:
                    node[key] = by_id[node["id"]]
        document.update({key: text for key in ("color_by", "cluster_weight") if (text := getattr(self, key))})


def read_appearance(
    top: Mapping[str, Any], nodes: Iterable[tuple[str, object]], edges: list[dict[str, Any]], limits: Limits
) -> Appearance:
    """`nodes` has each listed node's id and its JSON."""
    appearance = Appearance()
    for position, (name, entry) in enumerate(nodes):
        if not isinstance(entry, dict):
            continue
        try:
            if (color := entry.get("color")) is not None and not is_css_color(color):
                appearance.colors[name] = _color(color)
            if (row := entry.get("data")) is not None and (row := _row(row)):
                appearance.data[name] = row
        except InputError as error:
            raise error.at(f"graph.nodes[{position}]") from None
    limits.check("data_length", data_length(appearance.data))
    for key, values, low, high in (
        ("bend", appearance.bends, -MAX_BEND, MAX_BEND),
        ("label_at", appearance.label_places, 0, 1),
    ):
        for position, edge in enumerate(edges):
            if key in edge and edge[key] is not None:
                values[position] = _number(edge[key], low, high, f"graph.edges[{position}]: {key}")
    if not isinstance(column := top.get("color_by") or "", str):
        raise InputError(f"color_by must be the name of a column of the nodes' data, not {quoted(column)}.")
    appearance.color_by = _text(column)
    try:
        if (weight := top.get("cluster_weight")) is not None:
            appearance.cluster_weight = plain_weight(weight, limits)
    except InputError as error:
        raise error.at("cluster_weight") from None
    return appearance


def is_css_color(color: object) -> bool:
    """Other programs put such colours on nodes. Release 1.1 ignored them, so they must not become an error."""
    return isinstance(color, str) and _CSS_COLOR.fullmatch(color) is not None


def data_length(data: Mapping[str, Mapping[str, str]]) -> int:
    """The characters in all nodes' data, where a column's name counts in every row that has it."""
    return sum(len(column) + len(value) for row in data.values() for column, value in row.items())


def _color(color: object) -> str:
    if not isinstance(color, str) or color not in COLORS:
        raise InputError(f"The color {quoted(color)} is unknown; use one of {', '.join(COLORS)}.")
    return color


def _row(row: object) -> dict[str, str]:
    """Numbers, true and false become text, and null is left out."""
    if not isinstance(row, dict):
        raise InputError('data must be an object of strings, such as {"ward": "A"}.')
    for column, value in row.items():
        if isinstance(value, dict | list):
            raise InputError(f"The value of {quoted(column)} in data must be a string.")
    return {_text(column): _text(value) for column, value in row.items() if value is not None}


def _text(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else _SURROGATE.sub("\ufffd", str(value))


def _number(value: object, low: int, high: int, name: str) -> float:
    is_number = isinstance(value, int | float | Decimal) and not isinstance(value, bool)
    number = float(Decimal(value)) if is_number else math.nan  # type: ignore[arg-type]
    if not low <= number <= high:
        raise InputError(f"{name} must be a number from {low} to {high}, not {quoted(value)}.")
    return number
