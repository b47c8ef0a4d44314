"""`robots check`: everything of the judge that starts a process. The site ships none of it."""
