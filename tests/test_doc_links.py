"""Every relative link, anchor and picture in the README and the docs exists, and every picture is used."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.DOTALL | re.MULTILINE)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def relative_links():
    for page in PAGES:
        without_code = re.sub(r"`[^`]*`", "", prose(page))
        for path, anchor in re.findall(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)", without_code):
            yield page, (page.parent / path).resolve() if path else page, anchor


def test_links_lead_somewhere_and_pictures_are_used():
    links = list(relative_links())
    broken = [
        f"{page.name}: {target.name}#{anchor}"
        for page, target, anchor in links
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []
    pictures = {path for path in (ROOT / "docs").rglob("*") if path.suffix in (".png", ".gif", ".jpg", ".svg")}
    assert pictures
    assert pictures - {target for _, target, _ in links} == set()
