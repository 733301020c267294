import json
import warnings

import numpy as np
import pytest
from scipy import stats

import lugen
from lugen.backends import transforms
from lugen.backends.program import Transform
from lugen.examples.findings import orders
from lugen.examples.studies import CALM, example

from .helpers import ROOT, Bench, basin, distance, rms

L = 2 * np.pi
SMOOTH = "cos(x) + 0.7*sin(y + 1) + 0.5*cos(x + y)"
SCHEMES = ("euler_maruyama", "milstein", "heun", "ssprk3", "srk2_em", "rk4")
UNIFORM = [{"u": 0.3, "v": 0.1}, {"u": -0.1, "v": 0.3}]
SHEARS = [{"u": "0.4*sin(y)"}, {"v": "0.4*cos(x)"}]


def case(
    time,
    steps,
    modes=None,
    members=1,
    path=512,
    cells=16,
    buoyancy=SMOOTH,
    stratification=10,
    noise=None,
    **scheme,
):
    noise = noise or (modes and {"kind": "modes", "modes": modes})
    tables = {
        "physics": {"stratification": stratification, "hyperviscosity": 0},
        "initial": {"buoyancy": buoyancy},
    }
    scheme = {"time": time, "dt": 1 / steps, **scheme}
    return basin(
        (cells, cells),
        (L, L),
        1.0,
        members,
        model="sqg",
        scheme=scheme,
        noise=noise and {**noise, "path_step": 1 / path},
        **tables,
    )


def final(*arguments, **options):
    return lugen.run(case(*arguments, **options), threads=1).buoyancy.values[:, -1]


def slope(errors):
    return orders(errors).mean()


@pytest.mark.parametrize("scheme", SCHEMES)
def test_uniform_modes_translate_the_deterministic_solution(scheme):
    calm, k, errors = np.fft.fft2(final("ssprk3", 128, cells=24)[0]), np.fft.fftfreq(24, 1 / 24), []
    for steps in (8, 32, 128):
        result = lugen.run(case(scheme, steps, UNIFORM, 24, path=128, cells=24))
        dx, dy = (result.brownian.values[:, -1] @ [[0.3, 0.1], [-0.1, 0.3]]).T[..., None, None]
        errors.append(
            rms(
                result.buoyancy[:, -1]
                - np.fft.ifft2(calm * np.exp(-1j * (k * dx + k[:, None] * dy))).real
            )
        )
    order = slope(errors) / 2
    assert 0.35 < order < 0.65 if scheme == "euler_maruyama" else order > 0.85


def test_the_printed_srk2_em_has_twice_the_diffusion():
    gaps = []
    for steps in (16, 64, 256):
        result = lugen.run(case("srk2_em_printed", steps, [{"u": 0.8}], 12, buoyancy="cos(x)"))
        carried = np.cos(result.x.values - 0.8 * result.brownian.values[:, -1])[:, None]
        gaps.append(
            [
                rms(result.buoyancy[:, -1] - damping * carried)
                for damping in (np.exp(-(0.8**2) / 2), 1)
            ]
        )
    doubled, exact = np.transpose(gaps)
    assert slope(doubled) / 2 > 0.45 and doubled[-1] < 0.01 and exact.min() > 0.15


def test_ito_and_stratonovich_schemes_share_their_limit():
    modes = [{"u": "0.25*sin(x)", "v": "0.2*cos(y)"}, {"u": "0.25*cos(y)", "v": 0.1}]
    limit = final("ssprk3", 1024, modes, 4, path=1024, cells=24)
    assert rms(limit - final("ssprk3", 64, cells=24)) > 0.1
    for scheme in SCHEMES:
        coarse, fine = (
            rms(final(scheme, steps, modes, 4, path=1024, cells=24) - limit) for steps in (16, 512)
        )
        assert fine < coarse / 3.5 and fine < 0.004, scheme


def test_only_areas_of_the_shared_path_give_milstein_order_one():
    options = {"modes": SHEARS, "members": 12, "path": 1024, "stratification": 1e3}
    limit = final("heun", 1024, **options)

    def errors(**scheme):
        return np.array(
            [
                rms(final("milstein", steps, **options, **scheme) - limit)
                for steps in (16, 32, 64, 128)
            ]
        )

    shared, none, weak = errors(levy_area="conditional"), errors(), errors(levy_area="weak")
    assert slope(shared) > 0.85 and 0.35 < slope(none) < 0.75
    assert shared[-1] < errors(levy_area="conditional", levy_depth=1)[-1] < none[-1] < weak[-1]


