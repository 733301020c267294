"""Floods in towns: an inflow among the houses of Merewether, and rain on Newcastle upon Tyne."""

from typing import Any

import cmocean
import numpy as np

import lugen

from ..findings import Findings, data_file
from .forcing import SCHEMES

# TUFLOW's peak levels on cells of 1 m, by the points' numbers in the report.
TUFLOW = {44: 22.79, 43: 23.10, 31: 20.09, 32: 18.34, 42: 23.57}


def merewether_case(scheme: Any) -> lugen.Case:
    houses, road = (data_file(f"merewether/{name}_DERIVED.geojson") for name in ("houses", "road"))
    terrain = {"file": data_file("formats/topography1.tif"), "fill": "nearest"}
    return lugen.Case(
        grid={
            "x": [382251, 382571],
            "y": [6354266.5, 6354681.5],
            "crs": "EPSG:32756",
            "cells": [320, 415],
        },
        physics={
            "bed": [terrain, {"file": houses, "add": 3.0}],
            "manning": [0.04, {"file": road, "value": 0.02}],
        },
        initial={"depth": 0.0},
        boundaries={"north": "open", "east": "open"},
        forcing={"inflows": [{"at": [382265, 6354280], "radius": 10, "discharge": 19.7}]},
        scheme=scheme,
        run={"end": 1000.0},
    )


def peak_level(result: Any, x: float, y: float) -> float:
    """As SWALS takes it: the mean of the wet cells within 1.5 m. Failing those, the nearest."""
    distance = np.hypot(result.x - x, result.y - y).where(result.max_depth[0] > 1e-3)
    return float(result.max_surface[0].where(distance <= max(1.5, distance.min())).mean())


def unexplained(result: Any) -> float:
    """The largest volume that the budget does not account for, over all that came in."""
    gains = [result[f"volume_{term}"] for term in ("sides", "inflows", "rain", "infiltration")]
    left = result.volume - result.volume[:, 0] - sum(gains)
    return float(np.abs(left).max() / (gains[1] + gains[2]).max())


def _draw_depth(ax: Any, result: Any, depth: Any, deepest: float) -> None:
    ax.pcolormesh(result.x, result.y, result.bed, cmap="Greys", alpha=0.6)
    flooded = depth.where(depth > deepest / 50)
    image = ax.pcolormesh(result.x, result.y, flooded, cmap=cmocean.cm.deep, vmin=0, vmax=deepest)
    ax.set(aspect=1, xticks=[], yticks=[])
    ax.figure.colorbar(image, label="greatest depth (m)", extend="max", shrink=0.8)


def merewether(found: Findings) -> None:
    table = np.loadtxt(data_file("merewether/point_observations.csv"), skiprows=1, delimiter=",")
    x, y, numbers, observed = table[:, :4].T
    columns = {"observed": observed, "TUFLOW": np.array([TUFLOW[int(n)] for n in numbers])}
    with found.picture("merewether", 1, 2, (9, 4.6)) as axes:
        for ax, (name, scheme) in zip(axes, SCHEMES.items(), strict=True):
            result = lugen.run(merewether_case(scheme | {"precision": "float32"}))
            columns[name] = np.array([peak_level(result, *at) for at in zip(x, y, strict=True)])
            found.add(f"{name}: mean error", np.abs(columns[name] - observed).mean(), "m", high=0.2)
            found.add(f"{name}: volume unexplained, in float32", unexplained(result), high=1e-4)
            _draw_depth(ax, result, result.max_depth[0], 1.5)
            ax.plot(x, y, "r.")
            ax.set_title(name)
    rows = [
        [int(number), *(f"{levels[n]:.2f}" for levels in columns.values())]
        for n, number in enumerate(numbers)
    ]
    found.table(["peak level (m) at point", *columns], rows)


def newcastle_case(scheme: Any) -> lugen.Case:
    return lugen.Case(
        grid={"x": [424520, 425204], "y": [565146, 565536], "crs": 27700, "cells": [342, 195]},
        physics={"bed": {"file": data_file("rain_newcastle/dem_2m_DERIVED.tif")}, "manning": 0.03},
        initial={"depth": 0.0},
        forcing={
            "rain": {"value": "70*(t < 3600)", "units": "mm/h"},
            "infiltration": {"value": 12, "units": "mm/h"},
        },
        scheme=scheme | {"precision": "float32"},
        run={"end": 7200.0},
        output={"every": 300.0},
    )


def _rain_on_newcastle(found: Findings, name: str, scheme: Any) -> Any:
    from scipy.ndimage import grey_opening

    result = lugen.run(newcastle_case(scheme))
    run, bed = result.isel(member=0), result.bed.values
    fallen = 0.07 * 684 * 390  # m³
    found.add(
        f"{name}: error of the rain's volume", abs(run.volume_rain[-1] / fallen - 1), high=1e-4
    )
    found.add(f"{name}: volume unexplained, in float32", unexplained(result), high=1e-4)
    roofs = bed - grey_opening(bed, size=21) > 4  # m above the ground within 20 m
    dry_roofs = 100 * np.mean(run.depth.values[-1][roofs] < 1e-3)
    found.add(f"{name}: roofs with under 1 mm at the end", dry_roofs, "%", low=90)
    # The waves of the deepest pond alone, at the default Courant number.
    per_length = np.hypot(0.5, 0.5) if scheme.get("space") else 0.5 + 0.5
    rates = np.sqrt(9.81 * run.depth.max(("y", "x"))) * per_length / 0.9
    attempts = (run.steps + run.splits) / rates.integrate("time")
    found.add(f"{name}: steps, over those that the deepest water needs", attempts, high=1.5)
    return result


def newcastle(found: Findings) -> None:
    result = _rain_on_newcastle(found, "staggered", {"space": "staggered", "order": 1})
    with found.picture("newcastle", 1, 1, (8, 4)) as ax:
        _draw_depth(ax, result, result.max_depth[0], 1.0)


def newcastle_in_volumes(found: Findings) -> None:
    _rain_on_newcastle(found, "finite volumes", {})
