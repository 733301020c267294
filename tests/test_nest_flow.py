"""What crosses a nest's edge: waves, volume, rest and energy."""

import numpy as np
import pytest
import xarray as xr
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.ndimage import gaussian_filter

import lugen
from lugen.analysis import nest as part
from lugen.analysis.nests import grids
from lugen.backends.library import built_in
from lugen.backends.program import launches
from lugen.ensemble.experiment import Experiment

from .helpers import PERIODIC, basin, distance, opencl_is_long
from .nests import OCEAN, PAIR_NAMES, PAIRS, STAGGERED, VOLUMES, integral, nest, shore

G = 9.81
every_pair = pytest.mark.parametrize(("parent", "inner"), PAIRS, ids=PAIR_NAMES)
seeds = st.integers(0, 10**6)
TRANSLATION = {"kind": "modes", "modes": [{"u": 0.05, "v": 0.02}]}
FAULT = {"x": 0.7, "y": 0.5, "depth": 0.2, "strike": 10, "dip": 20, "rake": 90, "length": 0.6}
TWINS = {
    "two_step": {},
    "ssprk3": {"scheme.time": "ssprk3"},
    "order 1": {"scheme.order": 1},
    "staggered": {"scheme": STAGGERED},
    "without advection": {"scheme": OCEAN},
    "modes": {"noise": TRANSLATION},
    "a forced side": {"boundaries.south": {"incoming": "0.01*sin(9*t)"}, "nests[0].y": [0, 0.5]},
    "periodic": {"scheme": STAGGERED, "boundaries": PERIODIC, "nests[0].y": [0, 1]},
    "a rupture": {"earthquake.faults": [FAULT | {"width": 0.3, "slip": 0.03, "rise_time": 0.5}]},
}


@pytest.mark.parametrize("name", TWINS)
def test_a_nest_of_ratio_1_changes_nothing(name):
    gauges = {"output.gauges": {"a": [0.8, 0.4]}, "output.gauge_every": 0.03}
    case = shore(nests=[nest("twin", (0.5, 1.25), (0.25, 0.75), 1)])
    case = case.updated({"physics.coriolis": 0.5, **gauges, **TWINS[name]})
    plain, nested = lugen.run(case.updated({"nests": None})), lugen.run(case)
    twin = part(nested, "twin")
    assert nested.steps == plain.steps == twin.steps
    for key in ("depth", "u", "v", "max_surface"):
        assert distance(nested[key], plain[key].values) < 1e-12
        assert (
            distance(twin[key], plain[key].sel(x=twin.x, y=twin.y, method="nearest").values) < 1e-12
        )
    for key in ("gauge_surface", "volume"):
        assert distance(nested[key], plain[key].values) < 1e-12


@every_pair
@pytest.mark.parametrize("angle", [0, 40])
def test_a_wave_reflects_under_2_percent(parent, inner, angle):
    """Behind a plane pulse lies only what the nest has thrown back, on the way in or out."""
    cos, sin, speed, width = np.cos(np.radians(angle)), np.sin(np.radians(angle)), np.sqrt(G), 5
    pulse = f"1e-4*exp(-(((x - 80)*{cos} + (y - 80)*{sin})/{width})**2)"
    initial = {"surface": pulse, "u": f"{speed * cos}*{pulse}", "v": f"{speed * sin}*{pulse}"}
    tables = {"physics": {"bed": -1}, "initial": initial, "output": {"every": 10 / speed}}
    case = basin((200, 200), (200, 200), 70 / speed, scheme=parent, **tables)
    nested = lugen.run(case.updated({"nests": [nest("a", (100, 125), (90, 115), scheme=inner)]}))
    gap = np.abs(nested.surface - lugen.run(case).surface)[0] / 1e-4
    behind = (gap.x - 80) * cos + (gap.y - 80) * sin < speed * gap.time - 3 * width
    assert 0 < gap.where(behind).max() < 0.02
    assert nested["a.max_surface"].min() > 0.85e-4


