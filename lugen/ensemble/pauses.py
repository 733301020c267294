"""Members that can be saved at the pauses of their experiment, and advanced on a cluster."""

import time
import zipfile
from pathlib import Path
from typing import Any

import numpy as np

from ..files import replacing
from ..store.layout import Layout
from ..version import FORMAT_VERSION, require_known_format
from .cluster import ClusterRunner
from .local import Report
from .schedule import Schedule
from .simulation import Members
from .stepper import Stepper


def _intact_arrays(path: Path) -> dict[str, np.ndarray] | None:
    try:
        with zipfile.ZipFile(path) as archive:
            if archive.testzip() is not None:
                return None
        with np.load(path) as file:
            return dict(file)
    except MemoryError:
        raise
    except Exception:  # zipfile has many kinds of error for a damaged directory
        return None


class PausingMembers(Members):
    cluster: ClusterRunner | None = None

    @property
    def results(self) -> dict[str, np.ndarray]:
        """The outputs so far, in arrays for the whole run."""
        return self._outputs.arrays

    @property
    def seconds(self) -> float:
        return self._runner.seconds

    @property
    def layout(self) -> Layout:
        return self._outputs.layout

    @property
    def schedule(self) -> Schedule:
        return self._schedule

    def run(self, saved: Path | None, report: Report) -> None:
        """Run to the end, from one renewal of the noise to the next.

        It goes on from the checkpoint `saved` if that exists, and keeps it up to date.
        """
        if saved:
            self.load(saved)
        table, began = self._runner.experiment.case.run, time.monotonic()
        for stop in self._renewals[self._renewals > self._time].tolist():
            self.advance(stop)
            report(stop / table.end)
            if saved and time.monotonic() > began + table.checkpoint_every:
                self.save(saved)
                began = time.monotonic()
        self.advance(table.end)
        self.conclude()

    def at_gauges(self, name: str) -> tuple[np.ndarray, np.ndarray]:
        """The times up to the present one, and a variable's values as (member, time, gauge)."""
        times = self._schedule.times_until("gauge_time", self._time)
        series = self.results[name][:, : times.size].copy()
        for stepper in self._steppers():
            now = stepper.read("gauge_time")[name]
            series[list(stepper.live.values()), -1] = now[list(stepper.live)]
        return times, series

    def conclude(self) -> None:
        for stepper in self._steppers():
            stepper.conclude(self._outputs)

    def _checkpoints(self) -> dict[int, Any]:
        found = {}
        for stepper in self._steppers(interrupted_too=True):
            records = stepper.checkpoints(stepper.stop) if stepper.stop > 0 else None
            for slot, member in stepper.live.items():
                found[member] = None if records is None else records[slot]
        return found

    def _restore(self, checkpoints: dict[int, Any], now: float) -> None:
        self._open = None  # frees their arrays first
        self._open = self._runner.begin_all(checkpoints) if checkpoints else []
        super()._advance_all(self._open, now)

    def _advance_all(self, steppers: list[Stepper], goal: float) -> None:
        if self.cluster is None:
            return super()._advance_all(steppers, goal)
        client, began = self.cluster.client, time.perf_counter()
        members, tasks = list(self._checkpoints().items()), max(1, sum(client.nthreads().values()))
        parts = [dict(members[n::tasks]) for n in range(min(tasks, len(members)))]
        futures = [
            client.submit(self.cluster.job.advance_to_pause, part, goal, pure=False)
            for part in parts
        ]
        reached: dict[int, Any] = {}
        for checkpoints, outputs in client.gather(futures):
            reached |= checkpoints
            outputs.hand_over(self._outputs)
        self._runner.seconds += time.perf_counter() - began
        self._restore(dict(sorted(reached.items())), goal)

    def save(self, path: Path, **more: np.ndarray) -> None:
        checkpoints = self._checkpoints()
        arrays: dict[str, Any] = {f"result {name}": one for name, one in self.results.items()}
        arrays |= {"format_version": FORMAT_VERSION, "time": self._time, "seconds": self.seconds}
        arrays |= {"members": list(checkpoints), "checkpoints": list(checkpoints.values()), **more}
        with replacing(path, durable=True) as temporary, temporary.open("wb") as file:
            np.savez(file, **arrays)

    def load(self, path: Path, *more: str) -> dict[str, np.ndarray] | None:
        """Restore the members from a file, and return all its arrays.

        If it is damaged or lacks `more`, nothing changes and None is returned.
        """
        if (saved := _intact_arrays(path)) is None:
            return None
        require_known_format(saved.get("format_version", FORMAT_VERSION), path)
        results = (f"result {name}" for name in self.results)
        if not {"time", "seconds", "members", "checkpoints", *results, *more} <= set(saved):
            return None
        for name, values in self.results.items():
            values[...] = saved[f"result {name}"]
        self._time = self._goal = float(saved["time"])
        self._runner.seconds = float(saved["seconds"])
        members = saved["members"].tolist()
        self._restore(dict(zip(members, saved["checkpoints"], strict=True)), self._time)
        return saved
