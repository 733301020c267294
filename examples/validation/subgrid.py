"""Subgrid tables: a channel within its cells, and real floods on coarse cells."""

from typing import Any

import cmocean
import numpy as np
import xarray as xr

import lugen
from lugen.analysis import on_terrain

from ..findings import Findings, data_file, rms
from . import floods, rivers
from .rivers import STAGGERED, charleston_case, flooded, severn_case

ORDERS = {"order 2": STAGGERED, "order 1": STAGGERED | {"order": 1}}
# Discharges in m³/s, with the depths in the channel at which they flow uniformly.
UNIFORM = {10.36: 1.5, 56.61: 3.0}
# The points along a cell, and SFINCS's CSI and RMS with them.
REAL = {"severn": (4, 0.83, 0.08), "charleston": (4, 0.84, 0.29)}


def channel_case(discharge: float, scheme: Any) -> lugen.Case:
    """A channel 5 m wide and 2 m deep, in one row of cells of 50 m, on a slope of 0.001."""
    channel = "(abs(y - 22.5) < 2.5)"
    return lugen.Case(
        grid={"x": [0, 3000], "y": [0, 50], "cells": [60, 1], "subgrid": 10},
        physics={"bed": f"-0.001*x + 2*(1 - {channel})", "manning": f"0.06 - 0.03*{channel}"},
        initial={"surface": "0.5 - 0.001*x"},
        boundaries={"west": {"discharge": discharge}, "east": {"outflow": 0.001}},
        scheme=scheme,
        run={"end": 30000.0},
    )


def channel_depth(discharge: float, scheme: Any, **options: Any) -> float:
    middle = lugen.run(channel_case(discharge, scheme), **options).isel(member=0, time=-1, x=30)
    return float(middle.surface[0] + 0.001 * middle.x)


def subgrid_channel(found: Findings) -> None:
    for name, scheme in ORDERS.items():
        errors = [100 * (channel_depth(q, scheme) / depth - 1) for q, depth in UNIFORM.items()]
        found.add(f"{name}: too deep, within the banks and over them", errors, "%", -2, 2)
    shapes = [(width, angle) for width in (5, 10, 30) for angle in (20, 45)]
    rows = [
        [name, *(f"{rivers.too_deep(*shape, scheme, 4):.0f}" for shape in shapes)]
        for name, scheme in ORDERS.items()
    ]
    found.table(["% too deep", *(f"{w / 10:g} cells, {angle}°" for w, angle in shapes)], rows)


def coarse_case(folder: str, scheme: Any, n: int, tabled: bool = True) -> lugen.Case:
    """Each cell has n x n of the terrain's points."""
    case = severn_case(scheme, 250, 118) if folder == "severn" else charleston_case(scheme)
    cells = [count // n for count in case.grid.cells]
    return case.updated({"grid.cells": cells, "grid.subgrid": n if tabled else 1})


def _only_variable(name: str) -> np.ndarray:
    with xr.open_dataset(data_file(name)) as file:
        (values,) = (variable.values for variable in file.data_vars.values())
    return values


def terrain_of(folder: str) -> np.ndarray:
    return _only_variable(f"{folder}/terrain_DERIVED.nc")


def scores(levels: np.ndarray, folder: str, start: float) -> tuple[float, float]:
    """The CSI and the RMS of cells' peak levels, which are NaN where dry, on the terrain."""
    reference, bed = _only_variable(f"{folder}/fine_peak_level.nc"), terrain_of(folder)
    n = len(bed) // len(levels)
    levels = levels.repeat(n, 0).repeat(n, 1)
    ours, theirs = (flooded(one, bed, start) for one in (levels, reference))
    both = ours & theirs
    return float(both.sum() / (ours | theirs).sum()), float(rms((levels - reference)[both]))


def peak_levels(result: Any) -> np.ndarray:
    return result.max_surface.where(result.max_depth > 0)[0].values


def subgrid_floods(found: Findings) -> None:
    rows = []
    with found.picture("subgrid", 1, 2, (9, 4.8)) as axes:
        for ax, (folder, (usual, least, most)) in zip(axes, REAL.items(), strict=True):
            for n, name in ((n, name) for n in (2, 4, 8) for name in ORDERS):
                cases = [coarse_case(folder, ORDERS[name], n, tabled) for tabled in (True, False)]
                results = [lugen.run(case) for case in cases]
                start, size = cases[0].initial.surface, cases[0].grid.x[1] / cases[0].grid.cells[0]
                with_tables, without = (scores(peak_levels(r), folder, start) for r in results)
                rows.append([f"{folder.title()}, {size:,.0f} m, {name}", *with_tables, *without])
                if n == usual:
                    found.add(f"{rows[-1][0]}: CSI", with_tables[0], low=least)
                    found.add(f"{rows[-1][0]}: RMS", with_tables[1], "m", high=most)
                if (n, name) == (usual, "order 2"):
                    depth = on_terrain(results[0]).max_depth[0]
                    style = {"cmap": cmocean.cm.deep, "vmin": 0, "vmax": 4}
                    shown = ax.pcolormesh(depth.x, depth.y, depth.where(depth > 0.1), **style)
                    ax.set(title=rows[-1][0], aspect=1, xlabel="x (m)", ylabel="y (m)")
                    ax.figure.colorbar(shown, ax=ax, label="greatest depth (m)", shrink=0.8)
    found.table(["case", "CSI", "RMS (m)", "CSI without tables", "RMS without (m)"], rows)


def coarse_merewether(found: Findings) -> None:
    """Merewether on cells of 4 m. The grid is 1 m longer to the north, so that they fit."""
    table = np.loadtxt(data_file("merewether/point_observations.csv"), skiprows=1, delimiter=",")
    x, y, numbers, observed = table[:, :4].T
    columns = {"observed": observed}
    for name, n in (("with tables", 4), ("without", 1)):
        changes = {"grid.cells": [80, 104], "grid.y": [6354266.5, 6354682.5], "grid.subgrid": n}
        case = floods.merewether_case(STAGGERED | {"precision": "float32"}).updated(changes)
        result = on_terrain(lugen.run(case))
        columns[name] = np.array([floods.peak_level(result, *at) for at in zip(x, y, strict=True)])
        errors = np.abs(columns[name] - observed)
        found.add(f"{name}: mean error", errors.mean(), "m", high=0.2 if n > 1 else None)
        found.add(f"{name}: greatest error", errors.max(), "m")
    rows = [
        [int(number), *(f"{levels[n]:.2f}" for levels in columns.values())]
        for n, number in enumerate(numbers)
    ]
    found.table(["peak level (m) at point", *columns], rows)
