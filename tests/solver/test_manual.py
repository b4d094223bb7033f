"""The examples in docstrings and docs run, and docs/python.md leaves nothing out."""

import doctest
import re
from pathlib import Path

import pytest

import branchocracy
from branchocracy import api
from branchocracy.inputs.solver_input import Options
from branchocracy.solver import contraction

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("module", [api, contraction])
def test_docstrings(module):
    failed, attempted = doctest.testmod(module)
    assert failed == 0 < attempted


@pytest.mark.parametrize("page", ["python.md", "mathematics.md"])
def test_examples(page):
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL))
    failed, attempted = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(examples, {}, page, page, 0))
    assert failed == 0 < attempted


def test_every_function_option_and_field_is_described():
    fields = [name for name in dir(branchocracy.solve([])) if not name.startswith("_")]
    described = set(re.findall(r"`(\w+)", (DOCS / "python.md").read_text("utf-8")))
    assert {*branchocracy.__all__, *Options.__annotations__, *fields} - described == set()
