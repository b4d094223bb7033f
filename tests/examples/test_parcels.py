import networkx

import branchocracy
from branchocracy.examples import load_examples
from tests.examples.parcels import parcels


def test_the_example_is_what_its_script_makes():
    assert load_examples()["parcels"] == parcels()


def test_its_total_is_the_one_that_networkx_finds():
    document = load_examples()["parcels"]
    edges = [edge for edge in document["graph"]["edges"] if edge["target"] not in document["problem"]["roots"]]
    graph = networkx.DiGraph((edge["source"], edge["target"], {"weight": int(edge["weight"])}) for edge in edges)
    assert branchocracy.solve(document).total == networkx.maximum_spanning_arborescence(graph).size("weight")
