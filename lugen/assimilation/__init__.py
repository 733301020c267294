"""Learning from observations: the smoother and the filter."""
