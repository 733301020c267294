"""Fluctuations about a mean in time and over the ensemble, and `Simulation.noise`."""

import numpy as np
import pytest

import lugen
from lugen.ensemble.pauses import PausingMembers

from .helpers import PERIODIC, assert_identical, basin, distance, opencl_is_long
from .reference import noise as reference
from .reference.draws import Draws

DT, TAU, AMPLITUDE = 0.004, 0.02, 2.0
SPACING = 1.5 / 24, 1 / 16
HUMP = {
    "value": "0.1 + 0.05*exp(-30*((x - 0.5)**2 + (y - 0.4)**2))",
    "scale": {"uniform": [0.7, 1.3]},
}
MODES = [{"u": "0.05*sin(2*pi*y)", "v": "0.03*cos(4*pi*x/3)"}, {"u": "0.02*cos(4*pi*x/3)"}]
BAY = {"name": "bay", "x": [0.25, 0.75], "y": [0.25, 0.75], "ratio": 2}
long = pytest.mark.validation


def case_with(average, members=1, **changes):
    noise = {"kind": "self_similar", "average": average, "draws": 6, "amplitude": AMPLITUDE}
    case = basin(
        members=members,
        initial={"depth": HUMP, "u": "0.1*sin(2*pi*y)"},
        boundaries=PERIODIC,
        scheme={"dt": DT},
        noise=noise | {"decorrelation_time": TAU},
    )
    return case.updated(changes)


def velocities(simulation):
    state = simulation.state()
    return np.stack([state.u, state.v], axis=1)


def assert_is_the_noise_of(modes, noise, step, member=0, atol=1e-11):
    gradient = reference.centred(reference.ring(modes, (True, True)), SPACING)
    drift, _, variance, _ = reference.statistics(modes, gradient, SPACING)
    weights = np.sqrt(DT) * Draws(5, member).path(step, np.arange(len(modes)), 1.0, 1)
    found = noise.isel(member=member)
    assert found.dt == pytest.approx(DT)
    assert distance([found.increment_x, found.increment_y], np.tensordot(weights, modes, 1)) < atol
    assert distance([found.drift_x, found.drift_y], drift) < atol
    tensor = [found.variance_xx, found.variance_xy, found.variance_yy]
    assert distance(tensor, variance.reshape(4, *drift.shape[1:])[[0, 1, 3]]) < atol


@opencl_is_long
@pytest.mark.parametrize("refresh", [1, pytest.param(2, marks=long)])
def test_the_modes_in_time_are_the_last_snapshots_less_their_mean(backend, refresh):
    with lugen.Simulation(case_with("time", **{"noise.refresh": refresh}), backend=backend) as run:
        taken = 6 * [velocities(run)[0]]
        for step in range(16):
            taken += [velocities(run)[0]] * (step % refresh == 0)
            run.advance((step + 1) * DT)
            if step in (3, 15):
                last = np.array(taken[:-7:-1])
                modes = AMPLITUDE * np.sqrt(TAU / 6) * (last - last.mean(axis=0))
                assert_is_the_noise_of(modes, run.noise(), step)


@opencl_is_long
def test_the_modes_over_the_ensemble_are_the_members_less_their_mean(backend):
    with lugen.Simulation(case_with("ensemble", 5, **{"noise.refresh": 3}), backend=backend) as run:
        run.advance(6 * DT)
        flows = velocities(run)
        run.advance(8 * DT)
        modes = AMPLITUDE * np.sqrt(TAU / 5) * (flows - flows.mean(axis=0))
        for member in (0, 4):
            assert_is_the_noise_of(modes, run.noise(), 7, member)


@long
def test_with_more_members_than_draws_the_variance_is_the_ensembles_on_average():
    with lugen.Simulation(case_with("ensemble", 60)) as run:
        run.advance(5 * DT)
        expected = AMPLITUDE**2 * TAU * velocities(run)[:, 0].var(axis=0).mean()
        run.advance(6 * DT)
        each = run.noise().variance_xx.mean(("x", "y"))
    assert each.std() > 0.1 * expected and each.mean() == pytest.approx(expected, rel=0.2)


