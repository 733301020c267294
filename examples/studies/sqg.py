"""The three figures of Fiorini et al. (2023): the fields after a day, RMSE over 30 days, and strong
convergence.

The noise is made of the fine run's EOFs; the strong noise has modes ten times larger. The Girsanov
drift is left out: the vortices decay, so the time mean that it would remove is no steady bias.
"""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cmocean
import numpy as np

from lugen.analysis import eof_modes
from lugen.analysis.coarsening import truncated
from lugen.analysis.results import grid_of

from ..findings import Findings
from . import CALM, example, options
from .runs import Runs, command
from .sampling import jackknife

DAY, B0 = 86400.0, 1e-3
NOISES = {"moderate": 1.0, "strong": 10.0}
SCHEMES: dict[str, dict[str, Any]] = {
    name: {"time": name}
    for name in ("euler_maruyama", "milstein", "heun", "ssprk3", "srk2_em", "srk2_em_printed")
}
WITH_AREAS: dict[str, dict[str, Any]] = {
    "milstein, weak areas": {"time": "milstein", "levy_area": "weak"},
    "milstein, the path's areas": {"time": "milstein", "levy_area": "conditional"},
}
OF_THE_PAPER = [name for name in SCHEMES if name != "srk2_em"]  # which are run for the whole month
BASELINE = "heun"  # that the other schemes are compared with, member by member
STEPS = (240.0, 120.0, 60.0, 30.0)
PATH_STEP = STEPS[-1] / 4


@dataclass(frozen=True)
class Setting:
    cells: int
    modes: int
    members: int
    with_areas: int  # members
    for_a_month: int  # members
    days: int
    horizon: float  # of the convergence runs


SETTINGS = {
    "paper": Setting(128, 50, 30, 10, 30, 30, DAY / 8),
    "quick": Setting(12, 3, 2, 2, 2, 3, 960.0),
}


def root_mean(squares: np.ndarray) -> float:
    return math.sqrt(squares.mean())


def mean_squares(difference: np.ndarray) -> np.ndarray:
    """Over the grid, in units of B0²."""
    return np.mean(np.square(difference / B0, dtype=float), axis=(-2, -1))


