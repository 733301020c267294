"""What a run chose for its noise, and how well it learnt from its observations."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from ..errors import aligned, counted
from .forecast import forecast
from .observations import gauge_variable
from .results import seconds

CONSISTENT = 0.5, 2.0  # the range of χ²
MEMBERS_PER_NUMBER = 2.5  # advised for each number that the smoother conditions
MOST_ROWS = 12

Rows = list[list[str]]


def amplitude_line(attributes: Mapping[Any, Any]) -> str:
    found = json.loads(attributes["automatic_noise"])
    change, whose = "Half the spacing changes", "the grid's error"
    if found["error"] < found["difference"]:
        change, whose = "The finer cells change", "the error that they leave"
    return (
        'noise.amplitude "auto" is {amplitude:g}. {change} {variable} by '
        "{difference:.3g} {units}, so {whose} is taken as {error:.3g}, and the noise "
        "gives a spread of {spread:.3g}. Finding that cost {cost:.1f} members."
    ).format(**found, change=change, whose=whose)


def correction_line(attributes: Mapping[Any, Any]) -> str:
    found = json.loads(attributes["multifidelity"])
    runs = counted(len(found["members"]) or 1, "run")
    return (
        f"Maps, gauges and scores are of the members as corrected by {runs} on "
        f"{found['cells'][0]} x {found['cells'][1]} cells. The error that those cells leave is "
        f"taken as {found['error']:.2g} of their difference from the coarse ones."
    )


def _rms(values: np.ndarray) -> float:
    known = values[np.isfinite(values)]
    return float(np.sqrt(np.mean(known**2))) if known.size else np.nan


class Diagnostics:
    """How well an assimilation fits its observations.

    The smoother is judged by its final members, and the filter by its forecasts.
    """

    def __init__(self, result: xr.Dataset) -> None:
        self.result, self.found = forecast(result), json.loads(result.attrs["assimilation"])
        self.columns = {
            str(name).removeprefix("observation_"): data.values
            for name, data in result.data_vars.items()
            if data.dims == ("observation",)
        }
        self.used, self.gauge = self.columns["used"] > 0, self.columns["gauge"]
        self.is_filter = self.found["method"] == "filter"
        self.mean, self.spread = self.columns["prior"], self.columns["prior_spread"]
        if not self.is_filter:
            self.mean, self.spread = self.of_members()

    def of_members(self) -> np.ndarray:
        good, times = self.result["status"].values == 0, seconds(self.result, "gauge_time")
        found = np.full((2, self.gauge.size), np.nan)
        series = self.result[gauge_variable(self.result)].values[good]
        for gauge in np.unique(self.gauge) if good.sum() > 1 else ():
            own = self.gauge == gauge
            values = [
                np.interp(self.columns["time"][own], times, one) for one in series[..., gauge]
            ]
            found[:, own] = np.mean(values, axis=0), np.std(values, axis=0, ddof=1)
        return found

    def chi_squared(self, chosen: np.ndarray, prior: bool = False) -> float:
        """The squared misfit of the mean, over what the spread and the errors explain."""
        mean, spread = (
            (self.columns[n] for n in ("prior", "prior_spread"))
            if prior
            else (self.mean, self.spread)
        )
        expected = np.hypot(spread, np.nan_to_num(self.columns["error"]))
        return (
            _rms((self.columns["value"] - mean)[chosen]) / (_rms(expected[chosen]) or np.nan)
        ) ** 2

    @property
    def withheld(self) -> np.ndarray:
        """Which observations are from gauges that were never used."""
        return ~np.isin(self.gauge, self.gauge[self.used])

    def sentences(self) -> list[str]:
        used, found = self.used, self.found
        lines = [
            f"The {found['method']} used {counted(int(used.sum()), 'observation')}, and dropped "
            f"{found['dropped']} as outliers.",
            f"χ² (chi-squared) is {self.chi_squared(used):.2f}, and should be near 1.",
        ]
        if not self.is_filter:
            lines[-1] += f" The prior's was {self.chi_squared(used, prior=True):.2f}."
        if self.withheld.any():
            lines.append(f"At the withheld gauges χ² is {self.chi_squared(self.withheld):.2f}.")
        if self.is_filter and used.any():
            value, before, after = (self.columns[n][used] for n in ("value", "prior", "analysis"))
            # Desroziers et al. (2005).
            error = np.sqrt(max(np.mean((value - before) * (value - after)), 0))
            lines.append(f"The innovations suggest an observation error of {error:.3g}.")
        if found.get("cut"):
            lines.append(f"A depth was kept from turning negative {counted(found['cut'], 'time')}.")
        return lines

    def inputs(self) -> Rows:
        """The table of the inputs' priors and posteriors. It is empty for the filter."""
        rows = [
            [key, *(f"{number:.4g}" for number in (*one["prior"], *one["posterior"]))]
            for key, one in self.found.get("inputs", {}).items()
        ]
        heading = ["input", "prior mean", "prior spread", "posterior mean", "posterior spread"]
        return rows and [heading, *rows]

    def gauges(self) -> Rows:
        """The table of each gauge's errors, with the withheld gauges first."""
        columns, value = self.columns, self.columns["value"]
        estimates = {"prior": columns["prior"], "posterior": self.mean}
        if self.is_filter:
            estimates = {"free run": columns["free"], "forecast": self.mean}
            estimates["analysis"] = columns["analysis"]
        rows = [["gauge", "role", *(f"RMSE, {name}" for name in estimates), "bias", "spread"]]
        for gauge in sorted(set(self.gauge.tolist()), key=lambda n: n in self.gauge[self.used]):
            own = self.gauge == gauge
            errors = [_rms((estimate - value)[own]) for estimate in estimates.values()]
            numbers = *errors, np.mean((self.mean - value)[own]), _rms(self.spread[own])
            role = "used" if self.used[own].any() else "withheld"
            name = str(self.result["gauge"].values[gauge])
            rows.append([name, role, *("-" if np.isnan(n) else f"{n:.3g}" for n in numbers)])
        return rows

    def doubts(self) -> list[str]:
        found, chi = [], self.chi_squared(self.used)
        more = "more inflation or noise" if self.is_filter else "more uncertain inputs"
        if chi > CONSISTENT[1]:
            found.append(f"χ² is {chi:.2g}, so it is too small. Give a larger `error`, or {more}.")
        if chi < CONSISTENT[0]:
            found.append(f"χ² is {chi:.2g}, so it is too large. The records' `error` may be too.")
        if self.withheld.any() and (chi := self.chi_squared(self.withheld)) > CONSISTENT[1]:
            found.append(f"χ² at the withheld gauges is {chi:.2g}, so it is too small there.")
        if (dropped := self.found["dropped"]) > 0.1 * (dropped + self.used.sum()):
            found.append(
                f"{counted(dropped, 'observation')} lay too far from the members to be used. "
                "To use them, set assimilation.outliers = false."
            )
        numbers = sum(one["numbers"] for one in self.found.get("inputs", {}).values())
        if (members := self.result.sizes["member"]) <= numbers:
            found.append(
                f"{members} members are too few for inputs of {numbers} numbers, which makes it "
                f"too small. Take about {MEMBERS_PER_NUMBER * numbers:.0f}."
            )
        return [f"assimilation: the spread cannot be trusted. {text}" for text in found]

    def lines(self) -> list[str]:
        """The sentences and the tables, for a terminal."""
        tables = (rows[: 1 + MOST_ROWS] for rows in (self.inputs(), self.gauges()) if rows)
        return [*self.sentences(), *(f"  {line}" for rows in tables for line in aligned(rows))]
