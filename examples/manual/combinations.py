"""Run every pair of features in a small bay, and list in the manual those that are refused."""

import itertools
import tempfile
import warnings
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

import lugen

from ..findings import Findings
from ..studies import EXAMPLES

END = 40.0
VOLUMES: dict[str, Any] = {"scheme.space": None}
UNCERTAIN = {"physics.manning": {"uniform": [0.02, 0.04]}}
BAY: dict[str, Any] = {
    "grid": {"lon": [10.0, 10.02], "lat": [0.0, 0.02], "cells": [24, 24]},
    "physics": {"bed": "-10 + 600*(lon - 10)", "manning": 0.03},
    "initial": {"surface": "0.5*exp(-((lon - 10.006)**2 + (lat - 0.01)**2)/0.002**2)"},
    "scheme": {"space": "staggered"},
    "noise": {"kind": "coherent"},
    "run": {"end": END, "members": 4},
    "output": {"gauges": {"pier": [10.008, 0.01]}},
}
SLIDE = xr.DataArray(
    np.arange(2)[:, None, None] * np.pad([[0.1]], 2),
    {"time": [0, END], "lat": np.linspace(-0.01, 0.03, 5), "lon": np.linspace(9.99, 10.03, 5)},
)
FEATURES: dict[str, dict[str, Any]] = {
    "finite volumes": VOLUMES,
    "an Itô scheme": VOLUMES | {"scheme.time": "milstein", "scheme.order": 1},
    "a subclass of ShallowWater": VOLUMES
    | {
        "model": str(EXAMPLES / "own_equations/tracer.py"),
        "initial": {"h": "maximum(0, 10 - 600*(lon - 10)) * (1 + 0.05*(lat < 0.01))"},
    },
    "the sphere": {"grid.geometry": "sphere"},
    "a mask with an open edge": {"grid.mask": "lon > 10.002", "boundaries.mask": [{"level": 0.0}]},
    "nests": {
        "nests": [{"name": "town", "lon": [10.01, 10.017], "lat": [0.004, 0.012], "ratio": 2}]
    },
    "subgrid tables": {"grid.subgrid": 2},
    "structures": {
        "structures": [{"kind": "levee", "line": [[10.015, -0.1], [10.015, 0.1]], "crest": 0.2}]
    },
    "dispersion": {"physics.dispersion": True},
    "compressibility and loading": {"physics.compressibility": True, "physics.loading": 0.01},
    "an earthquake": {"earthquake": {"uplift": "0.1*(lon < 10.005)"}},
    "a moving bed": {"forcing.bed_motion": SLIDE},
    "wind and rain": {"forcing.wind": {"u": 10.0, "v": 0.0}, "forcing.rain": 1e-5},
    "tracers": {"tracers": {"silt": {"initial": "1.0*(lat < 0.01)"}}},
    "drifters": {"drifters": {"at": [[10.007, 0.011]]}},
    "an automatic amplitude": {"noise.amplitude": "auto"},
    "noise every few steps": {"noise.every": 4},
    "the ensemble's average": UNCERTAIN
    | {"noise.kind": "self_similar", "noise.average": "ensemble"},
    "finer runs": {"multifidelity": {"refine": 2}},
    "a catalogue": {},
    "the smoother": UNCERTAIN | {"assimilation.method": "smoother"},
    "the filter": {"assimilation.method": "filter", "assimilation.every": END / 2},
    "a cluster": {},
}
FILES = {
    "gauge.csv": "time (s),pier (m)\n0,0.18\n10,0.2\n20,0.2\n30,0.15\n40,0.1\n",
    "rows.csv": "weight,physics.gravity\n1,9.8\n2,9.82\n",
}


def are_alternatives(pair: Iterable[str]) -> bool:
    first, second = (FEATURES[name] for name in pair)
    return any(first[key] != second[key] for key in first.keys() & second.keys())


def refusal(*names: str) -> str | None:
    """The message, or None if the bay runs with these features."""
    with ExitStack() as stack:
        folder, client = Path(stack.enter_context(tempfile.TemporaryDirectory())), None
        stack.enter_context(warnings.catch_warnings(action="ignore"))
        for file, text in FILES.items():
            (folder / file).write_text(text, encoding="utf-8")
        changes = {key: one for name in names for key, one in FEATURES[name].items()}
        if "a catalogue" in names:
            changes["scenarios"] = {"file": folder / "rows.csv"}
        if "assimilation.method" in changes:
            changes["assimilation.observations"] = [{"file": folder / "gauge.csv", "error": 0.05}]
        if "a cluster" in names:
            from dask.distributed import Client

            client = stack.enter_context(Client(processes=False, dashboard_address=None))
        try:
            case = lugen.Case(**BAY).updated(changes)
            options: Any = {"backend": "c", "threads": 1, "client": client}
            with lugen.run(case, folder / "out.nc", **options) as result:
                if result["status"].any():
                    raise RuntimeError(f"a member failed with {' and '.join(names)}")
        except lugen.InputError as error:
            return str(error)
    return None


def refused_pairs() -> list[list[str]]:
    for name in FEATURES:
        if message := refusal(name):
            raise RuntimeError(f"{name} is refused by itself: {message}")
    rows = []
    for pair in itertools.filterfalse(are_alternatives, itertools.combinations(FEATURES, 2)):
        message = refusal(*pair)
        print(" and ".join(pair), message or "work", sep=": ", flush=True)
        rows += [[*pair, message]] if message else []
    return rows


if __name__ == "__main__":
    found = Findings(Path("docs"))
    found.blocks.append(f"The features are {', '.join(FEATURES)}.")
    found.table(["feature", "does not work with", "the message"], refused_pairs())
    found.publish("combinations.md", "combinations")
