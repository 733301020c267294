"""`noise.amplitude = "auto"`. examples/validation/spread.py judges its spread on many flows."""

import json

import numpy as np
import pytest

import lugen
from lugen import analysis
from lugen.ensemble.summary import summary
from lugen.preliminary_runs import PreliminaryRuns

from .helpers import assert_identical, basin

AUTO = {"kind": "coherent", "amplitude": "auto"}
BEACH = basin(
    end=1.5,
    members=8,
    physics={"bed": "0.12*x - 0.14"},
    initial={"surface": "0.04*exp(-30*((x - 0.5)**2 + (y - 0.4)**2))"},
    noise=AUTO,
    output={"every": 0.25},
)


@pytest.fixture(scope="module")
def result():
    return lugen.run(BEACH)


def test_the_members_are_those_of_the_amplitude_that_was_chosen(result):
    chosen = json.loads(result.automatic_noise)
    assert json.loads(result.case)["noise"]["amplitude"] == chosen["amplitude"] > 0
    assert chosen["cost"] <= 16
    plain = lugen.run(BEACH.updated({"noise.amplitude": chosen["amplitude"]}))
    assert_identical(plain, result[list(plain.data_vars)])


def test_maps_and_scores_add_the_grids_error_to_the_maxima(result):
    raw = result.drop_vars([name for name in result if name.startswith("grid_error")])
    ours, theirs = (analysis.statistics(one, "max_depth", [0]) for one in (result, raw))
    assert ours.spread.mean() > theirs.spread.mean() and ours.q00.min() >= 0
    deep = result.max_depth.min("member") > 0.05
    np.testing.assert_allclose(ours["mean"].values[deep], theirs["mean"].values[deep], 1e-9)
    assert ours.spread[3, 4] == ours.spread.values[3, 4]


def test_scores_stand_beside_one_run_with_gaussian_noise(result):
    single = BEACH.updated({"noise": None, "run.members": 1})
    truth, single = lugen.run(single.updated({"grid.cells": [96, 64]})), lugen.run(single)
    scores = analysis.score(result, truth, baseline=single)
    assert 0.7 < scores["spread_skill"] < 1.3
    assert scores["baseline"]["mae"] == pytest.approx(analysis.score(single, truth)["mae"])
    assert 0.7 < scores["baseline"]["crps"] / scores["baseline"]["mae"] < 1.3


def test_noise_that_cannot_carry_the_error_says_so():
    with pytest.warns(UserWarning, match="cannot carry"):
        result = lugen.run(BEACH.updated({"noise.decorrelation_time": 1e-7}))  # next to no noise
    assert json.loads(result.automatic_noise)["amplitude"] < 1 and result.grid_error_surface.any()


def test_the_summary_shows_a_members_field_and_not_the_grids_error():
    with pytest.warns(UserWarning, match="cannot carry"):
        result = lugen.run(BEACH.updated({"noise.decorrelation_time": 1e-7}))
    assert "final depth of member 0" in summary(result[["grid_error_surface", *result]])[1]


def test_a_lake_at_rest_gets_no_noise():
    assert (
        json.loads(
            lugen.run(BEACH.updated({"initial.surface": 0, "physics.bed": -1})).automatic_noise
        )["amplitude"]
        == 0
    )


def test_arrays_and_nests_are_refined_too():
    nest = {"name": "n", "x": [0.93, 1.3], "y": [0.2, 0.7], "ratio": 2, "noise": AUTO}
    bed = np.tile(0.12 * (np.arange(24) + 0.5) / 16 - 0.14, (16, 1))
    result = lugen.run(BEACH.updated({"noise": None, "nests": [nest], "physics.bed": bed}))
    assert analysis.nest(result, "n").grid_error_max_surface.any()


def test_an_interrupted_preparation_keeps_its_runs(result, tmp_path, monkeypatch):
    run, out = PreliminaryRuns.run, tmp_path / "out.nc"

    def interrupting(stages, case, what):
        if "members" in what:
            raise KeyboardInterrupt
        return run(stages, case, what)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(PreliminaryRuns, "run", interrupting)
        lugen.run(BEACH, out)
    with pytest.raises(lugen.InputError, match="unfinished run"):
        lugen.run(BEACH, out)
    assert len(list(tmp_path.glob("*.partial/stages/*.nc"))) == 2
    lugen.run(BEACH.updated({"run.members": 5}), out, resume=True).close()
    with pytest.raises(lugen.InputError, match="for the whole run"):
        lugen.run(BEACH.updated({"run.end": 2}), out, resume=True)
    with lugen.run(BEACH, out, resume=True) as resumed:
        assert_identical(resumed, result)
    assert list(tmp_path.iterdir()) == [out]


def test_a_simulation_chooses_the_same(result):
    with lugen.Simulation(BEACH) as simulation:
        simulation.advance(1.5)
        assert_identical(simulation.result(), result)
