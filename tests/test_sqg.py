import json
import warnings

import numpy as np
import pytest
from scipy import stats

import lugen
from lugen.backends import transforms
from lugen.backends.program import Transform
from lugen.examples.findings import orders
from lugen.examples.studies import example

from .helpers import Bench, basin, distance, rms

L = 2 * np.pi
SMOOTH = "cos(x) + 0.7*sin(y + 1) + 0.5*cos(x + y)"
SCHEMES = ("euler_maruyama", "milstein", "heun", "ssprk3", "srk2_em")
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
        [bench.model.noises[0].operations[0], *bench.model.areas.sampling],
        bench.model.areas.areas,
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
            for scheme in ("euler_maruyama", "heun", "ssprk3")
            for cells in ([8, 8], [17, 30])
        ),
        pytest.param("euler_maruyama", [112, 112], marks=pytest.mark.validation),
    ],
    ids=str,
)
def test_changing_only_the_cells_stays_stable(cells, scheme):
    days = 3 if cells[0] > 100 else 10
    result = lugen.run(
        example(
            "sqg_vortices",
            {"grid.cells": cells, "scheme.time": scheme, "run.members": 1, "run.end": days * 86400},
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
            patch.setattr("lugen.backends.opencl.device_library", lambda: None)
            libraries.append(lugen.run(run, backend="c"))
            with pytest.warns(UserWarning, match="transforms run on the host"):
                libraries.append(lugen.run(run, backend="opencl"))
        with warnings.catch_warnings(action="ignore"):
            libraries.append(lugen.run(run, backend="opencl"))
        assert max(distance(result[name], expected) for result in libraries) < 1e-12
