import gzip
import json

import networkx
import pytest

import branchocracy
from branchocracy.examples import load_examples
from branchocracy.web.operations import OPERATIONS
from tests.web.documents import body_of, random_body

PAPER = load_examples()["edmonds-1967"]


def test_solves_the_example_of_the_paper(client):
    answer = client.post("/api/solve", json=PAPER).json
    assert (answer["status"], answer["total"], answer["proved"]) == ("optimal", "131", True)
    assert {"choose", "contract", "expand"} <= {step["kind"] for step in answer["steps"]}


def test_steps_and_ranking_follow_the_query(client):
    answer = client.post("/api/solve?steps=0&best=3", json=PAPER).json
    assert "steps" not in answer
    assert [entry["total"] for entry in answer["ranking"]] == ["131", "130", "128"]


def test_json_numbers_are_exact(client):
    assert client.post("/api/solve", data=body_of([("a", "b", 0.1), ("b", "c", 0.2)])).json["total"] == "0.3"


def test_a_form_content_type_leaves_the_body_alone(client):
    response = client.post("/api/solve", data=json.dumps(PAPER), content_type="application/x-www-form-urlencoded")
    assert response.json["total"] == "131"


def test_no_solution_is_an_answer(client):
    response = client.post("/api/solve", data=body_of([("a", "b", 1)], roots=["b"]))
    assert response.status_code == 200
    assert (response.json["status"], response.json["total"], response.json["witness"]) == ("infeasible", None, ["a"])


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (b"", "not valid JSON"),
        (b"\xff", "UTF-8"),
        (b"[]", "must be a JSON object"),
        (b'{"version": 2, "graph": {}}', "version"),
        (b'{"graph": {"edges": ["ab"]}}', "graph.edges[0]"),
        (b'{"graph": {"nodes": ["a", "a"]}}', "listed twice"),
        (body_of([("a", "b", 1), ("a", "b", True)]), "graph.edges[1]"),
        (body_of([("a", "b", float("nan"))]), "not a finite"),
        (body_of([("a", ["b"], 1)]), "not a string"),
        (body_of([("a", "\ud800", 1)]), "incomplete Unicode character"),
        (body_of([("a", "b", 1)], roots=["c"]), "not a node"),
    ],
)
def test_bad_input_is_named(client, body, message):
    response = client.post("/api/solve", data=body)
    assert response.status_code == 400
    assert message in response.json["error"]["message"]


def test_a_bad_line_is_numbered(client):
    assert client.post("/api/read?format=text", data=b"a b 1\na b c").json["error"]["line"] == 2


@pytest.mark.parametrize("name", OPERATIONS)
def test_an_operation_takes_only_post(client, name):
    response = client.get(f"/api/{name}")
    assert response.status_code == 405
    assert "POST" in response.allow
    assert response.json["error"]["message"]


@pytest.mark.parametrize(
    ("method", "path", "status"),
    [("GET", "/api/nothing", 404), ("POST", "/api/nothing", 404), ("POST", "/api/examples", 405), ("PUT", "/", 405)],
)
def test_other_routes_and_methods(client, method, path, status):
    response = client.open(path, method=method)
    assert (response.status_code, list(response.json)) == (status, ["error"])


def test_every_example_comes_with_its_answer(client):
    entries = {entry["slug"]: entry for entry in client.get("/api/examples").json["examples"]}
    assert list(entries) == list(load_examples())
    assert entries["edmonds-1967"]["edges"] == client.post("/api/solve", json=PAPER).json["edges"]


@pytest.mark.parametrize("size", [(50, 250), (1000, 3000)], ids=["light", "heavy"])
def test_gzip_only_for_those_who_accept_it(client, size):
    body = random_body(*size)
    plain = client.post("/api/solve", data=body, headers={"Accept-Encoding": "gzip;q=0"})
    packed = client.post("/api/solve", data=body, headers={"Accept-Encoding": "br, gzip"})
    assert (plain.content_encoding, packed.content_encoding) == (None, "gzip")
    assert gzip.decompress(packed.data) == plain.data
    assert "Accept-Encoding" in packed.vary


def test_a_soft_refusal_has_status_200_and_the_same_body(client):
    hard, soft = (client.post(f"/api/read?format=text{flag}", data="a b x") for flag in ("", "&soft=1"))
    assert (hard.status_code, soft.status_code, soft.json) == (400, 200, hard.json)


