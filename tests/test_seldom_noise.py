"""noise.every: one transport by the noise for several steps."""

import numpy as np
import pytest

import lugen
from lugen.backends import opencl

from .helpers import PERIODIC, ROOT, assert_identical, basin, distance

STAGGERED = {"space": "staggered"}
NEST = {"name": "bay", "x": [0.5, 1.0], "y": [0.25, 0.75], "ratio": 2}
NOISES = {
    "coherent": {"kind": "coherent"},
    "self_similar": {"kind": "self_similar", "refresh": 3},
    "modes": {"kind": "modes", "modes": [{"u": "0.03*sin(4*y)", "v": "0.03*x"}]},
}


def blob_in_still_water(noise, members=1, end=2.0):
    """The noise is uniform, so it moves nothing but the tracer."""
    return basin(
        (64, 8),
        (2.0, 0.25),
        end,
        members,
        initial={"depth": 0.1},
        boundaries=PERIODIC,
        scheme=STAGGERED,
        tracers={"dye": {"initial": "exp(-((x - 1)/0.12)**2)"}},
        noise={"kind": "modes", "every": 8} | noise,
    )


def displacement(result):
    dye = result.dye.isel(time=-1).mean("y")
    return np.angle((dye * np.exp(1j * np.pi * (dye.x - 1))).sum("x").values) / np.pi


@pytest.mark.parametrize("size", [0.01, 0.12])
def test_a_uniform_mode_moves_the_water_by_its_brownian_path(size):
    """The larger one must be paid sooner, and some of its transports are split."""
    result = lugen.run(blob_in_still_water({"modes": [{"u": size}]}, members=8), backend="c")
    beta = result.brownian.values[:, -1, 0]
    assert np.abs(displacement(result) - size * beta).max() < 0.02 * size
    assert result.splits.any() == (size > 0.1)


def test_the_path_has_the_variance_of_all_the_steps():
    case = blob_in_still_water({"modes": 400 * [{"u": 1e-4}]}, members=4)
    beta = lugen.run(case, backend="c").brownian.values[:, -1]
    assert beta.var() == pytest.approx(2.0, rel=0.15)


def test_a_drift_acts_for_all_the_steps_but_the_last_few():
    result = lugen.run(
        blob_in_still_water({"modes": [{"u": 0}], "drift": {"u": 0.05}}), backend="c"
    )
    steps = int(result.steps[0])
    paid = 1 + (steps - 1) // 8 * 8
    assert displacement(result)[0] == pytest.approx(0.05 * 2.0 * paid / steps, rel=2e-3)


def shore(noise, **tables):
    return basin(
        end=0.9,
        members=2,
        physics={"bed": "0.12*x - 0.13"},
        initial={"surface": "0.05*exp(-30*((x - 0.5)**2 + (y - 0.4)**2))"},
        boundaries={"west": "open"},
        tracers={"dye": {"initial": "1.0*(y < 0.5)"}},
        scheme=STAGGERED,
        noise=NOISES[noise] | {"every": 4},
        output={"every": 0.3},
        **tables,
    )


@pytest.mark.parametrize(
    ("noise", "nests"), [*((name, None) for name in NOISES), ("coherent", [NEST])]
)
def test_the_budgets_close_and_a_restart_changes_nothing(noise, nests, tmp_path):
    case = shore(noise, nests=nests)
    result = lugen.run(case, backend="c")
    assert not result.status.any() and result.surface[:, -1].std("member").max() > 1e-5
    assert distance(result.volume - result.volume_sides, result.volume.values[:, :1]) < 1e-13
    assert result.dye.min() >= 0 and result.dye.max() <= 1
    lugen.run(case.updated({"run.end": 0.6}), tmp_path / "out.nc", backend="c").close()
    with lugen.run(case, tmp_path / "out.nc", resume=True, backend="c") as resumed:
        assert_identical(resumed, result)


def test_without_amplitude_it_is_the_run_without_noise():
    case = shore("modes").updated({"noise.amplitude": 0.0})
    result, plain = (lugen.run(one, backend="c") for one in (case, case.updated({"noise": None})))
    assert distance(result.depth, plain.depth.values) < 1e-12
    assert np.nanmax(np.abs(result.dye - plain.dye)) < 1e-10


