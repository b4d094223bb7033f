import io
import sys
import zipfile
from dataclasses import replace

import pytest

from branchocracy import InputError
from branchocracy.limits import Limits
from branchocracy.web.inline import run_inline_if_small
from branchocracy.web.operations import OPERATIONS, Job
from tests.formats.helpers import limit_named_in
from tests.web.documents import body_of, random_body
from tests.web.serving import SERVE, running

EDGE = body_of([("a", "b", 1)])


def workbook_of_zeros(size):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("[Content_Types].xml", "")
        archive.writestr("xl/workbook.xml", bytes(size))
    return packed.getvalue()


PAST_THE_DEFAULT = {
    "body_bytes": ("solve", lambda: b" " * (Limits.body_bytes + 1)),
    "nodes": ("read", lambda: b"*Vertices 1000000000\n"),
    "edges": ("solve", lambda: body_of([("a", "b", 1)] * (Limits.edges + 1))),
    "name_length": ("solve", lambda: body_of([("a" * 501, "b", 1)])),
    "weight_digits": ("solve", lambda: body_of([("a", "b", "1" * 61)])),
    "weight_exponent": ("solve", lambda: body_of([("a", "b", "1e999999999")])),
    "best": ("solve?best=1001", lambda: EDGE),
    "ranking_work": ("solve?best=1000", lambda: random_body(1000, 3000)),
    "nesting": ("solve", lambda: b"[" * 100_000),
    "unpacked_bytes": ("read", lambda: workbook_of_zeros(Limits.unpacked_bytes + 1)),
    "json_values": ("solve", lambda: b"[" + b"[]," * 11_000_000 + b"[]]"),
    "written_length": ("solve", lambda: body_of([("a", "b", "1e400"), ("b", "a", "1e-400")] * 125_000)),
}
SLOW_TO_EXCEED = {"edges", "written_length"}


@pytest.fixture(scope="module")
def capped_server():
    """The server and its workers each get 500 MB."""
    with running(["sh", "-c", 'ulimit -d 500000; exec "$@"', "sh", *SERVE], {"MALLOC_ARENA_MAX": "2"}) as server:
        yield server
        assert server.errors() == ""


@pytest.mark.parametrize(
    "limit",
    [pytest.param(limit, marks=[pytest.mark.slow] if limit in SLOW_TO_EXCEED else []) for limit in PAST_THE_DEFAULT],
)
def test_a_refusal_names_its_limit_under_a_memory_cap(capped_server, limit):
    route, make_body = PAST_THE_DEFAULT[limit]
    response, body = capped_server.ask(f"/api/{route}", make_body())
    assert response.status == 413
    assert limit_named_in(body.decode()) == limit


def test_a_long_label_is_not_repeated_for_every_edge(capped_server):
    pajek = f'*Vertices 2\n1 "{"a" * 500}"\n2 "{"b" * 500}"\n*Arcs\n' + "1 2\n" * 250_000
    assert b"(written_length)" in capped_server.ask("/api/read", pajek.encode())[1]


def test_strings_full_of_brackets_are_counted_first(capped_server):
    assert b"(json_values)" in capped_server.ask("/api/solve", b'"[",' * 8_000_000)[1]


@pytest.mark.slow
def test_the_largest_graph_is_solved_under_the_cap(capped_server):
    response, body = capped_server.ask("/api/solve", random_body(Limits.nodes, Limits.edges, roots=["n0"]))
    assert response.status == 200
    assert b'"proved":true' in body


def test_a_huge_declared_body_is_refused_unread(capped_server):
    response, body = capped_server.ask("/api/solve", b"", {"Content-Length": str(10**12)})
    assert (response.status, response.getheader("Content-Type")) == (413, "application/json")
    assert b"(body_bytes)" in body


@pytest.mark.parametrize(("spare", "status"), [(0, 200), (1, 413), (1000, 413)])
def test_a_body_of_undeclared_length_is_never_cut_short(client_with, spare, status):
    chunked = {"CONTENT_LENGTH": "", "wsgi.input_terminated": True}
    response = client_with(body_bytes=len(EDGE)).post("/api/solve", data=EDGE + b" " * spare, environ_overrides=chunked)
    assert response.status_code == status


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces the cap.")
def test_a_worker_that_runs_out_of_memory_says_so_and_carries_on(client_with):
    client = client_with(memory_bytes=120_000_000)
    assert "(memory_bytes)" in client.post("/api/solve", data=b"[" + b"1.5," * 2_000_000 + b"1]").text
    assert client.post("/api/solve", data=random_body(1000, 3000)).json["proved"]


