"""The law of each noise."""

import numpy as np
import pytest
from scipy import stats

import lugen

from .helpers import PERIODIC, Bench, basin, distance
from .reference.noise import spectral_gradient, wavenumbers, windows

RNG = np.random.default_rng(0)
FLOW = np.array([[1, 0], [0.6, 0.5]]) @ RNG.normal(size=(2, 12 * 16))
FLOW, WET = FLOW.reshape(2, 12, 16), RNG.random((12, 16)) > 0.2
TAU, AMPLITUDE = 0.02, 1.5


def stirred(noise, sides=None):
    noise = {"window": 5, "decorrelation_time": TAU, "amplitude": AMPLITUDE, **noise}
    return Bench(
        basin(
            (16, 12),
            (16, 12),
            initial={"depth": 1.0 * WET, "u": FLOW[0], "v": FLOW[1]},
            noise=noise,
            boundaries=sides or {},
        )
    )


def covariance(samples):
    return np.einsum("niyx,njyx->ijyx", samples[:, :2], samples[:, :2]) / len(samples)


@pytest.mark.parametrize(
    "noise",
    [
        {"kind": "self_similar"},
        {"kind": "self_similar", "rank": 20},
        {"kind": "coherent", "length": 2},
        {"kind": "coherent", "length": 40},
    ],
    ids=str,
)
@pytest.mark.parametrize("periodic", [False, True])
def test_the_covariance_is_the_windows_and_dry_cells_have_none(noise, periodic):
    samples, expected = stirred(noise, periodic and PERIODIC).noise(2500), np.zeros((2, 2, 12, 16))
    for j, i, sample in windows(FLOW, WET, 5, (periodic, periodic)):
        expected[:, :, j, i] = AMPLITUDE**2 * TAU * np.cov(sample, bias=True)
    assert not samples[:, :2, ~WET].any()
    assert distance(covariance(samples), expected) < 0.12
    assert np.abs(samples[:, :2].mean(axis=0)).max() < 5 * np.sqrt(expected.max() / 2500)


def test_the_svd_changes_neither_the_drift_nor_the_law():
    plain, rotated, truncated = (
        stirred({"kind": "self_similar", **rank}).noise(1500)
        for rank in ({}, {"rank": 20}, {"rank": 5})
    )
    assert distance(rotated[:, 2:4], plain[:, 2:4]) < 1e-12
    assert stats.ks_2samp(plain[:, 0, 5, 7], rotated[:, 0, 5, 7]).pvalue > 0.01
    assert 0.25 < truncated[:, :2].var() / plain[:, :2].var() < 0.45


@pytest.mark.parametrize("sides", [None, PERIODIC])
def test_coherent_noise_is_correlated_over_its_length(sides):
    case = basin(
        (48, 8),
        (48, 8),
        initial={"depth": 1, "u": "sin(2*pi*y/4)"},
        noise={"kind": "coherent", "length": 3.0},
        boundaries=sides or {},
    )
    samples = Bench(case).noise(4000)[:, 0, 4]
    correlation = np.corrcoef(samples.T)
    for gap in (1, 3, 6, 12):
        assert np.diagonal(correlation, gap).mean() == pytest.approx(
            np.exp(-(gap**2) / (4 * 3.0**2)), abs=0.03
        )
    assert correlation[0, -1] == pytest.approx(0.97 if sides else 0, abs=0.06)


def test_spectral_noise_is_solenoidal_with_its_variance_and_slope():
    noise = {"kind": "spectral", "variance": 18.5}
    samples = Bench(
        basin((64, 64), (1e6, 1e6), boundaries=PERIODIC, initial={"depth": 1}, noise=noise)
    ).noise(200)[:, :2]
    gradient = spectral_gradient(samples[0], (1, 1))
    assert np.abs(gradient[0, 0] + gradient[1, 1]).max() < 1e-12 * np.abs(gradient).max()
    np.testing.assert_allclose(covariance(samples).mean(axis=(2, 3)), 18.5 * np.eye(2), atol=0.2)
    k = np.hypot(*wavenumbers((64, 64), (1, 1))[0]) / (2 * np.pi / 3)
    energy = (np.abs(np.fft.fft2(samples)) ** 2).mean(axis=(0, 1))
    band = energy > 1e-12 * energy.max()
    assert k[band].min() > 0.5 and k[band].max() <= 1 + 1e-9
    assert np.polyfit(np.log(k[band]), np.log(k * energy + 1e-99)[band], 1)[0] == pytest.approx(
        -5 / 3, abs=0.05
    )


def test_brownian_increments_are_independent_standard_normals():
    noise = {"kind": "modes", "modes": [{"u": 1e-3}] * 4}
    result = lugen.run(
        basin(
            (4, 1), end=5, members=40, initial={"depth": 1e-3}, noise=noise, output={"every": 0.02}
        )
    )
    increments = np.diff(result.brownian.values, axis=1) / np.sqrt(0.02)
    assert stats.kstest(increments.ravel(), "norm").pvalue > 0.01
    for axis in range(3):
        assert abs(np.mean(increments * np.roll(increments, 1, axis))) < 4 / np.sqrt(
            increments.size
        )


def test_runs_with_different_steps_share_a_path():
    noise = {"kind": "modes", "modes": [{"u": 0.01}, {"v": 0.01}], "path_step": 0.001}
    paths = [
        lugen.run(basin(members=2, noise=noise, scheme={"dt": dt}, output={"every": 0.05})).brownian
        for dt in (0.001, 0.004, 0.01)
    ]
    assert np.abs(paths[0]).max() > 0.1
    np.testing.assert_allclose(paths[1:], [paths[0]] * 2, atol=1e-14)


def test_the_default_decorrelation_time_ignores_the_scheme():
    for scheme in ({}, {"order": 1, "cfl": 0.3}, {"dt": 1e-3}):
        settled = Bench(
            basin(initial={"depth": 0.4, "u": 0.5}, noise={"kind": "self_similar"}, scheme=scheme)
        ).experiment.case
        assert settled.noise.decorrelation_time == pytest.approx(
            1 / (16 * (0.5 + 2 * np.sqrt(9.81 * 0.4)))
        )


def test_prescribed_modes_are_projected():
    modes = [{"u": "sin(2*pi*x/1.5) + cos(2*pi*y)", "v": 0.5}]
    bench = Bench(
        basin(boundaries=PERIODIC, noise={"kind": "modes", "modes": modes, "divergence_free": True})
    )
    u, v = bench.model.noises[0].values[0]
    np.testing.assert_allclose(
        [u - np.cos(2 * np.pi * bench.model.grid.y)[:, None], v - 0.5], 0, atol=1e-14
    )
