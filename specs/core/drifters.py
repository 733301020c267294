"""Drifters follow dX = (u − u°) dt + σ∘dB, with the flow's own draw. X counts them.

With V the whole velocity, and the step's last stage at the share θ of it,

    k₁ = V(X, t),    k₂ = V(X + θ Δt k₁, t + θ Δt),    X ← X + Δt ((1 − 1/2θ) k₁ + k₂/2θ)

which is Heun's method for θ = 1. Like the double advection, it converges to Stratonovich's form.

A position is a whole number of the case's cells and a part of one, so float32 loses no short step.
Among nests, a drifter belongs to the finest grid that holds it when that grid's parent steps.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache

import sympy as sp

from lugen.steps import Apply, Binding, Each, If, Node, Programs, Step, size_of
from lugen.symbolic import (
    AXES,
    Expr,
    Field,
    Kernel,
    Vector,
    X,
    Y,
    integer,
    let,
    moved,
    real,
    select,
)

from . import clock, noise
from .lu import dt
from .primitives import between, round_down

whole, part = ([Field("drifters").entry(X, first + i) for i in AXES] for first in (0, 2))
owner = Field("drifters").entry(X, 4)  # the number of its grid
GONE = -1  # the owner of a drifter that has left through an open side or edge
first_slope = [Field("slopes").entry(X, i) for i in AXES]  # k₁, in cells a second
# The grid's refinement factor relative to the case's grid; and θ.
refinement, lead = real("refinement"), real("lead")


Faces = tuple[bool, bool]  # whether a field lies on the faces across x, and across y
CENTRES: Faces = False, False


def cubic(t: Expr) -> dict[int, Expr]:
    """Keys's cubic convolution with a = −¾, which keeps waves of three to six cells."""
    a = -sp.Rational(3, 4)
    outer = [a * s * (1 - s) ** 2 for s in (t, 1 - t)]
    inner = [1 + s**2 * ((a + 2) * s - (a + 3)) for s in (t, 1 - t)]
    return {-1: outer[0], 0: inner[0], 1: inner[1], 2: outer[1]}


# Interpolation weights, for a place that lies the fraction t past point 0. A noise of few cells
# would lose a third of its variance to the linear ones, and a white one over half.
WEIGHTS: dict[str, Callable[[Expr], dict[int, Expr]]] = {
    "nearest": lambda t: {0: sp.S.One},
    "linear": lambda t: {0: 1 - t, 1: t},
    "cubic": cubic,
}


def along(axis: int, name: str, kind: Callable[[str], Expr] = real) -> Expr:
    return kind(f"{name}_{'xy'[axis]}")


@dataclass(frozen=True)
class Place:
    """A position in a grid's cells, from its south-west corner."""

    at: Vector

    def moved_by(self, cells: Vector) -> "Place":
        return Place(tuple(let("place", self.at[i] + cells[i]) for i in AXES))

    def index(self, axis: int, wanted: Expr, on_faces: bool) -> Expr:
        """An index, wrapped around a periodic axis and clamped to the grid along any other."""
        count, period = along(axis, "count", integer), along(axis, "period", integer)
        wanted = wanted + select(wanted < 0, period, 0) - select(wanted >= count, period, 0)
        return let("index", between(0, wanted, count if on_faces else count - 1))

    def between(self, value: Expr, on_faces: Faces = CENTRES, method: str = "linear") -> Expr:
        """A value interpolated between the cells' centres, or along an axis between faces."""
        taps = []
        for axis, faces in enumerate(on_faces):
            offset = (0 if faces else sp.S.Half) - (sp.S.Half if method == "nearest" else 0)
            position = let("position", self.at[axis] - offset)
            below = let("below", round_down(position))
            weights = WEIGHTS[method](let("share", position - below)).items()
            taps.append(
                [(self.index(axis, below + n, faces), let("weight", w)) for n, w in weights]
            )
        columns, rows = taps
        along_x = [let("row", sum(w * moved(value, j, i) for i, w in columns)) for j, _ in rows]
        return let("between", sum(w * one for (_, w), one in zip(rows, along_x, strict=True)))

    def to_walls(self, axis: int) -> tuple[Expr, Expr]:
        """The signed distances to the walls behind and ahead, in cells. Other sides lie far off."""
        behind, ahead = (let("way", along(axis, name) - self.at[axis]) for name in ("low", "high"))
        return behind, ahead


Velocity = Callable[[Place], Vector]  # in m/s
HERE = Place(
    tuple(
        let(
            "place", let("cells", refinement * whole[i] - along(i, "corner")) + refinement * part[i]
        )
        for i in AXES
    )
)


def border(cells: Vector) -> Expr:
    """The map `borders` at this offset from the drifter.

    It is 1 beyond an open edge, −1 behind a wall and 0 elsewhere, and has ghost cells.
    """
    column, row = (
        let("index", between(0, round_down(at) + 1, along(axis, "count", integer) + 1))
        for axis, at in enumerate(HERE.moved_by(cells).at)
    )
    return Field("borders").at(0, row, column)


