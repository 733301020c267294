"""A run from start to end."""

import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..case import Case
from ..errors import InputError, RunError
from ..io.netcdf_grids import open_netcdf
from ..store import formats
from ..store.groups import joined
from ..store.output import Output
from ..store.sink import Memory
from .cluster import ClusterRunner, stop_earlier_jobs
from .experiment import Experiment
from .local import LocalRunner
from .watching import Watcher, failures

if TYPE_CHECKING:
    import xarray


def open_output(path: Path) -> "xarray.Dataset":
    """Read lazily, with its nests."""
    return joined(open_netcdf(path), lambda name: open_netcdf(path, group=name))


def as_case(given: Case | str | os.PathLike[str]) -> Case:
    if not isinstance(given, Case | str | os.PathLike):
        raise InputError(
            f"a case is a lugen.Case or the path of a case file, not a {type(given).__name__}"
        )
    return given if isinstance(given, Case) else Case.from_toml(given)


def run(
    case: Case | str | os.PathLike[str],
    output: str | os.PathLike[str] | None = None,
    *,
    backend: str = "auto",
    device: str | None = None,
    threads: int | None = None,
    overwrite: bool = False,
    resume: bool = False,
    client: Any = None,
    progress: bool = False,
) -> "xarray.Dataset":
    """Run a case, or the case file at a path, and return its result.

    With `output`, members are streamed to that NetCDF or .zarr name, with checkpoints, and the
    result is read from it lazily. `client` is a Dask client whose workers run the members. A member
    that fails does not raise: it gives a warning and a `status` other than 0.
    """
    case = as_case(case)
    options = {
        "backend": backend,
        "device": None if device is None else str(device),
        "threads": threads,
    }
    if output is not None:
        to_file(case, Output(Path(output), overwrite, resume), Watcher(progress), client, **options)
        result = open_output(Path(output))
    elif client is not None or resume:
        raise InputError(
            f"{'resume' if resume else 'a run on a cluster'} needs the name of an output"
        )
    else:
        result = in_memory(case, Watcher(progress), **options)
    if lines := failures(result):
        warnings.warn("\n".join(lines), stacklevel=2)
    return result


def in_memory(case: Case, watcher: Watcher, **options: Any) -> Any:
    experiment = Experiment(case)
    runner = LocalRunner(experiment, **options)
    sink = Memory(
        experiment.layout(runner.name), "Give lugen.run a file name, or write less often."
    )
    with watcher.watching(experiment, runner, case.run.members) as report:
        runner.run(range(case.run.members), sink, report)
    sink.layout.attributes["stepping_seconds"] = runner.seconds
    return sink.dataset()


@contextmanager
def _writing(output: Output) -> Iterator[None]:
    try:
        yield
    # The NetCDF library reports a full disk as a RuntimeError.
    except (OSError, RuntimeError) as error:
        if not isinstance(error, OSError) and "NetCDF" not in str(error):
            raise
        cause = getattr(error, "strerror", None) or f"{error}; is the disk full?"
        raise RunError(
            f"cannot write {output.path}: {cause}. Once that is put right, --resume goes on."
        ) from None


def to_file(
    case: Case, output: Output, watcher: Watcher, client: Any = None, **options: Any
) -> None:
    with output:
        experiment = Experiment(case, output.first_format())
        if output.path.exists() and any(
            output.path.samefile(path) for path in experiment.inputs.paths if path.exists()
        ):
            raise InputError(f"{output.path} is an input of this case; name another output")
        runner = (
            LocalRunner(experiment, **options)
            if client is None
            else ClusterRunner(experiment, **options, client=client)
        )
        if isinstance(runner, ClusterRunner):
            watcher.say("Waiting for a worker")
            runner.meet()
        layout, members = experiment.layout(runner.name), range(case.run.members)
        with _writing(output):
            journal = output.begin(layout, experiment.schedule.stops, experiment.schedule.landings)
            if journal is None:
                watcher.say(f"{output.path} is already complete")
                return
            stop_earlier_jobs(journal)
            pending = [
                member for member in members if not (output.resume and journal.is_done(member))
            ]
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
                if isinstance(runner, ClusterRunner) and formats.is_zarr(target):
                    runner.copy(journal, target, members)
                else:
                    formats.copy_members(journal, target, members)

            output.publish(journal, experiment.schedule.last_regular > 0, copy)
