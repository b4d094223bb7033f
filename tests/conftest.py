import pytest

from tests.chromium import HEADLESS_SHELL, NoChromiumError, find_chromium


def pytest_addoption(parser):
    parser.addoption("--renew-pictures", action="store_true", help="store the pictures that the page draws now")


@pytest.fixture(scope="session")
def chromium_path():
    """Fails rather than skips, so that a green run always means that the browser tests ran."""
    try:
        return find_chromium(HEADLESS_SHELL)
    except NoChromiumError as error:
        pytest.fail(str(error), pytrace=False)