@dataclass(frozen=True)
class Flow:
    """The velocities that advect the drifters in one model."""

    name: str
    velocities: tuple[Velocity, ...]  # they add up
    depth: Expr = None  # of water that can fall dry
    on_sphere: bool = False
    bordered: bool = False  # by a mask's open edge, or by a side with walls between its parts

    def slope(self, place: Place) -> Vector:
        """The velocity in cells a second.

        Within half a cell of a wall, its normal part fades out.
        """
        per_width = (
            place.between(Field("per_widths").entry(Y))
            if self.on_sphere
            else along(0, "cells_per_metre")
        )
        slopes = []
        for axis, per_length in enumerate((per_width, along(1, "cells_per_metre"))):
            behind, ahead = place.to_walls(axis)
            fading = between(0, 2 * let("clearance", sp.Min(-behind, ahead)), 1)
            velocity = let("velocity", sum(one(place)[axis] for one in self.velocities))
            slopes.append(let("slope", fading * per_length * velocity))
        return tuple(slopes)

    def afloat(self, way: Vector) -> Vector:
        """The displacement that land allows: none if stranded, or else along a shore."""
        if self.depth is None:
            return way

        def wet(*cells: Expr) -> Expr:
            depth = let("depth", HERE.moved_by(cells).between(self.depth, method="nearest"))
            has_water = select(depth > real("film_depth"), 1.0, 0.0)
            return let(
                "wet", between(0, has_water + border(cells), 1) if self.bordered else has_water
            )

        alone = wet(way[0], 0), wet(0, way[1])
        free = [sp.Max(wet(*way), alone[i] - alone[1 - i]) for i in AXES]
        return tuple(let("way", wet(0, 0) * free[i] * way[i]) for i in AXES)


def stored(name: str, share: Expr = 1, method: str = "linear") -> Velocity:
    """The velocity that the first two planes of a field hold."""
    return lambda place: tuple(share * place.between(Field(name)[i], CENTRES, method) for i in AXES)


def of_noise_field(method: str, at: Faces = CENTRES) -> Velocity:
    """The noise's velocity from the noise field itself, for a model that does not store it."""
    per_root = let("per_root", clock.root_step / dt)
    return lambda place: tuple(
        per_root * place.between(noise.unit_increment[i], at, method)
        + place.between(noise.drift[i], at, "nearest" if method == "nearest" else "linear")
        for i in AXES
    )


IS_OWN = sp.Eq(owner, real("grid"))


def if_own(stores: Mapping[Expr, Expr]) -> dict[Expr, Expr]:
    """Stores for this grid's drifters alone. A selection vectorises, where a branch would not."""
    return {target: select(IS_OWN, new, target) for target, new in stores.items()}


@cache
def first_stage(flow: Flow) -> Kernel:
    stores = dict(zip(first_slope, flow.slope(HERE), strict=True))
    return Kernel(f"{flow.name}_drifter_slope", "The drifters' velocity.", if_own(stores))


@cache
def second_stage(flow: Flow) -> Kernel:
    span = let("span", between(0, let("since", clock.time - real("release")) + dt, dt))
    second_slope = flow.slope(HERE.moved_by(tuple(lead * span * k for k in first_slope)))
    way = []
    for axis, (k1, k2) in enumerate(zip(first_slope, second_slope, strict=True)):
        behind, ahead = HERE.to_walls(axis)
        way.append(
            let(
                "way",
                between(behind, span * (k1 + let("weight", 1 / (2 * lead)) * (k2 - k1)), ahead),
            )
        )
    stores, allowed = dict[Expr, Expr](), flow.afloat(tuple(way))
    gone = border(allowed) > 0 if flow.bordered else sp.false
    for axis, cells in enumerate(allowed):
        moved_part = let("part", part[axis] + cells * let("per_refinement", 1 / refinement))
        carried = let("carried", round_down(moved_part))
        new, size = let("whole", whole[axis] + carried), along(axis, "size")
        turn = along(axis, "wraps") * size
        new = let("whole", new + select(new < 0, turn, 0) - select(new >= size, turn, 0))
        stores |= {whole[axis]: new, part[axis]: moved_part - carried}
        gone |= (new < along(axis, "first_cell")) | (new > along(axis, "last_cell"))
    stores[owner] = select(gone, GONE, owner)
    return Kernel(f"{flow.name}_drifter_move", "Move the drifters.", if_own(stores))


ACCEPTED = Kernel(
    "drifters_due",
    "Whether the attempt will be kept.",
    {integer("drifting"): clock.flag(clock.is_set(clock.running) & clock.is_accepted)},
)
RECLAIMING = Kernel(
    "drifters_reclaim",
    "Take the drifters back from all nests within a grid.",
    {owner: select((owner > real("grid")) & (owner <= real("last_nest")), real("grid"), owner)},
)
HANDING_OVER = Kernel(
    "drifters_hand_over",
    "Give a nest the drifters within it.",
    {owner: real("nest")},
    where=sp.And(
        IS_OWN, *((along(i, "from") <= HERE.at[i]) & (along(i, "to") > HERE.at[i]) for i in AXES)
    ),
)


def step(
    flow: Flow, start: Mapping[str, Binding], end: Mapping[str, Binding], early: bool = False
) -> Step:
    """The drifters' step, with the bindings of its two stages.

    The first comes `early` if the model's step overwrites the flow.
    """
    first = Apply(first_stage(flow), on="each_drifter", common=start)
    closing: list[Node] = [
        If(
            "nests",
            Apply(RECLAIMING, on="each_drifter"),
            Each("nests", Apply(HANDING_OVER, on="each_drifter")),
        ),
        *([] if early else [first]),
        Apply(ACCEPTED, when=None, courant_count=size_of("courant", "columns")),
        Apply(second_stage(flow), on="each_drifter", when="drifting", common=end),
    ]
    programs: Programs = {"first stage": [first] if early else [], "closing": closing}
    return Step(programs, updates=("drifters", "slopes"), registers={"drifting": 0})