@pytest.mark.parametrize("name", [name for name in OPERATIONS if name not in ("read", "qr", "table")])
@pytest.mark.parametrize("key", ["edges", "links"])
def test_node_link_json_is_sent_to_the_reader(client, name, key):
    data = networkx.node_link_data(networkx.DiGraph([(0, 1, {"weight": 7})]), edges=key)
    refusal = client.post(f"/api/{name}", json=data)
    assert refusal.status_code == 400
    assert "POST /api/read" in refusal.json["error"]["message"]
    document = client.post("/api/read", json=data).json["document"]
    assert client.post("/api/solve", json=document).json["total"] == "7"


def test_check_takes_an_empty_list_of_edges_but_not_a_missing_or_wrong_one(client):
    def checked(query):
        return client.post(f"/api/check{query}", data=body_of([("a", "b", 1)])).json

    assert checked("?edges=")["status"] == "worse"
    assert checked("?edges=0")["status"] == "optimal"
    assert "List the positions" in checked("")["error"]["message"]
    assert "no edge at position “1”" in checked("?edges=1")["error"]["message"]
    assert "whole number" in checked("?edges=0,x")["error"]["message"]


def test_an_exercise_sheet_comes_with_its_answers(client):
    reply = client.get("/api/exercise-sheet?seed=3&count=2&problem=max-branching&nodes=5&depth=1")
    documents = branchocracy.exercise_sheet(3, count=2, problem="max-branching", nodes=5, depth=1)
    assert reply.json["exercises"] == [
        {"document": document.to_json(), "answer": branchocracy.solve(document).to_json()} for document in documents
    ]
    for query, cause in (("nodes=4&depth=4", "at least 6 nodes"), ("count=x", "count must"), ("problem=", "unknown")):
        refusal = client.get(f"/api/exercise-sheet?{query}")
        assert (refusal.status_code, cause in refusal.json["error"]["message"]) == (400, True)


def test_check_and_margins_take_their_edges_in_the_body(client):
    path = json.loads(body_of([(f"n{at}", f"n{at + 1}", 1) for at in range(1100)]))
    assert client.post("/api/check", json=path | {"edges": list(range(1100))}).json["status"] == "optimal"
    assert client.post("/api/check", json=path | {"edges": []}).json["status"] == "worse"
    assert [margin["edge"] for margin in client.post("/api/margins", json=path | {"edges": [7]}).json["margins"]] == [7]
    for wrong in ("0,1", [-1], [True], [0.5]):
        assert "list of positions" in client.post("/api/check", json=path | {"edges": wrong}).json["error"]["message"]


def test_a_replay_file_takes_doubts_in_the_body(client):
    doubts = {"file": "roads.csv", "messages": ["Line 2 may be a header."]}
    assert "Line 2 may be a header." in client.post("/api/replay", json=PAPER | {"doubts": doubts}).text
    for wrong in ("unsure", {"file": "roads.csv"}, doubts | {"file": 1}, doubts | {"messages": [None]}):
        refusal = client.post("/api/replay", json=PAPER | {"doubts": wrong}).json["error"]["message"]
        assert refusal.startswith('"doubts" beside "graph" must')


def test_a_table_shows_its_cells_even_if_it_is_refused(client):
    reply = client.post("/api/table?skip=1", data="Roads\nfrom,to,km,cost\na,b,3,4 or 5\n").json
    assert [row["line"] for row in reply["rows"]] == [1, 2, 3]
    assert (reply["header"], reply["roles"]) == (2, {"source": 0, "target": 1, "weight": 3})
    assert "“4 or 5”" in reply["result"]["refusal"]
    reply = client.post("/api/table", data="Code,Town,a,b,c\n1,a,0,1,2\n2,b,1,0,3\n3,c,2,3,0").json
    assert (reply["block"]["corner"], reply["roles"], reply["result"]["edges"]) == ("C2", {"labels": 1}, 6)


def test_node_data_keeps_to_its_limit(client_with):
    body = '{"graph": {"nodes": ["a", "b"]}}\nid,ward\na,North\nb,South'
    assert client_with().post("/api/node-data", data=body).json["result"]["data"]["b"] == {"ward": "South"}
    result = client_with(data_length=9).post("/api/node-data", data=body).json["result"]
    assert (result["data"], "data_length" in result["refusal"]) == ({}, True)
