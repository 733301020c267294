import itertools
import json
import tomllib

import numpy as np
import pytest
import xarray as xr
from scipy import stats

import lugen
from lugen import analysis
from lugen.examples.studies import example

from .helpers import ROOT, Bench, basin, cli, distance

RNG = np.random.default_rng(0)
GAUGES = {"gauges": {"a": [0.5, 0.5], "b": [1.0, 0.5]}, "gauge_every": 0.02, "every": 0.05}


@pytest.fixture(scope="module")
def ensemble():
    return lugen.run(basin(members=9, noise={"kind": "coherent"}, output=GAUGES))


def test_scores_equal_their_definitions(ensemble):
    fine = lugen.run(basin((48, 48), output=GAUGES))
    broken = ensemble.copy(deep=True)
    broken.status[3], broken.surface[3] = 1, np.nan
    found = analysis.score(broken, fine)
    x = np.delete(ensemble.surface.values, 3, 0)[:, 1:]
    y = fine.surface[0, 1:].coarsen(x=2, y=3).mean().values
    error = x.mean(axis=0) - y
    crps = np.abs(x - y).mean() - np.abs(x[:, None] - x).sum(axis=(0, 1)).mean() / (2 * 8 * 7)
    assert (found["members"], found["failed"], found["samples"]) == (8, 1, y.size)
    expected = {
        "rmse": np.sqrt(np.mean(error**2)),
        "crps": crps,
        "spread_skill": np.sqrt(9 / 8 * x.var(axis=0, ddof=1).mean() / np.mean(error**2)),
    }
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-9)
    assert (
        abs(analysis.score(ensemble, lugen.run(basin((35, 23), output=GAUGES)), "depth")["bias"])
        < 1e-6
    )


def test_a_reliable_ensemble_scores_as_one(ensemble):
    drawn = ensemble.assign(
        surface=ensemble.surface.copy(data=RNG.normal(size=ensemble.surface.shape))
    )
    found = analysis.score(drawn.isel(member=slice(8)), drawn.isel(member=[8]))
    assert found["spread_skill"] == pytest.approx(1, abs=0.07) and found["crps"] == pytest.approx(
        1 / np.sqrt(np.pi), rel=0.07
    )
    assert found["coverage"] == pytest.approx(found["expected_coverage"], abs=0.04)
    assert stats.chisquare(np.array(found["rank_histogram"]) * found["samples"]).pvalue > 0.01


def test_gauge_records_are_matched_by_name_and_converted(ensemble, tmp_path):
    mean = ensemble.gauge_surface.mean("member").values
    lines = [
        f"{t:.2f};{100 * b - 1:.12f};{100 * a + 2:.12f}".replace(".", ",")
        for t, (a, b) in zip(ensemble.gauge_time.values, mean)
    ]
    (tmp_path / "lab.csv").write_text("\n".join(["t (s);B (cm);a (cm)", *lines, "0,03;;", "9;0;0"]))
    ensemble.to_netcdf(tmp_path / "out.nc")
    found = json.loads(
        cli("score", tmp_path / "out.nc", "--against", tmp_path / "lab.csv", "--json").stdout
    )
    assert [found["gauges"][name]["bias"] for name in "ab"] == pytest.approx(
        [-0.02, 0.01]
    ) and found["samples"] == 12


@pytest.mark.parametrize(
    ("other", "message"),
    [
        ({"cells": (12, 8)}, "coarser"),
        ({"size": (2, 1)}, "spans"),
        ({"end": 0.033}, "no output time in common"),
        ({"members": 2}, "single run"),
    ],
)
def test_a_reference_that_does_not_fit_is_refused(ensemble, other, message):
    with pytest.raises(lugen.InputError, match=message):
        analysis.score(ensemble, lugen.run(basin(**other)))


@pytest.mark.validation
def test_calibration_finds_a_planted_amplitude(tmp_path):
    """The truth is a member of another seed, so the CRPS is least near its amplitude."""
    settings = {
        "grid.cells": [24, 24],
        "run.end": 0.3,
        "run.members": 8,
        "noise.amplitude": 0.05,
        "noise.length": 0.05,
    }
    truth = {**settings, "noise.amplitude": 1.0, "run.members": 1, "run.seed": 9}
    lugen.run(example("water_column_calibrated", truth), tmp_path / "truth.nc").close()
    done = cli(
        "calibrate",
        ROOT / "examples/water_column_calibrated.toml",
        "--against",
        tmp_path / "truth.nc",
        *(f"--set={k}={v}" for k, v in settings.items()),
    )
    noise = tomllib.loads(done.stdout)["noise"]
    assert noise["kind"] == "coherent" and 0.4 < noise["amplitude"] < 2.5 and noise["length"] > 0


