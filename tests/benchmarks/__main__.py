"""Runs the benchmarks. Each part prints Markdown tables; the exit status is 1 if a target was missed."""

import argparse
import importlib
import sys

from .families import FAMILIES
from .measuring import machine

SOLVER_PARTS = ("solver", "peers", "scale", "arrays")
PARTS = (*SOLVER_PARTS, "reading", "page", "site", "load")


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}; all if none is named")
    parser.add_argument(
        "--family", action="append", choices=FAMILIES, help=f"only this family of graphs, in {', '.join(SOLVER_PARTS)}"
    )
    arguments = parser.parse_args()
    if unknown := [part for part in arguments.parts if part not in PARTS]:
        parser.error(f"there is no part {unknown[0]}; the parts are {', '.join(PARTS)}")

    print(machine())
    missed = []
    for part in arguments.parts or PARTS:
        print(f"\n## {part}", flush=True)
        run = importlib.import_module(f".{part}", __package__).main
        if not (run(arguments.family) if arguments.family and part in SOLVER_PARTS else run()):
            missed.append(part)
    print(f"\nTargets missed in: {', '.join(missed)}." if missed else "\nEvery target held.")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
