"""Exercise sheets: different small graphs of one difficulty, each with one right sequence of steps."""

from ..document import Document, Edge, Node
from ..errors import InputError, quoted
from ..problem import Problem
from .generator import MAX_NODES, CostGenerator, SeededRandom, lattice_points, neighbours
from .single import MAX_SEED, check_integer
from .validation import is_valid_exercise

PROBLEMS = {
    "min-arborescence": Problem("arborescence", "min", ("r",)),
    "max-arborescence": Problem("arborescence", "max", ("r",)),
    "max-branching": Problem("branching", "max"),
}
MAX_EXERCISES, MIN_NODES, MAX_DEPTH = 40, 4, 4
# The limit counts attempts, not seconds, so that a seed gives the same exercises on any machine.
MAX_TRIES = 1500


def exercise_sheet(
    seed: int, *, count: int = 4, problem: str = "min-arborescence", nodes: int = 6, depth: int = 2
) -> list[Document]:
    """Return a list of different exercises, as `Document`s. Each has one optimum and no tie at any step.

    seed: a whole number from 0 to 999,999,999. The same arguments always give the same documents.
    count: how many exercises, from 1 to 40. A larger count only adds to the list.
    problem: "min-arborescence" or "max-arborescence", from the root "r", or "max-branching".
    nodes: the number of nodes, including the root, from 4 to 12.
    depth: how deep the circuits nest, from 0 to 4. It needs depth + 1 nodes besides the root.
    """
    check_integer("seed", seed, 0, MAX_SEED)
    check_integer("number of exercises", count, 1, MAX_EXERCISES)
    check_integer("number of nodes", nodes, MIN_NODES, MAX_NODES)
    check_integer("depth", depth, 0, MAX_DEPTH)
    if not isinstance(problem, str) or problem not in PROBLEMS:
        raise InputError(f"The problem {quoted(problem)} is unknown; use {', '.join(PROBLEMS)}.")
    asked = PROBLEMS[problem]
    if nodes < (needed := depth + 1 + len(asked.roots)):
        raise InputError(
            f"Circuits nested to depth {depth} need at least {needed} nodes{', counting the root' * asked.spans}. "
            f"Choose more than {nodes} nodes, or a smaller depth."
        )
    rng = SeededRandom(seed)
    # Keyed by sorted weights, so that no exercise is a copy of another with its nodes renamed.
    exercises: dict[tuple[str, ...], Document] = {}
    for _ in range(MAX_TRIES):
        document = _candidate(asked, nodes, depth, rng, f"Sheet {seed}, exercise {len(exercises) + 1}")
        if document and is_valid_exercise(document, depth):
            exercises.setdefault(tuple(sorted(edge.weight for edge in document.edges)), document)
        if len(exercises) == count:
            return list(exercises.values())
    raise InputError(
        f"Only {len(exercises)} such exercises were found. Ask for fewer exercises, more nodes or a smaller depth."
    )


def _candidate(problem: Problem, size: int, depth: int, rng: SeededRandom, title: str) -> Document | None:
    points = lattice_points(size, rng)
    costs = CostGenerator(size, neighbours(points), problem.spans, rng).costs(depth)
    if not costs:
        return None
    if problem.goal == "min":
        weights = costs
    else:
        # A branching gets a few negative edges. Otherwise it would differ little from an arborescence.
        ceiling = max(costs.values()) + (rng.between(1, 3) if problem.spans else rng.between(-4, 1))
        weights = {pair: ceiling - cost for pair, cost in costs.items()}
    names = "r" * problem.spans + "abcdefghijkl"
    nodes = [Node(name, x, y) for name, (x, y) in zip(names, points, strict=False)]
    edges = [Edge(names[tail], names[head], str(weight)) for (tail, head), weight in weights.items()]
    return Document(nodes, edges, problem, title)
