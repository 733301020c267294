"""What the manual is built from: `python -m lugen.examples.manual` makes it anew."""
