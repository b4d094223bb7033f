"""The oracle: try every way to give each node at most one entering edge."""

import random
from decimal import Decimal
from itertools import product


def random_graph(seed):
    """A small multigraph with loops, ties, and zero, negative and decimal weights."""
    rng = random.Random(seed)
    nodes = list(range(rng.randint(1, 6)))
    weights = rng.choice([[1], [0, 1, 2], range(-4, 5), range(1, 40), ["0.1", "0.2", "0.3", "-0.1", "1.25"]])
    count = rng.randint(0, 3 * len(nodes))
    return nodes, [(rng.choice(nodes), rng.choice(nodes), rng.choice(weights)) for _ in range(count)]


def random_options(seed, nodes, edges):
    rng = random.Random(-seed - 1)
    roots = rng.sample(nodes, rng.randint(1, min(3, len(nodes))))
    options = rng.choice(
        [
            {"mode": "branching"},
            {"mode": "arborescence"},
            {"size": rng.randint(0, len(nodes))},
            {"roots": roots[:1]},
            {"roots": roots},
            {"roots": roots, "reachable": True},
            {"roots": roots[:1], "single_child": True},
            {"roots": roots[:1], "single_child": True, "reachable": True},
        ]
    )
    options["objective"] = rng.choice(["max", "min"])
    if rng.random() < 0.4:
        marked = rng.sample(range(len(edges)), min(len(edges), rng.randint(1, 3)))
        cut = rng.randint(0, len(marked))
        options |= {"banned": marked[:cut], "required": marked[cut:]}
    if rng.random() < 0.2:
        options["shift"] = rng.choice(["-10", "0.05", "3"])
    return options


def branchings(nodes, edges):
    entering = [[None, *(index for index, edge in enumerate(edges) if edge[1] == node)] for node in nodes]
    for choice in product(*entering):
        parents = {node: edges[index][0] for node, index in zip(nodes, choice, strict=True) if index is not None}
        walkers = set(parents)
        for _ in nodes:
            walkers = {parents[node] for node in walkers if node in parents}
        if not walkers:
            yield sorted(index for index in choice if index is not None)


def reached_from(roots, edges, banned=()):
    reached = set(roots)
    for _ in edges:
        reached |= {edge[1] for index, edge in enumerate(edges) if edge[0] in reached and index not in banned}
    return reached


def total_of(edges, chosen, shift=0):
    return sum(Decimal(edges[index][2]) + Decimal(shift) for index in chosen)


def solutions(nodes, edges, objective, mode=None, roots=(), size=None, banned=(), required=(), shift=0, **flags):
    """Every (total, edges) that the problem allows, best first."""
    spanned = reached_from(roots, edges, banned) if flags.get("reachable") else set(nodes)
    found = []
    for chosen in branchings(nodes, edges):
        allowed = set(required) <= set(chosen) and not set(banned) & set(chosen) and size in (None, len(chosen))
        if roots:
            allowed &= {edges[index][1] for index in chosen} == spanned - set(roots)
            allowed &= all(edges[index][0] in spanned for index in chosen)
        elif mode == "arborescence":
            allowed &= len(chosen) == len(nodes) - 1
        if flags.get("single_child"):
            allowed &= sum(edges[index][0] == roots[0] for index in chosen) == 1
        if allowed:
            found.append((total_of(edges, chosen, shift), chosen))
    return sorted(found, key=lambda solution: solution[0], reverse=objective == "max")
