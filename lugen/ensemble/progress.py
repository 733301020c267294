"""What a run prints while it goes: its set-up and its progress."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, cast

from ..errors import counted, printable
from ..forcing.rain import TOTAL as TOTAL_RAIN
from .estimate import costs_of_grids, estimate
from .experiment import Experiment
from .local import Report

if TYPE_CHECKING:
    from ..models.nested import Nested

LOG_EVERY = 30  # seconds between lines of progress, where there is no terminal for a bar


class Watcher:
    def __init__(self, shown: bool, with_progress: bool = True) -> None:
        self.shown, self.with_progress = shown, with_progress

    def say(self, text: str) -> None:
        if self.shown:
            print(printable(text, lines=False), file=sys.stderr, flush=True)

    def introduce(self, experiment: Experiment, runner: Any, estimating: bool = True) -> None:
        case, (dx, dy) = experiment.case, experiment.model.grid.lengths
        columns, rows = case.grid.cells
        about = "about " if experiment.model.grid.sphere else ""
        members = counted(experiment.members, "member")
        self.say(
            f"{case.title or case.model}: {columns} x {rows} cells of {about}{dx:.4g} x {dy:.4g} "
            f"m, {members}, to {case.run.end:g} s"
        )
        for key, (low, high, units) in experiment.inputs.ranges.items():
            remark = experiment.inputs.remarks.get(key)
            if low or high or remark or key == TOTAL_RAIN:
                span = f"{low:.5g}" if high == low else f"{low:.5g} to {high:.5g}"
                self.say(f"  {key}: {span} {units}")
            if remark:
                self.say(f"    from {remark}")
        for key, remark in experiment.inputs.ensembles.items():
            self.say(f"  {key}: {remark}")
        if experiment.scenarios:
            self.say(f"  {experiment.scenarios.describe()}")
        if experiment.members_differ:
            self.say(
                f"  those are member 0's; members differ in {', '.join(experiment.members_differ)}"
            )
        notes = list(experiment.model.adds.notes)
        if experiment.model.nests and self.shown:
            notes += costs_of_grids(cast("Nested", experiment.model))
            if estimating:
                notes.append(
                    estimate(cast("Nested", experiment.model), experiment.layout(runner.name))
                )
        for note in (*notes, *runner.notes, f"{runner.name} backend on {runner.description}"):
            self.say(f"  {note}")

    @contextmanager
    def watching(self, experiment: Experiment, runner: Any, members: int) -> Iterator[Report]:
        self.introduce(experiment, runner)
        with self.progress(members) as report:
            yield report

    @contextmanager
    def progress(self, members: int) -> Iterator[Report]:
        if not self.with_progress:
            yield lambda done: None
            return
        if self.shown and sys.stderr.isatty():
            from rich import progress
            from rich.console import Console

            columns = (
                progress.BarColumn(),
                progress.TaskProgressColumn(),
                progress.TimeRemainingColumn(),
                "remaining",
            )
            with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
                task = bar.add_task("", total=members)
                yield lambda done: bar.update(task, completed=done)
            return
        began = time.monotonic()
        due = began + 2

        def log(done: float) -> None:
            nonlocal due
            if (now := time.monotonic()) > due and done:
                self.say(
                    f"  {done / members:.0%} done, "
                    f"{(now - began) * (members / done - 1):.0f} s remaining"
                )
                due = now + LOG_EVERY

        yield log
