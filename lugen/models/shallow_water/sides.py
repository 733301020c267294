"""Sides that water can cross (specs/shallow_water/sides.py)."""

from __future__ import annotations

import math
import warnings
from typing import TYPE_CHECKING, Any

import numpy as np

from ...backends.program import Array, Box, Launch, View, on_faces
from ...case.side_tables import kind_of
from ...case.sources import Tide, unscaled
from ...errors import InputError
from ...inputs.given_series import LAST_HOLDS, series_of
from ...inputs.series import Series
from ...variants import AlongSide, OfLaw, OfSide, SideKind
from .drivers import series_table
from .sections import RATED_DEPTHS, Section

if TYPE_CHECKING:
    from .water import Water

# The step follows the water inside. While that is dry or slow, it is still kept this close to what
# the side's largest signal would allow, so that few attempts are rejected when the water comes.
ALERTNESS = 0.25
RESPONSE = 60.0  # s, of a `level` side at the most
OUTFALL = 1e4  # m: no water stands beyond a dry open side, however far an earthquake lowers it


def _table(*planes: Any) -> Array:
    return Array.holding(np.array(planes)[:, None])


class Side:
    kind: SideKind  # in the case, and in the names of its kernels
    brings_water = False
    sets_volume = False  # it overrules the flux of mass through its faces

    def __init__(self, model: Water, section: Section) -> None:
        self.model, self.section, self.key = model, section, section.key
        self.arguments: dict[str, Any] = {
            "normal": 1 + section.axis,
            "inward": section.inward,
            "side_start": section.span.start,
            "rows": model.grid.shape[0],
            "columns": model.grid.shape[1],
            "signal": Array(1, 1, 2),
            "side_cells": _table(*section.cells()),
        }
        if model.tracers:
            self.arguments["outer"] = _table(*section.concentrations())

    def keep_outer_water(self, disturbed_advice: str, lowered: float = 0.0) -> None:
        """For the sides beyond which the water stays as it starts."""
        section, datum = self.section, self.model.datum
        depths = section.rest_depths() - lowered
        heights = section.bed - datum, section.rest_levels(depths) - datum
        self.arguments["rest"] = _table(depths, *section.velocities(), *heights)
        if disturbed_advice and not self.model.grid.within and (height := section.disturbance()):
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

    def preparations(self, state: View) -> list[Launch]:
        return []

    def least_rate(self, start: float, stop: float) -> float:
        return 0.0

    def launch(self, kernel: str, box: Box, state: View, **more: Any) -> Launch:
        return Launch(kernel, box, {**self.model.maps, **self.arguments, "state": state, **more})

    def along_side(self, kernel: str, state: View) -> Launch:
        return self.launch(kernel, (0, 1, 0, self.section.bed.size), state)

    def ghost_launches(self, state: View, offset: float) -> list[Launch]:
        model, axis = self.model, self.section.axis
        first = model.grid.cells[axis] if self.section.far else -model.halo
        box = self.section.across(first, model.halo)
        kernels = [OfSide(self.kind).name]
        if model.tracers:
            kernels.append(OfLaw(model.law, "side_carried").name)
        return [self.launch(kernel, box, state, stage_offset=offset) for kernel in kernels]

    def volume_launches(self, state: View, faces: list[Array]) -> list[Launch]:
        model, axis = self.model, self.section.axis
        box = self.section.across(model.grid.cells[axis] if self.section.far else 0)
        kernels = [OfSide(self.kind, volume=True).name]
        if model.tracers:
            kernels.append(OfLaw(model.law, "side_carried_volume").name)
        launches = (self.launch(kernel, box, state, faces=faces[axis]) for kernel in kernels)
        return [on_faces(axis, launch) for launch in launches]


class Open(Side):
    kind: SideKind = "incoming"  # with no wave

    def __init__(self, model: Water, section: Section) -> None:
        super().__init__(model, section)
        self.keep_outer_water(
            'For a sea at rest use { sea = LEVEL }, and for a river\'s outlet "outflow".',
            lowered=0.0 if section.wet.any() else OUTFALL,
        )

    def ghost_rise(self) -> np.ndarray | float:
        return np.where(self.section.wet, 0, np.minimum(self.section.outward_rise(), 0))


class Outflow(Side):
    kind: SideKind = "outflow"
    sets_volume = True

    def __init__(self, model: Water, section: Section, slope: float | None) -> None:
        super().__init__(model, section)
        manning = section.lines(model.manning)[0]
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
            model.notes.append(
                f"{self.key}: the river's slope is taken from the bed, as {self.slope:.3g}"
            )
        self.arguments["conveyance"] = _table(math.sqrt(self.slope) / np.maximum(manning, 1e-10))

    def ghost_rise(self) -> np.ndarray | float:
        return -self.slope * self.section.length

    def settled(self) -> dict[str, float]:
        return {"outflow": self.slope}


class Forced(Side):
    """A side that follows a series."""

    brings_water = True
    units = "m"
    after_record = LAST_HOLDS
    sums_section = False

    def __init__(self, model: Water, section: Section, given: Any) -> None:
        super().__init__(model, section)
        self.given, end = given, model.tables.run.end
        spacing = model.series_spacing()
        self.series = series_of(
            model.inputs,
            f"{self.key}.{self.kind}",
            given,
            self.units,
            end,
            spacing,
            self.after_record,
        )
        used = self.for_kernels(self.series)
        self.arguments |= {
            **series_table(used),
            "series_end": min(self.series.end, 1e30),
        }
        if self.sums_section:
            self.arguments["section"] = Array(1, 1, 4)
        self.prepare()

    def prepare(self) -> None:
        """Add the arguments of this kind of side."""

    def for_kernels(self, series: Series) -> Series:
        return series

    def wave_speed(self, highest: float) -> float:
        """The fastest signal that a value of the series makes. By default that value is a level."""
        return math.sqrt(self.model.gravity * max(0, highest - self.section.bed.min()))

    def least_rate(self, start: float, stop: float) -> float:
        speed = self.wave_speed(float(self.series.between(start, stop).max()))
        return ALERTNESS * speed * self.model.per_length[self.section.axis]

    def preparations(self, state: View) -> list[Launch]:
        signal = self.launch("sw_side_signal", (0, 1, 0, 1), state)
        section = self.along_side(AlongSide("section", self.model.side_family).name, state)
        return [signal, section] if self.sums_section else [signal]


