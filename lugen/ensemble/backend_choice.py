"""`backend = "auto"` takes a GPU only where a short timing finds it faster than C for the case."""

import json
import math
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..backends import devices
from ..backends.program import launches
from ..cache import cache_folder
from ..errors import RunError, UnavailableError
from ..files import replacing
from ..provenance import digest
from ..store.sink import Sink
from ..version import VERSION
from .experiment import Experiment
from .local import LocalRunner
from .stepper import Interrupted

TRIAL = 0.5  # s on each backend
NOT_WORTH_A_BUILD = 2.0  # s of C: a GPU's driver takes about as long to build the kernels


class _NullSink(Sink):
    def append(self, member: int, axis: str, index: int, values: Mapping[str, Any]) -> None:
        pass

    def finish(self, member: int, finals: Mapping[str, Any]) -> None:
        pass


def trial(runner: LocalRunner, seconds: float) -> tuple[float, float]:
    """The seconds that the first batch would take to the end, and the share that it got through."""
    experiment, halt = runner.experiment, threading.Event()
    first = runner.divided(range(experiment.members))[0]
    batch = next(experiment.batches(first, lambda member: None))
    stepper = runner.stepper(batch)
    stepper.begin(batch)
    timer, began = threading.Timer(seconds, halt.set), time.perf_counter()
    timer.start()
    try:
        with suppress(Interrupted):
            stepper.advance(experiment.schedule.stops[-1], _NullSink(), halt)
    finally:
        timer.cancel()
    share = max(stepper.progress / len(batch.members), 1e-12)
    return (time.perf_counter() - began) / share, share


def _seconds_of_the_ensemble(runner: LocalRunner) -> float:
    with runner.backend.explaining():
        seconds, _ = trial(runner, TRIAL)
    batches = runner.divided(range(runner.experiment.members))
    return seconds * math.ceil(len(batches) / runner.workers)


def _key(of_c: LocalRunner, gpu: str) -> str:
    """A digest of what the ratio of the GPU's speed to C's depends on."""
    experiment = of_c.experiment
    work = [(one.kernel, one.box) for one in launches(experiment.operations())]
    sizes = experiment.members.bit_length(), of_c.threads, experiment.case.scheme.precision
    return digest(VERSION, gpu, of_c.description, repr((work, sizes)))


def _remembered(key: str) -> float | None:
    with suppress(OSError, ValueError, TypeError):
        return float(json.loads((cache_folder("backends") / f"{key}.json").read_text()))
    return None


def _remember(key: str, gain: float) -> None:
    with suppress(OSError):  # it is timed again
        cache_folder("backends").mkdir(parents=True, exist_ok=True)
        with replacing(cache_folder("backends") / f"{key}.json") as temporary:
            temporary.write_text(json.dumps(gain))


def _faster(of_c: LocalRunner, gpu: str) -> tuple[LocalRunner, str]:
    """The faster of C and the GPU, with a note that says why."""
    gain = _remembered(key := _key(of_c, gpu))
    slower = "{} is passed over: it has {:.2g} times the speed of C for this case"
    if gain is not None and gain <= 1:
        return of_c, slower.format(gpu, gain)
    if gain is None and (seconds := _seconds_of_the_ensemble(of_c)) < NOT_WORTH_A_BUILD:
        return of_c, f"{gpu} is passed over, as the run is short"
    of_gpu = LocalRunner(of_c.experiment, "opencl", None, of_c.threads)
    if gain is None:
        _remember(key, gain := seconds / _seconds_of_the_ensemble(of_gpu))
    if gain <= 1:
        return of_c, slower.format(gpu, gain)
    return of_gpu, f"the GPU has {gain:.2g} times the speed of C for this case"


def runner_for(
    experiment: Experiment, backend: str, device: str | None, threads: int | None
) -> LocalRunner:
    """The runner on the backend that is asked for, or on the faster one for "auto".

    A noise from a function is not timed, since that would call the function out of turn.
    """
    case = experiment.case
    is_open = backend == "auto" and device is None and not getattr(case.noise, "function", None)
    found = devices.list_devices() if is_open else []
    gpus = [
        one for one in filter(devices.is_gpu, found) if devices.supports(one, case.scheme.precision)
    ]
    if not gpus:
        return LocalRunner(experiment, backend, device, threads)
    try:
        of_c = LocalRunner(experiment, "c", None, threads)
    except UnavailableError:
        return LocalRunner(experiment, "opencl", None, threads)
    try:
        runner, note = _faster(of_c, devices.describe(gpus[0]))
    except (UnavailableError, RunError) as error:
        runner, note = of_c, f"C takes the place of the GPU: {str(error).splitlines()[0]}"
    runner.notes = [*runner.notes, note]
    return runner
