"""Levees, culverts and soils against their formulas, and a delta with an open edge."""

from typing import Any

import numpy as np
import xarray as xr

import lugen

from ..findings import Findings, data_file, rms
from .floods import unexplained

SCHEMES: dict[str, dict[str, Any]] = {
    "finite volumes": {},
    "staggered": {"scheme.space": "staggered"},
    "subgrid tables": {"scheme.space": "staggered", "grid.subgrid": 2},
}
FREE, DROWNED = 0.6028, 0.446  # m²/s, under a head of 0.5 m; the second against 0.45 m
SIDE = 200.0  # m


def levee_case(angle: float, tail: float | None = None) -> lugen.Case:
    """A levee with its crest at 0 crosses a deep, square basin from south to north.

    A free flow is fed at its exact rate and falls 2 m. A drowned one has both levels given.
    """
    slope = np.tan(np.radians(angle))
    line = [[SIDE + 3 + slope * (y - SIDE / 2), y] for y in (-10, SIDE + 10)]
    upstream = f"(x < {SIDE + 3} + {slope}*(y - {SIDE / 2}))"
    low, length = -2.0 if tail is None else tail, SIDE / np.cos(np.radians(angle))
    west = {"discharge": FREE * length} if tail is None else {"level": 0.5}
    return lugen.Case(
        grid={"x": [0, 2 * SIDE], "y": [0, SIDE], "cells": [40, 20]},
        physics={"bed": -20.0, "manning": 0.05},
        initial={"surface": f"where({upstream}, 0.5, {low})"},
        boundaries={"west": west, "east": {"level": low}},
        structures=[{"kind": "levee", "line": line, "crest": 0.0}],
        run={"end": 3000.0},
    )


def over_a_levee(angle: float, changes: Any, tail: float | None = None, **options: Any) -> Any:
    """The steady head, and the discharge for a metre of the line."""
    result = lugen.run(levee_case(angle, tail).updated(changes), **options).isel(member=0)
    late = result.structure_discharge[-20:].mean() * np.cos(np.radians(angle)) / SIDE
    return float(result.surface[-1, :, 2:8].mean()), float(late)


def basins_case(**culvert: Any) -> lugen.Case:
    """Two of 10,000 m², whose levels are 1 m apart, joined by a drowned pipe."""
    pipe = {"from": [85, 55], "to": [115, 55], "diameter": 1.0, "length": 20.0, "invert": 0.0}
    return lugen.Case(
        grid={"x": [0, 200], "y": [0, 100], "cells": [20, 10]},
        physics={"manning": 0.03},
        initial={"surface": "where(x < 100, 4, 3)"},
        structures=[
            {"kind": "levee", "line": [[100, -10], [100, 110]], "crest": 9.0},
            {"kind": "culvert", "name": "pipe"} | pipe | culvert,
        ],
        run={"end": 5000.0},
        output={"every": 100.0, "gauge_every": 10.0},
    )


def between_basins(changes: Any, **options: Any) -> tuple[float, float]:
    """Q/√ΔH, and the time at which the line of √ΔH reaches zero."""
    result = lugen.run(basins_case().updated(changes), **options).isel(member=0)
    during = result.sel(time=slice(100, 3000))
    root = np.sqrt(
        during.surface[..., :10].mean(("x", "y")) - during.surface[..., 10:].mean(("x", "y")).values
    )
    flow = result.structure_discharge.sel(structure="pipe", gauge_time=during.time.values)
    slope, start = np.polyfit(during.time, root, 1)
    return float(np.mean(flow.values / root.values)), -start / slope


def soil_case(soil: Any, rain: float) -> lugen.Case:
    """An hour of so many mm on flat ground."""
    return lugen.Case(
        grid={"x": [0, 400], "y": [0, 400], "cells": [4, 4]},
        initial={"depth": 0.0},
        forcing={"rain": {"value": rain, "units": "mm/h"}, "infiltration": soil},
        run={"end": 3600.0},
        output={"every": 3.0},
    )


LOAM = {"conductivity": {"value": 6.5, "units": "mm/h"}, "suction": 0.167, "deficit": 0.34}


