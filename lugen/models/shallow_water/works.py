"""What a flood engineer adds to one grid: levees, conduits' ends, open edges and sections."""

import numpy as np

from ...components import Additions
from ...grid.chains import Chain
from .conduit_ends import conduits_of, ends_on
from .discharges import Discharges
from .imposed_faces import ImposedFaces
from .levees import Levees
from .mask_edge import open_edges
from .start import Start
from .water import Water


class Works:
    def __init__(self, water: Water, start: Start, linear: bool) -> None:
        """`linear` tells whether the grid has tiles with linear waves."""
        self.water, self.start, self.adds, site = water, start, Additions(), start.site
        self.finest = np.broadcast_to(start.counted, water.grid.shape)
        # The cells that these may change at once.
        self.driven = np.zeros(water.grid.shape, bool)
        self.levees: Levees | None = None
        self.edges = []
        on_levees = site.levees.faces if site.levees else Chain.joined([])
        if count := len(on_levees) + sum(len(part.axis) for part in site.edge):
            imposed = ImposedFaces(water, count)
            if site.levees and len(on_levees):
                self.levees = Levees(water, site.levees, imposed, self.weights(on_levees))
                self.adds.include(self.levees.adds)
                if not water.inputs.member:
                    self.levees.warn_of_narrows(site.centres)
            self.edges = open_edges(water, list(site.edge), imposed)
            self.adds.include(*(side.adds for side, _ in self.edges), imposed.additions())
        self.ends = (
            ends_on(water, site, self.finest) if conduits_of(water.tables.structures) else {}
        )
        for cells in (
            *(end.cells for end in self.ends.values()),
            *(part.ghosts for part in site.edge),
        ):
            self.driven[cells] = True
        self.beside_levees = np.zeros(water.grid.shape, bool)
        for cells in on_levees.cells(water.grid):
            self.beside_levees[cells] = True
        chains = [*site.sections.values(), *(site.levees.chains if site.levees else ())]
        self.discharges: Discharges | None = None
        if any(map(len, chains)):
            self.discharges = Discharges(water, chains, len(site.sections), self.weights, linear)
            self.adds.include(self.discharges.adds)

    def weights(self, chain: Chain) -> np.ndarray:
        """Each face's weight.

        It counts on its finest grid, and half in each of two nests that meet.
        """
        before, after = chain.cells(self.water.grid)
        shares = np.broadcast_to(self.start.face_shares, self.finest.shape)
        return (self.finest[before] | self.finest[after]) * np.minimum(
            shares[before], shares[after]
        )
