"""Write it: the judge in the solver's worker, and the student's code in a worker of its own."""
