"""Inputs that hold more than digits and spaces. Start at `reading.py`."""
