"""Conservation laws under Euler-Maruyama and Milstein, and sources that read the noise."""

import numpy as np
import pytest

import lugen
from lugen.examples.studies import EXAMPLES
from lugen.testing import check_spec

from .comparisons import MEMBER, SEED, SIDES, make_case, noise_table, smooth
from .helpers import PERIODIC, basin, distance, opencl_is_long
from .reference import noise as reference
from .reference.draws import Draws
from .reference.shallow_water import ShallowWater

pytestmark = pytest.mark.filterwarnings("ignore:scheme.time. at order 2")
long = pytest.mark.validation
both_forms = pytest.mark.parametrize("time", ["euler_maruyama", "milstein"])
SALT = str(EXAMPLES / "own_equations" / "salt.py")
MODE = {"kind": "modes", "modes": [{"u": 0.05}]}


def gradient(values, spacing):
    return reference.centred(reference.ring(values, (True, True)), spacing)


def divergence(vector, spacing):
    return sum(gradient(vector[i], spacing)[i] for i in (0, 1))


def random_water(kind):
    random, shape, spacing = np.random.default_rng(1), (14, 19), (0.3, 0.2)
    h, (u, v) = 1 + 0.05 * smooth(random, *shape), 0.3 * smooth(random, 2, *shape)
    more = {} if kind == "modes" else {"decorrelation_time": 0.5, "length": 0.4}
    more = {key: one for key, one in more.items() if key != "length" or kind == "coherent"}
    table = noise_table(random, kind, shape, 0.03, **more)
    noise = reference.Noise(table, Draws(SEED, MEMBER), shape, spacing, (True, True))
    noise.renew(0, np.array([u, v]), h > 0)
    U = np.array([h, h * u, h * v])
    model = ShallowWater(0 * h, spacing, U, order=2)
    model.accepted = True
    return U, table, noise, model


@both_forms
@opencl_is_long
@pytest.mark.parametrize("kind", ["modes", pytest.param("self_similar", marks=long)])
def test_a_step_is_that_of_the_reference(time, kind, backend):
    (U, table, noise, model), dt = random_water(kind), 0.008
    spacing, initial = model.spacing, {"depth": U[0], "u": U[1] / U[0], "v": U[2] / U[0]}
    tables = {"initial": initial, "boundaries": PERIODIC, "scheme": {"time": time, "dt": dt}}
    case = make_case(U[0].shape, spacing, dt, noise=table, **tables)
    found = lugen.run(case, backend=backend).isel(member=MEMBER, time=-1)

    shift = np.sqrt(dt) * noise.increment(0) + dt * (noise.girsanov - noise.drift)
    expected = model.euler(U, U, shift, dt, 0.0, 0.0)
    for field, new in zip(U, expected, strict=True):
        flux = shift * divergence(shift * field, spacing)
        if time == "euler_maruyama":
            diffusive = np.einsum("ijyx,jyx->iyx", noise.variance, gradient(field, spacing))
            flux = dt * (diffusive + noise.compression * field)
        new += divergence(flux, spacing) / 2
    assert distance([found.depth, found.depth * found.u, found.depth * found.v], expected) < 1e-12


@long
@opencl_is_long
def test_a_step_under_salt_is_that_of_the_reference(backend):
    (U, table, noise, model), dt = random_water("modes"), 0.008
    del table["drift"]
    tables = {"initial": dict(zip(("h", "hu", "hv"), U, strict=True)), "boundaries": PERIODIC}
    case = make_case(
        U[0].shape, model.spacing, dt, model=SALT, noise=table, scheme={"dt": dt}, **tables
    )
    found = lugen.run(case, backend=backend).isel(member=MEMBER, time=-1)
    shift = np.sqrt(dt) * noise.increment(0)

    def euler(state):
        new = model.euler(state, state, shift, dt, 0.0, 0.0)
        new[1:] -= np.einsum("jyx,ijyx->iyx", state[1:], gradient(shift, model.spacing))
        return new

    assert distance([found.h, found.hu, found.hv], (U + euler(euler(U))) / 2) < 1e-12


@long
def test_without_a_noise_salt_is_shallow_water():
    case = basin(boundaries=PERIODIC)
    own = case.updated({"model": SALT, "initial": {"h": case._written["initial"]["depth"]}})
    np.testing.assert_allclose(lugen.run(own).h, lugen.run(case).depth, rtol=1e-13)
    check_spec(SALT, backends=["c"])


@long
@both_forms
def test_a_uniform_mode_translates_a_law_of_ones_own(time, tmp_path):
    """Without the diffusion, the wave would grow by a fifth."""
    (law := tmp_path / "dye.py").write_text(
        "from lugen.specs import Law\nclass Dye(Law): fields = {'c': '1'}"
    )
    tables = {"model": str(law), "initial": {"c": "sin(2*pi*x)"}, "boundaries": PERIODIC}
    noise = {"kind": "modes", "modes": [{"u": 0.1}]}
    case = basin((256, 1), (1, 1), 1.0, 3, noise=noise, scheme={"time": time}, **tables)
    result = lugen.run(case).isel(time=-1, y=0)
    exact = np.sin(2 * np.pi * (result.x - 0.1 * result.brownian.sum("mode")))
    assert abs(result.c - exact).max() < 0.02


@long
@both_forms
@pytest.mark.parametrize("sphere", [False, True])
def test_on_a_shore_between_walls_the_volume_is_kept(time, sphere):
    bed = np.random.default_rng(0).normal(size=(16, 24)) / 50 + np.linspace(-0.2, 0.05, 24)
    hump = np.where(np.arange(24) < 5, 0.05, 0.0) * np.ones((16, 1))
    case = basin(end=2.0, members=2, physics={"bed": bed}, initial={"surface": hump})
    case = case.updated(
        {"scheme": {"time": time, "order": 1}, "noise": {"kind": "coherent", "amplitude": 3.0}}
    )
    if sphere:
        case = case.updated(
            {
                "grid": {"geometry": "sphere", "lon": [0, 3], "lat": [50, 52], "cells": [24, 16]},
                "run.end": 2e5,
            }
        )
    result = lugen.run(case)
    assert not result.status.any() and result.depth.min() >= 0
    assert result.depth[:, -1].std("member").max() > 1e-4
    np.testing.assert_allclose(result.volume, result.volume[0, 0].item(), rtol=1e-12)


@pytest.mark.parametrize(
    "changes, message",
    [
        ({"tracers": {"dye": {}}}, "tracers"),
        ({"nests": [{"name": "a", "x": [0.3, 0.9], "y": [0.3, 0.7], "ratio": 2}]}, "nests"),
        ({"scheme.space": "staggered"}, "leave time and flux out"),
        pytest.param({"model": SALT, "initial": {"h": 1.0}}, "sources that read", marks=long),
        pytest.param(
            {"model": SALT, "initial": {"h": 1.0}, "scheme.time": "two_step", "noise.drift.u": 1.0},
            "noise_drift = False",
            marks=long,
        ),
    ],
)
def test_what_would_be_wrong_is_refused(changes, message):
    case = basin(noise=MODE, scheme={"time": "milstein"}, boundaries=dict.fromkeys(SIDES, "wall"))
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(case.updated(changes))


def test_it_warns_that_an_euler_step_amplifies_waves():
    with pytest.warns(UserWarning, match="milstein can amplify"):
        lugen.run(basin(noise=MODE, scheme={"time": "milstein"}))
