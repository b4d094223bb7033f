"""The editor as static files. `building.py` makes them, and `requests.py` is the part that runs in the browser."""
