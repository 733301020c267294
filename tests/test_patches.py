"""A grid that is cut in two gives what the whole one does, bit for bit."""

from functools import partial

import numpy as np
import pytest

import lugen
from lugen.backends import open_backend
from lugen.backends.library import built_in
from lugen.backends.program import Array, Launch, Repeat
from lugen.ensemble.experiment import Experiment
from lugen.ensemble.local import LocalRunner
from lugen.models.clock import Clock
from lugen.store.sink import Memory

from .helpers import PERIODIC, Bench, assert_identical, basin, opencl_is_long
from .test_simulation import MODES, burgers


def run(case, backend, cut):
    experiment = Experiment(case, cut=cut)
    runner = LocalRunner(experiment, backend, None, None)
    sink = Memory(experiment.layout(backend))
    runner.run(range(case.run.members), sink, lambda done: None)
    return sink.dataset()


def islands(**changes):
    bed = 0.13 * np.random.default_rng(0).random((16, 24)) ** 4
    case = basin(
        end=0.4,
        members=2,
        physics={"bed": bed, "manning": 0.02, "coriolis": 0.5},
        initial={"surface": "0.1 + 0.05*exp(-30*((x - 0.5)**2 + (y - 0.4)**2))"},
        output={"every": 0.2},
    )
    return case.updated(changes)


CASES = {
    "walls": islands,
    "periodic-modes": lambda: islands(boundaries=PERIODIC, noise=MODES),
    "float32-predicted": lambda: islands(
        noise=MODES, scheme={"precision": "float32", "time": "predicted", "order": 1}
    ),
    "law": lambda: burgers().updated({"grid.cells": [24, 16], "output.gauges": None}),
}


@pytest.mark.parametrize("cut", [(0, 9), (1, 5)], ids=["along x", "along y"])
@pytest.mark.parametrize("name", CASES)
@opencl_is_long
def test_two_patches_equal_the_uncut_grid(name, cut, backend):
    case = CASES[name]()
    result = run(case, backend, cut)
    assert (result.steps > 10).all() and (result.status == 0).all()
    assert_identical(result, lugen.run(case, backend=backend))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"noise": {"kind": "coherent"}}, "coherent noise"),
        ({"boundaries.west": {"sea": 0.1}}, "open sides"),
        ({"output.gauges": {"a": [0.5, 0.5]}}, "gauges"),
    ],
)
def test_what_cannot_cross_a_cut_is_refused(changes, message):
    with pytest.raises(lugen.InputError, match=message):
        Experiment(islands(**changes), cut=(0, 9))


def test_a_loop_of_kernels_runs_to_its_end_within_one_call(backend):
    """The defect halves in each round, from 1 to below the 0.01 that is allowed."""
    workspace = open_backend(backend, None, built_in(), "float64").workspace()
    defects, allowed = Array(1, 1, 1), Array.holding([0.01])
    workspace.write(defects, np.ones(1))
    workspace.set(
        {
            "running": 1,
            "failure": 0,
            "iterating": 0,
            "corrections": 0,
            "omega": 1.0,
            "last_defect": 0.0,
        }
    )
    halve = Launch("copy", arguments={"source": defects, "target": defects, "factor": 0.5})
    check = Launch("qg_check", arguments={"defects": defects, "allowed": allowed, "row_count": 1})
    program = workspace.compile([Launch("qg_begin"), Repeat([halve, check], "iterating"), halve])
    program(1)
    assert workspace.read(defects).item() == 2**-8 and workspace.get("corrections") == 7
    assert backend != "c" or program.func is workspace.backend.driver


@opencl_is_long
def test_patches_with_their_own_clocks_take_their_own_steps_in_one_program(backend, monkeypatch):
    cases = {
        "coarse_": basin((12, 8), noise=MODES),
        "fine_": islands(**{"run.members": 1, "output.every": None}),
    }
    workspace, loops, states = (
        open_backend(backend, None, built_in(), "float64").workspace(),
        [],
        {},
    )
    for prefix, case in cases.items():
        alone = Bench(case, backend)
        registers = {name: alone.workspace.get(name) for name in alone.workspace._named} | {
            "running": 1
        }
        workspace.set({prefix + name: value for name, value in registers.items()})
        with monkeypatch.context() as patched:
            patched.setattr("lugen.models.patch.Clock", partial(Clock, prefix=prefix))
            model = Experiment(case).model
        for own, started in zip(model.anatomy.arrays, alone.model.anatomy.arrays):
            if own.scope == "member":
                workspace.write(own, alone.workspace.read(started))
        loops.append(Repeat(model.attempt, prefix + "running"))
        states[prefix] = model.halved["state"]
    workspace.run(loops)
    for prefix, case in cases.items():
        expected = lugen.run(case, backend=backend)
        assert workspace.get(prefix + "steps") == expected.steps.item() > 1
        depth = workspace.current(states[prefix], prefix + "now")[:, 0]
        np.testing.assert_array_equal(depth, expected.depth[:, -1])
