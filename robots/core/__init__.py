"""The task itself: reading, solving and checking it. Needs numpy alone."""
