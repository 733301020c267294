"""One member's ground, masks and initial water on all its grids, and what to tell of them."""

import hashlib
import warnings
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..case.model_tables import CellCase
from ..errors import InputError
from ..grid.neighbours import highest_within_one
from ..grid.nest_blocks import Blocks, marked, uncovered, within_rim
from ..grid.nesting import Place, sides_of
from ..grid.water_bodies import Bodies, note_of
from ..water import DRY_DEPTH
from .initial_water import InitialWater, dries_lakes, looks_for_bodies
from .inputs import Inputs
from .nest_ground import MASKED, Ground, Rim, Waters
from .site import Site

LEAST_BARRIER = 0.5  # m above the ground on both sides; a lower one on dry land is not told of


def _checksum(read: Waters) -> bytes:
    checksum = hashlib.sha256()
    for water in read.values():
        checksum.update(np.ascontiguousarray(water.bed).data)
    return checksum.digest()


class Agreement:
    ground: Ground
    water: dict[Place, InitialWater]
    rims: dict[Place, Rim]

    def __init__(
        self,
        tables: CellCase,
        root: Place,
        sources: Mapping[Place, Inputs],
        sites: Mapping[Place, Site],
        datum: float,
    ) -> None:
        self.sites, read = sites, {place: site.water for place, site in sites.items()}
        self.tables, self.root, self.sources, self.datum = tables, root, sources, datum
        self.notes: list[str] = []
        inputs = sources[root]
        masks = {place: one.grid.outside for place, one in sources.items()}
        outside = {place: mask for place, mask in masks.items() if mask is not None}

        def survey() -> tuple[Ground, list[Mapping[Place, Rim]]]:
            """The ground and rims for the lowest and highest water of any member, for one bed."""
            plain = inputs.first_format < 3
            extremes = [] if plain else self.extremes(read)
            tabled = {place for place, site in sites.items() if site.subgrid}
            ground = Ground(root, [read, *extremes], outside, plain, tabled)
            return ground, [ground.agreeing(water, datum)[1] for water in extremes]

        self.ground, others = inputs.shared("ground of nests", _checksum(read), survey)
        self.masks = self.ground.masks
        self.water, self.rims = self.ground.agreeing(read, datum, others)
        if looks_for_bodies(tables, inputs):
            self.find_stranded_water()
        if inputs.member == 0:
            self.report_barriers(read)

    def extremes(self, read: Waters) -> list[Waters]:
        """The lowest and the highest initial water of any member.

        Where nothing bounds it, those are dry land and a lake over all of it.
        """
        inputs = self.sources[self.root]
        if not {"initial.surface", "initial.depth", "initial.h"} & set(inputs.of_members):
            with suppress(InputError):  # water that no member can have
                return [self.read_as(tables, read) for tables in inputs.extremes()]
        top = max(float(water.bed.max()) for water in read.values()) + 1
        dry = {place: water.within(water.depth < 0) for place, water in read.items()}
        lake = {
            place: replace(water, depth=top - water.bed, surface=np.full_like(water.bed, top))
            for place, water in read.items()
        }
        return [dry, lake]

    def read_as(self, tables: CellCase, read: Waters) -> Waters:
        """This member's bed, with the initial water of other tables."""
        own = self.tables.model_copy(update={"initial": tables.initial})
        return {
            place: InitialWater.read(own, self.sources[place], site.subgrid, site.taken)
            for place, site in self.sites.items()
        }

    def find_stranded_water(self) -> None:
        """Find the water that is cut off from the sea on all grids, and note it or dry it.

        A nest's rim and margin belong to the same body as the parent's cells there.
        """
        bodies, labels = Bodies(), dict[Place, np.ndarray]()
        for place, water in self.water.items():
            wet = water.depth > 0
            if self.masks:
                wet &= ~self.masks[place]
            for child in place.children:
                wet &= ~marked(within_rim(child), place.outer)
            sides = sides_of(place, self.tables.boundaries)
            shut, fed = self.sites[place].shut(water), self.sites[place].fed(self.tables)
            labels[place] = bodies.add(wet, place.outer_grid, sides, uncovered(place), shut, fed)
            if place.parent:
                around = labels[place.parent][place.reach.window_in(place.parent.outer)]
                bodies.join(labels[place], Blocks(place).repeated(around))
        stranded, dried = bodies.stranded(), dries_lakes(self.tables)
        cells = {place: stranded[own] for place, own in labels.items()}
        counted = [(place.outer_grid, own & uncovered(place)) for place, own in cells.items()]
        self.notes += note_of(counted, dried)
        for place in reversed(self.root.family()) if dried else ():
            self.water[place] = self.water[place].within(~cells[place])
            if place.parent:
                means = self.ground.with_means(self.water, place, self.datum)
                core = marked(within_rim(place), place.parent.outer)
                if self.sites[place.parent].subgrid:  # it read the same points, and now dries them
                    wet = np.zeros(core.shape, bool)
                    under = place.reach.window_in(place.parent.outer)
                    wet[under] = Blocks(place).largest(self.water[place].depth > 0)
                    means = means.within(wet)
                self.water[place.parent] = self.water[place.parent].with_that_of(means, core)

    def report_barriers(self, read: Waters) -> None:
        """Note the barriers that a nest's edge cannot keep. Warn if wet, or if a mask's."""
        told = set()
        for place, block, damming in self.ground.doubts:
            blocks, crest = Blocks(place), self.ground.crests[place][block]
            wet = highest_within_one(blocks.largest(read[place].depth > DRY_DEPTH))[block]
            foot = -highest_within_one(blocks.largest(-read[place].bed))[block]
            urgent = bool(wet or crest >= MASKED)
            if (place, damming, urgent) in told or (not urgent and crest < foot + LEAST_BARRIER):
                continue
            told.add((place, damming, urgent))
            middle = (place.ratio * index + place.ratio // 2 for index in block)
            found = (
                "its rim can keep that only by closing a channel beside it"
                if damming
                else "its parent's cells beyond do not hold that, so water can pass round it"
            )
            text = (
                f"{place.title}: a dike, ridge or mask meets its edge at "
                f"{place.outer_grid.where(*middle)}, and {found}. If that matters, move the edge."
            )
            if urgent:
                warnings.warn(text, stacklevel=1)
            else:
                self.notes.append(text)
