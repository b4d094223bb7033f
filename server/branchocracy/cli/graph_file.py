"""The FILE argument, and the options that say how to read it."""

import sys
from argparse import ArgumentParser, Namespace

from ..api import read
from ..formats import FORMATS, Reading
from .progress import progress
from .terminal import tell


def add_file_arguments(parser: ArgumentParser, *, required: bool = True) -> None:
    parser.add_argument(
        "file", metavar="FILE", nargs=None if required else "?", help="a graph, or - for standard input"
    )
    group = parser.add_argument_group("reading the file (each is guessed when left out)")
    group.add_argument("--format", metavar="F", help=f"one of {', '.join(FORMATS)}")
    group.add_argument("--weight", metavar="NAME", help="the column or attribute that holds the weights")
    group.add_argument("--encoding", metavar="E", help="such as utf-8, utf-16 or cp1252")
    group.add_argument("--zeros", metavar="Z", help="what a 0 in a matrix means: edges (of weight 0) or absent")


def read_file(options: Namespace) -> Reading:
    choices = {name: getattr(options, name) for name in ("format", "weight", "encoding", "zeros")}
    # Waiting for someone to type is not work, so it comes before the progress line.
    source = sys.stdin.buffer.read() if options.file == "-" else options.file
    with progress("Reading"):
        reading = read(source, **choices)
    for notice in reading.notices:
        tell(f"Note: {notice}")
    return reading
