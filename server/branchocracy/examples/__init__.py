"""The gallery. Each NN-slug.json here is a document with a `note`; the number orders it, and the slug is its link."""

import json
from functools import cache
from pathlib import Path
from typing import Any

# It asks the default problem, which New then keeps.
FIRST_SEEN = "heaviest-branching"


@cache
def load_examples() -> dict[str, dict[str, Any]]:
    paths = sorted(Path(__file__).parent.glob("*.json"))
    return {path.stem.partition("-")[2]: json.loads(path.read_text("utf-8")) for path in paths}
