import numpy as np
import pytest

import lugen
from lugen.examples.findings import orders
from lugen.examples.studies import example

from .helpers import PERIODIC, basin, opencl_is_long, rms

ISLAND = "0.15*exp(-20*((x - 0.9)**2 + (y - 0.5)**2)) + 0.01*sin(40*x)*cos(31*y)"
NOISES = {
    "self_similar": {"kind": "self_similar", "amplitude": 3},
    "coherent": {"kind": "coherent", "amplitude": 3},
    "modes": {
        "kind": "modes",
        "modes": [{"u": "0.1*sin(5*y) + 0.05", "v": "0.1*cos(4*x)"}, {"u": "0.1*x", "v": 0.03}],
    },
}
SCHEMES = [("two_step", 2), ("delayed", 1), ("predicted", 1), ("ssprk3", 2)]


@pytest.mark.parametrize("noise", NOISES)
@pytest.mark.parametrize(("scheme", "order"), SCHEMES)
@pytest.mark.parametrize("sides", [{}, PERIODIC], ids=["walls", "periodic"])
def test_mass_is_conserved_and_depth_is_never_negative(noise, scheme, order, sides):
    tables = {
        "physics": {"bed": ISLAND},
        "initial": {"surface": "where(x < 0.4, 0.2, 0)"},
        "boundaries": sides,
    }
    result = lugen.run(
        basin(
            end=0.6,
            members=2,
            scheme={"time": scheme, "order": order},
            noise=NOISES[noise],
            output={"every": 0.05},
            **tables,
        )
    )
    mass = result.depth.sum(("x", "y"))
    assert (result.status == 0).all() and result.depth.min() == 0
    assert np.abs(mass / mass[:, 0] - 1).max() < 1e-12
    assert np.abs(result.depth[0, -1] - result.depth[1, -1]).max() > 1e-4


@pytest.mark.parametrize("noise", [None, NOISES["self_similar"], NOISES["coherent"]])
@pytest.mark.parametrize(("scheme", "order"), SCHEMES)
def test_a_lake_over_an_emerged_bed_stays_at_rest(noise, scheme, order):
    sides = {"west": "open", "south": {"incoming": 0}, "north": {"surface": 0.1}}
    tables = {
        "physics": {"bed": ISLAND, "manning": 0.03, "coriolis": 0.1},
        "initial": {"surface": 0.1},
        "boundaries": sides,
    }
    result = lugen.run(basin(end=2, scheme={"time": scheme, "order": order}, noise=noise, **tables))
    assert (result.depth[0, 0] == 0).any() and result.steps > 50
    assert (
        np.abs(result.depth[0, -1] - result.depth[0, 0]).max() < 1e-12
        and result.max_speed.max() < 1e-12
    )


@pytest.mark.parametrize(("level", "depth"), [(0, 4000), (2000, 10)])
@opencl_is_long
def test_deep_and_high_lakes_stay_at_rest_in_float32(level, depth, backend):
    bed = (
        f"{level} - {depth}*(0.6 + 0.4*sin(x/900)*cos(y/700) - "
        "1.2*exp(-((x - 9e3)**2 + (y - 5e3)**2)/4e6))"
    )
    case = basin(
        size=(15e3, 1e4),
        end=60_000 / depth**0.5,
        physics={"bed": bed},
        initial={"surface": level},
        scheme={"precision": "float32"},
    )
    result, rounding = lugen.run(case, backend=backend), np.spacing(np.float32(depth))
    assert result.steps > 500 and result.depth.dtype == np.float32
    assert np.abs(result.depth[0, -1] - result.depth[0, 0]).max() <= 4 * rounding
    assert result.max_speed.max() < 100 * rounding * np.sqrt(9.81 / depth)


def small_wave(cells, members, phi, **scheme):
    wave = "1e-5*sin(2*pi*x)"
    initial = {"depth": f"0.01 + {wave}", "u": f"{wave}*sqrt(9.81/0.01)"}
    noise = {"kind": "modes", "modes": [{"u": value} for value in phi]} if phi else None
    result = lugen.run(
        basin(
            (cells, 1),
            (1, 1),
            0.5,
            members,
            initial=initial,
            boundaries=PERIODIC,
            noise=noise,
            scheme=scheme,
        )
    )
    return result, np.fft.rfft(result.depth.values[:, -1, 0])[:, 1]


def test_uniform_modes_shift_the_phase_and_damp_the_mean():
    phi, k = np.array([0.12, -0.09]), 2 * np.pi
    (result, waves), (_, calm) = small_wave(64, 400, list(phi)), small_wave(64, 1, None)
    assert (
        np.abs(np.angle(waves / calm * np.exp(1j * k * result.brownian.values[:, -1] @ phi))).max()
        < 0.01
    )
    phases = np.real(waves / np.abs(waves) / (calm / np.abs(calm)))
    expected = np.exp(-0.5 * k**2 * (phi**2).sum() * 0.5)
    assert abs(np.abs(waves.mean()) / np.abs(waves).mean() - expected) < 3 * phases.std() / np.sqrt(
        400
    )


def test_the_papers_dissipation_grows_as_the_step_shrinks_and_the_minimal_does_not():
    def kept(dissipation, dt):
        return np.abs(
            small_wave(40, 4, [0.004], order=1, dt=dt, noise_dissipation=dissipation)[1]
        ).mean()

    assert kept("paper", 1e-4) / kept("paper", 1e-2) < 0.96
    assert kept("minimal", 1e-3) / kept("minimal", 1e-2) == pytest.approx(1, abs=0.005)


