import json
import subprocess
import sys

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen import memory
from lugen.ensemble.experiment import Experiment
from lugen.examples.studies import example
from lugen.store.sink import Memory

from .helpers import ROOT, assert_identical, basin, cli, opencl_is_long

OUTPUT = {"every": 0.05, "gauges": {"a": [0.5, 0.5], "Île <b>": [1.0, 0.2]}, "gauge_every": 0.02}
CASES = {
    "self_similar": lambda: basin(
        (130, 90),
        end=0.02,
        noise={"kind": "self_similar"},
        physics={"bed": "0.15*x"},
        initial={"surface": "0.1 + 0.1*(y < 0.3)"},
    ),
    "rank": lambda: basin(noise={"kind": "self_similar", "rank": 3, "refresh": 3}, output=OUTPUT),
    "coherent": lambda: basin(noise={"kind": "coherent", "amplitude": 30}, output=OUTPUT),
    "sqg": lambda: example(
        "sqg_vortices",
        {
            "grid.cells": [20, 16],
            "run.end": 4e4,
            "output.every": 1e4,
            "noise": {"kind": "coherent"},
        },
    ),
    "qg": lambda: example(
        "qg_double_gyre",
        {
            "grid.cells": [10, 12],
            "run.end": 3e5,
            "output.every": 1e5,
            "noise": {
                "kind": "modes",
                "method": "perturbed_points",
                "modes": [{"u": "50*sin(y/9e5)"}] * 5,
            },
        },
    ),
}


@pytest.mark.parametrize("name", CASES)
@opencl_is_long
def test_a_member_is_the_same_whatever_the_ensemble_and_the_threads(name, backend):
    alone, few, many = (
        lugen.run(CASES[name]().updated({"run.members": m}), backend=backend, threads=t)
        for m, t in ((1, 3), (2, 1), (5, 2))
    )
    assert_identical(alone, few.isel(member=[0]))
    assert_identical(few, many.isel(member=[0, 1]))
    last = next(v for v in many.data_vars.values() if "x" in v.dims and "time" in v.dims)[:, -1]
    assert not np.array_equal(last[0], last[1])


@pytest.mark.parametrize("suffix", [".nc", ".zarr"])
@pytest.mark.parametrize("start", [None, "2011-03-11T05:46:00"])
def test_a_file_holds_what_memory_holds(tmp_path, suffix, start):
    case = basin(
        members=3,
        noise={"kind": "modes", "modes": [{"u": 0.01}]},
        output=OUTPUT,
        scheme={"precision": "float32"},
    ).updated({"run.start": start})
    lugen.run(case, tmp_path / f"out{suffix}").close()
    with xr.open_dataset(tmp_path / f"out{suffix}") as stored:
        assert_identical(stored, lugen.run(case))
        assert (
            stored.depth.dims == ("member", "time", "y", "x") and stored.depth.dtype == np.float32
        )
        assert (
            stored.attrs["format_version"] == 3
            and stored.attrs["backend"] == "c"
            and stored.attrs["stepping_seconds"] > 0
        )
    assert [path.name for path in tmp_path.iterdir()] == [f"out{suffix}"]


def test_the_resolved_case_repeats_the_run():
    result = lugen.run(CASES["coherent"]())
    assert_identical(lugen.run(lugen.Case(**json.loads(result.attrs["case"]))), result)


