import warnings

import numpy as np
import pytest

import lugen
from lugen.analysis import eof_modes
from lugen.ensemble.experiment import Experiment
from lugen.examples.studies import example, qg_runs
from lugen.models.qg import QG
from lugen.models.qg.basin import vertical_modes

from .helpers import Bench, basin, cli, distance, rms
from .reference import qg
from .test_kernels import comparison

L, F0, BETA, DAY = 1e6, 1e-4, 2e-11, 86400.0
LAYERS = {
    "thickness": [350.0, 750.0, 2900.0],
    "reduced_gravity": [0.025, 0.0125],
    "coriolis": F0,
    "beta": BETA,
}
SINGLE = {"thickness": [1000.0], "coriolis": F0, "beta": BETA}
SX, SY = f"sin(pi*x/{L})", f"sin(pi*y/{L})"
EDDIES = [
    f"{size}*{SX}**3*{SY}**3*sin(2*pi*(x + {n}*y)/{L} + {n})"
    for n, size in enumerate((1.0, 0.5, 0.2))
]
MODES = [
    {"u": f"40*{SX}**2*sin(2*pi*y/{L})", "v": f"-40*sin(2*pi*x/{L})*{SY}**2"},
    {"u": f"30*{SX}**2*{SY}**2", "v": f"20*{SX}**2*{SY}**2"},
]
METHODS = [
    {"method": "explicit"},
    {"method": "perturbed_points"},
    {"method": "perturbed_points", "compensation": False},
    {"method": "perturbed_steps"},
]


def case(
    cells=(20, 16),
    end=5 * DAY,
    dt=7200.0,
    members=1,
    physics=LAYERS,
    pressure=EDDIES,
    noise=None,
    **tables,
):
    noise = noise and {"kind": "modes", "modes": MODES, **noise}
    return basin(
        cells,
        (L, L),
        end,
        members,
        model="qg",
        physics=physics,
        initial={"pressure": pressure},
        scheme={"dt": dt},
        noise=noise,
        **tables,
    )


def test_the_deformation_radii():
    values = vertical_modes([350, 750, 2900], [0.025, 0.0125])[0]
    np.testing.assert_allclose(1e-3 / (9.37e-5 * np.sqrt(values[1:])), [39.3, 22.3], atol=0.05)


@pytest.mark.parametrize(
    ("noise", "tolerance"),
    [
        (None, 1e-10),
        ({"method": "perturbed_points"}, 1e-8),
        ({"method": "perturbed_steps", "amplitude": 0.3}, 1e-8),
    ],
)
def test_the_inversion_undoes_the_operator_and_keeps_each_layers_mass(noise, tolerance):
    physics = {
        **LAYERS,
        "wind_stress": 1e-4,
        "hyperviscosity": 1e11,
        "ekman_depth": 2.0,
        "slip": 0.2,
    }
    result = lugen.run(case(physics=physics, noise=noise)).isel(member=0)
    of_steps = bool(noise) and noise["method"] == "perturbed_steps"
    model = qg.QG((17, 21), (L / 20, L / 16), physics, orthogonal=of_steps)
    before = model.masses(result.pressure.values[0])
    if noise:
        model.move(np.stack([result.shift_x[-1], result.shift_y[-1]], 1))
        assert np.abs(model.shifts).max() > 2000
    p, q = result.pressure.values[-1], result.potential_vorticity.values[-1]
    assert (
        np.abs(model.potential_vorticity(p) - q).max()
        <= tolerance * np.abs(q - BETA * model.y).max()
    )
    assert np.abs(model.masses(p) - before).max() < tolerance * np.abs(p).max()


def test_the_jacobian_conserves_energy_and_enstrophy():
    """On one Euler step of the kernel itself, from random fields."""
    bench, rng = Bench(case(physics={**SINGLE, "beta": 0.0}, pressure=0)), np.random.default_rng(0)
    model = bench.model
    sweep = next(
        op for op in bench.model.attempt[2:] if "qg_update0" in str(getattr(op, "launches", ""))
    )

    def change(p, q):
        bench.workspace.write(model.pressure, np.array([p, 0 * p, 0 * p]))
        bench.workspace.write_halves(model.state, np.array([q, 0 * q, 0 * q]))
        bench.workspace.set({"dt": 1e6, "running": 1})
        bench.workspace.run([sweep])
        return (bench.workspace.read(model.step.arrays["state1"])[0, 0] - q)[1:-1, 1:-1]

    p, q = (np.pad(rng.normal(size=(15, 19)), 1) for _ in range(2))
    rough = change(p + 3, rng.normal(size=p.shape))
    assert abs((rough * p[1:-1, 1:-1]).sum()) < 1e-13 * np.abs(rough).sum()
    level = change(p + 3, q + 2)
    assert (
        abs((level * q[1:-1, 1:-1]).sum()) < 1e-13 * np.abs(level).sum() and np.abs(level).max() > 1
    )


