"""The three figures of Fiorini et al. (2023): the fields after a day, RMSE over 30 days, and strong
convergence.

The noise is made of the fine run's EOFs; the strong noise has modes ten times larger. The Girsanov
drift is left out: the vortices decay, so the time mean that it would remove is no steady bias.
"""

import tempfile
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cmocean
import numpy as np

import lugen
from lugen.analysis import eof_modes
from lugen.analysis.coarsening import truncated
from lugen.analysis.results import grid_of

from ..findings import Findings, orders, rms
from . import CALM, example, options

DAY, B0 = 86400.0, 1e-3
NOISES = {"moderate": 1.0, "strong": 10.0}
SCHEMES: dict[str, dict[str, Any]] = {
    "euler_maruyama": {"time": "euler_maruyama"},
    "milstein": {"time": "milstein"},
    "milstein, weak areas": {"time": "milstein", "levy_area": "weak"},
    "milstein, depth 2": {"time": "milstein", "levy_area": "conditional", "levy_depth": 2},
    **{name: {"time": name} for name in ("heun", "ssprk3", "srk2_em", "srk2_em_printed")},
}


@dataclass(frozen=True)
class Setting:
    cells: int
    modes: int
    members: int
    dt: float  # of the 30 days; Euler-Maruyama takes half
    horizon: float  # of the convergence runs


SETTINGS = {"quick": Setting(64, 8, 4, 480, DAY / 4), "paper": Setting(128, 50, 30, 120, DAY)}


def fields(found: Findings, case: lugen.Case) -> None:
    with found.picture("sqg_fields", 1, 3, (11, 3.3), sharey=True) as axes:
        for ax, (title, amplitude, index) in zip(
            axes,
            (("start", 0, 0), *((f"one day, {n} noise", a, -1) for n, a in NOISES.items())),
            strict=True,
        ):
            result = lugen.run(
                case.updated(
                    {
                        "noise.amplitude": amplitude,
                        "run.end": DAY,
                        "run.members": 1,
                        "scheme.time": "euler_maruyama",
                    }
                )
            )
            image = ax.pcolormesh(
                result.x / 1e3,
                result.y / 1e3,
                result.buoyancy[0, index] / B0,
                cmap=cmocean.cm.balance,
                vmin=-1,
                vmax=1,
            )
            ax.set(title=title, xlabel="x (km)", aspect=1)
        axes[0].set_ylabel("y (km)")
        ax.figure.colorbar(image, label="b / B0")


def errors(found: Findings, case: lugen.Case, fine: Any, setting: Setting) -> None:
    rows = []
    with found.picture("sqg_errors", 1, 2, (12, 3.6), sharey=True) as axes:
        for n, (name, scheme) in enumerate(SCHEMES.items()):
            scheme = {**scheme, "dt": setting.dt / (2 if name == "euler_maruyama" else 1)}
            row: list[Any] = [name]
            for ax, changes in zip(
                axes,
                ({}, CALM),
                strict=True,
            ):
                result = lugen.run(case.updated({"scheme": scheme, **changes}))
                truth = truncated(
                    fine.buoyancy.sel(time=result.time).values[0], grid_of(fine), grid_of(result)
                )
                error = rms(result.buoyancy.values - truth, (0, 2, 3)) / B0
                ax.plot(result.time / DAY, error, color=f"C{n}", label=name)
                row += [" / ".join(f"{value:.4f}" for value in error[[10, 20, 30]])]
            rows.append(row)
        for ax, title in zip(axes, ("moderate noise", "no noise"), strict=True):
            ax.set(title=title, xlabel="t (days)", ylabel="RMSE of a member / B0")
        axes[0].legend(fontsize=8)
    found.table(["scheme", "RMSE / B0 on day 10 / 20 / 30", "the same without noise"], rows)


def convergence(found: Findings, case: lugen.Case, setting: Setting) -> None:
    steps, rows = np.array([240.0, 120, 60, 30]), {name: [name] for name in SCHEMES}
    with found.picture("sqg_convergence", 1, 2, (12, 3.6)) as axes:
        for ax, (title, amplitude) in zip(axes, NOISES.items(), strict=True):
            for name, scheme in SCHEMES.items():
                common = {
                    "noise.amplitude": amplitude,
                    "noise.path_step": 7.5,
                    "run.end": setting.horizon,
                    "output": {},
                }
                ends = [
                    lugen.run(
                        case.updated({**common, "scheme": {**scheme, "dt": dt}})
                    ).buoyancy.values[:, -1]
                    for dt in steps
                ]
                gaps = rms(np.diff(ends, axis=0), (1, 2, 3)) / B0
                ax.loglog(steps[:-1], gaps, ".-", label=name)
                rows[name] += [
                    f"{gaps[-1]:.2g}",
                    " / ".join(f"{order:.2f}" for order in orders(gaps)),
                ]
            ax.set(title=f"{title} noise", xlabel="Δt (s)", ylabel="change on halving Δt / B0")
        axes[0].legend(fontsize=7)
    found.table(
        ["scheme", "moderate: 60 s against 30 s", "orders", "strong: 60 s against 30 s", "orders"],
        list(rows.values()),
    )


def study(folder: Path, setting: Setting) -> None:
    base = example("sqg_vortices", {"run.end": 30 * DAY, **CALM})
    fine = lugen.run(
        base.updated({"grid.cells": [4 * setting.cells] * 2, "output.every": DAY / 4}),
        progress=True,
    )
    case = base.updated({"grid.cells": [setting.cells] * 2, "run.members": setting.members})
    with tempfile.TemporaryDirectory() as scratch, warnings.catch_warnings(action="once"):
        eof_modes(fine, case, setting.modes, decorrelation_time=setting.dt).to_netcdf(
            path := Path(scratch, "modes.nc")
        )
        case = case.updated({"noise": {"kind": "modes", "file": path, "drift": {"u": 0, "v": 0}}})
        fields(found := Findings(folder), case)
        found.publish("studies.md", "sqg_fields")
        convergence(found := Findings(folder), case, setting)
        found.publish("studies.md", "sqg_convergence")
        errors(found := Findings(folder), case, fine, setting)
        found.publish("studies.md", "sqg_errors")


if __name__ == "__main__":
    chosen = options(__doc__, *SETTINGS).parse_args()
    study(chosen.output, SETTINGS[chosen.setting])
