"""A bed that moves while a fault ruptures. The depth stays, so the surface moves with it.

The uplift is given at a few times, in `frames` that cover a window of the grid, and is linear
between them. It is a function of the time alone, so a rejected attempt leaves nothing to undo.
"""

from functools import cache

import sympy as sp

from lugen.steps import (
    Apply,
    Family,
    Programs,
    Step,
    Stored,
    When,
    variant_name,
)
from lugen.symbolic import Expr, Field, Kernel, X, Y, integer, let, moved, real, select, substituted

from ..core.clock import flag, time
from ..core.lu import dt
from ..core.primitives import interpolate
from . import subgrid
from .staggered import rise

frame_count = integer("frame_count")
# Numbers of frames, with their fractions.
frame_now, frame_ahead = real("frame_now"), real("frame_ahead")
lifted = Field("lifted").entry(0)  # the frame_now of the last attempt that moved the bed
lifting = integer("lifting")
NOTHING = -(10**30)


def in_window(value: Expr) -> Expr:
    return moved(value, Y - integer("window_row"), X - integer("window_column"))


def level_at(frame: Expr) -> Expr:
    """The level that the kernels count the water from: its first value, plus a frame's uplift."""
    whole = let("whole", sp.Min(let("whole", sp.floor(frame)), frame_count - 2))
    earlier, later = Field("frames")[whole], Field("frames")[whole + 1]
    uplift = let("uplift", earlier + let("share", frame - whole) * (later - earlier))
    return in_window(let("level", Field("unmoved")[0] + uplift))


@cache
def timing(attempt: bool) -> Kernel:
    """Find the current frame.

    An attempt sees the bed of `ahead` steps later, and an output that of its own time.
    """
    times = Field("frame_times")
    now = interpolate(times, frame_count, time)
    ahead = interpolate(times, frame_count, time + real("ahead") * dt) if attempt else now
    stores = {frame_now: now, frame_ahead: ahead, lifting: flag(lifted < frame_count - 1)}
    name = "quake_attempt" if attempt else "quake_output"
    return Kernel(name, "How far the rupture is.", stores | ({lifted: now} if attempt else {}))


@cache
def set_aside(tabled: bool) -> Kernel:
    """Save the greatest depth and the highest surface before the bed moves, and reset the maximum.

    The greatest depth gives the highest surface only while the bed stands still.
    """
    record = Field("records")[0]
    deepest, highest = Field("set_aside", 2)
    depth = let("depth", in_window(Field("record_base")[0]) + record)
    level = (
        level_at(frame_now) + record + (substituted(subgrid.shift, rise, record) if tabled else 0)
    )
    stores = {
        deepest: sp.Max(deepest, depth),
        highest: select(depth > 0, sp.Max(highest, level), highest),
        record: NOTHING,
    }
    return Kernel(variant_name("quake_set_aside", tabled=tabled), "The maxima up to now.", stores)


@cache
def arriving() -> Kernel:
    """The arrival time from the surface, since under a slide the depth changes by metres."""
    uplift = level_at(frame_now) - in_window(Field("unmoved")[0])
    risen = let("uplift", uplift) + Field("records")[0] > in_window(Field("arriving")[0])
    arrival = Field("surface_arrival")[0]
    stores = {arrival: select((arrival < 0) & risen, time, arrival)}
    return Kernel("slide_arrival", "When the surface first rises.", stores)


def step(tabled: bool = False, sliding: bool = False) -> Step:
    lift = Kernel("quake_lift", "Move the bed.", {Field("target")[0]: level_at(frame_ahead)})
    moving = Apply(lift, on="window", when="lifting")
    of_an_output = [Apply(timing(attempt=False), when=None), moving]
    arrival = [Apply(arriving(), on="window_of_cells")] if sliding else []
    programs: Programs = {
        "move the bed": [Apply(timing(attempt=True)), moving],
        "after the maxima": [
            *arrival,
            Apply(set_aside(tabled), on="window_of_cells", when="lifting"),
        ],
        **({"after the last maxima": [When(None, *arrival)]} if sliding else {}),
        "bed of an output": of_an_output,
        "preparation": [When(None, *of_an_output)],
    }
    fields = {
        "set_aside": Stored(lifetime="persistent"),
        "lifted": Stored(1, lifetime="persistent"),
        **({"surface_arrival": Stored(lifetime="persistent")} if sliding else {}),
    }
    registers = {"lifting": 0, "frame_now": 0.0, "frame_ahead": 0.0}
    return Step(programs, fields, ("target", "records"), registers)


def lifted_water() -> Step:
    """The arrival time from a fall, in water that the uplift raised and that may rise no more."""
    arrival, fallen = Field("records")[2], Field("state")[0] < in_window(Field("falling")[0])
    stores = {arrival: select((arrival < 0) & fallen, time, arrival)}
    falls = Apply(Kernel("quake_fall", "When lifted water first falls.", stores), on="window")
    programs: Programs = {"after the maxima": [falls], "after the last maxima": [When(None, falls)]}
    return Step(programs, updates=("records",))


STEPS = {"rupture": Family(step), "lifted_water": Family(lifted_water)}
