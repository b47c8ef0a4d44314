"""A view of a problem → a Scene, which the canvas and matplotlib both paint."""
