import csv
import re

import pytest
from playwright.sync_api import expect

import branchocracy


@pytest.mark.also_on_site
def test_a_teacher_gets_a_sheet_its_key_and_links(editor, visitor):
    page, paper = editor.page, editor.page.locator("dialog article")
    editor.click("Examples", "Exercise sheets")
    with editor.failing_requests():
        page.get_by_label("Nodes").fill("4")
        page.get_by_label("Depth of nesting").fill("3")
        expect(page.get_by_role("alert")).to_contain_text("need at least 5 nodes")
    expect(editor.button("Print the sheet")).to_be_disabled()
    page.get_by_label("Problem").select_option("max-branching")
    page.get_by_label("How many").fill("99")
    expect(page.get_by_role("alert")).to_have_text("“How many” takes a whole number from 1 to 40.")
    page.get_by_label("Seed").fill("7")
    page.get_by_label("How many").fill("3")
    expect(paper.get_by_text("Seed 7 · 4 nodes · depth 3")).to_have_count(3)
    for size in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=size))) == 3

    sheet = branchocracy.exercise_sheet(7, count=3, problem="max-branching", nodes=4, depth=3)
    editor.click("Key")
    totals = [str(branchocracy.solve(document).total) for document in sheet]
    expect(paper.locator(".key-answers td:nth-child(2)")).to_have_text(totals)
    expect(paper.get_by_role("heading", name="Expand Q3")).to_have_count(3)

    with page.expect_download() as download:
        editor.click("Practice links as CSV")
    rows = list(csv.DictReader(download.value.path().read_text().splitlines()))
    assert [(row["exercise"], row["seed"]) for row in rows] == [("1", "7"), ("2", "7"), ("3", "7")]
    student = visitor(rows[2]["link"])
    assert student.edges == [edge[:3] for edge in sheet[2].edges]
    assert student.view.items() >= {"practice": True, "step": 0}.items()
