"""The editor's edge list: one node or edge per line, as in `a -> b 3`. Nothing is skipped or guessed."""

import json
import re
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from ...document import EDGE_STATES
from ...errors import InputError, quoted
from ..builders.builder import GraphBuilder
from ..cells.decoding import content_lines
from ..cells.numerals import DecimalHint, is_number
from ..cells.table import check_table_size
from ..format import Format, has_edge_header
from ..input_file import InputFile
from ..reading import Reading

ARROW = re.compile("<->|-->|->|<-|--|[→←↔]")
_UNDIRECTED = ("--", "<->", "↔")
_BACKWARD = ("<-", "←")
_NAME = re.compile(
    r"""  "(?:[^"\\]|\\.)*+"  |  '(?:[^'\\]|\\.)*+'  |  “[^”]*+”  """
    rf"""| (?!["'“\#]) (?: (?!{ARROW.pattern}|:(?:\s|$)) [^\s,;] )++""",
    re.VERBOSE,
)
_CONNECTOR = re.compile(rf"\s*+({ARROW.pattern})?\s*+")
# Fast path: most lines of a large file have this form.
_SIMPLE_EDGE = re.compile(r"(\w++)[ \t]++(?:->[ \t]++)?(\w++)(?:[ \t]++(-?[0-9.]++))?")
# A file of only such lines, with this many words on each, is split all at once.
_ALL_SIMPLE = [
    (re.compile(rf"(?:\w++{gap}\w++ -?[0-9.]++(?:\n|\Z))++\n*+"), width) for gap, width in ((" ", 3), (" -> ", 4))
]
_EDGE_LINE = re.compile(
    r"""^[ \t]*+(?:[^\s"'“#]++[ \t]++[^\s#]|[^\s"'“#>]++>|"[^"\\\n]*+"[ \t]*+[^\s#])()""", re.MULTILINE
)
# A no-break space between digits groups thousands.
_WORD = re.compile(r"(?:\S|(?<=[0-9])[\u00a0\u202f\u2009](?=[0-9]{3}))++")
_FORM = "Write an edge as: a b 3. Put a name with spaces, commas or semicolons in double quotes."


class _Item(NamedTuple):
    source: str
    target: str | None = None
    weight: str | None = None
    arrow: str | None = None
    state: str | None = None


def read_text(file: InputFile) -> Reading:
    is_asked = "format" in file.options
    builder, weights = parse_text(file.decoded if is_asked else file.text, file)
    builder.is_literal = is_asked
    return builder.finish("text", weights, DecimalHint.NO_GUESS)


def parse_text(text: str, file: InputFile) -> tuple[GraphBuilder, Sequence[str | None]]:
    builder = GraphBuilder(file)
    check_table_size(file.limits, text.count("\n") // 4, 0)
    for simple_lines, width in _ALL_SIMPLE:
        if simple_lines.fullmatch(text):
            file.limits.check("edges", text.rstrip().count("\n") + 1)
            words = text.split()
            builder.add_edges(words[::width], words[width - 2 :: width], range(1, len(words) // width + 1))
            return builder, words[width - 1 :: width]
    if text.count("\n") > file.limits.edges:
        file.limits.check("edges", len(_EDGE_LINE.findall(text)))
    weights: list[str | None] = []
    repeats = 0
    for line, content in content_lines(text, comments=("#",)):
        if simple := _SIMPLE_EDGE.fullmatch(content):
            builder.add_edge(simple[1], simple[2], line)
            weights.append(simple[3])
            continue
        try:
            source, target, weight, arrow, state = _parse_item(content)
        except InputError as error:
            raise error.on_line(line) from None
        is_repeat = source in builder.nodes
        builder.add_node(source, line)
        if target is None:
            # Naming a node again adds nothing to the graph, but takes as long to read as an edge.
            repeats += is_repeat
            file.limits.check("edges", repeats, line)
        else:
            if arrow in _BACKWARD:
                source, target = target, source
            builder.add_edge(source, target, line, undirected=arrow in _UNDIRECTED, state=state)
            weights.append(weight)
    return builder, weights


def _parse_item(content: str) -> _Item:
    source, end = _parse_name(content, 0)
    connector = _CONNECTOR.match(content, end)
    assert connector  # Every part of the pattern is optional.
    arrow = connector[1]
    if content[connector.end() : connector.end() + 1] in ("", "#"):
        if arrow:
            raise InputError(f"The arrow needs a node after it. {_FORM}")
        return _Item(source)
    if not connector[0]:
        raise InputError(f"{quoted(content[end:])} cannot follow the name {quoted(source)}. {_FORM}")
    target, end = _parse_name(content, connector.end())
    weight, state = _parse_ending(content[end:])
    if arrow and weight is None and ":" not in source and content[connector.end()] not in "\"'“":
        name, _, number = target.rpartition(":")
        if name and is_number(number):
            target, weight = name, number
    return _Item(source, target, weight, arrow, state)


def _parse_name(content: str, start: int) -> tuple[str, int]:
    match = _NAME.match(content, start)
    if not match:
        if content[start] in "\"'“":
            raise InputError(f"The quotation mark at the start of {quoted(content[start:])} is never closed.")
        raise InputError(f"Expected a name, but found {quoted(content[start:])}. {_FORM}")
    written = match[0]
    if written[0] == '"':
        try:
            return json.loads(written, strict=False), match.end()
        except ValueError:
            raise InputError(
                f"The name {quoted(written)} has a backslash that is not part of a known escape sequence. Write a "
                "backslash as \\\\."
            ) from None
    if written[0] == "'":
        return re.sub(r"\\(['\\])", r"\1", written[1:-1]), match.end()
    return (written[1:-1] if written[0] == "“" else written), match.end()


def _parse_ending(ending: str) -> tuple[str | None, str | None]:
    """The weight and the state that follow the target."""
    ending = ending.partition("#")[0]
    if ending[:1].strip() not in ("", ":"):
        raise InputError(f"{quoted(ending)} cannot follow a name. {_FORM}")
    ending = ending.strip().removeprefix(":")
    words = [match[0] for match in islice(_WORD.finditer(ending), 3)]
    state = words.pop().lower() if 0 < len(words) < 3 and words[-1].lower() in EDGE_STATES else None
    if words and ARROW.match(words[0]):
        raise InputError(f"A line can have only one edge, with one name on each side of the arrow. {_FORM}")
    if words and not is_number(words[0]):
        raise InputError(f"The weight {quoted(words[0])} is not a number. {_FORM}")
    if words and words[0].startswith("("):
        raise InputError(
            f"The brackets in the weight {quoted(words[0])} could mean that it is negative. Write it without brackets."
        )
    if len(words) > 1:
        raise InputError(
            f"Only “banned” or “required” may follow the weight, but this line has {quoted(ending.strip())}."
        )
    return (words[0] if words else None), state


def _is_arrow_list(file: InputFile) -> bool:
    """Whether most lines, apart from single names, have one arrow before any comma. A matrix may have many dashes."""
    lines = [content for content in file.first_lines if any(map(str.isalnum, content))]
    arrows = [len(ARROW.findall(re.split("[,;|#]", content)[0])) for content in lines]
    others = sum(
        count != 1 and bool(re.search(r"[\s,;|]", content)) for content, count in zip(lines, arrows, strict=True)
    )
    return arrows.count(1) > others and not has_edge_header(file)


TEXT = Format(
    "text", "Edge list in text", read_text, aliases=("txt", "edges", "edgelist", "edge-list"), heuristic=_is_arrow_list
)
