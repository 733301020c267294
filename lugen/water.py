"""What every part of lugen must agree on about water."""

DRY_DEPTH = 1e-6  # m: a cell with no more than this is dry
# m: thinner water does not count in max_speed, unless the arrival threshold is small too.
FILM_DEPTH = 1e-3
