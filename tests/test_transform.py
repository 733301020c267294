"""The ensemble transform against Kalman's formulas, and on Lorenz's (1996) model."""

import numpy as np
import pytest

from lugen.assimilation.local_analysis import LocalAnalysis
from lugen.assimilation.observations import Observations
from lugen.assimilation.shores import held_in_films, new_depths
from lugen.assimilation.smoother import conditioned, inflations
from lugen.assimilation.transform import anomalies, relaxed, taper
from lugen.grid.grid import Grid

RNG = np.random.default_rng(3)
X, H = RNG.normal(size=(12, 5)) * [1, 2, 3, 1, 1] + 4, RNG.normal(size=(3, 5))
Y, R = RNG.normal(size=3), np.array([0.5, 1.0, 2.0])


def assert_is_kalmans(members, variances=R):
    P = np.cov(X.T)
    gain = P @ H.T @ np.linalg.inv(H @ P @ H.T + np.diag(variances))
    mean = X.mean(axis=0) + gain @ (Y - H @ X.mean(axis=0))
    np.testing.assert_allclose(members.mean(axis=0), mean, 0, 1e-12)
    np.testing.assert_allclose(np.cov(members.T), P - gain @ H @ P, 0, 1e-12)


@pytest.mark.parametrize("alphas", [inflations(1), inflations(4), [3, 3, 3], [1.5, 3]], ids=str)
def test_any_iterations_give_kalmans_update_of_a_linear_model(alphas):
    members = X
    for alpha in alphas:
        members = conditioned(members, members @ H.T, Y, alpha * R)
    assert_is_kalmans(members)


def test_weights_after_a_linear_step_are_the_step_after_the_update():
    step = RNG.normal(size=(5, 5))
    late, early = conditioned(X @ step, X @ H.T, Y, R), conditioned(X, X @ H.T, Y, R)
    np.testing.assert_allclose(late, early @ step, 0, 1e-12)


def test_the_taper_has_its_published_values():
    values = taper(np.array([0, 0.5, 1, 1.5, 2, 9]), reach=2)
    np.testing.assert_allclose(values, [1, 0.684896, 5 / 24, 0.016493, 0, 0], 0, 1e-6)


def on_a_ring(members, cells, values, variances, reach):
    """Gauges at the centres of some cells of a periodic line."""
    count = members.shape[1]
    grid = Grid((0, count), (0, 1), (count, 1))
    seen = Observations(cells, 0 * values, values, variances**0.5, variances, cells >= 0)
    places = np.array([grid.x, 0 * grid.x + 0.5])
    analysis = LocalAnalysis(seen, members[:, cells], places, reach, grid, (True, False))
    return members + analysis.on_grid(grid, members[:, None, None])[:, 0, 0]


def test_each_cell_gets_kalmans_update_for_its_tapered_errors():
    members, cells = RNG.normal(size=(8, 20)), np.array([0, 3, 17])
    new, P = on_a_ring(members, cells, Y, R, reach=6), np.cov(members.T)
    for cell in range(20):
        weights = taper(np.minimum(abs(cells - cell), 20 - abs(cells - cell)), 6)
        if not (near := weights > 0).any():
            assert (new[:, cell] == members[:, cell]).all()
            continue
        own = cells[near]
        gain = np.linalg.solve(P[np.ix_(own, own)] + np.diag(R[near] / weights[near]), P[own, cell])
        mean = members[:, cell].mean() + gain @ (Y[near] - members[:, own].mean(axis=0))
        found = new[:, cell].mean(), new[:, cell].var(ddof=1)
        np.testing.assert_allclose(found, (mean, P[cell, cell] - gain @ P[own, cell]), 0, 1e-12)


def test_lorenz_96_has_the_error_that_is_published():
    def step(x, dt=0.05):
        def slope(x):
            return (np.roll(x, -1, -1) - np.roll(x, 2, -1)) * np.roll(x, 1, -1) - x + 8

        a = slope(x)
        b = slope(x + dt / 2 * a)
        c = slope(x + dt / 2 * b)
        return x + dt / 6 * (a + 2 * b + 2 * c + slope(x + dt * c))

    rng, errors = np.random.default_rng(0), []
    truth = 8 + rng.normal(size=40)
    for _ in range(300):
        truth = step(truth)
    members = truth + rng.normal(size=(7, 40))
    for _ in range(600):
        truth, members = step(truth), step(members)
        seen = truth + rng.normal(size=40)
        members = on_a_ring(members, np.arange(40), seen, np.ones(40), reach=2 * 7.28)
        members += 0.04 * anomalies(members)
        errors.append(np.sqrt(np.mean((members.mean(axis=0) - truth) ** 2)))
    assert np.mean(errors[100:]) == pytest.approx(0.22, abs=0.025)


def test_full_inflation_restores_the_spread_and_keeps_the_mean():
    new = conditioned(X, X @ H.T, Y, R)
    restored = X + relaxed(X, new - X, 1.0)
    np.testing.assert_allclose(restored.std(axis=0), X.std(axis=0), 1e-12)
    np.testing.assert_allclose(restored.mean(axis=0), new.mean(axis=0), 1e-12)
    assert not relaxed(X, 0 * X, 0.7).any()


def test_a_shore_gets_no_negative_depth_no_more_water_and_no_wild_film():
    depth = np.array([[0.0, 0.3, 0.0], [0.4, 0.5, 0.0]])
    new, cut = new_depths(depth, np.array([[-0.1, 0.1, 0.2], [0.1, 0.1, 0.2]]))
    np.testing.assert_allclose(new, [[0, 0.4, 0], [0.4, 0.6, 0]])
    speeds = np.array([[[0.0, 1.0, 0.0]], [[2.0, 2.0, 0.0]]])
    assert cut == 1 and held_in_films(depth, speeds, 5.0).tolist() == [[[2, 6, 0]], [[2, 7, 0]]]
