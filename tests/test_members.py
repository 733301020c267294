"""Members whose inputs or initial fields differ."""

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.ensemble.experiment import Experiment
from lugen.ensemble.stepper import Stepper

from .helpers import assert_identical, basin, distance, opencl_is_long
from .test_simulation import CASES, coast

VALUES = {
    "physics.manning": [0.02, 0.02, 0.05, 0.01],
    "physics.gravity": [9.81, 9.0, 9.81, 9.5],
    "initial.surface": [0.0, 0.01, -0.02, 0.0],
    "boundaries.west.incoming": [0.01, 0.02, 0.02, 0.03],
    "noise.amplitude": [1.0, 1.0, 1.0, 0.5],
}


def test_uncertain_members_are_batched_and_each_equals_its_own_run(backend, monkeypatch):
    case = coast(**{"run.members": 4, "noise.decorrelation_time": 0.02})
    sizes, begin = [], Stepper.begin
    monkeypatch.setattr(
        Stepper, "begin", lambda self, b: sizes.append(len(b.members)) or begin(self, b)
    )
    uncertain = case.updated({key: {"values": values} for key, values in VALUES.items()})
    result = lugen.run(uncertain, backend=backend)
    assert sizes == ([4] if backend == "opencl" else [1] * 4)
    for member in range(4):
        alone = lugen.run(
            case.updated({key: v[member] for key, v in VALUES.items()}), backend=backend
        )
        for name in ("surface", "u", "gauge_surface", "max_surface", "steps"):
            np.testing.assert_array_equal(result[name][member], alone[name][member])


def test_members_share_one_program_and_what_does_not_vary():
    experiment = Experiment(
        coast(**{"physics.manning": {"uniform": [0.01, 0.05]}, "run.members": 5})
    )
    batches = [next(experiment.batches([member], lambda member: None)) for member in range(5)]
    assert len({batch.shared for batch in batches[1:]}) == 1
    assert [array.values.shape for array in batches[-1].shared.varied_arrays] == [(1, 16, 24)]


@opencl_is_long
def test_members_whose_launches_differ_run_apart(backend):
    case = coast(noise=None, **{"physics.manning": {"values": [0.0, 0.1, 0.0]}})
    result = lugen.run(case, backend=backend)
    np.testing.assert_array_equal(result.u[0], result.u[2])
    assert distance(result.u[1], result.u.values[0]) > 0.01


@pytest.mark.parametrize(("name", "field"), [("sqg", "buoyancy"), ("qg", "pressure"), ("law", "u")])
def test_every_model_goes_on_from_an_earlier_output(name, field, tmp_path):
    case = CASES[name]().updated({"run.members": 2})
    first = lugen.run(case, path := tmp_path / "first.nc").load()
    times, values = first.time.values, first[field].values
    for given, expected in (
        ({"file": path}, values[:, -1]),
        ({"file": path, "time": times[1], "member": 1}, values[[1, 1], 1]),
        (first[field].isel(time=1), values[:, 1]),
    ):
        result = lugen.run(case.updated({f"initial.{field}": given}))
        assert distance(result[field][:, 0], expected) < 1e-12


@pytest.mark.parametrize("suffix", [".nc", ".zarr"])
def test_an_earlier_surface_leaves_land_dry_on_any_grid(tmp_path, suffix):
    case = coast(
        **{"scheme.precision": "float32", "boundaries": None, "initial.surface": "0.02*cos(3*x)"}
    )
    first = lugen.run(case, path := tmp_path / f"first{suffix}").load().isel(time=-1)
    case = case.updated({"initial": {name: {"file": path} for name in ("surface", "u", "v")}})
    same = lugen.run(case).isel(time=0)
    assert (
        distance(same.depth, first.depth.values) < 1e-5 and distance(same.u, first.u.values) < 1e-5
    )
    finer = lugen.run(
        case.updated({"grid.cells": [60, 40], "physics.bed": "0.2*x - 0.2 - 0.003*sin(40*y)"})
    )
    assert (finer.depth[:, 0].sel(x=slice(1.25, None)) == 0).all()
    assert distance(finer.depth[:, 0].mean(("x", "y")), first.depth.mean(("x", "y")).values) < 0.02


def test_a_member_axis_resumes_and_a_change_to_any_member_is_noticed(tmp_path):
    grid = {"y": (np.arange(16) + 0.5) / 16, "x": (np.arange(24) + 0.5) / 16}
    depths = xr.DataArray(
        np.random.default_rng(0).uniform(0.1, 0.11, (3, 16, 24)), grid, ("member", "y", "x")
    )
    depths.to_dataset(name="h").to_netcdf(path := tmp_path / "depths.nc")
    case = basin(members=2, initial={"depth": {"file": path}}, output={"every": 0.05})
    lugen.run(case, tmp_path / "out.nc").close()
    more = case.updated({"run.members": 3, "run.end": 0.2})
    with lugen.run(more, tmp_path / "out.nc", resume=True) as result:
        assert_identical(result, lugen.run(more.updated({"initial.depth": depths.values})))
    depths[1] += 0.01
    depths.to_dataset(name="h").to_netcdf(path)
    with pytest.raises(lugen.InputError, match=r"the data of initial\.depth changed"):
        lugen.run(more.updated({"run.end": 0.3}), tmp_path / "out.nc", resume=True)


def test_bad_member_axes_and_earlier_outputs_are_refused(tmp_path):
    lugen.run(basin(members=2), path := tmp_path / "first.nc").close()
    spoilt = np.ones((3, 16, 24))
    spoilt[2, 3, 4] = np.nan
    for given, message in (
        (np.ones((2, 16, 24)), "2 members, and the run has 3"),
        (spoilt, "member 2 has values that are not finite"),
        ({"file": path}, "2 members, and the run has 3"),
        ({"file": path, "member": 2}, "no member 2"),
        ({"file": path, "member": 0, "time": 0.07}, "the nearest is 0.1 s"),
        ({"file": path, "member": 0, "variable": "dept"}, "Did you mean 'depth'"),
    ):
        with pytest.raises(lugen.InputError, match=f"initial.depth: .*{message}"):
            lugen.run(basin(members=3, initial={"depth": given}))


def test_a_state_on_a_georeferenced_grid_starts_another_run(tmp_path):
    grid = {"lon": [12.0, 12.1], "lat": [55.0, 55.1], "cells": [12, 10]}
    case = lugen.Case(grid=grid, initial={"depth": "5 + sin(x/900)"}, run={"end": 60, "members": 2})
    with lugen.Simulation(case) as simulation:
        simulation.advance(60)
        state, result = simulation.state(), simulation.result()
    state.to_netcdf(tmp_path / "state.nc")
    last = result.depth.isel(time=-1)
    for given in (state.depth, last, last.isel(member=0), {"file": tmp_path / "state.nc"}):
        start = lugen.run(case.updated({"initial.depth": given})).depth[:, 0]
        assert distance(start, state.depth.values) < 1e-12
