import re
from pathlib import Path


def test_only_the_page_object_reaches_the_store():
    sources = {path.name: path.read_text("utf-8") for path in Path(__file__).parent.glob("*.py")}
    reaching = re.compile(r"\.store\b|\bstore\b[^=\n]*\} = (globalThis\.)?branchocracy")
    found = {name for name, source in sources.items() if reaching.search(source)}
    assert found - {Path(__file__).name} == {"driver.py"}
