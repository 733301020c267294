"""The staggered scheme, on the cases that the finite volumes are held to."""

from functools import partial

import numpy as np

import lugen

from ..findings import Findings, orders, rms
from . import exact
from .monai import measured_gauges, second_order, valley_runup

STAGGERED = {"space": "staggered"}
# In %. At this shoreline the staggered scheme is of first order, and the other of second.
MOST_ERRORS = {"Thacker's planar bowl": 2.5}


def staggered_exact(found: Findings) -> None:
    cases = {
        "Ritter": (partial(exact.dam_break, 0), (200, 400, 800)),
        "Stoker": (partial(exact.dam_break, 0.001), (200, 400, 800)),
        "Thacker's curved bowl": (partial(exact.bowl, False), (50, 100, 200)),
        "Thacker's planar bowl": (partial(exact.bowl, True), (50, 100, 200)),
    }
    for name, (run, sizes) in cases.items():
        for order in (1, 2):
            errors = [exact.percent_off(run(cells, order=order, **STAGGERED)) for cells in sizes]
            title = f"{name}, order {order}"
            found.add(f"{title}: L1 error of depth, {sizes[0]} to {sizes[-1]} cells", errors, "%")
            found.add(f"{title}: order of convergence", np.mean(orders(errors)), low=0.6)
        of_volumes = exact.percent_off(run(sizes[-1]))
        what, ratio = f"{name}: the last error over the finite volumes'", errors[-1] / of_volumes
        found.add(what, ratio, high=None if name in MOST_ERRORS else 3)
        if name in MOST_ERRORS:
            found.add(f"{name}: the last error", errors[-1], "%", high=MOST_ERRORS[name])
    exact.translation(found, **STAGGERED)
    exact.normal_depth(found, **STAGGERED)
    exact.open_side(found, **STAGGERED)


def staggered_monai(found: Findings) -> None:
    for order in (1, 2):
        case = second_order().updated({"scheme.space": "staggered", "scheme.order": order})
        errors = 1e3 * rms(lugen.run(case).gauge_surface.values[0] - measured_gauges(), 0)
        found.add(f"order {order}: RMS error at gauges 5, 7, 9", errors, "mm", high=4)
        runup = valley_runup(case)[1][0]
        found.add(f"order {order}: valley run-up", runup, "m", low=0.08, high=0.1)
