"""`lugen responses`: the region, the runs from the gauges, and a full run to check them."""

import json
import warnings
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from ..analysis.results import seconds
from ..case import Case
from ..earthquake.uplift import window_of
from ..ensemble.experiment import Experiment
from ..ensemble.progress import Watcher
from ..ensemble.summary import failures
from ..errors import InputError, RunError
from ..preliminary_runs import PLAIN, PreliminaryRuns, central, without_noise
from ..version import FORMAT_VERSION, VERSION
from .reciprocity import Box, frame_times, responses_over
from .records import LinearGauges, Responses
from .setting import Sea
from .uplifts import Uplifts

DRAWS = 200  # of the prior, whose uplifts the region holds
HELD = 0.003  # of each one's largest uplift


def _around(marked: np.ndarray) -> Box:
    rows, columns = window_of(marked)
    return slice(int(rows[0]), int(rows[-1]) + 1), slice(int(columns[0]), int(columns[-1]) + 1)


def region_within(sea: Sea, ends: Sequence[float]) -> Box:
    """The box of cells around the water within `ends`.

    These are west, east, south and north, in the coordinates of the case's grid.
    """
    west, east, south, north = ends
    grid = sea.grid
    x, y = grid.lon_lat if sea.case.grid.lon else np.meshgrid(grid.x, grid.y)
    along = (west <= x) & (x <= east)
    if sea.case.grid.lon:
        along = (x - west) % 360 <= (east - west if east > west else (east - west) % 360)
    if not (marked := along & (south <= y) & (y <= north) & sea.wet).any():
        raise InputError(
            "--region holds no water of the grid. It takes west, east, south and north."
        )
    return _around(marked)


def region_of_prior(sea: Sea, experiment: Experiment) -> Box:
    case, (rows, columns) = experiment.given, sea.grid.shape
    is_drawn = all(one.form != "values" for one in case._distributions.values())
    if experiment.members_differ and is_drawn:
        case = case.updated({"run.members": max(DRAWS, case.run.members)})
    uplifts, marked = Uplifts(experiment, (slice(0, rows), slice(0, columns)), sea.depth), False
    with warnings.catch_warnings(action="ignore"):
        for member in range(case.run.members if experiment.members_differ else 1):
            rise = uplifts.of(case, member)
            marked |= np.abs(rise.frames[-1]) > HELD * rise.peak
    if not np.any(marked := marked & sea.wet):
        raise InputError("earthquake: it lifts no water. Mend it, or give --region.")
    return _around(marked)


def _misfits(
    experiment: Experiment, sea: Sea, responses: Responses, runs: PreliminaryRuns
) -> np.ndarray:
    case = without_noise(central(experiment, {})).updated({"output.fields": []})
    case = case.updated({"output.gauge_every": float(responses.times[1])})
    full = runs.run(case, "one full run, to check them")
    if lines := failures(full):
        raise RunError(f"in the full run that checks the responses, {lines[0]}")
    gauges, true = LinearGauges(experiment, sea, responses), full["gauge_surface"].values[0]
    linear = gauges.series(case, seconds(full, "gauge_time"))
    sizes = np.linalg.norm(true - gauges.at_rest, axis=0)
    # A gauge that the wave has hardly reached has no record to compare.
    misfits = np.linalg.norm(linear[0] - true, axis=0) / np.maximum(
        sizes, 0.01 * sizes.max() + 1e-9
    )
    gauges.responses = replace(responses, misfits=misfits)
    gauges.warn_of_gauges(linear)
    return misfits


def make_responses(
    case: Case, ends: Sequence[float] | None, watcher: Watcher, **options: Any
) -> xr.Dataset:
    sea, case = Sea(case), case.updated(PLAIN)
    if not (case.earthquake or ends):
        raise InputError("give the case an [earthquake] for its prior, or give --region")
    experiment = Experiment(without_noise(case))
    region = region_within(sea, ends) if ends else region_of_prior(sea, experiment)
    watcher.say(f"{case.title or case.model}: one run from each gauge")
    values, names = responses_over(sea, region, watcher, **options), list(case.output.gauges)
    responses = Responses(values, frame_times(sea), region, np.full(len(names), np.nan))
    misfits = responses.misfits
    if case.earthquake:
        misfits = _misfits(experiment, sea, responses, PreliminaryRuns(watcher, options))
    y, x = sea.grid.axes
    meaning = "rise of the gauge for a metre of uplift in the cell at t = 0"
    variables = {
        "response": (("gauge", "time", y, x), values, {"units": "1", "long_name": meaning}),
        "misfit": ("gauge", misfits, {"long_name": "RMS error over the RMS record of a full run"}),
    }
    coordinates = {
        "time": ("time", responses.times, {"units": "s"}),
        y: sea.grid.y[region[0]],
        x: sea.grid.x[region[1]],
    }
    attributes = {
        "history": f"written by lugen {VERSION}",
        "format_version": FORMAT_VERSION,
        "gauges": json.dumps(names),
        "responses_for": json.dumps(sea.signature()),
        "region": json.dumps([[part.start, part.stop] for part in region]),
    }
    return xr.Dataset(variables, coordinates, attributes)