def test_statistics_are_read_lazily_in_pieces(ensemble, tmp_path, monkeypatch):
    ensemble.to_netcdf(tmp_path / "out.nc")
    monkeypatch.setattr("lugen.analysis.blocks.BLOCK_BYTES", 4000)
    sizes, quantile = [], np.quantile
    monkeypatch.setattr(
        np,
        "quantile",
        lambda values, *a, **k: sizes.append(values.nbytes) or quantile(values, *a, **k),
    )
    found = analysis.statistics(tmp_path / "out.nc", "depth", [0.1])
    assert not sizes
    np.testing.assert_allclose(
        found.q10.sel(time=0.05), quantile(ensemble.depth[:, 1], 0.1, axis=0)
    )
    assert max(sizes) <= 4000 and sum(sizes) == ensemble.depth[:, 1].nbytes
    xr.testing.assert_allclose(
        found[["mean", "spread"]],
        xr.Dataset(
            {"mean": ensemble.depth.mean("member"), "spread": ensemble.depth.std("member", ddof=1)}
        ),
    )
    xr.testing.assert_allclose(
        analysis.exceedance(tmp_path / "out.nc", 0.11), (ensemble.max_depth > 0.11).mean("member")
    )


def test_wasserstein_is_the_best_pairing():
    a, b = RNG.normal(size=(2, 5, 3))
    best = min(
        np.sqrt(np.mean((a - b[list(order)]) ** 2)) for order in itertools.permutations(range(5))
    )
    assert analysis.wasserstein(a, b) == pytest.approx(best)
    assert analysis.wasserstein([0, 1], [0, 0.5, 1]) == pytest.approx(
        stats.wasserstein_distance([0, 1], [0, 0.5, 1]) ** 0.5 * 0.5**0.5
    )
    assert analysis.relative_distance(np.array([0, 0, 2, 2]) + 6, [0, 0, 2, 2]) == pytest.approx(3)


def planted(model, cells):
    """A run whose streamfunction is two waves with known time series, and a steady one."""
    name = {"sqg": "sqg_vortices", "qg": "qg_double_gyre"}[model]
    case = example(
        name,
        {
            "noise": None,
            "run.members": 1,
            "grid.x": [0, 1e6],
            "grid.y": [0, 1e6],
            "scheme.dt": 100.0,
            "run.end": 1500.0,
            "output.every": 100.0,
        },
    )
    result = lugen.run(case.updated({"grid.cells": [cells, cells]}))
    phase = 2 * np.pi * result.time / 1600

    def wave(m, n):
        size = 1 if model == "qg" else 3.08535e-4 * 2 * np.pi / 1e6 * np.hypot(m, n)
        return (
            (9.37e-5 if model == "qg" else size)
            * np.sin(2 * np.pi * m * result.x / 1e6)
            * np.sin(2 * np.pi * n * result.y / 1e6)
        )

    variable = result["pressure" if model == "qg" else "buoyancy"]
    variable[...] = (
        0 * variable
        + 3e3 * np.cos(phase) * wave(3, 2)
        + 1e3 * np.sin(2 * phase) * wave(2, 4)
        + 500 * wave(4, 4)
    ).values
    return case, result


@pytest.mark.parametrize("model", ["sqg", "qg"])
def test_planted_modes_and_variances_are_recovered(model):
    case, fine = planted(model, 128)
    coarse, k = case.updated({"grid.cells": [64, 64]}), 2 * np.pi / 1e6
    modes = analysis.eof_modes(fine, coarse, 5, width=2e6)
    np.testing.assert_allclose(modes.variance, np.array([3e3, 1e3]) ** 2 / 8, rtol=1e-6)
    top = modes.isel(layer=0, missing_dims="ignore").isel(x=slice(1, -1))
    v = np.sqrt(100 / 2) * 3e3 * 3 * k * np.sin(2 * k * top.y) * np.cos(3 * k * top.x)
    assert min(distance(sign * top.v[0], v.values) for sign in (1, -1)) < (
        0.02 if model == "qg" else 1e-9
    )
    assert (
        distance(top.drift_v, (-500 * 4 * k * np.sin(4 * k * top.y) * np.cos(4 * k * top.x)).values)
        < 0.03
    )
    filtered = analysis.eof_modes(fine, coarse, 1, width=2e5)
    assert filtered.variance[0] / modes.variance[0] == pytest.approx(
        (1 - np.exp(-13 * k**2 * 2e5**2 / 24)) ** 2
    )
    assert analysis.eof_modes(fine, coarse, 1, width=2e6).variance_kept == pytest.approx(0.9)


def test_qg_modes_are_weighted_by_thickness():
    case, fine = planted("qg", 32)
    fine.pressure[:, :, 1:] = 0
    assert analysis.eof_modes(fine, case.updated({"grid.cells": [16, 16]}), width=2e6).variance[
        0
    ] == pytest.approx(350 / 4000 * 3e3**2 / 8)


