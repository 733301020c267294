"""The bodies of water at the start, and which of them join the sea."""

from collections.abc import Sequence

import numpy as np

from ..case.side_tables import SIDES, Boundaries, kind_of
from ..errors import about
from .grid import Grid
from .nesting import NESTED
from .side_parts import cells_of_part

EDGES = np.s_[:, 0], np.s_[:, -1], np.s_[0, :], np.s_[-1, :]  # in the order of SIDES


def roots(count: int, pairs: np.ndarray) -> np.ndarray:
    """For each of so many nodes, the lowest that these pairs connect it with."""
    root = np.arange(count)
    while (ends := root[pairs])[:, ends[0] != ends[1]].size:
        np.minimum.at(root, ends.max(axis=0), ends.min(axis=0))
        while (root[root] != root).any():
            root = root[root]
    return root


def labelled(wet: np.ndarray, shut: np.ndarray | None = None) -> tuple[np.ndarray, int]:
    """As scipy.ndimage.label, whose import takes a tenth of a tsunami's whole run.

    Along each axis, the faces before some cells may be `shut`.
    """
    starts = wet & ~np.pad(wet, ((0, 0), (1, 0)))[:, :-1]
    starts = starts if shut is None else starts | (wet & shut[0])
    runs = np.cumsum(starts, dtype=np.int32).reshape(wet.shape) * wet  # of wet cells along a row
    touching = wet[:-1] & wet[1:] & (starts[:-1] | starts[1:] if shut is None else ~shut[1, 1:])
    pairs = np.array([runs[:-1][touching], runs[1:][touching]])
    kinds, labels = np.unique(roots(int(starts.sum()) + 1, pairs), return_inverse=True)
    return labels.astype(np.int32)[runs], kinds.size - 1


class Bodies:
    """Wet cells that share a face are one body. Several grids may be added, and then joined."""

    def __init__(self) -> None:
        self.areas = np.zeros(1)  # of each label; 0 is that of dry cells
        self.links: list[np.ndarray] = []  # pairs of labels
        self.at_sea: list[np.ndarray] = []

    def add(
        self,
        wet: np.ndarray,
        grid: Grid,
        sides: Boundaries,
        counted: np.ndarray | bool = True,
        shut: np.ndarray | None = None,
        fed: Sequence[tuple[np.ndarray, np.ndarray]] = (),
    ) -> np.ndarray:
        """Add a grid, and return its cells' labels. `fed` cells lie along a mask's open edge."""
        labels, count = labelled(wet, shut)
        weights = np.broadcast_to(counted * grid.areas[:, None], wet.shape).ravel()
        areas = np.bincount(labels.ravel(), weights, count + 1)[1:]
        labels[wet] += self.areas.size - 1
        self.areas = np.r_[self.areas, areas]
        self.at_sea += [labels[cells] for cells in fed]
        for number, name in enumerate(SIDES):
            side, line = getattr(sides, name), labels[EDGES[number]]
            if side == "periodic":
                self.join(line, labels[EDGES[number ^ 1]])
            elif isinstance(side, tuple):
                with about(f"boundaries.{name}"):
                    feeding = (part for part in side if kind_of(part) != "outflow")
                    spans = [cells_of_part(part, name, grid) for part in feeding]
                self.at_sea += [line[span] for span in spans if span]
            elif kind_of(side) not in ("wall", "outflow", NESTED):
                self.at_sea.append(line)
        return labels

    def join(self, one: np.ndarray, other: np.ndarray) -> None:
        both = (one > 0) & (other > 0)
        self.links.append(np.array([one[both], other[both]]))

    def stranded(self) -> np.ndarray:
        """For each label, whether its body joins no open side. Without one, all but the largest."""
        body = roots(self.areas.size, np.hstack([np.zeros((2, 0), int), *self.links]))
        sea = np.concatenate([[0], *self.at_sea]).astype(int)
        kept = body[sea[sea > 0]] if sea.any() else np.bincount(body, self.areas).argmax()
        return ~np.isin(body, kept) & (np.arange(body.size) > 0)


def note_of(stranded: Sequence[tuple[Grid, np.ndarray]], dried: bool) -> list[str]:
    """A note on the water that is cut off, from each grid's stranded cells."""
    areas = [float((cells * grid.areas[:, None]).sum()) for grid, cells in stranded]
    if not sum(areas):
        return []
    grid, cells = stranded[int(np.argmax(areas))]
    rows, columns = np.nonzero(cells)
    place = grid.where(int(rows[rows.size // 2]), int(columns[rows.size // 2]))
    area = f"{sum(areas) / 1e6:.3g} km²" if sum(areas) >= 1e4 else f"{sum(areas):.3g} m²"
    found = f"{area} lie below the surface but are cut off from the main water, as at {place}"
    if dried:
        return [f"initial.wet: {found}. They start dry."]
    return [f'initial.surface: {found}. They start wet, unless initial.wet = "connected".']
