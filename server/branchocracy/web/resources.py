"""What each GET route of the API does: a plain function from a request's query to a reply."""

from collections.abc import Callable
from functools import cache
from typing import Any

from ..api import solve
from ..examples import load_examples
from ..exercises import exercise, exercise_sheet
from ..formats import FORMATS
from .operations import Query, Reply, json_reply, whole_number


def examples(query: Query) -> Reply:
    return _solved_examples()


@cache
def _solved_examples() -> Reply:
    return gallery(load_examples())


def gallery(documents: dict[str, dict[str, Any]]) -> Reply:
    entries = [
        {"slug": slug, "document": document, "edges": solve(document).edges} for slug, document in documents.items()
    ]
    return json_reply({"examples": entries})


def new_exercise(query: Query) -> Reply:
    return json_reply({"document": exercise(whole_number(query, "seed") or 0).to_json()})


def new_exercise_sheet(query: Query) -> Reply:
    choices: dict[str, Any] = {name: whole_number(query, name) for name in ("count", "nodes", "depth") if name in query}
    if "problem" in query:
        choices["problem"] = query["problem"]
    documents = exercise_sheet(whole_number(query, "seed") or 0, **choices)
    exercises = [{"document": document.to_json(), "answer": solve(document).to_json()} for document in documents]
    return json_reply({"exercises": exercises})


def formats(query: Query) -> Reply:
    return json_reply({"formats": FORMATS})


RESOURCES: dict[str, Callable[[Query], Reply]] = {
    "examples": examples,
    "exercise": new_exercise,
    "exercise-sheet": new_exercise_sheet,
    "formats": formats,
}
