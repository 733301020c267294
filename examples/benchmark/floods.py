"""Floods with subgrid tables beside SFINCS, and the cost of building the tables."""

import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import lugen

from ..findings import Findings, data_file
from ..studies import EXAMPLES
from ..validation.subgrid import ORDERS, REAL, coarse_case, peak_levels, scores, terrain_of
from .coasts import python_in
from .timing import Contestant, Peers, on_the_peers_core, race, timed

POINTS, ALONG_A_CELL = 10_000, 20
BUILDING = f"""
import resource, sys, lugen
case = lugen.Case(
    grid={{"x": [0, {POINTS}], "y": [0, {POINTS}], "subgrid": {ALONG_A_CELL},
          "cells": 2 * [{POINTS // ALONG_A_CELL}]}},
    physics={{"bed": {{"file": sys.argv[1]}}, "manning": "where(bed < 0, 0.02, 0.06)"}},
    initial={{"surface": 0.0}},
    scheme={{"space": "staggered", "precision": "float32"}},
    run={{"end": 1.0}},
)
lugen.run(case, sys.argv[2], backend="c", threads=1)
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def _for_sfincs(folder: str, case: Any) -> dict[str, Any]:
    held = np.zeros(case.grid.cells[::-1], bool)
    size = case.grid.x[1] / case.grid.cells[0]
    given = {"n": case.grid.subgrid, "size": size, "terrain": terrain_of(folder), "held": held}
    given |= {"manning": case.physics.manning, "start": case.initial.surface, "end": case.run.end}
    if folder == "charleston":
        held[: round(case.boundaries.east[0].to / size), -1] = True
        level = data_file("charleston/level_DERIVED.csv")
        return given | {"level": np.loadtxt(level, delimiter=",", skiprows=1)}
    held[:, -1], tables = True, case._given
    (inflow,) = tables["forcing"]["inflows"]
    river = {"inflow": inflow["at"], "discharge": inflow["discharge"]}
    return given | river | {"level": tables["boundaries"]["east"]["surface"]}


def _stepping(case: lugen.Case) -> float:
    return float(lugen.run(case, backend="c", threads=1).stepping_seconds)


def subgrid_floods(found: Findings, peers: Peers) -> None:
    rows = []
    for folder, (n, *_) in REAL.items():
        cases = {f"lugen, {name}": coarse_case(folder, one, n) for name, one in ORDERS.items()}
        levels = {name: peak_levels(lugen.run(case, backend="c")) for name, case in cases.items()}
        runs: dict[str, Contestant | None] = {
            k: partial(_stepping, one) for k, one in cases.items()
        }
        case, scratch = (
            cases["lugen, order 1"],
            Path(peers.enter_context(tempfile.TemporaryDirectory())),
        )
        if peers.sfincs:
            np.savez(scratch / "case.npz", **_for_sfincs(folder, case))
            files = scratch / "case.npz", scratch / "levels.npy"
            if sfincs := peers.start("sfincs", peers.sfincs, *files):
                runs["SFINCS"], levels["SFINCS"] = sfincs, np.load(files[1])
        with on_the_peers_core():
            seconds = race(runs, 9)
        for name, spent in seconds.items():
            skill = scores(levels[name], folder, case.initial.surface)
            over = seconds["SFINCS"] / spent if "SFINCS" in seconds else ""
            rows.append([folder.title(), name, *skill, spent, over])
    found.table(["case", "run", "CSI", "RMS (m)", "seconds", "speed over SFINCS"], rows)


def _write_terrain(path: Path) -> None:
    import rasterio

    profile = {"width": POINTS, "height": POINTS, "count": 1, "dtype": "float32", "tiled": True}
    transform, random = rasterio.Affine(1, 0, 0, 0, -1, POINTS), np.random.default_rng(0)
    with rasterio.open(path, "w", transform=transform, **profile) as file:
        for first in range(0, POINTS, 500):
            y, x = np.ogrid[first : first + 500, :POINTS]
            hills = 3 * np.sin(x / 300) * np.cos(y / 470) + 0.2 * random.random((500, POINTS))
            file.write(hills.astype("float32"), 1, window=((first, first + 500), (0, POINTS)))


def subgrid_tables(found: Findings, peers: Peers) -> None:
    with tempfile.TemporaryDirectory() as folder:
        _write_terrain(terrain := Path(folder, "terrain.tif"))
        said: list[str] = []
        arguments = "-c", BUILDING, str(terrain), f"{folder}/out.nc"
        seconds = timed(lambda: said.append(python_in(EXAMPLES.parent, *arguments)))
    found.add("100 million points", seconds, "s", high=60)
    found.add("the most memory", 1024 * int(said[0]) / 1e9, "GB", high=2)
