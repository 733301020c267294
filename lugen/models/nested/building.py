"""From a case with nests to a model for each of its grids."""

from contextlib import AbstractContextManager, nullcontext
from typing import Any

import numpy as np

from ... import memory
from ...backends.library import Library
from ...case.model_tables import CellCase, ShallowWaterPhysics
from ...case.noise_tables import ModesNoise, steps_between
from ...case.side_tables import ForcedSide
from ...errors import InputError, about
from ...grid.nest_blocks import core_of, marked, uncovered, within_rim
from ...grid.nesting import Place, placed, sides_of
from ...inputs.initial_water import datum_of
from ...inputs.inputs import Inputs
from ...inputs.nest_agreement import Agreement
from ...inputs.site import Site
from ...noise.given import GivenModes
from ...noise.renewed import Renewed
from ..base import HOST_BYTES
from ..gauges import gauge_places
from ..shallow_water import ShallowWater, water_class
from ..shallow_water.start import Start
from . import dispersion
from .coupling import counted_lines
from .level import Level


def _naming(place: Place) -> AbstractContextManager[None]:
    return about(place.title) if place.parent else nullcontext()


def holders(tables: CellCase, root: Place) -> dict[str, Place]:
    """For each gauge, the finest grid that holds it."""
    found, gauges = {}, tables.output.gauges
    for name, point in zip(gauges, gauge_places(gauges, root.grid), strict=True):
        holding = (place for place in root.family() if place.grid.holds(*point))
        found[name] = max(holding, key=lambda place: place.refinement)
    return found


def _face_shares(place: Place) -> np.ndarray:
    """Each cell's weight in a line's discharge: 0 under a finer grid, ½ under a sibling, else 1."""
    shares = np.ones(place.outer_grid.shape)
    for other in (
        one for one in (place.parent.children if place.parent else ()) if one is not place
    ):
        shares[marked(other.cover.refined(place.ratio) & place.outer, place.outer)] = 0.5
    for child in place.children:
        shares[child.cover.window_in(place.outer)] = 0
    return shares


def _require_clear_of_open_edges(place: Place, site: Site) -> None:
    west, east, south, north = place.outer.coarsened(place.refinement)
    for number, part in enumerate(site.edge if place.parent else ()):
        rows, columns = part.ghosts
        if ((south <= rows) & (rows < north) & (west <= columns) & (columns < east)).any():
            raise InputError(f"it and its margin must keep clear of boundaries.mask[{number}]")


def _coupled(place: Place) -> np.ndarray:
    cells = np.full(place.outer_grid.shape, bool(place.parent))
    cells[within_rim(place).refined(place.ratio).window_in(place.outer)] = False
    for child in place.children:
        cells[(child.reach & place.outer).window_in(place.outer)] = True
    return cells


def _tables_of_nest(tables: CellCase, place: Place, root: ShallowWater) -> CellCase:
    nest = (tables.nests or [])[place.number]  # with this member's draws
    # A river leaves at the slope that the whole grid gave it, and a level has that grid's response.
    settled = {side.key: side.settled() for side in root.sides}
    sides: dict[str, Any] = {}
    for name, side in root.water.cells.sides.items():
        if isinstance(side, tuple):
            sides[name] = tuple(
                part.model_copy(update=settled[f"boundaries.{name}[{number}]"])
                for number, part in enumerate(side)
            )
        elif keys := settled.get(f"boundaries.{name}"):
            sides[name] = (ForcedSide() if isinstance(side, str) else side).model_copy(update=keys)
    boundaries = sides_of(place, tables.boundaries.model_copy(update=sides))
    own: dict[str, Any] = {"scheme": nest.scheme, "noise": nest.noise or None}
    if isinstance(tables.physics, ShallowWaterPhysics):
        own["physics"] = tables.physics.model_copy(
            update={"dispersion": dispersion.acts_in(tables, place)}
        )
    elif nest.dispersion:
        raise InputError("dispersion: a law of your own has none")
    return tables.model_copy(update={**own, "boundaries": boundaries})


def _leader(noise: Any, parent: Level | None) -> Level | None:
    """The outermost grid around a nest that has as many modes."""
    if parent is None or not isinstance(noise, ModesNoise):
        return None
    own = parent.model.tables.noise
    alike = isinstance(own, ModesNoise) and (own.file, len(own.modes or ())) == (
        noise.file,
        len(noise.modes or ()),
    )
    return _leader(noise, parent.parent) or (parent if alike else None)


def levels_of(tables: CellCase, inputs: Inputs, library: Library) -> list[Level]:
    """A Level for each grid. The case's own comes first, and each nest after its parent."""
    root = inputs.once("places", lambda: placed(tables, inputs.grid))
    places = root.family()
    cells = sum(np.prod(place.outer.counts, dtype=float) for place in places)
    what = f"nests of {cells:,.0f} cells"
    memory.require(HOST_BYTES * cells, what, "Use smaller nests, or a lower ratio.")

    sites, sources = {}, {root: inputs}
    for place in places:
        with _naming(place):
            if place.parent:
                sources[place] = inputs.for_nest(place.name, place.outer_grid)
            sites[place] = Site.read(tables, place, sources)
            _require_clear_of_open_edges(place, sites[root])
    datum = datum_of(tables, sites[root].water)
    start_of, gauges = Agreement(tables, root, sources, sites, datum), holders(tables, root)
    levels: dict[Place, Level] = {}
    for place in places:
        held = {name: tables.output.gauges[name] for name in gauges if gauges[name] is place}
        own = tables.model_copy(
            update={"output": tables.output.model_copy(update={"gauges": held})}
        )
        parent = levels[place.parent] if place.parent else None
        with _naming(place):
            own = _tables_of_nest(own, place, levels[root].model) if parent else own
            leader = _leader(own.noise, parent)
            if leader and max(map(steps_between, (own.noise, leader.model.tables.noise))) > 1:
                raise InputError(
                    "its modes follow the path of the grid around it, step by step. "
                    "Set noise.every = 1 in both."
                )
            modes = leader.model.noises[0] if leader else None
            start = Start(
                sites[place],
                start_of.water[place],
                datum,
                start_of.masks.get(place),
                counted=uncovered(place),
                coupled=_coupled(place),
                solved=dispersion.solved(tables, place),
                held=dispersion.held(tables, place),
                face_shares=_face_shares(place),
                flat=bool(place.parent and not sites[place.parent].subgrid) and ~core_of(place),
                lines=counted_lines(place),
                lands_on_gauges=bool(parent or tables.structures or tables.output.sections)
                or set(gauges.values()) != {root},
                grid_step=levels[root].model.stable_step if parent else None,
                leading_weights=modes.weights if isinstance(modes, GivenModes) else None,
                filtered=parent.model.deformation.filtered if parent else None,
                wet_nests=any(start_of.water[nest].depth.any() for nest in place.family()[1:]),
                notes=() if parent else [*start_of.notes, *dispersion.notes(tables, root)],
            )
            model = water_class(own)(own, sources[place], library, start)
            if parent and any(isinstance(noise, Renewed) for noise in model.noises):
                raise InputError(
                    "a nest takes no modes that change. Give it another noise, or false."
                )
        tilts = start_of.rims[place].tilts if parent else None
        levels[place] = Level(place, model, parent, leader, tilts)
        if parent:
            parent.children.append(levels[place])
    return list(levels.values())
