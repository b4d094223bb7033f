"""The flags that define the problem, and how they combine with the problem stored in the file."""

from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from dataclasses import fields, replace
from typing import Any

from ..document import Document
from ..errors import InputError, quoted
from ..problem import MODES, Problem
from ..weights import plain_weight
from .terminal import print_message


def add_problem_arguments(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("the problem (these options replace the settings in the file)")
    group.add_argument(
        "--mode",
        metavar="M",
        choices=MODES,
        help="branching (the default without --root), or arborescence, which must reach every node (the default with "
        "--root)",
    )
    objective = group.add_mutually_exclusive_group()
    for goal, mode in (("max", "a branching"), ("min", "an arborescence")):
        explanation = f"{goal}imise the total (default for {mode})"
        objective.add_argument(f"--{goal}", dest="objective", action="store_const", const=goal, help=explanation)
    roots = group.add_mutually_exclusive_group()
    roots.add_argument(
        "--root", metavar="R", dest="roots", action="append", help="a root; repeat the option for several roots"
    )
    roots.add_argument("--no-root", dest="roots", action="store_const", const=[], help="ignore the file's roots")
    group.add_argument("--size", metavar="K", type=int, help="find a branching with exactly K edges")
    group.add_argument(
        "--reachable", action=BooleanOptionalAction, help="use only the nodes that are reachable from the roots"
    )
    group.add_argument(
        "--single-child", action=BooleanOptionalAction, help="require that exactly one edge leaves the root"
    )
    group.add_argument("--shift", metavar="C", help="add C to every weight")


def with_problem_options(document: Document, options: Namespace) -> Document:
    flags = {option.name: value for option in fields(Problem) if (value := getattr(options, option.name)) is not None}
    if "roots" in flags:
        flags["roots"] = tuple(dict.fromkeys(flags["roots"]))
        names = {node.id for node in document.nodes}
        for root in flags["roots"]:
            if root not in names:
                alike = min((name for name in names if name.casefold() == root.casefold()), default=None)
                hint = "" if alike is None else f" Did you mean {quoted(alike)}?"
                raise InputError(f"The root {quoted(root)} is not a node of the graph.{hint}")
    if "shift" in flags:
        try:
            flags["shift"] = plain_weight(flags["shift"])
        except InputError as error:
            raise error.at("--shift") from None
    stated = document.problem
    contradicted = {name: value for name, value in _implied(flags, stated).items() if name not in flags}
    problem = replace(stated, **contradicted, **flags)
    problem.check_supported()
    if dropped := [name for name in contradicted if getattr(stated, name) != getattr(problem, name)]:
        print_message(
            f"Note: These settings in the file conflict with your options, and were ignored: {', '.join(dropped)}."
        )
    return replace(document, problem=problem)


def _implied(flags: dict[str, Any], stated: Problem) -> dict[str, Any]:
    """Default values for the file's options that conflict with the flags."""
    implied: dict[str, Any] = {}
    if "size" in flags or flags.get("mode") == "branching":
        implied["roots"] = ()
    if "size" in flags and stated.mode == "arborescence":
        implied["mode"] = "branching"
    if flags.get("roots") or flags.get("mode") == "arborescence":
        implied["size"] = None
    roots = flags.get("roots", implied.get("roots", stated.roots))
    if roots != stated.roots and not roots:
        implied["reachable"] = False
    if roots != stated.roots and len(roots) != 1:
        implied["single_child"] = False
    return implied
