"""Gauges' responses to any uplift, which give a tsunami's records without stepping."""
