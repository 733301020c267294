"""Monai Valley: NTHMP benchmark 7."""

import os
from pathlib import Path
from typing import Any

import cmocean
import numpy as np

import lugen
from lugen.io.benchmarks import benchmark_file

from ..findings import Findings, rms
from ..studies import CALM, example


def second_order() -> lugen.Case:
    """Without noise, at 240 x 160."""
    return example(
        "monai",
        {
            **CALM,
            "scheme.order": 2,
            "scheme.noise_dissipation": "minimal",
            "grid.cells": [240, 160],
        },
    )


def measured_gauges() -> np.ndarray:
    """Metres, as (time, gauge), every 0.05 s from 0 to 25 s."""
    return np.loadtxt(benchmark_file("monai/output_ch5-7-9.txt"), skiprows=1)[:501, 1:] / 100


def monai_gauges(found: Findings) -> None:
    result = lugen.run(second_order())
    series, measured = result.gauge_surface.values[0], measured_gauges()
    found.add(
        "RMS error at gauges 5, 7, 9 over 0-25 s", 1e3 * rms(series - measured, 0), "mm", high=4
    )
    found.add(
        "error of their peaks", 100 * (series.max(0) / measured.max(0) - 1), "%", low=-10, high=10
    )
    # ANUGA's series is not public, so it is compared only where it lies beside the data folder.
    anuga = Path(os.environ.get("LUGEN_DATA", "."), "..", "peers", "anuga_monai_gauges.csv")
    if anuga.exists() or os.environ.get("CI"):
        other = np.loadtxt(anuga, skiprows=1, delimiter=",")[:, 1:]
        found.add(
            "RMS distance from ANUGA 4.2.0 with as many cells",
            1e3 * rms(series - other, 0),
            "mm",
            high=1.2,
        )
    with found.picture("monai_gauges", 1, 3, (12, 2.8), sharey=True) as axes:
        for n, ax in enumerate(axes):
            ax.plot(result.gauge_time, 100 * measured[:, n], "k", label="measured")
            ax.plot(result.gauge_time, 100 * series[:, n], label="lugen")
            ax.set(title=f"gauge {5 + 2 * n}", xlabel="t (s)")
        axes[0].set_ylabel("surface (cm)")
        axes[0].legend()


def highest_in_the_valley(member: Any, film: float) -> float:
    valley = member.sel(x=slice(4.9, 5.3), y=slice(1.75, 2.0))
    bed = valley.bed.where(valley.max_depth > film).max()
    return float(valley.max_surface.where(valley.bed == bed).max())


def valley_runup(case: lugen.Case) -> tuple[Any, list[float]]:
    """The run on the survey's own grid, and the highest level where 1 mm and 0.1 mm reached."""
    changes = {"grid.cells": [392, 243], "run.end": 20, "output": {}}
    result = lugen.run(case.updated(changes)).isel(member=0)
    return result, [highest_in_the_valley(result, film) for film in (1e-3, 1e-4)]


def monai_runup(found: Findings) -> None:
    result, heights = valley_runup(second_order())
    found.add(
        "valley run-up where 1 mm, and 0.1 mm, of water reached (measured 0.080-0.100)",
        heights,
        "m",
        low=0.07,
        high=0.11,
    )
    with found.picture("monai_runup", 1, 1, (5.5, 4)) as ax:
        shore = result.sel(x=slice(4.4, 5.4), y=slice(1.4, 2.5))
        ax.set_facecolor("tan")
        image = ax.pcolormesh(
            shore.x, shore.y, shore.max_surface.where(shore.max_depth > 1e-3), cmap=cmocean.cm.amp
        )
        ax.contour(shore.x, shore.y, shore.bed, [0], colors="k", linewidths=0.7)
        ax.plot(5.1575, 1.88, "b+", ms=10, label="measured run-up")
        ax.set(xlabel="x (m)", ylabel="y (m)", aspect=1)
        ax.legend()
        ax.figure.colorbar(image, label="highest surface (m)")
