"""Optimum branchings and arborescences, exactly and with a proof."""
