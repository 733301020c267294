"""A journal's records hold no names, so their parts keep the order that format 2 gave them."""

import pytest

from lugen.ensemble.experiment import Experiment

from .helpers import basin

MODES = {"kind": "modes", "modes": [{"u": 0.01}]}
FLOOD = {
    "grid.mask": "hypot(x - 1.5, y - 1) > 0.3",
    "boundaries": {"west": "open", "mask": "outflow"},
    "forcing": {"rain": 1e-5, "inflows": [{"at": [0.5, 0.5], "discharge": 0.001}]},
    "initial": {"depth": 0.1},
    "output.gauges": {"a": [0.5, 0.5]},
}
NEST = {"name": "a", "x": [0.5, 1.0], "y": [0.25, 0.75], "ratio": 2}
STAGGERED = {"scheme.space": "staggered"}


@pytest.mark.parametrize(
    ("changes", "arrays"),
    [
        (FLOOD | {"noise": MODES}, "outlets crossed rain inflow0 state brownian records"),
        (
            FLOOD | STAGGERED | {"noise": {"kind": "coherent"}},
            "outlets crossed rain rain_unadded inflow0 inflow0_unadded state lag "
            "records outside_west flow0 gauges",
        ),
        (
            STAGGERED | {"nests": [NEST], "noise": MODES},
            "crossed state lag brownian a.crossed a.state a.lag a.brownian "
            "records a.records a.owed",
        ),
    ],
)
def test_the_order_is_that_of_the_release(changes, arrays):
    layout = Experiment(basin().updated(changes), 2).layout("c")
    parts = layout.checkpoint
    assert [name for name in parts.names if parts[name].shape] == arrays.split()
    assert "brownian" not in list(layout.sampled["time"])[1:]
