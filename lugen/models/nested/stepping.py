"""One attempt of a grid, with the steps of its nests after it (specs/shallow_water/nest_clock.py)."""

from collections.abc import Mapping

from ...backends.program import Array, Launch, Operation, Repeat, only_when
from ..clock import TICKS
from .coupling import Coupling
from .level import NO_LAG, Level
from .sleep import watching

OF_THE_PARENT = ("steps", "failure", "time", "dt", "running")


def _clock(kernel: str, nest: Level, when: str | None, **more: object) -> list[Operation]:
    assert nest.parent
    outside = {f"parent_{name}": nest.parent.prefix + name for name in OF_THE_PARENT}
    return nest.own([Launch(kernel, arguments=more, when=when)], **outside)


def attempt(level: Level, couplings: Mapping[Level, Coupling]) -> list[Operation]:
    """All nests walk the step before any hands over its result, so their order is no matter."""
    walks: list[Operation] = []
    handovers: list[Operation] = []
    for nest in level.children:
        coupling, watch = couplings[nest], watching(nest)
        walking, settling = nest.prefix + "walking", nest.prefix + "settling"
        unrest = watch.arguments["unrest"]
        walk = [
            *only_when(coupling.filling(), walking),
            Repeat(attempt(nest, couplings), nest.prefix + "running"),
            *only_when([*coupling.collecting(), *coupling.smoothing()], walking),
            *_clock("nest_end", nest, "walking"),
        ]
        handover = [
            *only_when([*coupling.averaging(), *coupling.settling()], settling),
            *_clock("nest_clear", nest, "settling", register_to_clear="settling"),
        ]
        begin = _clock("nest_begin", nest, None, unrest=unrest, rows=unrest.columns, ticks=TICKS)
        # Each of these loops is run once, or not at all.
        walks += [watch, *begin, Repeat(walk, walking)]
        handovers.append(Repeat(handover, settling))
    return [*level.own(level.model.attempt), *walks, *handovers]


def after_a_change(couplings: Mapping[Level, Coupling]) -> list[Operation]:
    """Every nest wakes, and its parent takes its new means as they are."""
    lags = dict.fromkeys(("earlier_lag", "parent_lag", "nest_lag"), Array.holding(NO_LAG))
    operations: list[Operation] = []
    for nest, coupling in reversed(list(couplings.items())):
        operations += _clock("nest_clear", nest, None, register_to_clear="asleep")
        operations += coupling.averaging(**lags)
    return only_when(operations, "running")