def test_a_rossby_basin_mode_has_its_frequency():
    k = np.pi * np.sqrt(2) / L
    period = 2 * np.pi / (BETA / (2 * k))
    mode = f"1e-6*{SX}*{SY}*cos({k}*x)"
    result = lugen.run(
        case(
            (48, 48),
            period,
            period / 200,
            physics=SINGLE,
            pressure=mode,
            output={"every": period / 20},
        )
    )
    envelope = np.sin(np.pi * result.x / L) * np.sin(np.pi * result.y / L)
    shapes = np.array(
        [(envelope * f(k * result.x)).transpose("y", "x").values.ravel() for f in (np.cos, np.sin)]
    )
    a, b = np.linalg.lstsq(shapes.T, result.pressure.values.reshape(21, -1).T)[0]
    assert np.polyfit(result.time, np.unwrap(np.arctan2(-b, a)), 1)[0] == pytest.approx(
        BETA / (2 * k), rel=0.005
    )


def test_a_weak_wind_spins_up_the_sverdrup_interior():
    physics = {**SINGLE, "wind_stress": 1e-8, "ekman_depth": 3.0, "hyperviscosity": 1e10}
    last = (
        lugen.run(case((80, 40), 500 * DAY, None, physics=physics, pressure=0))
        .pressure[0, -1, 0]
        .sel(x=slice(0.5 * L, 0.85 * L))
    )
    v = last.differentiate("x").mean("x") / F0
    assert (
        distance(v, (-1e-8 * 2 * np.pi / L * np.sin(2 * np.pi * last.y / L) / (1000 * BETA)).values)
        < 0.12
    )


def test_wind_fields_equal_the_built_in_wind():
    def run(wind):
        return lugen.run(
            case((12, 40), physics={**LAYERS, "wind_stress": wind}, pressure=0)
        ).pressure.values

    assert distance(run({"x": f"-1e-4*cos(2*pi*y/{L})"}), run(1e-4)) < 0.005


@pytest.mark.parametrize("method", METHODS, ids=str)
def test_zero_noise_makes_every_method_the_deterministic_model(method):
    calm = lugen.run(case()).pressure.values
    assert distance(lugen.run(case(noise={**method, "amplitude": 0})).pressure, calm) < 1e-11


def test_only_compensated_points_converge_to_explicit_lu(monkeypatch):
    def gaps(levels, **options):
        found = []
        for level in levels:
            sizes = {
                "cells": (12 << level,) * 2,
                "end": 2 * DAY,
                "dt": 21600 / 4**level,
                "members": 3,
            }
            explicit, moved = (
                lugen.run(case(**sizes, noise={**method, "path_step": 21600 / 16}))
                for method in (METHODS[0], {**METHODS[1], **options})
            )
            anomaly = explicit.potential_vorticity[:, -1] - BETA * (explicit.y - L / 2)
            found.append(
                rms(moved.potential_vorticity_regular[:, -1] - explicit.potential_vorticity[:, -1])
                / rms(anomaly)
            )
        return found

    right, without = gaps(range(3)), gaps([1, 2], compensation=False)
    assert right[2] < right[1] / 2 < right[0] / 4 and without[1] > max(
        0.8 * without[0], 10 * right[2]
    )
    build = QG.__init__

    def with_the_printed_sign(self, *arguments):
        build(self, *arguments)
        self.step.give(self.step.plan.wanted({"compensation": -1.0}))

    monkeypatch.setattr(QG, "__init__", with_the_printed_sign)
    assert gaps([2])[0] > without[1]


def test_small_displacements_have_the_stationary_variance():
    noise = {"modes": [{"u": 2.0}, {"v": 1.0}], "method": "perturbed_points", "relaxation": 1e-4}
    result = lugen.run(
        case(
            (4, 4),
            2000 * 7200.0,
            physics={**SINGLE, "beta": 0.0},
            pressure=0,
            members=4,
            noise=noise,
            output={"every": 28800.0},
        )
    )
    variances = [float(result[name][:, 1:, 0, 2, 2].var()) for name in ("shift_x", "shift_y")]
    np.testing.assert_allclose(
        variances, np.array([4, 1]) * 7200 / (1 - np.exp(-2e-4 * 7200)), rtol=0.08
    )
    assert not result.shift_x[..., 0].any() and not result.shift_y[..., -1, :].any()


