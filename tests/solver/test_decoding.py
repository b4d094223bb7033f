"""`decode` against enumeration and ufal."""

from fractions import Fraction
from itertools import product

import numpy as np
import pytest

from branchocracy import InputError, decode
from tests.slow import seed_batches


def total(scores, heads):
    return sum(Fraction(float(scores[word, head])) for word, head in enumerate(heads) if word)


def is_tree(heads):
    walkers = set(range(len(heads)))
    for _ in heads:
        walkers = {heads[word] for word in walkers if word}
    return not walkers


def best_total(scores, single_child):
    allowed = [[head for head, score in enumerate(row) if score > -np.inf] for row in scores[1:]]
    trees = ((-1, *heads) for heads in product(*allowed) if not single_child or heads.count(0) == 1)
    return max((total(scores, heads) for heads in trees if is_tree(heads)), default=None)


def random_scores(seed):
    rng = np.random.default_rng(seed)
    size, kind = rng.integers(2, 6), rng.choice([np.float16, np.float32, np.float64])
    scores = (rng.integers(0, 3, (size, size)) if seed % 3 == 0 else rng.normal(0, 4, (size, size))).astype(kind)
    masks = [-np.inf, np.nan, np.finfo(kind).min, -1e4 if kind is np.float16 else -1e9]
    for mask in rng.choice(masks, rng.integers(0, 3)):
        scores[rng.random((size, size)) < 0.35] = mask
    return scores


@pytest.mark.parametrize("single_child", [False, True])
@pytest.mark.parametrize("seeds", seed_batches(1200, 400))
def test_against_enumeration_with_masks_beside_ordinary_scores(single_child, seeds):
    for seed in seeds:
        scores = random_scores(seed)
        best = best_total(scores, single_child)
        if best is None:
            with pytest.raises(InputError, match="no tree"):
                decode(scores, single_child=single_child)
            continue
        heads = decode(scores, single_child=single_child).tolist()
        assert is_tree(heads), seed
        assert not single_child or heads.count(0) == 1, seed
        assert best - total(scores, heads) <= len(heads) * Fraction(65536, 2**49), seed


@pytest.mark.parametrize("size", [11, 26, 61])
def test_against_ufal(size):
    ufal = pytest.importorskip("ufal.chu_liu_edmonds")
    batch = np.random.default_rng(size).normal(size=(10, size, size)).astype(np.float32)
    assert decode(batch).tolist() == [ufal.chu_liu_edmonds(scores.astype(float))[0] for scores in batch]


def test_a_padded_batch_ignores_its_padding():
    batch, lengths = np.random.default_rng(1).normal(size=(2, 3, 7, 7)), np.array([[7, 4, 2], [1, 0, 5]])
    expected = np.full((2, 3, 7), -1)
    for place in np.ndindex(2, 3):
        size = lengths[place]
        expected[place][:size] = decode(batch[place][:size, :size], single_child=True)
        batch[place][size:] = batch[place][:, size:] = np.inf
    assert decode(batch, lengths, single_child=True).tolist() == expected.tolist()
    assert decode(batch[:0]).shape == (0, 3, 7)


class Tensor:
    requires_grad = True

    def __init__(self, values):
        self.values = values

    def detach(self):
        return memoryview(self.values)


@pytest.mark.parametrize(
    "form",
    [np.asfortranarray, np.ndarray.tolist, Tensor, np.ma.array, np.matrix]
    + [lambda scores, kind=kind: scores.astype(kind) for kind in (">f4", ">f8", int, np.longdouble)]
    + [lambda scores: np.broadcast_to(scores, (3, 3)), lambda scores: np.repeat(scores, 2, 1)[:, ::2]],
)
@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_anything_that_numpy_can_view(form):
    assert decode(form(np.array([[0.0, 0, 0], [5, 0, 9], [1, 8, 0]]))).tolist() == [-1, 0, 1]


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        ((np.s_[1, 2], np.nan), {}, "Sentence 1 of the batch: .* into word 2"),
        ((np.s_[2, :, 0], -np.inf), {}, "Sentence 2 of the batch: .* from the root to word 1"),
        ((np.s_[0, :, 1:], -np.inf), {"single_child": True}, "Sentence 0 .* at least 3 children"),
        ((np.s_[1, 2, 3], np.inf), {}, r"Sentence 1 .* word 2 is \+inf"),
        ((np.s_[0], 0), {"lengths": [4, 5, 4]}, "Sentence 1 .* length .* not 5"),
        ((np.s_[0], 0), {"lengths": [4, 4, -1]}, "Sentence 2 .* length .* not -1"),
        ((np.s_[0], 0), {"lengths": [4, 4]}, "for each matrix"),
        ((np.s_[0], 0), {"lengths": [4.0, 4, 4]}, "whole number"),
    ],
)
def test_a_sentence_with_no_tree_is_named(change, options, message):
    batch = np.zeros((3, 4, 4), np.float32)
    batch[change[0]] = change[1]
    with pytest.raises(InputError, match=message):
        decode(batch, **options)


@pytest.mark.parametrize("scores", [np.zeros((2, 3)), np.zeros(3), [["a"]], [[1], [1, 2]], None])
def test_what_is_no_square_of_numbers(scores):
    with pytest.raises(InputError):
        decode(scores)
