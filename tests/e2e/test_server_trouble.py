import json
import threading
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

from playwright.sync_api import expect
from werkzeug.exceptions import NotFound
from werkzeug.middleware.dispatcher import DispatcherMiddleware

from branchocracy.web import create_app
from tests.e2e.driver import PAPER
from tests.web.serving import BRANCHOCRACY, running


def held_requests(editor):
    routes = []
    editor.page.route("**/api/solve*", lambda route: routes.append(route))
    return routes


def test_a_late_reply_never_overwrites_a_newer_one(editor):
    # The page aborts the older request too; this takes that away, to leave only the guard on replies.
    editor.page.evaluate("""() => {
      const fetch = window.fetch;
      window.fetch = (url, { signal, ...options }) => fetch(url, options).finally(() => { window.replies++; });
      window.replies = 0;
    }""")
    routes = held_requests(editor)
    for button in ("Minimum", "Arborescence"):
        with editor.page.expect_request("**/api/solve*"):
            editor.click(button)
    expect(editor.answer).not_to_contain_text("proved optimal")
    routes[1].continue_()
    editor.expect_total("96")
    with editor.page.expect_event("requestfinished"):
        routes[0].continue_()
    editor.until("() => replies === 2")
    editor.settle().expect_total("96")


def test_the_page_outlives_its_server_and_recovers(visitor):
    with running() as server:
        editor = visitor(f"http://127.0.0.1:{server.port}/examples/first-circuit")
    with editor.failing_requests():
        editor.page.mouse.dblclick(*editor.label("r", "c"))
        editor.enter("5")
        expect(editor.answer).to_contain_text("The server cannot be reached")
        expect(editor.answer).not_to_contain_text("12")
        editor.connect("b", (900, 250), "100")
        editor.tab("Text")
        field = editor.page.get_by_role("textbox", name="Edge list")
        field.fill(field.input_value() + "d e 1000\n")
        expect(editor.panel).to_contain_text("Your text is kept")
        with running([*BRANCHOCRACY, "--no-browser", "--port", str(server.port)]):
            editor.expect_total("1108")
            editor.page.reload()
            editor.expect_total("1108")
            # It goes on to ask whether the optimum is tied.
            editor.page.close()


def test_a_busy_server_is_left_alone_for_as_long_as_it_asks(visitor):
    editor = visitor()
    editor.page.clock.install(time=0)
    editor.page.clock.pause_at(1000)
    editor.page.evaluate("""() => {
      const fetch = window.fetch;
      window.asked = 0;
      window.fetch = (...request) => (asked++, fetch(...request));
    }""")
    busy = {"status": 503, "headers": {"Retry-After": "7"}, "body": json.dumps({"error": {"message": "Busy."}})}
    editor.page.route("**/api/solve*", lambda route: route.fulfill(**busy), times=1)
    with editor.failing_requests():
        editor.click("Minimum")
        expect(editor.answer).to_contain_text("The server is busy")
    editor.page.clock.run_for(6900)
    assert editor.page.evaluate("asked") == 1
    editor.page.clock.run_for(200)
    editor.expect_total("0")


def test_long_work_shows_progress_and_can_be_cancelled(editor):
    routes = held_requests(editor)
    editor.click("Minimum")
    expect(editor.answer.get_by_role("progressbar")).to_be_visible()
    with editor.page.expect_event("requestfailed"):
        editor.click("Cancel")
    assert len(routes) == 1
    editor.page.unroute_all()
    editor.click("Try again")
    editor.expect_total("0")


def test_a_limit_is_named_on_the_page(own_server):
    editor = own_server(address=PAPER, settings={"BRANCHOCRACY_MAX_NODES": "9"})
    with editor.failing_requests():
        editor.page.mouse.dblclick(100, 400)
        expect(editor.answer).to_contain_text("The limit is 9 nodes")
    editor.press("Control+z")
    editor.expect_total("131")


def test_a_file_named_on_the_command_line_opens(own_server, tmp_path):
    (tmp_path / "graph.csv").write_text("from;to;cost\na;b;1,5\nb;c;2\n")
    editor = own_server(tmp_path / "graph.csv")
    editor.expect_total("3.5")
    expect(editor.card).to_contain_text("cost")


class ThreadingServer(ThreadingMixIn, WSGIServer):
    daemon_threads = True
    request_queue_size = 64


class Quiet(WSGIRequestHandler):
    def log_message(self, *_):
        pass


def test_everything_works_under_a_path_prefix(visitor):
    app = DispatcherMiddleware(NotFound(), {"/course/graphs": create_app()})
    with make_server("127.0.0.1", 0, app, ThreadingServer, Quiet) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        home = f"http://127.0.0.1:{server.server_port}/course/graphs/"
        editor = visitor(home)
        editor.click("Examples")
        editor.page.get_by_role("link", name="Cheapest broadcast").click()
        assert editor.page.url == home + "examples/broadcast"
        before = editor.places
        editor.click("Tidy")
        assert editor.settle().places != before
        link = editor.share()
        assert link.startswith(home + "#v1.")
        embed = visitor(link.replace("#", "embed#"))
        embed.expect_total("27")
        # Both go on to ask whether the optimum is tied.
        editor.page.close()
        embed.page.close()
        server.shutdown()
