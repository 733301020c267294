"""A solitary wave on a plane beach: NTHMP benchmarks 1 and 4.

The units are the depth and √(d/g).
"""

from typing import Any

import numpy as np

import lugen
from lugen.io.benchmarks import benchmark_file

from ..findings import Findings, rms

TOE = 19.85
WET = 1e-4  # of the depth: thinner films do not count as run-up


def beach(
    height: float, end: float, depth: float = 1.0, manning: float = 0.0, changes: Any = None
) -> Any:
    """Run in metres, since friction has a scale, and return in the benchmark's units."""
    gamma, tau = np.sqrt(0.75 * height), np.sqrt(depth / 9.81)
    wave = (
        f"{height * depth} / cosh({gamma}*(x/{depth} - {TOE + np.arccosh(np.sqrt(20)) / gamma}))**2"
    )
    case = lugen.Case(
        grid={"x": [-20 * depth, 80 * depth], "y": [0, depth], "cells": [4000, 1]},
        physics={"bed": f"maximum(-x/{TOE}, -{depth})", "manning": manning},
        initial={"surface": wave, "u": f"-{wave} / {tau}"},
        boundaries={"east": "open"},
        run={"end": end * tau},
        output={
            "every": 5 * tau,
            "gauge_every": 0.25 * tau,
            "gauges": {str(x): [x * depth, 0] for x in (0.25, 9.95)},
        },
    )
    result = (
        lugen.run(case.updated(changes or {})).isel(member=0, y=0)[
            ["surface", "depth", "bed", "max_surface", "max_depth", "gauge_surface"]
        ]
        / depth
    )
    return result.assign_coords(
        x=result.x / depth, time=(result.time / tau).round(6), gauge_time=result.gauge_time / tau
    )


def runup(result: Any) -> float:
    return float(result.max_surface[np.argmax(result.max_depth.values > WET)])


def profile(
    ax: Any, result: Any, time: float, x: np.ndarray, known: np.ndarray, label: str
) -> float:
    """Draws one time and returns the RMS error there."""
    then = result.sel(time=time)
    ax.plot(x, known, "k.", ms=3, label=label)
    ax.plot(result.x, then.surface.where(then.depth > WET), label="lugen")
    low, high = np.nanmin(known), np.nanmax(known)
    ax.set(
        title=f"t = {time:g}",
        xlabel="x / d",
        xlim=(min(-3, x.min() - 1), 20),
        ylim=(low - 0.3 * (high - low), 1.3 * high),
    )
    ax.fill_between(result.x, -1, result.bed, color="tan")
    return rms(np.interp(x, result.x, then.surface) - known)


def analytic_beach(found: Findings) -> None:
    profiles = np.loadtxt(
        benchmark_file("bp1_simple_beach_analytic/canonical_profiles.txt"), skiprows=5
    )
    series = np.genfromtxt(
        benchmark_file("bp1_simple_beach_analytic/canonical_ts.txt"), skip_header=5, delimiter="\t"
    )
    result = beach(0.019, 120)
    found.add("run-up R/d", runup(result))
    found.add(
        "error of the run-up, against the analytic 0.0909",
        100 * abs(runup(result) / 0.0909 - 1),
        "%",
        high=5,
    )
    with found.picture("analytic_beach", 2, 4, (12, 4.5)) as axes:
        errors = [
            profile(ax, result, 35 + 5 * n, profiles[:, 0], profiles[:, n + 1], "analytic")
            for n, ax in enumerate(axes.flat)
        ]
        axes[0, 0].set_ylabel("η / d")
        axes[0, 0].legend()
    found.add(
        "largest RMS error of the eight profiles, over H", 100 * max(errors) / 0.019, "%", high=5
    )
    errors = [
        rms(
            np.interp(series[:, 2 * n], result.gauge_time, result.gauge_surface[:, n])
            - series[:, 2 * n + 1]
        )
        for n in (0, 1)
    ]
    found.add(
        "RMS error at x/d = 0.25 and 9.95, over H", 100 * np.array(errors) / 0.019, "%", high=5
    )


def laboratory_beach(found: Findings) -> None:
    """The benchmark prescribes no friction.

    The profiles have n = 0.01, the handbook value for smooth metal.
    """
    waves = (
        ("non-breaking", "0_0185", 0.0185, 0.30, range(30, 80, 10), 0.076),
        ("breaking", "0_3", 0.3, 0.15, range(15, 35, 5), 0.551),
    )
    with found.picture("laboratory_beach", 2, 5, (13, 4.5)) as axes:
        for row, (name, stem, height, depth, times, measured) in zip(axes, waves, strict=True):
            result = beach(height, 80, depth, manning=0.01)
            known = [
                np.loadtxt(benchmark_file(f"bp4_simple_beach_lab/Case{stem}.t={time}")).T
                for time in times
            ]
            errors = [
                profile(ax, result, time, x, eta, "measured")
                for ax, time, (x, eta) in zip(row, times, known, strict=False)
            ]
            found.add(
                f"{name}: RMS error of each profile, over H", 100 * np.array(errors) / height, "%"
            )
            heights = [
                *(runup(beach(height, 80, depth, manning)) for manning in (0, 0.005)),
                runup(result),
            ]
            found.add(f"{name}: run-up R/d with n = 0, 0.005 and 0.01", heights)
            if height < 0.045:
                found.add(
                    f"{name}: distance from the measured {measured} with n = 0.01",
                    100 * abs(heights[2] / measured - 1),
                    "%",
                    high=5,
                )
            else:
                found.add(
                    f"{name}: the measured run-up lies between the last two",
                    measured,
                    low=round(heights[2], 3),
                    high=round(heights[1], 3),
                )
            row[0].set_ylabel(f"η / d, {name}")
        axes[0, 0].legend()
        axes[1, 4].remove()