def into_soils(changes: Any, **options: Any) -> tuple[float, float, float]:
    """The runoff in mm of curve number 75; and the loam's minutes to ponding, and its mm."""
    shed, ponded = (
        1000 * lugen.run(soil_case(*one).updated(changes), **options).depth[0].mean(("x", "y"))
        for one in (({"curve_number": 75}, 100), (LOAM, 50))
    )
    return float(shed[-1]), float(ponded.time[ponded > 1e-6][0]) / 60, 50 - float(ponded[-1])


def exact_structures(found: Findings) -> None:
    rows: dict[tuple[str, float], list[float]] = {}
    for changes in SCHEMES.values():
        values = {
            **{
                (f"head over a levee at {a}° (m)", 0.5): over_a_levee(a, changes)[0]
                for a in (0, 20, 45)
            },
            **{
                (f"drowned flow at {a}° (m²/s)", DROWNED): over_a_levee(a, changes, 0.45)[1]
                for a in (0, 20, 45)
            },
        }
        others = [
            ("culvert, Q/√ΔH", 2.510),
            ("the basins meet (s)", 3984),
            ("runoff of curve number 75 (mm)", 41.14),
            ("Green and Ampt: ponding (min)", 10.18),
            ("Green and Ampt: taken (mm)", 30.17),
        ]
        values |= zip(others, (*between_basins(changes), *into_soils(changes)), strict=True)
        for key, value in values.items():
            rows.setdefault(key, []).append(value)
    errors = [100 * abs(value / exact - 1) for (_, exact), row in rows.items() for value in row]
    found.add("the greatest error", max(errors), "%", high=2)
    cells = [
        [what, *(f"{one:.4g}" for one in (exact, *row))] for (what, exact), row in rows.items()
    ]
    found.table(["quantity", "exact", *SCHEMES], cells)


PIAVE_GAUGES = {"west": [2552.4, 1952.4], "east": [10327.2, 1653.8], "river": [6193.2, 4708.4]}


def piave_case() -> lugen.Case:
    model, levels = data_file("piave/model_DERIVED.nc"), data_file("piave/levels_DERIVED.csv")
    with xr.open_dataset(model) as file:
        box = {axis: [float(file[axis][0]) - 25, float(file[axis][-1]) + 25] for axis in "xy"}
    sea = {
        "points": [[1537.1, 2968.5], [9123.1, 2537.9]],
        "series": [{"file": levels, "variable": column} for column in ("west", "east")],
    }
    river = {"at": [5985.8, 4959.0], "discharge": [[0, 2], [43200, 5], [86400, 2]]}
    return lugen.Case(
        grid=box | {"cells": [251, 107], "mask": {"file": model, "variable": "inside"}},
        physics={
            "bed": {"file": model, "variable": "elevation"},
            "manning": "where(bed < 0, 0.02, 0.04)",
        },
        initial={"surface": 0.59},
        boundaries={"mask": [{"where": {"file": model, "variable": "sea"}, "level": sea}]},
        forcing={"inflows": [river]},
        scheme={"precision": "float32"},
        run={"end": 86400.0},
        output={"gauges": PIAVE_GAUGES, "gauge_every": 600.0},
    )


def piave(found: Findings) -> None:
    table = np.loadtxt(data_file("piave/sfincs_gauges_DERIVED.csv"), delimiter=",", skiprows=1)
    times, theirs = table[table[:, 0] >= 10800, 0], table[table[:, 0] >= 10800, 1:]
    with found.picture("piave", 1, 3, (10, 2.8), sharey=True) as axes:
        for name in ("finite volumes", "staggered"):
            result = lugen.run(piave_case().updated(SCHEMES[name]))
            ours = result.gauge_surface[0].interp(gauge_time=times).values
            found.add(f"{name}: RMS from SFINCS", rms(ours - theirs, 0), "m", high=0.03)
            found.add(f"{name}: volume unexplained, in float32", unexplained(result), high=1e-4)
            for ax, series in zip(axes, ours.T, strict=True):
                ax.plot(times / 3600, series, label=name)
        for ax, gauge, series in zip(axes, PIAVE_GAUGES, theirs.T, strict=True):
            ax.plot(times / 3600, series, "k:", label="SFINCS")
            ax.set(title=gauge, xlabel="time (h)")
        axes[0].set(ylabel="level (m)")
        axes[0].legend()
