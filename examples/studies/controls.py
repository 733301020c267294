"""Controls that the papers lack: where Lévy areas come from, how long SRK2-EM is run for, and what
keeps the jet. With them, the water column under the other two averages.
"""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from lugen.analysis import score

from ..findings import Findings
from . import CALM, example, options, qg_runs, sqg, water_column
from .qg import JET, at_nodes, jet_length
from .runs import Runs, command
from .sampling import jackknife

AREAS: dict[str, dict[str, Any]] = {
    "none": {},
    "the path's own": {"levy_area": "conditional"},
    "from fresh bridge points": {"levy_area": "conditional", "levy_depth": 4},
    "weak": {"levy_area": "weak"},
}
# The starts of the ensemble's average differ by a smooth field of a hundredth of the depth.
PERTURBED = {"deviation": 1e-3, "correlation_length": 0.1}


@dataclass(frozen=True)
class Setting:
    vortices: sqg.Setting
    long_horizon: float
    gyre: qg_runs.Setting
    column: water_column.Setting


SETTINGS = {
    "full": Setting(
        replace(sqg.SETTINGS["paper"], cells=64, modes=20, members=10),
        3 * sqg.DAY,
        qg_runs.SETTINGS["hour"],
        water_column.SETTINGS["paper"],
    ),
    "quick": Setting(
        sqg.SETTINGS["quick"], 1920.0, qg_runs.SETTINGS["quick"], water_column.SETTINGS["quick"]
    ),
}


def levy_areas(found: Findings, runs: Runs, setting: Setting) -> None:
    """A run that is given only its own points of the path draws those between them afresh."""
    study, (members, modes) = (
        sqg.Study(runs, setting.vortices),
        (setting.vortices.members, setting.vortices.modes),
    )
    count = round(setting.vortices.horizon / sqg.PATH_STEP)
    steps = np.random.default_rng(0).normal(0, np.sqrt(sqg.PATH_STEP), (members, count, modes))
    path = np.pad(steps.cumsum(axis=1), [(0, 0), (1, 0), (0, 0)])

    def last_state(name: str, dt: float) -> np.ndarray:
        spacing = sqg.PATH_STEP if name == "the path's own" else dt
        changes = {
            "noise.amplitude": sqg.NOISES["strong"],
            "noise.path": path[:, :: round(spacing / sqg.PATH_STEP)],
            "noise.path_step": spacing,
            "scheme": {"time": "milstein", "dt": dt, **AREAS[name]},
            "run.end": setting.vortices.horizon,
            "output": {},
        }
        result = runs.run(f"areas {name}, {dt:g} s", study.case.updated(changes))
        return np.asarray(result.buoyancy[:, -1])

    gaps = {
        name: sqg.mean_squares(np.diff([last_state(name, dt) for dt in sqg.STEPS], axis=0))
        for name in AREAS
    }
    rows = [
        [
            name,
            *(
                jackknife(sqg.ratio, own, plain)
                for own, plain in zip(gaps[name], gaps["none"], strict=True)
            ),
        ]
        for name in list(AREAS)[1:]
    ]
    found.table(["Lévy areas", *(f"{dt:g} s against {dt / 2:g} s" for dt in sqg.STEPS[:-1])], rows)


def horizons(found: Findings, runs: Runs, setting: Setting) -> None:
    study, every = sqg.Study(runs, setting.vortices), setting.vortices.horizon

    def gaps(name: str) -> np.ndarray:
        changes = {"noise.amplitude": sqg.NOISES["strong"], "noise.path_step": sqg.STEPS[-1]}
        changes |= {"run.end": setting.long_horizon, "output.every": every}
        cases = {
            dt: study.case.updated(changes | {"scheme": {"time": name, "dt": dt}})
            for dt in sqg.STEPS[-2:]
        }
        states = [runs.run(f"long {name}, {dt:g} s", case).buoyancy for dt, case in cases.items()]
        return sqg.mean_squares((states[0] - states[1]).values)

    heun, last = gaps(sqg.BASELINE), round(setting.long_horizon / every)
    shown, rows = sorted({1, max(last // 3, 1), last}), []
    for name in ("srk2_em_printed", "srk2_em"):
        own = gaps(name)
        rows.append([name, *(jackknife(sqg.ratio, own[:, n], heun[:, n]) for n in shown)])
    found.table(["scheme", *(f"after {n * every / 3600:.3g} h" for n in shown)], rows)


def jet(found: Findings, runs: Runs, setting: Setting) -> None:
    gyre, own = qg_runs.Gyre(Runs(runs.folder / "gyre", runs.threads), setting.gyre), setting.gyre
    noise = {"kind": "modes", "file": gyre.modes}
    parts = {
        "drift and noise": noise,
        "drift alone": noise | {"amplitude": 0.0},
        "noise alone": noise | {"drift": {"u": 0, "v": 0}},
        "neither": None,
    }
    start, coarse, rows = gyre.adjusted(), gyre.coarse, []
    for name, table in parts.items():
        result = gyre.run(name, own.coarse, own.length, start, noise=table, run_seed=2, **coarse)
        u = at_nodes(result.isel(time=[-1])).u.isel(time=0, layer=0).sel(y=slice(*JET[2:]))
        rows.append([name, jackknife(lambda some, x=u.x.values: jet_length(some, x), u.values)])
    found.table(["explicit LU with", "jet (km)"], rows)


def averages(found: Findings, runs: Runs, setting: Setting) -> None:
    own = setting.column
    truth = runs.run(
        "column",
        example("water_column", CALM | {"scheme.time": "two_step", "grid.cells": [own.truth] * 2}),
    )
    common = {"run.members": own.members, "scheme.noise_dissipation": "minimal"}
    perturbed = {
        "initial.depth": PERTURBED | {"mean": example("water_column")._written["initial"]["depth"]}
    }
    variants: dict[str, dict[str, Any]] = {
        "no noise": CALM,
        "in space, window 7": {},
        "in time, 20 steps": {"noise.average": "time"},
        "perturbed starts, no noise": perturbed | {"noise": None},
        "perturbed starts, over the ensemble": perturbed | {"noise.average": "ensemble"},
    }
    rows = []
    for size in own.shown:
        for name, changes in variants.items():
            case = example("water_column", common | {"grid.cells": [size, size]} | changes)
            scores = score(runs.run(f"{name}, {size}", case), truth)
            rows.append(
                [
                    f"{size}²",
                    name,
                    *(f"{1e3 * float(scores[one]):.3f}" for one in ("rmse", "spread", "crps")),
                ]
            )
    found.table(["cells", "average", "RMSE of the mean (mm)", "spread (mm)", "CRPS (mm)"], rows)


PARTS = {part.__name__: part for part in (levy_areas, horizons, jet, averages)}


def study(folder: Path, runs: Runs, setting: Setting, names: list[str]) -> None:
    for name in names or PARTS:
        PARTS[name](found := Findings(folder), runs, setting)
        found.publish("studies.md", f"controls_{name}")


if __name__ == "__main__":
    parser = options(__doc__, "controls", *SETTINGS)
    parser.add_argument("--part", action="append", choices=PARTS, default=[], help="default: all")
    chosen = parser.parse_args()
    with command(chosen) as kept:
        study(chosen.output, kept, SETTINGS[chosen.setting], chosen.part)
