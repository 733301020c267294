"""How a step names one of its values. Specs write references, and a run resolves them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import cache

# The registers that the time loop owns. A step may read them without declaring them.
LOOP_REGISTERS = frozenset(
    """
    time dt root_step tick interval_end pause shortest least_rate
    left stride step done part parts split unsplit steps splits fixed path_steps refresh renew
    now next running failure
    path_key0 path_key1 picks_key0 picks_key1 areas_key0 areas_key1
    """.split()  # noqa: SIM905
)
_FORM = re.compile(r"(\w+)(?:@(\w+))?(?:\[(?:(\d+)\*(\w+)\+)?(\d+):\])?(?:\.(\w+))?(?:\*(\d+))?")


@dataclass(frozen=True)
class Reference:
    """As text it reads `state`, `state@next`, `modes[2*first+0:]` or `cells.rows*2`."""

    name: str
    half: str | None = None  # the register that selects one of two buffers
    plane: int = 0  # the first that the kernel sees
    index: str | None = None  # an integer value, for each unit of which
    stride: int = 1  # so many more planes are passed over
    size: str | None = None  # "rows", "columns", "pitch" or "height", in place of the value
    times: int = 1

    @property
    def next(self) -> Reference:
        """The buffer that an attempt writes."""
        return replace(self, half="next")

    def from_plane(self, plane: int) -> Reference:
        return replace(self, plane=self.plane + plane)

    def indexed(self, index: str, stride: int = 1) -> Reference:
        """The planes of one of several modes or layers."""
        return replace(self, index=index, stride=stride)

    def __str__(self) -> str:
        passed = f"{self.stride}*{self.index}+" * bool(self.index)
        return "".join(
            [
                self.name,
                f"@{self.half}" * bool(self.half),
                f"[{passed}{self.plane}:]" * bool(passed or self.plane),
                f".{self.size}" * bool(self.size),
                f"*{self.times}" * (self.times != 1),
            ]
        )


def size_of(name: str, size: str, times: int = 1) -> Reference:
    """A reference to a size of an array or a box."""
    return Reference(name, size=size, times=times)


@cache
def parsed(text: str) -> Reference:
    if not (match := _FORM.fullmatch(text)):
        raise ValueError(f"{text!r} is no reference")
    name, half, stride, index, plane, size, times = match.groups()
    return Reference(name, half, int(plane or 0), index, int(stride or 1), size, int(times or 1))


def plan_key(options: dict[str, object]) -> str:
    """What tells one variant of a step from the others. Options that are off are left out."""

    def spelled(name: str, value: object) -> str:
        text = "+".join(value) if isinstance(value, tuple) else value
        return name if value is True else f"{name}={text}"

    return " ".join(spelled(name, value) for name, value in sorted(options.items()) if value)
