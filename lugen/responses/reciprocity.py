"""One run for each gauge gives its response to an uplift anywhere.

The linear equations are their own adjoint once f is reversed. So a hump in the shape of the gauge's
weights, followed over the source region, tells what each cell's uplift adds to the gauge's record.
The run is mirrored from east to west, which reverses f on a sphere too.
"""

import math
import warnings
from typing import Any

import numpy as np

from .. import memory
from ..case import Case
from ..ensemble.experiment import Experiment
from ..ensemble.progress import Watcher
from ..ensemble.runner import Additions
from ..ensemble.simulation import Members
from ..errors import RunError
from .setting import Sea

Box = tuple[slice, slice]  # rows and columns
HUMP = 1e-4  # of the depth at the gauge
CELLS_IN_A_FRAME = 1.5  # that the fastest wave crosses
AT_ONCE = 8  # gauges


def frame_times(sea: Sea) -> np.ndarray:
    speeds = np.sqrt(sea.case.physics.gravity * sea.depth)
    cells = np.minimum(sea.grid.widths, sea.grid.lengths[1])[:, None]
    frames = math.ceil(sea.case.run.end * (speeds / cells).max() / CELLS_IN_A_FRAME)
    return np.linspace(0, sea.case.run.end, max(frames, 3) + 1)


def _mirrored(sea: Sea, humps: np.ndarray) -> Case:
    case, bed = sea.case, sea.water.bed
    scheme = {"space": "staggered", "advection": False, "simplify": False, "cfl": case.scheme.cfl}
    sides = {"boundaries.west": case.boundaries.east, "boundaries.east": case.boundaries.west}
    return case.updated(
        {
            "grid.mask": None if case.grid.mask is None else 1.0 * sea.model.mask.inside[:, ::-1],
            "grid.subgrid": None,
            "physics.bed": np.where(
                sea.wet, sea.level - sea.depth, np.maximum(bed, sea.level.max())
            )[:, ::-1],
            "physics.manning": 0.0,
            "initial": {"depth": (sea.depth + humps)[..., ::-1]},
            "scheme": scheme
            | ({"damping": case.scheme.damping} if case.scheme.damping is not None else {}),
            "run.members": len(humps),
            "output": {"fields": []},
            **sides,
        }
    )


def responses_over(sea: Sea, region: Box, watcher: Watcher, **options: Any) -> np.ndarray:
    """Each gauge's rise for a metre of uplift in a cell at t = 0, as (gauge, time, row, column)."""
    weights, times, areas = sea.gauge_weights(), frame_times(sea), sea.grid.areas[:, None]
    shape = len(weights), times.size, *sea.depth[region].shape
    memory.require(
        6 * math.prod(shape), "the responses", "Use a smaller --region, or fewer gauges."
    )
    volumes = HUMP * (weights * sea.depth * areas).sum(axis=(1, 2), keepdims=True)
    found = np.empty(shape, "float32")
    for first in range(0, len(weights), AT_ONCE):
        some = slice(first, first + AT_ONCE)
        watcher.say(f"  gauges {first + 1} to {first + len(weights[some])} of {len(weights)}")
        with warnings.catch_warnings(action="ignore"):
            experiment = Experiment(_mirrored(sea, volumes[some] * weights[some] / areas))
            with Members(experiment, Watcher(False), Additions(), **options) as run:
                for number, time in enumerate(times.tolist()):
                    run.advance(time)
                    rise = run.state()["depth"].values[..., ::-1] - sea.depth
                    found[some, number] = (rise * sea.wet * areas / volumes[some])[:, *region]
    if not np.isfinite(found).all():
        raise RunError("a run from a gauge has failed")
    found[sea.model.gauges.on_bed] -= found[sea.model.gauges.on_bed, :1]
    return found
