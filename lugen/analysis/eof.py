"""Noise modes from a fine run: the EOFs of the scales that a coarse grid cannot resolve."""

import math
import os
from collections.abc import Iterator
from typing import Any

import numpy as np
import xarray as xr

from .. import memory
from ..case.case import WITHOUT_NOISE, Case
from ..case.noise_tables import MOST_MODES
from ..ensemble.experiment import Experiment
from ..ensemble.runner import as_case
from ..errors import InputError, suggest
from ..grid.grid import Grid
from ..version import FORMAT_VERSION, VERSION
from .coarsening import require_same_domain
from .results import Source, case_of, completed, grid_of, opened, require_plane, seconds
from .views import WithModes, view_of

NORMS = ("streamfunction", "velocity")
WIDTH = 5  # coarse cells: the filter's default


def _residuals(
    fine: xr.Dataset, view: WithModes, coarse: Grid, width: float
) -> Iterator[np.ndarray]:
    """Each snapshot less its smoothing by exp(−6r²/w²), on the coarse grid."""

    def high_pass(k_squared: np.ndarray) -> np.ndarray:
        return -np.expm1(-k_squared * width**2 / 24)

    grid = grid_of(fine)
    for member, time in np.ndindex(fine.sizes["member"], fine.sizes["time"]):
        yield view.residual(fine.isel(member=member, time=time), high_pass, grid, coarse)


def _coarse_step(case: Case) -> tuple[Grid, float]:
    model = Experiment(case.updated(WITHOUT_NOISE)).model
    return model.grid, case.scheme.dt or model.stable_step


def eof_modes(
    fine: Source,
    case: Case | str | os.PathLike[str],
    count: int = 50,
    *,
    width: float | None = None,
    decorrelation_time: float | None = None,
    rescale: float | None = None,
    after: float = 0.0,
    norm: str = "streamfunction",
) -> xr.Dataset:
    """At most `count` noise modes for the coarse `case`, as the Dataset of a mode file.

    They are EOFs of the snapshots of `fine` from the time `after` on, in seconds.

    `width` is that of the high-pass filter, in metres; by default five coarse cells. The
    decorrelation time is by default the case's `dt`, or else its stable step. `rescale` makes the
    kept modes hold that share of the variance. With `norm = "velocity"` the modes of sqg and qg
    hold the most kinetic energy, and not the most of the streamfunction's variance. Those of
    shallow water always do.
    """
    if norm not in NORMS:
        raise InputError(f"norm: unknown norm {str(norm)[:40]!r}. {suggest(norm, NORMS)}")
    result, case = completed(opened(fine)), as_case(case)
    require_plane(result, "EOF modes")
    result, model = result.isel(time=seconds(result) >= after), case_of(result)["model"]
    view = view_of(result)
    if model != case.model or not isinstance(view, WithModes):
        raise InputError(
            f"the fine run is of the model {model} and the case of {case.model}; "
            "both must be the same built-in one"
        )
    coarse, step = _coarse_step(case)
    require_same_domain(grid_of(result), coarse, "the fine run")
    width = WIDTH * max(coarse.spacing) if width is None else width
    tau = step if decorrelation_time is None else decorrelation_time
    for name, value, most in (
        ("width", width, 1e12),
        ("decorrelation_time", tau, 1e12),
        ("rescale", 1 if rescale is None else rescale, 1e6),
        ("count", count, MOST_MODES),
    ):
        if not 0 < value <= most:
            raise InputError(f"{name} must be given, above 0 and at most {most:g}, not {value:g}")
    snapshots = result.sizes["member"] * result.sizes["time"]
    if snapshots < 2:
        raise InputError(
            f"the fine run has {snapshots} snapshots from t = {after:g} s on; "
            "write many with output.every"
        )
    thickness, layers = view.thickness(), len(view.thickness(case))
    if len(thickness) != layers:
        raise InputError(f"the fine run has {len(thickness)} layers and the case {layers}")
    points = 2 * len(thickness) * math.prod(coarse.shape)
    memory.require(
        24 * snapshots * (points + min(snapshots, points)), f"{snapshots} snapshots", "Use fewer."
    )

    residuals = np.array(list(_residuals(result, view, coarse, width)))
    weight = np.sqrt(thickness / thickness.sum() / math.prod(coarse.cells))[:, None, None]
    of_velocity = weight[:, None]
    if norm == "velocity":  # its EOFs are sums of snapshots, and so have no divergence either
        residuals, weight = view.velocity_of(residuals, coarse), of_velocity

    def velocity_of(flow: np.ndarray) -> np.ndarray:
        return flow if norm == "velocity" else view.velocity_of(flow, coarse)

    mean = residuals.mean(axis=0)
    residuals -= mean
    samples = (weight * residuals).reshape(snapshots, -1) / math.sqrt(snapshots)
    _, singular, shapes = np.linalg.svd(samples, full_matrices=False)
    count = min(count, int((singular > 1e-6 * singular[0]).sum()))
    if not singular[0] > 1e-12 * np.abs(weight * mean).max():
        raise InputError("the fine run's small scales do not vary in time, so they have no modes")
    shapes = (
        shapes[:count]
        * np.sign(shapes[np.arange(count), np.abs(shapes[:count]).argmax(axis=1)])[:, None]
    )
    kept = float((singular[:count] ** 2).sum() / (singular**2).sum())
    modes = velocity_of((singular[:count, None] * shapes).reshape(count, *mean.shape) / weight)

    def energy(flow: np.ndarray) -> float:
        return float(((flow * of_velocity) ** 2).sum())

    total = sum(energy(velocity_of(snapshot)) for snapshot in residuals) / snapshots
    attributes = {
        "variance_kept": kept,
        "velocity_variance_kept": energy(modes) / total,
        "snapshots": snapshots,
        "norm": norm,
    }
    attributes |= {"filter_width": width, "decorrelation_time": tau, "rescale": rescale or kept}
    modes *= math.sqrt(tau * (rescale or kept) / kept)
    return _mode_file(modes, -velocity_of(mean), singular[:count] ** 2, coarse, view, attributes)


def _mode_file(
    modes: np.ndarray,
    drift: np.ndarray,
    variances: np.ndarray,
    grid: Grid,
    view: WithModes,
    attributes: dict[str, Any],
) -> xr.Dataset:
    dims, model = view.mode_dims, view.case["model"]
    units = "m2 s-2" if attributes["norm"] == "velocity" else view.variance_units
    variables: dict[str, Any] = {
        "variance": (
            "mode",
            variances,
            {"units": units, "long_name": "mean square that the EOF explains"},
        )
    }
    for n, (name, axis) in enumerate(zip("uv", "xy", strict=True)):
        variables[name] = (
            ("mode", *dims),
            modes[..., n, :, :],
            {"long_name": f"mode along {axis}, in m/s^(1/2)"},
        )
        variables[f"drift_{name}"] = (
            dims,
            drift[..., n, :, :],
            {"units": "m s-1", "long_name": f"Girsanov drift along {axis}"},
        )
    coordinates = {
        name: (name, points, {"units": "m"}) for name, points in (("x", grid.x), ("y", grid.y))
    }
    described = {
        "title": f"lugen noise modes for {model}",
        "format_version": FORMAT_VERSION,
        "lugen_version": VERSION,
    }
    return xr.Dataset(variables, coordinates, described | attributes)
