"""What each POST route does: a plain function from a request's body and query to a reply."""

import json
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from .. import api
from ..answer import Answer
from ..document import Document, parse_json
from ..errors import InputError, quoted
from ..formats import OPTIONS, read_bytes
from ..formats.writers import writer_named
from ..formats.writers.answer import answer_file
from ..inputs.solver_input import read_input
from ..limits import Limits
from ..page.answer_page import margin_data
from ..page.offline import offline_page
from ..sharing.qr_code import qr_code_svg
from ..weights import decimal_text

Query = Mapping[str, str]


class Reply(NamedTuple):
    body: bytes
    media_type: str = "application/json"
    gzipped: bool = False


def json_reply(data: object) -> Reply:
    text = json.dumps(data, ensure_ascii=False, check_circular=False, separators=(",", ":"))
    # UTF-8 cannot encode a lone surrogate. Python's backslash escape for it is also valid JSON.
    return Reply(text.encode(errors="backslashreplace"))


def solve(body: bytes, query: Query, limits: Limits) -> Reply:
    solver_input = read_input(_document(body, limits), {})
    answer = Answer(solver_input, whole_number(query, "best"), _flag(query, "shared_phase", False), limits)
    return json_reply(answer.to_json(steps=_flag(query, "steps", True)))


def _answer(body: bytes, query: Query, limits: Limits) -> Answer:
    """With ties, the shared phase may give a different answer. Margins must belong to the answer that is shown."""
    solver_input = read_input(_document(body, limits), {})
    return Answer(solver_input, shared_phase=_flag(query, "shared_phase", False), limits=limits)


def margins(body: bytes, query: Query, limits: Limits) -> Reply:
    answer = _answer(body, query, limits)
    edges = _positions(query["edges"]) if "edges" in query else None
    found = answer.margins(edges, pairs=_flag(query, "pairs", False))
    summary = {"status": answer.status, "total": decimal_text(answer.total)}
    return json_reply(summary | {"margins": [margin.to_json() for margin in found]})


def tie(body: bytes, query: Query, limits: Limits) -> Reply:
    other = _answer(body, query, limits).tie(pairs=_flag(query, "pairs", False))
    added, removed = other or ([], [])
    return json_reply({"tied": other is not None, "added": added, "removed": removed})


def check(body: bytes, query: Query, limits: Limits) -> Reply:
    document = _document(body, limits)
    if "edges" not in query:
        raise InputError("edges lists the positions of the edges to check, as in edges=0,2,5. It may be empty.")
    picked = _positions(query["edges"]) if query["edges"] else []
    return json_reply(api.check(document, picked, hint=_flag(query, "hint", False)).to_json())


def every_root(body: bytes, query: Query, limits: Limits) -> Reply:
    document = _document(body, limits)
    totals = {name: decimal_text(total) for name, total in api.every_root(document).items()}
    return json_reply({"objective": document.problem.goal, "totals": totals})


def every_size(body: bytes, query: Query, limits: Limits) -> Reply:
    document = _document(body, limits)
    return json_reply({"objective": document.problem.goal, "totals": list(map(decimal_text, api.every_size(document)))})


def greedy(body: bytes, query: Query, limits: Limits) -> Reply:
    directed, ties = _flag(query, "directed", True), query.get("ties", "earlier")
    return json_reply(api.greedy(_document(body, limits), directed=directed, ties=ties).to_json())


def linear_program(body: bytes, query: Query, limits: Limits) -> Reply:
    text = api.linear_program(_document(body, limits), forest=_flag(query, "forest", False))
    return Reply(text.encode(), "text/plain")


def read(body: bytes, query: Query, limits: Limits) -> Reply:
    options: dict[str, Any] = {name: query.get(name) for name in ("name", *OPTIONS)}
    reading = read_bytes(body, limits=limits, **options)
    limits.check("written_length", reading.document.written_length())
    return json_reply(reading.to_json())


def write_graph(body: bytes, query: Query, limits: Limits) -> Reply:
    document, format, part = _document(body, limits), query.get("format", "json"), query.get("part", "graph")
    writer = writer_named(format)
    if part not in ("graph", "answer"):
        raise InputError(f"part is graph or answer, not {quoted(part)}.")
    text = answer_file(document, api.solve(document), format) if part == "answer" else writer.write(document)
    return Reply(text.encode(), writer.media_type)


def replay(body: bytes, query: Query, limits: Limits) -> Reply:
    document = _document(body, limits)
    view = parse_json(query.get("view", "{}"), limits)
    if not isinstance(view, dict) or not all(isinstance(value, str | int | None) for value in view.values()):
        raise InputError("view is a JSON object of strings, whole numbers and booleans.")
    solver_input = read_input(document, {})
    answer = Answer(solver_input, shared_phase=_flag(query, "shared_phase", False))
    boot = {"document": document.for_sharing().to_json(), "answer": answer.to_json(), "view": view}
    boot |= margin_data(solver_input.graph, answer, max_work=limits.margin_work)
    return Reply(offline_page(boot).encode(), "text/html")


OPERATIONS: dict[str, Callable[[bytes, Query, Limits], Reply]] = {
    "solve": solve,
    "margins": margins,
    "tie": tie,
    "check": check,
    "every-root": every_root,
    "every-size": every_size,
    "greedy": greedy,
    "lp": linear_program,
    "read": read,
    "write": write_graph,
    "replay": replay,
    "qr": lambda body, query, limits: Reply(qr_code_svg(body), "image/svg+xml"),
}


class Job(NamedTuple):
    """A request, in a form that can be sent to another process."""

    operation: str
    body: bytes
    query: Query
    accepts_gzip: bool = False

    def run(self, limits: Limits) -> Reply:
        return OPERATIONS[self.operation](self.body, self.query, limits)


def whole_number(query: Query, name: str) -> int | None:
    text = query.get(name)
    if text is not None and not (text.isascii() and text.isdigit() and len(text) < 19):
        raise InputError(f"{name} is a whole number, not {quoted(text)}.")
    return None if text is None else int(text)


def _positions(listed: str) -> list[int]:
    return [whole_number({"edges": text}, "edges") or 0 for text in listed.split(",")]


def _flag(query: Query, name: str, default: bool) -> bool:
    meanings: dict[Any, bool] = {None: default, "1": True, "true": True, "0": False, "false": False}
    if query.get(name) not in meanings:
        raise InputError(f"{name} is 0 or 1, not {quoted(query[name])}.")
    return meanings[query.get(name)]


def _document(body: bytes, limits: Limits) -> Document:
    try:
        text = body.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise InputError(f"The body must be a JSON document in UTF-8; byte {error.start} is not UTF-8.") from None
    document = Document.from_json(parse_json(text, limits), limits)
    limits.check("written_length", document.written_length())
    return document
