"""What each grid of a nested case will cost, told before the run."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ..case.noise_tables import steps_between
from ..errors import aligned
from ..store.layout import Layout

if TYPE_CHECKING:  # nests need SciPy, which is slow to import
    from ..models.nested import Nested
    from ..models.nested.level import Level

# For a cell's step in float64 on one core of an AMD EPYC, by the scheme and its advection's order.
NANOSECONDS = {
    ("finite_volume", 1): 20,
    ("finite_volume", 2): 32,
    ("staggered", 0): 18,
    ("staggered", 1): 21,
    ("staggered", 2): 38,
}
WITH_FRICTION, IN_FLOAT32, IN_A_NEST = 1.25, 0.65, 1.1
WITH_NOISE = {"modes": 1.5, "coherent": 1.7, "self_similar": 3.5, "spectral": 3.0}


def _steps(model: Nested) -> dict[Level, float]:
    """Each grid's time step in seconds, as the initial state allows it."""
    tables = model.tables
    steps: dict[Level, float] = {}
    for level in model.levels:
        scheme, least_rate = level.model.tables.scheme, model.least_rate(level)
        rate = max(1 / (scheme.cfl * level.model.stable_step), least_rate)
        if level.parent:
            interval = steps[level.parent]
        else:
            landing = None if model.interpolated else model.adds.settled.get("output.gauge_every")
            interval = min(tables.run.end, tables.output.every or math.inf, landing or math.inf)
            rate = 1 / scheme.dt if scheme.dt else rate
        steps[level] = interval / max(1, math.ceil(interval * rate * (1 - 1e-5)))
    return steps


def _seconds(level: Level, step: float) -> float:
    tables = level.model.tables
    scheme, cells = tables.scheme, math.prod(level.model.grid.cells)
    each = 1e-9 * NANOSECONDS[scheme.space, scheme.order * scheme.advection]
    if tables.noise:
        each *= 1 + (WITH_NOISE[tables.noise.kind] - 1) / steps_between(tables.noise)
    each *= WITH_FRICTION if level.model.friction else 1
    each *= IN_FLOAT32 if scheme.precision == "float32" else 1
    each *= IN_A_NEST if level.parent else 1
    return each * cells * tables.run.end / step


def duration(seconds: float) -> str:
    units = ((86400, "days"), (3600, "hours"), (60, "minutes"), (1, "s"))
    size, name = next((unit for unit in units if seconds >= 2 * unit[0]), units[-1])
    return f"{float(f'{seconds / size:.2g}'):g} {name}"


def costs_of_grids(model: Nested) -> list[str]:
    steps = _steps(model)
    seconds = {level: _seconds(level, step) for level, step in steps.items()}
    total = sum(seconds.values())
    rows = [("grid", "cells", "spacing (m)", "step (s)", "share of the cost")]
    for level, step in steps.items():
        grid, share = level.place.grid, seconds[level] / total
        rows.append(
            (
                level.place.name or "(outermost)",
                "{} x {}".format(*grid.cells),
                "{:.4g} x {:.4g}".format(*grid.lengths),
                f"{step:.3g}",
                f"{share:.0%}" + (", once a wave is near" if model.starts_asleep(level) else ""),
            )
        )
    return list(aligned(rows))


def estimate(model: Nested, layout: Layout) -> str:
    total = sum(_seconds(level, step) for level, step in _steps(model).items())
    members = layout.sizes["member"]
    disk = layout.nbytes() + members * layout.checkpoint.itemsize
    return (
        f"estimated time: {duration(members * total)} of one CPU core for the members' steps, "
        "if every nest is awake; "
        f"disk: {disk / 1e6:,.1f} MB, and twice that while it is written"
    )
