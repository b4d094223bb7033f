"""What each POST route does: a plain function from a request's body and query to a reply."""

import json
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from .. import api
from ..answer import Answer
from ..document import Document, parse_json
from ..errors import InputError, quoted
from ..formats import OPTIONS, read_bytes
from ..formats.detection import open_file
from ..formats.input_file import InputFile
from ..formats.preview import preview_node_data, preview_table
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


def _answer(document: Document, query: Query, limits: Limits) -> Answer:
    """With ties, the shared phase may give a different answer. Margins must belong to the answer that is shown."""
    solver_input = read_input(document, {})
    return Answer(solver_input, shared_phase=_flag(query, "shared_phase", False), limits=limits)


def margins(body: bytes, query: Query, limits: Limits) -> Reply:
    document, edges = _document_and_edges(body, query, limits)
    answer = _answer(document, query, limits)
    found = answer.margins(edges, pairs=_flag(query, "pairs", False))
    summary = {"status": answer.status, "total": decimal_text(answer.total)}
    return json_reply(summary | {"margins": [margin.to_json() for margin in found]})


def tie(body: bytes, query: Query, limits: Limits) -> Reply:
    other = _answer(_document(body, limits), query, limits).tie(pairs=_flag(query, "pairs", False))
    added, removed = other or ([], [])
    return json_reply({"tied": other is not None, "added": added, "removed": removed})


def check(body: bytes, query: Query, limits: Limits) -> Reply:
    document, picked = _document_and_edges(body, query, limits)
    if picked is None:
        raise InputError(
            "The parameter “edges” is missing. List the positions of the edges to check, as in edges=0,2,5, or as "
            '"edges": [0, 2, 5] beside "graph" in the body. The list may be empty.'
        )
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


def table(body: bytes, query: Query, limits: Limits) -> Reply:
    return json_reply(preview_table(_file(body, query, limits)))


def node_data(body: bytes, query: Query, limits: Limits) -> Reply:
    """The body's first line is a document, which needs no edges. The rest is the table's file."""
    first_line, _, data = body.partition(b"\n")
    nodes = dict.fromkeys(node.id for node in _document(first_line, limits).nodes)
    return json_reply(preview_node_data(_file(data, query, limits), nodes))


def write_graph(body: bytes, query: Query, limits: Limits) -> Reply:
    document, format, part = _document(body, limits), query.get("format", "json"), query.get("part", "graph")
    writer = writer_named(format)
    if part not in ("graph", "answer"):
        raise InputError(f"The parameter part must be graph or answer, not {quoted(part)}.")
    text = answer_file(document, api.solve(document), format) if part == "answer" else writer.write(document)
    return Reply(text.encode(), writer.media_type)


def replay(body: bytes, query: Query, limits: Limits) -> Reply:
    data = _json(body, limits)
    document = _checked_document(data, limits)
    view = parse_json(query.get("view", "{}"), limits)
    if not isinstance(view, dict) or not all(isinstance(value, str | int | None) for value in view.values()):
        raise InputError("The parameter view must be a JSON object of strings, whole numbers and booleans.")
    solver_input = read_input(document, {})
    answer = Answer(solver_input, shared_phase=_flag(query, "shared_phase", False))
    boot = {"document": document.for_sharing().to_json(), "answer": answer.to_json(), "view": view}
    boot |= margin_data(solver_input.graph, answer, max_work=limits.margin_work)
    return Reply(offline_page(boot | _doubts(data)).encode(), "text/html")


def _doubts(data: dict[str, Any]) -> dict[str, Any]:
    """The body may have "doubts" beside its "graph", in the form that a link has them."""
    match data.get("doubts"):
        case None:
            return {}
        case {"file": str(file), "messages": list(messages)} if all(isinstance(text, str) for text in messages):
            return {"doubts": {"file": file, "messages": messages}}
    raise InputError('"doubts" beside "graph" must have a "file" name and a list of "messages", all of them strings.')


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
    "table": table,
    "node-data": node_data,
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
        raise InputError(f"The parameter {name} must be a whole number, not {quoted(text)}.")
    return None if text is None else int(text)


def _positions(listed: str) -> list[int]:
    return [whole_number({"edges": text}, "edges") or 0 for text in listed.split(",")] if listed else []


def _flag(query: Query, name: str, default: bool) -> bool:
    meanings: dict[Any, bool] = {None: default, "1": True, "true": True, "0": False, "false": False}
    if query.get(name) not in meanings:
        raise InputError(f"The parameter {name} must be 0 or 1, not {quoted(query[name])}.")
    return meanings[query.get(name)]


def _file(data: bytes, query: Query, limits: Limits) -> InputFile:
    return open_file(data, query.get("name"), limits, {name: query.get(name) for name in OPTIONS})


def _document(body: bytes, limits: Limits) -> Document:
    return _checked_document(_json(body, limits), limits)


def _document_and_edges(body: bytes, query: Query, limits: Limits) -> tuple[Document, list[int] | None]:
    """The body may list positions of edges beside its "graph", because servers limit the length of an address."""
    data = _json(body, limits)
    edges = data.get("edges") if isinstance(data, dict) else None
    if edges is None or "edges" in query:
        return _checked_document(data, limits), _positions(query["edges"]) if "edges" in query else None
    if isinstance(edges, list) and all(type(edge) is int and edge >= 0 for edge in edges):
        return _checked_document(data | {"edges": None}, limits), edges
    # Node-link JSON has "edges" here too, and gets its own error.
    _checked_document(data, limits)
    raise InputError('"edges" beside "graph" must be a list of positions, such as [0, 2, 5].')


def _json(body: bytes, limits: Limits) -> Any:
    try:
        text = body.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise InputError(f"The body must be a JSON document in UTF-8; byte {error.start} is not UTF-8.") from None
    return parse_json(text, limits)


def _checked_document(data: object, limits: Limits) -> Document:
    document = Document.from_json(data, limits)
    limits.check("written_length", document.written_length())
    return document