@pytest.mark.parametrize("name", [name for name in OPERATIONS if name != "qr"])
def test_every_operation_on_a_graph_keeps_to_a_lowered_limit(client_with, name):
    assert "4 nodes" in client_with(nodes=4).post(f"/api/{name}", data=random_body(5, 8)).text


def test_limits_come_from_the_environment(monkeypatch):
    monkeypatch.setenv("BRANCHOCRACY_MAX_NODES", "7")
    assert Limits.from_environment() == replace(Limits(), nodes=7)


@pytest.mark.parametrize(("name", "value"), [("NODES", "many"), ("NODES", "0"), ("VERTICES", "7")])
def test_a_mistaken_setting_is_an_error(monkeypatch, name, value):
    monkeypatch.setenv(f"BRANCHOCRACY_MAX_{name}", value)
    with pytest.raises(InputError, match=f"BRANCHOCRACY_MAX_{name}"):
        Limits.from_environment()


@pytest.mark.parametrize(
    ("operation", "query"), [("solve", {}), ("solve", {"best": "10"}), ("every-root", {}), ("read", {})]
)
def test_a_classroom_graph_runs_inline(operation, query):
    job = Job(operation, random_body(50, 250), query)
    assert run_inline_if_small(job, Limits()) == job.run(Limits())


@pytest.mark.parametrize(
    "job",
    [
        Job("solve", EDGE + b" " * 200_000, {}),
        Job("solve", body_of([], map(str, range(5000))), {}),
        Job("solve", random_body(50, 250), {"best": "100"}),
        Job("lp", random_body(12, 40), {}),
        Job("read", b"digraph { a -> b" + b" " * 40_000 + b"}", {}),
        Job("read", b"*Vertices 40000\n", {}),
        Job("read", b"40000 1 0\n0 1 5\n", {}),
        Job("read", workbook_of_zeros(10), {}),
    ],
    ids=["body", "nodes", "ranking", "linear program", "long DOT", "declared", "sniffed", "packed"],
)
def test_heavy_work_is_left_to_the_pool(job):
    assert run_inline_if_small(job, Limits()) is None


def test_a_small_dot_file_runs_inline():
    job = Job("read", b"digraph { a -> b }", {})
    assert run_inline_if_small(job, Limits()) == job.run(Limits())


def test_dot_has_a_limit_of_its_own_only_if_one_is_set(monkeypatch):
    job = Job("read", b"digraph { a -> b" + b" " * 300_000 + b"}", {})
    assert b'"format":"dot"' in job.run(Limits()).body
    monkeypatch.setenv("BRANCHOCRACY_MAX_SLOW_PARSER_BYTES", "1000")
    with pytest.raises(InputError, match="slow_parser_bytes"):
        job.run(Limits.from_environment())


def test_a_request_over_the_limits_does_not_wait_for_a_worker():
    with pytest.raises(InputError, match="50,000 nodes"):
        run_inline_if_small(Job("read", b"*Vertices 1000000000\n", {}), Limits())


def test_margins_keep_to_their_limit_but_one_is_always_given(client_with):
    client, body = client_with(margin_work=10), random_body(5, 8)
    assert limit_named_in(client.post("/api/margins", data=body).text) == "margin_work"
    assert len(client.post("/api/margins?edges=3", data=body).json["margins"]) == 1
    assert client.post("/api/margins?edges=1,x", data=body).status_code == 400


@pytest.mark.parametrize(
    ("limit", "text", "advised"),
    [
        ({"edges": 1}, "a b 1\nb c 1", True),
        ({}, "*Vertices 1000000000\n", True),
        ({"name_length": 2}, "abc d 1", False),
    ],
)
def test_a_file_that_is_too_large_is_pointed_to_the_offline_page(client_with, limit, text, advised):
    reply = client_with(**limit).post("/api/read", data=text)
    assert (reply.status_code, "-o answer.html" in reply.json["error"]["message"]) == (413, advised)
