"""A transport by the noise once in several steps, with the increment over all of them.

The time since the last transport is `owed`. The next comes after `every` steps, or sooner if one
more step would make the displacement too large for one transport. So nothing is clipped, and the
noise limits the flow's step only if it cannot even span one. A transport that is rejected all the
same is split with its step, along the same Brownian path.
"""

from functools import cache

import sympy as sp

from lugen.steps import Apply, Binding, Domain, If, Node, Reference, Slot, Stored, size_of
from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, Y, integer, let, real, select

from . import lu, noise
from .clock import done, flag, is_set, part, parts, rates, root_step, running, step
from .primitives import largest, quotient

# A transport spans up to this many of the steps that the noise allows. That leaves room for two
# standard deviations in the worst cell, so few are split.
LONGEST = 2

# The time and steps since the last transport. `rate` is 1 / the step that the noise allowed then.
owed_time, owed_steps, rate, last_step = (Field("owed").entry(n) for n in range(4))
due, owed_root = integer("noise_due"), real("owed_root")  # √(the time that a transport spans)
steps_paid = let("steps_paid", (owed_root / root_step) ** 2)  # that time, in steps like this one

FIELDS = {"owed_noise": Stored(4, lifetime="buffered")}
# The registers that enable a noise's kernels, and those that take their place.
ENABLING: dict[str, Binding] = {
    "running": "noise_due",
    **{name: f"noise_{name}" for name in ("renew", "split", "unsplit")},
}
REGISTERS = {**dict.fromkeys(map(str, ENABLING.values()), 0), "noise_idle": 0, "owed_root": 0.0}


@cache
def schedule() -> Kernel:
    """Decide whether this step has a transport.

    The first step has one, which finds the rate. Modes are renewed if that fell due in the
    meantime.
    """
    overdue = (owed_steps + 1.5 > real("every")) | ((owed_time + 2 * last_step) * rate > LONGEST)
    paying, whole = is_set(running) & (overdue | (last_step <= 0)), sp.Eq(part, parts)
    refresh = integer("refresh")
    since_renewal = let("since", step - refresh * quotient(step, refresh))
    stores = {
        due: flag(paying),
        integer("noise_idle"): flag(is_set(running) & ~paying),
        integer("noise_renew"): flag(paying & whole & (since_renewal < owed_steps + 0.5)),
        integer("noise_split"): flag(paying & ~whole),
        integer("noise_unsplit"): flag(paying & whole),
    }
    return Kernel("noise_schedule", "Whether this step ends with a transport by the noise.", stores)


def limit(name: str, acts: Expr, per_length: Vector) -> Kernel:
    drifting = sum(abs(noise.drift[i]) * per_length[i] for i in AXES)
    least = select(acts, noise.step_rate(drifting, real("per_cfl")), 0)
    return Kernel(name, "The time that a transport may span.", maxima={rates.entry(Y): least})


@cache
def greatest_rate() -> Kernel:
    greatest = largest(Field("noise_rates"), integer("rows"))
    stores = {rates.entry(integer("count") - 1): select(is_set(due), greatest, 0)}
    return Kernel("noise_greatest_rate", "The noise's limit, beside those of the flow.", stores)


@cache
def account() -> Kernel:
    """Update the time since the last transport.

    Nothing changes until a step's last part is done.
    """
    length = let("length", root_step**2)
    total, paying = let("total", owed_time + length), is_set(due)
    new = {
        owed_time: select(paying, 0, total),
        owed_steps: select(paying, 0, owed_steps + 1),
        rate: select(paying, rates.entry(integer("count") - 1), rate),
        last_step: length,
    }
    stores = {
        Field("next_owed").entry(n): select(sp.Eq(done + part, parts), value, old)
        for n, (old, value) in enumerate(new.items())
    }
    stores[owed_root] = select(paying, sp.sqrt(total), 0)
    return Kernel("noise_account", "The time that is owed to the noise.", stores)


def as_velocity(name: str, acts: Expr) -> Kernel:
    """The velocity that moves the water as far in the attempt's Δt as the noise in its span."""
    random = let("random", owed_root / lu.dt)
    stores = {
        Field("noise_velocity")[i]: select(
            acts, random * noise.unit_increment[i] + steps_paid * noise.drift[i], 0
        )
        for i in AXES
    }
    return Kernel(name, "The noise of several steps, as a velocity.", stores)


NAMES: dict[str, Binding] = {
    "owed": "owed_noise",
    "next_owed": Reference("owed_noise").next,
    "count": size_of("rates", "columns"),
    "rows": size_of("noise_rates", "columns"),
}


def drawing(snapshot: Kernel, limiting: Kernel, over: Domain) -> list[Node]:
    """The nodes that draw the noise and find its rate, before the step is planned."""
    return [
        Apply(schedule(), when=None, common=NAMES),
        If("flow", Apply(snapshot, over, when="noise_renew")),
        Slot("noise", None, reach=None, **ENABLING),
        Apply(limiting, over, when="noise_due", rates="noise_rates"),
        Apply(greatest_rate(), common=NAMES),
    ]


def accounting() -> Node:
    """The node that updates the time since the last transport, after the step is planned."""
    return Apply(account(), common=NAMES)
