"""The graphs in tests/cases, whose answers were worked out without this solver."""

import json
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "cases"
PAPER = json.loads((FOLDER / "paper.json").read_text("utf-8"))
HARD = json.loads((FOLDER / "hard.json").read_text("utf-8"))
PAPER_NODES = [node["id"] for node in PAPER["nodes"]]
PAPER_EDGES = PAPER["edges"]
