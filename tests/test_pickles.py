import pickle
from pathlib import Path

from branchocracy import solve

EDGES = [("r", "a", 5), ("r", "b", 7), ("a", "b", 1), ("b", "a", "2.5")]


def test_answers_pickled_by_release_1_1_0_still_work():
    answers = pickle.loads((Path(__file__).parent / "frozen" / "v1-answers.pickle").read_bytes())
    for old, root in zip(answers, "ra", strict=True):
        new = solve(EDGES, roots=[root])
        assert (old.to_json(), old.margins(), old.to_html()) == (new.to_json(), new.margins(), new.to_html())
