"""What a WSGI server loads: branchocracy.web.wsgi:app."""

from . import create_app

app = create_app()