@opencl_is_long
def test_a_member_that_blows_up_is_recorded_and_the_others_finish(tmp_path, backend):
    spike = (
        '{ discharge = { value = "where(t > 0.25, t - 0.25, 0)", scale = { values = [0.01, 1e14, '
        "0.01] } } }"
    )
    settings = [
        "boundaries={west = " + spike + "}",
        "run.members=3",
        "run.end=0.5",
        "grid.cells=[12,8]",
        "noise=",
    ]
    done = cli(
        "run",
        ROOT / "examples/water_column.toml",
        "-o",
        tmp_path / "out.nc",
        "--backend",
        backend,
        *(f"--set={s}" for s in settings),
    )
    assert (
        done.returncode == 1
        and "member 1 failed at t = 0.25" in done.stderr
        and "2 of 3 members" in done.stdout
    )
    with xr.open_dataset(tmp_path / "out.nc") as result:
        assert (result.status != 0).values.tolist() == [
            False,
            True,
            False,
        ] and result.failure_column.values.tolist() == [-1, 0, -1]
        assert result.depth[1].notnull().all(("x", "y")).values.tolist() == [True] * 3 + [False] * 3
        assert result.depth[[0, 2]].notnull().all() and result.max_depth[1].isnull().all()


@pytest.mark.validation
def test_a_failure_in_a_batch_leaves_the_rest_of_it_alone(backend):
    case = CASES["qg"]().updated({"run.members": 8, "noise.amplitude": 14})
    with pytest.warns(UserWarning, match="failed"):
        result = lugen.run(case, backend=backend)
    good = result.status.values == 0
    assert (
        0 < good.sum() < 8
        and result.pressure[good].notnull().all()
        and result.pressure[~good, -1].isnull().all()
    )


def test_uncertain_inputs_are_drawn_stored_and_used():
    changes = {
        "physics.gravity": {"normal": [9.81, 0.5]},
        "physics.manning": {"lognormal": [0.02, 0.3]},
        "initial.depth": {"value": "0.1 + 0.05*(x < 0.5)", "scale": {"uniform": [0.5, 2]}},
        "boundaries.west": {
            "incoming": {"value": "sin(20*t)", "scale": {"values": list(np.linspace(0, 0.01, 200))}}
        },
    }
    result = lugen.run(basin((6, 4), members=200).updated(changes))
    assert float(result.drawn_physics_gravity.std()) == pytest.approx(0.5, rel=0.15)
    assert float(np.log(result.drawn_physics_manning / 0.02).std()) == pytest.approx(0.3, rel=0.15)
    assert abs(np.corrcoef(result.drawn_physics_gravity, result.drawn_physics_manning)[0, 1]) < 0.2
    one = result.isel(member=7)
    fixed = {
        "physics.gravity": one.drawn_physics_gravity.item(),
        "physics.manning": one.drawn_physics_manning.item(),
    }
    fixed |= {
        "initial.depth.scale": one.drawn_initial_depth_scale.item(),
        "boundaries.west.incoming.scale": 0.07 / 199,
    }
    np.testing.assert_allclose(
        lugen.run(basin((6, 4)).updated(changes).updated(fixed)).depth[0], one.depth, rtol=1e-12
    )
    assert_identical(
        lugen.run(basin((6, 4), members=8).updated(changes)), result.isel(member=slice(8))
    )


PEAK = """
import resource, sys, lugen
case = lugen.Case.from_toml("examples/water_column.toml").updated({"run.end": 0.02, "noise": None})
case = case.updated({"run.members": int(sys.argv[1]), "output": {"every": float(sys.argv[2])}})
lugen.run(case, sys.argv[3], threads=1)
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


@pytest.mark.validation
def test_memory_does_not_grow_with_outputs_or_members(tmp_path):
    def peak(*arguments):
        return int(
            subprocess.run(
                [sys.executable, "-c", PEAK, *map(str, arguments)],
                cwd=ROOT,
                capture_output=True,
                check=True,
            ).stdout
        )

    small, large = peak(2, 0.01, tmp_path / "small.nc"), peak(30, 0.0005, tmp_path / "large.nc")
    with xr.open_dataset(tmp_path / "large.nc") as result:
        assert result.nbytes > 250e6 and large < 1.15 * small
    (tmp_path / "large.nc").unlink()


def test_a_sink_of_no_variables_needs_no_memory(monkeypatch):
    """A filter that has run to its end wraps its results in one."""
    layout = Experiment(basin()).layout("c")
    monkeypatch.setattr(memory, "available", lambda: 0)
    assert not Memory(layout, variables={}).arrays
