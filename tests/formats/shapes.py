"""Random graphs, and the ways in which people and programs write them down.

Each shape takes a graph and gives the file and the edges that it stands for. Where it can, the real program writes.
"""

import gzip
import io
import json
import pprint
from itertools import permutations
from typing import NamedTuple

import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse

from tests.formats.helpers import workbook

WORDS = [
    "ash",
    "elm",
    "fir",
    "oak",
    "yew",
    "box",
    "bay",
    "fig",
    "gum",
    "ivy",
    "may",
    "rue",
    "Alder",
    "Birch",
    "Cedar",
    "Hazel",
    "Larch",
    "Zürich",
    "g1",
    "g2",
    "g3",
    "x_1",
]


class Graph(NamedTuple):
    names: list
    edges: list

    def numbered(self, first):
        number = {name: position for position, name in enumerate(self.names, first)}
        return Graph(list(number.values()), [(number[u], number[v], weight) for u, v, weight in self.edges])

    def cells(self, absent):
        weights = {(u, v): weight for u, v, weight in self.edges}
        return [[weights.get((u, v), absent) for v in self.names] for u in self.names]

    def unweighted(self):
        return [(u, v, 1) for u, v, _ in self.edges]

    def frame(self, columns=("source", "target", "weight")):
        return pd.DataFrame(self.edges, columns=columns and list(columns))

    def networkx(self):
        graph = nx.DiGraph()
        graph.add_nodes_from(self.names)
        graph.add_weighted_edges_from(self.edges)
        return graph


def some_names(rng):
    size = rng.randint(3, 9)
    return rng.sample(WORDS, size) if rng.random() < 0.5 else list(range(first := rng.randint(0, 1), first + size))


def sparse_graph(rng):
    """Connected, with weights that are not zero."""
    names = some_names(rng)
    tree = [(rng.choice(names[:at]), name) for at, name in enumerate(names) if at]
    pairs = list(dict.fromkeys(tree + rng.sample([*permutations(names, 2)], rng.randint(1, len(names) + 2))))
    rng.shuffle(pairs)
    scale = rng.choice([1, 1, 4])
    weights = [rng.randint(1, 40) for _ in pairs]
    return Graph(names, [(*pair, w if scale == 1 else w / scale) for pair, w in zip(pairs, weights, strict=True)])


def distances(rng):
    """Between points on a grid, two of which may be the same."""
    names = rng.sample(WORDS, rng.randint(4, 9))
    points = dict(zip(names, rng.sample([(x, y) for x in range(20) for y in range(20)], len(names)), strict=True))
    if rng.random() < 0.5:
        points[names[0]] = points[rng.choice(names[1:])]
    apart = {
        (u, v): sum(abs(a - b) for a, b in zip(points[u], points[v], strict=True)) for u, v in permutations(names, 2)
    }
    return Graph(names, [(*pair, distance) for pair, distance in apart.items()])


def lines(rows, separator=" "):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def saved(write, *arguments, **options):
    file = io.BytesIO()
    write(*[file if argument is ... else argument for argument in arguments], **options)
    return file.getvalue()


def labelled(graph, rows, corner=""):
    return [[corner, *graph.names], *([name, *row] for name, row in zip(graph.names, rows, strict=True))]


def with_row_names(rows, spelling="{}"):
    return [[spelling.format(number), *row] for number, row in enumerate(rows, 1)]


def lower(graph, diagonal):
    return [row[: at + diagonal] for at, row in enumerate(graph.cells(0))]


def upper(graph, diagonal, blank=()):
    return [[*blank * (at + 1 - diagonal), *row[at + 1 - diagonal :]] for at, row in enumerate(graph.cells(0))]


def phylip(graph, rows, per_line=100):
    text = f"{len(graph.names):5}\n"
    for name, row in zip(graph.names, rows, strict=True):
        pieces = [" ".join(f"{cell:.4f}" for cell in row[at : at + per_line]) for at in range(0, len(row), per_line)]
        text += f"{name:10} " + "\n  ".join(pieces) + "\n"
    return text


def dict_of_dicts(graph):
    return {u: {v: weight for source, v, weight in graph.edges if source == u} for u in graph.names}


def markdown(rows):
    return lines((["", *row, ""] for row in [rows[0], ["---"] * len(rows[0]), *rows[1:]]), " | ")


def named(write):
    return lambda graph: (write(graph), graph.edges)


def numbered(first, write):
    return lambda graph: named(write)(graph.numbered(first))


def sizes(graph):
    return [len(graph.names), len(graph.edges)]


