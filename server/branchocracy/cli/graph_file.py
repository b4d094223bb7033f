"""The FILE argument, and the options that say how to read it."""

import shlex
import sys
from argparse import ArgumentParser, Namespace

from ..api import read
from ..errors import InputError, quoted
from ..formats import FORMATS, OPTIONS, Doubt, Reading
from ..formats.detection import CHOICES_ADVICE
from ..formats.notes import cause_of
from .terminal import print_message, progress

_FLAGS_ADVICE = (
    " To choose what is read, use --source, --target and --weight (the columns of edges), --corner and --labels (for a"
    " matrix), or --skip (the rows above the table)."
)
_NODE_OPTIONS = ("node_data", "node_labels", "color_by")


def add_file_arguments(parser: ArgumentParser, *, required: bool = True) -> None:
    parser.add_argument(
        "file", metavar="FILE", nargs=None if required else "?", help="a graph file, or - for standard input"
    )
    group = parser.add_argument_group("how to read the file (an option that you leave out is guessed)")
    for name, option in OPTIONS.items():
        values = FORMATS if name == "format" else option.values
        explanation = f"{option.help}: {', '.join(values)}" if values else option.help
        group.add_argument(f"--{name.replace('_', '-')}", metavar=name[0].upper(), help=explanation)
    group.add_argument(
        "--strict", action="store_true", help="stop with exit status 2 if the file could be read in another way"
    )
    group = parser.add_argument_group("data about the nodes")
    group.add_argument("--node-data", metavar="TABLE", help="a table with one row for each node")
    group.add_argument("--node-labels", metavar="COLUMN", help="the table's column of node names (default: guessed)")
    group.add_argument(
        "--color-by", metavar="COLUMN", help="the column that colours the nodes (default: guessed from the table)"
    )


def read_file(options: Namespace) -> Reading:
    # Read standard input first, so that no progress line appears while the user is typing.
    file = sys.stdin.buffer.read() if options.file == "-" else options.file
    with progress("Reading"):
        try:
            reading = read(file, **{name: getattr(options, name) for name in (*OPTIONS, *_NODE_OPTIONS)})
        except InputError as error:
            cause = error.cause.replace(CHOICES_ADVICE, _FLAGS_ADVICE).replace("set missing=", "use --missing ")
            raise type(error)(cause, error.line) from None
    doubted = {doubt["message"] for doubt in reading.doubts}
    for notice in reading.notices:
        if notice not in doubted:
            print_message(f"Note: {notice}")
    for doubt in reading.doubts:
        print_message(f"Doubt: {_with_flags(doubt, reading)}")
    if options.node_data or options.color_by:
        print_message(f"Note: {_shared_data(reading.document.appearance.color_by)}")
    if options.strict and doubted:
        raise InputError("The file could be read in another way, and --strict makes that an error.")
    return reading


def _shared_data(column: str) -> str:
    if not column:
        return "A link or an HTML file includes none of the nodes' data, unless you choose a column with --color-by."
    return f"Nodes are coloured by {quoted(column)}. A link or an HTML file includes only this column of their data."


def _with_flags(doubt: Doubt, reading: Reading) -> str:
    """The doubt's message, followed by the flags that select each of the two readings."""
    if not (option := doubt["option"]):
        return doubt["message"]
    flag = f"--{option.replace('_', '-')}"
    offer = reading.options.get(option)
    taken = reading.format if option == "format" else offer and offer["value"]
    confirming = f". To confirm the current reading, use {flag} {shlex.quote(taken)}" if taken else ""
    cause = cause_of(doubt)
    return f"{cause} For the other reading, use {flag} {shlex.quote(str(doubt['value']))}{confirming}."
