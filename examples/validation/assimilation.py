"""Forecasts that learn from gauges: a laboratory wave, two twin experiments, and Tohoku."""

import json
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

import lugen
from lugen.analysis import score
from lugen.analysis.diagnostics import Diagnostics
from lugen.analysis.references import truth_of
from lugen.analysis.results import field
from lugen.io.benchmarks import benchmark_file

from ..findings import Findings, rms
from ..studies import CALM, EXAMPLES, example
from .flows import DAY
from .monai import measured_gauges


def _band(ax: Any, times: Any, members: Any, label: str, colour: str = "C0") -> None:
    low, high = np.quantile(members, [0.05, 0.95], axis=0)
    ax.fill_between(times, low, high, color=colour, alpha=0.25, lw=0)
    ax.plot(times, np.mean(members, axis=0), color=colour, lw=1.2, label=label)


def monai_wave(found: Findings) -> None:
    """The wave that came in is taken as unknown, with a mean of zero."""
    record = {"file": "benchmark:monai/output_ch5-7-9.txt", "error": 0.003, "correlation_time": 1.0}
    changes: dict[str, Any] = {
        "noise": None,
        "scheme": {"space": "staggered", "order": 1, "precision": "float32"},
        "boundaries.west": {"surface": {"deviation": 0.008, "correlation_length": 2.0}},
        "run.members": 80,
        "run.end": 30.0,
        "output.fields": [],
        "assimilation": {
            "method": "smoother",
            "observations": [record | {"gauge": gauge} for gauge in ("ch5", "ch9")],
        },
    }
    result = lugen.run(example("monai", changes))
    times, wave = np.loadtxt(benchmark_file("monai/Benchmark_2_input.txt"), skiprows=1).T
    drawn = result.drawn_boundaries_west_surface
    members = np.array([np.interp(times, drawn[drawn.dims[1]], one) for one in drawn.values])
    error, gauge = rms(members.mean(axis=0) - wave), result.gauge_surface.values[:, :501, 1]
    found.add("RMS of the true wave", 1e3 * rms(wave), "mm")
    found.add("error of the recovered wave", 1e3 * error, "mm")
    found.add("the recovered wave's spread / error", rms(members.std(axis=0, ddof=1)) / error)
    measured = measured_gauges()[:, 1]
    found.add(
        "error at gauge 7, withheld", 1e3 * rms(gauge.mean(axis=0) - measured), "mm", high=3.7
    )
    with found.picture("monai_wave", 1, 2, (11, 3.2)) as (side, withheld):
        _band(side, times, 1e3 * members, "recovered, 5 to 95%")
        side.plot(times, 1e3 * wave, "k", lw=1, label="measured")
        side.set(title="The incoming wave", xlabel="t (s)", ylabel="surface (mm)")
        side.legend(fontsize=8)
        _band(withheld, result.gauge_time[:501], 1e3 * gauge, "")
        withheld.plot(result.gauge_time[:501], 1e3 * measured, "k", lw=1)
        withheld.set(title="Gauge 7, withheld", xlabel="t (s)")


def _with_errors(truth: Any, name: str, error: float, seed: int, path: Path) -> Path:
    """A truth's gauges, as an instrument would record them."""
    values = truth[name].values[0]
    values = values + np.random.default_rng(seed).normal(0, error, values.shape)
    heading = ",".join(["time", *truth.gauge.values])
    np.savetxt(
        path, np.column_stack([truth.gauge_time, values]), "%.9g", ",", header=heading, comments=""
    )
    return path


