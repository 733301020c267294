"""What is made of several runs: a spread that matches the grid's error, and assimilation."""
