"""Cytoscape's simple interaction format: a source, a relation, and one or more targets on each line."""

import re

from ...errors import InputError, quoted
from ..builders.builder import GraphBuilder
from ..cells.decoding import content_lines
from ..cells.numerals import is_number
from ..cells.table import check_table_size
from ..format import Format, has_edge_header
from ..input_file import InputFile
from ..messages import counted, listed
from ..reading import Reading

_EDGE_LINE = {
    by_tabs: re.compile(rf"^[^#\s][^\n{gap}]*+{gap}++\S[^\n{gap}]*+{gap}++\S.*", re.MULTILINE)
    for by_tabs, gap in ((True, "\t"), (False, " "))
}
_USUAL_RELATIONS = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts with", "interacts", "interacts-with"}


def read_sif(file: InputFile) -> Reading:
    builder, by_tabs = GraphBuilder(file), "\t" in file.text
    check_table_size(file.limits, file.text.count("\n") // 2, file.text.count("\t" if by_tabs else " "))
    if file.text.count("\n") > file.limits.edges:
        file.limits.check("edges", len(set(_EDGE_LINE[by_tabs].findall(file.text))), at_least=True)
    # Cytoscape ignores a repeat of the same edge in the same relation.
    edges: dict[tuple[str, str, str], int] = {}
    listed_count = 0
    for line, content in content_lines(file.text, ("# ",)):
        source, *rest = _words(content, by_tabs)
        if len(rest) == 1:
            raise InputError(f"The relation {quoted(rest[0])} needs a target after it.", line)
        for name in (source, *rest[1:]):
            if name not in builder.nodes:
                builder.add_node(name, line)
        for target in rest[1:]:
            edges.setdefault((source, rest[0], target), line)
        listed_count += len(rest[1:])
        if len(edges) > file.limits.edges:
            file.limits.check("edges", len(edges), line, at_least=True)
    relations = list(dict.fromkeys(relation for _, relation, _ in edges))
    picked = builder.notes.pick_or_all("relation", relations)
    if picked is None and len(relations) > 1:
        builder.notes.note(f"The relations {listed(relations)} were read as one graph.")
    if repeats := listed_count - len(edges):
        builder.notes.note(f"Skipped {counted(repeats, 'repeated edge')}.")
    for (source, relation, target), line in edges.items():
        if picked is None or relation == relations[picked]:
            builder.add_edge(source, target, line)
    builder.notes.note("Edges go from the first name on a line to each name after the relation.")
    return builder.finish("sif", [None] * len(builder.sources))


def _words(content: str, by_tabs: bool) -> list[str]:
    """If the file has a tab anywhere, names may hold spaces."""
    return [word.strip() for word in content.split("\t") if word.strip()] if by_tabs else content.split()


def _looks_like_sif(file: InputFile) -> bool:
    """In SIF the second words of the lines have few distinct values, are not numbers, and are never nodes."""
    if has_edge_header(file) or file.options.keys() & {"header", "source", "target", "weight"}:
        return False
    lines = [_words(content, "\t" in file.head) for content in file.head.splitlines()[:2000] if content[:1] != "#"]
    if len(file.head) < len(file.text):
        # The head ends in the middle of a line. A hub's line may be longer than the whole head.
        lines = lines[:-1] + [words[:-1] for words in lines[-1:] if len(words) > 3]
    lines = [words for words in lines if len(words) > 1]
    if not lines or any(len(words) == 2 or "," in words[0] for words in lines):
        return False
    relations = {words[1] for words in lines}
    sources, targets = {words[0] for words in lines}, {word for words in lines for word in words[2:]}
    if file.extension == "sif" or relations <= _USUAL_RELATIONS:
        return not all(map(is_number, relations))
    is_vocabulary = not any(map(is_number, relations)) and relations.isdisjoint(sources | targets)
    is_weighted = all(is_number(words[-1]) for words in lines[1:] or lines) and not all(map(is_number, sources))
    is_prose = len({len(words) for words in lines}) > 1 and 4 * len(sources & targets) < len(sources)
    has_few = 2 * len(relations) <= len(lines) + 1 and all(relation[0].isalpha() for relation in relations)
    is_linked = not sources.isdisjoint(targets) or _is_one_hub(file, lines)
    return is_vocabulary and has_few and not is_weighted and not is_prose and is_linked


def _is_one_hub(file: InputFile, lines: list[list[str]]) -> bool:
    """A file of one very long line of different names can be nothing else."""
    is_one_long_line = len(file.head) < len(file.text) and "\n" not in file.text.strip()
    return is_one_long_line and 2 * len(set(lines[0])) > len(lines[0])


SIF = Format("sif", "Cytoscape SIF", read_sif, heuristic=_looks_like_sif)