def sqg_twin(found: Findings) -> None:
    """64² against 256², with 16 x 16 observations a day, in turbulence."""
    places = (np.arange(16) + 0.5) * 1e6 / 16
    gauges = {f"g{i}_{j}": [x, y] for i, x in enumerate(places) for j, y in enumerate(places)}
    unknown = {"deviation": 4e-4, "correlation_length": 6e4}
    tables = {
        "initial.buoyancy": unknown,
        "noise": None,
        "run.end": 30 * DAY,
        "output.gauges": gauges,
    }
    case = example("sqg_vortices", tables | {"grid.cells": [64, 64], "run.members": 20})
    truth = lugen.run(case.updated({"grid.cells": [256, 256], "run.members": 1, "run.seed": 99}))
    late = truth.isel(time=slice(10, None))
    free, instrument = score(lugen.run(case), late)["rmse"], 2e-5
    # What the grid cannot hold: all beyond two thirds of its Nyquist wavenumber.
    waves = np.abs(np.fft.fft2(late.buoyancy.values[0], norm="forward")) ** 2
    beyond = np.hypot(*np.meshgrid(*2 * [np.fft.fftfreq(256, 1 / 256)])) > 64 / 3
    error = float(np.sqrt(instrument**2 + waves[:, beyond].sum(axis=1).mean()))
    noise = {"kind": "coherent", "amplitude": "auto"}
    settings = [(None, inflation) for inflation in (0.0, 0.5, 0.6, 0.7, 0.9)] + [
        (noise, 0.0),
        (noise, 0.6),
    ]
    rows: list[list[Any]] = []
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        record = _with_errors(truth, "gauge_buoyancy", instrument, 1, Path(folder, "truth.csv"))
        table = {
            "method": "filter",
            "every": DAY,
            "observations": [{"file": record, "error": error}],
        }
        for kind, inflation in settings:
            changes = {"noise": kind, "assimilation": table | {"inflation": inflation}}
            result = lugen.run(case.updated(changes))
            scores, diagnostics = score(result, late), Diagnostics(result)
            chi = diagnostics.chi_squared(result.observation_time.values >= 10 * DAY)
            rows.append(
                [
                    "LU" if kind else "none",
                    inflation,
                    scores["rmse"] / free,
                    scores["spread_skill"],
                    chi,
                ]
            )
    for name, row in (
        ("the default inflation", rows[2]),
        ("the default inflation with LU", rows[-1]),
    ):
        found.add(f"{name}: RMSE over the free run's", row[2], high=0.35)
        found.add(f"{name}: χ²", row[4], low=0.7, high=1.4)
    found.table(["noise", "inflation", "RMSE over the free run's", "spread over error", "χ²"], rows)


def _coast() -> lugen.Case:
    fault = {"x": 150e3, "y": 150e3, "depth": 5e3, "strike": 0, "dip": 15, "rake": 90}
    shore = "370e3 + 12e3*sin(y/25e3)"
    return lugen.Case(
        grid={"x": [0, 400e3], "y": [0, 300e3], "cells": [100, 75]},
        physics={"bed": f"-3000*tanh(({shore} - x)/90e3)", "manning": 0.025},
        initial={"surface": 0.0},
        boundaries=dict.fromkeys(("west", "south", "north"), "open"),
        earthquake={
            "faults": [fault | {"length": 200e3, "width": 80e3}],
            "subfaults": [5, 2],
            "magnitude": {"normal": [8.3, 0.2]},
            "random_slip": {"variation": 0.75},
        },
        scheme={"space": "staggered", "order": 1, "precision": "float32"},
        run={"end": 4200.0, "members": 40},
        output={
            "fields": ["max_depth", "max_surface"],
            "gauge_every": 30.0,
            "gauges": {"south": [270e3, 70e3], "middle": [80e3, 150e3], "north": [270e3, 230e3]},
        },
    )


def tsunami_twin(found: Findings) -> None:
    """Ten earthquakes on a finer grid, each forecast from 15 minutes at three buoys."""
    case, sums = _coast(), []
    prior = lugen.run(case)
    wet = prior.initial_depth.values > 0
    coast = wet & ~np.roll(wet, -1, axis=1)  # the last wet cell of each row
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        for seed in range(100, 110):
            truth = lugen.run(case.updated({**CALM, "grid.cells": [400, 300], "run.seed": seed}))
            record = _with_errors(truth, "gauge_surface", 0.02, seed, Path(folder, "truth.csv"))
            observations = [{"file": record, "error": 0.02, "until": 900.0}]
            changes = {
                "noise": {"kind": "coherent", "amplitude": "auto"},
                "assimilation": {"method": "smoother", "observations": observations},
            }
            heights = field(lugen.run(case.updated(changes)), "max_surface").values[:, coast]
            true = truth_of("max_surface", truth, prior)[coast]
            before = prior.max_surface.values[:, coast].mean(axis=0)
            sums.append(
                [
                    rms(before - true),
                    rms(heights.mean(axis=0) - true),
                    rms(heights.std(axis=0, ddof=1)),
                ]
            )
    before, after, spread = rms(sums, axis=0)
    found.add("error of the prior's coastal heights", before, "m")
    found.add("error of the coastal heights, forecast / prior", after / before, high=0.4)
    found.add("the forecast's spread over error", spread / after, low=0.7, high=1.3)


