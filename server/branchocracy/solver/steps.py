"""The replay: O(n) small steps, with weights in the user's own sign. docs/http-api.md lists their fields."""

from collections.abc import Iterator
from typing import Any

from .contraction import NOTHING
from .expansion import HOLDS_ROOT
from .optimum import Optimum

Step = dict[str, Any]


def build_steps(optimum: Optimum) -> list[Step]:
    return list(_Narrator(optimum).steps())


class _Narrator:
    def __init__(self, optimum: Optimum) -> None:
        self.instance, self.forest, self.entry = optimum.instance, optimum.forest, optimum.expansion.entry
        self.graph = self.instance.graph

    def steps(self) -> Iterator[Step]:
        forest, skipped = self.forest, set(self.instance.unreached)
        for current in range(forest.node_count):
            if current in skipped:
                continue
            yield self.choose(current)
            while (circuit := forest.parent[current]) != NOTHING and forest.members[circuit][0] == current:
                yield {"kind": "circuit", "set": circuit - forest.node_count}
                yield self.contract(circuit)
                yield self.choose(circuit)
                current = circuit
        if forest.node_count:
            outermost = [top for top, circuit in enumerate(forest.parent) if circuit == NOTHING]
            yield {"kind": "keep", **self.verdicts(outermost)}
        for circuit in reversed(forest.members):
            yield self.expand(circuit)

    def name(self, member: int) -> Step:
        node_count = self.forest.node_count
        return {"node": self.graph.names[member]} if member < node_count else {"set": member - node_count}

    def weight(self, member: int) -> int:
        """What the member's chosen edge weighed when it was chosen."""
        instance = self.instance
        bias = instance.bias(self.forest.chosen[member]) if instance.bonus or instance.penalty else 0
        return instance.problem.sign * (self.forest.key[member] - bias)

    def choose(self, member: int) -> Step:
        edge = self.forest.chosen[member]
        if edge == NOTHING:
            return {"kind": "choose", **self.name(member), "edge": None, "weight": None}
        return {"kind": "choose", **self.name(member), "edge": edge, "weight": self.graph.text(self.weight(member))}

    def contract(self, circuit: int) -> Step:
        forest, text = self.forest, self.graph.text
        weakest = forest.weakest[circuit]
        low = self.weight(weakest)
        members = [
            {**self.name(member), "edge": forest.chosen[member], "shift": text(low - self.weight(member))}
            for member in reversed(forest.members[circuit])
        ]
        step = {"kind": "contract", **self.name(circuit), "members": members}
        return step | {"weakest": forest.chosen[weakest], "weight": text(low)}

    def expand(self, circuit: int) -> Step:
        entering = None if self.entry[circuit] == HOLDS_ROOT else self.entry[circuit]
        verdicts = self.verdicts(self.forest.members[circuit][::-1])
        return {"kind": "expand", **self.name(circuit), "entering": entering, **verdicts}

    def verdicts(self, members: list[int]) -> Step:
        chosen, entry = self.forest.chosen, self.entry
        kept = [chosen[member] for member in members if entry[member] == chosen[member]]
        dropped = [chosen[member] for member in members if chosen[member] not in (entry[member], NOTHING)]
        return {"kept": kept, "dropped": dropped}
