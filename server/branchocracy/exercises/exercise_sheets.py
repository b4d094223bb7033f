"""Exercise sheets: different small graphs of one difficulty, each with one right sequence of steps."""

from ..document import Document, Edge, Node
from ..errors import InputError, quoted
from ..problem import Problem
from .generator import MOST_NODES, Chance, Planting, neighbours, patch
from .single import LARGEST_SEED, check_whole
from .validation import is_fair

PROBLEMS = {
    "min-arborescence": Problem("arborescence", "min", ("r",)),
    "max-arborescence": Problem("arborescence", "max", ("r",)),
    "max-branching": Problem("branching", "max"),
}
MOST_EXERCISES, LEAST_NODES, DEEPEST = 40, 4, 4
# The limit counts attempts, not seconds, so that a seed gives the same exercises on any machine.
MOST_TRIES = 1500


def exercise_sheet(
    seed: int, *, count: int = 4, problem: str = "min-arborescence", nodes: int = 6, depth: int = 2
) -> list[Document]:
    """Exercises whose circuits nest exactly `depth` deep, with a unique optimum and no tie at any step.

    The same arguments always give the same documents, and a larger `count` only adds to them.
    """
    check_whole("seed", seed, 0, LARGEST_SEED)
    check_whole("count of exercises", count, 1, MOST_EXERCISES)
    check_whole("number of nodes", nodes, LEAST_NODES, MOST_NODES)
    check_whole("depth", depth, 0, DEEPEST)
    if not isinstance(problem, str) or problem not in PROBLEMS:
        raise InputError(f"The problem {quoted(problem)} is unknown; use {', '.join(PROBLEMS)}.")
    asked = PROBLEMS[problem]
    if nodes < (needed := depth + 1 + len(asked.roots)):
        raise InputError(
            f"Circuits nested {depth} deep need at least {needed} nodes{', counting the root' * asked.spans}. "
            f"Choose more nodes than {nodes}, or less depth."
        )
    chance = Chance(seed)
    # Keyed by sorted weights, so that no exercise is a copy of another with its nodes renamed.
    sheet: dict[tuple[str, ...], Document] = {}
    for _ in range(MOST_TRIES):
        document = _candidate(asked, nodes, depth, chance, f"Sheet {seed}, exercise {len(sheet) + 1}")
        if document and is_fair(document, depth):
            sheet.setdefault(tuple(sorted(edge.weight for edge in document.edges)), document)
        if len(sheet) == count:
            return list(sheet.values())
    raise InputError(f"Only {len(sheet)} such exercises were found. Ask for fewer, more nodes or less depth.")


def _candidate(problem: Problem, size: int, depth: int, chance: Chance, title: str) -> Document | None:
    places = patch(size, chance)
    costs = Planting(size, neighbours(places), problem.spans, chance).costs(depth)
    if not costs:
        return None
    if problem.goal == "min":
        weights = costs
    else:
        # A branching gets a few negative edges. Otherwise it would differ little from an arborescence.
        ceiling = max(costs.values()) + (chance.between(1, 3) if problem.spans else chance.between(-4, 1))
        weights = {pair: ceiling - cost for pair, cost in costs.items()}
    names = "r" * problem.spans + "abcdefghijkl"
    nodes = [Node(name, x, y) for name, (x, y) in zip(names, places, strict=False)]
    edges = [Edge(names[tail], names[head], str(weight)) for (tail, head), weight in weights.items()]
    return Document(nodes, edges, problem, title)
