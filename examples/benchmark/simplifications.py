"""What linear tiles and a noise every few steps gain, and what they change."""

import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

import lugen

from ..findings import Findings
from ..studies import example
from .ocean import pacific_changes
from .release import in_the_release
from .timing import Contestant, Peers, on_the_peers_core, race

MEMBERS, SPREADS = 12, ("gauge_surface", "surface", "max_surface")


class Runs:
    """The stepping time of a case on one thread. It keeps the last `result`."""

    def __init__(self, case: lugen.Case) -> None:
        self.case = case

    def __call__(self) -> float:
        self.result = lugen.run(self.case, backend="c", threads=1)
        return float(self.result.stepping_seconds)


def surfer_grid(path: Path, values: Any) -> Path:
    ranges = (f"{float(one.min())} {float(one.max())}" for one in (values.lon, values.lat, values))
    heading = "\n".join(["DSAA", f"{values.lon.size} {values.lat.size}", *ranges])
    np.savetxt(path, values, "%.6g", header=heading, comments="")
    return path


def easywave(case: lugen.Case, peers: Peers, *options: object) -> Contestant | None:
    """A run of easyWave on the case's own bed and uplift."""
    if not peers.easywave:
        return None
    start = lugen.run(case.updated({"run.end": 1.0, "output": {}}), backend="c")
    folder = Path(peers.enter_context(tempfile.TemporaryDirectory()))
    bed = surfer_grid(folder / "bed.grd", start.bed)
    uplift = surfer_grid(folder / "uplift.grd", start.uplift[0])
    given = "-grid", bed, "-source", uplift, "-time", round(case.run.end / 60), *options
    return peers.start("easywave", peers.easywave, *given, python=sys.executable)


def errors(result: Any, full: Any) -> list[Any]:
    """The greatest at the gauges in mm, and that of 99 in 100 highest surfaces in %."""
    own, expected = (one.max_surface.values[0][full.bed.values < 0] for one in (result, full))
    share = np.abs(own - expected)[expected > 1e-3] / expected[expected > 1e-3]
    gauges = np.abs(result.gauge_surface - full.gauge_surface).max()
    return [1000 * float(gauges), 100 * float(np.percentile(share, 99))]


def linear_tiles(found: Findings, peers: Peers) -> None:
    buoy = {"output.gauges": {"32412": [273.608, -17.975]}, "output.gauge_every": 60.0}
    events: dict[str, tuple[str, Mapping[str, Any], int, tuple[object, ...] | None]] = {
        "Chile, 9 h": ("chile2010", {}, 7, ("-step", 30)),
        "Tohoku, with a moving bed": ("tohoku2011", {}, 3, None),
        "the Pacific at 5′, 6 h": (
            "chile2010",
            pacific_changes() | {"run.end": 6 * 3600.0} | buoy,
            2,
            (),
        ),
    }
    rows = []
    for title, (name, changes, rounds, options) in events.items():
        case = example(name, dict(changes))
        own, full = Runs(case), Runs(case.updated({"scheme.simplify": False}))
        others = {
            "full": full,
            "release": in_the_release(peers, name, changes),
            "easyWave": None if options is None else easywave(case, peers, *options),
        }
        with on_the_peers_core():
            seconds = race({"own": own, **others}, rounds)
        gains = (seconds[one] / seconds["own"] if one in seconds else "" for one in others)
        rows.append([title, seconds["own"], *gains, *errors(own.result, full.result)])
    speeds = (f"speed over {name}" for name in ("the full equations", "lugen 0.2.0", "easyWave"))
    found.table(["run", "stepping (s)", *speeds, "gauges (mm)", "maxima (%)"], rows)


def seldom_noise(found: Findings, peers: Peers) -> None:
    rows = [[amplitude, *every_eight_steps(amplitude, peers)] for amplitude in (1.0, 0.5)]
    speeds = (f"speed over {name}" for name in ("every = 1", "lugen 0.2.0"))
    found.table(["amplitude", "a member (s)", *speeds, *(f"spread of {n}" for n in SPREADS)], rows)


def every_eight_steps(amplitude: float, peers: Peers) -> list[Any]:
    changes = {
        "grid.cells": [240, 160],
        "scheme": {"space": "staggered", "order": 1, "precision": "float32"},
        "noise": {"kind": "coherent", "amplitude": amplitude},
        "run.members": 1,
    }
    each, seldom = (example("monai", changes).updated({"noise.every": k}) for k in (1, 8))
    others = {"every = 1": Runs(each), "the release": in_the_release(peers, "monai", changes)}
    with on_the_peers_core():
        seconds = race({"own": Runs(seldom), **others}, 3)
    row: list[Any] = [seconds["own"]]
    row += [seconds[one] / seconds["own"] if one in seconds else "" for one in others]
    results = [lugen.run(case.updated({"run.members": MEMBERS})) for case in (seldom, each)]
    for name in SPREADS:
        own, usual = (float(result[name].var("member").mean()) for result in results)
        row.append((own / usual) ** 0.5)
    return row