@opencl_is_long
@pytest.mark.parametrize("kind", ["space", "rank", "coherent", "modes", "changing", "spectral"])
def test_the_noise_that_a_simulation_shows_is_that_of_the_reference(kind, backend):
    x, y = np.meshgrid((np.arange(24) + 0.5) * SPACING[0], (np.arange(16) + 0.5) * SPACING[1])
    modes = [{"u": 0.05 * np.sin(2 * np.pi * y), "v": 0.03 * np.cos(4 * np.pi * x / 3)}]
    modes += [{"u": 0.02 * np.cos(4 * np.pi * x / 3), "v": 0 * x}]
    window = {"window": 5, "decorrelation_time": TAU, "amplitude": AMPLITUDE, "refresh": 1}
    table = {
        "space": {"kind": "self_similar", "draws": 6, **window},
        "rank": {"kind": "self_similar", "draws": 6, "rank": 3, **window},
        "coherent": {"kind": "coherent", "length": 0.1, **window},
        "spectral": {"kind": "spectral", "variance": 1e-4},
    }.get(kind, {"kind": "modes", "modes": modes})
    drifts = {"modes": {"drift": {"u": 0.01}}, "changing": {"drift": {"u": "0.01 + t"}}}
    case = case_with("space", 2, noise=table | drifts.get(kind, {}))
    with lugen.Simulation(case, backend=backend) as run:
        run.advance(2 * DT)
        flow = velocities(run)[1]
        run.advance(3 * DT)
        found = run.noise().isel(member=1)
        run.advance(case.run.end)
        depth = run.state().depth
    known = reference.Noise(table, Draws(5, 1), (16, 24), SPACING, (True, True))
    known.renew(2, flow, np.ones((16, 24), bool))
    # The root of a covariance that is all but singular keeps half of the digits.
    apart = distance([found.increment_x, found.increment_y], np.sqrt(DT) * known.increment(2))
    assert apart < (1e-7 if kind == "coherent" else 1e-10)
    np.testing.assert_allclose([found.drift_x, found.drift_y] - known.drift, 0, atol=1e-10)
    for name, (i, j) in {"xx": (0, 0), "xy": (0, 1), "yy": (1, 1)}.items():
        np.testing.assert_allclose(found[f"variance_{name}"] - known.variance[i, j], 0, atol=1e-13)
    np.testing.assert_allclose(depth, lugen.run(case, backend=backend).depth[:, -1], atol=1e-12)


def models(average):
    noise = {"kind": "self_similar", "average": average, "draws": 4, "refresh": 2}
    uncertain = {"scale": {"uniform": [0.7, 1.3]}}
    box = {"x": [0, 1e6], "y": [0, 1e6], "cells": [24, 24]}
    waves = "sin(2*pi*x/1e6)*sin(4*pi*y/1e6) + sin(2*pi*y/1e6)*sin(6*pi*x/1e6)"
    ocean = {"grid": box, "run": {"end": 4e5, "members": 3}, "output": {"every": 1e5}}
    water = basin(members=3, end=0.2, initial={"surface": HUMP}, output={"every": 0.05})
    water = water.updated({"physics.bed": "0.12*x", "noise": noise})
    staggered = water.updated({"scheme.space": "staggered"})
    return {
        "volumes": water,
        "seldom": staggered.updated({"noise.every": 4}),
        "nested": staggered.updated({"nests": [BAY]}),
        "sqg": lugen.Case(
            model="sqg",
            physics={"stratification": 3e-4},
            initial={"buoyancy": {"value": f"1e-4*({waves})", **uncertain}},
            noise=noise,
            **ocean,
        ),
        "qg": lugen.Case(
            model="qg",
            physics={"thickness": [500, 3000], "reduced_gravity": [0.02], "coriolis": 1e-4},
            initial={"pressure": [{"value": f"3*({waves})", **uncertain}, 0]},
            noise=noise,
            **ocean,
        ),
    }


class Killed(Exception):
    pass


