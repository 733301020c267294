"""Both schemes on the sphere, against exact solutions."""

from typing import Any

import numpy as np

import lugen

from ..findings import Findings, orders, rms

RADIUS, ROTATION, G = 6371e3, 7.2921e-5, 9.81
SPACES = ("finite_volume", "staggered")


def steady_flow(found: Findings) -> None:
    """Case 2 of Williamson et al. (1992) for five days, between walls at 70° south and north."""
    speed = 2 * np.pi * RADIUS / (12 * 86400)
    dip = (RADIUS * ROTATION * speed + speed**2 / 2) / G
    initial = {
        "depth": f"{2.94e4 / G} - {dip}*sin(radians(lat))**2",
        "u": f"{speed}*cos(radians(lat))",
    }
    for space in SPACES:
        errors = []
        for rows in (35, 70, 140):
            grid = {"geometry": "sphere", "lon": [0, 360], "lat": [-70, 70], "cells": [8, rows]}
            case = lugen.Case(
                grid=grid,
                initial=initial,
                scheme={"space": space},
                run={"end": 5 * 86400},
                output={"every": 43200},
            )
            depth = lugen.run(case).depth.values[0]
            errors.append(rms(depth[1:] - depth[0]) / rms(depth[0]))
        found.add(f"{space}: relative RMS error of depth, with rows of 4°, 2° and 1°", errors)
        found.add(f"{space}: its order", orders(errors), low=1.8)


def distances(lon: Any, lat: Any, centre: tuple[float, float]) -> Any:
    turn, lat, lat0 = np.radians(lon - centre[0]), np.radians(lat), np.radians(centre[1])
    cosine = np.sin(lat0) * np.sin(lat) + np.cos(lat0) * np.cos(lat) * np.cos(turn)
    return RADIUS * np.arccos(np.clip(cosine, -1, 1))


def round_hump(found: Findings) -> None:
    """Without rotation. It spreads from 45° north on the date line, to 20° and 70°."""
    centre = 180.0, 45.0

    def hump(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        return np.exp(-((distances(lon, lat, centre) / 5e5) ** 2))

    with found.picture("round_hump", 1, 2, (11, 3.2), sharey=True) as axes:
        for ax, space in zip(axes, SPACES, strict=True):
            case = lugen.Case(
                grid={
                    "geometry": "sphere",
                    "lon": [120, -120],
                    "lat": [10, 80],
                    "cells": [240, 210],
                },
                physics={"bed": -4000, "coriolis": 0},
                initial={"surface": hump},
                scheme={"space": space},
                run={"end": 12000},
            )
            surface = lugen.run(case).surface[0, -1]
            lon, lat = np.meshgrid(surface.lon, surface.lat)
            away = distances(lon, lat, centre).ravel() / 1e3
            heights, rings = surface.values.ravel(), (away // 5).astype(int)
            of_rings = np.bincount(rings, heights) / np.bincount(rings).clip(1)
            off = np.abs(heights - of_rings[rings]).max() / heights.max()
            found.add(
                f"{space}: largest departure from roundness, over the crest", 100 * off, "%", high=5
            )
            ax.plot(away, heights, ",")
            ax.set(title=space, xlabel="great-circle distance (km)", xlim=(0, 4000))
        axes[0].set_ylabel("surface of every cell (m)")
