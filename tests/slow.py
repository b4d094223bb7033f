"""Splits long loops over seeds into a quick part and a slow part."""

import pytest


def seed_batches(count, size):
    """Parameters for the seeds 0 to `count` - 1, in ranges of `size`. All ranges but the first are marked slow."""
    return [
        pytest.param(
            range(start, min(start + size, count)), id=f"from {start}", marks=[pytest.mark.slow] if start else []
        )
        for start in range(0, count, size)
    ]
