"""The graph builders that all readers use, so that limits, notes and doubts are the same for all formats."""
