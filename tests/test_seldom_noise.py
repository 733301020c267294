"""noise.every: one transport by the noise for several steps."""

import numpy as np
import pytest

import lugen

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
def test_opencl_transports_in_the_same_steps():
    result, expected = (lugen.run(shore("modes"), backend=name) for name in ("opencl", "c"))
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
