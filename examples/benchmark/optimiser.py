"""lugen's kernels as they are, beside the same ones through Devito's full optimiser."""

import re
from collections.abc import Collection
from typing import Any
from unittest.mock import patch

import numpy as np

import lugen
from lugen.backends.c import CBackend
from lugen.backends.interface import Program
from lugen.backends.library import Library
from lugen.codegen import c
from lugen.codegen.generate import kernels_in, specs

from ..findings import Findings
from .timing import Peers, Steps, column

ROUNDS = 200
LEAST_SHARE = 0.03  # of a step, for a kernel to count


def optimised(names: Collection[str]) -> dict[str, str]:
    """Without Devito's blocks and its pragma, since the driver and the emitter have their own."""
    plain = c.devito.Operator

    def operator(equations: Any, **options: Any) -> Any:
        return plain(equations, **options | {"opt": ("advanced", {"blocklevels": 0})})

    kernels = [one for one in kernels_in(specs("catalogue").FAMILIES) if one.name in names]
    with patch.object(c.devito, "Operator", operator):
        return {one.name: re.sub(r".*omp simd aligned.*\n", "", c.emit(one)) for one in kernels}


def speeds_in(case: lugen.Case) -> dict[str, float]:
    """Both step the same arrays, whose places in memory alone can change a time by a tenth."""
    steps, text = Steps(case, profile=True), Library.text
    assert isinstance(steps.backend, CBackend) and steps.backend.profile
    timers = steps.backend.profile

    def seconds_of(attempt: Program) -> dict[str, float]:
        for timer in timers.values():
            timer.value = 0
        attempt(steps.count)
        return {name: timer.value for name, timer in timers.items()}

    seconds = seconds_of(own := steps.stepper.attempt)
    texts = optimised([n for n in seconds if seconds[n] > LEAST_SHARE * sum(seconds.values())])
    steps.backend.functions.clear()
    with patch.object(Library, "text", lambda *given: texts.get(given[-1]) or text(*given)):
        devitos = steps.workspace.compile(steps.experiment.model.attempt)
    turns = [(seconds_of(own), seconds_of(devitos)) for _ in range(ROUNDS)]
    return {name: float(np.median([a[name] / b[name] for a, b in turns])) for name in texts}


def devito_optimiser(found: Findings, peers: Peers) -> None:
    cases = (
        column(160, physics_manning=0.01),
        column(160, noise={"kind": "self_similar"}),
        column(160, 1, scheme_space="staggered", physics_manning=0.01),
        column(160, 2, scheme_space="staggered", noise={"kind": "coherent"}),
    )
    speeds = {name: speed for case in cases for name, speed in speeds_in(case).items()}
    found.add("kernels compared", len(speeds))
    found.add("least speed with the optimiser / without", min(speeds.values()))
    found.add("median speed with the optimiser / without", float(np.median(list(speeds.values()))))
    found.add("greatest speed with the optimiser / without", max(speeds.values()), high=1.05)
