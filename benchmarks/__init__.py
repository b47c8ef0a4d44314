"""`python3 dev.py bench` measures the figures of docs/performance.md."""
