"""Waitress, set up for this app."""

import socket
from typing import Any

import waitress
from flask import Flask


def create_server(app: Flask, listener: socket.socket) -> Any:
    return waitress.create_server(app, sockets=[listener], threads=8)
