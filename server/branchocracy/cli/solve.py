"""Print the optimum branching or arborescence of a graph."""

import json
from argparse import ArgumentParser, Namespace

from ..api import solve
from .graph_file import add_file_arguments, read_file
from .problem_options import add_problem_arguments, with_problem_options
from .progress import progress
from .report import report

SOLVED, INFEASIBLE = 0, 1

_EPILOG = """\
examples:
  branchocracy solve graph.txt                      the maximum branching
  branchocracy solve graph.txt --mode arborescence  the minimum, from the best root
  branchocracy solve flights.csv --root ATL --max --weight count --reachable
  echo "a b 3" | branchocracy solve - --json

exit status: 0 solved, 1 no solution exists, 2 bad input"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = _EPILOG
    parser.add_argument("--best", metavar="K", type=int, help="also rank the K best answers")
    parser.add_argument("--json", action="store_true", help="print the HTTP API's answer, without steps")
    add_problem_arguments(parser)
    add_file_arguments(parser)


def run(options: Namespace) -> int:
    document = with_problem_options(read_file(options).document, options)
    with progress(f"Solving {len(document.nodes):,} nodes and {len(document.edges):,} edges"):
        answer = solve(document, best=options.best)
    with progress(f"Ranking the {options.best:,} best answers" if options.best else "Checking the proof"):
        data = answer.to_json(steps=False)
        text = json.dumps(data) if options.json else "\n".join(report(document, answer, data))
    print(text)
    return SOLVED if answer.status == "optimal" else INFEASIBLE
