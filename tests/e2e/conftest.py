from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.e2e.driver import BROWSER_FLAGS, DESKTOP, PAPER, Driver
from tests.site.hosting import SiteDriver, hosted_site
from tests.web.serving import SERVE, running

# Generous, because a wait ends as soon as its condition holds.
expect.set_options(timeout=30_000)


def pytest_configure(config):
    config.addinivalue_line("markers", "also_on_site: with --slow, runs against a static site as well as the server")


def pytest_generate_tests(metafunc):
    if metafunc.definition.get_closest_marker("also_on_site"):
        metafunc.parametrize("host", ["server", pytest.param("site", marks=pytest.mark.slow)])


@pytest.fixture
def host():
    """What the visitors visit: "server" or "site"."""
    return "server"


@pytest.fixture
def url(request, host):
    return request.getfixturevalue(f"{host}_url")


@pytest.fixture(scope="package")
def site_url(tmp_path_factory):
    with hosted_site(tmp_path_factory.mktemp("web-space")) as address:
        yield address


@pytest.fixture(scope="package")
def server_url():
    with running() as server:
        yield f"http://127.0.0.1:{server.port}/"
        assert "Traceback" not in server.errors()


@pytest.fixture(scope="package")
def browser(chromium_path):
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium_path, args=BROWSER_FLAGS)


@pytest.fixture
def visitor(browser, host, url):
    """Makes visitors, each with a fresh browser context unless `beside` another. Any console error fails the test."""
    drivers = []

    def arrive(address=PAPER, beside=None, script=None, **settings):
        settings = (
            DESKTOP | {"reduced_motion": "reduce", "permissions": ["clipboard-read", "clipboard-write"]} | settings
        )
        context = beside.page.context if beside else browser.new_context(**settings)
        if script:
            context.add_init_script(script)
        drivers.append(driver := (SiteDriver if host == "site" else Driver)(context.new_page(), url))
        return driver if address is None else driver.visit(address)

    yield arrive
    for driver in drivers:
        driver.page.context.close()
    assert [error for driver in drivers for error in driver.errors] == []


@pytest.fixture
def own_server(visitor):
    """Visits a server started with these arguments. The page closes first, since it asks things by itself."""
    with ExitStack() as stack:

        def visit(*command, address="", **options):
            server = stack.enter_context(running([*SERVE, *command], **options))
            driver = visitor(f"http://127.0.0.1:{server.port}/{address}")
            stack.callback(driver.page.close)
            return driver

        yield visit


@pytest.fixture
def editor(visitor):
    """A new visitor, looking at the paper's example."""
    return visitor()


@pytest.fixture
def triangle(editor):
    """A visitor who has drawn a → b 3, b → c 4 and c → a 5."""
    editor.click("New")
    editor.page.mouse.dblclick(300, 300)
    editor.connect("a", (600, 300), "3")
    editor.connect("b", (450, 550), "4")
    editor.connect("c", "a", "5")
    editor.expect_total("9")
    return editor
