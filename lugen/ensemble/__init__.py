"""One time loop and one ensemble runner, for every model."""
