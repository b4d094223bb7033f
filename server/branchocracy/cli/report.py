"""An answer as lines for a person to read."""

import shlex
from collections.abc import Iterator, Sequence
from typing import Any

from ..answer import Answer, decimal_text
from ..document import Document
from .terminal import shown, width

ITEMS_LISTED = 12
# One long name must not push every row across the screen.
WIDEST_COLUMN = 40


def report(document: Document, answer: Answer, data: dict[str, Any], *, with_edges: bool) -> Iterator[str]:
    """`data` is the answer's JSON."""
    heading = f"{'Maximum' if answer.objective == 'max' else 'Minimum'} {answer.mode}"
    if answer.reason:
        yield f"{heading}: no solution"
        yield shown(answer.reason)
        if data["suggestion"]:
            yield f"Try {_as_flags(data['suggestion'])}"
        return
    count, proof = len(answer.edges), ", proved optimal" if data["proved"] else ""
    yield f"{heading}: total {data['total']} with {count:,} edge{'s' * (count != 1)}{proof}"
    yield from _remarks(document, answer, data)
    if answer.edges and with_edges:
        rows: list[tuple[str, ...]] = [
            (shown(source), shown(target), str(decimal_text(weight))) for source, target, weight in answer.triples
        ]
        if "margins" in data:
            rows = [(*row, *_margin(document, margin)) for row, margin in zip(rows, data["margins"], strict=True)]
            yield from _table(("source", "target", "weight", "margin", "then takes over"), rows, "<<>><")
        else:
            yield from _table(("source", "target", "weight"), rows, "<<>")
    if "ranking" in data:
        yield from _table(("rank", "total", "change from the best"), _ranks(document, data["ranking"]), ">><")


def _remarks(document: Document, answer: Answer, data: dict[str, Any]) -> Iterator[str]:
    if answer.roots:
        yield f"Root{'s' * (len(answer.roots) > 1)}: {_listing(answer.roots)}"
    if answer.unreached:
        yield f"Not reached: {_listing(answer.unreached)}"
    problem = document.problem
    if problem.shift != "0":
        yield f"Every weight is shifted by {problem.shift}."
    if (cost := data.get("what_if", {}).get("cost")) is not None:
        yield f"Banned and required edges cost {cost}."
    if document.edges and not answer.edges and not problem.spans and problem.size is None:
        yield "No edge improves the total, and a branching may be empty. To span every node, use --mode arborescence."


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


def _table(header: tuple[str, ...], rows: Sequence[tuple[str, ...]], alignments: str) -> Iterator[str]:
    widths = [min(max(map(width, column)), WIDEST_COLUMN) for column in zip(header, *rows, strict=True)]
    yield ""
    for row in (header, *rows):
        cells = (
            format(cell, f"{alignment}{max(room - width(cell), 0) + len(cell) or ''}")
            for cell, room, alignment in zip(row, widths, alignments, strict=True)
        )
        yield "  ".join(cells).rstrip()


def _listing(items: Sequence[object]) -> str:
    more = f" and {len(items) - ITEMS_LISTED:,} more" if len(items) > ITEMS_LISTED else ""
    return ", ".join(map(shown, items[:ITEMS_LISTED])) + more


def _as_flags(suggestion: dict[str, Any]) -> str:
    flags = []
    for option, value in suggestion.items():
        if option == "roots":
            flags += [f"--root {shown(shlex.quote(root))}" for root in value]
        elif isinstance(value, bool):
            flags.append(f"--{'' if value else 'no-'}{option.replace('_', '-')}")
        else:
            flags.append(f"--{option} {value}")
    return " ".join(flags)
