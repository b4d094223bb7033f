"""Request bodies of a chosen size, and what to pick out of a page."""

import json
import random
import re


def body_of(edges, nodes=(), **problem):
    listed = [{"source": source, "target": target, "weight": weight} for source, target, weight in edges]
    return json.dumps({"graph": {"nodes": list(nodes), "edges": listed}, "problem": problem}).encode()


def random_body(node_count, edge_count, seed=0, **problem):
    """A graph as the page sends it. It has a circuit through every node, so every problem has a solution."""
    chance = random.Random(seed)
    names = [f"n{number}" for number in range(node_count)]
    pairs = list(zip(names, names[1:] + names[:1], strict=True))
    pairs += [chance.sample(names, 2) for _ in range(edge_count - node_count)]
    nodes = [{"id": name, "x": chance.randrange(2000), "y": chance.randrange(2000)} for name in names]
    return body_of([(*pair, str(chance.randrange(1, 1000))) for pair in pairs], nodes, **problem)


def boot_of(page):
    """What a page's script starts from."""
    return json.loads(re.search(r"<script[^>]*application/json[^>]*>(.*?)</script>", page, re.DOTALL)[1])


def addresses_in(page):
    """The page's scripts, styles and images."""
    return re.findall(r'(?:src|href)="([^"]*/static/[^"]*)"', page)
