"""Sides that water can cross (specs/shallow_water/sides.py)."""

import math
import warnings
from collections.abc import Collection
from typing import Any

import numpy as np

from ...backends.program import Array
from ...case.side_tables import kind_of
from ...case.sources import Tide, unscaled
from ...components import Additions, Contents
from ...errors import InputError, about
from ...grid.side_parts import cells_of_part
from ...inputs.edge_levels import Edge, Levels, varying_levels
from ...inputs.given_series import LAST_HOLDS, series_of
from ...inputs.series import Series
from .dispersion import pressure_lag
from .forcing_fields import series_table
from .side_ground import RATED_DEPTHS, Section
from .water import Water

# The step follows the water inside. While that is dry or slow, it is still kept this close to what
# the side's largest signal would allow, so that few attempts are rejected when the water comes.
SIGNAL_RATE_SHARE = 0.25
RESPONSE = 60.0  # s: the longest default response time of a `level` side
UNBOUNDED = (0.0, -1e30, 1e30, 0.0, 0.0)  # the planes of `outside` that overrule nothing
OUTFALL = 1e4  # m: no water stands beyond a dry open side, however far an earthquake lowers it


class Side:
    kind: str  # in the case
    brings_water = False
    sets_volume = False  # it overrules the flux of mass through its faces
    feels_air = True  # the level beyond it gives way to the air's pressure

    def __init__(self, water: Water, section: Section, given: Any) -> None:
        self.water, self.section, self.given, self.key = water, section, given, section.key
        self.adds, plan, count = Additions(), section.plan(self.kind), section.bed.size
        values = {
            "along": (0, 1, 0, count),
            "side_cells": Array.table(*section.cells()),
            "signals": (0, 1, 0, 2 * count),
            **plan.wanted({"signal_stride": 0, "points": None}),
            **section.geometry(),
        }
        self.step = self.adds.bind(plan, values, stored_as="{}_" + section.name)
        self.adds.start_with(self.unbounded())
        self.prepare()

    def prepare(self) -> None:
        """Give the step the values of this kind of side."""

    def unbounded(self) -> Contents:
        """The staggered scheme's table of the water outside, before it overrules anything."""
        if not (outside := self.step.arrays.get("outside")):
            return {}
        return {outside: np.array(UNBOUNDED)[:, None, None].repeat(outside.columns, axis=2)}

    def keep_outer_water(self, disturbed_advice: str, lowered: float = 0.0) -> None:
        """Give the step the initial water, for the sides beyond which it stays as it starts."""
        section, datum = self.section, self.water.datum
        depths = section.rest_depths() - lowered
        heights = section.bed - datum, section.rest_levels(depths) - datum
        self.step.give({"rest": Array.table(depths, *section.velocities(), *heights)})
        if disturbed_advice and not self.water.grid.within and (height := section.disturbance()):
            warnings.warn(
                f"{self.key}: the side starts disturbed, by {height:.2g} m, "
                "and the water outside stays so for the "
                f"whole run. {disturbed_advice}",
                stacklevel=1,
            )

    def ghost_rise(self) -> np.ndarray | float:
        """How the bed goes on beyond the side, for each cell.

        A level ledge there would pond flow down a slope.
        """
        return 0.0

    def settled(self) -> dict[str, float]:
        """Its keys whose defaults follow from the grid."""
        return {}

    def least_rate(self, start: float, stop: float) -> float:
        return 0.0


class Open(Side):
    kind = "open"

    def prepare(self) -> None:
        self.keep_outer_water(
            'For a sea at rest use { sea = LEVEL }, and for a river\'s outlet "outflow".',
            lowered=0.0 if self.section.wet.any() else OUTFALL,
        )

    def ghost_rise(self) -> np.ndarray | float:
        return np.where(self.section.wet, 0, np.minimum(self.section.outward_rise(), 0))


