"""Step control. It runs beside the state, so that a member needs no host between two outputs.

The time to the next output, an interval, is a whole number of ticks, which makes landing on it
exact in any precision. A step is planned before its draw is seen. If an attempt then breaks the
positivity bound, the step is taken in halves, quarters, ... of the same Brownian path: `done` is
how much of the step is behind and `part` how much is being tried, both out of `parts`.
"""

from collections.abc import Sequence
from functools import cache

import sympy as sp

from lugen.failures import Status
from lugen.steps import (
    Apply,
    Node,
    Slot,
    size_of,
)
from lugen.symbolic import Expr, Field, Kernel, integer, let, real, select

from .lu import dt
from .primitives import largest, lowest_bit, quotient, round_up

rates = Field("rates")  # for each row, 1 / the longest step that it allows
# For each stage and row, the Courant number, as a share of what the scheme can bear.
courant = Field("courant")

left, stride, step = integer("left"), integer("stride"), integer("step")
done, part, parts = integer("done"), integer("part"), integer("parts")
running, failure = integer("running"), integer("failure")
tick, time = real("tick"), real("time")
root_step = real("root_step")  # √(length of the whole step)

# A fixed step spans this many ticks, and as many increments of the Brownian path.
pieces = let("pieces", sp.Min(integer("path_steps"), left))

REJECTED = 2  # a Courant number that stands for a forbidden or broken result
SLACK = sp.Rational(1, 10**5)  # so that rounding does not split a step at cfl = 1
is_accepted = largest(courant, integer("courant_count")) <= 1 + SLACK


def is_set(flag: Expr) -> Expr:
    return sp.Ne(flag, 0)


def flag(condition: Expr) -> Expr:
    return select(condition, 1, 0)


def failing(condition: Expr, status: Status, otherwise: Expr = 0) -> Expr:
    """The new value of the register `failure`: the status if the condition holds."""
    return select(condition, status.value, otherwise)


def blended(stepped: Expr, bases: list[Expr]) -> Expr:
    """A stage's weighted mean, written in differences so that the weights add up to exactly one."""
    return stepped + sum(
        real(f"weight{j}") * let("gap", base - stepped) for j, base in enumerate(bases)
    )


@cache
def plan() -> Kernel:
    """Divide what is left of the interval into equal steps, so that none is a sliver."""
    rate = let("rate", sp.Max(largest(rates, integer("rows")), real("least_rate")))
    count = round_up(let("wanted", sp.Min(left * tick * rate * (1 - SLACK), 2**30)))
    adaptive = sp.Max(1, quotient(left, sp.Max(count, 1)))
    fixed, fresh = is_set(integer("fixed")), sp.Eq(part, parts)
    ticks = select(fresh, select(fixed, pieces, adaptive), stride)
    length = let("length", ticks * tick)
    collapsed = ~fixed & (rate * real("shortest") > 1)
    return Kernel(
        "clock_plan",
        "Choose the length of the next attempt.",
        stores={
            stride: ticks,
            dt: length * part / parts,
            root_step: sp.sqrt(length),
            failure: failing(collapsed, Status.TIME_STEP_COLLAPSED),
            running: flag(~collapsed),
        },
    )


@cache
def acceptance() -> Kernel:
    """Accept the attempt, or halve it for the next try."""
    now, steps, splits = integer("now"), integer("steps"), integer("splits")
    kept = flag(is_accepted)
    reached = let("reached", done + kept * part)
    complete = flag(sp.Eq(reached, parts))
    next_done = let("next_done", (1 - complete) * reached)
    next_part = select(is_set(kept), lowest_bit(reached), quotient(part, 2))
    next_left = let("next_left", left - complete * stride)
    next_step = let("next_step", step + complete * pieces)
    next_now = select(is_set(kept), 1 - now, now)
    hopeless = ~is_set(kept) & (sp.Eq(part, 1) | (dt / 2 < real("shortest")))
    behind = let("behind", next_left - let("share", next_done / parts) * stride)
    next_time = let("next_time", real("interval_end") - tick * behind)
    # A member pauses within the interval once it has passed the time of an interpolated output.
    going = (next_left > 0) & (next_time < real("pause"))
    refresh = integer("refresh")  # the increments of the path between two renewals of a noise
    return Kernel(
        "clock_acceptance",
        "Accept the attempt or halve it.",
        stores={
            done: next_done,
            part: next_part,
            integer("split"): flag(next_part < parts),
            integer("unsplit"): flag(next_part >= parts),
            left: next_left,
            step: next_step,
            now: next_now,
            integer("next"): 1 - next_now,
            steps: steps + kept,
            splits: splits + 1 - kept,
            time: next_time,
            integer("renew"): flag(quotient(next_step, refresh) > quotient(step, refresh)),
            failure: failing(hopeless, Status.UNSTABLE),
            running: flag(~hopeless & going),
        },
    )


TABLES = ("rates", "courant")  # the model sizes them


def attempt(
    before: Sequence[Node], stages: Sequence[Node], noise_root: str | None = None
) -> list[Node]:
    """One trial step. `before` fills the table of rates, and `stages` that of Courant numbers.

    `noise_root` is √(the time that the noise's increments span), if that is not the step.
    """
    of_noise = {"root_step": noise_root} if noise_root else {}
    return [
        *before,
        Apply(plan(), rows=size_of("rates", "columns")),
        *stages,
        Slot("closing", None, reach=None, **of_noise),
        Apply(acceptance(), courant_count=size_of("courant", "columns")),
    ]
