"""Pajek networks (.net) and projects (.paj)."""
