"""Going from one reading of the gauges to the next without the host.

A leg is the way to one reading. A member that has `arrived` keeps its time and its step, beside
the readings, and takes the clock's registers for the next leg from a table. It is `travelling`
until it has begun the last leg, which the host then finishes.
"""

import sympy as sp

from lugen.symbolic import Field, Kernel, integer, let, real, select

from .clock import failure, flag, is_set, left, running, tick, time
from .lu import dt

leg, arrived, travelling = integer("leg"), integer("arrived"), integer("travelling")


def arrival() -> Kernel:
    sound = ~is_set(failure)
    stores = {arrived: flag(sound & ~is_set(running)), travelling: flag(sound)}
    return Kernel("itinerary_arrival", "Whether a member has reached a reading.", stores)


def departure() -> Kernel:
    following = let("following", leg + 1)
    ticks = Field("leg_ticks", integral=True).entry(following)  # 0 within the same interval
    pause, *given = (Field("leg_clocks").entry(following, plane) for plane in range(6))
    registers = time, real("interval_end"), tick, real("shortest"), real("least_rate")
    stores = {
        register: select(is_set(ticks), value, register)
        for register, value in zip((*registers, left), (*given, ticks), strict=True)
    }
    goes_on = following < integer("last_leg")
    stores |= {
        Field("moments").entry(leg, 0): time,
        Field("moments").entry(leg, 1): dt,
        real("pause"): pause,
        running: flag(sp.And(goes_on, stores[left] > 0, stores[time] < pause)),
        travelling: flag(goes_on),
        arrived: 0,
        leg: following,
    }
    return Kernel("itinerary_departure", "Set the clock for the next leg.", stores)


def kernels() -> list[Kernel]:
    return [arrival(), departure()]
