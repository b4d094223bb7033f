"""Waitress's connections, as our server changes them."""

import select
import socket
from types import SimpleNamespace

from waitress.adjustments import Adjustments
from waitress.wasyncore import readwrite

from branchocracy.limits import Limits
from branchocracy.web.server import channel_class


def test_a_visitor_who_leaves_during_a_reply_causes_no_traceback(caplog):
    ours, theirs = socket.socketpair()
    server = SimpleNamespace(active_channels={})
    channel = channel_class(Limits())(server, ours, ("127.0.0.1", 0), Adjustments(), map={})
    channel.outbufs[0].append(b"the rest of a reply")
    theirs.close()
    readwrite(channel, select.POLLIN | select.POLLOUT)
    assert (server.active_channels, caplog.text) == ({}, "")
