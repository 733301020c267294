"""The surge of Hurricane Hugo (1989), beside GeoClaw and the tide gauge at Charleston."""

from typing import Any

import cmocean
import numpy as np

import lugen
from lugen.io.benchmarks import benchmark_file

from ..findings import Findings, data_file

LANDFALL = 16 * 3600.0  # s after the start
PLACES = {"Charleston": [-79.9235, 32.7807], "Bulls Bay": [-79.525, 32.925]}
GEOCLAW = {"Charleston": 2.24, "Bulls Bay": 4.18}  # m: its highest surge on the same grid
OBSERVED = 2.22  # m, at Charleston
UNCERTAIN = {
    "run.members": 20,
    "forcing.storm.radius_scale": {"lognormal": [1.0, 0.3]},
    "forcing.storm.wind_scale": {"normal": [1.0, 0.08]},
    "forcing.storm.track_shift": {"normal": [0.0, 15e3]},
}


def hugo_case() -> lugen.Case:
    case = lugen.Case(
        title="Hugo 1989",
        grid={"geometry": "sphere", "lon": [-82, -72], "lat": [26, 36], "cells": [150, 150]},
        physics={"bed": {"file": data_file("hurricanes/hugo1989/relief_1min_DERIVED.tif")}},
        initial={"surface": 0.0},
        forcing={"storm": {"file": benchmark_file("hurricanes/hugo1989/BAL111989_filled.dat")}},
        scheme={"precision": "float32"},
        run={"start": "1989-09-21T12:00:00", "end": 24 * 3600.0},
        output={"gauge_every": 600.0, "gauges": PLACES},
    )
    bed = lugen.run(case.updated({"run.end": 1.0})).bed.values
    return case.updated({"physics.manning": np.where(bed < 0, 0.022, 0.03)})


def _observed() -> tuple[np.ndarray, np.ndarray]:
    """Hours from landfall, and the level less the predicted tide."""
    path = benchmark_file("hurricanes/hugo1989/8665530_data.csv")
    rows = np.char.strip(np.loadtxt(path, str, delimiter=",", skiprows=1), '"')
    dates = [f"{day.replace('/', '-')}T{hour}" for day, hour in rows[:, :2]]
    hours = (np.array(dates, "datetime64[m]") - np.datetime64("1989-09-22T04:00")).astype(int) / 60
    return hours, rows[:, 3].astype(float) - rows[:, 2].astype(float)


def _peaks(result: Any, place: str) -> np.ndarray:
    return result.gauge_surface.sel(gauge=place).max("gauge_time").values


def hugo(found: Findings) -> None:
    case = hugo_case()
    runs = {
        "finite volumes": lugen.run(case),
        "staggered": lugen.run(case.updated({"scheme.space": "staggered", "scheme.order": 1})),
    }
    ensemble = lugen.run(case.updated(UNCERTAIN))
    for name, result in runs.items():
        for place, theirs in GEOCLAW.items():
            ratio = _peaks(result, place) / theirs
            bounds = {} if name == "staggered" else {"low": 0.85, "high": 1.15}
            found.add(f"{name}: surge at {place}, over GeoClaw's", ratio, "", **bounds)
    rows = [["observed", OBSERVED, "no gauge"], ["GeoClaw", *GEOCLAW.values()]]
    rows += [[name, *(float(_peaks(run, at)[0]) for at in PLACES)] for name, run in runs.items()]
    for share in (5, 50, 95):
        peaks = (float(np.percentile(_peaks(ensemble, place), share)) for place in PLACES)
        rows.append([f"uncertain storm, {share}th percentile", *peaks])
    found.table(["highest surge (m)", *PLACES], rows)
    _draw(found, runs["finite volumes"], ensemble)


def _draw(found: Findings, result: Any, ensemble: Any) -> None:
    with found.picture("hugo", 1, 2, (12, 3.8), width_ratios=(2, 3)) as (chart, series):
        highest = result.max_surface[0].where(result.max_depth[0] > 0.01)
        image = chart.pcolormesh(result.lon, result.lat, highest, cmap=cmocean.cm.amp, vmin=0)
        chart.plot(result.gauge_lon, result.gauge_lat, "k^", ms=4)
        chart.set(xlim=(-82, -77), ylim=(31, 34.5), facecolor="tan", aspect=1.19)
        chart.figure.colorbar(image, label="highest surface (m)")
        hours = (np.arange(result.sizes["gauge_time"]) * 600 - LANDFALL) / 3600
        members = ensemble.gauge_surface.sel(gauge="Charleston")
        band = members.quantile([0.05, 0.95], "member")
        series.fill_between(hours, *band, alpha=0.25, label="uncertain storm, 5 to 95%")
        series.plot(hours, result.gauge_surface.sel(gauge="Charleston")[0], label="best track")
        path = data_file("hurricanes/hugo1989/geoclaw_4min_charleston.csv")
        theirs = np.loadtxt(path, delimiter=",", skiprows=1)
        series.plot(theirs[:, 0] / 3600, theirs[:, 1], label="GeoClaw")
        series.plot(*_observed(), "k.", label="observed")
        series.set(xlim=(-12, 8), xlabel="hours from landfall", ylabel="surge at Charleston (m)")
        series.legend(fontsize=8)
