"""Share in a room. The made-up host is 127.0.0.1 to the browser, but its pages count as plain HTTP."""

import io
import json
import sys

import pytest
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from tests.e2e.driver import BROWSER_FLAGS, DESKTOP, PAPER, PHONE, Driver
from tests.web.documents import random_body
from tests.web.serving import running

HOST = "classroom.test"
SHARE_ON_LOOPBACK = f"""
from branchocracy.cli import main, serve
serve.EVERY_INTERFACE = "127.0.0.1"
serve.network_addresses = lambda: [serve.NetworkAddress("{HOST}", "wlan0")]
main(["--share", "--no-browser", "--port", "0"])
"""


@pytest.fixture(scope="module")
def room(browser, chromium_path, tmp_path_factory):
    settings = {"XDG_DATA_HOME": str(tmp_path_factory.mktemp("data")), "BRANCHOCRACY_MAX_LINK_BYTES": "2000"}
    flags = [*BROWSER_FLAGS, "--no-proxy-server", f"--host-resolver-rules=MAP {HOST} 127.0.0.1"]
    with (
        running([sys.executable, "-c", SHARE_ON_LOOPBACK], settings) as server,
        browser.browser_type.launch(executable_path=chromium_path, args=flags) as own_browser,
    ):
        yield own_browser, server.port


@pytest.fixture
def arrive(room):
    own_browser, port = room
    drivers = []

    def visit(address, host=HOST, **settings):
        permissions = ["clipboard-read", "clipboard-write"] if host != HOST else []
        context = own_browser.new_context(**DESKTOP | settings, reduced_motion="reduce", permissions=permissions)
        drivers.append(Driver(context.new_page(), f"http://{host}:{port}/"))
        return drivers[-1].visit(address)

    yield visit
    for driver in drivers:
        driver.page.context.close()
    assert [error for driver in drivers for error in driver.errors] == []


def scan(editor):
    """What a phone's camera would read on the screen."""
    expect(editor.page.get_by_role("img", name="QR code")).not_to_have_js_property("naturalWidth", 0)
    (code,) = zxingcpp.read_barcodes(Image.open(io.BytesIO(editor.page.screenshot())))
    return code.text


def link_field(editor):
    return editor.page.get_by_role("textbox", name="Link", exact=True)


def test_a_phone_scans_the_teachers_screen_and_opens_the_same_step(arrive, room):
    teacher, public = arrive(PAPER, host="127.0.0.1"), f"http://{HOST}:{room[1]}/"
    posts = []
    teacher.page.on("request", lambda request: posts.append(request.url))
    teacher.press("Home", *["ArrowRight"] * 8)
    full = teacher.share()
    assert full.startswith(f"{public}#v1.")
    assert scan(teacher) == full
    assert not any("/api/links" in url for url in posts)
    expect(teacher.page.get_by_text("Opens at step 8 for anyone on this network.")).to_be_visible()

    teacher.click("Short link")
    expect(teacher.page.get_by_text("The short link stores this drawing on the server.")).to_be_visible()
    short = link_field(teacher).input_value()
    teacher.click("Show large")
    assert scan(teacher) == short == teacher.page.evaluate("navigator.clipboard.readText()")
    assert teacher.page.get_by_role("img", name="QR code").bounding_box()["height"] > 650
    teacher.click("Close")
    expect(teacher.button("Share")).to_be_focused()

    phone = arrive(short, **PHONE)
    assert not phone.page.evaluate("isSecureContext")
    assert (phone.doc, phone.step, phone.page.url) == (teacher.doc, 8, short)
    phone.button("Next step").tap()
    assert phone.step == 9

    teacher.click("Present")
    teacher.press("ArrowRight")
    teacher.click("QR code")
    teacher.press("ArrowRight")
    phone.visit(scan(teacher)).wait_for(lambda: "#" in phone.page.url and phone.step == 9)
    teacher.click("Close")
    expect(teacher.page.get_by_role("dialog", name="Presentation")).to_be_visible()
    assert teacher.step == 9


