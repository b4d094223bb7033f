"""Edmonds (1967), "Optimum Branchings", stated for a maximum. Standard library only."""
