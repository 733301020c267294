"""The gauges' records of any earthquake, from their stored responses."""

import json
import math
import warnings
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np

from ..case import Case
from ..ensemble.experiment import Experiment
from ..errors import InputError, about
from ..grid.grid import extent_text
from ..grid.neighbours import grown
from ..io.netcdf_grids import open_netcdf
from ..version import require_known_format
from .reciprocity import Box
from .setting import Sea
from .uplifts import MemberUplift, Uplifts

BEYOND = 0.02  # of the largest uplift, that may lie at the region's edge
STEEP = 0.1  # a wave's height over the depth at a gauge
MISFIT = 0.15  # from a full run, in RMS over that of its record
AT_ONCE = 2**24  # values of uplift


@dataclass(frozen=True)
class Responses:
    values: np.ndarray  # (gauge, time, row, column)
    times: np.ndarray
    region: Box
    misfits: np.ndarray  # of each gauge in a full run, or NaN

    @classmethod
    def read(cls, path: Path, sea: Sea) -> "Responses":
        with open_netcdf(path) as file:
            if "responses_for" not in file.attrs:
                raise InputError(f"{path} is not a file that `lugen responses` wrote")
            require_known_format(file.attrs.get("format_version"), path)
            made_for, own = json.loads(file.attrs["responses_for"]), sea.signature()
            for part in (part for part in own if own[part] != made_for.get(part)):
                raise InputError(
                    f"{path} was made for another {part}. Run `lugen responses` again."
                )
            if (end := float(file["time"][-1])) < sea.case.run.end * (1 - 1e-9):
                raise InputError(
                    f"{path} ends at {end:g} s, before run.end = {sea.case.run.end:g} s"
                )
            rows, columns = (slice(*ends) for ends in json.loads(file.attrs["region"]))
            try:
                values, misfits = file["response"].values, file["misfit"].values
            except (OSError, RuntimeError) as error:
                raise InputError(f"{path} is damaged: {error}") from None
            return cls(values, file["time"].values, (rows, columns), misfits)


def _cubic(places: np.ndarray, count: int) -> np.ndarray:
    """Cubic interpolation weights, as (place, sample).

    A response is even in time, and 0 before t = 0.
    """
    before, t = np.divmod(places.clip(0, count - 1), 1)
    lagrange = (
        -t * (t - 1) * (t - 2) / 6,
        (t + 1) * (t - 1) * (t - 2) / 2,
        -(t + 1) * t * (t - 2) / 2,
        (t + 1) * t * (t - 1) / 6,
    )
    weights = np.zeros((places.size, count))
    for step, weight in enumerate(lagrange, -1):
        samples = np.abs(before.astype(int) + step).clip(max=count - 1)
        weights[np.arange(places.size), samples] += weight * (places >= -1e-9)
    return weights


class LinearGauges:
    def __init__(self, experiment: Experiment, sea: Sea, responses: Responses) -> None:
        if not experiment.case.earthquake:
            raise InputError("responses give the records of an [earthquake], and the case has none")
        self.sea, self.responses, self.uplifts = (
            sea,
            responses,
            Uplifts(experiment, responses.region, sea.depth),
        )
        self.at_rest, self.depths = (
            np.tensordot(sea.gauge_weights(), one, 2) for one in (sea.level, sea.depth)
        )
        beyond = sea.wet.copy()
        beyond[responses.region] = False
        self.rim = grown(beyond, 1)[responses.region]

    def require_within(self, rise: MemberUplift) -> None:
        final, grid, (rows, columns) = np.abs(rise.frames[-1]), self.sea.grid, self.responses.region
        beyond = final[self.rim].max(initial=rise.beyond)
        if beyond > BEYOND * rise.peak or final.max() < rise.peak / 2:
            extent = extent_text(grid.x[columns], grid.y[rows], grid.sphere)
            raise InputError(
                f"its uplift reaches beyond the region of the responses, {extent}. "
                "Make them again, with a larger --region."
            )

    def _in_time(self, rise: MemberUplift, answers: np.ndarray, times: np.ndarray) -> np.ndarray:
        """The gauges' records of one uplift, as (time, gauge).

        `answers` are the responses to each of its increments, as (increment, gauge, time).
        """
        frames, found = self.responses.times, np.zeros((times.size, answers.shape[1]))
        for (start, stop), answer in zip(pairwise(rise.times.clip(0)), answers, strict=True):
            count = max(1, math.ceil(4 * (stop - start) / frames[1]))
            for moment in start + (stop - start) * (np.arange(count) + 0.5) / count:
                found += _cubic((times - moment) / frames[1], frames.size) @ answer.T / count
        return found + self.at_rest

    def series(self, case: Case, times: np.ndarray) -> np.ndarray:
        """The gauges' records in each member of a case, as (member, time, gauge)."""
        found, waiting, values = [], list[MemberUplift](), self.responses.values
        matrix = values.reshape(-1, values[0, 0].size)
        for member in range(case.run.members):
            with about(f"member {member}"):
                waiting.append(rise := self.uplifts.of(case, member))
                self.require_within(rise)
            if member + 1 < case.run.members and sum(one.frames.size for one in waiting) < AT_ONCE:
                continue
            steps = np.concatenate([np.diff(one.frames, axis=0) for one in waiting])
            answers = (steps.reshape(len(steps), -1) @ matrix.T).reshape(-1, *values.shape[:2])
            ends = np.cumsum([len(one.times) - 1 for one in waiting])
            pairs = zip(waiting, np.split(answers, ends[:-1]), strict=True)
            found += [self._in_time(one, own, times) for one, own in pairs]
            waiting = []
        return np.array(found)

    def warn_of_gauges(self, series: np.ndarray) -> None:
        """Warn of the gauges at which the linear equations do not hold."""
        heights = np.median(np.abs(series - self.at_rest).max(axis=1), axis=0)
        each = zip(
            self.sea.case.output.gauges, heights, self.depths, self.responses.misfits, strict=True
        )
        for name, height, depth, misfit in each:
            causes = [f"a wave of {height:.2g} m is high for its {depth:.3g} m of water"] * int(
                height > STEEP * depth
            )
            causes += [f"they are {misfit:.0%} off the record of a full run"] * int(misfit > MISFIT)
            if causes:
                warnings.warn(
                    f"the responses of the gauge {name!r} cannot be trusted: "
                    + ", and ".join(causes),
                    stacklevel=1,
                )
