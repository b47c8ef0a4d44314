"""What the page shows and says about a problem."""
