"""Drifters, the noise's averages and the Itô forms, among the other features."""

from dataclasses import replace

import numpy as np
import pytest

import lugen

from .cases import SPACING, Mixed, both_schemes, nest_of, pick, scheme_of, seeds, terrain
from .test_dispersive_waves import CELLS, rough_ground
from .test_symmetry import assert_symmetric

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def released(case, random):
    inside = np.argwhere(case.scalars.get("mask", np.ones(case.cells[::-1])) > 0)[:, ::-1]
    return SPACING * (random.permutation(inside)[:40] + random.uniform(0.05, 0.95, (40, 2)))


def mirrored(places, case, how):
    (x, y), (width, height) = places, SPACING * np.array(case.cells)
    return np.array({"x": (width - x, y), "y": (x, height - y), "transposed": (y, x)}[how])


def tracks(result):
    return np.array([result.drifter_x, result.drifter_y])


@both_schemes
@seeds(0, 8)
def test_drifters_are_mirrored_and_leave_the_flow_alone(space, seed):
    random = np.random.default_rng(seed)
    case = replace(Mixed.drawn(random, space), coriolis=0.0)
    how, places = pick(random, ["x", "y", "transposed"]), released(case, random)
    table = {"start": pick(random, [0.0, 2.5]), "windage": 0.03 * ("wind" in case.vectors)}
    result = case.run(drifters=table | {"at": places})
    other = case.turned(how).run(drifters=table | {"at": mirrored(places.T, case, how).T})
    np.testing.assert_allclose(tracks(other), mirrored(tracks(result), case, how), atol=1e-6)
    assert np.nanmax(np.abs(tracks(result)[:, -1] - places.T)) > 0.1
    few = case.run(drifters=table | {"at": places[:3]})
    np.testing.assert_allclose(tracks(few), tracks(result)[..., :3], atol=1e-9)
    np.testing.assert_array_equal(few.depth, result.depth)


@both_schemes
@seeds(0, 4)
def test_a_noise_about_the_mean_in_time_keeps_the_volume_and_a_tracers_bounds(space, seed):
    case = Mixed.drawn(np.random.default_rng(seed), space)
    result = case.run(noise={"kind": "self_similar", "average": "time", "draws": 4, "amplitude": 3})
    gains = sum(result[f"volume_{term}"] for term in ("sides", "inflows", "rain", "infiltration"))
    np.testing.assert_allclose(result.volume - gains, result.volume[0].item(), rtol=1e-10)
    assert result.depth.min() >= 0 and result.silt.min() >= -1e-9 and result.silt.max() < 0.801
    assert np.abs(result.depth - case.run(noise=None).depth).max() > 1e-6


@both_schemes
@seeds(0, 3)
def test_the_ensembles_average_keeps_the_volume_across_a_nest_on_rough_ground(space, seed):
    random, size = np.random.default_rng(seed), SPACING * np.array(CELLS)
    hump = {"value": "0.2*exp(-((x - 40)**2 + (y - 50)**2)/900)", "scale": {"uniform": [0.5, 1.5]}}
    case = lugen.Case(
        grid={"x": [0, size[0]], "y": [0, size[1]], "cells": list(CELLS)},
        physics={"bed": terrain(rough_ground(random))},
        initial={"surface": hump},
        scheme=scheme_of(random, space),
        noise={"kind": "self_similar", "average": "ensemble", "amplitude": 3},
        nests=[nest_of(random, CELLS, clear=2)],
        run={"end": 12.0, "members": 3},
    )
    result = lugen.run(case)
    assert (result.status == 0).all() and result.depth.min() >= 0
    np.testing.assert_allclose(result.volume[:, -1], result.volume[:, 0], rtol=1e-10)
    assert np.abs(result.depth - lugen.run(case.updated({"noise.amplitude": 0})).depth).max() > 1e-6


@pytest.mark.parametrize("time", ["milstein", "euler_maruyama"])
@seeds(0, 4)
def test_the_ito_forms_are_mirrored_and_keep_the_volume(time, seed):
    random = np.random.default_rng(seed)
    case = Mixed.drawn(random, "finite_volume")
    mode = 0.5 * case.vectors["flow"][::-1]
    case = replace(case, vectors=case.vectors | {"mode": mode}, scheme={"order": 1, "time": time})
    scalars = {name: one for name, one in case.scalars.items() if name != "silt"}
    assert_symmetric(replace(case, scalars=scalars, nest=None, inflow=None), random)
