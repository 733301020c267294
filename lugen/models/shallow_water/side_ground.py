"""The ground and the initial water along one side of the grid."""

import math
from typing import Any

import numpy as np

from ...backends.library import OWN, Plan
from ...backends.program import Array, Box
from ...case.side_tables import SIDES
from ...water import DRY_DEPTH
from ..cells import FAR
from .water import Water

RATED_DEPTHS = 1e-6 * 1.1 ** np.arange(250)  # m: from a film to more than an ocean


class Section:
    def __init__(self, water: Water, name: str, part: tuple[int, slice] | None = None) -> None:
        """A `part` has its number in the case's list, and its cells along the side."""
        self.water, self.side, self.is_part = water, SIDES.index(name), part is not None
        self.axis, self.far = divmod(self.side, 2)
        self.name = name + str(part[0]) if part else name
        self.key = f"boundaries.{name}" + (f"[{part[0]}]" if part else "")
        self.span = part[1] if part else slice(0, water.grid.cells[1 - self.axis])
        self.box = self.across(0, water.grid.cells[self.axis])
        self.inward = 1.0 - 2 * self.far
        grid, end = water.grid, -self.far
        # The length of each face, and that of its cell across the side.
        self.width = float(grid.face_lengths[end]) if self.axis else grid.lengths[1]
        self.length = grid.lengths[self.axis]
        self.extent = self.length * grid.cells[self.axis]  # of the grid, across it
        self.bed = self.lines(water.lowest + water.raised)[0]
        self.masked = bool(self.lines(np.broadcast_to(water.raised, grid.shape))[0].all())
        self.depth = self.lines(water.wetted_depth)[0]
        self.wet = self.depth > DRY_DEPTH

    def plan(self, kind: str) -> Plan:
        scheme = OWN if self.water.library.law.get("riding") else self.water.variant
        return self.water.plan("side", scheme=scheme, kind=kind, side=self.side)

    def geometry(self) -> dict[str, Any]:
        """The boxes and tables of the side's plan."""
        riding = self.water.library.law.get("riding")
        return {
            "side_start": self.span.start,
            **(
                self.boxes_of_faces() if self.water.cells.with_last_faces else self.boxes_of_cells()
            ),
            **({"outer": Array.table(*self.concentrations())} if riding else {}),
        }

    def boxes_of_cells(self) -> dict[str, Any]:
        halo = self.water.cells.halo
        end = self.far * self.water.grid.cells[self.axis]
        return {
            "ghost_cells": self.across(end if self.far else -halo, halo),
            "face": self.across(end),
        }

    def boxes_of_faces(self) -> dict[str, Any]:
        """The boxes of the staggered scheme. They pass the side's ends, if those are periodic."""
        halo, far = self.water.cells.halo, self.far
        end = far * self.water.grid.cells[self.axis]
        wraps = self.water.cells.periodic[1 - self.axis] and not self.is_part

        def lines(first: int, stop: int, beyond: int, last_face: int = 0) -> Box:
            along = self.span.start - beyond * wraps, self.span.stop + beyond * wraps + last_face
            return (first, stop, *along) if self.axis else (*along, first, stop)

        # The wall has emptied the ghost cells of a part.
        copies = []
        for plane in range(3 * self.is_part):
            line = end - far * (plane != 1 + self.axis)
            ghosts = (line + 1, end + halo + 1) if far else (-halo, 0)
            copied = lines(*ghosts, 0, last_face=plane == 2 - self.axis)
            copies.append({"plane": plane, "line": line, "copied": copied})
        return {
            "wraps": int(wraps),
            "copies": copies,
            "ghost_cells": lines(end, end + halo + 1, halo) if far else lines(-halo, 0, halo),
            "outer_faces": lines(end, FAR, FAR // 2) if far else lines(-FAR, 1, FAR // 2),
            "ghost_line": lines(end - 1 + far, end + far, FAR // 2),
            "own_line": lines(end - far, end + 1 - far, FAR // 2),
        }

    def places(self) -> np.ndarray:
        """The x and y of its faces."""
        grid, (rows, columns) = self.water.grid, self.cells()
        places = np.column_stack([grid.x[columns], grid.y[rows]])
        places[:, self.axis] = (grid.x_range, grid.y_range)[self.axis][self.far]
        return places

    def across(self, first: int, count: int = 1) -> Box:
        """The box of `count` lines of cells or faces along the side."""
        along, lines = (self.span.start, self.span.stop), (first, first + count)
        return (*lines, *along) if self.axis else (*along, *lines)

    def lines(self, values: np.ndarray, halo: int = 0) -> np.ndarray:
        """A view of a field as lines of cells along the side, from its ghost cells inward."""
        lines = (values if self.axis else values.T)[
            :, self.span.start + halo : self.span.stop + halo
        ]
        return lines[::-1] if self.far else lines

    def cells(self) -> list[np.ndarray]:
        """The row and the column of each cell along the side."""
        shape = self.water.grid.shape
        return [self.lines(np.broadcast_to(n, shape))[0] for n in np.indices(shape, sparse=True)]

    def velocities(self) -> tuple[np.ndarray, np.ndarray]:
        """The initial velocities: inward, and along the side."""
        across, beside = (
            self.lines(self.water.initial[n])[0] for n in (1 + self.axis, 2 - self.axis)
        )
        depth = np.maximum(self.lines(self.water.initial[0])[0], DRY_DEPTH)
        return self.inward * across / depth, beside / depth

    def concentrations(self) -> np.ndarray:
        """Each field for a unit of depth.

        A dry cell takes the mean of the wet ones, or zero if there is none.
        """
        fields = np.array([self.lines(field)[0] for field in self.water.initial])
        mean = fields[:, self.wet].sum(axis=1, keepdims=True) / max(
            self.depth[self.wet].sum(), DRY_DEPTH
        )
        return np.where(self.wet, fields / np.maximum(self.depth, DRY_DEPTH), mean)

    def sills(self, start: int) -> np.ndarray:
        """The highest ground between one cell and each of the others."""
        before = np.maximum.accumulate(self.bed[start::-1])[:0:-1]
        return np.r_[before, np.maximum.accumulate(self.bed[start:])]

    def rest_depths(self) -> np.ndarray:
        """The initial depths.

        On land, minus the rise of the nearest water that would wet the cell.
        """
        if not self.wet.any():
            return np.minimum(self.depth, min(self.water.datum, self.bed.min()) - self.bed)
        wet, cells = np.flatnonzero(self.wet), np.arange(self.bed.size)
        nearest = wet[np.searchsorted((wet[1:] + wet[:-1]) / 2, cells)]
        level, ground = self.lines(self.water.initial_surface)[0][nearest], self.bed.copy()
        behind_a_dike = ~self.wet & (self.bed < level)
        for shore in np.unique(nearest[behind_a_dike]):
            ground = np.where(behind_a_dike & (nearest == shore), self.sills(shore), ground)
        return np.where(self.wet, self.depth, np.minimum(level - ground, 0))

    def rest_levels(self, depths: np.ndarray) -> np.ndarray:
        """The surface that goes with `rest_depths`."""
        return np.where(self.wet, self.lines(self.water.initial_surface)[0], self.bed + depths)

    def channel(self) -> np.ndarray:
        """How far water must rise in the deepest channel to reach each cell.

        A dry side fills from its lowest bed.
        """
        if not self.wet.any():
            return self.bed - self.bed.min()
        deepest = int(np.lexsort((self.bed, -self.depth))[0])
        return self.sills(deepest) - self.bed[deepest]

    def critical_discharges(self) -> np.ndarray:
        """The critical discharge with the channel filled to each of the RATED_DEPTHS."""
        channel, factor = self.channel(), self.width * math.sqrt(self.water.physics.gravity)
        return np.array(
            [factor * (np.maximum(depth - channel, 0) ** 1.5).sum() for depth in RATED_DEPTHS]
        )

    def outward_rise(self) -> np.ndarray:
        """The gentler of the bed's last two steps towards the side, where both go the same way."""
        lines = self.lines(self.water.bed)
        if len(lines) < 3:
            return np.zeros_like(self.bed)
        return np.median(
            [lines[0] - lines[1], lines[1] - lines[2], np.zeros_like(self.bed)], axis=0
        )

    def bed_slope(self) -> float:
        """How the lowest bed falls towards the side, over the last quarter of the grid."""
        lowest = self.lines(np.where(self.water.raised, np.inf, self.water.lowest)).min(axis=1)
        lowest = lowest[: max(2, lowest.size // 4)]
        lowest = lowest[np.logical_and.accumulate(np.isfinite(lowest))]  # within any mask
        if lowest.size < 2 or not np.ptp(lowest):
            return 0.0
        return float(np.polyfit(np.arange(lowest.size) * self.length, lowest, 1)[0])

    def disturbance(self) -> float:
        """How far the initial surface at the side is from rest, or 0 if that is negligible."""
        water = self.water
        wet = self.lines(water.initial[0]) > DRY_DEPTH
        if not self.wet.any():
            return 0.0
        surface = np.where(wet, self.lines(water.initial_surface), np.nan)
        span = np.nanmax(surface) - np.nanmin(surface)
        departure = float(np.nanmax(np.abs(surface[0] - water.datum)))
        along = np.nansum(np.abs(np.diff(surface[0])))
        across = np.nanmax(np.abs(np.diff(surface[:2], axis=0)), initial=0) * len(surface) / 10
        # A side that is level, but not at the level of most of the water, may be a lake of its own.
        disturbed = max(along, across) > span / 100 or departure > span / 4
        height = max(departure, along / 2)
        return height if disturbed and height > max(span / 100, 1e-6 * self.depth.max()) else 0.0
