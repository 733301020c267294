"""Section 7 of the shallow-water paper, Figures 3 to 8: a column of water in a periodic basin."""

from dataclasses import dataclass
from typing import Any

import cmocean
import numpy as np

from lugen.analysis import score
from lugen.analysis.coarsening import averaged
from lugen.analysis.results import grid_of

from ..findings import Findings, rms
from . import CALM, example, options
from .gauge_plots import CM, draw_plume, spread_follows_slope
from .runs import Runs, command
from .sampling import Estimate, jackknife

SCHEMES = ("two_step", "delayed", "predicted")
NOISES: dict[str, dict[str, Any]] = {
    "no noise": CALM,
    **{f"window {window}": {"noise.window": window} for window in (3, 5, 7)},
    "window 7, minimal": {"scheme.noise_dissipation": "minimal"},
}
GAUGE = "middle"
Variant = tuple[str, str]  # a scheme and a noise
# Each noisy run is set beside the same scheme without noise.
BY_SCHEME = [
    ("two_step", "no noise"),
    *((scheme, noise) for scheme in SCHEMES[1:] for noise in ("window 3", "no noise")),
]
BY_WINDOW = [
    ("two_step", "no noise"),
    *(("predicted", noise) for noise in ("window 3", "window 5", "window 7", "no noise")),
]


@dataclass(frozen=True)
class Setting:
    sizes: tuple[int, ...]
    shown: tuple[int, int]  # the sizes whose series are drawn
    truth: int
    members: int


SETTINGS = {
    "paper": Setting((20, 40, 80, 120), (40, 80), 160, 40),
    "quick": Setting((12, 20), (12, 20), 40, 3),
}


class Study:
    def __init__(self, runs: Runs, setting: Setting) -> None:
        self.runs, self.setting = runs, setting
        self.truth = self.run(("two_step", "no noise"), setting.truth)
        self.results = {
            ((scheme, noise), size): self.run((scheme, noise), size)
            for size in setting.sizes
            for scheme in SCHEMES
            for noise in NOISES
        }
        self.errors = {key: self.error(result) for key, result in self.results.items()}

    def run(self, variant: Variant, size: int) -> Any:
        scheme, noise = variant
        changes = {
            "scheme.time": scheme,
            "scheme.precision": "float32",
            "grid.cells": [size, size],
            "run.members": self.setting.members,
            **NOISES[noise],
        }
        return self.runs.run(f"{scheme}, {noise}, {size}", example("water_column", changes))

    def error(self, result: Any) -> Estimate:
        """The RMSE of the ensemble's mean in mm, over all cells and the times after the start."""
        truth = averaged(self.truth.depth.values[0, 1:], grid_of(self.truth), grid_of(result))
        return jackknife(
            lambda members: 1e3 * rms(members.mean(axis=0) - truth), result.depth.values[:, 1:]
        )

    def snapshots(self, found: Findings) -> None:
        """Figure 3."""
        size = self.setting.shown[1]
        calm, noisy = (self.results[("predicted", n), size] for n in ("no noise", "window 7"))
        panels = {
            "start": calm.depth[0, 0],
            "0.3 s, no noise": calm.depth[0, 3],
            "0.3 s, a member with window 7": noisy.depth[0, 3],
            "their difference": noisy.depth[0, 3] - calm.depth[0, 3],
        }
        with found.picture("water_column_snapshots", 1, 4, (13, 3), sharey=True) as axes:
            for ax, (title, depth) in zip(axes, panels.items(), strict=True):
                signed = ax is axes[-1]
                reach = CM * float(abs(depth).max())
                style = {"vmin": -reach, "vmax": reach} if signed else {}
                colours = cmocean.cm.balance if signed else cmocean.cm.deep
                image = ax.pcolormesh(depth.x, depth.y, CM * depth, cmap=colours, **style)
                ax.set(xlabel="x (m)", aspect=1)
                ax.set_title(title, fontsize=10)
                ax.figure.colorbar(image, label="depth (cm)")
            axes[0].set_ylabel("y (m)")

    def comparison(self, found: Findings, name: str, variants: list[Variant]) -> None:
        """The series above, as in Figures 4 and 6, and the errors below, as in 5 and 7."""
        times, truth = self.truth.gauge_time, at_gauge(self.truth)[0]
        sizes, shown = self.setting.sizes, self.setting.shown
        with found.picture(name, 2, 2, (12, 6.4)) as (series, (error, by_size)):
            for ax, size in zip(series, shown, strict=True):
                ax.plot(times, CM * truth, "k", lw=1, label=f"two_step at {self.setting.truth}²")
                ax.set(title=f"{size}²", xlabel="t (s)", ylabel="surface at the centre (cm)")
            for n, variant in enumerate(variants):
                style = {
                    "color": f"C{n}",
                    "linestyle": "--" if variant[1] == "no noise" else "-",
                    "label": ", ".join(variant),
                }
                means = [at_gauge(self.results[variant, size]).mean(axis=0) for size in shown]
                for ax, mean in zip(series, means, strict=True):
                    ax.plot(times, CM * mean, **style)
                error.plot(times, CM * np.abs(means[1] - truth), **style)
                errors = [self.errors[variant, size].value for size in sizes]
                by_size.plot(sizes, errors, marker=".", **style)
            error.set(title=f"{shown[1]}²", xlabel="t (s)", ylabel="error at the centre (cm)")
            by_size.set(xlabel="cells along a side", ylabel="RMSE of the mean surface (mm)")
            series[0].legend(fontsize=8)

    def error_table(self, found: Findings) -> None:
        sizes = self.setting.sizes
        rows = [
            [scheme, noise, *(self.errors[(scheme, noise), size] for size in sizes)]
            for scheme in SCHEMES
            for noise in NOISES
        ]
        found.table(["scheme", "noise", *(f"{size}²" for size in sizes)], rows)

    def plume(self, found: Findings) -> None:
        """Figure 8."""
        times, size, rows = self.truth.gauge_time, self.setting.shown[1], []
        calm = self.results[("predicted", "no noise"), size]
        with found.picture("water_column_plume", 1, 2, (12, 3.2), sharey=True) as axes:
            for ax, noise in zip(axes, ("window 7", "window 7, minimal"), strict=True):
                result = self.results[("predicted", noise), size]
                draw_plume(ax, times, at_gauge(result))
                ax.plot(times, CM * at_gauge(calm)[0], "C1--", label="no noise")
                ax.plot(times, CM * at_gauge(self.truth)[0], "k", lw=1, label="fine run")
                ax.set(title=f"predicted, {size}², {noise}", xlabel="t (s)")
                ratio = float(score(result, self.truth)["spread_skill"])
                rows.append([noise, ratio, spread_follows_slope(at_gauge(result))])
            axes[0].set_ylabel("surface at the centre (cm)")
            axes[0].legend()
        found.table(["noise", "spread over error", "correlation of spread and slope"], rows)


def at_gauge(result: Any) -> np.ndarray:
    return result.gauge_surface.sel(gauge=GAUGE).values


def study(found: Findings, runs: Runs, setting: Setting) -> None:
    column = Study(runs, setting)
    column.snapshots(found)
    column.comparison(found, "water_column_schemes", BY_SCHEME)
    column.comparison(found, "water_column_windows", BY_WINDOW)
    column.error_table(found)
    column.plume(found)


if __name__ == "__main__":
    chosen = options(__doc__, "water_column", *SETTINGS).parse_args()
    with command(chosen) as kept:
        study(findings := Findings(chosen.output), kept, SETTINGS[chosen.setting])
    findings.publish("studies.md", "water_column")
