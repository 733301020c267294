"""lugen against its peers and against the machine: `python -m lugen.examples.benchmark`."""
