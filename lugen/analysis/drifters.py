"""The drifters of a result: their tracks, and where they may be."""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from ..errors import InputError
from .results import case_of, completed, grid_of, time_index, with_xy
from .weights import member_weights

MOST_SAMPLES = 200  # drifters, whose spread sets the smoothing


def require_drifters(result: xr.Dataset) -> None:
    if "drifter_x" not in result:
        raise InputError("the result has no drifters; release some under [drifters]")


def periods(result: xr.Dataset) -> list[float]:
    """The domain's length along each axis that is periodic, or else infinity."""
    case, grid = case_of(result), grid_of(result)
    sides = case.get("boundaries") or {}
    wraps = [case["model"] == "sqg" or sides.get(side) == "periodic" for side in ("west", "south")]
    ranges = grid.x_range, grid.y_range
    return [ends[1] - ends[0] if on else np.inf for ends, on in zip(ranges, wraps, strict=True)]


def places(result: xr.Dataset, **chosen: object) -> np.ndarray:
    """The drifters' positions at the `chosen` indices, with x and y along a first axis."""
    return np.array([result[f"drifter_{axis}"].isel(chosen).values for axis in "xy"])


def pieces(track: np.ndarray, lengths: list[float]) -> Iterator[np.ndarray]:
    """The parts of a track (2, time) between its crossings of periodic sides, without NaN."""
    jumps = (np.abs(np.diff(track)) > np.reshape(lengths, (2, 1)) / 2).any(axis=0)
    for piece in np.split(track, np.flatnonzero(jumps) + 1, axis=1):
        if (piece := piece[:, np.isfinite(piece).all(axis=0)]).size:
            yield piece


def _bandwidths(xy: np.ndarray, lengths: list[float]) -> list[float]:
    """The kernel's widths by Scott's rule, from the members' spread of each drifter."""
    widths = []
    for values, length in zip(xy[..., :: -(-xy.shape[2] // MOST_SAMPLES)], lengths, strict=True):
        apart = values - np.fmin.reduce(values, axis=0)
        apart = apart if np.isinf(length) else (apart + length / 2) % length - length / 2
        known = np.ma.masked_invalid(apart)
        widths.append(float(np.ma.filled(known.std(axis=0).mean(), 0.0)) * len(values) ** (-1 / 6))
    return widths


def density(result: xr.Dataset, time: float | None = None) -> np.ndarray:
    """The probability density, in m⁻², of the position of a drifter that is picked at random.

    The members' places are smoothed, over the cells that have ever been wet.
    """
    from scipy.ndimage import gaussian_filter

    require_drifters(result)
    result = with_xy(completed(result))
    grid, lengths = grid_of(result), periods(result)
    xy = places(
        result, gauge_time=time_index(result, time, "gauge_time")
    )  # (axis, member, drifter)
    weights = np.ones(xy.shape[1]) if (given := member_weights(result)) is None else given
    shares = np.broadcast_to(weights[:, None] / weights.sum() / xy.shape[2], xy.shape[1:])
    afloat = np.isfinite(xy).all(axis=0)
    ranges = grid.y_range, grid.x_range
    x, y = xy[:, afloat]
    counts = np.histogram2d(y, x, grid.cells[::-1], np.array(ranges), weights=shares[afloat])[0]
    water = np.ones(counts.shape, bool)
    if "max_depth" in result:
        water = (counts > 0) | (result["max_depth"].max("member").values > 0)
    cells = np.minimum(np.divide(_bandwidths(xy, lengths), grid.spacing), grid.cells)[::-1]
    modes = ["constant" if np.isinf(length) else "wrap" for length in lengths[::-1]]

    def smoothed(values: np.ndarray) -> np.ndarray:
        return np.asarray(gaussian_filter(values, cells, mode=modes))

    # Each cell's share stays whole, whatever of its surroundings is land.
    kept = water * smoothed(counts / np.maximum(smoothed(1.0 * water), 1e-300))
    return np.asarray(kept / (grid.areas[:, None] if grid.sphere else np.prod(grid.spacing)))
