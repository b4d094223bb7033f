"""The checker refuses each kind of false claim, and for the right reason."""

import json
import random
from copy import deepcopy
from decimal import Decimal

import pytest

from branchocracy import ProofError, solve, verify
from tests.solver.cases import PAPER_EDGES
from tests.solver.enumeration import branchings, random_graph, random_options, solutions, total_of

# A circuit a ⇄ b below the root r, a loop, and an edge back into the root.
EDGES = [("r", "a", 5), ("a", "b", 9), ("b", "a", 8), ("r", "b", 4), ("b", "b", 50), ("b", "r", 1)]
ROOTED = {"roots": ["r"], "objective": "max"}


def claim(edges, total, nodes, sets=(), offset=0, **fields):
    sets = [{"nodes": list(names), "sets": list(inner), "value": str(value)} for names, inner, value in sets]
    values = {name: str(value) for name, value in zip("rab", nodes, strict=True)}
    return {
        "edges": edges,
        "total": str(total),
        "certificate": {"offset": str(offset), "nodes": values, "sets": sets} | fields,
    }


HONEST = claim([0, 1], 14, (0, 5, 6), [("ab", [], 3)])


def with_certificate(**fields):
    return HONEST | {"certificate": HONEST["certificate"] | fields}


def test_the_honest_claim_holds_and_survives_json():
    assert verify(EDGES, HONEST, **ROOTED) is None
    assert verify(PAPER_EDGES, json.loads(json.dumps(solve(PAPER_EDGES).to_json()))) is None


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"edges": [0, 4]}, "not allowed"),
        ({"edges": [1, 5]}, "not allowed"),
        ({"edges": [0, -5]}, "not allowed"),
        ({"edges": [0, 6]}, "wrong form"),
        ({"edges": [0, "1"]}, "wrong form"),
        ({"edges": [1, 1]}, "enter the same node"),
        ({"edges": [0, 1, 3]}, "enter the same node"),
        ({"edges": [1, 2], "total": "17"}, "has a circuit"),
        ({"edges": [1], "total": "9"}, "1 edges instead of 2"),
        ({"edges": [2, 3]}, "not the sum"),
        ({"edges": [2, 3], "total": "12"}, "total differs"),
        ({"total": "14.000001"}, "not the sum"),
        ({"total": "1.4e1"}, "not a decimal string"),
        ({"total": "9" * 5000}, "wrong form"),
        ({"total": None}, "needs edges, a total and a certificate"),
        ({"certificate": None}, "needs edges, a total and a certificate"),
        ({"certificate": []}, "wrong form"),
        ({"roots": ["a"]}, "roots do not match"),
        ({"roots": []}, "roots do not match"),
        ({"status": "infeasible"}, "status should be optimal"),
        ({"objective": "min"}, "objective should be max"),
        ({"mode": "branching"}, "mode should be arborescence"),
    ],
)
def test_a_tampered_answer(changes, message):
    with pytest.raises(ProofError, match=message):
        verify(EDGES, HONEST | changes, **ROOTED)


@pytest.mark.parametrize(
    ("tampered", "message"),
    [
        (claim([0, 1], 14, (0, 4, 7), [("ab", [], 3)]), "do not cover the weight of the edge r → a"),
        (claim([0, 1], 14, (0, 5, 6), [("ab", [], "2.999")]), "do not cover the weight of the edge a → b"),
        (claim([0, 1], 14, (0, 5, 6), [("ra", [], 3)]), "do not cover the weight of the edge a → b"),
        (claim([0, 1], 14, (0, 5, 6), [("ab", [], 4)]), "total differs"),
        (claim([0, 1], 14, (-3, 8, 9)), "node's value is negative"),
        (claim([2, 3], 12, (0, 9, 9), [("rb", [], -6)]), "set's value is negative"),
        (claim([2, 3], 12, (0, 8, 9), [("", [], 5)]), "set is empty"),
        (claim([0, 1], 14, (0, 5, 6), [("ab", [], 3), ("ra", [], 0)]), "not nested"),
        (claim([0, 1], 14, (0, 5, 6), [("aab", [], 3)]), "not nested"),
        (claim([0, 1], 14, (0, 5, 6), [("ab", [], 3), ("r", [0, 0], 0)]), "not nested"),
        (claim([0, 1], 14, (0, 5, 6), [("ab", [0], 3)]), "listed before it"),
        (claim([0, 1], 14, (0, 5, 6), [("a", [-1], 3)]), "listed before it"),
        (claim([0, 1], 14, (0, 5, 6), [("abz", [], 3)]), "wrong form"),
        (claim([0, 1], 14, (0, 5, "nan")), "not a decimal string"),
        (with_certificate(nodes={"a": "5", "b": "6"}), "wrong form"),
        (with_certificate(offset=0), "wrong form"),
        (with_certificate(sets=None), "wrong form"),
        ("optimal", "needs edges"),
    ],
)
def test_a_tampered_certificate(tampered, message):
    with pytest.raises(ProofError, match=message):
        verify(EDGES, tampered, **ROOTED)


