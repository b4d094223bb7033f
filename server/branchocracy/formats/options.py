"""The options that override a reader's guesses. Python, HTTP, the command line and the page all use this list."""

from collections.abc import Mapping
from typing import NamedTuple, TypedDict

from ..errors import InputError, quoted
from .cells.references import parse_reference


class Option(NamedTuple):
    """`values` maps each allowed value to its label, and is empty where the file decides what is allowed."""

    label: str
    help: str
    values: Mapping[str, str] = {}


OPTIONS = {
    "format": Option("Format", "the file's format"),
    "weight": Option("Weight", "the column or attribute that contains the weights, or none"),
    "encoding": Option("Encoding", "the text encoding, such as utf-8, utf-16 or cp1252"),
    "zeros": Option(
        "Zeros", "what a 0 in a matrix means", {"edges": "Zeros are edges", "absent": "Zeros mean no edge"}
    ),
    "direction": Option(
        "Direction",
        "which way the edges go",
        {"as-written": "As written", "reversed": "Reversed", "both": "Both ways"},
    ),
    "arrows": Option(
        "Arrowheads",
        "whether arrowheads, such as DOT's dir, set the direction of the edges",
        {"ignored": "Ignore the arrowheads", "followed": "Follow the arrowheads"},
    ),
    "header": Option("First row", "whether a table has a header", {"yes": "It is a header", "no": "It is data"}),
    "source": Option("Source", "the column of sources, by name or by number (the first is 1)"),
    "target": Option("Target", "the column of targets, by name or by number (the first is 1)"),
    "skip": Option("Rows above", "the number of rows above the table"),
    "corner": Option("First cell", "the cell of a matrix's first number, such as C3"),
    "labels": Option(
        "Labels in", "the column of names in a matrix, by heading, by letter or by number (the first is 1)"
    ),
    "pick": Option("Graph", "which case, sheet, graph or relation to read (the first is 1)"),
    "names": Option(
        "Names", "whether nodes are named by their labels or by their ids", {"labels": "Labels", "ids": "Ids"}
    ),
    "ends": Option(
        "Source and target",
        "whether edges in JSON refer to nodes by name or by position in the list",
        {"names": "Names of nodes", "positions": "Positions in the list"},
    ),
    "alike": Option(
        "Similar names",
        "what to do with names that differ only in case or Unicode form",
        {"apart": "Keep them separate", "merged": "Merge them"},
    ),
    "totals": Option(
        "Totals",
        "what to do with a last row or column of totals",
        {"skipped": "Skip the totals", "kept": "Read as a node"},
    ),
    "missing": Option(
        "No weight",
        "what to do with an edge that has no weight, when other edges have one",
        {"one": "Give it weight 1", "zero": "Give it weight 0", "absent": "Leave it out"},
    ),
    "decimal": Option(
        "Decimal mark",
        "the decimal mark, when 1,234 or 1.234 could be read in two ways",
        {"point": "Decimal point", "comma": "Decimal comma"},
    ),
    "no_edge": Option(
        "No edge", "a value that means no edge, such as -1 in a matrix or NA as a source or target; or none"
    ),
}


class ReadOptions(TypedDict, total=False):
    """`OPTIONS` as keyword arguments."""

    format: str | None
    weight: str | int | None
    encoding: str | None
    zeros: str | None
    direction: str | None
    arrows: str | None
    header: str | bool | None
    source: str | int | None
    target: str | int | None
    skip: str | int | None
    corner: str | None
    labels: str | int | None
    pick: str | int | None
    names: str | None
    ends: str | None
    alike: str | None
    totals: str | None
    missing: str | None
    decimal: str | None
    no_edge: str | int | None


Options = Mapping[str, str]


def checked_options(given: Mapping[str, object]) -> Options:
    """The options that are set, each as text."""
    if unknown := given.keys() - OPTIONS.keys():
        raise TypeError(f"Unexpected keyword argument {min(unknown)!r}.")
    options = {
        name: ("no", "yes")[value] if isinstance(value, bool) else str(value)
        for name, value in given.items()
        if value is not None and value != ""
    }
    for name, value in options.items():
        if (allowed := OPTIONS[name].values) and value not in allowed:
            raise InputError(f"The option {name} must be {' or '.join(map(quoted, allowed))}, not {quoted(value)}.")
    pick = options.get("pick", "1")
    if pick != "all" and not (pick.isascii() and pick.isdigit() and len(pick) < 10 and int(pick)):
        raise InputError(f"The option pick must be a whole number, 1 or more, not {quoted(pick)}.")
    if not ((skip := options.get("skip", "0")).isascii() and skip.isdigit() and len(skip) < 10):
        raise InputError(f"The option skip must be a whole number of rows, not {quoted(skip)}.")
    if not parse_reference(corner := options.get("corner", "A1")):
        raise InputError(f"The option corner must be a cell such as C3, not {quoted(corner)}.")
    return options
