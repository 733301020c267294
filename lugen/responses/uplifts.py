"""Many members' uplifts over a region, quickly.

Okada's formulas take most of the time. Faults that differ only in their place and direction have
one uplift in their own frame, so that is worked out once, and laid on the cells for each member.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, cast

import numpy as np
from scipy.ndimage import map_coordinates

from ..case import Case
from ..case.earthquake_table import EarthquakeTable
from ..earthquake import uplift_of
from ..earthquake.basis import Basis
from ..earthquake.okada import Okada
from ..earthquake.source import progress, slipping_faults
from ..earthquake.subfaults import Subfaults
from ..ensemble.experiment import Experiment
from ..geodesy.sphere import RADIUS
from ..grid.grid import Grid
from .reciprocity import Box

POINTS_IN_A_CELL = 2  # along each axis of the fault's own frame
MARGIN = 1.5  # around the rupture, in its width plus four depths of its lower edge
# By which two faults may differ and be alike: in cells, and in degrees.
SAME_PLACE, SAME_ANGLE = 0.02, 0.1


@dataclass(frozen=True)
class MemberUplift:
    """One member's uplift. It is linear between its times."""

    times: np.ndarray
    frames: np.ndarray  # (time, row, column) of the region
    peak: float  # its largest size anywhere
    beyond: float = 0.0  # its largest size in the sea outside the region


def _unit_vectors(lon: Any, lat: Any) -> np.ndarray:
    lon, lat = np.radians(lon), np.radians(lat)
    return np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


class Frame:
    """A fault's own coordinates: from one subfault's top centre, with y along its strike."""

    def __init__(self, faults: Subfaults, origin: int) -> None:
        self.faults, self.origin, self.strike = faults, origin, np.radians(faults.strike[origin])
        self.place = float(faults.x[origin]), float(faults.y[origin])

    def turned(self, east: Any, north: Any) -> np.ndarray:
        sin, cos = np.sin(self.strike), np.cos(self.strike)
        return np.array([east * cos - north * sin, east * sin + north * cos])

    def own_faults(self) -> Subfaults:
        faults, (lon, lat) = self.faults, self.place
        x, y = self.turned(*faults.offsets(faults.x, faults.y, self.place))
        convergence = ((faults.x - lon + 180) % 360 - 180) * np.sin(np.radians(faults.y + lat) / 2)
        strike = faults.strike - faults.strike[self.origin] - convergence * faults.in_degrees
        return replace(faults, x=x, y=y, strike=(strike + 180) % 360 - 180, in_degrees=False)

    def of_cells(self, cells: np.ndarray) -> np.ndarray:
        """Cells' positions in this frame, from their x and y or from their unit vectors."""
        if not self.faults.in_degrees:
            return self.turned(cells[0] - self.place[0], cells[1] - self.place[1])
        lon, lat = self.place
        east, north = _unit_vectors(lon + 90, 0), _unit_vectors(lon, lat + 90)
        axes = np.vstack([self.turned(east, north), _unit_vectors(lon, lat)]).astype("float32")
        *along, up = np.tensordot(axes, cells, 1)
        # The angle over its sine, to the fourth order.
        return np.array(along) * (RADIUS * np.cbrt(2 / (1 + up).clip(1e-6)) ** 2)


