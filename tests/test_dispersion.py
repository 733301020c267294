"""Dispersive waves. Their exact solutions are in examples/validation/dispersion.py."""

import numpy as np
import pytest

import lugen
from lugen.examples.validation.dispersion import period_error, solitary, solitary_wave
from lugen.models.shallow_water import dispersion

from .helpers import PERIODIC, assert_identical, opencl_is_long

HUMP = lugen.Case(
    grid={"x": [0, 24], "y": [0, 16], "cells": [48, 32]},
    physics={"bed": "x/16 - 1.2 + 0.1*sin(y)", "dispersion": True},
    initial={
        "surface": {"value": "exp(-(x - 8)**2 - (y - 7)**2)", "scale": {"values": [1, 0.1, 2]}}
    },
    scheme={"space": "staggered"},
    run={"end": 4.0, "members": 3},
    output={"every": 1.0},
)
BAY = {"name": "bay", "x": [3, 13], "y": [2, 12], "ratio": 2}


@opencl_is_long
def test_a_short_standing_wave_has_the_period_of_the_formula(backend):
    assert abs(period_error(2.0, diagonal=True, backend=backend)) < 1


@pytest.mark.validation
def test_a_uniform_mode_translates_the_solitary_wave():
    """A step of the noise is a share of a cell, so the error is of first order."""
    noise, errors = {"kind": "modes", "modes": [{"u": 1.0}]}, []
    for cells in (300, 600):
        case = solitary(cells).updated({"noise": noise, "boundaries": PERIODIC, "run.members": 3})
        result = lugen.run(case).isel(time=-1, y=0)
        shifts = result.brownian.values[:, :1]
        assert np.ptp(shifts) > 2
        exact = solitary_wave(result.x.values - shifts, case.run.end)
        errors.append(np.abs(result.surface - exact).max())
    assert errors[1] < 0.6 * errors[0] and errors[1] < 0.1 * 0.2


@pytest.mark.validation
@opencl_is_long
def test_a_member_depends_on_neither_threads_nor_its_batch(backend):
    case = HUMP.updated({"grid.cells": [120, 80], "run.end": 1.0})
    alone = case.updated({"run.members": 1})
    together = lugen.run(case, backend=backend)
    for threads in (1, 2):
        result = lugen.run(alone, backend=backend, threads=threads)
        np.testing.assert_array_equal(result.depth[0], together.depth[0])


@pytest.mark.validation
@pytest.mark.parametrize("nests", [None, [BAY]])
def test_a_run_is_extended_bit_for_bit(tmp_path, nests):
    case = HUMP.updated({"nests": nests})
    lugen.run(case.updated({"run.end": 1.0}), tmp_path / "out.nc").close()
    assert_identical(lugen.run(case, tmp_path / "out.nc", resume=True), lugen.run(case))


@pytest.mark.validation
@pytest.mark.parametrize("keys", [{"scheme": {"space": "finite_volume"}}, {"dispersion": False}])
def test_a_hydrostatic_nest_passes_a_long_wave_and_leaves_the_sea_dispersive(keys):
    """The wave is 40 depths long. After the nest it falls behind the hydrostatic one."""
    changes = {"initial": {"surface": "1e-3*exp(-((x - 20)/8)**2)"}, "run.end": 35.0}
    case = solitary(300).updated(changes)
    nests = [{"name": "fine", "x": [40, 46], "y": [0, 1], "ratio": 2, **keys}]
    plain, nested, hydrostatic = (
        lugen.run(case.updated(one)).surface.values[0, -1]
        for one in ({}, {"nests": nests}, {"physics.dispersion": False})
    )
    assert np.abs(nested - plain).max() < 0.25 * np.abs(hydrostatic - plain).max()


@pytest.mark.validation
def test_a_nest_alone_may_be_dispersive():
    nests = [{"name": "fine", "x": [5, 145], "y": [0, 1], "ratio": 2, "dispersion": True}]
    case = solitary(300).updated({"physics.dispersion": False, "nests": nests})
    result = lugen.run(case).isel(member=0, time=-1, y=0)
    assert np.abs(result.surface - solitary_wave(result.x, case.run.end)).max() < 0.03 * 0.2


def test_a_solve_that_does_not_converge_fails_its_member(monkeypatch):
    monkeypatch.setattr(dispersion, "MOST_ITERATIONS", 3)
    with pytest.warns(UserWarning, match="did not converge"):
        result = lugen.run(HUMP.updated({"run.members": 1}))
    assert result.status == 5 and np.isnan(result.depth[0, -1]).all()


@pytest.mark.parametrize(
    "changes, message",
    [
        ({"scheme.space": "finite_volume"}, 'needs scheme.space = "staggered"'),
        ({"grid.subgrid": 2}, "subgrid tables"),
        ({"nests": [BAY | {"dispersion": True, "scheme": {"space": "finite_volume"}}]}, "needs"),
        ({"noise": {"kind": "coherent", "every": 4}}, "noise.every = 1"),
    ],
)
def test_what_it_does_not_work_with_is_refused(changes, message):
    with pytest.raises(lugen.InputError, match=f"physics.dispersion: .*{message}"):
        lugen.run(HUMP.updated(changes))


@pytest.mark.validation
@pytest.mark.parametrize("kind", ["surface", "incoming"])
def test_a_side_gives_a_short_wave_its_height(kind):
    """kh is 1. Without the wave's own pressure it would be 24 or 33% higher."""
    omega, length = np.sqrt(9.81 * 3 / 4), 2 * np.pi
    changes = {"grid": {"x": [0, 20 * length], "y": [0, 1], "cells": [1200, 1]}}
    changes |= {"boundaries": {"west": {kind: f"1e-3*sin({omega}*t)*tanh(t/7)"}, "east": "open"}}
    changes |= {"initial": {"surface": 0.0}, "run.end": 20 * length / omega}
    changes |= {"output": {"gauges": {"a": [2 * length, 0.5]}, "gauge_every": length / omega / 40}}
    levels = lugen.run(solitary(300).updated(changes)).gauge_surface[0, -200:]
    assert np.sqrt(2) * levels.std() == pytest.approx(1e-3, rel=0.02)


@pytest.mark.validation
def test_the_rarefaction_of_a_dam_break_does_not_break():
    changes = {"grid": {"x": [-25, 35], "y": [0, 1], "cells": [1200, 1]}, "physics.bed": 0.0}
    changes |= {"initial": {"depth": "where(x < 0, 1, 0.1)"}, "run.end": 5.0}
    depth = lugen.run(solitary(300).updated(changes)).depth[0, -1, 0, :500]
    assert 20 * np.abs(np.diff(depth)).max() < 0.05  # the hydrostatic fan has 0.04
