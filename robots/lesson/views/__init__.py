"""The four views. Each turns a scenario into steps; none knows about pixels."""
