"""The edge list that NetworkX writes by default: `a b {'weight': 3}`."""

import re

from ...errors import InputError
from ..cells.decoding import filled_lines
from ..drafts.attributed import AttributedDraft
from ..reading import Reading
from ..source import Source

_EDGE = re.compile(r"(\S++)\s++(\S++)\s++\{(.*)\}")
_ATTRIBUTE = re.compile(r"""(?:^|,)\s?['"]([^'"]{1,100})['"]:\s?(?:np\.\w{1,20}\(([^)]{1,100})\)|([^,]++))""")


def is_networkx_list(text: str) -> bool:
    _, first = next(filled_lines(text, ("#",)), (0, ""))
    return bool(_EDGE.fullmatch(first))


def read_networkx_list(text: str, file: Source) -> Reading:
    draft = AttributedDraft(file)
    for line, content in filled_lines(text, ("#",)):
        edge = _EDGE.fullmatch(content)
        if not edge:
            raise InputError("Expected two names and their attributes, as in: a b {'weight': 3}.", line)
        attributes = {match[1]: (match[2] or match[3]).strip("'\" ") for match in _ATTRIBUTE.finditer(edge[3])}
        draft.add_attributed_edge(edge[1], edge[2], line, attributes, undirected=False)
    return draft.finish("tsv", draft.column(draft.choose()))