@long
@pytest.mark.parametrize("average", ["time", "ensemble"])
@pytest.mark.parametrize("model", ["volumes", "seldom", "nested", "sqg", "qg"])
def test_every_model_has_them_and_resumes_bit_for_bit(model, average, tmp_path, monkeypatch):
    case, path = models(average)[model].updated({"run.checkpoint_every": 0}), tmp_path / "out.nc"
    whole, name = lugen.run(case), {"sqg": "buoyancy", "qg": "pressure"}.get(model, "depth")
    calm = lugen.run(case.updated({"noise.amplitude": 0}))
    assert not whole.status.any() and 1e-6 < distance(whole[name], calm[name].values) < 0.5
    if average == "time":
        lugen.run(case.updated({"run.end": case.run.end / 2}), path).close()
    else:
        save, saves = PausingMembers.save, []

        def save_and_die(members, file):
            save(members, file)
            saves.append(members.time)
            if members.time > case.run.end / 3:
                raise Killed

        with monkeypatch.context() as patch, pytest.raises(Killed):
            patch.setattr(PausingMembers, "save", save_and_die)
            lugen.run(case, path)
        monkeypatch.setattr(
            PausingMembers, "save", lambda members, file: saves.append(members.time)
        )
    assert_identical(lugen.run(case, path, resume=True), whole)
    if average == "ensemble":
        assert saves == sorted(set(saves))  # it did not start over


@long
@pytest.mark.parametrize("model", ["nested", "sqg", "qg"])
def test_every_model_shows_its_noise(model):
    case = models("time")[model]
    with lugen.Simulation(case) as run:
        run.advance(case.run.end)
        noise, state = run.noise(), run.state()
    for prefix in ("", "bay.") if model == "nested" else ("",):
        like = state[prefix + {"sqg": "buoyancy", "qg": "pressure"}.get(model, "depth")]
        assert noise[prefix + "variance_xy"].sizes == like.sizes
        # Four modes span the increment, so it is within a few standard deviations everywhere.
        deviation = np.sqrt(noise[prefix + "variance_xx"] * noise[prefix + "dt"])
        assert 0.1 < (abs(noise[prefix + "increment_x"]) / deviation).max() < 6
    if model == "nested":
        assert not noise.variance_xx.where(state.depth == 0, 0)[..., -2:].any()


@long
def test_coupled_members_do_not_depend_on_the_threads_and_start_over_for_a_later_end(tmp_path):
    case, path = models("ensemble")["volumes"], tmp_path / "out.nc"
    lugen.run(case.updated({"run.end": 0.1}), path, threads=1).close()
    with pytest.raises(lugen.InputError, match=r"other run\.members: with noise\.average"):
        lugen.run(case.updated({"run.members": 4}), path, resume=True)
    assert_identical(lugen.run(case, path, resume=True, threads=1), lugen.run(case, threads=2))


@long
def test_a_simulation_may_part_its_members_by_hand():
    with lugen.Simulation(case_with("ensemble", 3, **{"initial.depth": 0.1})) as run:
        with pytest.raises(lugen.InputError, match="start alike"):
            run.advance(DT)
        run.set_state(u=run.state().u * np.reshape([1, 2, 3], (3, 1, 1)))
        run.advance(DT)
        assert run.noise().variance_xx.max() > 0


@pytest.mark.parametrize(
    "changes, message",
    [
        ({"run.members": 1}, "at least 2"),
        ({"initial.depth": 0.1}, "start alike"),
        ({"noise.amplitude": "auto"}, "auto"),
        ({"noise.window": 5}, "no window"),
        ({"noise.rank": 4}, "exceeds the 3 members"),
        ({"run.end": 1e4}, "larger noise.refresh"),
    ],
)
def test_where_the_ensemble_gives_no_noise_it_is_refused(changes, message):
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(case_with("ensemble", 3).updated(changes))


@pytest.mark.parametrize(
    "changes, time, message",
    [
        ({"noise": None}, DT, "no noise"),
        ({}, 0, "no step"),
        ({"scheme.space": "staggered", "noise.every": 2}, DT, "noise.every = 1"),
    ],
)
def test_a_noise_that_cannot_be_shown_is_refused(changes, time, message):
    with lugen.Simulation(case_with("space").updated(changes)) as run:
        run.advance(time)
        with pytest.raises(lugen.InputError, match=message):
            run.noise()
