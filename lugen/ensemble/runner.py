"""One ensemble from start to end, in memory or to a file."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..case import Case
from ..errors import InputError, RunError
from ..io.netcdf_grids import open_netcdf
from ..store import formats
from ..store.groups import joined
from ..store.layout import Layout
from ..store.output import Output
from ..store.sink import Memory
from .backend_choice import runner_for
from .cluster import ClusterRunner, stop_earlier_jobs
from .experiment import Experiment
from .local import LocalRunner
from .places import Constants
from .progress import Watcher

if TYPE_CHECKING:
    import xarray


def open_output(path: Path) -> "xarray.Dataset":
    """An output as a lazy Dataset, with its nests."""
    return joined(open_netcdf(path), lambda name: open_netcdf(path, group=name))


def as_case(given: Case | str | os.PathLike[str]) -> Case:
    if not isinstance(given, Case | str | os.PathLike):
        raise InputError(
            f"a case is a lugen.Case or the path of a case file, not a {type(given).__name__}"
        )
    return given if isinstance(given, Case) else Case.from_toml(given)


@dataclass
class Additions:
    """What an output holds beside the results of its own members."""

    constants: Constants = field(default_factory=dict)
    attributes: dict[str, str] = field(default_factory=dict)
    checksums: dict[str, str] = field(default_factory=dict)

    def added_to(self, layout: Layout) -> Layout:
        checksums = json.loads(layout.attributes["input_checksums"]) | self.checksums
        attributes = {
            **layout.attributes,
            **self.attributes,
            "input_checksums": json.dumps(checksums),
        }
        return replace(layout, constants=layout.constants | self.constants, attributes=attributes)


def in_memory(case: Case, watcher: Watcher, additions: Additions, **options: Any) -> Any:
    experiment = Experiment(case)
    runner = runner_for(experiment, **options)
    layout = additions.added_to(experiment.layout(runner.name))
    sink = Memory(layout, "Give lugen.run a file name, or write less often.")
    with watcher.watching(experiment, runner, experiment.members) as report:
        runner.run(range(experiment.members), sink, report)
    sink.layout.attributes["stepping_seconds"] = runner.seconds
    return sink.dataset()


def require_not_an_input(output: Output, experiment: Experiment) -> None:
    if output.path.exists() and any(
        output.path.samefile(path) for path in experiment.inputs.paths if path.exists()
    ):
        raise InputError(f"{output.path} is an input of this case; name another output")


@contextmanager
def writing(output: Output) -> Iterator[None]:
    try:
        yield
    # The NetCDF library reports a full disk as a RuntimeError.
    except (OSError, RuntimeError) as error:
        if not isinstance(error, OSError) and "NetCDF" not in str(error):
            raise
        number = getattr(error, "errno", None) or 0  # NetCDF's own are negative
        cause = os.strerror(number) if number > 0 else f"{error}; is the disk full?"
        raise RunError(
            f"cannot write {output.path}: {cause}. Once that is put right, --resume goes on."
        ) from None


def to_file(
    case: Case, output: Output, watcher: Watcher, additions: Additions, client: Any, **options: Any
) -> None:
    """Run a case into an output. Call it within the output's `with` block."""
    experiment = Experiment(case, output.first_format())
    require_not_an_input(output, experiment)
    runner = (
        runner_for(experiment, **options)
        if client is None
        else ClusterRunner(experiment, **options, client=client)
    )
    if isinstance(runner, ClusterRunner):
        watcher.say("Waiting for a worker")
        runner.meet()
    layout, members = additions.added_to(experiment.layout(runner.name)), range(experiment.members)
    with writing(output):
        journal = output.begin(layout, experiment.schedule.stops, experiment.schedule.landings)
        if journal is None:
            watcher.say(f"{output.path} is already complete")
            return
        stop_earlier_jobs(journal)
        pending = [member for member in members if not (output.resume and journal.is_done(member))]
        try:
            with watcher.watching(experiment, runner, len(pending)) as report:
                if pending:
                    runner.run(pending, journal, report)
        except BaseException:
            with suppress(OSError):
                output.note(journal, runner.seconds)
            raise
        layout.attributes["stepping_seconds"] = output.earlier_seconds + runner.seconds

        def copy(target: Path) -> None:
            if isinstance(runner, LocalRunner):
                formats.copy_members(journal, target, members, runner.threads)
            elif formats.is_zarr(target):
                runner.copy(journal, target, members)
            else:
                formats.copy_members(journal, target, members)

        output.publish(journal, layout.extendable and experiment.schedule.last_regular > 0, copy)
