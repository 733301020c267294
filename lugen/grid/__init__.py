"""Where a model's points and its nests lie, and how other grids and polygons map onto them."""
