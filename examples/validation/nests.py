"""Nests: the model of Monai Valley, and the tsunami at Okushiri that it stands for."""

import os
from pathlib import Path
from typing import Any

import cmocean
import numpy as np
from scipy.ndimage import binary_dilation
from scipy.spatial import KDTree

import lugen
from lugen.analysis import nest
from lugen.analysis.nests import grids, uncovered

from ..findings import Findings
from ..studies import example
from .monai import highest_in_the_valley, second_order, valley_runup

FILM = 1e-3  # m: ground that less water reached stays dry
HOKKAIDO = 139.7  # the longitude beyond which a surveyed place is not on the island
MIDDLE = 139.47, 42.15  # of the island
ON_THE_VALLEY = {"name": "valley", "x": [4.2, 5.488], "y": [1.2, 2.6], "ratio": 4}
# With a quarter of the survey's cells along each side.
NESTED_MONAI = {"grid.cells": [98, 61], "nests": [ON_THE_VALLEY], "run.end": 20, "output": {}}


def nested_monai(found: Findings) -> None:
    result = lugen.run(second_order().updated(NESTED_MONAI))
    alone = lugen.run(second_order().updated(NESTED_MONAI | {"nests": None}))
    fine = valley_runup(second_order())[1][0]
    nested, coarse = (
        highest_in_the_valley(run.isel(member=0), FILM) for run in (nest(result, "valley"), alone)
    )
    found.add("run-up: uniform fine, nested, coarse alone", [fine, nested, coarse], "m")
    found.add("nested over uniform", nested / fine, low=0.9, high=1.1)


def survey() -> np.ndarray | None:
    """Longitudes, latitudes and heights. The table is not public, so it must lie in LUGEN_DATA."""
    path = Path(os.environ.get("LUGEN_DATA", "."), "okushiri", "runup_DERIVED.csv")
    if not path.exists() and not os.environ.get("CI"):
        return None
    lon, lat, low, high = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(3, 4, 5, 6)).T
    return np.array([lon, lat, (low + high) / 2])[:, lon < HOKKAIDO]


def waterline(result: Any) -> np.ndarray:
    """The same, for the wetted cells beside dry ground, on the finest grid at each place."""
    parts = []
    for grid in grids(result):
        wet = grid.max_depth.values[0] > FILM
        rows, columns = np.nonzero(wet & binary_dilation(~wet) & uncovered(grid))
        heights = grid.max_surface.values[0, rows, columns]
        parts.append([grid.lon.values[columns], grid.lat.values[rows], heights])
    return np.hstack(parts)


def from_the_middle(places: np.ndarray) -> np.ndarray:
    """East and north, in degrees of latitude."""
    return np.column_stack(
        [(places[0] - MIDDLE[0]) * np.cos(np.radians(MIDDLE[1])), places[1] - MIDDLE[1]]
    )


def bearings(places: np.ndarray) -> np.ndarray:
    return np.degrees(np.arctan2(*from_the_middle(places).T)) % 360


def draw(found: Findings, result: Any, surveyed: np.ndarray | None, modelled: np.ndarray) -> None:
    with found.picture("okushiri", 2, 3, (13, 8)) as axes:
        for ax, name in zip(axes[0], ("island", "valley", "aonae"), strict=True):
            part = nest(result, name).isel(member=0)
            highest = part.max_surface.where(part.max_depth > FILM)
            image = ax.pcolormesh(part.lon, part.lat, highest, cmap=cmocean.cm.amp, vmin=0)
            ax.contour(part.lon, part.lat, part.bed, [0], colors="k", linewidths=0.5)
            if "gauge" in part.dims:
                ax.plot(part.gauge_lon, part.gauge_lat, "b^", ms=4)
            ax.set(title=name, facecolor="tan", aspect=1 / np.cos(np.radians(MIDDLE[1])))
            ax.ticklabel_format(useOffset=False)
            ax.locator_params(nbins=3)
            ax.figure.colorbar(image, label="highest surface (m)")
        around, scatter, series = axes[1]
        for name in result.gauge.values:
            series.plot(result.gauge_time / 60, result.gauge_surface[0].sel(gauge=name), label=name)
        series.set(xlabel="t (min)", ylabel="surface (m)")
        series.legend()
        if surveyed is not None:
            around.plot(bearings(surveyed), surveyed[2], "k.", label="surveyed")
            around.plot(bearings(surveyed), modelled, "r+", label="lugen")
            around.set(xlabel="bearing from the island's middle (°)", ylabel="run-up (m)")
            around.legend()
            scatter.loglog(surveyed[2], modelled, "k.", [1, 35], [1, 35], "r-")
            scatter.set(xlabel="surveyed (m)", ylabel="lugen (m)")


def at_okushiri(found: Findings, case: lugen.Case, least_runup: float) -> Any:
    result = lugen.run(case)
    valley = nest(result, "valley")
    runup = float(valley.max_surface.where(valley.max_depth > FILM).max())
    found.add("run-up in the valley at Monai (surveyed 31.7)", runup, "m", low=least_runup)
    west, east = (
        float(result.gauge_surface[0].sel(gauge=f"Aonae {side}").idxmax("gauge_time")) / 60
        for side in ("west", "east")
    )
    found.add("the highest wave west of Aonae", west, "min", low=4, high=7)
    found.add("delay of the highest wave east of Aonae", east - west, "min", low=5, high=15)

    surveyed, modelled = survey(), np.empty(0)
    if surveyed is not None:
        line = waterline(result)
        modelled = line[2, KDTree(from_the_middle(line)).query(from_the_middle(surveyed))[1]]
        logarithms = np.log(surveyed[2] / modelled)
        found.add(
            f"Aida's K, at {modelled.size} places", np.exp(logarithms.mean()), low=0.8, high=1.25
        )
        found.add("his κ", np.exp(logarithms.std()), high=1.6)
    return result, surveyed, modelled


def okushiri(found: Findings) -> None:
    draw(found, *at_okushiri(found, example("okushiri", {}), least_runup=25))


def coarse_okushiri(found: Findings) -> None:
    """Okushiri, with cells twice as large in every grid."""
    at_okushiri(found, example("okushiri", {"grid.cells": [163, 256]}), least_runup=22)
