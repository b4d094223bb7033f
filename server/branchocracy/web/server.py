"""Waitress, set up for this app."""

import socket
from typing import Any

import waitress.server
from flask import Flask


def create_server(app: Flask, listener: socket.socket) -> Any:
    return waitress.server.create_server(app, sockets=[listener], threads=8)
