"""One HTML page about a result, with nothing outside it."""
