"""The double advection beside the schemes in Itô form, and LU beside SALT."""

import warnings
from typing import Any

import numpy as np

import lugen

from ..findings import Findings, orders, rms
from ..studies import example

STEPS = {cells: 64 / cells**2 for cells in (128, 256, 512, 1024)}  # s, as long as the noise allows
LOOP = 400  # drifters


def double_advection(found: Findings) -> None:
    """A smooth wave, and two modes that neither commute nor are free of divergence.

    The schemes' stencils differ by Δx², so the cells shrink with the step.
    """
    case = lugen.Case(
        grid={"x": [0, 1], "y": [0, 1], "cells": [1, 1]},
        initial={"depth": "0.001*(1 + 0.1*sin(2*pi*x))"},
        boundaries={"west": "periodic", "east": "periodic"},
        noise={
            "kind": "modes",
            "modes": [{"u": "0.025*cos(2*pi*x)"}, {"u": "0.02 + 0.005*sin(2*pi*x)"}],
            "path_step": min(STEPS.values()),
        },
        run={"end": 0.25, "members": 20},
    )

    def last_depths(time: str, cells: int) -> np.ndarray:
        changes = {"scheme": {"time": time, "dt": STEPS[cells]}, "grid.cells": [cells, 1]}
        with warnings.catch_warnings(action="ignore"):  # of an Euler step at order 2
            return np.asarray(lugen.run(case.updated(changes)).depth[:, -1])

    twice = {cells: last_depths("two_step", cells) for cells in STEPS}
    for name, low, high in (("milstein", 0.9, 1.1), ("euler_maruyama", 0.4, 0.7)):
        gaps = np.array([rms(last_depths(name, cells) - twice[cells]) for cells in STEPS])
        found.add(f"two_step less {name}: RMS, in millionths of the depth", 1e9 * gaps)
        found.add(f"two_step less {name}: order in Δt", orders(gaps).mean() / 2, low=low, high=high)


def _kept(case: lugen.Case) -> list[float]:
    """The RMS change of the members' energy and of their circulation around the drifters, in %."""
    from scipy.ndimage import map_coordinates

    result: Any = lugen.run(case).isel(time=[0, -1], gauge_time=[0, -1])
    h = result["h" if "h" in result else "depth"].values
    velocity = (
        np.array([result.hu, result.hv]) / h if "h" in result else np.array([result.u, result.v])
    )
    energy = (h * (velocity**2).sum(axis=0) + 9.81 * (h - h.mean()) ** 2).mean(axis=(2, 3))
    circulation = np.zeros(energy.shape)
    for index in np.ndindex(energy.shape):
        loop = np.array([result.drifter_x[index], result.drifter_y[index]])
        sides = (np.roll(loop, -1, axis=1) - loop + 0.5) % 1 - 0.5
        middles = len(h[index]) * (loop + sides / 2)[::-1] - 0.5
        along = [map_coordinates(u[index], middles, mode="grid-wrap") for u in velocity]
        circulation[index] = (sides * along).sum()
    return [100 * float(rms(one[:, 1] / one[:, 0] - 1)) for one in (energy, circulation)]


def salt_and_lu(found: Findings) -> None:
    angles = 2 * np.pi * np.arange(LOOP) / LOOP
    loop = np.transpose([0.3 + 0.15 * np.cos(angles), 0.2 + 0.15 * np.sin(angles)])
    salt = example("own_equations/salt", {"drifters": {"at": loop}, "output": {"gauge_every": 1.0}})
    h, hu, hv = salt._written["initial"].values()
    lu = salt.updated(
        {"model": None, "initial": {"depth": h, "u": f"({hu})/({h})", "v": f"({hv})/({h})"}}
    )
    calm, under_lu, under_salt = map(
        _kept, (lu.updated({"noise": None, "run.members": 1}), lu, salt)
    )
    names = "no noise", "LU", "SALT"
    rows = [[name, *one] for name, one in zip(names, (calm, under_lu, under_salt), strict=True)]
    found.table(["equations", "change of the energy (%)", "change of the circulation (%)"], rows)
    found.add("change of the energy, LU over SALT", under_lu[0] / under_salt[0], high=0.2)
    found.add("change of the circulation, SALT over LU", under_salt[1] / under_lu[1], high=0.2)
