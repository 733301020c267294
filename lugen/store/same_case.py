"""Whether a case may resume an earlier run."""

import json
import math
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..version import OF_MEMBER, UNITS_OF, require_known_format

EXTENDING = ("run.end", "run.members")
# Defaults of the keys that format 1 does not name, or that a case holds only if they are given.
ADDED_DEFAULTS = {
    "forcing.storm.inflow_angle": 0.0,
    "grid.geometry": "plane",
    "noise.average": "space",
    "noise.every": 1,
    "output.gauges": {},
    "physics.drag": 0.0,
    "scheme.advection": True,
    "scheme.damping": 1.0,
    "scheme.flux": "rusanov",
    "scheme.integrating_factor": False,
    "scheme.simplify": True,
    "scheme.space": "finite_volume",
}
IRRELEVANT = ("run.checkpoint_every", "output.compress", "output.shoreline", "output.datum")


def _differences(before: Any, after: Any, key: str = "") -> Iterator[tuple[str, Any, Any]]:
    if isinstance(before, dict) and isinstance(after, dict):
        for name in dict.fromkeys([*before, *after]):
            yield from _differences(before.get(name), after.get(name), f"{key}.{name}".lstrip("."))
    elif isinstance(before, list) and key.endswith(".values") and isinstance(after, list):
        shared = min(len(before), len(after))
        yield from _differences(before[:shared], after[:shared], key + " ")
    elif (
        isinstance(before, list)
        and isinstance(after, list)
        and len(before) == len(after)
        and any(isinstance(item, dict) for item in before)
    ):
        for n, pair in enumerate(zip(before, after, strict=True)):
            yield from _differences(*pair, f"{key}[{n}]")
    elif isinstance(before, float) and isinstance(after, float):
        # Derived defaults may round differently elsewhere.
        if not math.isclose(before, after, rel_tol=1e-13):
            yield key, before, after
    elif before != after:
        yield key, before, after


def changed_inputs(before: dict[str, str], after: dict[str, str]) -> list[str]:
    """The keys whose checksums differ.

    That of a gridded record may grow with the run, by a part for each frame.
    """
    return [
        key
        for key in {**before, **after}
        if not (after.get(key, "").startswith(before[key]) if key in before else OF_MEMBER in key)
    ]


def require_same_case(before: dict[str, Any], after: dict[str, Any], name: Path) -> None:
    """Refuse to resume with a changed case or changed data.

    `before` and `after` are an output's attributes. A file may have moved if its content is the
    same.
    """
    require_known_format(before.get("format_version"), name)
    changes, of_catalogue = [], "scenarios" in before
    for key, old, new in _differences(
        *(json.loads(attributes["case"]) for attributes in (before, after))
    ):
        moved = key.endswith((".file", ".responses")) and None not in (old, new)
        unsaid = None, ADDED_DEFAULTS.get(re.sub(r"^nests\[\d+\]\.", "", key))
        default = old in unsaid and new in unsaid
        extends = key in EXTENDING and new > old and not of_catalogue
        if not (moved or default or key in IRRELEVANT or extends):
            changes.append(f"{key} was {json.dumps(old)[:80]} and is now {json.dumps(new)[:80]}")
    old, new = (json.loads(attributes["input_checksums"]) for attributes in (before, after))
    if int(before["format_version"]) == 1:
        new = {key: checksum for key, checksum in new.items() if not key.endswith(UNITS_OF)}
    changes = changes or [f"the data of {key} changed" for key in changed_inputs(old, new)]
    if changes:
        rule = "Only a later run.end or more run.members extend a run."
        rule = "A run of [scenarios] cannot be extended." if of_catalogue else rule
        raise InputError(
            f"cannot resume {name} with a changed case: {'; '.join(changes[:6])}. "
            f"{rule} To start anew, use another name or --overwrite."
        )
    if before["backend"] != after["backend"]:
        warnings.warn(
            f"{name} began on the {before['backend']} backend; the rest will round differently",
            stacklevel=1,
        )
