"""What every part of lugen must agree on about water."""

DRY_DEPTH = 1e-6  # m: a cell with no more than this is dry
