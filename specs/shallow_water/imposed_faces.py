"""Faces whose discharge a component gives, in place of the scheme's: levees, and a mask's edge.

The map `imposed_faces` has each such face's entry in the table `imposed`, and 0 elsewhere. The
table holds the discharge q along the axis for a unit of the face's length, and the depth that
carries it. Both hold for a whole attempt. No noise crosses these faces.
"""

from collections.abc import Sequence
from functools import cache

import sympy as sp

from lugen.steps import Apply, Family, If, Node, Programs, Step, combinations
from lugen.symbolic import AXES, Expr, Field, Kernel, let, select, shift

from ..core.primitives import TINY, between
from . import finite_volume
from .crossings import IN_THE_STAGE
from .sides import critical_depth
from .staggered import DEPTHS, OUTFLOWS, advecting, dry, g, h
from .staggered_transport import REACH
from .storage import SCHEMES

entries = tuple(Field("imposed_faces", 2, integral=True))
either = entries[0] + entries[1] > 0


def table(entry: Expr) -> tuple[Expr, Expr]:
    return Field("imposed").entry(entry, 0), Field("imposed").entry(entry, 1)


def imposing(axis: int, stores: dict[Expr, Expr]) -> dict[Expr, Expr]:
    return {target: select(entries[axis] > 0, value, target) for target, value in stores.items()}


@cache
def on_faces() -> dict[str, Kernel]:
    """The staggered kernels.

    The kick finds these faces closed, and they are then opened on the side that the water leaves.
    """
    closed, opened, velocities = dict[Expr, Expr](), dict[Expr, Expr](), dict[Expr, Expr]()
    for axis in AXES:
        q, depth = table(entries[axis])
        sides = select(q > 0, depth, 0), select(q < 0, depth, 0)
        closed |= imposing(axis, dict.fromkeys(DEPTHS[axis], 0))
        opened |= imposing(axis, dict(zip(DEPTHS[axis], sides, strict=True)))
        velocities |= imposing(axis, {advecting[axis]: q / sp.Max(depth, dry)})
    return {
        "closing": Kernel("imposed_closing", "Close the faces.", closed, where=either),
        "depths": Kernel("imposed_depths", "The depths that pass.", opened, where=either),
        "velocities": Kernel("imposed_velocities", "Their speeds.", velocities, where=either),
        "outflows": outflows(),
    }


def outflows() -> Kernel:
    """Exactly the given discharges leave a cell, unless that would more than drain it."""
    wanted, leaving, count = {}, sp.S.Zero, sp.S.Zero
    for axis in AXES:
        for side, sign in enumerate((-1, 1)):
            entry, own = shift(entries[axis], axis, side), OUTFLOWS[axis][side]
            wanted[own] = q = select(entry > 0, sp.Max(0, sign * table(entry)[0]), own)
            leaving, count = let("loss", leaving + q * REACH[axis][side]), count + entry
    allowed = let("allowed", h / sp.Max(h, leaving, TINY))
    stores = {target: allowed * q for target, q in wanted.items()}
    return Kernel("imposed_outflows", "What leaves the cells beside them.", stores, where=count > 0)


def excess_discharge(h: Expr, velocity: Sequence[Expr], normal: Sequence[Expr], q: Expr) -> Expr:
    """A cell's discharge less its face's, in finite volumes. Vectors have the face's axis first.

    It is that along the line's true normal, so that a staircase does not brake the flow along the
    line. It lies between none and the face's own, so that its pressure only takes energy.
    """
    own = let("own", h * velocity[0] - q)
    inward = let("inward", sum(n * u for n, u in zip(normal, velocity, strict=True)))
    return let("unpassed", between(sp.Min(0, own), normal[0] * h * inward - q, sp.Max(0, own)))


def piled_up(h: Expr, excess: Expr) -> Expr:
    """The head of an excess discharge's pressure.

    The face's own flow must feel it too, or the two feed an eddy.
    """
    return let("piled_up", between(-h / 4, excess / sp.sqrt(g * sp.Max(h, dry)), h / 4))


@cache
def in_volumes(axis: int) -> Kernel:
    """To each cell the face is a wall that lets q through, with the pressure of its waves."""
    water, q = finite_volume.built_in(), table(entries[axis])[0]
    cells = [
        {name: shift(water.fresh[name], axis, cell) for name in ("h", "u", "v")} for cell in (-1, 0)
    ]
    normal, along = "uv"[axis], "uv"[1 - axis]
    brought = q * select(q > 0, cells[0][along], cells[1][along])
    across, slant = (Field("normals").entry(entries[axis], n) for n in (0, 1))
    stores = dict[Expr, Expr]()
    for planes, cell, sign in zip(water.face_planes(axis), cells, (1, -1), strict=False):
        speed = q / sp.Max(cell["h"], critical_depth(let("size", abs(q))), dry)
        excess = excess_discharge(cell["h"], (cell[normal], cell[along]), (across, slant), q)
        waves = let("waves", sign * sp.sqrt(water.fresh.gravity * cell["h"]) * excess)
        fluxes = q, q * let("speed", speed) + waves, brought
        pairs = zip((0, 1 + axis, 2 - axis), fluxes, strict=True)
        stores |= {planes[n]: 2 * let("flux", flux) for n, flux in pairs}
    summary = "The flux through a face whose discharge is given."
    return Kernel(f"sw_imposed_{'xy'[axis]}", summary, stores, where=entries[axis] > 0)


def step(scheme: str) -> Step:
    def applied(kernel: Kernel) -> Node:
        return Apply(kernel, IN_THE_STAGE, on="imposed_rows")

    if not SCHEMES[scheme].on_faces:
        fluxes = [If(f"varies_{'xy'[axis]}", applied(in_volumes(axis))) for axis in AXES]
        return Step({"fluxes": fluxes}, updates=("faces_x", "faces_y"))
    kernels = on_faces()
    programs: Programs = {
        "depths": [applied(kernels["closing"])],
        "velocities": [applied(kernels["depths"]), applied(kernels["velocities"])],
        "fluxes": [applied(kernels["outflows"])],
    }
    # The tiles around these faces are general.
    classes = {f"{name}: beside_linear": nodes for name, nodes in programs.items()}
    classes |= {f"{name}: linear": [] for name in programs}
    return Step(programs | classes, updates=("depths", "advecting", "outflows"))


STEPS = {"imposed_faces": Family(step, combinations(scheme=SCHEMES))}
