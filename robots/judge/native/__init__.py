"""`robots check`: the parts of the judge that start processes. The site does not ship them."""
