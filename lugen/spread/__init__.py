"""An amplitude of the noise that matches the grid's error."""
