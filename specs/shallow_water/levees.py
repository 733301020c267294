"""Levees and roads as chains of faces (imposed_faces.py). X counts those faces.

With H₁ ≥ H₂ the levels above the crest, a steady flow passes, for a unit of the line's length,

    q = C H √(2g (H₁ − H)),        H = max(H₂, 2H₁/3)

That root is infinitely steep at equal levels. So the water on the crest keeps its inertia, and the
law acts as an implicit loss of head:  ∂q/∂t = g H₁ (Δη − q|q|/k²)/Δl,  where q = k √Δη is steady.

A breach is a part of a face whose crest sinks to a sill.
"""

from functools import cache

import sympy as sp

from lugen.steps import Apply, Family, If, Programs, Reference, Step, Stored, combinations
from lugen.symbolic import Expr, Field, Kernel, X, integer, let, moved, real, select

from ..core.clock import time
from ..core.lu import dt
from ..core.primitives import TINY, between
from . import imposed_faces
from .storage import STORAGES, Storage, dry

g = real("gravity")
NEVER = 10**30

# The rows and columns of the cells before and after a face, and the number of its breach.
cells = Field("levee_cells", integral=True)
breach = cells.entry(X, 4)
# The crest over the ground of each cell; how far it sinks in the breach; the shares of the face's
# length that the crest and the breach have, times C; 1/Δl; and the line's normal.
*crests, drop, of_crest, of_breach, per_length = (Field("levee").entry(X, n) for n in range(6))
normal = [Field("levee").entry(X, n) for n in (6, 7)]


def beside(scheme: Storage, face: Expr = X) -> list[Storage]:
    return [scheme.at(cells.entry(face, n), cells.entry(face, n + 1)) for n in (0, 2)]


def heads(scheme: Storage, face: Expr = X) -> list[Expr]:
    """Each cell's level over the crest."""
    pairs = zip(beside(scheme, face), crests, strict=True)
    return [let("head", cell.stage - moved(crest, 0, face)) for cell, crest in pairs]


@cache
def breaching(scheme: Storage) -> Kernel:
    """When breach X began: at its given time, or when the water reached its level."""
    face, trigger = Field("breach_faces", integral=True).entry(X), Field("breaches").entry(X, 0)
    pairs = zip(beside(scheme, face), heads(scheme, face), strict=True)
    highest = sp.Max(*(select(cell.h > dry, head, -NEVER) for cell, head in pairs))
    began = Field("began").entry(X)
    stores = {Field("next_began").entry(X): select(highest >= trigger, sp.Min(began, time), began)}
    return Kernel(f"{scheme.name}_breaching", "When each breach began.", stores)


def sunk() -> Expr:
    """How far the breach's crest has sunk by the middle of the attempt."""
    elapsed = let("elapsed", time - Field("next_began").entry(breach) + dt / 2)
    duration = sp.Max(Field("breaches").entry(breach, 1), dt)
    return let("sunk", drop * between(0, sp.Min(elapsed, duration) / duration, 1))


def critical(head: Expr) -> Expr:
    depth = let("critical_depth", 2 * sp.Max(0, head) / 3)
    return depth * sp.sqrt(g * depth)


def piled_up(cell: Storage) -> Expr:
    if cell.on_faces:
        return sp.S.Zero
    u, v, along_x = cell.velocity(0), cell.velocity(1), sp.Eq(cells.entry(X, 0), cells.entry(X, 2))
    velocity = select(along_x, u, v), select(along_x, v, u)
    excess = imposed_faces.excess_discharge(cell.h, velocity, normal, Field("flows").entry(X))
    return imposed_faces.piled_up(cell.h, excess)


@cache
def overflow(scheme: Storage) -> Kernel:
    before, after = beside(scheme)
    parts = (of_crest, sp.S.Zero), (of_breach, sunk())
    deepest = select(of_breach > 0, sunk(), 0)
    own = [
        select(cell.h > dry, head, -NEVER)
        for cell, head in zip((before, after), heads(scheme), strict=True)
    ]
    fall = let("fall", before.eta - after.eta)
    higher, lower = select(fall > 0, *own), select(fall > 0, *own[::-1])

    def conductance(head: Expr) -> Expr:
        head = let("over", sp.Max(0, head))
        free = sp.Min(1, head / sp.Max(3 * abs(fall), TINY))
        return let("depth", sp.Max(head - abs(fall), 2 * head / 3)) * sp.sqrt(2 * g * free)

    k = let("k", sum(share * conductance(higher + lowered) for share, lowered in parts))
    # No more water takes part than the cells hold, for which the step is stable.
    held = select(
        lower + deepest > 0, sp.Min(before.h, after.h), select(fall > 0, before.h, after.h)
    )
    push = let("push", dt * g * per_length * between(0, higher + deepest, held))
    pushed = let(
        "pushed", Field("flows").entry(X) + push * (fall + piled_up(before) + piled_up(after))
    )
    slowed = 2 * k * abs(pushed) / sp.Max(k + sp.sqrt(k**2 + 4 * push * abs(pushed)), TINY)

    head, depth = select(pushed > 0, *own), select(pushed > 0, before.h, after.h)
    most = sum(share * critical(head + lowered) for share, lowered in parts)
    supplied = depth * sp.sqrt(2 * g * sp.Max(0, head + deepest))
    size = sp.Min(let("slowed", slowed), let("most", most), let("supplied", supplied))
    q = let("q", select(pushed > 0, 1.0, -1.0) * size)
    stores = dict(zip(imposed_faces.table(X + integer("first_face")), (q, depth), strict=True))
    stores[Field("next_flows").entry(X)] = q
    return Kernel(f"{scheme.name}_levee", "The discharge over a levee.", stores)


def step(scheme: str) -> Step:
    storage = STORAGES[scheme]
    names = {f"next_{name}": Reference(name).next for name in ("began", "flows")}
    programs: Programs = {
        "sides": [
            If("has_breaches", Apply(breaching(storage), on="each_breach", common=names)),
            Apply(overflow(storage), on="each_face", common=names),
        ]
    }
    fields = {
        "began": Stored("each_breach", lifetime="buffered"),
        "flows": Stored("each_face", lifetime="buffered"),
    }
    return Step(programs, fields, ("imposed",), facts={"never": float(NEVER)})


STEPS = {"levees": Family(step, combinations(scheme=STORAGES))}
