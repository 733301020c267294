"""What the tests of nests share."""

import numpy as np

from lugen.analysis.nests import grids, uncovered

from .helpers import basin

VOLUMES, STAGGERED = {"space": "finite_volume"}, {"space": "staggered"}
OCEAN = {"space": "staggered", "advection": False}
PAIRS = [(VOLUMES, VOLUMES), (OCEAN, VOLUMES), (STAGGERED, STAGGERED), (VOLUMES, STAGGERED)]
PAIR_NAMES = ["volumes", "volumes in an ocean", "staggered", "staggered in volumes"]


def nest(name, x, y, ratio=3, **more):
    return {"name": name, "x": list(x), "y": list(y), "ratio": ratio, **more}


def shore(parent=VOLUMES, inner=VOLUMES, end=1.0, **tables):
    """A wave runs up a beach, through a nest with a nest in it and a neighbour at the wall."""
    nests = [
        nest("bay", (0.5, 1.125), (0.25, 0.75), scheme=inner),
        nest("cove", (0.75, 1.0), (0.375, 0.625), 2, parent="bay", scheme=inner),
        nest("spit", (1.125, 1.5), (0.125, 0.5), 2, scheme=inner),
    ]
    tables = {
        "physics": {"bed": "0.15*x - 0.15 + 0.02*sin(20*y)", "manning": 0.01},
        "initial": {"surface": "0.05*exp(-60*((x - 0.3)**2 + (y - 0.4)**2))"},
        "output": {"every": end / 4},
        "nests": nests,
    } | tables
    return basin(end=end, scheme=parent, **tables)


def integral(result, density):
    """Over the finest grid at each place, from the output's fields alone."""
    total = 0
    for grid in grids(result):
        area = float((grid.x[1] - grid.x[0]) * (grid.y[1] - grid.y[0]))
        total += area * (density(grid).transpose(..., "y", "x").values * uncovered(grid)).sum(
            (-2, -1)
        )
    return np.asarray(total)
