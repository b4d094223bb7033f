"""An answer as lines for a person to read."""

import shlex
from collections.abc import Iterable, Iterator, Sequence
from itertools import repeat
from operator import itemgetter
from typing import Any

from ..answer import Answer
from ..document import Document
from ..weights import decimal_text
from .terminal import printable, width

MAX_ITEMS_LISTED = 12
# Without this limit, one long name would make every row very wide.
MAX_COLUMN_WIDTH = 40


def report(document: Document, answer: Answer, data: dict[str, Any], *, with_edges: bool) -> Iterator[str]:
    """`data` is the answer's JSON."""
    heading = f"{'Maximum' if answer.objective == 'max' else 'Minimum'} {answer.mode}"
    if answer.reason:
        yield f"{heading}: no solution"
        yield printable(answer.reason)
        if data["suggestion"]:
            yield f"Try {_as_flags(data['suggestion'])}"
        return
    count, proof = len(answer.edges), ", proved optimal" if data["proved"] else ""
    yield f"{heading}: total {data['total']} with {count:,} edge{'s' * (count != 1)}{proof}"
    yield from _summary_lines(document, answer, data)
    if answer.edges and with_edges:
        edges = list(map(document.edges.__getitem__, answer.edges))
        sources, targets, weights = (list(map(itemgetter(field), edges)) for field in range(3))
        if document.problem.shift != "0":
            weights = [decimal_text(weight) for _, _, weight in answer.triples]
        columns: list[Sequence[str]] = [_printable_names(sources), _printable_names(targets), weights]
        if "margins" in data:
            columns += zip(*(_margin(document, margin) for margin in data["margins"]), strict=True)
            yield from _table(("source", "target", "weight", "margin", "replaced by"), columns, "<<>><")
        else:
            yield from _table(("source", "target", "weight"), columns, "<<>")
    if "ranking" in data:
        ranks = zip(*_ranks(document, data["ranking"]), strict=True)
        yield from _table(("rank", "total", "change from the best"), ranks, ">><")


def _summary_lines(document: Document, answer: Answer, data: dict[str, Any]) -> Iterator[str]:
    if answer.roots:
        yield f"Root{'s' * (len(answer.roots) > 1)}: {_listing(answer.roots)}"
    if answer.unreached:
        yield f"Not reachable: {_listing(answer.unreached)}"
    problem = document.problem
    if problem.shift != "0":
        yield f"The shift {problem.shift} was added to every weight."
    if (cost := data.get("what_if", {}).get("cost")) is not None:
        yield f"Banned and required edges make the total worse by {cost}."
    if document.edges and not answer.edges and not problem.spans and problem.size is None:
        yield (
            "No edge improves the total, so the best branching is empty. To connect every node, use --mode "
            "arborescence."
        )


def _margin(document: Document, margin: dict[str, Any]) -> tuple[str, str]:
    amount = {None: "none", "0": "tied"}.get(margin["margin"], margin["margin"])
    return amount, _listing([_arrow(document, edge) for edge in margin["added"]])


def _arrow(document: Document, edge: int) -> str:
    return f"{document.edges[edge].source} -> {document.edges[edge].target}"


def _ranks(document: Document, ranking: list[dict[str, Any]]) -> list[tuple[str, ...]]:
    best = set(ranking[0]["edges"])
    rows: list[tuple[str, ...]] = []
    for rank, entry in enumerate(ranking, 1):
        edges = set(entry["edges"])
        changes = [
            f"{sign} {_arrow(document, edge)}"
            for sign, changed in (("+", edges - best), ("-", best - edges))
            for edge in sorted(changed)
        ]
        rows.append((str(rank), entry["total"], _listing(changes)))
    return rows


def _table(header: tuple[str, ...], columns: Iterable[Sequence[str]], alignments: str) -> Iterator[str]:
    padded = [_padded([name, *cells], side) for name, cells, side in zip(header, columns, alignments, strict=True)]
    yield ""
    yield from map(str.rstrip, map("  ".join, zip(*padded, strict=True)))


def _padded(cells: list[str], alignment: str) -> Iterator[str]:
    pad = str.ljust if alignment == "<" else str.rjust
    if "".join(cells).isascii():
        return map(pad, cells, repeat(min(max(map(len, cells)), MAX_COLUMN_WIDTH)))
    room = min(max(map(width, cells)), MAX_COLUMN_WIDTH)
    return (pad(cell, room - width(cell) + len(cell)) for cell in cells)


def _printable_names(names: Sequence[str]) -> Sequence[str]:
    joined = "".join(names)
    return names if joined.isascii() and joined.isprintable() else list(map(printable, names))


def _listing(items: Sequence[object]) -> str:
    more = f" and {len(items) - MAX_ITEMS_LISTED:,} more" if len(items) > MAX_ITEMS_LISTED else ""
    return ", ".join(map(printable, items[:MAX_ITEMS_LISTED])) + more


def _as_flags(suggestion: dict[str, Any]) -> str:
    flags = []
    for option, value in suggestion.items():
        if option == "roots":
            flags += [f"--root {printable(shlex.quote(root))}" for root in value]
        elif isinstance(value, bool):
            flags.append(f"--{'' if value else 'no-'}{option.replace('_', '-')}")
        else:
            flags.append(f"--{option} {value}")
    return " ".join(flags)
