import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import lugen
from lugen.backends import open_backend
from lugen.backends.program import launches
from lugen.ensemble.experiment import Experiment
from lugen.ensemble.stepper import Stepper

ROOT = Path(__file__).parents[1]
PERIODIC = dict.fromkeys(("west", "east", "south", "north"), "periodic")
# PoCL takes a second to build a kernel, so these leave OpenCL to the long tests.
opencl_is_long = pytest.mark.parametrize(
    "backend", ["c", pytest.param("opencl", marks=pytest.mark.validation)], indirect=True
)
COMMAND = [sys.executable, "-m", "lugen"]


def basin(cells=(24, 16), size=(1.5, 1.0), end=0.1, members=1, **tables):
    """A small case, by default shallow water with a hump."""
    tables.setdefault("initial", {"depth": "0.1 + 0.05*exp(-30*((x - 0.5)**2 + (y - 0.4)**2))"})
    grid = {"x": [0, size[0]], "y": [0, size[1]], "cells": list(cells)}
    return lugen.Case(grid=grid, run={"end": end, "members": members, "seed": 5}, **tables)


def cli(*arguments, cwd=None, env=None, **options):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        capture_output=True,
        text=True,
        cwd=cwd,
        env={**os.environ, **(env or {})},
        timeout=280,
        **options,
    )
    assert "Traceback" not in done.stderr, done.stderr
    return done


def distance(values, expected):
    """The largest difference, relative to the largest expected value."""
    return np.abs(np.asarray(values) - expected).max() / np.abs(expected).max()


def assert_identical(a, b):
    """Bit for bit."""
    assert set(a.variables) == set(b.variables)
    for name in a.variables:
        np.testing.assert_array_equal(
            a[name].values, b[name].values, err_msg=name, strict=a[name].dtype.kind not in "OUT"
        )


class Bench:
    """One member's workspace, to look at what the output does not hold."""

    def __init__(self, case, backend="c", member=0):
        self.experiment = Experiment(case)
        self.model = self.experiment.model
        self.workspace = open_backend(
            backend, None, self.experiment.library, case.scheme.precision
        ).workspace()
        (batch,) = self.experiment.batches([member], lambda member: None)
        stepper = Stepper(batch, self.workspace)
        stepper.begin(batch)
        self.workspace.set(stepper.clock_between(*self.experiment.schedule.stops[:2]))

    def draws(self, operations, array, count):
        """The array after the operations, for so many steps of the same state."""
        program, found = self.workspace.compile(operations), []
        for step in range(count):
            self.workspace.set({"step": step, "running": 1})
            program(1)
            found.append(self.workspace.read(array)[0])
        return np.array(found)

    def noise_operations(self):
        """Those that fill the first noise's field, from the snapshot of the flow on."""
        attempt, own = self.model.attempt, self.model.noises[0].step.program("noise")
        snapshot = [
            op for op in attempt if any(one.kernel.endswith("_flow") for one in launches([op]))
        ]
        return [*snapshot[:1], *own]

    def noise(self, count):
        return self.draws(self.noise_operations(), self.model.noises[0].field, count)


def rms(values, axis=None):
    """Unlike that of the examples, it does not pass over NaN."""
    return np.sqrt(np.mean(np.square(np.asarray(values)), axis=axis))
