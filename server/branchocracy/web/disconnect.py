"""Whether the client has hung up, which WSGI leaves each server to tell in its own way."""

import socket
from wsgiref.types import WSGIEnvironment


def client_gone(environ: WSGIEnvironment) -> bool:
    """Call it only once the body has been read."""
    if ask_waitress := environ.get("waitress.client_disconnected"):
        return bool(ask_waitress())
    connection = environ.get("gunicorn.socket")
    # A TLS socket is a subclass, and cannot be peeked at.
    if type(connection) is not socket.socket:
        return False
    try:
        return not connection.recv(1, socket.MSG_PEEK | socket.MSG_DONTWAIT)
    except BlockingIOError:
        return False
    except OSError:
        return True
