"""What runs in the browser alone, under robots/worker.py."""