class Outflow(Side):
    kind = "outflow"
    sets_volume = True

    def prepare(self) -> None:
        section, given = self.section, getattr(self.given, "outflow", True)
        manning = section.lines(self.water.physics.manning)[0]
        slope = None if given is True else given
        if not manning.any():
            raise InputError(
                f"{self.key}: a river has no normal depth without friction. Set physics.manning."
            )
        self.slope = slope or section.bed_slope()
        if self.slope < 1e-9:
            raise InputError(
                f"{self.key}: "
                "the bed does not fall towards this side, so it gives no normal depth. "
                "Give the river's slope, as in { outflow = 0.001 }."
            )
        if slope is None:
            self.adds.notes.append(
                f"{self.key}: the river's slope is taken from the bed, as {self.slope:.3g}"
            )
        manning = np.ones(manning.size) if self.water.subgrid else np.maximum(manning, 1e-10)
        self.step.give({"conveyance": Array.table(math.sqrt(self.slope) / manning)})

    def ghost_rise(self) -> np.ndarray | float:
        return -self.slope * self.section.length

    def settled(self) -> dict[str, float]:
        return {"outflow": self.slope}


class Forced(Side):
    """A side that follows a series."""

    brings_water = True
    units = "m"
    after_record = LAST_HOLDS
    pressure_share = 0.0  # of a dispersive wave's own pressure, that its signal must include

    def prepare(self) -> None:
        water, key = self.water, f"{self.key}.{self.kind}"
        self.source, self.varies = getattr(self.given, self.kind), False

        depths = self.section.rest_depths().clip(0)
        depth = float(depths.sum() / max(np.count_nonzero(depths), 1))
        lag = pressure_lag(water.tables, water.cells, depth, water.physics.gravity)
        self.lag = math.sqrt(self.pressure_share) * lag

        def read(key: str, value: Any) -> Series:
            spans = water.end + self.lag * callable(unscaled(value)), water.series_spacing
            return series_of(water.inputs, key, value, self.units, *spans, self.after_record)

        def edge() -> Edge:
            return Edge(water.grid, self.section.places(), self.section.bed)

        given = water.inputs, key, self.source, edge, water.end, read, self.kind == "incoming"
        if self.units == "m" and (levels := varying_levels(*given)):
            self.follow(levels)
        else:
            self.series = read(key, self.source)
            self.step.give(series_table(self.with_dispersive_pressure(self.series)))

    def follow(self, levels: Levels) -> None:
        """Follow levels that vary along the side. Its own `series` is then the highest of them."""
        series = list(map(self.with_dispersive_pressure, levels.series))
        times = np.unique(np.concatenate([[0, 1], *(one.times for one in series)]))
        numbers = series_table(Series(times, np.arange(times.size, dtype=float)))
        knots = np.asarray(numbers["series"].values)[0, 0]
        highest = np.max([np.interp(times, one.times, one.values) for one in levels.series], 0)
        self.series, self.varies = (
            Series(times, highest, min(one.end for one in levels.series)),
            True,
        )
        values = {
            "point_levels": Array.holding(
                [np.interp(knots, one.times, one.values) for one in series]
            ),
            "points": Array.table(*levels.points),
            "point_shares": Array.table(levels.shares),
        }
        self.step.give(numbers | values | {"signal_stride": 2})

    def for_kernels(self, series: Series) -> Series:
        return series

    def with_dispersive_pressure(self, series: Series) -> Series:
        """A series for the kernels, with the head of a dispersive wave's own pressure.

        The cells along a side are hydrostatic, so their level stands for the whole pressure.
        """
        own = self.for_kernels(series)
        if not self.lag:
            return own
        times = np.union1d(own.times - self.lag, own.times + self.lag)
        both = (np.interp(times + lag, own.times, own.values) for lag in (-self.lag, self.lag))
        return Series(times, sum(both, np.zeros(times.size)) / 2)

    def wave_speed(self, highest: float) -> float:
        """The fastest signal that a value of the series makes. By default that value is a level."""
        return math.sqrt(self.water.physics.gravity * max(0, highest - self.section.bed.min()))

    def least_rate(self, start: float, stop: float) -> float:
        speed = self.wave_speed(float(self.series.between(start, stop).max()))
        return SIGNAL_RATE_SHARE * speed * self.water.cells.per_length[self.section.axis]