@pytest.mark.parametrize(
    ("proved_for", "claimed_for", "message"),
    [
        ({"size": 1}, {}, "offset must be 0"),
        ({"size": 1}, {"size": 2}, "1 edges instead of 2"),
        ({"roots": ["b"], "objective": "max"}, {"mode": "arborescence", "objective": "max"}, "do not cover"),
        ({"roots": ["r"], "objective": "min"}, ROOTED, "do not cover"),
        (ROOTED, {"roots": ["a"], "objective": "max"}, "not allowed"),
        (ROOTED | {"banned": [0]}, ROOTED, "do not cover"),
        (ROOTED | {"required": [3]}, ROOTED, "do not cover|is negative"),
        (ROOTED, ROOTED | {"banned": [0]}, "not allowed"),
        (ROOTED, ROOTED | {"required": [5], "roots": ["a"]}, "not allowed"),
        ({"size": 1}, {"size": 1, "required": [5]}, "required edge is missing"),
        (ROOTED, ROOTED | {"shift": 1}, "not the sum"),
        ({"roots": ["r"]}, {"roots": ["r"], "single_child": True}, "2 children instead of one"),
        ({"roots": ["r"], "single_child": True}, {"roots": ["r"]}, "root charge must be 0"),
        ({"roots": ["r"], "reachable": True, "nodes": ["z"]}, {"roots": ["r"], "nodes": ["z"]}, "instead of 3"),
    ],
)
def test_a_certificate_for_another_problem(proved_for, claimed_for, message):
    answer = solve(EDGES, **proved_for).to_json()
    assert answer["proved"]
    with pytest.raises(ProofError, match=message):
        verify(EDGES, {field: answer[field] for field in ("edges", "total", "certificate")}, **claimed_for)


def test_a_certificate_for_another_graph():
    with pytest.raises(ProofError, match="do not cover the weight of the edge r → b"):
        verify([*EDGES, ("r", "b", 7)], HONEST, **ROOTED)


def test_a_value_may_be_negative_only_where_a_required_edge_enters():
    edges = [("r", "a", -2), ("r", "b", 3)]
    assert verify(edges, claim([0, 1], 1, (0, -2, 3)), required=[0]) is None
    with pytest.raises(ProofError, match="node's value is negative"):
        verify(edges, claim([0, 1], 1, (0, -2, 3)), required=[1])
    with pytest.raises(ProofError, match="node's value is negative"):
        verify(edges, claim([0], -2, (-3, -2, 3)), required=[0])


def test_a_root_charge_counts_once_and_covers_only_edges_from_the_root():
    edges, options = [("r", "a", 9), ("r", "b", 9), ("a", "b", 1), ("b", "a", 2)], ROOTED | {"single_child": True}
    assert verify(edges, claim([1, 3], 11, (0, 0, 0), [("ab", [], 2)], root_charge="9"), **options) is None
    with pytest.raises(ProofError, match="do not cover the weight of the edge b → a"):
        verify(edges, claim([0, 2], 10, (0, 0, 0), [("ab", [], 1)], root_charge="9"), **options)


def balanced_forgery(rng, certificate, edge_count, gap):
    """Lower the certificate's total by `gap` through one value, so that only the other conditions can fail."""
    forged = deepcopy(certificate)
    levers = [(forged["nodes"], name, 1) for name in forged["nodes"]] + [(forged, "root_charge", 1)]
    levers += [(forged, "offset", edge_count)] * (edge_count in (1, 2, 4, 5))
    levers += [(entry, "value", 1) for entry in forged["sets"] if len(entry["nodes"]) == 2 and not entry["sets"]]
    holder, field, factor = rng.choice(levers)
    holder[field] = format(Decimal(holder.get(field, 0)) - gap / factor, "f")
    return forged


def test_no_forgery_proves_anything_but_an_optimum():
    refused = 0
    for seed in range(600):
        rng, (nodes, edges) = random.Random(seed), random_graph(seed)
        options = random_options(seed, nodes, edges)
        found = solutions(nodes, edges, **options)
        if not found:
            continue
        certificate = solve(edges, nodes=nodes, **options).certificate
        optima = [chosen for total, chosen in found if total == found[0][0]]
        others = [chosen for chosen in branchings(nodes, edges) if chosen not in optima]
        for chosen in [chosen for _, chosen in found if chosen not in optima][:6] + others[-6:]:
            total = Decimal(total_of(edges, chosen, options.get("shift", 0)))
            gap = (found[0][0] - total) * (1 if options["objective"] == "max" else -1)
            forged = balanced_forgery(rng, certificate, len(chosen), gap)
            with pytest.raises(ProofError, match=r"^(?!.*wrong form)"):
                verify(edges, {"edges": chosen, "total": f"{total:f}", "certificate": forged}, nodes=nodes, **options)
            refused += 1
    assert refused > 1000
