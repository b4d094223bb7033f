"""The examples in docstrings and docs run, and docs/python.md leaves nothing out."""

import doctest
import inspect
import re
from pathlib import Path

import pytest

import branchocracy
from branchocracy import answer, api, decoding
from branchocracy.formats import OPTIONS as READING_OPTIONS
from branchocracy.inputs import arrays
from branchocracy.inputs.solver_input import Options
from branchocracy.solver import contraction

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("module", [branchocracy, api, answer, arrays, decoding, contraction])
def test_docstrings(module):
    failed, attempted = doctest.testmod(module)
    assert failed == 0 < attempted


@pytest.mark.parametrize("page", ["python.md", "mathematics.md"])
def test_examples(page):
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL))
    failed, attempted = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(examples, {}, page, page, 0))
    assert failed == 0 < attempted


def public_objects():
    """Every exported function and class, and the classes' own methods and properties."""
    for name in branchocracy.__all__:
        if callable(item := getattr(branchocracy, name)):
            yield pytest.param(item, id=name)
            for member_name, member in vars(item).items() if inspect.isclass(item) else ():
                is_field = member_name in names_to_explain(item)
                if not member_name.startswith("_") and not is_field:
                    yield pytest.param(getattr(member, "__func__", member), id=f"{name}.{member_name}")


def names_to_explain(item):
    if inspect.isclass(item):
        return list(getattr(item, "_fields", None) or getattr(item, "__dataclass_fields__", ()))
    if not inspect.isfunction(item):
        return []
    names = [name for name in inspect.signature(item).parameters if name not in ("self", "cls")]
    if "options" in names:
        names.remove("options")
        names += READING_OPTIONS if item is branchocracy.read else Options.__annotations__
    return names


@pytest.mark.parametrize("item", list(public_objects()))
def test_help_explains_every_argument_option_and_field(item):
    text = inspect.cleandoc(item.__doc__ or "")
    # Dataclasses and named tuples make up a docstring from their signature.
    assert len(text.split()) > 5
    assert not re.match(r"\w+\(", text)
    headed = {name for names in re.findall(r"^([\w, ]+):", text, re.MULTILINE) for name in names.split(", ")}
    assert set(names_to_explain(item)) - headed - set(re.findall(r"`(\w+)`", text)) == set()


def test_help_lists_every_field_of_an_answer():
    assert {name for name in vars(branchocracy.solve([])) if name[0] != "_"} <= vars(branchocracy.Answer).keys()


def test_every_function_option_and_field_is_described():
    fields = [name for name in dir(branchocracy.solve([])) if not name.startswith("_")]
    described = set(re.findall(r"`(\w+)", (DOCS / "python.md").read_text("utf-8")))
    assert {*branchocracy.__all__, *Options.__annotations__, *fields} - described == set()
