"""`lugen.run` and `lugen.Simulation`: a case's ensemble, after whatever runs it needs first."""

import math
import os
import warnings
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import memory
from .case import Case
from .case.case import is_coupled, is_filtered, noises_of
from .ensemble.doubts import early_arrivals, idle_noise, missing_weight
from .ensemble.experiment import Experiment
from .ensemble.progress import Watcher
from .ensemble.runner import Additions, as_case, in_memory, open_output, to_file
from .ensemble.simulation import Members
from .ensemble.summary import failures
from .errors import InputError
from .store.output import Output

if TYPE_CHECKING:
    import xarray

# The least that a filter holds: M x M matrices beside one for each record, and bytes for each cell
# of each of its M members.
FILTER_MATRICES, FILTER_CELL_BYTES = 5, 32


def is_plain(case: Case) -> bool:
    """Whether the members are independent of each other and need no preliminary runs."""
    automatic = any(one.amplitude == "auto" for one in noises_of(case)) and not case.scenarios
    return not (case.assimilation or case.multifidelity or automatic or is_coupled(case))


def require_room_for_filter(case: Case) -> None:
    """Refuse a filter that memory cannot hold.

    It takes the case alone, since preparing very many members takes long.
    """
    if is_filtered(case):
        members = case.run.members
        matrices = 8 * members**2 * (FILTER_MATRICES + len(case.assimilation.observations))
        states = members * math.prod(case.grid.cells) * FILTER_CELL_BYTES
        memory.require(
            matrices + states,
            f"assimilation: a filter of run.members = {members:,}",
            "It holds all members, and matrices of members by members. Use fewer of them.",
        )


def carry_out(
    case: Case, output: Output | None, watcher: Watcher, client: Any = None, **options: Any
) -> Any:
    """Run a case after its preliminary runs. Returns the result, or None if it has an `output`."""
    require_room_for_filter(case)
    with output or nullcontext():
        additions = Additions()
        if not is_plain(case):
            from .preparation import Preparation

            preparation = Preparation(case, watcher, options, output, client)
            if preparation.is_complete():
                return None
            case, additions = preparation.prepared(), preparation.additions
            if is_filtered(case):
                return preparation.filtered(case)
            if is_coupled(case):
                return preparation.coupled(case)
        if output is None:
            return in_memory(case, watcher, additions, **options)
        return to_file(case, output, watcher, additions, client, **options)


def doubts(result: Any) -> list[str]:
    """Warnings that a result's spread or its arrival times may mislead."""
    found = [*missing_weight(result), *idle_noise(result), *early_arrivals(result)]
    if "assimilation" in result.attrs:
        from .analysis.diagnostics import Diagnostics

        found += Diagnostics(result).doubts()
    return found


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
    case, watcher = as_case(case), Watcher(progress)
    device = None if device is None else str(device)
    options = {"backend": backend, "device": device, "threads": threads}
    if output is not None:
        carry_out(case, Output(Path(output), overwrite, resume), watcher, client, **options)
        result = open_output(Path(output))
    elif client is not None or resume:
        raise InputError(
            f"{'resume' if resume else 'a run on a cluster'} needs the name of an output"
        )
    else:
        result = carry_out(case, None, watcher, **options)
    for text in filter(None, ["\n".join(failures(result)), *doubts(result)]):
        warnings.warn(text, stacklevel=2)
    return result


class Simulation(Members):
    """An ensemble in memory, whose members can be advanced, read and changed.

    All members are at one time. The options are those of `lugen.run`.

    Advancing to the case's output times gives `lugen.run`'s result bit for bit. Any other time ends
    a step there, so that later steps and their random numbers differ.
    """

    def __init__(
        self,
        case: Case | str | os.PathLike[str],
        *,
        backend: str = "auto",
        device: str | None = None,
        threads: int | None = None,
        progress: bool = False,
    ) -> None:
        case, watcher, additions = as_case(case), Watcher(progress), Additions()
        options = {"backend": backend, "device": device, "threads": threads}
        if is_filtered(case):
            raise InputError("assimilation: the filter steps the members itself; use lugen.run")
        if case.multifidelity:
            raise InputError(
                "multifidelity: its finer runs cannot follow a Simulation; use lugen.run"
            )
        if not is_plain(case):
            from .preparation import Preparation

            preparation = Preparation(case, watcher, options)
            preparation.may_be_changed = True
            case, additions = preparation.prepared(), preparation.additions
        super().__init__(Experiment(case), watcher, additions, **options)
