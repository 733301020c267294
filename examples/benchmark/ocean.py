"""The staggered step on an ocean, beside the plainest step there is."""

from typing import Any

import numpy as np

import lugen

from ..findings import Findings, data_file
from ..studies import example
from ..validation.dispersion import FAR_FIELD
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


def wave_physics(found: Findings, peers: Peers) -> None:
    """Whole runs of Tohoku, from the case to the result."""

    def whole_run(changes: dict[str, Any]) -> Contestant:
        case = example("tohoku2011", changes)
        lugen.run(case.updated({"run.end": 300.0, "output.every": 300.0}))  # generates its kernels
        return lambda: timed(lambda: lugen.run(case, backend="c", threads=1))

    volumes = {"scheme": {"precision": "float32"}, "run.end": 3600.0}
    runs: dict[str, dict[str, Any]] = {
        "plain": {},
        "dispersive": {"physics.dispersion": True},
        "far": FAR_FIELD,
    }
    with on_the_peers_core():
        t = race({name: whole_run(changes) for name, changes in runs.items()}, 21)
        t_volumes = race({"plain": whole_run(volumes), "far": whole_run(volumes | FAR_FIELD)}, 7)
    found.add("Tohoku at 4′, hydrostatic", t["plain"], "s")
    found.add("time with dispersion / hydrostatic", t["dispersive"] / t["plain"], high=4)
    found.add("time with the far-field terms / without", t["far"] / t["plain"], high=1.05)
    cost = t_volumes["far"] / t_volumes["plain"]
    found.add("finite volumes: time with the far-field terms / without", cost, high=1.05)


def ocean_step(found: Findings, peers: Peers) -> None:
    case = pacific_case()
    small, one, two = Steps(example("chile2010")), Steps(case), Steps(case, threads=2)
    with on_the_peers_core():
        t = race({"Chile": small, "leapfrog": devitos_leapfrog(360), "Pacific": one}, 15)
    each = {name: 1e9 * t[name] / (one if name == "Pacific" else small).cells for name in t}
    found.add("Devito's leapfrog at 360², for a cell", each["leapfrog"], "ns")
    found.add("Chile at 360², for a cell", each["Chile"], "ns")
    found.add("time for a cell, Chile / leapfrog", t["Chile"] / t["leapfrog"], high=2)
    found.add("the Pacific at 5′, for a cell", each["Pacific"], "ns")
    found.add("time for a cell, the Pacific / Chile", each["Pacific"] / each["Chile"], high=1.5)
    threads = race({"one": one, "two": two}, 100)
    found.add("the Pacific: speed-up on two threads", threads["one"] / threads["two"], low=1.7)