def rough(seed, parent, inner, steps, at_rest=False):
    """Hills, reefs or a town. The shore crosses the edges, and the ground has fine detail."""
    rng = np.random.default_rng(seed)
    ratio = int(rng.integers(2, 5))
    white = rng.normal(size=(16 * ratio,) * 2)
    hills = gaussian_filter(white, ratio * rng.choice([0.5, 2]))
    reefs = -(10 ** rng.uniform(-2, 1.3, (16, 16))).repeat(ratio, 0).repeat(ratio, 1) + 0.1 * white
    town = np.where(rng.random(white.shape) < 0.2, 3, 0.2 * white - 1)
    bed = [hills / hills.std() - 0.5, reefs, town][rng.integers(3)]
    others = [
        [],
        [nest("beside", (80, 160), (20, 90), 2, scheme=inner)],
        [nest("within", (45, 65), (60, 90), 2, scheme=inner, parent="a")],
    ]
    ripple = rng.choice([1e-3, 1e-2, 0.3]) * rng.normal(size=(16, 16))
    places, step = (np.arange(len(bed)) + 0.5) * 10 / ratio, 4.5 / np.sqrt(G * -bed.min())
    return basin(
        (16, 16),
        (160, 160),
        steps * step,
        physics={"bed": xr.DataArray(bed, {"y": places, "x": places})},
        initial={"surface": 0.137} if at_rest else {"surface": ripple, "u": ripple},
        scheme=parent,
        nests=[nest("a", (30, 80), (40, 120), ratio, scheme=inner), *others[rng.integers(3)]],
        output={"every": steps * step / 25},
    )


@every_pair
@settings(max_examples=6)
@given(seed=seeds)
def test_volume_is_conserved_with_noise(parent, inner, seed):
    result = lugen.run(rough(seed, parent, inner, 200).updated({"noise": {"kind": "coherent"}}))
    volumes = integral(result, lambda grid: grid.depth)[0]
    assert result.status == 0 and np.ptp(volumes) < 1e-10 * volumes[0]
    np.testing.assert_allclose(result.volume[0], volumes[0], rtol=1e-13)


@every_pair
@settings(max_examples=6)
@given(seed=seeds)
def test_a_sea_at_rest_stays_at_rest(parent, inner, seed):
    """Modes keep a nest awake, even those that move nothing."""
    noise = {"kind": "modes", "modes": [{"u": 0}]}
    result = lugen.run(rough(seed, parent, inner, 200, at_rest=True).updated({"noise": noise}))
    for grid in grids(result):
        assert grid.steps >= 100 and grid.max_speed.max() < 1e-12
        assert np.abs(grid.depth - np.maximum(0.137 - grid.bed, 0)).max() < 1e-12


@every_pair
@settings(max_examples=6)
@given(seed=seeds)
@pytest.mark.validation
def test_no_energy_is_gained(parent, inner, seed):
    """A staggered output's energy wobbles, since its velocities are means of two faces."""

    def density(grid):
        potential = grid.surface**2 - grid.bed.clip(min=0) ** 2
        return grid.depth * (grid.u**2 + grid.v**2) + G * potential

    energy = integral(lugen.run(rough(seed, parent, inner, 1200)), density)[0]
    assert energy[1:].max() < energy[0] and energy[-5:].mean() < energy[1:6].mean()
    if parent is inner is VOLUMES:
        assert np.diff(energy).max() < 1e-5 * energy[0]


@every_pair
def test_a_dam_break_runs_through_a_dry_nest(parent, inner):
    """Ritter's solution, in a channel one cell wide."""
    tables = {"initial": {"depth": "1.0*(x < 50)"}, "scheme": parent | {"advection": True}}
    case = basin(
        (200, 1), (100, 0.5), 6, nests=[nest("a", (55, 70), (0, 0.5), scheme=inner)], **tables
    )
    result, plain = lugen.run(case), lugen.run(case.updated({"nests": None}))
    exact = np.clip(2 - (result.x - 50) / (6 * np.sqrt(G)), 0, 3) ** 2 / 9
    nested_error, plain_error = (np.abs(run.depth[0, -1] - exact).mean() for run in (result, plain))
    assert nested_error < 1.5 * plain_error < 0.004
    assert np.ptp(result.volume.values) < 1e-12