@pytest.mark.validation
@pytest.mark.usefixtures("device")
@pytest.mark.parametrize(
    ("noise", "as_gpu"), [("modes", False), ("coherent", False), ("coherent", True)]
)
def test_opencl_transports_in_the_same_steps(noise, as_gpu, monkeypatch):
    monkeypatch.setattr(opencl, "is_gpu", lambda device: as_gpu)
    result, expected = (lugen.run(shore(noise), backend=name) for name in ("opencl", "c"))
    assert distance(result.depth, expected.depth.values) < 1e-9


@pytest.mark.validation
def test_the_spread_at_gauges_is_within_a_tenth():
    changes = {"scheme": STAGGERED | {"order": 1}, "noise": {"kind": "coherent"}, "run.members": 24}
    case = lugen.Case.from_toml(ROOT / "examples/monai.toml").updated(changes)
    each, seldom = (
        lugen.run(case.updated({"noise.every": k}), backend="c").gauge_surface.var("member").mean()
        for k in (1, 8)
    )
    assert float(np.sqrt(seldom / each)) == pytest.approx(1, abs=0.1)


@pytest.mark.validation
@pytest.mark.parametrize(
    ("kind", "amplitude", "damping"),
    [("coherent", 1.0, 1.0), ("coherent", 0.5, 0.0), ("self_similar", 1.0, 1.0)],
)
def test_an_ocean_has_the_same_spread_and_calms_down_as_with_noise_in_every_step(
    kind, amplitude, damping
):
    """A noise that is drawn from the flow could feed on its own waves, or resonate with them."""
    changes = {"grid.cells": [120, 120], "scheme.damping": damping}
    case = lugen.Case.from_toml(ROOT / "examples/chile2010.toml").updated(changes)

    def measures(every):
        noisy = case.updated({"noise": {"kind": kind, "amplitude": amplitude, "every": every}})
        early = lugen.run(noisy.updated({"run.members": 24}), backend="c")
        late = lugen.run(noisy.updated({"run.members": 2, "run.end": 72 * 3600.0}), backend="c")
        left = late.surface.isel(time=-1).where(late.bed < -200)
        return np.sqrt([early.gauge_surface.var("member").mean(), (left**2).mean()])

    spread, left = measures(8) / measures(1)
    assert spread == pytest.approx(1, abs=0.1) and left < 1.5


@pytest.mark.parametrize(("amplitude", "note"), [(1.0, "2 steps in place of 4"), (0.5, None)])
def test_a_strong_noise_is_paid_sooner_and_says_so(amplitude, note, capsys):
    case = shore("coherent").updated({"noise.amplitude": amplitude})
    lugen.run(case, backend="c", progress=True)
    said = capsys.readouterr().err
    assert f"noise.every: {note}" in said if note else "noise.every" not in said


def test_a_run_resumes_with_its_defaults_spelled_out(tmp_path):
    case = shore("coherent").updated({"noise.every": None})
    spelled = {"noise.every": 1, "scheme.damping": 1.0, "scheme.simplify": True}
    lugen.run(case.updated({"run.end": 0.6}), tmp_path / "out.nc", backend="c").close()
    with lugen.run(case.updated(spelled), tmp_path / "out.nc", resume=True, backend="c") as resumed:
        assert_identical(resumed, lugen.run(case, backend="c"))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"scheme": {}}, "noise.every: only the staggered scheme"),
        ({"noise.path_step": 0.01, "scheme.dt": 0.01}, "noise.every: a path_step is followed"),
        ({"nests": [NEST | {"scheme": {"space": "finite_volume"}}]}, r"nests\[0\].noise.every"),
        ({"nests": [NEST]}, "follow the path of the grid around it"),
    ],
)
def test_what_cannot_wait_is_refused(changes, message):
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(shore("modes").updated(changes))


def test_a_nest_says_that_its_noise_is_paid_sooner(capsys):
    case = shore("coherent").updated({"noise.amplitude": 0.5})
    (west, east), (south, north) = case.grid.x, case.grid.y
    box = {"x": [west, (west + east) / 2], "y": [south, (south + north) / 2]}
    nest = {"name": "bay", **box, "ratio": 2, "noise": {"amplitude": 1.0}}
    lugen.run(case.updated({"nests": [nest]}), backend="c", progress=True)
    assert "nest 'bay': noise.every: 2 steps in place of 4" in capsys.readouterr().err
