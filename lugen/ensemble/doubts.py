"""Warnings about settings that a finished ensemble shows to have misled."""

import json
from typing import Any

import numpy as np

from ..case.model_tables import ARRIVAL_THRESHOLD
from ..errors import counted
from ..store.layout import in_group
from .estimate import duration
from .scenarios import weighted_by

PLACES = "x", "lon", "gauge", "drifter"  # the last axes of the state
# An arrival is early if it marks less than this share of the peak,
RIPPLE = 0.05
# and the water then takes so long to rise halfway: in seconds, and as a share of the run.
LEAST_LEAD, LEAD_SHARE = 3600.0, 0.25


def _members_differ(result: Any, members: np.ndarray) -> bool:
    """Whether the first three members differ in the last maps, the gauges or the tracks."""
    compared = False
    for data in result.values():
        is_state = data.ndim > 2 and in_group(data.dims[-1])[1] in PLACES
        if is_state and data.dims[0] == "member":
            compared = True
            last = (-1,) if data.dims[1] == "time" else ()
            first, *others = (data[n, *last].values for n in members[:3])
            if any(not np.array_equal(first, other, True) for other in others):
                return True
    return not compared


def idle_noise(result: Any) -> list[str]:
    """A warning if the case has noise, and its members are identical."""
    case, members = json.loads(result.attrs["case"]), np.flatnonzero(result["status"].values == 0)
    noises = [table.get("noise") for table in (case, *(case.get("nests") or ()))]
    # A path that is given may be the same for all.
    wanted = [one for one in noises if one and one.get("path") is None]
    if "automatic_noise" not in result.attrs:
        wanted = [one for one in wanted if one["amplitude"]]
    if not wanted or members.size < 2 or _members_differ(result, members):
        return []
    if not wanted[0]["amplitude"]:
        cause = 'half the spacing changes nothing, so "auto" is 0'
    elif wanted[0].get("average") == "time":
        cause = "the mean in time draws it from the flow's changes, and the flow is steady"
    elif "window" in wanted[0]:
        cause = (
            f"{wanted[0]['kind']} noise is drawn from the differences of velocity between nearby "
            "cells, and there are none where it acts"
        )
    else:
        cause = "it is zero where it may act, or the fields that it would transport are uniform"
    return [f"noise: it has no effect, and the members are identical: {cause}."]


def missing_weight(result: Any) -> list[str]:
    """A warning if members of a catalogue have failed."""
    failed = np.ravel(result["status"].values != 0)
    if not (by := weighted_by(result)) or not failed.any():
        return []
    weights, members = np.ravel(result[by].values), counted(int(failed.sum()), "failed member")
    missing, share = weights[failed].sum(), f"{100 * weights[failed].sum() / weights.sum():.3g}%"
    if by == "weight":
        return [f"scenarios: {share} of the weight is with {members}. The rest stand for all."]
    longest = f", and any level of over {1 / missing:,.0f} years by far" if missing else ""
    return [
        f"scenarios: a rate of {missing:.3g} a year, {share} of the whole, is with {members}. "
        f"Every rate may be too low by that much{longest}."
    ]


def _levels(result: Any, members: np.ndarray) -> tuple[Any, np.ndarray] | None:
    """Times and levels of the gauge or wet cell that rises most, in the member where it does."""
    if "gauge_surface" in result:
        series = result["gauge_surface"]
        rises = [np.max((one := series[n].values) - one[0], axis=0) for n in members]
        member, gauge = np.unravel_index(np.argmax(rises), np.shape(rises))
        return result["gauge_time"], series[members[member], :, gauge].values
    if not {"surface", "depth", "max_depth"} <= set(result) or result["time"].shape[0] < 4:
        return None

    def rise(member: int) -> np.ndarray:
        first = result["depth"][member, 0].values
        return np.where(first > 0, result["max_depth"][member].values - first, 0)

    highest = rise(member := max(members, key=lambda n: rise(n).max()))
    row, column = np.unravel_index(highest.argmax(), highest.shape)
    return result["time"], result["surface"][member, :, row, column].values


def early_arrivals(result: Any) -> list[str]:
    """A warning if the default arrival threshold times the ripples that come before a surge."""
    case, members = json.loads(result.attrs["case"]), np.flatnonzero(result["status"].values == 0)
    has_weather = any((case.get("forcing") or {}).get(k) for k in ("storm", "wind", "pressure"))
    is_default = case["output"].get("arrival_threshold") == ARRIVAL_THRESHOLD
    least_lead = max(LEAST_LEAD, LEAD_SHARE * case["run"]["end"])
    is_surge = has_weather and not case.get("earthquake") and case["run"]["end"] > least_lead
    if not (is_surge and is_default and members.size):
        return []
    default = f"output.arrival_threshold: the default of {ARRIVAL_THRESHOLD:g} m suits a tsunami"
    if (found := _levels(result, members)) is None:
        advice = "In a surge it may time the first ripples. Give a rise that matters, such as 0.3."
        return [f"{default}. {advice}"] if "arrival_time" in result else []
    times, rise = found[0].values, found[1] - found[1][0]
    first, halfway = ((rise > level).argmax() for level in (ARRIVAL_THRESHOLD, rise.max() / 2))
    leads = np.array([times[halfway], times[rise.argmax()]]) - times[first]
    to_halfway, to_peak = leads / np.timedelta64(1, "s") if times.dtype.kind == "M" else leads
    if RIPPLE * rise.max() < ARRIVAL_THRESHOLD or to_halfway < least_lead:
        return []
    return [
        f"{default}. Here it times the first ripples, {duration(to_peak)} before a peak of "
        f"{rise.max():.2g} m. For the surge's arrival give a larger one, such as "
        f"{float(f'{rise.max() / 4:.1g}'):g}."
    ]
