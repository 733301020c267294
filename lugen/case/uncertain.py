"""Numbers that differ from member to member."""

import math
import re
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from statistics import NormalDist
from typing import Any

import numpy as np

from ..errors import InputError
from .values import brief, is_number

Key = tuple[str | int, ...]
TABLES = (
    "physics",
    "initial",
    "boundaries",
    "forcing",
    "drifters",
    "earthquake",
    "noise",
    "tracers",
    "structures",
)
FORMS = {
    "uniform": "[low, high]",
    "normal": "[mean, standard deviation]",
    "lognormal": "[median, standard deviation of the logarithm]",
    "values": "a list with a number for each member",
}
RANDOM_SLIP = "earthquake.random_slip"
_PURPOSE = 100  # apart from the keys of the kernels' random numbers


def dotted(key: Key) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in key).lstrip(".")


def parted(name: str) -> Key:
    """The parts of a key such as "nests[0].ratio": the inverse of `dotted`."""
    key: list[str | int] = []
    for part in name.split("."):
        item = re.fullmatch(r"(.+?)((?:\[\d{1,9}\])+)", part)
        key += [item[1], *map(int, item[2][1:-1].split("]["))] if item else [part]
    return tuple(key)


def seed_sequence(name: str, seed: int, member: int) -> np.random.SeedSequence:
    if name == RANDOM_SLIP:
        return np.random.SeedSequence(seed, spawn_key=(member, _PURPOSE + 1))
    return np.random.SeedSequence(seed, spawn_key=(member, _PURPOSE, zlib.crc32(name.encode())))


@dataclass(frozen=True)
class Normals:
    """The standard normal numbers behind the members' inputs, where they are not the seed's."""

    given: Mapping[str, np.ndarray] = field(default_factory=dict)  # by key, as (member, number)
    alike: bool = False  # every member has the inputs of the first
    chosen: tuple[int, ...] = ()  # the members of a larger ensemble whose inputs these have
    first: int = 0  # the number of a scenario's first member

    def source(self, member: int) -> int:
        """The index of a member's inputs along their member axes."""
        return self.chosen[0 if self.alike else member] if self.chosen else member

    def of(self, name: str, count: int, seed: int, member: int) -> np.ndarray:
        """A member's numbers for a random field. Those beyond the `given` are the seed's."""
        sequence = seed_sequence(name, seed, self.first + member)
        normals = np.random.default_rng(sequence).standard_normal(count)
        if name in self.given:
            own = self.given[name][0 if self.alike and not self.chosen else member, :count]
            normals[: own.size] = own
        return normals


class Distribution:
    def __init__(self, key: Key, given: Mapping[str, Any]) -> None:
        self.name = dotted(key)
        ((self.form, numbers),) = given.items()
        listed = list(numbers) if isinstance(numbers, list | tuple | np.ndarray) else []
        valid = bool(listed) and all(is_number(n) and abs(n) < 1e300 for n in listed)
        if valid and self.form != "values":
            valid = len(listed) == 2 and listed[1] >= (listed[0] if self.form == "uniform" else 0)
            valid &= self.form != "lognormal" or (listed[0] > 0 and listed[-1] < 20)
        if not valid:
            raise InputError(
                f"{self.name}: {self.form} takes {FORMS[self.form]}, not {brief(numbers)}"
            )
        self.numbers = [float(n) for n in listed]

    def share(self, seed: int, member: int) -> float:
        """A uniform number in (0, 1), from the seed, the member and the key's name alone."""
        sequence = seed_sequence(self.name, seed, member)
        return ((int(sequence.generate_state(1, np.uint64)[0]) >> 12) + 0.5) / 2**52

    def normal(self, seed: int, member: int) -> float:
        """The standard normal number that a member's draw follows from."""
        return NormalDist().inv_cdf(self.share(seed, member))

    def at(self, normal: float) -> float:
        a, b = self.numbers
        if self.form == "uniform":
            return a + (b - a) * NormalDist().cdf(normal)
        return a + b * normal if self.form == "normal" else a * math.exp(b * normal)

    def bounds(self) -> tuple[float, float]:
        """The range of all draws, or of all but a few in a hundred thousand."""
        if self.form in ("values", "uniform"):
            return min(self.numbers), max(self.numbers)
        return self.at(-4), self.at(4)

    def draw(self, seed: int, member: int, first: int = 0) -> float:
        """A member's value. `first` is the number of its scenario's first member.

        Listed `values` start again in each scenario, and random draws do not.
        """
        if self.form == "values":
            return self.numbers[member]
        member += first
        if self.form == "uniform":
            return self.numbers[0] + (self.numbers[1] - self.numbers[0]) * self.share(seed, member)
        return self.at(self.normal(seed, member))


def _walk(value: Any, key: Key) -> Iterator[tuple[Key, Distribution]]:
    if (
        isinstance(value, Mapping)
        and len(value) == 1
        and next(iter(value)) in FORMS
        and len(key) > 1
    ):
        yield key, Distribution(key, value)
    elif isinstance(value, Mapping | list) and len(key) < 8:
        for part, item in value.items() if isinstance(value, Mapping) else enumerate(value):
            if isinstance(item, Mapping | list):
                yield from _walk(item, (*key, part))


def find_distributions(tables: Mapping[str, Any]) -> dict[Key, Distribution]:
    parts: dict[Key, Any] = {(table,): tables.get(table) for table in TABLES}
    nests = tables.get("nests")
    for number, nest in enumerate(nests if isinstance(nests, list | tuple) else ()):
        parts["nests", number, "noise"] = nest.get("noise") if isinstance(nest, Mapping) else None
    found = {key: one for start, part in parts.items() for key, one in _walk(part, start)}
    for key in (
        key
        for key in found
        if key[0] in ("structures", "boundaries") and {"line", "where"} & {*key}
    ):
        raise InputError(
            f"{dotted(key)}: a levee's line and the parts of an edge are the same in all members"
        )
    return found


def replaced(tables: Any, key: Key, value: Any) -> Any:
    """A copy of nested tables with one value changed; None removes it."""
    if not key:
        return value
    if isinstance(key[0], int):
        if not isinstance(tables, list | tuple) or key[0] >= len(tables):
            raise InputError(f"there is no item [{key[0]}] to change")
        return [
            replaced(item, key[1:], value) if n == key[0] else item for n, item in enumerate(tables)
        ]
    copy = dict(tables) if isinstance(tables, Mapping) else {}
    if value is None and (len(key) == 1 or key[0] not in copy):
        copy.pop(key[0], None)
    else:
        copy[key[0]] = replaced(copy.get(key[0]), key[1:], value)
    return copy