@pytest.mark.parametrize(
    "noise",
    [{"modes": UNIFORM}, {"modes": SHEARS[:1]}, {"noise": {"kind": "spectral", "variance": 5e-4}}],
    ids=["uniform", "shear", "spectral"],
)
@pytest.mark.parametrize("scheme", ["milstein", "heun"])
def test_the_drift_of_variance_vanishes_with_the_step(noise, scheme):
    start = lugen.run(case("heun", 4, cells=32)).buoyancy[0, 0].var().item()
    drifts = [
        abs(final(scheme, steps, members=6, path=128, cells=32, **noise).var() / start - 1)
        for steps in (8, 32, 128)
    ]
    assert slope(drifts) / 2 > 0.7 and drifts[-1] < 2e-3


@pytest.mark.parametrize(
    ("scheme", "second", "fourth"),
    [
        ({"levy_area": "weak"}, 1 / 4, 5 / 16),
        ({"levy_area": "conditional", "levy_depth": 2}, 3 / 16, None),
        ({"levy_area": "conditional", "levy_depth": 6}, 63 / 256, 5 / 16),
    ],
)
def test_levy_areas_have_their_moments(scheme, second, fourth):
    bench = Bench(case("milstein", 1, [{"u": 0.01}] * 40, path=1, cells=4, buoyancy=0, **scheme))
    areas = bench.draws(
        [bench.noise_operations()[0], *bench.model.areas.step.program("areas")],
        bench.model.areas.step.arrays["areas"],
        1500,
    )[:, 0]
    pairs = areas[:, *np.triu_indices(40, 1)]
    assert np.mean(pairs**2) == pytest.approx(second, rel=0.02)
    if fourth:
        assert np.mean(pairs**4) == pytest.approx(fourth, rel=0.08)
        assert stats.kstest(areas[:, 0, 1], stats.hypsecant(scale=1 / np.pi).cdf).pvalue > 0.01


def test_milstein_needs_as_many_transforms_for_100_modes_as_for_10():
    def planes(count):
        return sum(
            op.source.planes
            for op in Bench(case("milstein", 8, [{"u": 0.01}] * count)).model.attempt
            if isinstance(op, Transform)
        )

    assert planes(10) == planes(100) == 8


def test_auto_hyperviscosity_has_its_published_value():
    assert Bench(example("sqg_vortices")).experiment.case.physics.hyperviscosity == pytest.approx(
        3.80e23, rel=0.005
    )


@pytest.mark.parametrize(
    ("scheme", "cells"),
    [
        *(
            (scheme, cells)
            for scheme in ("euler_maruyama", "heun", "ssprk3", "rk4")
            for cells in ([8, 8], [17, 30])
        ),
        pytest.param("euler_maruyama", [112, 112], marks=pytest.mark.validation),
    ],
    ids=str,
)
@pytest.mark.parametrize("factor", [False, True])
def test_changing_only_the_cells_stays_stable(cells, scheme, factor):
    days = 3 if cells[0] > 100 else 10
    result = lugen.run(
        example(
            "sqg_vortices",
            {
                "grid.cells": cells,
                "scheme": {"time": scheme, "integrating_factor": factor},
                "run.members": 1,
                "run.end": days * 86400,
            },
        )
    )
    assert result.status == 0 and result.buoyancy[0, -1].var() < 1.1 * result.buoyancy[0, 0].var()


def test_self_similar_noise_is_projected_by_default():
    result = lugen.run(
        example(
            "sqg_vortices",
            {
                "grid.cells": [24, 24],
                "noise": {"kind": "self_similar"},
                "run.members": 1,
                "run.end": 6 * 86400,
            },
        )
    )
    assert result.status == 0 and json.loads(result.attrs["case"])["noise"]["divergence_free"]


@pytest.mark.validation
def test_every_transform_library_gives_the_same_run(monkeypatch, device):
    for run in (
        case("heun", 8, SHEARS, 2),
        example("qg_double_gyre", {"grid.cells": [12, 15], "noise": None, "run.end": 1e6}),
    ):
        name, libraries = "buoyancy" if run.model == "sqg" else "pressure", []
        expected = lugen.run(run, backend="c")[name].values
        with monkeypatch.context() as patch:
            patch.setattr(transforms, "host_library", lambda: None)
            for module in ("opencl", "opencl_workspace"):
                patch.setattr(f"lugen.backends.{module}.device_library", lambda: None)
            libraries.append(lugen.run(run, backend="c"))
            with pytest.warns(UserWarning, match="transforms run on the host"):
                libraries.append(lugen.run(run, backend="opencl"))
        with warnings.catch_warnings(action="ignore"):
            libraries.append(lugen.run(run, backend="opencl"))
        assert max(distance(result[name], expected) for result in libraries) < 1e-12


