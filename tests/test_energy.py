"""Without forcing, a closed basin never gains energy, whatever its ground."""

import warnings

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lugen

from .helpers import basin, opencl_is_long

SPACING, STEPS = 10.0, 2000
ROWS, COLUMNS = np.indices((12, 12))
SCHEMES = [{"time": "two_step"}, {"time": "ssprk3"}, {"order": 1}, {"flux": "hllc"}]


def ditch(rng, bank):
    return np.array(
        [[bank, *-2 * rng.uniform(rng.choice([1, 0.5, 0.05]), 1, rng.integers(2, 7)), bank]]
    )


def valley(rng, bank):
    return np.abs(np.arange(10.0) - 5 + rng.random())[None] * rng.uniform(0.2, 1) - rng.uniform(
        0.8, 2
    )


def channels(rng, bank):
    return np.where(
        (abs(COLUMNS - 5.2) < rng.uniform(0.5, 2.2)) | (abs(ROWS - 3.2) < rng.uniform(0, 2)),
        -2.0,
        bank,
    )


def pits(rng, bank):
    return np.where(rng.random(ROWS.shape) < 0.35, -rng.uniform(0.5, 3, ROWS.shape), bank)


def diagonal_ditch(rng, bank):
    inside = abs(COLUMNS - rng.uniform(0.4, 1.2) * ROWS - 1) < rng.uniform(0.8, 2.5)
    return np.where(inside, -2.0, bank) + rng.choice([0, 0.3]) * rng.normal(size=ROWS.shape)


def town(rng, bank):
    streets = rng.choice([0, 0.1, 0.5]) * rng.normal(size=ROWS.shape) - 1
    return np.where(rng.random(ROWS.shape) < rng.uniform(0.15, 0.5), bank + 3, streets)


def reefs(rng, bank):
    return -(10 ** rng.uniform(-2, 1.3, ROWS.shape))


def energy(result):
    """At each output.

    Water below the level 0 counts from there, so that no large numbers cancel.
    """
    one = result.isel(member=0)
    potential = one.surface**2 - one.bed.clip(min=0) ** 2
    return (one.depth * (one.u**2 + one.v**2) + 9.81 * potential).sum(("x", "y")).values / 2


@pytest.mark.parametrize("scheme", SCHEMES, ids=str)
@pytest.mark.parametrize("ground", [ditch, valley, channels, pits, diagonal_ditch, town, reefs])
@settings(max_examples=6)
@given(
    rng=st.integers(0, 10**6).map(np.random.default_rng),
    bank=st.sampled_from([8.0, 1.0, 0.05]),
    height=st.sampled_from([1e-3, 1e-2, 0.3]),
)
def test_a_closed_basin_never_gains_energy(ground, scheme, rng, bank, height):
    bed = ground(rng, bank)
    ripple = height * rng.normal(size=bed.shape)
    ripple -= ripple[bed < 0].mean()
    step = 0.9 * SPACING / np.sqrt(9.81 * -bed.min()) / (1 + (len(bed) > 1))
    initial = {"surface": ripple, "u": height * rng.normal(size=bed.shape)}
    case = basin(
        bed.shape[::-1],
        SPACING * np.array(bed.shape[::-1]),
        STEPS * step,
        physics={"bed": bed},
        initial=initial,
        scheme=scheme,
        output={"every": 7.99 * step},
    )
    result = lugen.run(case, backend="c")
    values = energy(result)
    assert result.status == 0 and result.steps > STEPS / 2
    assert np.diff(values).max() <= 1e-9 * values[0] and values[-1] < values[0]


@pytest.mark.parametrize("scheme", SCHEMES, ids=str)
@opencl_is_long
def test_a_small_step_in_a_ditch_stays_small(scheme, backend):
    tables = {
        "physics": {"bed": np.array([[6.0, 0, 0, 6]])},
        "initial": {"surface": "1.5 + 0.001*(x > 10)"},
    }
    result = lugen.run(basin((4, 1), (20, 5), 900, scheme=scheme, **tables), backend=backend)
    assert 1e-4 < result.max_speed.max() < 0.001 * np.sqrt(9.81 / 1.5)


@pytest.mark.parametrize("scheme", SCHEMES, ids=str)
@pytest.mark.parametrize("bank", [1.01, 30])
def test_trapped_water_loses_its_speed(scheme, bank):
    bed = np.full((3, 3), float(bank))
    bed[1, 1] = 0
    tables = {"physics": {"bed": bed}, "initial": {"surface": 1, "u": 2, "v": -1}}
    last = lugen.run(basin((3, 3), (15, 15), 20, scheme=scheme, **tables)).isel(time=-1)
    assert np.hypot(last.u, last.v).max() < 1e-3


@pytest.mark.validation
def test_a_ripple_on_real_terrain_dies_away(data):
    case = lugen.Case(
        grid={"lon": [12.2, 13.1], "lat": [55.2, 56.3], "cells": [80, 176]},
        physics={"bed": {"file": next(data.glob("formats/gebco*.nc"))}},
        initial={"surface": "0.01*sin(x/900)*cos(y/1300)"},
        run={"end": 2e5},
        output={"every": 5e3},
    )
    result = lugen.run(case)
    assert (
        np.diff(energy(result)).max() < 0
        and result.max_surface.where(result.bed < -0.1).max() < 0.03
    )


@pytest.mark.parametrize("behind", [-3.0, 1.0], ids=["levee", "quay"])
def test_slopes_do_not_dam_water_that_stands_above_a_crest(behind):
    """One cell of Rusanov's flux passes about two thirds of what a broad-crested weir does."""
    bed = np.r_[np.full(60, -3.0), 1, np.full(40, behind)][None]
    case = basin(
        (101, 1),
        (1010, 10),
        60,
        physics={"bed": bed},
        initial={"depth": np.where(np.arange(101) < 60, 4.5, 0)[None]},
    )
    passed = float(lugen.run(case).depth[0, -1, 0, 60:].sum()) * 10 / 60
    assert 0.45 < passed / (np.sqrt(9.81) * (2 / 3 * 0.5) ** 1.5) < 1


def test_a_noise_that_feeds_the_waves_is_warned_of():
    tables = {"scheme": {"space": "staggered"}, "noise": {"kind": "coherent"}}
    case = basin(end=40.0, initial={"depth": "0.1 + 0.001*exp(-30*(x - 0.5)**2)"}, **tables)
    with pytest.warns(UserWarning, match="times their first energy"):
        lugen.run(case)
    with warnings.catch_warnings(action="error"):
        lugen.run(case.updated({"noise.amplitude": 0.1}))
