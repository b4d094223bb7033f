"""Runs the *.test.js files on the Node that Playwright ships, with real answers from the solver to work on."""

import json
import os
import re
import subprocess
from pathlib import Path

import playwright
import pytest

import branchocracy
from tests.solver.enumeration import random_graph, random_options

NODE = next((Path(playwright.__file__).parent / "driver").glob("node*"))


def solved_case(seed):
    nodes, edges = random_graph(seed)
    problem = random_options(seed, nodes, edges)
    states = {edge: state for state in ("banned", "required") for edge in problem.pop(state, [])}
    problem["roots"] = [str(root) for root in problem.get("roots", [])]
    graph = {
        "nodes": [{"id": str(node), "x": 150 * (node % 3), "y": 150 * (node // 3)} for node in nodes],
        "edges": [
            {"source": str(source), "target": str(target), "weight": str(weight), "state": states.get(position)}
            for position, (source, target, weight) in enumerate(edges)
        ],
    }
    document = {"graph": graph, "problem": problem}
    shared = seed % 3 == 0 and bool(problem["roots"]) and "single_child" not in problem
    solved = branchocracy.solve(document, shared_phase=shared)
    answer = solved.to_json()
    margins = [margin.to_json() for margin in solved.margins(range(len(edges)))] if seed < 300 else []
    greedy = answer["total"] and branchocracy.greedy(document).to_json()
    return {
        "seed": seed,
        "document": document,
        "shared": shared,
        "answer": answer,
        "greedy": greedy,
        "margins": margins,
    }


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    path = tmp_path_factory.mktemp("js") / "cases.json"
    path.write_text(json.dumps([solved_case(seed) for seed in range(2000)]))
    return path


def run_in_node(path, **environment):
    # Without --test, which would count a file that has no tests as one test that passes.
    command = [NODE, "--no-warnings", "--test-reporter=tap", path]
    run = subprocess.run(command, env=os.environ | environment, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr
    assert re.search(r"^# pass [1-9]", run.stdout, re.MULTILINE), f"{path.name} ran no test"


@pytest.mark.parametrize("path", sorted(Path(__file__).parent.glob("*.test.js")), ids=lambda path: path.name)
def test_in_node(path, cases):
    run_in_node(path, SOLVED_CASES=str(cases))


@pytest.mark.parametrize(
    "source", ["", 'import "node:test";', 'import test from "node:test"; test.skip("skipped", () => {});']
)
def test_a_file_that_runs_no_test_fails(tmp_path, source):
    (tmp_path / "empty.test.mjs").write_text(source)
    with pytest.raises(AssertionError, match="ran no test"):
        run_in_node(tmp_path / "empty.test.mjs")
