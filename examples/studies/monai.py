"""Section 8 of the shallow-water paper, Figures 9 to 11: the laboratory model of Monai Valley."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..findings import Findings, rms
from ..validation.monai import measured_gauges, second_order
from . import CALM, example, options
from .gauge_plots import CM, draw_plume, spread_follows_slope
from .runs import Runs, command
from .sampling import Estimate, jackknife

Variant = tuple[str, str]  # a scheme and a noise
VARIANTS = [
    ("two_step", "no noise"),
    *((scheme, noise) for scheme in ("delayed", "predicted") for noise in ("window 7", "no noise")),
]
CHANNEL_9 = 2  # among the gauges
TIMES = 0.05 * np.arange(501)
WAVE = TIMES >= 10  # before it the records hold only noise


@dataclass(frozen=True)
class Setting:
    sizes: tuple[int, ...]  # cells along x
    members: int


SETTINGS = {"paper": Setting((30, 60, 120, 240), 30), "quick": Setting((15, 30), 3)}


def error_of_mean(members: np.ndarray, truth: np.ndarray) -> Estimate:
    """The RMS error of the ensemble mean, in mm."""
    return jackknife(lambda some: 1e3 * rms(some.mean(axis=0) - truth), members)


def style_of(variant: Variant) -> dict[str, Any]:
    return {
        "color": f"C{VARIANTS.index(variant)}",
        "linestyle": "--" if variant[1] == "no noise" else "-",
        "label": ", ".join(variant),
    }


class Study:
    def __init__(self, runs: Runs, setting: Setting) -> None:
        self.runs, self.setting, self.measured = runs, setting, measured_gauges()
        finest = {"grid.cells": cells(setting.sizes[-1]), "output.every": None}
        converged = runs.run("second order", second_order().updated(finest))
        self.converged = converged.gauge_surface.values[0]
        # As (member, time, gauge).
        self.series = {
            (variant, size): self.run(variant, size)
            for size in setting.sizes
            for variant in VARIANTS
        }

    def run(self, variant: Variant, size: int) -> np.ndarray:
        scheme, noise = variant
        changes = {
            "scheme.time": scheme,
            "scheme.precision": "float32",
            "grid.cells": cells(size),
            "run.members": self.setting.members,
            "output.every": None,
            **(CALM if noise == "no noise" else {}),
        }
        result = self.runs.run(f"{scheme}, {noise}, {size}", example("monai", changes))
        return result.gauge_surface.values

    def draw_record(self, ax: Any, size: int) -> None:
        ax.plot(TIMES, CM * self.measured[:, CHANNEL_9], "k", lw=1, label="measured")
        ax.set(title="{} x {}".format(*cells(size)), xlabel="t (s)", xlim=(10, 25))
        ax.set_ylabel("surface at channel 9 (cm)")

    def comparison(self, found: Findings) -> None:
        """Figure 9 above and Figure 10 below."""
        sizes, measured = self.setting.sizes, self.measured[:, CHANNEL_9]
        with found.picture("monai_errors", 2, 2, (12, 6.4)) as (series, (error, by_size)):
            for ax, size in zip(series, (sizes[0], sizes[-1]), strict=True):
                self.draw_record(ax, size)
            for variant in VARIANTS:
                means = [self.series[variant, size][..., CHANNEL_9].mean(axis=0) for size in sizes]
                series[0].plot(TIMES, CM * means[0], **style_of(variant))
                series[1].plot(TIMES, CM * means[-1], **style_of(variant))
                error.plot(TIMES, CM * np.abs(means[-1] - measured), **style_of(variant))
                errors = [1e3 * rms(mean - measured) for mean in means]
                by_size.plot(sizes, errors, marker=".", **style_of(variant))
            error.set(title=series[1].get_title(), xlabel="t (s)", xlim=(10, 25))
            error.set_ylabel("error at channel 9 (cm)")
            by_size.set(xlabel="cells along x", ylabel="RMSE at channel 9 (mm)")
            series[0].legend(fontsize=8)

    def error_tables(self, found: Findings) -> None:
        sizes = self.setting.sizes
        for title, truth, gauges in (
            ("channel 9 against the laboratory", self.measured, [CHANNEL_9]),
            ("all three against second order", self.converged, [0, 1, 2]),
        ):
            rows = [
                [
                    ", ".join(variant),
                    *(
                        error_of_mean(self.series[variant, size][..., gauges], truth[:, gauges])
                        for size in sizes
                    ),
                ]
                for variant in VARIANTS
            ]
            found.table([title, *("{} x {}".format(*cells(size)) for size in sizes)], rows)

    def plume(self, found: Findings) -> None:
        """Figure 11."""
        rows = []
        with found.picture("monai_plume", 1, 2, (12, 3.2), sharey=True) as axes:
            for ax, size in zip(axes, self.setting.sizes[-2:], strict=True):
                members = self.series[("predicted", "window 7"), size][..., CHANNEL_9]
                calm = self.series[("predicted", "no noise"), size][0, :, CHANNEL_9]
                self.draw_record(ax, size)
                draw_plume(ax, TIMES, members)
                ax.plot(TIMES, CM * calm, "C1--", lw=1, label="no noise")
                spread = jackknife(lambda some: 1e3 * rms(some.std(axis=0, ddof=1)), members)
                rows.append([ax.get_title(), spread, spread_follows_slope(members[:, WAVE])])
            axes[0].legend()
        found.table(["predicted", "spread (mm)", "correlation of spread and slope"], rows)


def cells(along_x: int) -> list[int]:
    return [along_x, 2 * along_x // 3]


def study(found: Findings, runs: Runs, setting: Setting) -> None:
    valley = Study(runs, setting)
    valley.comparison(found)
    valley.error_tables(found)
    valley.plume(found)


if __name__ == "__main__":
    chosen = options(__doc__, "monai", *SETTINGS).parse_args()
    with command(chosen) as kept:
        study(findings := Findings(chosen.output), kept, SETTINGS[chosen.setting])
    findings.publish("studies.md", "monai")