class Incoming(Forced):
    kind = "incoming"
    after_record = "no wave comes in"
    pressure_share = 0.75  # half of the signal is the velocity, which has half of that share

    def prepare(self) -> None:
        super().prepare()
        self.keep_outer_water("Move the side away from the disturbance, or use { sea = LEVEL }.")
        self.deepest = float(self.section.rest_depths().max())
        if self.deepest + self.series.values.max() < 0 and not self.water.grid.within:
            warnings.warn(
                f"{self.key}: the side is land that the incoming wave never reaches", stacklevel=1
            )

    def for_kernels(self, series: Series) -> Series:
        if series.end == math.inf:
            return series
        just_after = series.times[-1] + 1e-6 * max(series.times[-1], 1)
        return Series(np.r_[series.times, just_after], np.r_[series.values, 0])

    def wave_speed(self, highest: float) -> float:
        return math.sqrt(self.water.physics.gravity * max(0, highest + self.deepest))


class Sea(Forced):
    """A side whose series is a level."""

    def for_kernels(self, series: Series) -> Series:
        return Series(series.times, series.values - self.water.datum)


class StillSea(Sea):
    kind = "sea"
    pressure_share = Incoming.pressure_share


class Level(Sea):
    kind = "level"

    def prepare(self) -> None:
        super().prepare()
        self.response = self.given.response or self.default_response()
        # A measured level holds the inverse barometer already, and a predicted tide does not.
        sources = getattr(self.source, "series", [self.source])
        self.feels_air = all(isinstance(unscaled(one), Tide) for one in sources)
        if self.given.response is None:
            self.adds.notes.append(f"{self.key}.response: {self.response:.3g} s")
        self.adds.start_with(
            {self.step.arrays["slow_flow"]: self.section.velocities()[0][None, None]}
        )
        self.step.give({"response": self.response})

    def settled(self) -> dict[str, float]:
        return {"response": self.response}

    def default_response(self) -> float:
        """A time short beside the basin's period, so that a flume's level is held like a tide."""
        section, first = self.section, float(self.series.between(0, 0)[0])
        depth = max(float(self.water.wetted_depth.max()), first - section.bed.min())
        if depth <= 0:
            return RESPONSE
        return min(RESPONSE, section.extent / math.sqrt(self.water.physics.gravity * depth) / 10)


class Surface(Sea):
    kind = "surface"
    after_record = "the side is open, with the initial level outside"
    feels_air = False
    pressure_share = 1.0

    def prepare(self) -> None:
        super().prepare()
        self.keep_outer_water(disturbed_advice="")
        self.step.give({"series_end": min(self.series.end, 1e30)})


class Discharge(Forced):
    kind = "discharge"
    units = "m3/s"
    sets_volume = True

    def prepare(self) -> None:
        super().prepare()
        section = self.section
        self.rating = np.r_[0, section.critical_discharges()], np.r_[0, RATED_DEPTHS]
        values = {
            "rating": Array.table(*self.rating),
            "rating_samples": len(self.rating[0]),
            "sills": Array.table(section.channel()),
            "per_width": 1 / section.width,
        }
        self.step.give(values)

    def wave_speed(self, highest: float) -> float:
        return 2 * math.sqrt(self.water.physics.gravity * np.interp(highest, *self.rating))

    def ghost_rise(self) -> np.ndarray | float:
        return np.maximum(self.section.outward_rise(), 0)


KINDS = {one.kind: one for one in (Open, Outflow, Incoming, StillSea, Level, Surface, Discharge)}


def make_side(water: Water, section: Section, given: Any) -> Side:
    kind = kind_of(given)
    if section.masked and not water.grid.within:
        problem = f"{section.key}: all of it lies outside grid.mask"
        advice = "Let the mask reach this side"
        if kind == "discharge":
            raise InputError(f"{problem}. {advice}, or give the discharge in forcing.inflows.")
        warnings.warn(f"{problem}, so it acts as a wall. {advice}.", stacklevel=1)
    return KINDS[kind](water, section, given)


def open_sides(water: Water, served: Collection[str]) -> list[Side]:
    """A Side for each side or part of one, but for the kinds `served` by ghost cells alone."""
    sides = []
    for name, given in water.cells.sides.items():
        for number, part in enumerate(given if isinstance(given, tuple) else ()):
            with about(f"boundaries.{name}[{number}]"):
                span = cells_of_part(part, name, water.grid)
            sides += [make_side(water, Section(water, name, (number, span)), part)] if span else []
        if not isinstance(given, tuple) and given not in served:
            sides.append(make_side(water, Section(water, name), given))
    return sides
