"""What has been read for a case, and which members may share it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass, field
from typing import Any

from ..case.uncertain import TABLES, parted

# The entries that name no key of the case, with the keys that they follow from. Any that is not
# listed is read again for each scenario.
GROUND = "physics.bed", "structures"
FOLLOWS = {
    # These carry a signature of their own, or follow from the grid alone.
    **dict.fromkeys(("okada", "slip", "places", "centres", "cautions"), ()),
    **dict.fromkeys(("cell tables", "levee lines", "section lines", "taken", "closures"), GROUND),
    **dict.fromkeys(("face tables", "laid tables"), (*GROUND, "physics.manning")),
    **dict.fromkeys(("volumes", "ground of nests"), (*GROUND, "initial")),
}
DATED = "forcing", "boundaries", "noise", "physics.wind_stress"  # their records follow run.start
OF_ONE_FILE = "path", "classes", "variable"  # entries that their names describe in full


def _subject(key: str) -> str:
    """The part of a case whose keys are read together."""
    parts = parted(key)
    return ".".join(map(str, parts[: 2 if parts[0] in ("physics", "forcing") else 1]))


def _words(name: Hashable) -> list[str]:
    return [one for one in (name if isinstance(name, tuple) else [name]) if isinstance(one, str)]


def _is_of_one_file(name: Hashable) -> bool:
    return isinstance(name, tuple) and name[0] in OF_ONE_FILE


def _follows(name: Hashable, changed: Collection[str]) -> bool:
    """Whether an entry depends on any of the `changed` parts of a case."""
    words = _words(name)
    named = [_subject(word) for word in words if "." in word and parted(word)[0] in TABLES]
    subjects = FOLLOWS.get(words[0], named or None) if words else None
    return subjects is None or any({one, parted(one)[0]} & set(changed) for one in subjects)


@dataclass(frozen=True)
class Cache:
    """Inputs that have been read. Each is kept with the widest set of members that it holds for."""

    is_own: Callable[[Hashable], bool] = lambda name: True
    wider: Cache | None = None
    entries: dict[Hashable, Any] = field(default_factory=dict)

    def once(self, grid: str, name: Hashable, read: Callable[[], Any]) -> Any:
        if self.wider and not self.is_own(name):
            return self.wider.once(grid, name, read)
        if self.wider and _is_of_one_file(name) and (grid, name) in self.wider.entries:
            return self.wider.entries[grid, name]
        if (grid, name) not in self.entries:
            self.entries[grid, name] = read()
        return self.entries[grid, name]

    def of_scenario(self, keys: Collection[str]) -> Cache:
        """A cache for one scenario. `keys` are those that any scenario changes."""
        changed = {*map(_subject, keys), *(DATED if "run.start" in keys else ())}
        return Cache(lambda name: _is_of_one_file(name) or _follows(name, changed), self)

    def of_member(self, keys: Collection[str]) -> Cache:
        """A cache for one member. `keys` are those whose data have a member axis, and may grow."""
        return Cache(lambda name: any(word in keys for word in _words(name)), self)
