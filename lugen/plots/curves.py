"""Gauge plumes, conservation and rank histograms."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.ticker import LogFormatter

from ..analysis.ensembles import statistics
from ..analysis.flow import kinetic_energy_spectra
from ..analysis.observations import (
    Observed,
    Reference,
    gauge_variable,
    observations,
    records_file,
    series_at,
)
from ..analysis.results import completed, seconds
from ..analysis.return_periods import gauge_curves
from ..errors import InputError
from .canvas import labelled, moment, short, time_label, time_scale, unit_of

MOST_GAUGES = 24


def _panels(count: int, title: str) -> tuple[Figure, list[Any]]:
    columns = min(count, 3)
    rows = -(-count // columns)
    figure = Figure(figsize=(max(6.0, 3.8 * columns), 2.6 * rows + 0.4), layout="constrained")
    figure.suptitle(short(title), fontweight="bold")
    return figure, [figure.add_subplot(rows, columns, n + 1) for n in range(count)]


def _assimilated(result: xr.Dataset) -> dict[str, Observed]:
    """The records that a run was given. A nest's result numbers its gauges anew, so it has none."""
    if "observation" not in result.dims or "nest" in result.attrs:
        return {}
    numbers, times, values = (result[f"observation_{n}"].values for n in ("gauge", "time", "value"))
    return {
        str(result["gauge"].values[n]): Observed(times[numbers == n], values[numbers == n])
        for n in np.unique(numbers)
    }


def _plotted(result: xr.Dataset, variable: str | None) -> str:
    """Discharges are the default where there are no gauges."""
    discharges = [*series_at(result, "section"), *series_at(result, "structure")]
    if variable in discharges or (discharges and not variable and "gauge" not in result.dims):
        return variable or discharges[0]
    return gauge_variable(result, variable)


def plumes(
    result: xr.Dataset,
    variable: str | None = None,
    against: Reference | None = None,
    units: str | None = None,
) -> Figure:
    result = completed(result)
    name, size = _plotted(result, variable), time_scale(result)[0]
    place = result[name].dims[-1]
    if against is not None and place != "gauge":
        raise InputError(f"--against: records are matched to gauges, and not to a {place}")
    file = None if against is None else records_file(against)
    if against is not None and file is None:
        raise InputError(
            "--against: only gauge records can be drawn in the plumes, and this is a run"
        )
    observed = observations(result, file, variable, units) if file else _assimilated(result)
    observed = observed if place == "gauge" else {}
    gauges, times = result[place].values[:MOST_GAUGES], seconds(result, "gauge_time") / size
    remark = " (corrected members)" * ("corrected" in result.attrs)
    figure, axes = _panels(len(gauges), short(result.attrs["title"], 70 - len(remark)) + remark)
    found = statistics(result, name, (0.05, 0.25, 0.75, 0.95))
    for n, (ax, gauge) in enumerate(zip(axes, gauges, strict=True)):
        one = found.isel({place: n})
        ax.update_datalim([(times[0], 0), (times[-1], 0)], updatey=False)  # also if it is dry
        if result.sizes["member"] > 1:
            for low, high, alpha in (("q05", "q95", 0.25), ("q25", "q75", 0.35)):
                band = {"alpha": alpha, "lw": 0, "label": f"{int(low[1:])}-{high[1:]}%"}
                ax.fill_between(times, one[low].values, one[high].values, color="C0", **band)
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


def hazard_curves(result: xr.Dataset, variable: str | None = None) -> Figure:
    name = gauge_variable(result, variable)
    found = list(gauge_curves(result, name).items())[:MOST_GAUGES]
    figure, axes = _panels(len(found), result.attrs["title"])
    for ax, (gauge, (levels, rates)) in zip(axes, found, strict=True):
        ax.step(levels[rates > 0], rates[rates > 0], where="pre", marker="." * (levels.size < 50))
        ax.set(title=short(gauge, 40), yscale="log", ylabel="exceedance rate (1/year)")
        ax.set_xlabel(labelled(f"peak {name.removeprefix('gauge_')}", unit_of(result[name])))
        ax.yaxis.set_major_formatter("{x:g}")  # the usual labels are mathematical text
        low, high = ax.get_ylim()
        ax.yaxis.set_minor_formatter("{x:.4g}" if high < 10 * low else "")
        ax.grid(alpha=0.3)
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


def spectra(result: xr.Dataset, time: float | None = None) -> Figure:
    """Kinetic energy spectra at the start and at the output nearest to a time, or the last."""
    index = -1 if time is None else int(np.abs(seconds(result) - time).argmin())
    first, now = (kinetic_energy_spectra(result.isel(time=[n])) for n in (0, index))
    figure, (ax,) = _panels(1, result.attrs["title"])
    curves = {
        "the mean flow at the start": (first["mean"], "0.6"),
        f"the mean flow, {moment(result, index)}": (now["mean"], "C0"),
        "the members' anomalies": (now["turbulent"], "C1"),
    }
    highest = max(float(values[1:].max()) for values, _ in curves.values()) or 1.0
    for label, (values, colour) in curves.items():
        if (shown := values[1:].where(values[1:] > 1e-12 * highest)).notnull().any():
            ax.loglog(2 * np.pi / shown["wavenumber"] / 1000, shown, color=colour, label=label)
    for axis in (ax.xaxis, ax.yaxis):  # the usual labels are mathematical text, which is off
        axis.set_major_formatter("{x:g}")
        axis.set_minor_formatter(LogFormatter())
    ax.invert_xaxis()
    ax.set(xlabel="wavelength (km)", ylabel="kinetic energy (m³/s²)")
    if ax.lines:
        ax.legend(fontsize=7)
    return figure
