"""Makes the gallery's parcel network from a seed. `python -m tests.examples.parcels` writes it anew."""

import json
import math
from itertools import product
from pathlib import Path
from random import Random

from branchocracy import examples

PATH = Path(examples.__file__).parent / "10-parcels.json"
SEED, TOWNS, CITIES, SENDERS = 1967, 240, 14, 5
WIDTH, HEIGHT = 4200, 2700
STEMS = [
    "Al",
    "Bre",
    "Cor",
    "Dun",
    "El",
    "Fen",
    "Gil",
    "Har",
    "Is",
    "Jor",
    "Kel",
    "Lor",
    "Mar",
    "Nev",
    "Os",
    "Pel",
    "Quen",
    "Ros",
    "Sel",
    "Tor",
    "Ul",
    "Ven",
    "Wyn",
    "Yar",
    "Zel",
]
ENDINGS = ["by", "dal", "ford", "holm", "ick", "mere", "mont", "na", "ra", "sey", "stad", "ton", "via", "wen"]


def _free_place(random, centre, spread, taken, gap):
    while True:
        x, y = (
            round(middle + spread * side * (random.random() - 0.5))
            for middle, side in zip(centre, (WIDTH, HEIGHT), strict=True)
        )
        # A name is wider than it is high.
        if 0 <= x <= WIDTH and 0 <= y <= HEIGHT and all(math.hypot((x - a) / 1.7, y - b) > gap for a, b in taken):
            return x, y
        spread *= 1.02 if spread < 1 else 1


def parcels():
    """Cities lie apart and towns around them. Traffic grows with both ends' size and falls with distance."""
    random = Random(SEED)
    names = sorted(map("".join, product(STEMS, ENDINGS)), key=lambda _: random.random())[:TOWNS]
    middle = (WIDTH // 2, HEIGHT // 2)
    places = [middle]
    while len(places) < CITIES:
        places.append(_free_place(random, middle, 0.85, places, 400))
    while len(places) < TOWNS:
        places.append(_free_place(random, places[len(places) % CITIES], 0.25, places, 85))
    sizes = [(900 if town < CITIES else 260) / (town + 1) ** 0.6 for town in range(TOWNS)]

    def traffic(source, target):
        distance = math.dist(places[source], places[target]) + 150
        return round(4e5 * sizes[source] ** 0.85 * sizes[target] ** 0.6 / distance**2 * (0.7 + 0.6 * random.random()))

    edges = []
    for target in range(TOWNS):
        inflows = sorted((-traffic(source, target), source) for source in range(TOWNS) if source != target)
        edges += [{"source": names[s], "target": names[target], "weight": str(-flow)} for flow, s in inflows[:SENDERS]]
    return {
        "version": 1,
        "title": f"Parcels between {TOWNS} towns",
        "note": "Synthetic data: parcels a day between made-up towns. Which one route should serve each? "
        f"Find {names[-1]}, sort by margin to see the least certain routes, or switch to Graph for the map.",
        "graph": {
            "nodes": [{"id": name, "x": x, "y": y} for name, (x, y) in zip(names, places, strict=True)],
            "edges": edges,
        },
        "problem": {"mode": "arborescence", "objective": "max", "roots": [names[0]]},
    }


if __name__ == "__main__":
    PATH.write_text(
        json.dumps(parcels()).replace('{"id"', '\n{"id"').replace('{"source"', '\n{"source"').replace(" \n", "\n")
        + "\n"
    )
