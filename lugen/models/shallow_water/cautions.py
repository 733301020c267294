"""Signs in a finished member that its case or its scheme has misled the user."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ...case.model_tables import ShallowWaterScheme
from ...case.sources import Tide
from .sides import StillSea

if TYPE_CHECKING:
    from .model import ShallowWater

MOST_STAIR = 12  # a channel is taken to follow an axis if it does so for this many of its widths
LEAST_SHARE, LEAST_CELLS = 0.2, 12  # of the flow's losses to friction, and of the grid


def least_width(scheme: ShallowWaterScheme) -> float:
    """In cells. A narrower channel at a slant may flow over 20% too deep (docs/validation.md)."""
    if scheme.space == "finite_volume":
        return 5.5 if scheme.order == 2 else 14
    if not scheme.advection:
        return 2
    return 4.5 if scheme.order == 2 else 10


def cells_between_banks(bed: np.ndarray, depth: np.ndarray) -> np.ndarray:
    """Along the rows. A bank is a step that stops over half of the water. Infinite if none."""
    rise, places = np.diff(bed), np.arange(bed.shape[1], dtype=np.float32)
    first, last = (np.full(bed.shape, far, np.float32) for far in (-np.inf, np.inf))
    first[:, 1:] = np.where(-rise > depth[:, 1:] / 2, places[1:], -np.inf)
    last[:, :-1] = np.where(rise > depth[:, :-1] / 2, places[:-1], np.inf)
    return 1 + np.minimum.accumulate(last[:, ::-1], 1)[:, ::-1] - np.maximum.accumulate(first, 1)


def narrow_channels(model: ShallowWater, depth: np.ndarray, speed: np.ndarray) -> Iterator[str]:
    """From the greatest depths and speeds. A cell counts as much as friction takes from it."""
    scheme, bed = model.tables.scheme, model.ground + model.raised
    losses = model.counted * model.manning**2 * speed**3 / np.cbrt(np.maximum(depth, 1e-3))
    if not losses.any():
        return
    along_x, along_y = cells_between_banks(bed, depth), cells_between_banks(bed.T, depth.T).T
    short, long = np.minimum(along_x, along_y), np.maximum(along_x, along_y)
    width = 1 / np.hypot(1 / short, 1 / long).clip(min=1e-9)
    narrow = losses * ((long < MOST_STAIR * short) & (width < least_width(scheme)))
    # A film on rough ground lies between steps too, but is no channel.
    narrow *= depth > 0.1 * np.average(depth, weights=depth * speed + 1e-300)
    share = narrow.sum() / losses.sum()
    if share < LEAST_SHARE or np.count_nonzero(narrow) < LEAST_CELLS:
        return
    typical = np.average(width[narrow > 0], weights=narrow[narrow > 0])
    better = 'scheme.space = "staggered" at order 2'
    if scheme.space == "staggered" and scheme.order == 2:
        better = "scheme.advection = false, if the flow is slow"
    advice = "Use finer cells" + ("." if not scheme.advection else f", or {better}.")
    row, column = map(int, np.unravel_index(narrow.argmax(), narrow.shape))
    yield (
        f"scheme: {share:.0%} of the flow's friction is in channels that follow no axis and are "
        f"about {typical:.1f} cells wide, as at {model.grid.where(row, column)}. Below "
        f"{least_width(scheme):g} cells this scheme can make them flow 20% too deep, or much more. "
        f"{advice}"
    )


def missed_level(
    side: StillSea, surface: np.ndarray, highest: np.ndarray, depth: np.ndarray, time: float
) -> Iterator[str]:
    """A `sea` side sets only the wave that comes in. Fields are on the whole grid."""
    given = side.series.between(0, time)
    depths = side.section.lines(depth)[0]
    if not depths.any():
        return
    now, top = (np.average(side.section.lines(f)[0], weights=depths) for f in (surface, highest))
    span, last = np.ptp(given), given[-1]
    # Air that presses on the sea moves it rightly.
    slack = 1.0 if side.model.unloaded else 0.0
    if abs(top - given.max()) > 0.1 * span + slack and span > 0:
        found = f"rose to {top:.3g} m, where the given level rose to {given.max():.3g} m"
    elif abs(now - last) > max(0.1 * span, 0.02 * np.average(depths, weights=depths)) + slack:
        found = f"ends at {now:.3g} m, where the given level is {last:.3g} m"
    else:
        return
    what = "a tide" if isinstance(side.given, Tide) else "a level"
    yield (
        f"{side.key}: the water beside it {found}. `sea` sets only the wave that comes in. "
        f"To hold {what} at this side, write `level` in its place."
    )
