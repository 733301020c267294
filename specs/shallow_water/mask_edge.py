"""A part of a mask's edge that water can cross, of any kind that a side has.

X counts its faces. The kernels of staggered_sides.py give the velocity along the edge's true
normal, whatever the scheme. Each face passes its projection of that (imposed_faces.py), so a
slanting edge lets waves out as a straight one does.

The cells just outside are ghost cells, which are refilled after each stage. The budget counts what
they lose in between.
"""

from functools import cache

import sympy as sp

from lugen.steps import Apply, Binding, Family, Node, Programs, Reference, Step, Stored
from lugen.symbolic import AXES, Expr, Field, Kernel, X, integer, let, real, select

from ..core.lu import dt
from ..core.primitives import added, between
from . import imposed_faces, sides_step
from .crossings import adding_up
from .sides import Water, g, side_column, side_row
from .staggered_sides import TABLE, Beside, uniform_speed, wet_part
from .storage import STORAGES, Storage, dry, in_both_precisions

# The inward normal; its component across the face; the face's length, over the usual one; and 1/Δl.
*normal, projection, length, per_length = (Field("edge_faces").entry(X, n) for n in range(5))
# The axis, row and column of the face on the cell's other side.
axis, *inner_face = (Field("inner_faces", integral=True).entry(X, n) for n in range(3))
last_velocity = Field("inflows").entry(X)


@cache
def beside_the_edge(scheme: Storage) -> Beside:
    cell = scheme.at(side_row, side_column)
    velocity = [cell.velocity(i) for i in AXES]
    if scheme.on_faces:
        beyond = (scheme.at(side_row + i, side_column + 1 - i).velocity(i) for i in AXES)
        velocity = [(u + other) / 2 for u, other in zip(velocity, beyond, strict=True)]
    arriving = let("arriving", sum(n * u for n, u in zip(normal, velocity, strict=True)))
    share, depth = wet_part(cell)
    breadth = let("breadth", abs(projection) * length * share)
    water, speed = Water(depth, last_velocity, sp.S.Zero), uniform_speed(cell, axis, *inner_face)
    level = cell.eta
    if not scheme.on_faces:
        sense, along_x = select(projection > 0, 1.0, -1.0), sp.Eq(axis, 0)
        own, true = (
            [sense * select(along_x, *pair) for pair in (one, one[::-1])]
            for one in (velocity, normal)
        )
        excess = imposed_faces.excess_discharge(
            cell.h, own, true, abs(projection) * cell.h * last_velocity
        )
        level = let("level", level - imposed_faces.piled_up(cell.h, excess))
    return Beside(f"{scheme.name}_edge", water, level, arriving, breadth, speed)


@cache
def passing(scheme: Storage) -> Kernel:
    """The discharge through the edge's faces.

    Where the kind of side leaves the velocity free, the step in the level drives it.

    In finite volumes a radiating edge keeps half of its last velocity. With the level that this
    piles up, it then has Godunov's.
    """
    share, depth = wet_part(scheme.at(side_row, side_column))
    pushed = let("pushed", last_velocity + dt * g * per_length * TABLE.rise)
    u = between(TABLE.least, sp.Max(pushed, -sp.sqrt(g * depth)), TABLE.most)
    u = let("u", u + real("kept") * (last_velocity - u))
    carrying = let("carrying", share * sp.Max(0, depth + select(u > 0, TABLE.rise, 0)))
    u = select(carrying > dry, u, 0)
    imposed = imposed_faces.table(X + integer("first_face"))
    stores = dict(zip(imposed, (projection * carrying * u, carrying), strict=True))
    stores[Field("next_inflows").entry(X)] = u
    return Kernel(f"{scheme.name}_edge_passing", "The discharge through an edge's faces.", stores)


def ghost_cell(scheme: Storage) -> tuple[Storage, Storage, Expr, Expr]:
    """Ghost cell X, a cell inside, twice the depth that it feeds in a step, and its new depth."""
    places = Field("ghost_places", integral=True)
    ghost, feeding = (scheme.at(places.entry(X, n), places.entry(X, n + 1)) for n in (0, 2))
    # For each of its faces: the entry, and ±1/Δl with the sign of what flows inward.
    fed = (
        imposed_faces.table(places.entry(X, 4 + n))[0] * Field("ghost_reaches").entry(X, n)
        for n in range(4)
    )
    needed = let("needed", 2 * dt * sum(sp.Max(0, one) for one in fed))
    return ghost, feeding, needed, let("depth", sp.Max(feeding.h, needed))


def counting(new: Expr, old: Expr) -> dict[Expr, Expr]:
    change = let("change", real("of_new") * new - real("of_old") * old)
    return added({Field("passing").entry(X): change / dt})


def within(weight: Binding) -> dict[str, Binding]:
    """The bindings of a refill after a stage, whose result has this weight in the step."""
    return {"of_new": weight, "of_old": weight, "keep": 1.0}


AT_THE_START: dict[str, Binding] = {"of_new": 1.0, "of_old": 0.0, "keep": 0.0}
AT_THE_END: dict[str, Binding] = {"of_new": 0.0, "of_old": 1.0, "keep": 1.0}


def refill(scheme: Storage) -> Kernel:
    ghost, _, _, depth = ghost_cell(scheme)
    stores = ghost.storing(depth) | counting(depth, ghost.h + ghost.remainder)
    stores |= {} if scheme.on_faces else {ghost.plane(1 + i): 0 for i in AXES}
    return Kernel(f"{scheme.name}_edge_refill", "Refill the ghost cells of an edge.", stores)


def step(scheme: str, kind: str) -> Step:
    storage = STORAGES[scheme]
    kernels = beside_the_edge(storage).kernels()
    names: dict[str, Binding] = {
        "stage_offset": 0.0 if kind == "surface" else 0.5,
        "kept": 0.5 * (not storage.on_faces and kind in ("open", "incoming", "sea", "level")),
        **{f"next_{name}": Reference(name).next for name in ("slow_flow", "inflows")},
    }

    def refilling(counted: dict[str, Binding]) -> Node:
        return Apply(in_both_precisions(refill, storage.plain), on="entries", common=counted)

    programs: Programs = {
        "sides": [
            *sides_step.surveying(kind, kernels, names),
            Apply(kernels["incoming" if kind == "open" else kind], on="along", common=names),
            Apply(passing(storage), on="along", common=names),
            refilling(AT_THE_START),
        ],
        "after a stage": [refilling(within("weight"))],
        "before the sources": [refilling(AT_THE_END)],
        "after the step": [adding_up()],
    }
    fields = sides_step.tables(kind)
    fields |= {"outside": Stored("along"), "inflows": Stored("along", lifetime="buffered")}
    shares = "signal_stride", "inner_faces", "bed", "rest_level"
    return Step(programs, fields, ("state", "imposed", "passing", "totals"), shares=shares)


STEPS = {"mask_edge": Family(step, ())}
