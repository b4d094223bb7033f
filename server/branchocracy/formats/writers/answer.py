"""An answer as a graph file, the same from the command line and over HTTP."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Protocol

from ...document import Document
from ...errors import InputError
from . import writer_named


class _Answer(Protocol):
    """What is read from an `Answer`, which sits above this package and is not imported."""

    reason: str | None
    edges: list[int]

    @property
    def unreached(self) -> list[Hashable]: ...


def answer_file(document: Document, answer: _Answer, format: str) -> str:
    """The document with only the answer's edges.

    The weights are the original ones, without the shift, and required edges keep their state. So a format that stores
    the problem solves to the same total again, and any other format still has the user's data.
    """
    writer = writer_named(format)
    if answer.reason:
        raise InputError(f"There is no answer to write. {answer.reason}")
    # In a format of trees, an unreached node would look like one more root.
    left_out = set(answer.unreached) if writer.only_trees else set()
    nodes = [node for node in document.nodes if node.id not in left_out]
    edges, appearance = [document.edges[edge] for edge in answer.edges], document.appearance.for_edges(answer.edges)
    return writer.write(replace(document, nodes=nodes, edges=edges, appearance=appearance))
