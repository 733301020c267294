"""Channels at a slant against Manning's depth, crests against critical flow, and real rivers."""

import warnings
from typing import Any

import numpy as np
import xarray as xr

import lugen
from lugen.analysis import on_terrain

from ..findings import Findings, data_file

GRAVITY, SPACING = 9.81, 10.0
STAGGERED: dict[str, Any] = {"space": "staggered"}
SCHEMES: dict[str, dict[str, Any]] = {
    "finite volumes": {},
    "finite volumes, hllc": {"flux": "hllc"},
    "finite volumes, order 1": {"order": 1},
    "staggered": STAGGERED,
    "staggered, order 1": STAGGERED | {"order": 1},
    "staggered, no advection": STAGGERED | {"advection": False},
}
# Width in m and angle in degrees, with the most that finite volumes may be too deep, in %.
CHANNELS = {(56.6, 45): 15, (28.3, 45): 30, (60, 20): 25, (30, 20): 90}
WIDER = (40, 30), (100, 20), (140, 20)
NORMAL_DEPTH, SLOPE, MANNING = 2.0, 0.001, 0.03


def _run(case: lugen.Case) -> Any:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*channels that follow no axis")
        return lugen.run(case).isel(member=0)


def channel_case(width: float, angle: float, scheme: Any, length: float = 1100) -> lugen.Case:
    """A channel with upright banks, from (50, 55) to a normal-depth outflow in the east."""
    cos, sin = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    rows = int(np.ceil((length * sin / cos + 150) / SPACING))
    along, across = f"((x - 50)*{cos} + (y - 55)*{sin})", f"((y - 55)*{cos} - (x - 50)*{sin})"
    inside = f"((abs({across}) < {width / 2}) & ({along} > -30))"
    discharge = width * NORMAL_DEPTH ** (5 / 3) * np.sqrt(SLOPE) / MANNING
    return lugen.Case(
        grid={"x": [0, length], "y": [0, rows * SPACING], "cells": [int(length / SPACING), rows]},
        physics={"bed": f"-{SLOPE}*{along} + 10*(1 - {inside})", "manning": MANNING},
        initial={"depth": f"{NORMAL_DEPTH}*{inside}"},
        boundaries={"east": {"surface": NORMAL_DEPTH - SLOPE * (length - 50) / cos}},
        forcing={"inflows": [{"at": [50, 55], "radius": 12, "discharge": discharge}]},
        scheme=scheme | {"precision": "float32"},
        run={"end": 5000.0},
    )


def too_deep(width: float, angle: float, scheme: Any, subgrid: int = 1) -> float:
    """The excess over the normal depth in percent, 300 m down the channel."""
    case = channel_case(width, angle, scheme)
    if subgrid > 1:  # a depth would be a cell's mean
        level = f"{NORMAL_DEPTH} - {SLOPE}*(x - 50)/{np.cos(np.radians(angle))}"
        case = case.updated({"grid.subgrid": subgrid, "initial": {"surface": level}})
    result = on_terrain(_run(case))
    along = (result.x - 50) * np.cos(np.radians(angle)) + (result.y - 55) * np.sin(
        np.radians(angle)
    )
    depth = result.depth[-1].where((abs(along - 300) < 30) & (result.depth[-1] > 0.5))
    return 100 * (float(depth.mean()) / NORMAL_DEPTH - 1)


def channels(found: Findings) -> None:
    rows = []
    for name, scheme in SCHEMES.items():
        errors = {shape: too_deep(*shape, scheme) for shape in (*CHANNELS, *WIDER)}
        rows.append([name, *(f"{error:.0f}" for error in errors.values())])
        for (width, angle), most in CHANNELS.items() if not scheme else ():
            what = f"{name}: too deep in {width / SPACING:.2g} cells at {angle}°"
            found.add(what, errors[width, angle], "%", low=-most, high=most)
    shapes = (f"{width / SPACING:.2g} cells, {angle}°" for width, angle in (*CHANNELS, *WIDER))
    found.table(["% too deep", *shapes], rows)


def critical_flow(head: Any) -> Any:
    return np.sqrt(GRAVITY) * (2 * head / 3) ** 1.5


def over_a_crest(scheme: Any, cells: int, pool: float, drop: float, head: float) -> float:
    """The steady flow, over the critical one of the pool's head. The crest is at 0."""
    bed = np.r_[np.full(20, -pool), np.zeros(cells), np.full(20 - cells, -drop)][None]
    case = lugen.Case(
        grid={"x": [0, 400], "y": [0, SPACING], "cells": [40, 1]},
        physics={"bed": bed, "manning": 0.001},
        initial={"surface": f"where(x < 200, {head}, -500)"},
        boundaries={"west": {"discharge": SPACING * critical_flow(head)}, "east": "open"},
        scheme=scheme,
        run={"end": 4000.0},
        output={"every": 100.0},
    )
    late = _run(case).isel(time=slice(-10, None), x=slice(5, 15))
    return float(
        critical_flow(head) / critical_flow((late.surface + late.u**2 / (2 * GRAVITY)).mean())
    )