class Study:
    def __init__(self, runs: Runs, setting: Setting) -> None:
        self.runs, self.setting = runs, setting
        base = example("sqg_vortices", {"run.end": setting.days * DAY, **CALM})
        finer = {"grid.cells": [4 * setting.cells] * 2, "output.every": DAY / 4}
        self.fine = runs.run("fine", base.updated({**finer, "scheme.precision": "float32"}))
        coarse = base.updated({"grid.cells": [setting.cells] * 2})
        modes = runs.derived(
            "modes",
            lambda: eof_modes(
                self.fine, coarse, setting.modes, decorrelation_time=STEPS[0], norm="velocity"
            ),
        )
        noise = {"kind": "modes", "file": modes, "drift": {"u": 0, "v": 0}}
        self.case = coarse.updated({"noise": noise, "run.members": setting.members})

    def fields(self, found: Findings) -> None:
        """Figure 1."""
        panels: dict[str, Any] = {}
        for name, amplitude in NOISES.items():
            changes = {
                "noise.amplitude": amplitude,
                "scheme": {"time": "euler_maruyama", "dt": STEPS[-1]},
                "run.end": DAY,
                "run.members": 1,
            }
            buoyancy = self.runs.run(f"a day, {name}", self.case.updated(changes)).buoyancy[0]
            panels |= {"start": buoyancy[0], f"one day, {name} noise": buoyancy[-1]}
        with found.picture("sqg_fields", 1, 3, (11, 3.3), sharey=True) as axes:
            for ax, (title, b) in zip(axes, panels.items(), strict=True):
                image = ax.pcolormesh(
                    b.x / 1e3, b.y / 1e3, b / B0, cmap=cmocean.cm.balance, vmin=-1, vmax=1
                )
                ax.set(title=title, xlabel="x (km)", aspect=1)
            axes[0].set_ylabel("y (km)")
            ax.figure.colorbar(image, label="b / B0")

    def squared_errors(self, name: str, changes: dict[str, Any]) -> np.ndarray:
        """Against the fine run, as (member, day)."""
        dt = STEPS[1] if name == "euler_maruyama" else STEPS[0]  # as in the paper
        scheme = {**SCHEMES[name], "dt": dt, "precision": "float32"}
        title = f"{name}, no noise" if changes == CALM else name
        result = self.runs.run(title, self.case.updated({"scheme": scheme, **changes}))
        fine = self.fine.buoyancy.sel(time=result.time).values[0]
        return mean_squares(
            result.buoyancy.values - truncated(fine, grid_of(self.fine), grid_of(result))
        )

    def errors(self, found: Findings) -> None:
        """Figure 2."""
        members = {"run.members": self.setting.for_a_month}
        noisy = {name: self.squared_errors(name, members) for name in OF_THE_PAPER}
        calm = {name: self.squared_errors(name, CALM) for name in OF_THE_PAPER}
        with found.picture("sqg_errors", 1, 2, (12, 3.6), sharey=True) as axes:
            for ax, title, errors in zip(
                axes, ("moderate noise", "no noise"), (noisy, calm), strict=True
            ):
                for name, squares in errors.items():
                    ax.plot(np.sqrt(squares.mean(axis=0)), label=name)
                ax.set(title=title, xlabel="t (days)")
            axes[0].set_ylabel("RMSE of a member / B0")
            axes[0].legend(fontsize=8)
        days = [self.setting.days * n // 3 for n in (1, 2, 3)]
        rows = [
            [
                name,
                *(jackknife(root_mean, noisy[name][:, day]) for day in days),
                jackknife(ratio, noisy[name][:, -1], noisy[BASELINE][:, -1]),
                jackknife(root_mean, calm[name][:, -1]),
            ]
            for name in OF_THE_PAPER
        ]
        last = [f"day {days[-1]}, over {BASELINE}'s", f"day {days[-1]}, no noise"]
        found.table(["RMSE / B0", *(f"day {day}" for day in days), *last], rows)

    def squared_gaps(self, name: str, noise: str) -> np.ndarray:
        """What halving the step changes, as (member, step)."""
        setting, scheme = self.setting, (SCHEMES | WITH_AREAS)[name]
        changes = {
            "noise.amplitude": NOISES[noise],
            "noise.path_step": PATH_STEP,
            "run.end": setting.horizon,
            "run.members": setting.with_areas if name in WITH_AREAS else setting.members,
            "output": {},
        }
        ends = [
            self.runs.run(
                f"{name}, {noise}, {dt:g} s",
                self.case.updated({**changes, "scheme": {**scheme, "dt": dt}}),
            ).buoyancy.values[:, -1]
            for dt in STEPS
        ]
        return mean_squares(np.diff(ends, axis=0)).T

    def convergence(self, found: Findings) -> None:
        """Figure 3."""
        gaps = {
            noise: {name: self.squared_gaps(name, noise) for name in SCHEMES | WITH_AREAS}
            for noise in NOISES
        }
        with found.picture("sqg_convergence", 1, 2, (12, 3.6)) as axes:
            for ax, noise in zip(axes, NOISES, strict=True):
                for name, squares in gaps[noise].items():
                    ax.loglog(STEPS[:-1], np.sqrt(squares.mean(axis=0)), ".-", label=name)
                last = root_mean(gaps[noise][BASELINE][:, -1])
                for slope, style in ((1, "k:"), (0.5, "k--")):
                    guide = 0.6 * last * (np.array(STEPS[:-1]) / STEPS[-2]) ** slope
                    ax.loglog(STEPS[:-1], guide, style, lw=1, label=f"order {slope:g}")
                ax.set(title=f"{noise} noise", xlabel="Δt (s)", ylabel="change on halving Δt / B0")
                ax.set_xticks(STEPS[:-1], [f"{dt:g}" for dt in STEPS[:-1]])
                ax.set_xticks([], minor=True)
            axes[1].legend(fontsize=8, loc="center left", bbox_to_anchor=(1, 0.5))
        for noise, of_noise in gaps.items():
            rows = [
                [
                    name,
                    jackknife(root_mean, squares[:, -1]),
                    jackknife(ratio, squares[:, -1], of_noise[BASELINE][: len(squares), -1]),
                    *(jackknife(order, squares[:, n], squares[:, n + 1]) for n in (0, 1)),
                ]
                for name, squares in of_noise.items()
            ]
            orders = ("order from 240 s", "order from 120 s")
            found.table(
                [f"{noise} noise", "60 s against 30 s", f"over {BASELINE}'s", *orders], rows
            )


def ratio(squares: np.ndarray, others: np.ndarray) -> float:
    return root_mean(squares) / root_mean(others)


def order(coarse: np.ndarray, fine: np.ndarray) -> float:
    return math.log2(ratio(coarse, fine))


def study(folder: Path, runs: Runs, setting: Setting) -> None:
    vortices = Study(runs, setting)
    for part in (vortices.fields, vortices.errors, vortices.convergence):
        part(found := Findings(folder))
        found.publish("studies.md", f"sqg_{part.__name__}")


if __name__ == "__main__":
    chosen = options(__doc__, "sqg", *SETTINGS).parse_args()
    with command(chosen) as kept:
        study(chosen.output, kept, SETTINGS[chosen.setting])
