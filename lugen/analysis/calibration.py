"""The noise's amplitude and length that give the least CRPS."""

import math
import os
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..case.case import WITHOUT_NOISE, Case
from ..ensemble.progress import Watcher
from ..ensemble.runner import Additions, as_case, in_memory
from ..errors import InputError, RunError
from ..noise.coherent import DEFAULT_LENGTH
from .observations import Reference
from .results import case_of, grid_of
from .scores import plain_scores as score

STEPS = (2, 1, 0.5, 0.25)  # powers of two that the search moves by, in turn
AMPLITUDES = 256  # the search stays within this factor of the case's amplitude


def _compass_search(
    cost: Callable[[np.ndarray], float], count: int, may_retreat: Callable[[np.ndarray], bool]
) -> None:
    """Minimise `cost` by a compass search over `count` exponents of two.

    It needs no gradient, and its points repeat, which saves runs.
    """
    best, axes = np.zeros(count), np.eye(count)
    for step in STEPS:
        moves = [sign * step * axis for axis in axes for sign in (1, -1)]
        while True:
            here = cost(best)
            better = next((move for move in moves if cost(best + move) < here), None)
            if better is None and here == math.inf and may_retreat(best):
                better = -2 * axes[0]  # members fail here, so try less noise
            if better is None:
                break
            best = best + better
            moves.sort(key=partial(np.array_equal, better), reverse=True)  # that way first


def calibrate(
    case: Case | str | os.PathLike[str],
    against: Reference,
    variable: str | None = None,
    units: str | None = None,
    *,
    trials: int = 40,
    report: Callable[[dict[str, float], dict[str, Any]], None] | None = None,
    **options: Any,
) -> dict[str, Any]:
    """Find the noise's amplitude and length with the least CRPS against a reference.

    Returns the best keys of `noise`, their `scores`, the `deterministic` run's scores, and the
    number of `trials` that were run. `against`, `variable` and `units` are as for `score`.

    Every trial uses the case's seed, so all see the same random numbers. The search starts from the
    case's values; `length` belongs to coherent noise alone. A setting with a failed member is never
    chosen. `report` is called with each trial's keys and scores. The `options` are `backend`,
    `device`, `threads` and `progress`, as for `lugen.run`.
    """
    case = as_case(case)
    if case.noise is None or case.run.members < 2 or trials < 1:
        raise InputError(
            "calibration needs a [noise] table, run.members of 2 or more, and at least one trial"
        )
    if case.assimilation:
        raise InputError("assimilation: calibration takes a case without this table")
    if case.multifidelity:
        raise InputError(
            "multifidelity: calibration scores the members as they ran. Leave this table out."
        )
    if case.nests:
        raise InputError("nests: calibration takes a single grid. Calibrate on one like the nest.")
    watcher = Watcher(options.pop("progress", False))
    options = {"backend": "auto", "device": None, "threads": None, **options}

    def run(changes: dict[str, Any]) -> Any:
        return in_memory(case.updated(changes), watcher, Additions(), **options)

    control = run({**WITHOUT_NOISE, "run.members": 1})
    deterministic, grid = score(control, against, variable, units), grid_of(control)
    amplitude = 1.0 if case.noise.amplitude in (0, "auto") else case.noise.amplitude
    start, limits = {"amplitude": amplitude}, {}
    limits["amplitude"] = (start["amplitude"] / AMPLITUDES, start["amplitude"] * AMPLITUDES)
    if case.noise.kind == "coherent":
        start["length"] = case.noise.length or DEFAULT_LENGTH * max(grid.lengths)
        limits["length"] = (min(grid.lengths) / 2, max(np.multiply(grid.lengths, grid.cells)))
    tried: dict[tuple[float, ...], dict[str, Any]] = {}
    settled: dict[str, float] = {}

    def cost(point: tuple[float, ...]) -> float:
        setting = dict(zip(start, point, strict=True))
        if point not in tried:
            if len(tried) >= trials or (
                tried
                and not all(
                    limits[key][0] <= value <= limits[key][1] for key, value in setting.items()
                )
            ):
                return math.inf
            with warnings.catch_warnings(action="ignore"):
                result = run({f"noise.{key}": value for key, value in setting.items()})
                failed = int((result["status"] != 0).sum())
                tried[point] = (
                    {"failed": failed, "crps": math.inf}
                    if failed
                    else score(result, against, variable, units)
                )
            settled.update(
                {
                    key: value
                    for key, value in case_of(result)["noise"].items()
                    if key == "decorrelation_time"
                }
            )
            if report:
                report(setting, tried[point])
        return float(tried[point]["crps"])

    def moved(exponents: np.ndarray) -> tuple[float, ...]:
        return tuple(
            float(f"{value * 2**power:.3g}")
            for value, power in zip(start.values(), exponents, strict=True)
        )

    def may_retreat(exponents: np.ndarray) -> bool:
        return len(tried) < trials and moved(exponents)[0] > limits["amplitude"][0]

    _compass_search(lambda exponents: cost(moved(exponents)), len(start), may_retreat)
    point = min(tried, key=lambda point: tried[point]["crps"])
    if tried[point]["failed"]:
        raise RunError("members failed with every setting that was tried")
    return {
        "noise": dict(zip(start, point, strict=True)) | settled,
        "scores": tried[point],
        "deterministic": deterministic,
        "trials": len(tried),
    }