def test_second_order_members_converge_to_the_translated_solution_and_first_order_ones_do_not():
    def error(cells, order):
        (result, waves) = small_wave(cells, 4, [0.1], order=order)
        (_, calm) = small_wave(cells, 1, None, order=order)
        return rms(
            np.abs(waves / calm * np.exp(0.2j * np.pi * result.brownian.values[:, -1, 0]) - 1)
        )

    assert orders([error(cells, 2) for cells in (25, 50, 100)]).min() > 1.3
    assert error(100, 1) > 0.8 * error(25, 1) > 0.02


def test_splitting_leaves_the_brownian_path_as_it_was():
    def run(amplitude):
        return lugen.run(
            basin(
                end=0.2,
                members=3,
                scheme={"dt": 0.01},
                noise={**NOISES["modes"], "amplitude": amplitude},
            )
        )

    weak, strong = run(0.01), run(6)
    assert (weak.splits == 0).all() and (strong.splits > 5).all() and (strong.status == 0).all()
    np.testing.assert_allclose(strong.brownian, weak.brownian, atol=1e-14)


def test_steps_land_on_outputs_without_slivers():
    result = lugen.run(basin(end=0.35, scheme={"dt": 0.0099}, output={"every": 0.1}))
    assert result.time.values.tolist() == [0, 0.1, 0.2, 0.3, 0.35] and result.steps == 3 * 11 + 6


@pytest.mark.parametrize("side", ["west", "east", "south", "north"])
@pytest.mark.parametrize("depth", [0, 0.1])
def test_a_discharge_adds_exactly_its_volume(side, depth):
    tables = {
        "physics": {"bed": "0.05*(x - 0.7)**2 + 0.1*(y - 0.4)**2"},
        "initial": {"depth": depth},
    }
    result = lugen.run(basin(end=2, boundaries={side: {"discharge": "0.004*t"}}, **tables))
    assert float(result.depth[0, -1].sum() - result.depth[0, 0].sum()) / 16**2 == pytest.approx(
        0.008, rel=1e-10
    )


def test_an_incoming_wave_has_its_height_and_its_echo_leaves():
    sides = {"west": {"incoming": "0.001*exp(-((t - 5)/1.5)**2)"}}
    output = {"gauges": {"middle": [20, 0.5]}, "gauge_every": 0.05}
    result = lugen.run(
        basin((400, 1), (40, 1), 42, initial={"depth": 1}, boundaries=sides, output=output)
    )
    series = result.gauge_surface[0, :, 0].sel(gauge_time=slice(0, 17)) - 1
    assert float(series.max()) == pytest.approx(0.001, rel=0.01)
    assert np.average(series.gauge_time, weights=series) == pytest.approx(
        5 + 20 / np.sqrt(9.81), abs=0.03
    )
    assert np.abs(result.depth[0, -1] - 1).max() < 1e-5


def test_a_surface_side_opens_when_its_series_ends():
    def left_over(series):
        return np.abs(
            lugen.run(
                basin(
                    (200, 1),
                    (40, 1),
                    40,
                    initial={"depth": 1},
                    boundaries={"west": {"surface": series}},
                )
            ).depth[0, -1]
            - 1
        ).max()

    pulse = [[0, 1], [2, 1.01], [4, 1]]
    assert left_over(pulse) < 1e-4 and left_over([*pulse, [40, 1]]) > 5e-3


def test_water_does_not_climb_a_cliff():
    tables = {
        "physics": {"bed": "where(x < 1, -0.1, 20*(x - 1))"},
        "initial": {"surface": "0.03*sin(5*x + 7*y)"},
    }
    result = lugen.run(basin(end=3, **tables))
    assert result.max_depth.where(result.bed > 0.3).max() == 0


def test_a_single_column_equals_a_single_row():
    row = lugen.run(
        basin(
            (50, 1),
            (5, 1),
            1,
            initial={"depth": "where(x < 2, 0.3, 0)"},
            boundaries={"east": "open"},
        )
    )
    column = lugen.run(
        basin(
            (1, 50),
            (1, 5),
            1,
            initial={"depth": "where(y < 2, 0.3, 0)"},
            boundaries={"north": "open"},
        )
    )
    np.testing.assert_allclose(column.v.values[..., 0], row.u.values[:, :, 0], atol=1e-12)


def test_gauges_use_wet_cells_and_dry_cells_show_the_bed():
    gauges = {"shore": [0.51, 0.5], "land": [1.0, 0.5]}
    result = lugen.run(
        basin(physics={"bed": "x - 0.5"}, initial={"surface": 0}, output={"gauges": gauges})
    )
    np.testing.assert_allclose(result.gauge_surface[0, -1], [0, 0.5], atol=1e-14)
    dry = result.isel(member=0, time=-1).sel(x=slice(0.5, None))
    assert (
        (dry.surface == dry.bed).all() and (dry.max_surface == dry.bed).all() and (dry.u == 0).all()
    )
    assert result.arrival_time.isnull().all()


@pytest.mark.validation
def test_the_monai_ensemble_matches_the_laboratory(data, backend):
    result = lugen.run(
        example("monai", {"scheme.precision": "float32" if backend == "opencl" else "float64"}),
        backend=backend,
    )
    measured = np.loadtxt(data / "monai/output_ch5-7-9.txt", skiprows=1)[:501, 1:] / 100
    assert result.sizes["member"] == 30 and (result.status == 0).all()
    assert rms(result.gauge_surface.mean("member") - measured, 0).max() <= 0.004
