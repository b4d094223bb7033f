"""Checks, from the solver's steps, whether a graph is suitable as an exercise."""

from collections.abc import Hashable

from ..api import solve
from ..document import Document
from ..solver.steps import Step


def is_valid_exercise(document: Document, depth: int) -> bool:
    """Whether the circuits nest `depth` deep and there is no tie, so that only one solution is correct."""
    edges, problem, answer = document.edges, document.problem, solve(document)
    gains = [problem.sign * int(edge.weight) for edge in edges]
    # Keyed by a node's name or a circuit's number.
    inside: dict[Hashable, set[Hashable]] = {node.id: {node.id} for node in document.nodes}
    depths = dict.fromkeys(inside, 0)

    def entering(step: Step) -> list[int]:
        nodes = inside[_subject(step)]
        return [position for position, edge in enumerate(edges) if edge.target in nodes and edge.source not in nodes]

    for step in answer.steps:
        if step["kind"] == "choose":
            # In a branching, taking no edge is a choice too, and gains 0.
            options = [gains[edge] for edge in entering(step)] + ([] if problem.spans else [0])
            if options and options.count(max(options)) > 1:
                return False
            # If only one edge enters a circuit, the adjusted weights would not affect the choice.
            if problem.spans and "set" in step and len(options) < 2:
                return False
        elif step["kind"] == "contract":
            members = step["members"]
            around = [gains[member["edge"]] for member in members]
            if around.count(min(around)) > 1:
                return False
            for member in members:
                for edge in entering(member):
                    gains[edge] += problem.sign * int(member["shift"])
            inside[step["set"]] = {node for member in members for node in inside[_subject(member)]}
            depths[step["set"]] = 1 + max(depths[_subject(member)] for member in members)
    return max(depths.values()) == depth and 2 * len(answer.edges) >= len(document.nodes) and answer.tie() is None


def _subject(step: Step) -> Hashable:
    subject: Hashable = step["node"] if "node" in step else step["set"]
    return subject
