"""A nest's clock (clock.py). Each step that its parent accepts is one of its intervals.

A nest that starts at rest is `asleep`, and takes no step until its parent's water moves near it.
"""

from functools import cache

import sympy as sp

from lugen.symbolic import Field, Kernel, integer, real, select

from ..core.clock import failure, flag, is_set, left, running, tick, time
from ..core.primitives import largest

parent_steps, parent_failure = integer("parent_steps"), integer("parent_failure")
parent_time, parent_dt = real("parent_time"), real("parent_dt")
seen = integer("seen")  # how many of the parent's steps the nest has followed
asleep = integer("asleep")
# Set while the nest has still to subcycle the parent's step, and to restrict its result.
walking, settling = integer("walking"), integer("settling")


@cache
def begin() -> Kernel:
    unrest = largest(Field("unrest"), integer("rows"))
    sleeps_on = flag(is_set(asleep) & (unrest <= 0))
    due = flag((parent_steps > seen) & ~is_set(sleeps_on) & ~is_set(parent_failure))
    ticks = integer("ticks")
    stores = {
        seen: parent_steps,
        asleep: sleeps_on,
        **dict.fromkeys((walking, settling, running), due),
        left: ticks,
        tick: parent_dt / ticks,
        time: select(is_set(due), sp.Max(0, parent_time - parent_dt), time),
        real("interval_end"): parent_time,
    }
    return Kernel("nest_begin", "Set out on the parent's last step.", stores)


@cache
def end() -> Kernel:
    """End the subcycling. A member fails with any of its nests."""
    parent_running = integer("parent_running")
    stores = {
        walking: 0,
        parent_failure: failure,
        parent_running: select(is_set(failure), 0, parent_running),
    }
    return Kernel("nest_end", "The nest has caught up.", stores)


CLEARING = Kernel("nest_clear", "Clear a register.", {integer("register_to_clear"): 0})
REGISTERS = {"seen": 0, "asleep": 0, "walking": 0, "settling": 0}
