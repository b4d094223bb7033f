"""Large drawings, for browser tests and the page benchmark."""

import json
import math
import random


def grid_graph(family, node_count, edge_count):
    """Nodes on a jittered grid. "near" joins neighbours; "random" joins any two, so edges cross the whole view."""
    generator, side = random.Random(1), math.ceil(math.sqrt(node_count))
    nodes = [
        {
            "id": str(node),
            "x": node % side * 120 + generator.randint(0, 50),
            "y": node // side * 120 + generator.randint(0, 50),
        }
        for node in range(node_count)
    ]
    edges = []
    while len(edges) < edge_count:
        source = generator.randrange(node_count)
        column = source % side + generator.randint(-2, 2)
        near = source - source % side + column + side * generator.randint(-2, 2) if 0 <= column < side else -1
        target = near if family == "near" else generator.randrange(node_count)
        if 0 <= target < node_count and target != source:
            edges.append({"source": str(source), "target": str(target), "weight": generator.randint(1, 999)})
    return json.dumps({"graph": {"nodes": nodes, "edges": edges}})


def open_graph(editor, family, node_count, edge_count):
    """A large file opens in Tree, on the Answer tab."""
    editor.open_file("graph.json", grid_graph(family, node_count, edge_count))
    editor.click("Graph")
    editor.tab("Steps")
    editor.page.locator("canvas").focus()
