"""One module per format. Each declares a `Format`, which `catalogue.py` lists."""