def pajek(graph):
    vertices = [[number, f'"{name}"'] for number, name in enumerate(graph.names, 1)]
    return lines([["*Vertices", len(vertices)], *vertices, ["*Arcs"], *graph.numbered(1).edges])


def tntp(graph):
    head = f"<NUMBER OF NODES> {len(graph.names)}\n<NUMBER OF LINKS> {len(graph.edges)}\n<END OF METADATA>\n"
    rows = [["~", "init_node", "term_node", "length", ";"], *(["", *edge, ";"] for edge in graph.edges)]
    return head + lines(rows, "\t")


HEADER = ["from", "to", "weight"]
SPARSE_SHAPES = {
    "spaces": named(lambda g: lines(g.edges)),
    "commas": named(lambda g: lines(g.edges, ",")),
    "tabs": named(lambda g: lines(g.edges, "\t")),
    "arrows": named(lambda g: lines([u, "->", v, w] for u, v, w in g.edges)),
    "header": named(lambda g: lines([HEADER, *g.edges], ",")),
    "own header": named(lambda g: lines([["Caller", "Callee", "Minutes"], *g.edges], ";")),
    "numbered header": lambda g: (lines([["Gene1", "Gene2"], *(edge[:2] for edge in g.edges)], ","), g.unweighted()),
    "pairs": lambda g: (lines(edge[:2] for edge in g.edges), g.unweighted()),
    "gzip": named(lambda g: gzip.compress(lines(g.edges, ",").encode())),
    "workbook": named(lambda g: workbook([HEADER, *g.edges])),
    "markdown": named(lambda g: markdown([HEADER, *g.edges])),
    "pandas": named(lambda g: g.frame().to_csv()),
    "pandas, own header": named(lambda g: g.frame(["a", "b", "n"]).to_csv()),
    "pandas, no names": named(lambda g: g.frame(None).to_csv()),
    "pandas, no index": named(lambda g: g.frame(None).to_csv(index=False)),
    "pandas, no header": named(lambda g: g.frame().to_csv(header=False)),
    "pandas print": named(lambda g: g.frame().to_string()),
    "pandas print, no names": named(lambda g: g.frame(None).to_string()),
    "pandas columns": named(lambda g: repr(g.frame().to_dict("list"))),
    "R write.csv": named(lambda g: lines([['""', '"V1"', '"V2"', '"V3"'], *with_row_names(g.edges, '"{}"')], ",")),
    "R write.table": named(lambda g: lines([HEADER, *with_row_names(g.edges, '"{}"')])),
    "R write.table, no names": named(lambda g: lines([["V1", "V2", "V3"], *with_row_names(g.edges)], "\t")),
    "R print": named(lambda g: lines([["    ", "[,1]", "[,2]", "[,3]"], *with_row_names(g.edges, "[{},]")])),
    "NumPy savetxt": numbered(0, lambda g: saved(np.savetxt, ..., np.array(g.edges))),
    "NetworkX list": named(lambda g: saved(nx.write_edgelist, g.networkx(), ...)),
    "NetworkX list, semicolons": named(lambda g: saved(nx.write_edgelist, g.networkx(), ..., delimiter=";")),
    "NetworkX view": named(lambda g: repr(g.networkx().edges(data=True))),
    "contest": numbered(0, lambda g: lines([[*sizes(g), 0], *g.edges])),
    "contest from 1": numbered(1, lambda g: lines([sizes(g), *g.edges])),
    "counts on two lines": numbered(0, lambda g: lines([*zip(sizes(g)), *g.edges])),
    "case count": numbered(1, lambda g: lines([[1], sizes(g), *g.edges])),
    "edge count": named(lambda g: lines([sizes(g)[1:], *g.edges])),
    "counts above names": named(lambda g: lines([sizes(g), *g.edges])),
    "SIF": lambda g: (lines(([u, "binds", v] for u, v, _ in g.edges), "\t"), g.unweighted()),
    "tuples": named(lambda g: f"edges = {pprint.pformat(g.edges)}"),
    "lists": named(lambda g: json.dumps(g.edges)),
    "dict of dicts": named(lambda g: repr(dict_of_dicts(g))),
    "JSON dict of dicts": named(lambda g: json.dumps(nx.to_dict_of_dicts(g.networkx()))),
    "dict of pairs": named(lambda g: repr({(u, v): w for u, v, w in g.edges})),
    "matrix": numbered(1, lambda g: lines(g.cells(0))),
    "matrix with size": numbered(1, lambda g: lines([sizes(g)[:1], *g.cells(0)])),
    "matrix with inf": numbered(1, lambda g: lines(g.cells("inf"), ",")),
    "labelled matrix": named(lambda g: lines(labelled(g, g.cells("")), ",")),
    "Markdown matrix": named(lambda g: markdown(labelled(g, g.cells("-")))),
    "pandas matrix": named(lambda g: pd.DataFrame(g.cells(0), g.names, g.names).to_csv()),
    "pandas matrix print": named(lambda g: pd.DataFrame(g.cells(np.nan), g.names, g.names).to_string()),
    "pandas matrix, no index": numbered(0, lambda g: pd.DataFrame(g.cells(0)).to_csv(index=False)),
    "R matrix": numbered(
        1, lambda g: lines([['""', *(f"V{n}" for n in g.names)], *with_row_names(g.cells("NA"))], ",")
    ),
    "nested lists": numbered(1, lambda g: json.dumps(g.cells(0))),
    "NumPy repr": numbered(1, lambda g: repr(np.array(g.cells(np.inf)))),
    "NumPy print": numbered(1, lambda g: str(np.array(g.cells(0)))),
    "MATLAB": numbered(1, lambda g: f"A = [{lines(g.cells(0)).replace(chr(10), '; ')}];"),
    "Matrix Market": numbered(1, lambda g: saved(scipy.io.mmwrite, ..., scipy.sparse.coo_array(np.array(g.cells(0))))),
    "Matrix Market array": numbered(1, lambda g: saved(scipy.io.mmwrite, ..., np.array(g.cells(0)))),
    "GraphML": named(lambda g: saved(nx.write_graphml, g.networkx(), ...)),
    "GEXF": named(lambda g: saved(nx.write_gexf, g.networkx(), ...)),
    "GML": named(lambda g: saved(nx.write_gml, g.networkx(), ...)),
    "node-link": named(lambda g: json.dumps(nx.node_link_data(g.networkx()))),
    "Pajek": named(pajek),
    "DOT": named(lambda g: "digraph {\n" + lines([u, "->", v, f"[label={w}]"] for u, v, w in g.edges) + "}"),
    "DIMACS": numbered(1, lambda g: lines([["p sp", *sizes(g)], *(["a", *edge] for edge in g.edges)])),
    "TNTP": numbered(1, tntp),
}
DISTANCE_SHAPES = {
    "square": named(lambda g: lines(labelled(g, g.cells(0)), ",")),
    "bare square": numbered(1, lambda g: lines(g.cells(0))),
    "snp-dists": named(lambda g: lines(labelled(g, g.cells(0), "snp-dists 0.8.2"), "\t")),
    "lower": named(lambda g: lines(labelled(g, lower(g, 1)), ",")),
    "lower, no diagonal": named(lambda g: lines(labelled(g, lower(g, 0)), "\t")),
    "lower, in a workbook": named(lambda g: workbook(labelled(g, lower(g, 0), None))),
    "lower, labels at the left": named(lambda g: lines(labelled(g, lower(g, 0))[1:])),
    "bare lower": numbered(1, lambda g: lines(lower(g, 1))),
    "bare lower, no diagonal": numbered(1, lambda g: lines([[len(g.names)], *lower(g, 0)[1:]])),
    "R dist": named(lambda g: lines([g.names[:-1], *labelled(g, lower(g, 0))[2:]])),
    "upper": named(lambda g: lines(labelled(g, upper(g, 1, ("",))), ",")),
    "upper, no diagonal": named(lambda g: lines(labelled(g, upper(g, 0, ("NA",))), ",")),
    "upper, in spaces": named(lambda g: lines(labelled(g, upper(g, 1)))),
    "bare upper": numbered(1, lambda g: lines(upper(g, 1))),
    "pairs once": named(lambda g: lines([HEADER, *(edge for edge in g.edges if edge[0] < edge[1])], ",")),
    "PHYLIP": named(lambda g: phylip(g, g.cells(0))),
    "PHYLIP wrapped": named(lambda g: phylip(g, g.cells(0), 3)),
    "PHYLIP lower": named(lambda g: phylip(g, lower(g, 0), 4)),
    "PHYLIP lower with diagonal": named(lambda g: phylip(g, lower(g, 1))),
    "PHYLIP upper": named(lambda g: phylip(g, upper(g, 0))),
    "TSPLIB": numbered(1, lambda g: f"DIMENSION: {len(g.names)}\nEDGE_WEIGHT_SECTION\n{lines(g.cells(0))}EOF"),
}
SHAPES = {name: (sparse_graph, write) for name, write in SPARSE_SHAPES.items()} | {
    f"distances: {name}": (distances, write) for name, write in DISTANCE_SHAPES.items()
}
