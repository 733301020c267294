"""Every step, by its name. `lugen generate` writes the variants that each family lists."""

from lugen.steps import Family
from lugen.symbolic import AXES, Expr

from . import drifters, own_law
from .core import gauge_buffer, loops, noise, tiles
from .core.lu import PER_LENGTH
from .core.schemes import SCHEMES
from .core.stability import BOUNDS
from .noise import coherent, levy, modes, self_similar, snapshots, spectral
from .qg import inversion
from .qg import step as qg
from .shallow_water import (
    air,
    conduits,
    crossings,
    currents,
    discharges,
    earthquake,
    finite_volume,
    gauges,
    imposed_faces,
    levees,
    mask_edge,
    nest_dispersion,
    nest_step,
    nest_tracers,
    okada,
    outlets,
    sides_step,
    soils,
    sources,
    staggered_centres,
    staggered_step,
    subgrid,
    tile_classes,
    tracers,
)
from .sqg import step as sqg

__all__ = ["BOUNDS", "CONSTANTS", "FAMILIES", "GROUPS", "SCHEMES", "formulas"]

# Numbers that the specs fix and the orchestrator must agree with.
CONSTANTS = {
    "ahead": modes.AHEAD,
    "chunk": modes.CHUNK,
    "deviations": noise.DEVIATIONS,
    "layers": inversion.LAYERS,
    "pair_block": levy.BLOCK,
    "smoother": coherent.SMOOTHER,
}
_MODULES = {
    "core": (gauge_buffer, loops, tiles),
    "noise": (modes, self_similar, snapshots, coherent, spectral, levy),
    "shallow_water": (
        *(finite_volume, staggered_step, sides_step, gauges, crossings, outlets),
        *(air, sources, earthquake, tile_classes, tracers, nest_step, nest_tracers),
        *(subgrid, imposed_faces, levees, conduits, mask_edge, discharges, soils, currents),
        nest_dispersion,
    ),
    "sqg": (sqg,),
    "qg": (qg,),
}
# By the folders of specs/.
GROUPS: dict[str, dict[str, Family]] = {
    group: {name: one for module in modules for name, one in module.STEPS.items() if one.variants}
    for group, modules in _MODULES.items()
}
FAMILIES: dict[str, Family] = {
    name: one
    for modules in (*_MODULES.values(), [own_law, drifters])
    for module in modules
    for name, one in module.STEPS.items()
}


def formulas() -> dict[str, Expr]:
    """What a run evaluates on the host. The rates are 1 / the step that a cell allows."""
    water = finite_volume.built_in()
    speeds = [abs(water.water().velocity[axis]) for axis in AXES]
    return {
        "okada": okada.corner(),
        **{f"okada_{'xy'[axis]}": okada.sideways(axis) for axis in AXES},
        "finite_volume": water.rate(noisy=False),
        "staggered": staggered_centres.rate(water.U.h, speeds, PER_LENGTH),
    }
