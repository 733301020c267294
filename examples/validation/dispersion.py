"""Dispersive waves: exact solutions, and measurements beside runs with and without dispersion."""

from typing import Any

import numpy as np

import lugen
from lugen.io.benchmarks import benchmark_file

from ..findings import Findings, rms
from ..studies import example
from . import beaches, island, monai, tsunamis

G, HEIGHT, START, LENGTH = 9.81, 0.2, 25.0, 150.0  # the depth is 1
KAPPA, SPEED = np.sqrt(0.75 * HEIGHT / (1 + HEIGHT)), np.sqrt(G * (1 + HEIGHT))
STAGGERED = {"scheme.space": "staggered"}
BOTH: dict[str, dict[str, Any]] = {
    "hydrostatic": STAGGERED,
    "dispersive": STAGGERED | {"physics.dispersion": True},
}
FAR_FIELD = {"physics.compressibility": True, "physics.loading": 0.007}  # for 20 minutes


def period_error(kh: float, diagonal: bool, backend: str = "c") -> float:
    """The period's error in percent, with 32 cells along the wave on each axis."""
    size = 2 * np.pi / kh * np.sqrt(1 + diagonal)
    period = 2 * np.pi / np.sqrt(G * kh**2 / (1 + kh**2 / 3))
    case = lugen.Case(
        grid={"x": [0, size], "y": [0, size], "cells": [32, 32]},
        physics={"bed": -1.0},
        initial={"surface": f"1e-4*cos(2*pi*(x + {int(diagonal)}*y)/{size})"},
        boundaries=dict.fromkeys(("west", "east", "south", "north"), "periodic"),
        run={"end": 5 * period},
        output={"gauges": {"crest": [size / 64] * 2}, "gauge_every": period / 100},
    )
    result = lugen.run(case.updated(BOTH["dispersive"]), backend=backend)
    times, levels = result.gauge_time.values, result.gauge_surface.values[0, :, 0]
    before = np.flatnonzero(levels[:-1] * levels[1:] < 0)
    zeros = times[before] - levels[before] * (times[1] - times[0]) / np.diff(levels)[before]
    return float(100 * (2 * np.diff(zeros).mean() / period - 1))


def solitary_wave(x: np.ndarray, t: float) -> np.ndarray:
    apart = (x - START - SPEED * t + LENGTH / 2) % LENGTH - LENGTH / 2
    return HEIGHT / np.cosh(KAPPA * apart) ** 2


def solitary(cells: int) -> lugen.Case:
    """A solitary wave that travels 100 depths."""
    wave = f"{HEIGHT}/cosh({KAPPA}*(x - {START}))**2"
    return lugen.Case(
        grid={"x": [0, LENGTH], "y": [0, 1], "cells": [cells, 1]},
        physics={"bed": -1.0},
        initial={"surface": wave, "u": f"{SPEED}*{wave}/(1 + {wave})"},
        run={"end": 100 / SPEED},
    ).updated(BOTH["dispersive"])


def exact_dispersion(found: Findings) -> None:
    for diagonal, along in enumerate(("an axis", "the diagonal")):
        errors = [period_error(kh, bool(diagonal)) for kh in (0.1, 0.5, 1, 2)]
        found.add(f"error of the period along {along}, kh = 0.1, 0.5, 1, 2", errors, "%", -1, 1)
    rows = []
    for cells in (300, 600, 1200, 2400):
        result = lugen.run(case := solitary(cells))
        x, surface = result.x.values, result.surface.values[0, -1, 0]
        top = slice(surface.argmax() - 1, surface.argmax() + 2)
        parabola = np.polynomial.Polynomial.fit(x[top], surface[top], 2)
        (place,) = parabola.deriv().roots().astype(float)
        error = rms(surface - solitary_wave(x, case.run.end))
        rows.append([100 * (parabola(place) / HEIGHT - 1), place - START - 100, error])
    heights, speeds, errors = np.transpose(rows)
    found.add("solitary wave, 2, 4, 8, 16 cells a depth: error of its height", heights, "%", -3, 3)
    found.add("solitary wave: error of the speed", speeds, "%", -1, 1)
    found.add("solitary wave: order of the RMS error", np.log2(errors[:-1] / errors[1:]), low=1)
    nests = [{"name": "fine", "x": [60, 90], "y": [0, 1], "ratio": 3}]
    runs = [lugen.run(solitary(cells).updated({"nests": nests})) for cells in (300, 600, 1200)]
    misses = [
        abs(one.surface[0, -1, 0] - solitary_wave(one.x.values, case.run.end)) for one in runs
    ]
    worst = [100 * float(one.max()) / HEIGHT for one in misses]
    found.add(
        "after a nest of ratio 3, on 2, 4, 8 cells a depth: greatest error", worst, "%", high=3
    )


