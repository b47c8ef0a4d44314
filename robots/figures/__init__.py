"""Paint a Scene with matplotlib. This is imported only when a figure is asked for."""