@pytest.mark.parametrize("inner", [VOLUMES, STAGGERED], ids=["volumes", "staggered"])
def test_modes_move_a_nest_along_the_grids_own_path(inner):
    """A shear layer is translated by the noise alone, from the grid into the nest."""
    layer = "1e-4*exp(-((x - {})/0.1)**2)"
    noise = {"kind": "modes", "modes": [{"u": 0.2}]}
    tables = {"initial": {"depth": 1e-4, "v": layer.format(1.0)}, "boundaries": PERIODIC}
    case = basin((128, 4), (2, 0.25), 0.5, 3, noise=noise, scheme=inner, **tables)
    result = lugen.run(case.updated({"nests": [nest("a", (0.9, 1.3), (0, 0.25), 2)]}))
    moved, v = 0.2 * result.brownian[:, -1, 0], result.v[:, -1, 0]
    assert np.abs(moved).max() > 0.1 and v.max("x").min() > 7e-5
    assert np.abs((v * result.x).sum("x") / v.sum("x") - 1 - moved).max() < 0.02


@pytest.mark.parametrize("parent", [VOLUMES, OCEAN], ids=["volumes", "ocean"])
def test_on_a_sphere_the_budget_closes_with_a_nest_at_an_open_side(parent):
    nests = [
        {"name": "a", "lon": [176, -177], "lat": [40, 50], "ratio": 3, "scheme": VOLUMES},
        {"name": "b", "lon": [-182, -179], "lat": [40, 46], "ratio": 2, "parent": "a"},
    ]
    case = lugen.Case(
        grid={"geometry": "sphere", "lon": [170, -170], "lat": [40, 60], "cells": [20, 20]},
        physics={"bed": "-3000 + 3200*exp(-((lon - 183)**2 + (lat - 47)**2)/4)"},
        initial={"surface": "exp(-((lon - 176)**2 + (lat - 52)**2)/2)"},
        boundaries={"south": "open"},
        scheme=parent,
        nests=nests,
        run={"end": 2e4},
        output={"every": 5e3},
    )
    result = lugen.run(case).isel(member=0)
    gain = (result.volume - result.volume[0]).values
    np.testing.assert_allclose(result.volume_sides, gain, atol=1e-14 * float(result.volume[0]))
    assert -gain[-1] > 1e9 and result["b.max_surface"].max() > 0.02


@pytest.mark.parametrize("precision", ["float64", "float32"])
@pytest.mark.parametrize("parent", [VOLUMES, OCEAN], ids=["volumes", "ocean"])
def test_a_nest_sleeps_until_a_wave_is_near(parent, precision):
    tables = {
        "initial": {"surface": "0.01*exp(-((x - 10)/3)**2)"},
        "physics": {"bed": "x/100 - 2.3"},
    }
    nests = [nest("a", (160, 180), (0, 4), scheme=VOLUMES)]
    nests.append(nest("b", (165, 175), (0, 4), 2, parent="a", scheme=VOLUMES))
    case = basin(
        (200, 4), (200, 4), 60, scheme=parent | {"precision": precision}, nests=nests, **tables
    )
    assert lugen.run(case.updated({"run.end": 20}))["a.steps"] == 0
    slept = lugen.run(case)
    # A breath of a current keeps both awake.
    woke = lugen.run(case.updated({"initial.v": "1e-25*(abs(x - 170) < 2)"}))
    assert 0 < slept["b.steps"] < 0.6 * woke["b.steps"] and slept["b.max_surface"].min() > 0.002
    tolerance = {"float64": 1e-8, "float32": 1e-3}[precision]
    assert distance(slept["b.max_surface"], woke["b.max_surface"].values) < tolerance


@opencl_is_long
@every_pair
def test_float32_and_the_backends_agree(parent, inner, backend):
    case = shore(parent, inner, end=0.6, noise=TRANSLATION, members=3)
    expected = lugen.run(case, backend="c")
    precision, tolerance = ("float32", 2e-3) if backend == "c" else ("float64", 1e-8)
    result = lugen.run(case.updated({"scheme.precision": precision}), backend=backend)
    for name in ("depth", "bay.depth", "cove.max_depth", "spit.depth", "volume"):
        assert distance(result[name], expected[name].values) < tolerance


def test_those_cases_use_every_kernel_of_the_nests():
    cases = (shore(*pair, noise=TRANSLATION, tracers={"salt": {}}) for pair in PAIRS)
    used = {launch.kernel for case in cases for launch in launches(Experiment(case).operations())}
    assert {name for name in built_in().kernels if name.startswith("nest_")} <= used
