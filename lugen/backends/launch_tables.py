"""The integers that tell an OpenCL kernel where to work. The prelude's macros read them."""

from dataclasses import replace
from typing import NamedTuple

from .interface import Workspace
from .library import Signature
from .program import Array, Launch, Tiles

NO_TILES = Array.holding([1])
HELD = "held at a loop"  # the integer register 2, which disables every launch that does not set it


class Single(NamedTuple):
    """A launch that is enqueued by itself."""

    launch: Launch
    tiles: Tiles | None = None
    top: int = 0  # the row that its scratch arrays begin with


class _Head(NamedTuple):
    south: int
    north: int
    west: int
    east: int
    when: int  # the register that enables the launch
    registers: int  # of a member
    last_tile_row: int = -1
    last_tile_column: int = -1


class _Field(NamedTuple):
    pitch: int
    height: int
    origin: int  # of a plane's cells
    first_plane: int
    planes_of_a_member: int
    turn: int  # the stride of a View in the upper 16 bits, and its register in the lower


def as_held(array: Array) -> Array:
    return replace(array, packed=True) if array.transformed else array


def plan_length(signature: Signature) -> int:
    """The number of integers in a launch's plan.

    It has a head, the tiles' flags, each field, and then each scalar's register.
    """
    fields = 1 + len(signature.fields)
    return len(_Head._fields) + len(_Field._fields) * fields + len(signature.scalars)


def plan_of(single: Single, workspace: Workspace) -> tuple[list[int], list[Array]]:
    """A launch's plan, and the arrays that it describes."""
    launch, tiles, top = single
    views, slots, when = workspace.bind(launch)
    views.insert(0, tiles.flags if tiles else NO_TILES[0])
    last_tile = (tiles.flags.array.rows - 1, tiles.flags.array.columns - 1) if tiles else ()
    plan = list(_Head(*launch.box, when, workspace.registers, *last_tile))
    for view in views:
        array = as_held(view.array)
        rows_before = array.halo - (top if array.scope == "scratch" else 0)
        plan += _Field(
            array.pitch,
            array.height,
            origin=rows_before * array.pitch + array.margin,
            first_plane=view.first,
            planes_of_a_member=0 if array.scope == "shared" else array.planes,
            turn=view.stride << 16 | workspace.slot(view.turn or 0, integral=True),
        )
    return plan + slots, [view.array for view in views]
