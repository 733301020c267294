"""Going on from a run that was stored in an earlier format.

The float32 states of format 1 lack the planes of what rounding left out, and its checksums leave
out the units of its grids.
"""

import json
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from .journal import RESTART_SUFFIX, Journal


def filled(dtype: np.dtype, parts: dict[str, Any]) -> np.ndarray:
    """A checkpoint from its stored parts. Planes that they lack are zero."""
    checkpoint = np.zeros((), dtype)
    for name, part in parts.items():
        checkpoint[name][tuple(map(slice, np.shape(part))) or ...] = part
    return checkpoint


def convert_checkpoints(journal: Journal, described: list[Any]) -> None:
    """Rewrite the checkpoints that have the `described` layout. It can be repeated after a kill."""
    old = np.dtype([(name, kind, *map(tuple, shape)) for name, kind, *shape in described])
    if old == journal.layout.checkpoint:
        return
    for path in [*journal.folder.glob("*.checkpoint"), *journal.folder.glob(f"*.{RESTART_SUFFIX}")]:
        member, kind = int(path.stem), path.suffix[1:]
        if found := journal.unseal(member, kind, old):
            head, body = found
            parts = {name: body[name] for name in old.names or ()}
            journal.seal_with(
                member, kind, head, filled(journal.layout.checkpoint, parts), durable=True
            )


def tell_of_new_schemes(earlier: dict[str, Any], journal: Journal, name: Path) -> None:
    """Warn that water over a bed is not stepped as it was in formats 1 and 2."""
    if int(earlier["format_version"]) > 2 or "bed" not in journal.layout.constants:
        return
    case = json.loads(earlier["case"])
    spaces = {one["scheme"].get("space") for one in (case, *case.get("nests", ()))}
    changes = ["a crest passes critical flow"]
    if spaces - {"staggered"}:
        changes.append("finite volumes no longer choke channels that follow no axis")
    if "staggered" in spaces:
        changes.append("the staggered scheme damps its shortest waves")
    warnings.warn(
        f"{name} was begun by lugen {earlier['lugen_version']}. It keeps its inputs as they were "
        f"read then, but its new steps take corrected schemes: {'; '.join(changes)}. "
        "For one scheme throughout, run it anew.",
        stacklevel=1,
    )


def require_same_bed(journal: Journal, name: Path) -> None:
    """Refuse a bed other than the run began on, which member 0's first output shows."""
    if (
        not {"surface", "depth"} <= set(journal.layout.sampled["time"])
        or "bed" not in journal.layout.constants
    ):
        return
    bed = journal.layout.constants["bed"][1]
    for _, records in journal.batches(0, "time", 1):
        for first in records:
            rounding = 1e-6 * (np.abs(bed).max() + first["depth"].max())
            if (np.abs(first["surface"].astype(float) - first["depth"] - bed) > rounding).any():
                raise InputError(
                    f"cannot resume {name}: "
                    "physics.bed now gives other heights than the run began on, as it does "
                    "when a file's unit has changed. "
                    "To start anew, use another name or --overwrite."
                )
