"""The gallery. Each NN-slug.json is a document with a `note`. NN sets the order, and the slug appears in its URL."""

import json
from functools import cache
from pathlib import Path
from typing import Any

# The example that a new visitor sees. It uses the default problem, because the New command keeps the problem.
FIRST_SEEN = "heaviest-branching"


@cache
def load_examples() -> dict[str, dict[str, Any]]:
    paths = sorted(Path(__file__).parent.glob("*.json"))
    return {path.stem.partition("-")[2]: json.loads(path.read_text("utf-8")) for path in paths}
