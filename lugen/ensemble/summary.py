"""What a finished run prints: its failures, its gauges and its budgets."""

import json
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..errors import aligned, printable
from ..failures import CAUSES, Status
from ..models.shallow_water.budget import volume_budget
from ..models.shallow_water.tracers import mass_budget
from .scenarios import weighted_by


def failures(result: Any, most: int = 10) -> list[str]:
    """A line for each failed member of a result."""
    failed = np.flatnonzero(result["status"].values)
    lines, of_catalogue = [], "scenarios" in result.attrs
    for member in failed[:most]:
        names = "failure_column", "failure_row", "failure_time", "status"
        one = {name: result[name][member].values for name in names}
        column, row = int(one["failure_column"]), int(one["failure_row"])
        x, y = ("lon", "lat") if "lon" in result and result["lon"].ndim == 1 else ("x", "y")
        place = (
            f"cell ({column}, {row}) at {x} = {float(result[x][column].values):.7g}, "
            f"{y} = {float(result[y][row].values):.7g}"
        )
        name = f" (scenario {str(result['scenario'].values[member])!r})" if of_catalogue else ""
        lines.append(
            f"member {member}{name} failed at t = {float(one['failure_time']):.6g} s in {place}: "
            f"it {CAUSES[Status(int(one['status']))]}."
        )
    scheme = json.loads(result.attrs["case"]).get("scheme", {}) if lines else {}
    if own := [scheme[key] for key in ("time", "flux") if str(scheme.get(key)).endswith(".py")]:
        lines.append(printable(f"The cause may also be in {' or '.join(own)}."))
    if len(failed) > most:
        lines.append(f"and {len(failed) - most} more members failed")
    return lines


def _weights(result: Any, members: np.ndarray) -> np.ndarray | None:
    by = weighted_by(result)
    return weights if by and (weights := result[by].values[members]).any() else None


def summary(result: Any) -> list[str]:
    completed = result["status"].values == 0
    steps, seconds = result["steps"].values, result.attrs["stepping_seconds"]
    lines = [
        f"{completed.sum()} of {completed.size} members completed "
        f"{json.loads(result.attrs['case'])['run']['end']:g} s, "
        f"in {steps.mean():,.0f} steps each and {seconds:.3g} s in all"
    ]
    if not completed.any():
        return lines
    weights = _weights(result, some := np.flatnonzero(completed))
    if "gauge_surface" in result:
        peaks = np.array([result["gauge_surface"][member].values.max(axis=0) for member in some])
        for name, peak in list(zip(result["gauge"].values, peaks.T, strict=True))[:10]:
            mean = np.average(peak, weights=weights)
            variance = np.average((peak - mean) ** 2, weights=weights)
            variance *= len(some) / max(len(some) - 1, 1) if weights is None else 1
            spread = f", spread {variance**0.5:.2g} m" if len(some) > 1 else ""
            lines.append(f"  gauge {name}: highest reading {mean:.4g} m{spread}")
    else:
        changing = [
            name
            for name, variable in result.items()
            if variable.dims[:2] == ("member", "time") and variable.dims[-1] in ("x", "lon")
        ]
        for name in changing[:1]:
            last = result[name][some[0], -1].values
            lines.append(
                f"  final {name} of member {some[0]}: {last.min():.4g} to {last.max():.4g} "
                f"{result[name].attrs.get('units', '')}"
            )
    lines += [*_discharges(result, some), *_budget(result, some)]
    return [printable(line, lines=False) for line in lines]


def _discharges(result: Any, members: np.ndarray) -> Iterator[str]:
    for place in (place for place in ("section", "structure") if f"{place}_discharge" in result):
        series = np.array([result[f"{place}_discharge"][n].values[:, :10] for n in members])
        least, most = np.average([series.min(1), series.max(1)], 1, _weights(result, members))
        for name, low, high in zip(result[place].values, least, most, strict=False):
            yield f"  {place} {name}: discharge from {low + 0:.4g} to {high + 0:.4g} m³/s"
    if "breach_time" in result:
        began = result["breach_time"].values[members].T
        for name, times in zip(result["breach"].values[:10], began, strict=False):
            known = times[np.isfinite(times)]
            when = f"opened at {np.median(known):,.0f} s" if known.size else "did not open"
            share = (
                f" (the median of {known.size} members)" if known.size and len(times) > 1 else ""
            )
            yield f"  {name}: {when}{share}"


def budgets_of(result: Any, members: np.ndarray) -> dict[str, dict[str, np.ndarray]]:
    """The terms of the water's budget and of each tracer's, by their headings."""
    found = {"volumes in m³": volume_budget(result, members)}
    for name in json.loads(result.attrs["case"]).get("tracers") or ():
        heading = f"mass of {name} in {result[f'{name}_mass'].attrs['units']}"
        found[heading] = mass_budget(result, name, members)
    return {heading: terms for heading, terms in found.items() if terms}


def _budget(result: Any, members: np.ndarray) -> Iterator[str]:
    for heading, terms in budgets_of(result, members).items():
        yield f"  {heading}" + (", as means of the members" if len(members) > 1 else "")
        weights = _weights(result, members)
        rows = [(name, f"{np.average(one, weights=weights):.6g}") for name, one in terms.items()]
        yield from (f"    {line}" for line in aligned(rows))
