"""The launches of a side in the staggered scheme (specs/shallow_water/staggered_sides.py)."""

import numpy as np

from ...backends.program import Array, Box, Ghosts, Launch, View
from ...variants import OfSide
from .sides import Discharge, Side

UNBOUNDED = (0.0, -1e30, 1e30, 0.0, 0.0)  # the planes of `outside` that overrule nothing


class SideFaces:
    def __init__(self, side: Side) -> None:
        self.side, self.model, section = side, side.model, side.section
        self.axis, self.far = section.axis, section.far
        self.cells = self.model.grid.cells[self.axis]
        along, across = ("column", "row") if self.axis else ("row", "column")
        # An output shows the velocity that the side gave in the last step.
        self.outside = Array(len(UNBOUNDED), 1, section.bed.size)
        self.model.kept[f"outside_{section.name}"] = self.outside
        periodic = self.model.rules[2 - 2 * self.axis] == Ghosts.PERIODIC
        self.wraps = periodic and not section.is_part
        side.arguments |= {
            "wraps": int(self.wraps),
            "outside": self.outside,
            "side_length": section.bed.size,
            # A level pushes at the surface's time, and a velocity acts at mid-step.
            "stage_offset": 0.0 if side.kind == "surface" else 0.5,
            # From a cell to its faces.
            f"outer_{across}": self.far,
            f"inner_{across}": 1 - self.far,
            f"outer_{along}": 0,
            f"inner_{along}": 0,
        }

    def unbounded(self) -> np.ndarray:
        return np.array(UNBOUNDED)[:, None, None].repeat(self.outside.columns, axis=2)

    def lines(self, first: int, stop: int, beyond: tuple[int, int]) -> Box:
        """Of cells or faces across the axis. They pass the side's ends if those are periodic."""
        before, after = beyond if self.wraps else (0, 0)
        along = self.side.section.span.start - before, self.side.section.span.stop + after
        return (first, stop, *along) if self.axis else (*along, first, stop)

    def copies(self, state: View) -> list[Launch]:
        """For a part of a side, whose ghost cells the wall has emptied."""
        launches, halo = [], self.model.halo
        for plane in range(3 * self.side.section.is_part):
            line = (self.cells - (plane != 1 + self.axis)) * self.far
            first, stop = (line + 1, self.cells + halo + 1) if self.far else (-halo, 0)
            arguments = {"values": state.plane(plane), "line": line, "normal": 1 + self.axis}
            launches.append(
                Launch("staggered_side_copies", self.lines(first, stop, (0, 0)), arguments)
            )
        return launches

    def ghosts(self, state: View) -> list[Launch]:
        side, halo = self.side, self.model.halo
        first, stop = (self.cells, self.cells + halo + 1) if self.far else (-halo, 0)
        return [
            *side.preparations(state),
            side.along_side(OfSide(side.kind, family=self.model.side_family).name, state),
            side.launch("staggered_side_ghosts", self.lines(first, stop, (halo, halo)), state),
        ]

    def in_sweep(self, kernel: str, box: Box, ring: tuple[int, int], **more: object) -> Launch:
        arguments = {**self.side.arguments, **more}
        return Launch(kernel, box, arguments, extra_rows=ring, extra_columns=ring)

    def velocities(self, carrier: Array, ring: tuple[int, int]) -> Launch:
        """On the side's faces, and those of its ghost cells."""
        first, stop = (self.cells, self.cells + 1 + ring[1]) if self.far else (-ring[0], 1)
        box = self.lines(first, stop, ring)
        return self.in_sweep("staggered_side_faces", box, ring, carrier=carrier)

    def volumes(self, outflows: Array, ring: tuple[int, int]) -> list[Launch]:
        """What the ghost cell sends in, and what the side's own cell sends out."""
        if not isinstance(self.side, Discharge):
            return []
        ghost, own = (self.cells, self.cells - 1) if self.far else (-1, 0)
        inward, outward = (0, 1) if self.far else (1, 0)  # among a cell's two faces
        return [
            self.in_sweep(
                "staggered_side_volume",
                self.lines(line, line + 1, ring),
                ring,
                faces=outflows[2 * self.axis + face],
                sense=sense,
            )
            for line, face, sense in ((ghost, inward, 1.0), (own, outward, -1.0))
        ]