@pytest.mark.parametrize("name", ["sqg_vortices", "water_column"])
def test_a_mode_file_drives_a_run(tmp_path, name):
    end = example(name).run.end / 5
    lugen.run(
        example(
            name,
            {
                "grid.cells": [32, 32],
                "noise": None,
                "run.members": 1,
                "run.end": end,
                "output": {"every": end / 10},
            },
        ),
        tmp_path / "fine.nc",
    ).close()
    done = cli(
        "modes",
        tmp_path / "fine.nc",
        "--case",
        ROOT / f"examples/{name}.toml",
        "--set",
        "grid.cells=[16,16]",
        "--count",
        3,
        "-o",
        tmp_path / "modes.nc",
    )
    assert "3 modes from 11 snapshots keep" in done.stdout
    stored = xr.load_dataset(tmp_path / "modes.nc")
    case = example(
        name,
        {
            "grid.cells": [16, 16],
            "noise": {"kind": "modes", "file": tmp_path / "modes.nc"},
            "run.members": 2,
            "run.end": end,
        },
    )
    np.testing.assert_array_equal(Bench(case).model.noises[0].values[:, 1], stored.v)
    assert (
        stored.format_version == 3
        and lugen.run(case.updated({"grid.cells": [20, 20]})).brownian.shape[-1] == 3
    )


def test_moments_and_spectra_of_known_fields():
    _, result = planted("sqg", 32)
    result = xr.concat([result, result], "member", data_vars="minimal").isel(time=[0])
    k = 2 * np.pi / 1e6
    result.buoyancy[...] = (
        0 * result.buoyancy
        + 3.08535e-4
        * (
            2 * np.sin(3 * k * result.y)
            + xr.DataArray([1, -1], dims="member") * np.cos(7 * k * result.x)
        )
    ).values
    moments = analysis.spatial_moments(result, "u").isel(member=0, time=0).to_dataarray()
    np.testing.assert_allclose(moments, [0, np.sqrt(2), 0, 1.5], atol=1e-12)
    energy = analysis.kinetic_energy_spectra(result) * k
    np.testing.assert_allclose(
        [energy["mean"][3], energy["mean"].sum(), energy.turbulent[7], energy.turbulent.sum()],
        [1, 1, 0.25, 0.25],
    )


def test_qg_moments_weigh_layers_and_can_be_boxed():
    _, result = planted("qg", 8)
    result.potential_vorticity[...] = (
        0 * result.potential_vorticity + result.layer + (result.x > 6e5)
    ).values
    found = analysis.spatial_moments(result, "potential_vorticity", box=(0, 5e5, 0, 1e6)).isel(
        member=0, time=0
    )
    layers = stats.rv_discrete(values=([0, 1, 2], np.array([350, 750, 2900]) / 4000))
    mean, variance, skewness, excess = layers.stats(moments="mvsk")
    np.testing.assert_allclose(
        found.to_dataarray(), [mean, np.sqrt(variance), skewness, excess + 3]
    )


def test_moments_about_the_ensembles_mean_leave_out_what_the_members_share(monkeypatch):
    _, result = planted("sqg", 32)
    result = xr.concat([result] * 2, "member", data_vars="minimal").isel(time=[0, 1])
    k, own = 2 * np.pi / 1e6, xr.DataArray([1, -1], dims="member")
    growth = xr.DataArray([1, 3], dims="time")
    b = 5 + 2 * np.sin(3 * k * result.y) * growth + own * growth * np.cos(7 * k * result.x)
    result.buoyancy[...] = (0 * result.buoyancy + b).values
    monkeypatch.setattr("lugen.analysis.blocks.BLOCK_BYTES", 1)  # a field at a time
    moments = analysis.spatial_moments(result, about="ensemble").isel(member=1).to_dataarray()
    expected = [[5, 5], np.array([1, 3]) / np.sqrt(2), [0, 0], [1.5, 1.5]]
    np.testing.assert_allclose(moments, expected, atol=1e-12)
    with pytest.raises(lugen.InputError, match="at least two members"):
        analysis.spatial_moments(result.isel(member=[0]), about="ensemble")


def test_the_velocitys_norm_ranks_modes_by_their_energy():
    """The longer wave has the larger streamfunction, and the shorter one the larger velocity."""
    case, result = planted("sqg", 32)
    case = case.updated({"grid.cells": [32, 32]})
    k, phase = 2 * np.pi / 1e6, 2 * np.pi * np.arange(result.sizes["time"]) / result.sizes["time"]
    cosine, sine = (xr.DataArray(f(phase), dims="time") for f in (np.cos, np.sin))
    b = cosine * np.sin(2 * k * result.x) + 2 * sine * np.sin(7 * k * result.y)
    result.buoyancy[...] = (0 * result.buoyancy + 3.08535e-4 * b).values
    options = {"count": 1, "width": 1e8, "decorrelation_time": 1.0}
    by_streamfunction = analysis.eof_modes(result, case, **options)
    by_velocity = analysis.eof_modes(result, case, **options, norm="velocity")
    assert by_streamfunction.velocity_variance_kept == pytest.approx(1 / 5)
    assert by_velocity.variance_kept == pytest.approx(4 / 5)
    assert float((by_velocity.u**2).mean()) == pytest.approx(1) and abs(by_velocity.v).max() < 1e-9