def test_share_works_on_plain_http_and_says_what_it_cannot_do(arrive):
    student = arrive(PAPER)
    student.click("Share", "Short link")
    expect(student.button("Short link")).to_have_attribute("aria-pressed", "true")
    expect(student.page.get_by_text("Link copied")).to_be_visible()
    short = link_field(student).input_value()
    with student.page.expect_download() as download:
        student.click("Copy picture")
    assert Image.open(download.value.path()).format == "PNG"
    expect(student.page.get_by_text("so it was downloaded")).to_be_visible()
    student.press("Escape")
    student.tab("Text")
    student.page.get_by_role("textbox", name="Edge list").press("Control+v")
    assert short in student.page.get_by_role("textbox", name="Edge list").input_value()

    student.open_file("large.json", random_body(200, 900))
    student.click("Share", "Short link")
    popover = student.page.get_by_role("dialog", name="Link")
    expect(popover.get_by_role("alert")).to_contain_text("The limit is 2,000 bytes in a link")
    expect(popover).to_contain_text("too long for a QR code")
    full = link_field(student).input_value()
    expect(popover).to_contain_text(f"The link has {len(full):,} characters")
    with student.failing_requests():
        student.visit("s/nothing")
    expect(student.page.get_by_role("alert")).to_contain_text("There is no short link “nothing”")
    student.visit(full).wait_for(lambda: student.page.url == full and student.counts["edges"] == 900)


def test_the_embed_and_the_sheets_use_the_public_address(own_server):
    public = "https://example.org/graphs/"
    editor = own_server("--url", public)
    fragment = editor.share().removeprefix(f"{public}#")
    expect(editor.button("Short link")).to_have_count(0)
    editor.click("Embed")
    assert f'src="{public}embed#{fragment}"' in editor.page.get_by_label("Embed snippet").input_value()
    editor.click("Examples", "Exercise sheets")
    with editor.page.expect_download() as download:
        editor.click("Practice links as CSV")
    assert download.value.path().read_text().count(f'"{public}#v1.') == 4


def test_on_loopback_share_leads_with_a_file_and_a_picture(editor, tmp_path):
    nodes = [{"id": "a", "data": {"ward": "A", "name": "private"}}]
    graph = {"nodes": nodes, "edges": [{"source": "a", "target": "b", "weight": "7"}]}
    editor.open_file("wards.json", json.dumps({"graph": graph, "color_by": "ward"}))
    editor.share()
    popover = editor.page.get_by_role("dialog", name="Link")
    expect(popover.get_by_role("heading")).to_have_text("Only this computer can open the link")
    expect(popover).to_contain_text("carry only the column “ward” of the node data")
    expect(popover.get_by_role("img")).to_have_count(0)
    editor.click("Copy picture")
    expect(popover).to_contain_text("Picture copied.")
    assert editor.page.evaluate("navigator.clipboard.read().then(([item]) => item.types)") == ["image/png"]

    with editor.page.expect_download() as download:
        editor.click("Download an HTML file")
    download.value.save_as(tmp_path / download.value.suggested_filename)
    editor.click("Embed")
    (tmp_path / "course.html").write_text(popover.get_by_label("Embed snippet").input_value(), "utf-8")
    editor.page.context.set_offline(True)
    editor.page.goto((tmp_path / "course.html").as_uri())
    expect(editor.page.frame_locator("iframe").locator(".total")).to_have_text("7")


def test_a_link_and_its_embed_show_an_unsettled_doubt(editor, visitor):
    editor.open_file("gap.csv", "source,target,weight\na,b,5\nb,c,\nc,d,3\n")
    message = editor.card.get_by_role("group", name="Doubt").locator("p").inner_text()
    link = editor.share()
    friend = visitor(link.replace("#", "embed#"))
    expect(friend.answer).to_contain_text("proved optimal as read")
    friend.doubt_mark.click()
    expect(friend.page.get_by_role("alert")).to_contain_text(f"gap.csv. {message}")
    friend.visit(friend.page.get_by_role("link", name="Open in the editor").get_attribute("href").removeprefix("/"))
    friend.doubt_mark.click()
    expect(friend.card).to_contain_text(message)
    friend.click("Keep as read")
    friend.visit(friend.share().replace("#", "embed#")).expect_total("9")
    expect(friend.doubt_mark).to_be_hidden()
