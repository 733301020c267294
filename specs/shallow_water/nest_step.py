"""What follows a parent's step for one of its nests, from the kernels of nests.py.

The names of the parent's fields and registers begin with `parent_`. The grids' own programs are
supplied: their attempts, their ghost cells, and their beds at the time of the exchange.
"""

from collections.abc import Mapping

from lugen.steps import (
    Apply,
    Binding,
    Domain,
    Each,
    Family,
    Host,
    If,
    Node,
    Programs,
    Reference,
    Repeat,
    Slot,
    Step,
    Stored,
    When,
    combinations,
    size_of,
)
from lugen.symbolic import AXES, Kernel

from . import nest_clock, nest_subgrid, nests, subgrid
from .storage import SCHEMES, OwnWater, Storage, in_both_precisions, storage_of

PARENT, NEST = Domain("parent_cells"), Domain("stored")
STRIPS = Domain("strip_rows", block_rows=8)  # so many stay in cache together
WATER = ("state", "bed", "rest_level", "rest_depth", "slack", "crossed")
TABLES = subgrid.NAMES
# Binds a kernel to the parent's water. After its step, the half `next` has the earlier state.
OF_PARENT: dict[str, Binding] = {
    **{name: f"parent_{name}" for name in (*WATER, *TABLES, "dt")},
    "earlier": Reference("parent_state", half="parent_next"),
}
BEFORE_ITS_STEP: dict[str, Binding] = {"state": OF_PARENT["earlier"], "later": "parent_state"}


def corner(name: str) -> dict[str, Binding]:
    return {"top": f"{name}_top", "left": f"{name}_left"}


def on_parent(kernel: Kernel, on: str, over: Domain | None = None, /, **more: Binding) -> Node:
    return Apply(
        kernel, over, on=on, reach={"strips": (0, 0)}, common=OF_PARENT | corner("cover") | more
    )


def prolongation(parent: Storage, nest: Storage) -> list[Node]:
    """The margin takes the parent's water at the start of the parent's step."""
    kernels = nest_subgrid if parent.tabled else nests
    profile = on_parent(
        kernels.profile(parent), "box", PARENT, **BEFORE_ITS_STEP, **corner("reach")
    )
    return [
        Host("beds_at_the_start"),
        Host("parent_ghosts"),
        Each("profiled", profile),
        Each("margin", Apply(in_both_precisions(kernels.spread, nest), NEST, on="box")),
        Slot("prolongation"),
    ]


def smoothing() -> list[Node]:
    """Apply the rim's viscosity twice: into the spare half of the nest's state, and back."""
    halves = Reference("state"), Reference("state").next
    return [
        Host("ghosts"),
        *(
            Each(
                "band",
                *(
                    Apply(nests.smooth(i), NEST, on="box", source=source, target=target)
                    for i in AXES
                ),
            )
            for source, target in (halves, halves[::-1])
        ),
    ]


def restriction(parent: Storage, nest: Storage, overruled: Mapping[str, Binding]) -> list[Node]:
    """The parent's cells under the nest take its means."""
    take_level = (nest_subgrid if parent.tabled else nests).take_level
    levels = [
        Each("nest_rows", Apply(nests.sum_levels(nest), STRIPS, on="strips_of_cells")),
        on_parent(in_both_precisions(take_level, parent), "covered", STRIPS, count="ratio"),
    ]
    # Where the parent has its velocity, counted from the nest's along the same axis.
    offsets: dict[str, Binding] = {
        "behind": -int(parent.on_faces and not nest.on_faces),
        "ahead": int(nest.on_faces and not parent.on_faces),
    }
    velocities: list[Node] = []
    for axis in AXES:
        # A face is one more than the cells, and has a single line of the nest on it.
        place = f"{'xy'[axis]}_faces" if parent.on_faces else "cells"
        summing = Apply(
            nests.sum_momenta(nest, axis), STRIPS, on=f"strips_of_{place}", common=offsets
        )
        velocities += [
            Each("first_nest_row" if place == "y_faces" else "nest_rows", summing),
            on_parent(
                nests.take_velocity(parent, axis),
                f"covered_{place}" if parent.on_faces else "covered",
                STRIPS,
                count=1 if place == "x_faces" else "ratio",
                **overruled,
            ),
        ]
    return [Host("beds_at_the_end"), *levels, Host("parent_ghosts"), Host("ghosts"), *velocities]


def refluxing(parent: Storage, nest: Storage) -> list[Node]:
    """The volume that the nest took replaces the one that the parent sent."""
    reflux, repay = (in_both_precisions(job, parent) for job in (nests.reflux, nests.repay))
    sharing = Apply(
        in_both_precisions(nests.share_out, nest), Domain(), on="box", common=corner("block")
    )
    return [
        Slot("before refluxing"),
        on_parent(reflux, "faces"),
        on_parent(nests.CLEARING_VOLUMES, "parent_entries"),
        # Edge by edge, since two of them meet in a corner's cell.
        Each("edges", on_parent(repay, "box")),
        Slot("before sharing out"),
        Each("rim", sharing),
    ]


def step(parent: str | OwnWater, nest: str | OwnWater) -> Step:
    """The exchange between a nest and its parent. Each of its two loops runs once or not at all.

    A nest's tables count only if its parent has some. Otherwise its margin is flat.
    """
    outer, own = storage_of(parent), storage_of(nest)
    inner = own.plain
    collecting = [
        Apply(nests.collect(), on="faces"),
        Apply(nests.CLEARING_VOLUMES, on="nest_entries"),
        Slot("collection"),
        *([If("band", *smoothing())] if inner.on_faces else []),
    ]
    walk = [
        When("walking", If("profiled", *prolongation(outer, own))),
        Repeat("running", Host("attempt")),
        When("walking", If("edges", *collecting), Apply(nest_clock.end())),
    ]
    handover = When(
        "settling",
        *restriction(outer, inner, {}),
        If("edges", *refluxing(outer.plain, inner)),
        Slot("restriction"),
        Apply(nest_clock.CLEARING, register_to_clear="settling"),
    )
    no_lags = dict.fromkeys(("earlier_lag", "parent_lag", "nest_lag"), "no_lag")
    programs: Programs = {
        "walk": [
            When("asleep", on_parent(nests.watch(outer.plain), "watched", **corner("watched"))),
            Apply(nest_clock.begin(), when=None, rows=size_of("unrest", "columns")),
            Repeat("walking", *walk),
        ],
        "handover": [Repeat("settling", handover)],
        # The nest wakes, and its parent takes its new means as they are.
        "changed": [
            Apply(nest_clock.CLEARING, register_to_clear="asleep"),
            *restriction(outer, inner, no_lags),
            Slot("restriction"),
        ],
    }
    fields = {
        "profiles": Stored("reach"),
        "holdings": Stored("covered"),
        "owed": Stored("each_face", lifetime="persistent"),
        "unrest": Stored("watched_rows"),
    }
    water = [f"{whose}{name}" for whose in ("", "parent_") for name in WATER]
    tables = [f"{whose}{name}" for whose in ("", "parent_") for name in TABLES if outer.tabled]
    faces = (f"{stem}_{axis}_faces" for stem in ("strips_of", "covered") for axis in "xy")
    shares = (
        *water,
        *tables,
        *faces,
        "first_nest_row",
        "band",
        "in_rim",
        "switches",
        "latitudes",
        "per_dy",
    )
    updates = (*water, "taken", "parent_failure", "parent_running")
    return Step(programs, fields, updates, nest_clock.REGISTERS, shares)


STEPS = {"nest": Family(step, combinations(parent=SCHEMES, nest=SCHEMES))}
