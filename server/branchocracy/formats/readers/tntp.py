"""TNTP road networks: lines of <METADATA>, a header after a "~", then one edge per line, ending in a semicolon."""

import re
from collections.abc import Iterator

from ...errors import InputError, quoted
from ..builders.attributed import AttributedGraphBuilder
from ..cells.counting import NUMBERED_LINE, check_count
from ..cells.decoding import content_lines
from ..cells.numerals import is_whole_number, whole_number
from ..format import Format, hinted_by, starts_with
from ..input_file import InputFile
from ..messages import counted
from ..reading import Reading
from .tables.grid import is_zero

_METADATA = re.compile(r"<([^<>]*+)>(.*)")
_COLUMNS = ("capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type")
_COSTS = ("cost", "length", "time")
_MAX_PREAMBLE_LINES = 10_000
_MAX_COLUMNS = 100

_Lines = Iterator[tuple[int, str]]


def read_tntp(file: InputFile) -> Reading:
    builder = AttributedGraphBuilder(file)
    counts, header, rows = _split(file.text)
    file.limits.check("nodes", counts.get("NODES", 0))
    file.limits.check("edges", counts.get("LINKS", 0))
    check_count(file.limits, "edges", NUMBERED_LINE, file.text)
    names: list[str] | None = None
    for line, content in rows:
        # Older files of flows have a colon after the two ends.
        cells = content.replace(":", " ").rstrip("; \t").split(maxsplit=_MAX_COLUMNS)
        if len(cells) < 2 or not (is_whole_number(cells[0]) and is_whole_number(cells[1])):
            raise InputError(
                f"Expected an edge, which starts with two node numbers, but found {quoted(content)}.", line
            )
        names = _column_names(header, len(cells) - 2, builder) if names is None else names
        if len(cells) - 2 != len(names):
            raise InputError(f"This edge has {len(cells):,} fields, but the first edge has {len(names) + 2:,}.", line)
        builder.add_attributed_edge(
            cells[0], cells[1], line, dict(zip(names, cells[2:], strict=True)), undirected=False
        )
    _number_nodes(builder, counts.get("NODES", 0), len(file.text))
    # A count of -1 means "unknown", and is not stored.
    if counts.get("LINKS", len(builder.sources)) != len(builder.sources):
        promise = counted(counts["LINKS"], "edge")
        builder.notes.doubt(f"<NUMBER OF LINKS> says that the file has {promise}, but it has {len(builder.sources):,}.")
    choice = builder.choose(guesses=_likely_weights(builder, names or []))
    if choice and any(word in choice.lower() for word in _COSTS):
        builder.weights_are = "costs"
    return builder.finish("tntp", builder.column(choice))


def _split(text: str) -> tuple[dict[str, int], str, _Lines]:
    """The counts of nodes and edges, the last line of headings, and the rows."""
    counts: dict[str, int] = {}
    header = ""
    for position, (line, content) in enumerate(content_lines(text, ("#",))):
        if content[0].isdigit():
            return counts, header, content_lines(text.split("\n", line - 1)[-1], ("~", "#"), line)
        if content.lower().startswith(("origin ", "origin\t", "<total od flow>")):
            raise InputError(
                "This looks like a TNTP table of trips, which Branchocracy cannot read. Open the network's file, "
                "*_net.tntp.",
                line,
            )
        if metadata := _METADATA.match(content):
            name, value = metadata[1].upper().removeprefix("NUMBER OF "), metadata[2].partition("~")[0].strip()
            if name in ("NODES", "LINKS") and value != "-1":
                counts[name] = whole_number(value, f"the number of {name.lower()}", line)
        elif content[0] == "~" or (position and not header):
            header = content if len(content.split(maxsplit=2)) > 2 else header
        else:
            raise InputError(f"Expected <METADATA>, a “~” line or an edge, but found {quoted(content)}.", line)
        if position > _MAX_PREAMBLE_LINES:
            break
    raise InputError("This TNTP file has no edges.")


def _column_names(header: str, count: int, builder: AttributedGraphBuilder) -> list[str]:
    """The headings after the two ends. Older ones have spaces in them, so tabs are tried first."""
    for separator in (r"\t", r"\t|\s{2,}", r"\s"):
        names = [name.strip() for name in re.split(separator, header.strip("~; \t")[:10_000]) if name.strip()][2:]
        if len(set(names)) == len(names) == count:
            return names
    if count:
        builder.notes.note("No header matches the rows of edges, so the columns were read in TNTP's usual order.")
    return [*_COLUMNS, *map(str, range(len(_COLUMNS) + 3, count + 3))][:count]


def _number_nodes(builder: AttributedGraphBuilder, count: int, file_size: int) -> None:
    """Most networks number their nodes from 1, but some keep the ids of the map that they came from."""
    if all(name[0] != "0" and int(name) <= count for name in builder.nodes):
        builder.nodes.clear()
        builder.add_numbered_nodes(count, 1, file_size=file_size)


def _likely_weights(builder: AttributedGraphBuilder, names: list[str]) -> list[str]:
    """Some networks leave every length at 0."""
    costs = [name for word in _COSTS for name in names if word in name.lower()]
    return [name for name in costs if not all(is_zero(edge[name]) for edge in builder.attributes)] + names


TNTP = Format(
    "tntp",
    "TNTP road network",
    read_tntp,
    signature=starts_with(
        r"(?:\s++|~[^\n]*+)*+<(?:NUMBER OF|FIRST THRU|TOTAL OD|END OF) [A-Z]++>|\s*+~\s*+init[ _]node"
    ),
    heuristic=hinted_by(r"<END OF METADATA>"),
)
