"""The predictability horizon: what a fine run tells once eddies have made a flow chaotic.

The fine run then is one more draw, whose error is as large as its difference d from the coarse run.
And d belongs to the pair's own eddies, so it tells nothing of a member that has other ones.
"""

from typing import Any

import numpy as np
import xarray as xr
from scipy.integrate import cumulative_trapezoid

from ..case.side_tables import SIDES
from ..errors import InputError
from ..water import DRY_DEPTH
from .results import case_of, grid_of, seconds, with_xy
from .views import view_of

TURNOVERS = 15.0, 70.0  # the integrals of the RMS vorticity between which the start is forgotten
OF_A_DRAW = 1.1  # the fine run's error once the start is forgotten, over d


def turnovers(run: xr.Dataset) -> np.ndarray:
    """The integral of the RMS vorticity up to each time of a single run.

    It is 0 for water with shores or open sides, which counts as forced.
    """
    run, view, times = with_xy(run.isel(member=0)), view_of(run), seconds(run)
    sides = (case_of(run).get("boundaries", {}).get(side, "wall") for side in SIDES)
    is_closed = all(side in ("wall", "periodic") for side in sides)
    if not is_closed or (view.depth and (run[view.depth].values <= DRY_DEPTH).any()):
        return 0 * times
    try:
        flow = view.velocity(run, lambda: grid_of(run))
    except InputError:  # a law of the user's
        return 0 * times
    (dx, dy), (u, v) = grid_of(run).lengths, (flow[name].values.astype(float) for name in "uv")
    if min(u.shape[-2:]) < 2:
        return 0 * times
    vorticity = np.gradient(v, dx, axis=-1) - np.gradient(u, dy, axis=-2)
    strongest = np.sqrt((vorticity**2).mean(axis=(-2, -1))).reshape(times.size, -1).max(axis=1)
    return cumulative_trapezoid(strongest, times, initial=0)


def forgotten(run: xr.Dataset) -> np.ndarray:
    """How far a run has forgotten its start at each time, from 0 to 1."""
    return np.interp(turnovers(run), TURNOVERS, (0, 1))


def with_chaos(error: float, forgetting: Any) -> Any:
    """The fine run's error over d, with what the loss of predictability adds."""
    return np.sqrt(error**2 + forgetting * OF_A_DRAW**2)


def likeness(forgetting: Any, departure: Any, difference: Any) -> Any:
    """How alike a member's eddies are to the pair's, from 0 to 1.

    `departure` and `difference` are the mean squares of the member and of the fine run, less the
    coarse run.
    """
    return np.exp(-forgetting * departure / np.maximum(difference, 1e-300))
