import pytest

from branchocracy.limits import Limits
from branchocracy.web import create_app


@pytest.fixture(scope="module")
def client():
    app = create_app(Limits())
    app.testing = True
    yield app.test_client()
    app.extensions["pool"].close()


@pytest.fixture
def client_with():
    """Makes a client of an app with other limits."""
    apps = []

    def make(opened=None, **limits):
        apps.append(create_app(Limits(**limits), opened))
        return apps[-1].test_client()

    yield make
    for app in apps:
        app.extensions["pool"].close()
