"""The edge list that NetworkX writes by default, with any delimiter: `a b {'weight': 3}`."""

import re

from ...errors import InputError
from ..builders.attributed import AttributedGraphBuilder
from ..cells.decoding import content_lines
from ..input_file import InputFile
from ..reading import Reading

_ATTRIBUTE = re.compile(r"""(?:^|,)\s?['"]([^'"]{1,100})['"]:\s?(?:np\.\w{1,20}\(([^)]{1,100})\)|([^,]++))""")
_DELIMITER = re.compile(r"[^\w()]+")
_MAX_DELIMITER_LENGTH = 4


def is_networkx_list(file: InputFile) -> bool:
    return any(map(_delimiter, file.first_lines[:1]))


def read_networkx_list(file: InputFile) -> Reading:
    builder, delimiter = AttributedGraphBuilder(file), _delimiter(file.first_lines[0]) or " "
    if file.text.count("\n") > file.limits.edges:
        file.limits.check("edges", file.text.count("}\n"))
    for line, content in content_lines(file.text, ("#",)):
        ends, brace, data = content.partition("{")
        names = _names(ends, delimiter)
        if not (names and brace and data.endswith("}")):
            example = delimiter.join(["a", "b", "{'weight': 3}"]).replace("\t", " ")
            raise InputError(f"Expected two names and their attributes, as in: {example}.", line)
        attributes = {match[1]: (match[2] or match[3]).strip("'\" ") for match in _ATTRIBUTE.finditer(data[:-1])}
        builder.add_attributed_edge(*names, line, attributes, undirected=False)
    return builder.finish("tsv" if delimiter.isspace() else "csv", builder.column(builder.choose()))


def _delimiter(content: str) -> str | None:
    """The delimiter: the text that appears both before the brace and between the two names."""
    ends, _, data = content.partition("{")
    if not data.endswith("}") or data[0] not in "'\"}":
        return None
    tails = (ends[-length:] for length in range(_MAX_DELIMITER_LENGTH, 0, -1))
    return next((tail for tail in tails if _DELIMITER.fullmatch(tail) and _names(ends, tail)), None)


def _names(ends: str, delimiter: str) -> tuple[str, str] | None:
    # A grid's nodes are tuples, which print with spaces and commas inside.
    if ends.startswith("(") and f"){delimiter}(" in ends:
        source, _, target = ends.removesuffix(delimiter).partition(f"){delimiter}(")
        return f"{source})", f"({target}"
    names = ends.split() if delimiter.strip(" ") == "" else ends.removesuffix(delimiter).split(delimiter)
    return (names[0].strip(), names[1].strip()) if len(names) == 2 and all(names) else None
