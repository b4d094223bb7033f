"""Newick, which holds only a branching: one tree per line, a label on every node, and weights as lengths."""

import re

from ...document import Document, Edge
from ...errors import InputError, quoted

# An underscore needs quotes too, because unquoted it means a space.
_PLAIN = re.compile(r"[A-Za-z0-9.-]+")
_CONTROL_OR_LINE_BREAK = re.compile("[\x00-\x1f\x7f\x85\u2028\u2029]")


def write_newick(document: Document) -> str:
    leaving: dict[str, list[Edge]] = {node.id: [] for node in document.nodes}
    parents: dict[str, str] = {}
    for edge in document.edges:
        if edge.target in parents:
            raise _not_a_branching(f"more than one edge enters {quoted(edge.target)}")
        parents[edge.target] = edge.source
        leaving[edge.source].append(edge)
    trees = [_tree(node.id, leaving) for node in document.nodes if node.id not in parents]
    if leaving:
        raise _not_a_branching(
            f"{quoted(_on_circuit(next(iter(leaving)), parents))} is on a circuit (a directed cycle)"
        )
    return "".join(trees)


def _tree(root: str, leaving: dict[str, list[Edge]]) -> str:
    """Write one tree and remove its nodes from `leaving`. It does not recurse, since a tree may be very deep."""
    pieces: list[str] = []
    # What is still to be written, last first: text, or a node with the text that follows its label.
    waiting: list[str | tuple[str, str]] = [(root, ";\n")]
    while waiting:
        if isinstance(entry := waiting.pop(), str):
            pieces.append(entry)
            continue
        node, ending = entry
        waiting.append(_label(node) + ending)
        if edges := leaving.pop(node):
            pieces.append("(")
            for position, edge in enumerate(reversed(edges)):
                waiting.append((edge.target, f":{edge.weight}{',' if position else ')'}"))
    return "".join(pieces)


def _label(name: str) -> str:
    if _PLAIN.fullmatch(name):
        return name
    if _CONTROL_OR_LINE_BREAK.search(name):
        raise InputError(
            f"Newick cannot store the control character or line break in {quoted(name)}. Rename the node, or export "
            "JSON or CSV."
        )
    return "'" + name.replace("'", "''") + "'"


def _on_circuit(node: str, parents: dict[str, str]) -> str:
    seen = set()
    while node not in seen:
        seen.add(node)
        node = parents[node]
    return node


def _not_a_branching(cause: str) -> InputError:
    return InputError(
        f"Newick can store only trees, but in this graph {cause}. Write the answer instead (part=answer)."
    )
