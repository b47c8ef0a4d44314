"""Read inputs that hold more than digits and spaces. Start at `parser.py`."""
