"""Signs in a finished member that its case or its scheme has misled the user."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...case.model_tables import LawScheme, ShallowWaterScheme
from ...case.noise_tables import WindowNoise
from ...case.sources import Tide
from ...components import Reading, Values
from ...water import DRY_DEPTH
from .scheme import Scheme
from .sides import Side, StillSea
from .water import Water

MOST_STAIR = 12  # a channel is taken to follow an axis if it does so for this many of its widths
WIDEST = 20  # cells along an axis, across a channel that is too narrow for any scheme
UPRIGHT = 0.5  # a bank's step, over the channel's depth
LEAST_SHARE, LEAST_CELLS = 0.2, 12  # of the flow's losses to friction, and of the grid


@dataclass(frozen=True)
class Finished:
    """The first member of a workspace, at the end of its run."""

    scheme: Scheme
    reading: Reading
    maxima: Values
    risen: np.ndarray  # m: the bed's rise above the scheme's `ground`

    def state(self) -> np.ndarray:
        rows, columns = self.scheme.water.grid.shape
        return self.reading.current(self.scheme.state)[0, :3, :rows, :columns]

    def depth(self) -> np.ndarray:
        return self.scheme.unrounded_depth(self.reading)[0]

    def surface(self) -> np.ndarray:
        return self.scheme.depth_and_surface(self.state()[0])[1] + self.risen

    def speed(self) -> np.ndarray:
        size = np.hypot(*self.state()[1:].astype(float))
        on_faces = self.scheme.water.cells.with_last_faces
        return size if on_faces else size / np.maximum(self.depth(), DRY_DEPTH)


def of_member(
    member: Finished, sides: Sequence[Side], has_air_pressure: bool, built_in: bool
) -> Iterator[str]:
    """The texts of all warnings. A law that is not `built_in` may add energy itself."""
    water, ground = member.scheme.water, member.scheme.ground
    deepest, fastest = (member.maxima[name][0] for name in ("max_depth", "max_speed"))
    yield from narrow_channels(water, ground, deepest, fastest)
    if water.grid.within:
        return
    time, tables = float(member.reading.get("time")[0]), water.tables
    for side in (side for side in sides if isinstance(side, StillSea) and not side.varies):
        yield from missed_level(
            side, member.surface(), member.depth(), fastest, time, has_air_pressure
        )
    forced = tables.forcing or tables.structures or any(side.brings_water for side in sides)
    if isinstance(tables.noise, WindowNoise) and built_in and not forced:
        first = water.initial_surface + (ground - water.bed) + member.risen
        yield from gained_energy(water, first, member.depth(), member.speed())


def least_width(scheme: LawScheme | ShallowWaterScheme) -> float:
    """The narrowest channel that a scheme resolves, in cells.

    At a slant, a narrower one may flow over 20% too deep (docs/validation.md).
    """
    if scheme.space == "finite_volume":
        return 5.5 if scheme.order == 2 and not scheme.flux.endswith(".py") else 14
    if not scheme.advection:
        return 2
    return 4.5 if scheme.order == 2 else 10


def cells_to_a_bank(bed: np.ndarray, depth: np.ndarray) -> np.ndarray:
    """The distance from each cell back along its row to a bank, or infinity.

    A bank is the nearest step that stops over half of the water beside it, if it is nearly as high
    as this cell is deep. The sides of a smooth valley are not.
    """
    steps = np.pad(-np.diff(bed), ((0, 0), (1, 0)))
    places = np.arange(bed.shape[1], dtype=np.int32)
    nearest = np.maximum.accumulate(places * (steps > depth / 2), axis=1)
    upright = np.take_along_axis(steps, nearest, axis=1) > UPRIGHT * depth
    return np.where(upright, places - nearest, np.inf)


def cells_between_banks(bed: np.ndarray, depth: np.ndarray) -> np.ndarray:
    return 1 + cells_to_a_bank(bed, depth) + cells_to_a_bank(bed[:, ::-1], depth[:, ::-1])[:, ::-1]


def around_the_flow(speed: np.ndarray) -> tuple[slice, ...]:
    """The rows and columns where water has moved, and enough more to hold its banks."""
    lines = (np.flatnonzero(speed.any(axis=axis)) for axis in (1, 0))
    return tuple(slice(max(0, one[0] - WIDEST), one[-1] + 1 + WIDEST) for one in lines)


def narrow_channels(
    water: Water, ground: np.ndarray, depth: np.ndarray, speed: np.ndarray
) -> Iterator[str]:
    """Warn of unresolved channels, from the greatest depths and speeds.

    A cell is weighted by its loss to friction.
    """
    if not speed.any():
        return
    if water.subgrid:
        yield from channels_within_cells(water, depth, speed)
        return
    window = around_the_flow(speed)
    ground, raised, counted, manning, depth, speed = (
        np.broadcast_to(one, speed.shape)[window].astype(float)
        for one in (ground, water.raised, water.counted, water.physics.manning, depth, speed)
    )
    scheme, bed = water.tables.scheme, ground + raised
    losses = counted * manning**2 * speed**3 / np.cbrt(np.maximum(depth, 1e-3))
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
    worst = np.unravel_index(narrow.argmax(), narrow.shape)
    row, column = (int(lines.start + place) for lines, place in zip(window, worst, strict=True))
    yield (
        f"scheme: {share:.0%} of the flow's friction is in channels that follow no axis and are "
        f"about {typical:.1f} cells wide, as at {water.grid.where(row, column)}. Below "
        f"{least_width(scheme):g} cells this scheme can make them flow 20% too deep, or much more. "
        f"{advice}"
    )


def channels_within_cells(water: Water, depth: np.ndarray, speed: np.ndarray) -> Iterator[str]:
    """Warn of slanting channels within subgrid cells.

    Such a channel turns in a cell that is partly wet, and has deep faces along both axes.
    """
    assert water.subgrid
    ground, (rows, columns) = water.subgrid, depth.shape
    wet, stage = ground.cells.wet_share(depth).clip(1e-9, 1), ground.cells.stage(depth)
    losses = water.counted * wet * ground.manning**2 * speed**3 / np.cbrt((depth / wet).clip(1e-3))
    sills = ground.faces.ground[:, 0].copy()
    sills[0][:, [0, -1]], sills[1][[0, -1]] = np.inf, np.inf  # the grid's sides
    lowest = np.minimum(sills[:, :rows, :columns], [sills[0, :rows, 1:], sills[1, 1:, :columns]])
    turning = losses * (wet < 0.95) * (lowest.max(0) - ground.cells.lowest < stage / 2)
    turning *= stage > 0.5 * np.average(stage, weights=depth * speed + 1e-300)
    if turning.sum() > 2 * LEAST_SHARE * losses.sum() and np.count_nonzero(turning) >= LEAST_CELLS:
        row, column = map(int, np.unravel_index(turning.argmax(), turning.shape))
        order = "" if water.tables.scheme.order == 2 else " At order 1 it is far more."
        yield (
            f"grid.subgrid: {turning.sum() / losses.sum():.0%} of the flow's friction is in "
            "channels that follow no axis and are a cell wide or less, as at "
            f"{water.grid.where(row, column)}. They can flow 70% too deep.{order} "
            "Compare a run on finer cells."
        )


def missed_level(
    side: StillSea,
    surface: np.ndarray,
    depth: np.ndarray,
    fastest: np.ndarray,
    time: float,
    has_air_pressure: bool,
) -> Iterator[str]:
    """Warn if a `sea` side missed its level, as it does by u √(h/g). The fields cover the grid.

    Under a steady level that is not told of, since it may be a wave that rightly leaves.
    """
    given, depths = side.series.between(0, time), side.section.lines(depth)[0]
    if not depths.any():
        return
    misses = side.section.lines(fastest)[0] * np.sqrt(depths / side.water.physics.gravity)
    now, miss, typical = (
        np.average(values, weights=depths)
        for values in (side.section.lines(surface)[0], misses, depths)
    )
    span, last = np.ptp(given), given[-1]
    slack = 1.0 if has_air_pressure else 0.0  # m, for the inverse barometer
    if 0 < 0.1 * span < miss:
        found = f"was up to about {miss:.2g} m from the given level"
    elif abs(now - last) > max(0.1 * span, 0.02 * typical) + slack:
        found = f"ends at {now:.3g} m, where the given level is {last:.3g} m"
    else:
        return
    what = "a tide" if isinstance(side.source, Tide) else "a level"
    yield (
        f"{side.key}: the water beside it {found}. `sea` sets only the wave that comes in. "
        f"To hold {what} at this side, write `level` in its place."
    )


def gained_energy(
    water: Water, first: np.ndarray, depth: np.ndarray, speed: np.ndarray
) -> Iterator[str]:
    """Warn if unforced water has gained energy. `first` is its initial surface, with any uplift."""
    h, areas, g = water.initial[0], water.grid.areas[:, None] * water.inside, water.physics.gravity
    if not (wet := areas * (h > DRY_DEPTH)).any():
        return
    level = first - np.average(first, weights=wet)
    moving = (areas * (water.initial[1:3] ** 2).sum(axis=0) / np.maximum(h, DRY_DEPTH)).sum()
    available = moving + g * (wet * level**2).sum()
    gain = (areas * (depth * speed**2 + g * ((level + depth - h) ** 2 - level**2))).sum() - moving
    if gain > available > 0:
        yield (
            f"noise: the waves end with {1 + gain / available:.2g} times their first energy, which "
            'only the noise can have given them. Use a lower amplitude, or "auto".'
        )
