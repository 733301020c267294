"""Section 7 of the shallow-water paper: error against resolution for each scheme and window, and
the plume.
"""

from typing import Any

import numpy as np

import lugen
from lugen.analysis import score

from ..findings import Findings
from . import CALM, example, options

SCHEMES, WINDOWS = ("two_step", "delayed", "predicted"), (3, 5, 7)


def study(found: Findings, sizes: tuple[int, ...], members: int, plume: int = 40) -> None:
    case = example("water_column")
    truth = lugen.run(case.updated({**CALM, "grid.cells": [160, 160], "scheme.time": "two_step"}))
    variants: dict[str, Any] = {
        "no noise": CALM,
        **{f"window {w}": {"noise.window": w} for w in WINDOWS},
        "7, minimal": {"scheme.noise_dissipation": "minimal"},
    }
    rows = []
    with found.picture("water_column_errors", 1, 3, (12, 3.2), sharey=True) as axes:
        for ax, scheme in zip(axes, SCHEMES, strict=True):
            for name, changes in variants.items():
                common = {"scheme.time": scheme, "run.members": members, "output": {"every": 0.1}}
                runs = (
                    lugen.run(case.updated({**common, "grid.cells": [n, n], **changes}))
                    for n in sizes
                )
                errors = [1e3 * score(result, truth)["rmse"] for result in runs]
                ax.plot(sizes, errors, "k--" if changes is CALM else ".-", label=name)
                rows.append([scheme, name, *errors])
            ax.set(title=scheme, xlabel="cells along a side")
        axes[0].set_ylabel("RMSE of the mean surface (mm)")
        axes[0].legend()
    found.table(["scheme", "noise", *(f"{n}²" for n in sizes)], rows)

    control = lugen.run(case.updated(CALM))
    with found.picture("water_column_plume", 1, 2, (12, 3.2), sharey=True) as axes:
        for ax, dissipation in zip(axes, ("paper", "minimal"), strict=True):
            result = lugen.run(
                case.updated({"scheme.noise_dissipation": dissipation, "run.members": plume})
            )
            found.add(
                f"spread over error of {plume} members at 80², {dissipation} dissipation",
                score(result, truth)["spread_skill"],
            )
            times, series = result.gauge_time, 100 * result.gauge_surface.sel(gauge="middle").values
            ax.fill_between(
                times, np.min(series, 0), np.max(series, 0), alpha=0.6, label=f"{plume} members"
            )
            ax.plot(
                times, 100 * control.gauge_surface.sel(gauge="middle")[0], "C1--", label="no noise"
            )
            ax.plot(
                times, 100 * truth.gauge_surface.sel(gauge="middle")[0], "k", lw=1, label="160²"
            )
            ax.set(title=f"predicted, 80², window 7, {dissipation} dissipation", xlabel="t (s)")
        axes[0].set_ylabel("surface at the centre (cm)")
        axes[0].legend()


if __name__ == "__main__":
    chosen = options(__doc__, "quick", "paper").parse_args()
    study(
        findings := Findings(chosen.output),
        (20, 40, 80, 120),
        {"quick": 6, "paper": 40}[chosen.setting],
    )
    findings.publish("studies.md", "water_column")
