"""The replay: O(n) small steps, with weights in the user's own sign. docs/http-api.md lists their fields."""

from collections.abc import Iterator, Sequence
from typing import Any

from .expansion import HOLDS_ROOT
from .forest import NOTHING
from .garbage_collection import gc_paused
from .optimum import Optimum

Step = dict[str, Any]


@gc_paused()
def build_steps(optimum: Optimum) -> list[Step]:
    return list(_StepBuilder(optimum).steps())


class _StepBuilder:
    def __init__(self, optimum: Optimum) -> None:
        self.instance, self.forest, self.entry = optimum.instance, optimum.forest, optimum.expansion.entry
        self.names, self.text = self.instance.graph.names, self.instance.graph.text
        self.sign, self.keys = self.instance.problem.sign, self.instance.unadjusted_keys(self.forest)

    def steps(self) -> Iterator[Step]:
        forest, skipped = self.forest, set(self.instance.unreached)
        circuit = forest.node_count
        for current in range(forest.node_count):
            if current in skipped:
                continue
            yield self.choose(current)
            while forest.parent[current] == circuit and (members := forest.members(circuit))[0] == current:
                yield {"kind": "circuit", "set": circuit - forest.node_count}
                yield self.contract(circuit, members)
                yield self.choose(circuit)
                current, circuit = circuit, circuit + 1
        if forest.node_count:
            kept, dropped = self.kept_and_dropped(
                [top for top, parent in enumerate(forest.parent) if parent == NOTHING]
            )
            yield {"kind": "keep", "kept": kept, "dropped": dropped}
        yield from map(self.expand, reversed(forest.circuits()))

    def name(self, member: int) -> tuple[str, Any]:
        """The field by which a step names a set, and its value."""
        node_count = self.forest.node_count
        return ("node", self.names[member]) if member < node_count else ("set", member - node_count)

    def choose(self, member: int) -> Step:
        (field, name), edge = self.name(member), self.forest.chosen[member]
        if edge == NOTHING:
            return {"kind": "choose", field: name, "edge": None, "weight": None}
        return {"kind": "choose", field: name, "edge": edge, "weight": self.text(self.sign * self.keys[member])}

    def contract(self, circuit: int, members: Sequence[int]) -> Step:
        forest, keys, weakest = self.forest, self.keys, self.forest.weakest[circuit]
        shifts = []
        for member in reversed(members):
            field, name = self.name(member)
            shift = "0" if member == weakest else self.text(self.sign * (keys[weakest] - keys[member]))
            shifts.append({field: name, "edge": forest.chosen[member], "shift": shift})
        return {
            "kind": "contract",
            "set": circuit - forest.node_count,
            "members": shifts,
            "weakest": forest.chosen[weakest],
            "weight": self.text(self.sign * keys[weakest]),
        }

    def expand(self, circuit: int) -> Step:
        entering = None if self.entry[circuit] == HOLDS_ROOT else self.entry[circuit]
        kept, dropped = self.kept_and_dropped(self.forest.members(circuit)[::-1])
        number = circuit - self.forest.node_count
        return {"kind": "expand", "set": number, "entering": entering, "kept": kept, "dropped": dropped}

    def kept_and_dropped(self, members: Sequence[int]) -> tuple[list[int], list[int]]:
        """The members' chosen edges: those that stay in the answer, and those that do not."""
        chosen, entry = self.forest.chosen, self.entry
        kept: list[int] = []
        dropped: list[int] = []
        for member in members:
            if (edge := chosen[member]) != NOTHING:
                (kept if entry[member] == edge else dropped).append(edge)
        return kept, dropped