def test_a_folding_grid_stops_the_member_and_says_where(tmp_path):
    cli("example", "qg_double_gyre", cwd=tmp_path)
    noise = (
        'noise={kind = "modes", method = "perturbed_points", modes = [{u = '
        '"1e6*(hypot(x - 1920e3, y - 2400e3) < 1e4)"}]}'
    )
    done = cli(
        "run",
        "qg_double_gyre.toml",
        "-o",
        "out.nc",
        "--set",
        noise,
        "--set",
        "grid.cells=[12,10]",
        cwd=tmp_path,
    )
    assert (
        done.returncode == 1
        and "folded" in done.stderr
        and "relaxation" in done.stderr
        and "amplitude" in done.stderr
    )
    assert any(f"cell ({column}, {row})" in done.stderr for column in (5, 6) for row in (4, 5))


def test_a_run_starts_from_another_on_a_different_grid(tmp_path):
    first = lugen.run(
        case((24, 20), members=2, noise={"method": "explicit"}, output={"every": DAY}),
        tmp_path / "first.nc",
    )
    start = {"file": tmp_path / "first.nc"}
    assert (
        distance(
            lugen.run(case((24, 20), members=2, pressure=start)).pressure[:, 0],
            first.pressure.values[:, -1],
        )
        < 1e-11
    )
    finer = lugen.run(case((48, 60), pressure={**start, "member": 1, "time": DAY})).pressure[
        0, 0, :, ::3, ::2
    ]
    assert distance(finer, first.pressure.values[1, 1]) < 1e-3
    for wrong, message in (({"time": 5.0}, "no output at t = 5"), ({"member": 2}, "has 2 members")):
        with pytest.raises(lugen.InputError, match=message):
            Experiment(case(pressure={**start, **wrong}))


@pytest.mark.validation
def test_the_double_gyre_example_runs_unaided():
    result = lugen.run(example("qg_double_gyre", {"run.members": 1}))
    top = result.pressure[:, -1, 0].mean("member")
    assert (result.status == 0).all() and top.sel(y=slice(0, 2400e3)).mean() > 0 > top.sel(
        y=slice(2400e3, None)
    ).mean()


@pytest.mark.parametrize("name", ["qg-1", "qg-3-points"])
def test_an_overflow_in_the_last_step_fails_the_member(name, backend):
    case = comparison(name)[0]
    changes = {
        "physics.wind_stress": 1e29,
        "scheme.precision": "float32",
        "run.end": case.scheme.dt,
    }
    with pytest.warns(UserWarning, match="failed at t = 0 s"):
        result = lugen.run(case.updated(changes), backend=backend)
    assert (result.status != 0).all() and result.pressure[:, -1].isnull().all()


@pytest.mark.validation
def test_perturbed_steps_lie_between_perturbed_points_and_no_noise(data, tmp_path):
    """From the spun-up gyre over 90 days, with modes from 120 days at 20 km."""
    start = {"initial.pressure": qg_runs.spun_up(20), "output.every": 2 * DAY}
    fine = lugen.run(qg_runs.basin(20, 1 / 3, {**start, "scheme.precision": "float32"}))
    coarse = qg_runs.basin(40, 1 / 4, {"initial.pressure": qg_runs.spun_up(40), "scheme.dt": 7200})
    eof_modes(fine, coarse, 50, rescale=0.9, norm="velocity").to_netcdf(tmp_path / "modes.nc")
    noise = {"kind": "modes", "file": tmp_path / "modes.nc", "inversion_tolerance": 1e-5}
    explicit, points, steps, calm = (
        lugen.run(coarse.updated({"noise": method and {**noise, "method": method}}))
        .pressure[0, -1, 0]
        .values
        for method in ("explicit", "perturbed_points", "perturbed_steps", None)
    )
    gaps = [rms(other - explicit) / rms(explicit) for other in (points, steps, calm)]
    assert gaps[0] < gaps[1] < gaps[2]


@pytest.mark.parametrize("cells", [(6, 12), (7, 13)])
def test_odd_and_even_grids_run_alike_on_both_backends(cells, device):
    """A device packs the arrays that it transforms, and pairs their rows."""
    small = case(cells=cells, end=DAY)
    with warnings.catch_warnings(action="ignore"):  # pyvkfft may be missing
        of_c, of_device = (lugen.run(small, backend=one).pressure for one in ("c", "opencl"))
    assert distance(of_device, of_c.values) < 1e-11
