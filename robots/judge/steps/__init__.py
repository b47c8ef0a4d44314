"""Test the two functions that lead up to putaway: `choose` and `left_over`.

The student's worker imports `calls` without numpy, so this file imports nothing.
"""
