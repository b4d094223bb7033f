"""Bytes to text, text to rows, and cells to numbers, once for every format."""