def _breaking_wave(found: Findings, axes: Any) -> None:
    times = range(15, 35, 5)
    known = [np.loadtxt(benchmark_file(f"bp4_simple_beach_lab/Case0_3.t={t}")).T for t in times]
    for name, changes in BOTH.items():
        result, errors = beaches.beach(0.3, 80, 0.15, 0.01, changes | {"grid.cells": [1000, 1]}), []
        for ax, then, (x, eta) in zip(axes, times, known, strict=True):
            profile = result.sel(time=then)
            ax.plot(result.x, profile.surface.where(profile.depth > beaches.WET), label=name)
            errors.append(100 * rms(np.interp(x, result.x, profile.surface) - eta) / 0.3)
        found.add(f"beach, {name}: RMS error of each profile, over H", errors, "%")
        found.add(f"beach, {name}: run-up R/d (measured 0.551)", beaches.runup(result))
    for ax, then, (x, eta) in zip(axes, times, known, strict=True):
        ax.plot(x, eta, "k.", ms=3, label="measured")
        ax.set(title=f"beach, t = {then}", xlabel="x / d", ylabel="η / d", xlim=(-8, 20))


def _steep_wave_on_the_island(found: Findings, axes: Any) -> None:
    stem, header, west = island.CASES["C"]
    record = np.loadtxt(benchmark_file(f"bp6_conical_island/{stem}.txt"), skiprows=header)
    record[:, 1:] -= record[:100, 1:].mean(axis=0)
    for name, changes in BOTH.items():
        result = island.simulate(record, west, changes | {"grid.cells": [175, 175]})
        times, series = island.START + result.gauge_time.values, result.gauge_surface.values
        measured = np.array([np.interp(times, record[:, 0], one) for one in record.T[5:]]).T
        errors = 1e3 * rms(series - measured, 0)
        found.add(f"island, {name}: RMS error at gauges 6, 9, 16, 22", errors, "mm")
        runup = 100 * island.runup(result, np.array([270, 90]))
        found.add(f"island, {name}: run-up in front and in the lee", runup, "cm")
        for ax, one in zip(axes, series.T, strict=True):
            ax.plot(times, 100 * one)
    for ax, gauge, one in zip(axes, island.GAUGES, measured.T, strict=True):
        ax.plot(times, 100 * one, "k", lw=0.8)
        ax.set(title=f"island, gauge {gauge}", xlabel="t (s)", ylabel="surface (cm)")


def _tohoku(found: Findings, axes: Any) -> None:
    spans = tsunamis.TOHOKU
    buoys = {name: tsunamis.observed(f"tohoku2011/dart/{name}_notide.txt") for name in spans}
    known = np.array([tsunamis.crest(buoys[name], span) for name, span in spans.items()])
    for name, changes in (
        BOTH | {"with the far field too": BOTH["dispersive"] | FAR_FIELD}
    ).items():
        case = example("tohoku2011", changes | {"output.gauge_every": 5})
        at_rest = lugen.run(case.updated({"earthquake": None, "run.end": 600.0}))
        found.add(
            f"Tohoku, {name}: greatest speed with no earthquake",
            at_rest.max_speed.max(),
            "m/s",
            high=1e-10,
        )
        result = lugen.run(case)
        records = [tsunamis.at_buoy(result, buoy) for buoy in spans]
        crests = np.array(list(map(tsunamis.crest, records, spans.values())))
        found.add(f"Tohoku, {name}: first crests over the observed", crests[:, 0] / known[:, 0])
        found.add(f"Tohoku, {name}: their lateness", crests[:, 1] - known[:, 1], "s")
        for ax, (times, levels) in zip(axes, records, strict=True):
            ax.plot(times / 60, levels, label=name)
    for ax, (name, (first, last)) in zip(axes, spans.items(), strict=True):
        times, levels = buoys[name]
        shown = (times > first) & (times < last + 2400)
        ax.plot(times[shown] / 60, levels[shown], "k", lw=0.8)
        ax.set(title=f"DART {name}", xlabel="minutes", ylabel="surface (m)")
        ax.set(xlim=(first / 60, last / 60 + 40))


def measured_dispersion(found: Findings) -> None:
    with found.picture("measured_dispersion", 3, 4, (13, 7.5)) as axes:
        _breaking_wave(found, axes[0])
        _steep_wave_on_the_island(found, axes[1])
        _tohoku(found, axes[2])
        axes[0, 0].legend(fontsize=8)
        axes[2, 0].legend(fontsize=8)


def dispersive_monai(found: Findings) -> None:
    measured, rows = monai.measured_gauges(), []
    calm = monai.second_order().updated({"grid.cells": [120, 80]})
    noisy = calm.updated({"noise": {"kind": "coherent", "amplitude": "auto"}, "run.members": 12})
    for name, changes in BOTH.items():
        for noise, case in (("none", calm), ("automatic", noisy)):
            series = lugen.run(case.updated(changes)).gauge_surface.values
            apart = np.abs(series[:, None] - series).sum((0, 1)) / max(len(series) - 1, 1)
            crps = np.abs(series - measured).mean() - apart.mean() / (2 * len(series))
            error, peaks = rms(series.mean(0) - measured), series.max(1).mean(0) / measured.max(0)
            rows.append([name, noise, 1e3 * float(error), 1e3 * float(crps), *peaks.tolist()])
    peaks = [f"peak at gauge {n} over the measured" for n in (5, 7, 9)]
    found.table(["equations", "noise", "RMS error of the mean (mm)", "CRPS (mm)", *peaks], rows)
