"""The size of the subfaults of a plane segment, where a file's statements about it disagree.

A .fsp file gives one size in its header, also where its segments are divided differently. In some
files the segment's length runs from the first subfault's centre to the last one's.
"""

import warnings

import numpy as np

from .subfaults import Subfaults

AGREEING = 0.01  # the relative difference that the rounding of sizes explains
NEAR = 0.1  # and that which the rounding of places explains
PLACED_TO = 111.0  # m, by a thousandth of a degree
SAME_DEPTH = 2.0  # m


def _spacing(gaps: np.ndarray) -> float:
    """The mean of the usual gaps, which passes over subfaults that were left out."""
    if not (gaps := np.sort(gaps[gaps > 0])).size:
        return np.nan
    return float(gaps[np.abs(gaps / gaps[(gaps.size - 1) // 2] - 1) < 0.5].mean())


def _lattice(segment: Subfaults) -> tuple[np.ndarray, np.ndarray]:
    """The counts and the spacings, along the strike and down the dip. NaN where there is none."""
    east, north = segment.offsets(segment.x, segment.y, (segment.x[0], segment.y[0]))
    strike = np.radians(segment.strike[0])
    along = east * np.sin(strike) + north * np.cos(strike)
    depths = np.unique(segment.depth)
    depths = depths[np.r_[True, np.diff(depths) > SAME_DEPTH]]
    row = np.searchsorted(depths, segment.depth, side="right") - 1
    order = np.lexsort((along, row))
    within_rows = np.diff(along[order])[np.diff(row[order]) == 0]
    down = np.diff(depths) / max(np.sin(np.radians(segment.dip[0])), 1e-9)
    counts = np.array([np.bincount(row).max(), depths.size])
    return counts, np.array([_spacing(within_rows), _spacing(down)])


def subfault_size(segment: Subfaults, extent: np.ndarray, inherited: bool, name: str) -> np.ndarray:
    """The length and width of a segment's subfaults. `segment` holds those that the file states.

    `extent` is the whole segment's, or NaN. `inherited` says that the stated size is that of the
    file's header, and that there are several segments.
    """
    stated = np.array([segment.length[0], segment.width[0]])
    if not np.isfinite([segment.strike[0], segment.dip[0]]).all() or (stated <= 0).any():
        return stated
    extent = np.where(extent > 0, extent, np.nan)
    counts, spacings = _lattice(segment)
    fills = abs(len(segment) * stated.prod() / extent.prod() - 1) < AGREEING
    if fills and counts.prod() != len(segment):  # its rows tell nothing
        return stated
    if (
        fills
        and np.allclose(extent / stated, counts, NEAR)
        and np.allclose(spacings, stated, NEAR, PLACED_TO)
    ):
        return stated
    size = stated.copy()
    for axis, word in enumerate(("long", "wide")):
        divided = extent[axis] / counts[axis]
        found = spacings[axis] if counts[axis] > 1 else divided
        off = np.nan_to_num(np.abs(np.array([stated[axis], divided]) / found - 1), nan=np.inf)
        if np.isnan(found) or off[0] <= min(off[1] + AGREEING, NEAR):
            continue
        may_differ = inherited or np.isnan(stated[axis])
        if off[1] <= NEAR and (counts[axis] > 1 or may_differ):
            size[axis] = divided
            continue
        size[axis] = found if may_differ else stated[axis]
        warnings.warn(
            f"{name} states subfaults {stated[axis] / 1e3:.4g} km {word}, and has room for "
            f"{found / 1e3:.4g} km. They are taken as {size[axis] / 1e3:.4g} km {word}.",
            stacklevel=1,
        )
    return size
