"""A loop on a device that cannot tell the host when it ends (lugen/backends/loops.py).

The host sends the iterations that it expects. A member that needs more is `held` at the loop: it
passes over every launch until the program comes to that loop again.
"""

import sympy as sp

from lugen.steps import Apply, Family, Programs, Step
from lugen.symbolic import Kernel, integer, select

from .clock import flag, is_set

held = integer("held")  # the number of that loop, or 0
number, wanted = integer("number"), is_set(integer("wanted"))
turns, most = integer("turns"), integer("most")  # iterations: this time, and the most so far
free = sp.Eq(held, 0)


def counting(count: sp.Expr) -> dict[sp.Expr, sp.Expr]:
    return {turns: count, most: sp.Max(most, count)}


ENTRY = Kernel(
    "loop_entry",
    "Begin a loop, or go on with it.",
    counting(select(free, flag(wanted), turns)) | {held: select(sp.Eq(held, number), 0, held)},
)
TURN = Kernel("loop_turn", "Another turn is wanted.", counting(turns + 1))
EXIT = Kernel(
    "loop_exit", "Hold a member that has not finished.", {held: select(free & wanted, number, held)}
)


def loop() -> Step:
    programs: Programs = {
        "entry": [Apply(ENTRY, when=None)],
        "turn": [Apply(TURN, when="wanted")],
        "exit": [Apply(EXIT, when=None)],
    }
    return Step(programs, updates=("held", "turns", "most"))


STEPS = {"loop": Family(loop)}
