import json
import os
import select
import signal
import socket
import sys
from contextlib import closing, contextmanager

import pytest

from branchocracy.limits import Limits
from branchocracy.web import pool as pool_module
from branchocracy.web.operations import Job
from branchocracy.web.pool import Pool, UnavailableError
from branchocracy.web.worker import Worker
from tests.web.documents import random_body
from tests.web.serving import PATIENCE_SECONDS, running

SMALL, MEDIUM, LARGE = random_body(50, 250), random_body(1000, 3000), random_body(5000, 20_000)
# With these limits this ranking would take days, so only being stopped ends it.
ENDLESS_LIMITS = {"best": 10**7, "ranking_work": 10**15, "seconds": 10**4, "memory_bytes": 10**10}
ENDLESS_PATH, ENDLESS_JOB = "/api/solve?best=10000000", Job("solve", LARGE, {"best": "10000000"})
SETTINGS = {
    f"BRANCHOCRACY_MAX_{name.upper()}": str(amount)
    for name, amount in (ENDLESS_LIMITS | {"workers": 1, "waiting": 1}).items()
}


@contextmanager
def running_gunicorn():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        command = [sys.executable, "-m", "gunicorn", "--preload", "--threads=8", "--log-level=warning"]
        command += [f"--bind=fd://{listener.fileno()}", "branchocracy.web.wsgi:app"]
        with running(command, SETTINGS, listener.getsockname()[1], pass_fds=[listener.fileno()]) as server:
            yield server


@pytest.fixture(params=["waitress", "gunicorn"])
def server(request):
    with running(settings=SETTINGS) if request.param == "waitress" else running_gunicorn() as server:
        yield server
        assert server.errors() == ""


@pytest.fixture
def started(monkeypatch):
    """Every worker that a pool starts."""
    workers = []
    monkeypatch.setattr(pool_module, "Worker", lambda: workers.append(Worker()) or workers[-1])
    return workers


@pytest.fixture
def pool():
    with closing(Pool(Limits(**ENDLESS_LIMITS))) as pool:
        yield pool


def never_abandoned():
    return False


def test_a_full_pool_rejects_heavy_requests_and_still_answers_small_ones(server):
    with closing(server.send(ENDLESS_PATH, LARGE)), closing(server.send(ENDLESS_PATH, LARGE)):
        server.await_health(working=1, waiting=1)
        response, body = server.ask("/api/solve", LARGE)
        assert (response.status, response.getheader("Retry-After")) == (503, "2")
        assert "busy" in json.loads(body)["error"]["message"]
        assert server.ask("/api/solve", SMALL)[0].status == 200


def test_disconnecting_ends_the_work_and_frees_the_queue(server):
    with closing(server.send(ENDLESS_PATH, LARGE)):
        server.await_health(working=1)
        with closing(server.send(ENDLESS_PATH, LARGE)):
            server.await_health(waiting=1)
        server.await_health(working=1, waiting=0)
    server.await_health(working=0)
    assert json.loads(server.ask("/api/solve", MEDIUM)[1])["proved"]


def test_a_smaller_request_takes_the_place_of_a_larger_one(server):
    working = server.send(ENDLESS_PATH, LARGE)
    server.await_health(working=1)
    with closing(server.send("/api/solve", LARGE)) as larger:
        server.await_health(waiting=1)
        with closing(server.send("/api/solve", MEDIUM)) as smaller:
            assert larger.getresponse().status == 503
            working.close()
            assert smaller.getresponse().status == 200


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_no_worker_outlives_the_server(ending):
    # Workers inherit standard error, so the pipe closes only when the last of them is gone.
    command = ["sh", "-c", 'exec "$@" 2>&1', "sh", sys.executable, "-m", "branchocracy", "--no-browser", "--port", "0"]
    with running(command, SETTINGS) as server, closing(server.send(ENDLESS_PATH, LARGE)):
        server.await_health(working=1)
        server.process.stdout.readline()
        server.process.send_signal(ending)
        assert select.select([server.process.stdout], [], [], PATIENCE_SECONDS)[0]
        assert server.process.stdout.read() == ""


def test_one_low_priority_worker_serves_request_after_request(pool, started):
    job = Job("solve", MEDIUM, {})
    assert [pool.run(job, never_abandoned) for _ in range(3)] == [job.run(Limits())] * 3
    (worker,) = started
    assert os.getpriority(os.PRIO_PROCESS, worker.process.pid) >= min(os.getpriority(os.PRIO_PROCESS, 0) + 10, 19)


def test_bad_input_does_not_cost_a_worker(pool, started):
    with pytest.raises(ValueError, match="Line 2"):
        pool.run(Job("solve", b"{\n]", {}), never_abandoned)
    assert [worker.alive for worker in started] == [True]


def test_a_short_job_that_is_abandoned_keeps_its_worker(pool, started, monkeypatch):
    monkeypatch.setattr(pool_module, "GRACE_SECONDS", PATIENCE_SECONDS)
    pool.run(Job("solve", LARGE, {}), lambda: bool(started))
    assert [worker.alive for worker in started] == [True]


def test_a_long_job_that_is_abandoned_has_its_worker_replaced(pool, started):
    with pytest.raises(UnavailableError):
        pool.run(ENDLESS_JOB, lambda: bool(started))
    assert [worker.alive for worker in started] == [False, True]


def test_a_worker_that_dies_is_a_reason_to_retry(pool, started):
    def kill_the_worker():
        for worker in started:
            worker.process.kill()
        return False

    with pytest.raises(UnavailableError):
        pool.run(ENDLESS_JOB, kill_the_worker)
    started[-1].stop()
    assert json.loads(pool.run(Job("solve", MEDIUM, {}), never_abandoned).body)["proved"]


def test_the_time_limit_ends_the_work(client_with):
    response = client_with(**ENDLESS_LIMITS | {"seconds": 1}).post(ENDLESS_PATH, data=LARGE)
    assert response.status_code == 413
    assert "(seconds)" in response.text
