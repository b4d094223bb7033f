"""Graphviz DOT: subgraphs, chains and defaults, as Graphviz itself understands them."""

import re
from typing import NamedTuple

from ....errors import InputError, quoted
from ....limits import Limits
from ...builders.arrows import Arrow, resolve_arrows
from ...builders.attributed import AttributedGraphBuilder
from ...cells.counting import check_count
from ...format import Format, hinted_by, starts_with
from ...input_file import InputFile
from ...messages import counted, where
from ...reading import Reading
from .edges import Edges
from .statements import Statements
from .strings import clashing_names, label_of, value_of
from .tokens import END, GAP, ID, OPAQUE, STRING, Tokens, end_of_braces
from .weights import dot_weights

_ARROWS: dict[str | None, Arrow] = {"forward": "forward", "back": "back", "both": "both", "none": "both"}
# A line that starts with a -- b, or with "a" -- "b".
_LINE_WITH_NO_LOOP = re.compile(r'\n[ \t]*+"?+(\w++)"?+ *+-- *+"?+(?!\1\b)\w')
_BLOCK_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)", re.DOTALL)


class _Graph(NamedTuple):
    name: str
    line: int
    is_directed: bool
    is_strict: bool
    braces: slice
    brace_line: int


def read_dot(file: InputFile) -> Reading:
    text, builder = file.text, AttributedGraphBuilder(file)
    file.limits.check("slow_parser_bytes", len(text.encode(errors="replace")))
    graphs = _find_graphs(text, file.limits)
    graph = graphs[builder.notes.pick("graph", [graph.name for graph in graphs], [graph.line for graph in graphs])]
    body = text[graph.braces]
    edges = Edges(builder, is_directed=graph.is_directed, is_strict=graph.is_strict)
    check_count(file.limits, "edges", re.compile(edges.arrow), body, OPAQUE)
    if not (graph.is_directed or graph.is_strict or "key" in body):
        check_count(file.limits, "edges", _LINE_WITH_NO_LOOP, body, _BLOCK_COMMENT, each=2)
    attributes = Statements(Tokens(body, graph.brace_line), builder, edges, clashing_names(body)).read()
    if edges.merged_count:
        why = (
            "The graph is marked “strict”"
            if graph.is_strict
            else "Edges with the same source, target and key are the same edge"
        )
        builder.notes.note(f"{why}, so repeated edges were merged ({edges.merged_count:,} in all).")
    _read_arrowheads(builder, "forward" if graph.is_directed else "both")
    _doubt_invisible_edges(builder)
    builder.title = label_of(attributes.get("label", '""'))
    builder.restore_problem(value_of(attributes.get("problem", '""')))
    return builder.finish("dot", dot_weights(builder))


def _find_graphs(text: str, limits: Limits) -> list[_Graph]:
    tokens = Tokens(text)
    graphs: list[_Graph] = []
    while tokens.kind != END or not graphs:
        line = tokens.line
        if graphs and tokens.kind not in ("strict", "graph", "digraph"):
            raise InputError(f"{quoted(tokens.written)} comes after the graph's closing brace.", line)
        if is_strict := tokens.kind == "strict":
            tokens.take()
        kind = tokens.take().lower()
        name = value_of(tokens.take()) if tokens.kind == ID else ""
        if kind not in ("graph", "digraph") or tokens.kind != "{":
            raise InputError("A DOT file must start with “digraph {” or “graph {”.", line)
        end = end_of_braces(text, tokens.offset, limits)
        graphs.append(_Graph(name, line, kind == "digraph", is_strict, slice(tokens.offset, end), tokens.line))
        limits.check("nodes", len(graphs), line, at_least=True)
        tokens.skip_to(end)
        while tokens.kind == ";":
            tokens.take()
    return graphs


def _read_arrowheads(builder: AttributedGraphBuilder, usual: Arrow) -> None:
    """`dir` may reverse an edge, or it may only be there to change the layout."""
    arrows = {
        at: _ARROWS[value] for at, value in enumerate(builder.column("dir")) if _ARROWS.get(value, usual) != usual
    }
    # In a graph of arrows, a styled line without an arrowhead is only an annotation.
    moved = (builder.attributes[at] for at in arrows)
    are_annotations = len(arrows) < len(builder.attributes) and all(
        edge["dir"] == "none" and "style" in edge for edge in moved
    )
    resolve_arrows(builder, arrows, "dir", "ignored", is_in_doubt=not are_annotations)


def _doubt_invisible_edges(builder: AttributedGraphBuilder) -> None:
    if lines := [
        line for line, style in zip(builder.lines, builder.column("style"), strict=True) if "invis" in (style or "")
    ]:
        builder.notes.doubt(
            f"The graph includes {counted(len(lines), 'invisible edge')}{where(lines[0], len(lines))}. Delete any "
            "such edge that is there only for the layout.",
            lines[0],
        )


DOT = Format(
    "dot",
    "Graphviz DOT",
    read_dot,
    aliases=("gv", "graphviz"),
    signature=starts_with(rf'(?s){GAP}(?:strict\s++)?(?:di)?graph\b{GAP}(?:{STRING}|[^\s{{"]++)?{GAP}\{{'),
    heuristic=hinted_by(r"(?:strict )?digraph\b[^\n{,;]*+\{", ("dot", "gv")),
)