def _at_buoy(run: Any, records: Any, number: int) -> dict[str, Any]:
    """The scores of a run against the observations that another one holds."""
    own = records.observation_gauge.values == number
    rows = np.column_stack([records.observation_time[own], records.observation_value[own]])
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        np.savetxt(path := Path(folder, "buoy.txt"), rows)
        return score(run.isel(gauge=[number]), path)


def _inverted(found: Findings) -> Any:
    """The forecast that `lugen responses` and `lugen invert` give."""
    case = str(EXAMPLES / "tohoku_forecast.toml")
    with tempfile.TemporaryDirectory() as folder:
        for command, output, more in (
            ("responses", "r.nc", []),
            ("invert", "f.nc", ["--responses", "r.nc"]),
        ):
            began = time.perf_counter()
            arguments = [sys.executable, "-m", "lugen", command, case, "-o", output, *more]
            subprocess.run(arguments, cwd=folder, check=True, capture_output=True)
            found.add(f"`lugen {command}`, as a command", time.perf_counter() - began, "s")
        result = xr.load_dataset(Path(folder, "f.nc"), decode_timedelta=False)
    found.add(
        "the magnitude that it finds", result.drawn_earthquake_magnitude.mean(), low=8.9, high=9.15
    )
    return result


def tohoku_inversion(found: Findings) -> None:
    _inverted(found)


def tohoku_forecast(found: Findings) -> None:
    case = example("tohoku_forecast")
    with warnings.catch_warnings(action="ignore"):
        result, prior = lugen.run(case), lugen.run(case.updated({"assimilation": None}))
    magnitude = json.loads(result.assimilation)["inputs"]["earthquake.magnitude"]["posterior"]
    found.add("magnitude", magnitude[0], low=8.9, high=9.15)
    found.add("spread of the magnitude", magnitude[1])
    rows = []
    with found.picture("tohoku_forecast", 2, 2, (11, 5.5)) as axes:
        for number, (ax, buoy) in enumerate(zip(axes.flat, result.gauge.values, strict=True)):
            own = result.observation_gauge.values == number
            times = result.observation_time.values[own]
            values = result.observation_value.values[own]
            for run, label, colour in ((prior, "prior", "C7"), (result, "forecast", "C0")):
                _band(ax, run.gauge_time / 60, run.gauge_surface.values[..., number], label, colour)
            ax.plot(times / 60, values, "k.", ms=3, label="observed")
            ax.set(title=f"DART {buoy}, {'withheld' if number else 'used'}", ylabel="surface (m)")
            ax.set(xlim=(times[0] / 60 - 10, times[-1] / 60), xlabel="minutes")
            before, after = (_at_buoy(run, result, number) for run in (prior, result))
            rows.append([buoy, before["crps"], after["crps"], after["spread_skill"]])
        axes[0, 0].legend(fontsize=8)
    before, after, spread = np.mean([row[1:] for row in rows[1:]], axis=0)
    found.add("mean CRPS at the withheld buoys, over the prior's", after / before, high=1)
    found.add("spread / error at the withheld buoys", spread)
    inverted = _inverted(Findings())
    of_responses = np.mean([_at_buoy(inverted, result, number)["crps"] for number in (1, 2, 3)])
    found.add(
        "CRPS at the withheld buoys, stored responses / smoother", of_responses / after, high=1.15
    )
    found.table(
        ["buoy", "CRPS of the prior (m)", "CRPS of the forecast (m)", "spread over error"], rows
    )
