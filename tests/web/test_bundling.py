from branchocracy.page.bundling import styles_of
from tests.web.documents import addresses_in


def test_styles_follow_the_imports():
    sheets = ["css/theme", "css/controls", "css/a", "js/features/used/b", "js/features/typed/c", "js/features/idle/d"]
    files = {f"{name}.css": b"" for name in reversed(sheets)} | {
        "js/main.js": b'import {\r\n  a,\r\n} from "./features/used/deep/a.js";\r\n',
        "js/features/used/deep/a.js": b'/** @import { C } from "../../typed/c.js" */',
        "js/features/typed/c.js": b"",
    }
    assert styles_of("js/main.js", files).split()[1::3] == [f"{name}.css" for name in sheets[:4]]


def test_a_page_has_one_stylesheet_and_the_embed_none_of_the_editors_rules(client):
    def styles(path):
        (address,) = [address for address in addresses_in(client.get(path).text) if address.endswith(".css")]
        return client.get(address).text

    editor, embed = styles("/"), styles("/embed")
    assert [".scrub" in editor, ".scrub" in embed] == [True, True]
    assert [".edge-list" in editor, ".edge-list" in embed] == [True, False]
