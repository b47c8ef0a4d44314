"""Score a solution as the contest would, and shrink and explain its failure (docs/judge.md).

`judging.judge` decides everything and runs nothing, so it serves the command and the page alike.
Only `native` starts processes. `trial` and `calling` need no numpy.
"""
