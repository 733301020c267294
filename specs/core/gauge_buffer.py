"""Going from one reading of the gauges to the next without the host.

An interval leads to one reading. A member that has `arrived` keeps its time and its step, beside
the readings, and takes the clock's registers for the next interval from a table. It is `buffering`
until it has begun the last interval, which the host then finishes.
"""

import sympy as sp

from lugen.steps import (
    Apply,
    Each,
    Family,
    Host,
    Step,
)
from lugen.symbolic import Field, Kernel, integer, let, real, select

from .clock import failure, flag, is_set, left, running, tick, time
from .lu import dt
from .spectral import copy

interval, arrived, buffering = integer("interval"), integer("arrived"), integer("buffering")


def arrival() -> Kernel:
    sound = ~is_set(failure)
    stores = {arrived: flag(sound & ~is_set(running)), buffering: flag(sound)}
    return Kernel("gauge_buffer_arrival", "Whether a member has reached a reading.", stores)


def departure() -> Kernel:
    following = let("following", interval + 1)
    ticks = Field("interval_ticks", integral=True).entry(
        following
    )  # 0 if the clock goes on as it was
    pause, *given = (Field("interval_clocks").entry(following, plane) for plane in range(6))
    registers = time, real("interval_end"), tick, real("shortest"), real("least_rate")
    stores = {
        register: select(is_set(ticks), value, register)
        for register, value in zip((*registers, left), (*given, ticks), strict=True)
    }
    goes_on = following < integer("last_interval")
    stores |= {
        Field("moments").entry(interval, 0): time,
        Field("moments").entry(interval, 1): dt,
        real("pause"): pause,
        running: flag(sp.And(goes_on, stores[left] > 0, stores[time] < pause)),
        buffering: flag(goes_on),
        arrived: 0,
        interval: following,
    }
    return Kernel("gauge_buffer_departure", "Set the clock for the next interval.", stores)


def buffering_gauges() -> Step:
    """The step that ends each attempt. It logs the readings that the model's `readout` fills."""
    operations = [
        Apply(arrival(), when="buffering"),
        Host("readout"),
        Each("logs", Apply(copy(), on="gauges", when="arrived", factor=1.0)),
        Apply(departure(), when="arrived"),
    ]
    registers = dict.fromkeys(("interval", "last_interval", "arrived", "buffering"), 0)
    return Step({"attempt": operations}, updates=("target", "moments"), registers=registers)


STEPS = {"gauge_buffer": Family(buffering_gauges)}
