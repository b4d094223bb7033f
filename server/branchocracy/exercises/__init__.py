"""Exercises made from a seed: one at a time, or several for an exercise sheet."""

from .exercise_sheets import exercise_sheet
from .single import exercise

__all__ = ["exercise", "exercise_sheet"]
