"""The package has no import cycle. Imports inside functions and imports for type checking count too."""

import ast
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "server" / "branchocracy"


def import_graph(folder: Path) -> dict[str, set[str]]:
    """For each module of the package in `folder`, the modules of that package that it imports."""
    paths = {
        ".".join(path.relative_to(folder.parent).with_suffix("").parts).removesuffix(".__init__"): path
        for path in folder.rglob("*.py")
    }
    graph: dict[str, set[str]] = {module: set() for module in paths}
    for module, path in paths.items():
        package = ".".join(path.parent.relative_to(folder.parent).parts)
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                graph[module].update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                origin = resolve_name("." * node.level + (node.module or ""), package)
                # `from package import name` imports a submodule if there is one with that name.
                names = (f"{origin}.{alias.name}" for alias in node.names)
                graph[module].update(name if name in paths else origin for name in names)
    return {module: imported & paths.keys() for module, imported in graph.items()}


def by_top_level(graph: dict[str, set[str]]) -> dict[str, set[str]]:
    """The same graph with each subpackage as one node."""

    def top(module: str) -> str:
        return ".".join(module.split(".")[:2])

    merged: dict[str, set[str]] = {}
    for module, imported in graph.items():
        merged.setdefault(top(module), set()).update({*map(top, imported)} - {top(module)})
    return merged


def find_cycle(graph: dict[str, set[str]]) -> list[str]:
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1][::-1]
    return []


def test_modules_and_subpackages_form_no_cycle():
    graph = import_graph(PACKAGE)
    assert "branchocracy.page.answer_page" in graph["branchocracy.answer"]
    assert find_cycle(graph) == []
    assert find_cycle(by_top_level(graph)) == []


@pytest.mark.parametrize(
    "source", ["def f():\n    from .a import x", "if TYPE_CHECKING:\n    from . import a", "import demo.a"]
)
def test_a_cycle_is_found_wherever_the_import_is(tmp_path, source):
    folder = tmp_path / "demo"
    folder.mkdir()
    (folder / "a.py").write_text("from .b import y")
    (folder / "b.py").write_text(source)
    assert set(find_cycle(import_graph(folder))) == {"demo.a", "demo.b"}