class Uplifts:
    def __init__(self, experiment: Experiment, region: Box, depth: np.ndarray) -> None:
        self.depth, self.outside = depth, depth > 0
        self.outside[region] = False
        self.experiment, self.region, grid = experiment, region, experiment.model.grid
        self.cell, self.basis = min(grid.lengths), None
        table, drawn = experiment.case.earthquake, experiment.case._draws(0)
        if (
            table.uplift is not None
            or len(table.faults or ()) > 1  # they may lie far apart
            or table.horizontal
            or table.kajiura
            or not any(key.endswith((".lon", ".lat", ".x", ".y", ".strike")) for key in drawn)
        ):
            return
        faults = slipping_faults(table, experiment.inputs)[0]
        east, north = faults.offsets(faults.x, faults.y, (faults.x[0], faults.y[0]))
        self.origin = int(np.hypot(east - east.mean(), north - north.mean()).argmin())
        self.shape = Frame(faults, self.origin).own_faults()
        places = np.array(np.meshgrid(grid.x[region[1]], grid.y[region[0]]))
        self.cells = (
            _unit_vectors(*grid.degrees(*places)).astype("float32") if faults.in_degrees else places
        )
        self.basis = Basis(
            self.shape, self._own_grid(), Okada(experiment.library.formulas["okada"])
        )

    def _own_grid(self) -> Grid:
        shape, spacing = self.shape, self.cell / POINTS_IN_A_CELL
        corners = [
            shape.moved(along * shape.length, down * shape.width)
            for along in (-0.5, 0.5)
            for down in (0, 1)
        ]
        x, y, depth = (
            np.concatenate([getattr(one, name) for one in corners]) for name in ("x", "y", "depth")
        )
        margin = MARGIN * (min(np.ptp(x), np.ptp(y)) + 4 * depth.max()) + 2 * self.cell
        counts = [int((np.ptp(one) + 2 * margin) / spacing) + 1 for one in (x, y)]
        ranges = [
            (one.min() - margin, one.min() - margin + n * spacing)
            for one, n in zip((x, y), counts, strict=True)
        ]
        return Grid(ranges[0], ranges[1], (counts[0], counts[1]))

    def _is_alike(self, own: Subfaults) -> bool:
        def agree(names: Sequence[str], within: float) -> bool:
            return all(
                np.abs(getattr(own, n) - getattr(self.shape, n)).max() <= within for n in names
            )

        same = ("depth", "length", "width", "dip", "rake")
        return (
            agree(same, 1e-6)
            and agree("xy", SAME_PLACE * self.cell)
            and agree(["strike"], SAME_ANGLE)
        )

    def _interpolated(self, frame: Frame, times: np.ndarray, slips: np.ndarray) -> MemberUplift:
        assert self.basis
        places, spacing = frame.of_cells(self.cells)[::-1], self.basis.grid.spacing[0]
        for axis, points in enumerate(self.basis.points):
            places[axis] = (places[axis] - points[0]) / spacing
        frames, peak = np.zeros((len(slips), *places.shape[1:]), "float32"), 0.0
        for number in np.flatnonzero(slips.any(axis=1)):
            (uplift,) = self.basis.total(slips[number : number + 1])
            map_coordinates(uplift, places, frames[number], order=1)
            peak = float(np.abs(uplift).max())
        return MemberUplift(times, frames, peak)

    def of(self, case: Case, member: int) -> MemberUplift:
        """One member's uplift. The `case` may have conditioned inputs."""
        tables, inputs = case._member(member), self.experiment.inputs.for_member(member)
        inputs.normals, table = case._normals, cast(EarthquakeTable, tables.earthquake)
        if self.basis:
            faults = slipping_faults(table, inputs)[0]
            if self._is_alike((frame := Frame(faults, self.origin)).own_faults()):
                times, done = progress(faults, table.delay)
                return self._interpolated(frame, times, done * faults.slip)
        sea = (
            self.depth,
            np.ones(self.depth.shape, bool)
            if inputs.grid.outside is None
            else ~inputs.grid.outside,
            inputs.periodic,
        )
        uplift = uplift_of(table, inputs, self.experiment.library, tables.run, sea, None)[0]
        rows, columns = (np.arange(part.start, part.stop) for part in self.region)
        frames = uplift.frames_at(rows, columns).astype("float32")
        sizes, outside = np.abs(uplift.frames[-1]), self.outside[np.ix_(*uplift.cells)]
        return MemberUplift(
            uplift.times, frames, float(sizes.max()), float((sizes * outside).max())
        )
