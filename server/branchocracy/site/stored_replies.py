"""The replies that a site has ready, so that examples and the lesson do not wait for Python to start.

static/js/session/site/stored-replies.js describes the files. A reply is used only for exactly the same request, so the
requests here are written as the page writes them. One that differs is still answered, by Python in the browser.
"""

import json
import re
import zlib
from contextlib import suppress
from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from ..document import Document, Edge, Node
from ..errors import InputError
from ..limits import Limits
from ..problem import Problem
from ..web.operations import OPERATIONS, Reply
from ..web.resources import RESOURCES

LESSON_MAPS = "js/features/lesson/maps.js"
# The lesson ends with a link to a random exercise. In a site, it picks one of this many.
LESSON_EXERCISES = 20


class StoredReplies:
    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.by_checksum: dict[int, bytes] = {}

    def add(self, route: str, query: dict[str, str], body: str, reply: Reply) -> None:
        line = f"{route}?{urlencode(sorted(query.items()))} {body}\n".encode()
        self.by_checksum[zlib.crc32(line)] = line + reply.body

    def get(self, route: str, **query: str) -> Any:
        self.add(route, query, "", reply := RESOURCES[route](query))
        return json.loads(reply.body)

    def post(self, route: str, body: str, **query: str) -> None:
        self.limits.check("body_bytes", len(body.encode()))
        self.add(route, query, body, OPERATIONS[route](body.encode(), query, self.limits))

    def add_replay(self, document: Document) -> None:
        """What the page asks for a replay, with either first phase: the steps, and whether there is a tie."""
        body, problem = question_body(document), document.problem
        for phase in [{}, {"shared_phase": "1"}] if problem.roots and not problem.single_child else [{}]:
            self.post("solve", body, **phase)
            # The page asks for pairs if the graph is undirected, and only then is that allowed.
            try:
                self.post("tie", body, pairs="1", **phase)
            except InputError:
                with suppress(InputError):
                    self.post("tie", body, **phase)

    def add_lesson(self, maps_script: str) -> None:
        """The lesson's graphs are defined in its script, where an edge is named by the letters of its ends."""
        (best,) = re.findall(r"MAX_SOLUTIONS = (\d+)", maps_script)
        for places, weights in re.findall(r"^  places: (.*)\n  weights: (.*)", maps_script, re.MULTILINE):
            nodes = [Node(name) for name in re.findall(r"(\w):", places)]
            edges = [Edge(*edge) for edge in re.findall(r"(\w)(\w): (\d+)", weights)]
            self.post("solve", question_body(Document(nodes, edges, Problem(roots=("r",)))), best=best)
        for seed in range(1, LESSON_EXERCISES + 1):
            self.post("solve", question_body(Document.from_json(self.get("exercise", seed=str(seed))["document"])))


def question_body(document: Document) -> str:
    """The same text as `questionBody` in static/js/session/server.js."""
    graph = Document([Node(node.id) for node in document.nodes], document.edges).to_json()["graph"]
    problem = document.problem
    stated = replace(problem, mode=problem.kind, objective=problem.goal).to_json()
    return json.dumps({"version": 1, "graph": graph, "problem": stated}, ensure_ascii=False, separators=(",", ":"))
