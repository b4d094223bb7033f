"""Print the optimum branching or arborescence of a graph."""

import json
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from ..api import solve
from ..solver.garbage_collection import gc_paused
from .graph_file import add_file_arguments, read_file
from .output import OUTPUTS, check_output, is_page, write_output
from .problem_options import add_problem_arguments, with_problem_options
from .report import report
from .terminal import print_message, progress

SOLVED, INFEASIBLE = 0, 1

_EPILOG = """\
examples:
  branchocracy solve graph.txt                      the maximum branching
  branchocracy solve graph.txt --mode arborescence  the minimum, from the best root
  branchocracy solve flights.csv --root ATL --max --weight count --reachable
  branchocracy solve distances.csv --mode arborescence -o tree.nwk
  branchocracy solve distances.csv --mode arborescence -o answer.html
  branchocracy solve distances.csv --mode arborescence --node-data samples.csv --color-by ward -o answer.html
  echo "a b 3" | branchocracy solve - --json

exit status: 0 solved, 1 no solution exists, 2 bad input"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.epilog = _EPILOG
    parser.add_argument("--best", metavar="K", type=int, help="also list the K best answers")
    parser.add_argument(
        "--margins",
        action="store_true",
        help="also show each edge's margin: how much worse the total becomes without that edge "
        "(solves once more for each edge)",
    )
    parser.add_argument(
        "--pairs",
        action="store_true",
        help="for margins, treat two opposite edges of equal weight as one undirected edge",
    )
    parser.add_argument(
        "--json", action="store_true", help="print the answer as JSON, as the HTTP API does, without the steps"
    )
    parser.add_argument(
        "-o", "--output", metavar="OUT", type=Path, help=f"write the answer to a file: {', '.join(OUTPUTS)}"
    )
    add_problem_arguments(parser)
    add_file_arguments(parser)


@gc_paused()
def run(options: Namespace) -> int:
    if options.output:
        check_output(options.output, [options.file, *filter(None, [options.node_data])])
    reading = read_file(options)
    document = with_problem_options(reading.document, options)
    with progress(f"Solving {len(document.nodes):,} nodes and {len(document.edges):,} edges"):
        answer = solve(replace(reading, document=document), best=options.best)
    with progress(f"Ranking the {options.best:,} best answers" if options.best else "Checking the proof"):
        data = answer.to_json(steps=False)
    if options.margins:
        with progress(f"Finding {len(answer.edges):,} margins"):
            data["margins"] = [margin.to_json() for margin in answer.margins(pairs=options.pairs)]
    lines = report(document, answer, data, with_edges=options.margins or not options.output)
    text = json.dumps(data) if options.json else "\n".join(lines)
    if options.output and answer.reason and not is_page(options.output):
        print_message(f"Note: There is no solution, so {options.output} was not written.")
    elif options.output:
        with progress("Writing"):
            write_output(options.output, document, answer, options.margins)
        if document.problem.shift != "0" and not is_page(options.output):
            print_message(f"Note: {options.output} has the graph's own weights, without the shift.")
    print(text)
    return SOLVED if answer.status == "optimal" else INFEASIBLE
