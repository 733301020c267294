"""Gauge plumes, conservation and rank histograms."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from ..analysis.ensembles import statistics
from ..analysis.observations import Reference, gauge_variable, observations, records_file
from ..analysis.results import completed, seconds
from ..errors import InputError
from .canvas import labelled, short, time_label, time_scale, unit_of

MOST_GAUGES = 24


def _panels(count: int, title: str) -> tuple[Figure, list[Any]]:
    columns = min(count, 3)
    rows = -(-count // columns)
    figure = Figure(figsize=(max(6.0, 3.8 * columns), 2.6 * rows + 0.4), layout="constrained")
    figure.suptitle(short(title), fontweight="bold")
    return figure, [figure.add_subplot(rows, columns, n + 1) for n in range(count)]


def plumes(
    result: xr.Dataset,
    variable: str | None = None,
    against: Reference | None = None,
    units: str | None = None,
) -> Figure:
    result = completed(result)
    name, size = gauge_variable(result, variable), time_scale(result)[0]
    file = None if against is None else records_file(against)
    if against is not None and file is None:
        raise InputError(
            "--against: only gauge records can be drawn in the plumes, and this is a run"
        )
    observed = observations(result, file, variable, units) if file else {}
    gauges, times = result["gauge"].values[:MOST_GAUGES], seconds(result, "gauge_time") / size
    figure, axes = _panels(len(gauges), result.attrs["title"])
    found = statistics(result, name, (0.05, 0.25, 0.75, 0.95))
    for n, (ax, gauge) in enumerate(zip(axes, gauges, strict=True)):
        one = found.isel(gauge=n)
        if result.sizes["member"] > 1:
            ax.fill_between(
                times,
                one["q05"].values,
                one["q95"].values,
                color="C0",
                alpha=0.25,
                lw=0,
                label="5-95%",
            )
            ax.fill_between(
                times,
                one["q25"].values,
                one["q75"].values,
                color="C0",
                alpha=0.35,
                lw=0,
                label="25-75%",
            )
        ax.plot(
            times,
            one["mean"].values,
            "C0",
            lw=1.1,
            label="mean" if result.sizes["member"] > 1 else "lugen",
        )
        if gauge in observed:
            when, values = observed[gauge].times, observed[gauge].values
            ax.plot(
                when / size,
                values,
                "k." if len(when) < 100 else "k",
                lw=0.8,
                ms=3,
                label="observed",
            )
        ax.set(
            title=short(gauge, 40),
            xlabel=time_label(result),
            ylabel=labelled(name.removeprefix("gauge_"), unit_of(result[name])),
        )
    axes[0].legend(fontsize=7)
    return figure


def conservation(result: xr.Dataset, changes: dict[str, np.ndarray]) -> Figure:
    figure, axes = _panels(len(changes), result.attrs["title"])
    for ax, (name, values) in zip(axes, changes.items(), strict=True):
        ax.plot(seconds(result) / time_scale(result)[0], values.T, "C0", lw=0.7, alpha=0.6)
        ax.set(title=name, xlabel=time_label(result), ylabel="relative change")
    return figure


def rank_histogram(scores: dict[str, Any]) -> Figure:
    figure, (ax,) = _panels(1, "Rank of the truth among the members")
    shares = scores["rank_histogram"]
    ax.bar(range(len(shares)), shares, 1.0 if len(shares) > 50 else 0.85)
    ax.axhline(1 / len(shares), color="k", lw=0.8, ls="--", label="a reliable ensemble")
    ax.set(xlabel="members below the truth", ylabel="share of samples")
    ax.legend()
    return figure
