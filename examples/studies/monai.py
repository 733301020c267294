"""Section 8 of the shallow-water paper: gauges, error against resolution and the plume at Monai."""

import lugen

from ..findings import Findings, rms
from ..validation.monai import measured_gauges, second_order
from . import CALM, example, options

SETTINGS = {"quick": ((30, 60, 120), 3), "paper": ((30, 60, 120, 240), 30)}


def study(found: Findings, sizes: tuple[int, ...], members: int) -> None:
    case, measured = example("monai", {"output.every": None}), measured_gauges()
    converged = lugen.run(second_order().updated({"output.every": None})).gauge_surface.values[0]
    rows = []
    with found.picture("monai_errors", 1, 2, (12, 3.4)) as axes:
        for colour, scheme in enumerate(("two_step", "delayed", "predicted")):
            for name, style, changes in (
                ("no noise", "--", CALM),
                ("paper", ".-", {}),
                ("minimal", ":", {"scheme.noise_dissipation": "minimal"}),
            ):
                grids = (
                    {
                        "scheme.time": scheme,
                        "run.members": members,
                        "grid.cells": [n, 2 * n // 3],
                        **changes,
                    }
                    for n in sizes
                )
                means = [
                    lugen.run(case.updated(grid)).gauge_surface.mean("member").values
                    for grid in grids
                ]
                errors = [
                    [1e3 * rms(mean - truth) for mean in means] for truth in (measured, converged)
                ]
                rows.append(
                    [scheme, name, *(" / ".join(f"{e:.2f}" for e in group) for group in errors)]
                )
                for ax, group in zip(axes, errors, strict=True):
                    ax.plot(sizes, group, style, color=f"C{colour}", label=f"{scheme}, {name}")
        for ax, title in zip(axes, ("the laboratory", "second order at 240 x 160"), strict=True):
            ax.set(
                title=f"against {title}",
                xlabel="cells along x",
                ylabel="gauge RMSE of the mean (mm)",
            )
        axes[0].legend(fontsize=7)
    found.table(
        [
            "scheme",
            "noise",
            f"RMSE (mm) at {' / '.join(map(str, sizes))} cells along x",
            "the same against second order",
        ],
        rows,
    )

    result, control = lugen.run(case), lugen.run(case.updated(CALM))
    series = result.gauge_surface
    found.add(
        "30 members at 120 x 80: RMSE of the mean at gauges 5, 7, 9",
        1e3 * rms(series.mean("member") - measured, 0),
        "mm",
    )
    found.add("the same without noise", 1e3 * rms(control.gauge_surface[0] - measured, 0), "mm")
    found.add("their spread", 1e3 * rms(series.std("member", ddof=1), 0), "mm")
    with found.picture("monai_plume", 1, 3, (12, 3), sharey=True) as axes:
        for n, ax in enumerate(axes):
            ax.plot(result.gauge_time, 100 * measured[:, n], "k", lw=1, label="measured")
            ax.fill_between(
                result.gauge_time,
                100 * series[..., n].min("member"),
                100 * series[..., n].max("member"),
                color="C0",
                label="30 members",
            )
            ax.plot(
                result.gauge_time,
                100 * control.gauge_surface[0, :, n],
                "C1--",
                lw=1,
                label="no noise",
            )
            ax.set(title=f"gauge {5 + 2 * n}", xlabel="t (s)", xlim=(10, 25))
        axes[0].set_ylabel("surface (cm)")
        axes[0].legend()


if __name__ == "__main__":
    chosen = options(__doc__, *SETTINGS).parse_args()
    study(findings := Findings(chosen.output), *SETTINGS[chosen.setting])
    findings.publish("studies.md", "monai")