class Incoming(Forced):
    kind: SideKind = "incoming"
    after_record = "no wave comes in"

    def prepare(self) -> None:
        self.keep_outer_water("Move the side away from the disturbance, or use { sea = LEVEL }.")
        self.deepest = float(self.section.rest_depths().max())
        if self.deepest + self.series.values.max() < 0 and not self.model.grid.within:
            warnings.warn(
                f"{self.key}: the side is land that the incoming wave never reaches", stacklevel=1
            )

    def for_kernels(self, series: Series) -> Series:
        if series.end == math.inf:
            return series
        just_after = series.times[-1] + 1e-6 * max(series.times[-1], 1)
        return Series(np.r_[series.times, just_after], np.r_[series.values, 0])

    def wave_speed(self, highest: float) -> float:
        return math.sqrt(self.model.gravity * max(0, highest + self.deepest))


class Sea(Forced):
    """Its series is a level."""

    def for_kernels(self, series: Series) -> Series:
        return Series(series.times, series.values - self.model.datum)


class StillSea(Sea):
    kind: SideKind = "sea"


class Level(Sea):
    kind: SideKind = "level"
    sums_section = True

    def __init__(self, model: Water, section: Section, given: Any, response: float | None) -> None:
        super().__init__(model, section, given)
        self.response = response or self.default_response()
        self.predicted = isinstance(unscaled(given), Tide)
        if response is None:
            model.notes.append(f"{self.key}.response: {self.response:.3g} s")
        slow = model.halved[f"slow_flow_{section.name}"] = Array(2, 1, section.bed.size)
        model.more_starting_values[slow] = section.velocities()[0][None, None]
        self.arguments |= {
            "slow_flow": slow.half("now"),
            "next_slow_flow": slow.half("next"),
            "response": self.response,
        }

    def settled(self) -> dict[str, float]:
        return {"response": self.response}

    def default_response(self) -> float:
        """Short beside the basin's own period, so that a flume's level is held like a tide."""
        section, first = self.section, float(self.series.between(0, 0)[0])
        depth = max(float(self.model.initial[0].max()), first - section.bed.min())
        if depth <= 0:
            return RESPONSE
        across = section.length * self.model.grid.cells[section.axis]
        return min(RESPONSE, across / math.sqrt(self.model.gravity * depth) / 10)

    def launch(self, kernel: str, box: Box, state: View, **more: Any) -> Launch:
        """A measured level holds the inverse barometer already, and a predicted tide does not."""
        maps = {} if self.predicted else self.model.unloaded
        return super().launch(kernel, box, state, **maps, **more)

    def preparations(self, state: View) -> list[Launch]:
        slow_flow = self.along_side(AlongSide("slow_flow", self.model.side_family).name, state)
        return [*super().preparations(state), slow_flow]


class Surface(Sea):
    kind: SideKind = "surface"
    after_record = "the side is open, with the initial level outside"
    sums_section = True

    def prepare(self) -> None:
        self.keep_outer_water(disturbed_advice="")

    def launch(self, kernel: str, box: Box, state: View, **more: Any) -> Launch:
        """Its level is the water's own, whatever the air's pressure."""
        return super().launch(kernel, box, state, **self.model.unloaded, **more)


class Discharge(Forced):
    kind: SideKind = "discharge"
    units = "m3/s"
    sets_volume = True
    sums_section = True

    def prepare(self) -> None:
        section = self.section
        self.rating = np.r_[0, section.critical_discharges()], np.r_[0, RATED_DEPTHS]
        self.arguments |= {
            "rating": _table(*self.rating),
            "rating_samples": len(self.rating[0]),
            "sills": _table(section.channel()),
            "shares": Array(1, 1, section.bed.size),
            "all_shares": Array(1, 1, 1),
            "per_width": 1 / section.width,
        }

    def wave_speed(self, highest: float) -> float:
        return 2 * math.sqrt(self.model.gravity * np.interp(highest, *self.rating))

    def ghost_rise(self) -> np.ndarray | float:
        return np.maximum(self.section.outward_rise(), 0)

    def preparations(self, state: View) -> list[Launch]:
        shares = self.along_side(AlongSide("shares", self.model.side_family).name, state)
        return [*super().preparations(state), shares]


def make_side(model: Water, section: Section, given: Any) -> Side:
    kind = kind_of(given)
    if section.masked and not model.grid.within:
        problem = f"{section.key}: all of it lies outside grid.mask"
        advice = "Let the mask reach this side"
        if kind == "discharge":
            raise InputError(f"{problem}. {advice}, or give the discharge in forcing.inflows.")
        warnings.warn(f"{problem}, so it acts as a wall. {advice}.", stacklevel=1)
    if kind == "open":
        return Open(model, section)
    if kind == "outflow":
        slope = getattr(given, "outflow", True)
        return Outflow(model, section, None if slope is True else slope)
    if kind == "level":
        return Level(model, section, given.level, given.response)
    forced: dict[str, type[Forced]] = {
        side.kind: side for side in (Incoming, StillSea, Surface, Discharge)
    }
    return forced[kind](model, section, getattr(given, kind))
