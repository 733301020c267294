"""Data assimilation: the smoother and the filter."""
