import gzip

import pytest

import branchocracy
from branchocracy.page.bundling import BundleError, minify, script_of, styles_of
from branchocracy.web.assets import UNBUNDLED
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


def test_modules_run_once_each_in_order_and_keep_their_own_names():
    files = {
        "js/main.js": b'import { b } from "./b.js";\nimport {\n  a,\n} from "./in/a.js";\nawait b(a);',
        "js/b.js": b'// Why.\nimport { a } from "./in/a.js";\nconst own = 2;\nexport async function b() {}',
        "js/in/a.js": b"const own = 1;\n/** @type {number} */\nexport const a = own;",
    }
    assert script_of("js/main.js", files).split("\n") == [
        *("const $0=(()=>{const own=1;const a=own;", "return{a}})();"),
        *("const $1=(()=>{const{a}=$0;const own=2;async function b(){}", "return{b}})();"),
        "const{b}=$1;const{a,}=$0;await b(a);",
    ]


@pytest.mark.parametrize(
    ("source", "named"),
    [
        ('import * as all from "./main.js";', r"js/a.js: .* not: import \* as all"),
        ("export default 1;", "js/a.js: .* not: export default"),
        ("export let count = 0;", "js/a.js: .* not: export let"),
        ('import { b } from "./main.js";', "cycle: js/main.js → js/a.js → js/main.js"),
        ('import { b } from "./gone.js";', "missing: js/main.js → js/a.js → js/gone.js"),
    ],
)
def test_what_cannot_be_joined_is_refused_by_name(source, named):
    with pytest.raises(BundleError, match=named):
        script_of("js/main.js", {"js/main.js": b'import { a } from "./a.js";', "js/a.js": source.encode()})


@pytest.mark.parametrize(
    "literal", ['`a ${b ? ` and  ${c({ d: ` // e ` })}` : ""} f`', '"a ` b"', "/[`/] a/u", r"`a \` $ b`", "`a\n  b`"]
)
def test_minifying_keeps_the_spaces_in_a_literal(literal):
    assert minify(f"f( {literal}, 1 / 2, {literal} ); // `") == f"f({literal},1/2,{literal});"


def test_a_bundle_is_sent_compressed_only_to_those_who_accept_that(client):
    address = next(address for address in addresses_in(client.get("/").text) if address.endswith("main.js"))
    assert gzip.decompress(client.get(address, headers={"Accept-Encoding": "gzip"}).data) == client.get(address).data


def test_a_setting_serves_the_modules_one_by_one(client, monkeypatch):
    monkeypatch.setenv(UNBUNDLED, "1")
    address = next(address for address in addresses_in(client.get("/").text) if address.endswith("main.js"))
    assert client.get(address).text.startswith("// ")


def test_the_offline_file_is_half_as_large_as_that_of_release_1_1():
    assert len(branchocracy.solve([("a", "b", 1)]).to_html().encode()) <= 937_000 / 2
