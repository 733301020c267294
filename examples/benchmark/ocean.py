"""The staggered step on an ocean, beside the plainest step there is."""

import numpy as np

import lugen

from ..findings import Findings, data_file
from ..studies import example
from .timing import Contestant, Peers, Steps, on_the_peers_core, race, timed

LEAPFROG_STEPS = 200


def devitos_leapfrog(cells: int) -> Contestant:
    """Linear waves on a plane, without shores, rotation, friction, maxima or step control."""
    import devito

    grid = devito.Grid(shape=(cells, cells), dtype=np.float32)
    (x, y), t = grid.dimensions, grid.stepping_dim
    eta, qx, qy = (devito.TimeFunction(name=name, grid=grid) for name in ("eta", "qx", "qy"))
    depth = devito.Function(name="depth", grid=grid)
    depth.data[:], eta.data[0] = 1, np.random.default_rng(0).random((cells, cells))
    equations = [
        devito.Eq(qx.forward, qx - 0.4 * depth * (eta - eta[t, x - 1, y])),
        devito.Eq(qy.forward, qy - 0.4 * depth * (eta - eta[t, x, y - 1])),
        devito.Eq(
            eta.forward,
            eta - 0.4 * (qx[t + 1, x + 1, y] - qx.forward + qy[t + 1, x, y + 1] - qy.forward),
        ),
    ]
    with devito.switchconfig(log_level="ERROR"):
        operator = devito.Operator(equations, opt="advanced")
        operator.apply(time_M=1)

    def step() -> float:
        with devito.switchconfig(log_level="ERROR"):
            return timed(lambda: operator.apply(time_M=LEAPFROG_STEPS - 1)) / LEAPFROG_STEPS

    return step


def pacific_changes() -> dict[str, object]:
    """To the example of Chile."""
    return {
        "grid": {"geometry": "sphere", "lon": [120, 295], "lat": [-60, 62], "cells": [2100, 1464]},
        "physics.bed": {"file": data_file("world_relief/etopo5_pacific_DERIVED.tif")},
        "run.end": 86400.0,
        "output": {"fields": ["max_surface"]},
    }


def pacific_case() -> lugen.Case:
    return example("chile2010", pacific_changes())


def ocean_step(found: Findings, peers: Peers) -> None:
    case = pacific_case()
    small, one, two = Steps(example("chile2010")), Steps(case), Steps(case, threads=2)
    with on_the_peers_core():
        t = race({"Chile": small, "leapfrog": devitos_leapfrog(360), "Pacific": one}, 15)
    each = {name: 1e9 * t[name] / (one if name == "Pacific" else small).cells for name in t}
    found.add("Devito's leapfrog at 360², for a cell", each["leapfrog"], "ns")
    found.add("Chile at 360², for a cell", each["Chile"], "ns")
    found.add("the second over the first", t["Chile"] / t["leapfrog"], high=2)
    found.add("the Pacific at 5′, for a cell", each["Pacific"], "ns")
    found.add("the same over Chile's", each["Pacific"] / each["Chile"], high=1.5)
    threads = race({"one": one, "two": two}, 100)
    found.add("its speed on two threads over one", threads["one"] / threads["two"], low=1.7)