def over_a_levee(scheme: Any, cells: float, angle: float) -> float:
    """The same as a square basin empties over a levee at a slant, from 60 to 240 s."""
    count, radians = 60, np.radians(angle)
    x, y = np.meshgrid(*2 * [SPACING * (np.arange(count) + 0.5 - count / 2)])
    beyond, half = x * np.cos(radians) + y * np.sin(radians) + 1, SPACING * cells / 2
    case = lugen.Case(
        grid={"x": [0, count * SPACING], "y": [0, count * SPACING], "cells": [count, count]},
        physics={"bed": np.select([beyond < -half, beyond > half], [-3, -20]), "manning": 0.005},
        initial={"surface": np.where(beyond < -half, 0.5, -99)},
        scheme=scheme,
        run={"end": 240.0},
        output={"every": 10.0},
    )
    result = _run(case).sel(time=slice(60, None))
    passed = SPACING**2 * result.depth.values[:, beyond > half].sum(axis=1)
    heads = result.surface.values[:, np.abs(beyond + half + 2 * SPACING) < SPACING].clip(0)
    length = count * SPACING / max(abs(np.cos(radians)), abs(np.sin(radians)))
    critical = length * np.trapezoid(critical_flow(heads).mean(axis=1), result.time.values)
    return float((passed[-1] - passed[0]) / critical)


def over_a_drowned_crest(scheme: Any, cells: int) -> float:
    """The loss of level, over Borda's (Δu)²/2g. 1 m²/s passes in 2 m between pools of 10 m."""
    bed = np.r_[np.full(20, -10.0), np.full(cells, -2), np.full(20 - cells, -10)][None]
    case = lugen.Case(
        grid={"x": [0, 400], "y": [0, SPACING], "cells": [40, 1]},
        physics={"bed": bed},
        initial={"surface": 0.0, "u": 1 / -bed},
        boundaries={"west": {"discharge": SPACING}, "east": {"level": 0.0}},
        scheme=scheme,
        run={"end": 3000.0},
        output={"every": 20.0},
    )
    surface = _run(case).surface[-30:, 0].mean("time")
    return float(surface[10] - surface[32]) * 2 * GRAVITY / (1 / 2 - 1 / 10) ** 2


def crests(found: Findings) -> None:
    pools = (2, 3, 0.5), (10, 10, 0.3), (1, 1, 1), (0.5, 4, 1)  # their depth, drop and head in m
    rows, every = [], []
    for name, scheme in SCHEMES.items():
        straight = [[over_a_crest(scheme, cells, *one) for one in pools] for cells in (1, 2, 3)]
        slanting = [[over_a_levee(scheme, cells, at) for cells in (1.5, 3)] for at in (20, 45)]
        ranges = (f"{min(flows):.2f} to {max(flows):.2f}" for flows in straight + slanting)
        rows.append([name, *ranges])
        every += [flow for flows in straight + slanting for flow in flows]
    found.add("flow over the critical one: the least", min(every), low=0.75)
    found.add("flow over the critical one: the most", max(every), high=1.15)
    found.table(["flow over the critical one", "1 cell", "2 cells", "3 cells", "20°", "45°"], rows)
    rows = [
        [name, *(f"{abs(over_a_drowned_crest(scheme, cells)):.2f}" for cells in (1, 2, 3))]
        for name, scheme in SCHEMES.items()
    ]
    found.table(["loss at a drowned crest, over Borda's", "1 cell", "2 cells", "3 cells"], rows)


def severn_case(scheme: Any, peak: float = 50.0, top: float = 116.2) -> lugen.Case:
    """By default the river stays within its banks."""
    discharge = [[0, 20], [3600, 20], [12600, peak], [14400, peak], [21600, 40]]
    level = [[0, 115.2], [3600, 115.4], [13500, top], [15300, top], [21600, 116]]
    return lugen.Case(
        grid={"x": [0, 1360], "y": [0, 1360], "cells": [136, 136]},
        physics={"bed": {"file": data_file("severn/terrain_DERIVED.nc")}, "manning": 0.04},
        initial={"surface": 115.2},
        boundaries={"east": {"surface": level}},
        forcing={"inflows": [{"at": [45, 495], "discharge": discharge}]},
        scheme=scheme | {"precision": "float32"},
        run={"end": 21600.0},
    )


def charleston_case(scheme: Any) -> lugen.Case:
    level = {"file": data_file("charleston/level_DERIVED.csv")}
    return lugen.Case(
        grid={"x": [0, 32000], "y": [0, 51200], "cells": [160, 256]},
        physics={"bed": {"file": data_file("charleston/terrain_DERIVED.nc")}, "manning": 0.035},
        initial={"surface": -0.604},
        boundaries={"east": [{"from": 0, "to": 9600, "surface": level}]},
        scheme=scheme | {"precision": "float32"},
        run={"end": 57600.0},
    )


def flooded(level: np.ndarray, bed: np.ndarray, start: float) -> np.ndarray:
    return (bed > start) & (level - bed > 0.1)


def critical_success(case: lugen.Case, folder: str) -> float:
    """The cells that this run and one of half the spacing both flood, over those of either."""
    result = _run(case)
    with xr.open_dataset(data_file(f"{folder}/fine_peak_level.nc")) as fine:
        (reference,) = (variable.values for variable in fine.data_vars.values())
    ours, theirs = (
        flooded(level, result.bed.values, case.initial.surface)
        for level in (result.max_surface.values, reference)
    )
    return float((ours & theirs).sum() / (ours | theirs).sum())


def real_rivers(found: Findings) -> None:
    rows = {}
    for name, scheme in SCHEMES.items():
        result = _run(severn_case(scheme))
        rows[name] = [
            int(flooded(result.max_surface.values, result.bed.values, 115.2).sum()),
            critical_success(severn_case(scheme, 250, 118), "severn"),
            critical_success(charleston_case(scheme), "charleston"),
        ]
    area = rows["finite volumes"][0] / rows["staggered"][0]
    found.add(
        "the Severn within its banks: finite volumes' area over the staggered", area, high=1.5
    )
    found.add("Charleston: CSI of finite volumes", rows["finite volumes"][2], low=0.78)
    header = ["scheme", "Severn within its banks, cells", "Severn in flood, CSI", "Charleston, CSI"]
    found.table(header, [[name, *row] for name, row in rows.items()])
