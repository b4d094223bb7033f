"""Graphs too large to enumerate: the certificate, and slower ways to the same answer, are the oracles."""

import gc
import json
import subprocess
import sys
from collections import Counter

import pytest

from branchocracy import answer as answer_module
from branchocracy import every_root, every_size, solve
from tests.benchmarks.families import FAMILIES, MODES, draw, weighed
from tests.solver.cases import PAPER_EDGES


@pytest.mark.parametrize("depth", [5000, pytest.param(50_000, marks=pytest.mark.slow)])
def test_a_deep_nest_of_circuits(depth):
    edges = [(node - 1, node, 3 * depth) for node in range(1, depth + 1)]
    edges += [(node, 0, 2 * depth - node) for node in range(1, depth + 1)]
    answer = solve(edges)
    assert answer.edges == list(range(depth))
    assert Counter(step["kind"] for step in answer.steps) == {
        "choose": 2 * depth + 1,
        "circuit": depth,
        "contract": depth,
        "keep": 1,
        "expand": depth,
    }
    assert [entry["sets"] for entry in answer.certificate["sets"]] == [[], *([inner] for inner in range(depth - 1))]
    assert answer.proved
    assert len(json.dumps(answer.to_json())) < 700 * depth


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("floats", [False, True])
def test_each_benchmark_family_is_proved_and_has_circuits(family, mode, floats):
    answer = solve(weighed(draw(family, 60 if family == "complete" else 600, 1), mode, floats), **MODES[mode])
    assert answer.proved
    assert len(answer.certificate["sets"]) >= {"nested": 598, "hub": 298}.get(family, 1)


@pytest.mark.parametrize("family", FAMILIES)
def test_every_root_and_every_size_agree_with_a_solve_each(family):
    edges = weighed(draw(family, 30, 2), "arborescence")
    assert every_root(edges, objective="min") == {root: solve(edges, roots=[root]).total for root in range(30)}
    assert every_size(edges) == [solve(edges, size=size).total for size in range(30)]


def test_whole_numbers_and_text_as_names_give_the_same_answer():
    edges = weighed(draw("geometric", 300, 1), "branching")
    for rename in (str, lambda node: node - 5, lambda node: 10**12 if node == edges[-1][0] else node):
        renamed = solve([(rename(tail), rename(head), weight) for tail, head, weight in edges], nodes=[rename(7)])
        assert renamed.heads == solve(edges, nodes=[7]).heads


def test_steps_certificate_check_and_ranking_wait_until_asked_for(monkeypatch):
    calls = []

    def spy_on(name):
        original = getattr(answer_module, name)
        monkeypatch.setattr(answer_module, name, lambda *arguments: calls.append(name) or original(*arguments))

    for name in ("build_steps", "build_certificate", "check_answer", "ranked"):
        spy_on(name)
    answer = solve(PAPER_EDGES, best=3)
    assert (answer.total, len(answer.edges), answer.roots, len(answer.heads), calls) == (131, 8, ["a"], 9, [])
    assert answer.steps is answer.steps
    assert calls == ["build_steps"]
    assert answer.certificate is answer.certificate
    assert calls == ["build_steps", "build_certificate"]


@pytest.mark.parametrize("switch", [gc.enable, gc.disable])
def test_the_garbage_collector_is_left_as_it_was(switch):
    try:
        switch()
        solve(PAPER_EDGES).to_json()
        assert gc.isenabled() == (switch is gc.enable)
    finally:
        gc.enable()


def test_solving_imports_nothing_outside_the_standard_library():
    script = """
import sys
before = set(sys.modules)
import branchocracy
branchocracy.solve([(1, 2, 0.5), (2, 1, 3)], best=2).to_json()
print(*{name.partition(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names)
"""
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    # The kernel registers two modules of Cython's, which are part of it and have no file.
    assert [name for name in loaded if "cython" not in name] == ["branchocracy"]
