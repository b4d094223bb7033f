"""A format a file. Each declares a `Format`, which `catalogue.py` lists."""
