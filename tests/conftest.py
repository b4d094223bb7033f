import pytest

from tests.chromium import HEADLESS_SHELL, NoChromiumError, find_chromium


def pytest_addoption(parser):
    parser.addoption("--renew-pictures", action="store_true", help="store the pictures that the page draws now")
    parser.addoption("--slow", action="store_true", help="also run the tests that are marked slow")


def pytest_collection_modifyitems(config, items):
    """Leave out a slow test unless --slow is given, or the command line names the test or its file."""
    if config.getoption("--slow"):
        return
    named = {(config.invocation_params.dir / argument.partition("::")[0]).resolve() for argument in config.args}
    left_out = {item for item in items if item.get_closest_marker("slow") and item.path.resolve() not in named}
    config.hook.pytest_deselected(items=list(left_out))
    items[:] = [item for item in items if item not in left_out]


@pytest.fixture(scope="session")
def chromium_path():
    """Fails rather than skips, so that a green run always means that the browser tests ran."""
    try:
        return find_chromium(HEADLESS_SHELL)
    except NoChromiumError as error:
        pytest.fail(str(error), pytrace=False)
