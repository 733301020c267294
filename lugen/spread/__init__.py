"""A spread that matches the grid's error: the automatic amplitude, and the pairs of finer runs."""
