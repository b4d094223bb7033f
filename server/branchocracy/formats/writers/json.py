"""Our own JSON document, with one node or edge per line so that diffs are readable."""

import json
from typing import Any

from ...document import Document

_compact = json.JSONEncoder(ensure_ascii=False).encode


def write_json(document: Document) -> str:
    fields = [
        f'  "{key}": {_graph(value) if key == "graph" else _compact(value)}'
        for key, value in document.to_json().items()
    ]
    return "{\n" + ",\n".join(fields) + "\n}\n"


def _graph(graph: dict[str, list[Any]]) -> str:
    return f'{{\n    "nodes": {_list(graph["nodes"])},\n    "edges": {_list(graph["edges"])}\n  }}'


def _list(items: list[Any]) -> str:
    return "[\n" + ",\n".join(f"      {_compact(item)}" for item in items) + "\n    ]" if items else "[]"
