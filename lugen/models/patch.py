"""A rectangle of cells with its own geometry, fields, clock and edges."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..backends.program import Array, Box, Ghosts, Launch, Operation, View, fill_halo
from .clock import Clock

# The planes that a wall along x, and along y, negates.
Mirrored = tuple[Sequence[int], Sequence[int]]


@dataclass(frozen=True)
class Geometry:
    """Pairs are along x and y."""

    cells: tuple[int, int]
    per_length: tuple[float, float]  # 1/Δl; zero along an axis that nothing varies on
    origin: tuple[int, int] = (0, 0)  # its first cell in the whole grid

    @property
    def shape(self) -> tuple[int, int]:
        return self.cells[1], self.cells[0]

    def within(self, values: np.ndarray, halo: int = 0) -> np.ndarray:
        """Its part of the whole grid's values, which have so many ghost cells."""
        (column, row), (rows, columns) = self.origin, self.shape
        return values[..., row : row + rows + 2 * halo, column : column + columns + 2 * halo]

    def lines(self, axis: int, first: int, count: int = 1) -> Box:
        """So many lines of cells or faces across an axis."""
        rows, columns = self.shape
        return (first, first + count, 0, columns) if axis else (0, rows, first, first + count)

    def cut(self, axis: int, at: int) -> tuple[Geometry, Geometry]:
        def along(pair: tuple[int, int], value: int) -> tuple[int, int]:
            return (pair[0], value) if axis else (value, pair[1])

        before = replace(self, cells=along(self.cells, at))
        origin = along(self.origin, self.origin[axis] + at)
        return before, replace(self, cells=along(self.cells, self.cells[axis] - at), origin=origin)


class Patch:
    """`edges` are west, east, south, north: a rule for the ghost cells, or the patch beyond."""

    def __init__(self, geometry: Geometry, clock: Clock, edges: Sequence[Ghosts | Patch]) -> None:
        self.geometry, self.clock, self.edges = geometry, clock, list(edges)
        self.first_row = 0  # in the clock's tables
        per_dx, per_dy = geometry.per_length
        self.fields: dict[str, Any] = {**clock.tables, "per_dx": per_dx, "per_dy": per_dy}
        self.states: list[View] = []  # where a step starts, and where each of its stages writes

    @property
    def rules(self) -> tuple[Ghosts, ...]:
        """What a neighbour sends is laid over copies."""
        return tuple(edge if isinstance(edge, Ghosts) else Ghosts.COPIED for edge in self.edges)

    @property
    def box(self) -> Box:
        rows, columns = self.geometry.shape
        return 0, rows, 0, columns

    def take(self, inputs: Mapping[str, Array]) -> None:
        """Its part of fields that are given on the whole grid."""
        for name, array in inputs.items():
            if (array.rows, array.columns) != self.geometry.shape:
                array = Array.holding(
                    self.geometry.within(np.asarray(array.values), array.halo), array.halo
                )
            self.fields[name] = array

    def received(self, views: Mapping[Patch, View], planes: int) -> list[Launch]:
        """Launches that fill its ghost cells from its neighbours' cells, corners included."""
        launches, target = [], views[self]
        halo, (rows, columns) = target.array.halo, self.geometry.shape
        for side, neighbour in enumerate(self.edges):
            if isinstance(neighbour, Ghosts):
                continue
            axis, far = divmod(side, 2)
            first = self.geometry.cells[axis] if far else -halo
            distance = -self.geometry.cells[axis] if far else neighbour.geometry.cells[axis]
            if axis:
                box = (first, first + halo, -halo, columns + halo)
                offsets = {"up": distance, "right": 0}
            else:
                box = (-halo, rows + halo, first, first + halo)
                offsets = {"up": 0, "right": distance}
            for plane in range(planes):
                fields = {"source": views[neighbour].plane(plane), "target": target.plane(plane)}
                launches.append(Launch("patch_edge", box, fields | offsets))
        return launches


def divided(
    grid: Geometry, rules: Sequence[Ghosts], stages: int, cut: tuple[int, int] | None
) -> list[Patch]:
    """One patch, or two that meet along an axis before a cell, and keep one clock."""
    geometries = [grid] if cut is None else grid.cut(*cut)
    rows = sum(geometry.shape[0] for geometry in geometries)
    clock = Clock(rows, rows * stages)
    patches = [Patch(geometry, clock, rules) for geometry in geometries]
    if cut is not None:
        (before, after), near, far = patches, 2 * cut[0], 2 * cut[0] + 1
        before.edges[far], after.edges[near] = after, before
        if rules[near] == Ghosts.PERIODIC:
            before.edges[near], after.edges[far] = after, before
        after.first_row = before.geometry.shape[0]
    return patches


def fill_ghosts(views: Mapping[Patch, View], planes: int, mirrored: Mirrored) -> list[Operation]:
    """Of one field in every patch."""
    by_rule = [fill_halo(view, patch.rules, planes, mirrored) for patch, view in views.items()]
    return [*by_rule, *(launch for patch in views for launch in patch.received(views, planes))]