def test_the_four_vortices_agree_with_pyqg_jax():
    """It has no hyperviscosity, and a filter of its own that one day does not reach."""
    changes = {**CALM, "physics.hyperviscosity": 0.0, "run.end": 86400.0, "scheme.dt": 600.0}
    ours = lugen.run(example("sqg_vortices", changes)).buoyancy[0, -1, ::8, ::8]
    theirs = 1e-3 * np.loadtxt(ROOT / "tests/reference/pyqg_jax_vortices.txt", encoding="utf-8")
    assert distance(ours, theirs) < 4e-7


@pytest.mark.parametrize("scheme", [*SCHEMES, "srk2_em_printed"])
def test_the_integrating_factor_damps_a_wave_exactly(scheme):
    """One wave does not advect itself. Without the factor, this step would be refused."""
    physics = {"physics.hyperviscosity": 2e-7, "physics.drag": 0.3}
    wave = case(scheme, 2, buoyancy="cos(5*x + 3*y)", integrating_factor=True).updated(physics)
    if scheme == "ssprk3":  # its second stage goes back in time, which limits the step
        wave = wave.updated({"scheme.dt": 1 / 8})
    b = lugen.run(wave).buoyancy.values[0]
    assert distance(b[-1], b[0] * np.exp(-0.3 - 2e-7 * 34**4)) < 1e-13
    with pytest.raises(lugen.InputError, match="unstable"):
        lugen.run(wave.updated({"scheme.integrating_factor": False}))


@pytest.mark.parametrize(("scheme", "order"), [("heun", 2), ("ssprk3", 3), ("rk4", 4)])
def test_the_integrating_factor_keeps_the_order_and_the_limit(scheme, order):
    def end(time, steps, factor):
        run = case(time, steps, stratification=2, integrating_factor=factor)
        return lugen.run(run.updated({"physics.hyperviscosity": 1e-7})).buoyancy.values[0, -1]

    limit = end("rk4", 512, factor=False)
    errors = [rms(end(scheme, steps, factor=True) - limit) for steps in (8, 16, 32)]
    assert slope(errors) == pytest.approx(order, abs=0.2)


def test_the_example_takes_fewer_tendencies_than_steps_of_600_s():
    ten_days = example("sqg_vortices", {**CALM, "run.end": 864000.0, "output": {}})
    result = lugen.run(ten_days)
    halved = lugen.run(ten_days.updated({"scheme.cfl": 0.45})).buoyancy.values[0, -1]
    assert 4 * result.steps < 0.75 * 1440
    assert rms(result.buoyancy[0, -1] - halved) < 1e-4 * rms(halved)


@pytest.mark.parametrize("divergent", [False, True])
def test_the_areas_advect_by_the_sum_of_commutators(divergent):
    """Against Σ A_mk (φ_m·∇)φ_k, term by term, with the exact slopes of 13 plane waves."""
    rng = np.random.default_rng(4)
    k, phase = rng.integers(-3, 4, (13, 2)), rng.uniform(0, L, (13, 1, 1))
    sizes = rng.normal(size=(13, 2)) if divergent else k[:, ::-1] * [1, -1]
    x, y = np.meshgrid(*2 * [L * (np.arange(16) + 0.5) / 16])
    angle = k[:, 0, None, None] * x + k[:, 1, None, None] * y + phase
    modes = np.einsum("mi,myx->miyx", sizes, np.sin(angle))
    slopes = np.einsum("mj,mi,myx->mjiyx", k, sizes, np.cos(angle))
    bench = Bench(case("milstein", 8, [{"u": u, "v": v} for u, v in modes], levy_area="weak"))
    areas = bench.model.areas
    operations = [bench.noise_operations()[0], *areas.step.program("noise")]
    (found,) = bench.draws(operations, areas.commutator, 1)
    A = np.triu(bench.workspace.read(areas.step.arrays["areas"])[0, 0, :13, :13], 1)
    assert distance(found, np.einsum("mk,mjyx,kjiyx->iyx", A - A.T, modes, slopes)) < 1e-13
    assert any("divergent" in str(op) for op in operations) == divergent
