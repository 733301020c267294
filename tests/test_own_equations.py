import subprocess
import sys

import numpy as np
import pytest
import sympy as sp

import lugen
from lugen import testing
from lugen.backends.library import Library, built_in
from lugen.codegen import generate
from lugen.codegen.spec_file import SpecFile
from lugen.examples.findings import orders
from lugen.examples.studies import example
from lugen.steps import Apply, Domain, Step
from lugen.symbolic import Field, Kernel, real, shift

from .helpers import PERIODIC, ROOT, assert_identical, basin, cli, distance
from .test_outputs import command

FOLDER = ROOT / "examples/own_equations"


def test_the_example_specs_fit_on_a_page():
    assert [len(path.read_text().splitlines()) <= 40 for path in FOLDER.glob("*.py")] == [True] * 5


def test_burgers_shock_has_the_exact_speed_and_is_shifted_by_the_noise():
    result = lugen.run(example("own_equations/burgers"))
    shock = ((result.u[:, :, 0] - 0.2) / 0.8).mean("x")
    assert np.abs(shock - (0.25 + 0.6 * result.time + 0.03 * result.brownian[..., 0])).max() < 1e-6
    assert (((result.u > 0.21) & (result.u < 0.99)).sum("x") < 10).all()


def test_walls_hold_a_scalar_in():
    result = lugen.run(
        example("own_equations/burgers", {"boundaries": {}, "run.members": 2, "run.end": 3})
    )
    assert np.abs(result.u.mean("x") - 0.4).max() < 1e-13


def test_a_law_gets_resume_gauges_and_a_report_without_sympy(tmp_path):
    case = example(
        "own_equations/burgers", {"run.members": 2, "output.gauges": {"middle": [0.5, 0.5]}}
    )
    lugen.run(case.updated({"run.end": 0.4}), tmp_path / "out.nc").close()
    with lugen.run(case, tmp_path / "out.nc", resume=True) as result:
        assert_identical(result, lugen.run(case))
        np.testing.assert_allclose(result.gauge_u[..., 0], result.u[..., 0, 99:101].mean("x"))
    command("report", tmp_path / "out.nc", "-o", tmp_path / "page.html")
    assert "total u" in (tmp_path / "page.html").read_text()
    code = (
        "import sys, lugen; lugen.run(sys.argv[1]); "
        "assert not {'sympy', 'devito'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code, FOLDER / "burgers.toml"], check=True)


@pytest.mark.validation
def test_a_tracer_is_conserved_and_bounded_under_noise():
    result = lugen.run(example("own_equations/tracer", {"noise.amplitude": 3, "output.every": 0.1}))
    total, c = result.hc.sum(("x", "y")), (result.hc / result.h).where(result.h > 1e-9)
    assert (
        np.abs(total / total[:, 0] - 1).max() < 1e-12 and c.min() > -1e-12 and c.max() < 1 + 1e-12
    )
    assert c.sel(x=slice(8, None)).max() > 0.1
    uniform = lugen.run(example("own_equations/tracer", {"initial.hc": "where(x < 4, 0.5, 0)"}))
    assert np.abs(uniform.hc - uniform.h).max() < 1e-13


@pytest.mark.validation
def test_thermal_shallow_water_with_one_buoyancy_is_shallow_water():
    depth = "0.1 + 0.02*exp(-30*((x - 0.5)**2 + (y - 0.4)**2))"
    common = {"members": 2, "physics": {"coriolis": 2.0}, "noise": {"kind": "coherent"}}
    thermal = lugen.run(
        basin(model=FOLDER / "thermal.py", initial={"h": depth, "hb": f"9.81*({depth})"}, **common)
    )
    assert (
        distance(thermal.h, lugen.run(basin(initial={"depth": depth}, **common)).depth.values)
        < 1e-12
    )
    lens = lugen.run(example("own_equations/thermal"))
    assert (lens.status == 0).all() and np.abs(
        lens.hb.sum(("x", "y")) / lens.hb[0, 0].sum() - 1
    ).max() < 1e-12


@pytest.mark.validation
@pytest.mark.parametrize("model", ["sqg", "qg"])
def test_a_users_scheme_has_its_order(model):
    def final(time, steps):
        name, end = ("sqg_vortices", 8e3) if model == "sqg" else ("qg_double_gyre", 8e5)
        changes = {
            "grid.cells": [12, 12],
            "noise": None,
            "run.members": 1,
            "run.end": end,
            "output": {},
            "scheme": {"time": time, "dt": end / steps},
        }
        return lugen.run(example(name, changes))[
            "buoyancy" if model == "sqg" else "pressure"
        ].values

    exact = final("ssprk3", 512)
    assert orders(
        [distance(final(FOLDER / "ssprk43.py", steps), exact) for steps in (16, 32)]
    ) == pytest.approx(3, abs=0.2)


@pytest.mark.validation
def test_a_users_scheme_steps_shallow_water():
    ours, built = (
        lugen.run(basin(boundaries=PERIODIC, scheme={"time": time, "dt": 0.002})).depth.values
        for time in (FOLDER / "ssprk43.py", "ssprk3")
    )
    assert 0 < distance(ours, built) < 1e-4


def test_the_cache_follows_the_content_of_a_spec_and_its_neighbours(tmp_path):
    (tmp_path / "own.py").write_text(
        "from lugen.specs import Scheme\nfrom share import W\ns = Scheme(lambda U, S: "
        "(1 - W)*U + W*S(S(U)), 2)"
    )

    def depth(share):
        (tmp_path / "share.py").write_text(f"W = {share}")
        return lugen.run(basin(scheme={"time": tmp_path / "own.py"})).depth.values

    expected = lugen.run(basin()).depth.values
    assert np.array_equal(depth(0.5), expected) and not np.array_equal(depth(0.25), expected)


@pytest.mark.validation
def test_check_spec_passes_a_spec_and_catches_a_wrong_kernel(monkeypatch):
    backends = ["c"]  # the manual's page runs it on both
    testing.check_spec(FOLDER / "burgers.py", backends=backends, values={"u": (-1, 1)})
    source = Library.source
    monkeypatch.setattr(
        Library,
        "source",
        lambda *arguments: source(*arguments).replace("REAL(0.25)*across", "REAL(0.26)*across"),
    )
    with pytest.raises(AssertionError, match=r"law_faces_x2 .* differs from NumPy"):
        testing.check_spec(FOLDER / "burgers.py", backends=backends, values={"u": (-1, 1)})


@pytest.mark.validation
def test_check_spec_passes_a_law_with_maps_and_a_scheme():
    for name in ("tracer.py", "ssprk43.py"):
        assert testing.check_spec(FOLDER / name, backends=["c"]) is None


# Each keeps its values of order one, whatever it is given.
UNARY = [
    *(sp.sin, sp.cos, sp.tanh, sp.atan, sp.asinh, sp.erf, sp.Abs, sp.sign, sp.Heaviside, sp.sech),
    *(
        lambda a, f=f: f(sp.sin(a) / 2)
        for f in (sp.exp, sp.tan, sp.asin, sp.acos, sp.atanh, sp.sinh, sp.cosh, sp.sec)
    ),
    *(
        lambda a, f=f: f(2 + sp.cos(a))
        for f in (sp.log, sp.sqrt, sp.cbrt, sp.acosh, sp.floor, sp.ceiling)
    ),
    *(lambda a, n=n: (2 + sp.sin(a)) ** n for n in (-2, 3, sp.Rational(-3, 2), 0.7)),
]
BINARY = [
    lambda a, b: a + sp.pi * b,
    lambda a, b: a * b - 1e-3,
    lambda a, b: a / (1 + b**2),
    lambda a, b: sp.Max(a, b, 0.9),
    lambda a, b: sp.Min(a, 2 * b),
    lambda a, b: sp.atan2(a, 1 + b**2),
    lambda a, b: 2 ** sp.sin(a) + sp.Mod(b, 0.37),
    lambda a, b: sp.Piecewise(
        (a, (a > b) & (real("p") > 0)), (1, ~(b < 0.8) | (a < 0.1)), (-b, True)
    ),
]


def random_kernels(seed):
    """They use every function above."""
    rng = np.random.default_rng(seed)

    def leaf():
        return (
            real("p")
            if rng.random() < 0.1
            else shift(
                shift(Field("f")[int(rng.integers(2))], 0, int(rng.integers(-2, 3))),
                1,
                int(rng.integers(-2, 3)),
            )
        )

    def pick(functions):
        return functions[rng.integers(len(functions))]

    terms = [
        pick(BINARY)(
            f(BINARY[n % len(BINARY)](leaf(), leaf()) - leaf() / 3), pick(UNARY[:6])(leaf())
        )
        for n, f in enumerate(UNARY)
    ]
    return [Kernel(f"random{n}", "", dict(zip(Field("g", 14), terms[n::2]))) for n in range(2)]


@pytest.mark.parametrize(
    "seed", [0, *(pytest.param(seed, marks=pytest.mark.validation) for seed in (2, 3))]
)
def test_random_stencils_agree_in_c_opencl_and_numpy(seed, tmp_path, device):
    kernels = random_kernels(seed)
    folder, library = generate.Folder(), built_in().copy()
    step = Step({"all": [Apply(kernel, Domain()) for kernel in kernels]}, updates=["g"])
    folder.add({"random": {"": step}})
    generate.write(folder.finished(), tmp_path)
    library.add(tmp_path)
    assert (
        testing._check_kernels(
            kernels,
            library,
            ["c", "opencl"],
            ["float32" if seed == 2 else "float64"],
            {},
        )
        is None
    )


LAW = (
    "import math\nfrom sympy import *\nfrom lugen.specs import *\n\nclass "
    "L(Law):\n    fields = {'u': 'm'}\n    "
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            LAW + "def wave_speed(self, V): return V.u * Symbol('kappa')",
            "wave_speed uses the symbol kappa, which is not declared",
        ),
        (
            LAW + "def wave_speed(self, V): return V.uu",
            "line 7: 'uu' is not declared. Did you mean 'u'",
        ),
        (
            LAW + "def flux(self, V, axis): return V.u, 0",
            r"flux returns 2 values, and must return 1: one for each field \(u\)",
        ),
        (LAW + "def velocity(self, V): return V.u", "velocity returns 1 value, and must return 2"),
        (
            LAW + "def source(self, U): return gamma(U.u)",
            "source: the function gamma is not supported",
        ),
        (
            LAW + "def source(self, U): return Piecewise((1, U.u > 0))",
            "must end with the condition True",
        ),
        (
            LAW + "def source(self, U): return shift(U.u, 0, 3)",
            r"source reads a cell \(3, 0\) away, which is wider than its halo of 2",
        ),
        (
            LAW + "def flux(self, V, axis): return derivative(V.u, axis)",
            "flux reads a cell .* halo of 0",
        ),
        (LAW + "fields = {'double': 'm'}", "'double' is a keyword of C"),
        (LAW + "fields = {'time': 's'}", "'time' is already in use"),
        (LAW + "def wave_speed(self, V): return max(V.u, 0)", "line 7: .*Max and Min"),
        (LAW + "def wave_speed(self, V): return math.sqrt(V.u)", "line 7: .*must be SymPy's"),
        (LAW + "def wavespeed(self, V): return 1", "Did you mean 'wave_speed'"),
        (LAW + "def flux(:", "line 7: SyntaxError"),
        ("x = 1", "defines 0 laws and 0 schemes"),
        ("from lugen.specs import Scheme\ns = Scheme(lambda U, S: U + S(U), 1)", "weighted mean"),
    ],
    ids=lambda value: value[-30:],
)
def test_mistakes_are_told_in_the_specs_terms(tmp_path, text, message):
    (tmp_path / "spec.py").write_text(text)
    with pytest.raises(lugen.InputError, match=f"spec.py.*{message}"):
        SpecFile(tmp_path / "spec.py").kernels  # noqa: B018


def test_a_case_may_set_only_what_the_law_declares():
    for changes, message in (
        ({"initial.uu": 1}, "Did you mean 'u'"),
        ({"physics.g": 1}, "physics.g"),
        ({"scheme.dt": 1}, "unstable"),
    ):
        with pytest.raises(lugen.InputError, match=message):
            lugen.run(example("own_equations/burgers", changes))


@pytest.mark.validation
def test_show_prints_each_stage():
    def shown(*more):
        return command("show", FOLDER / "thermal.py", *more).stdout

    assert "G_y = (0, 0, b*h**2/2, 0)" in shown() and r"\frac{b h^{2}}{2}" in shown("--latex")
    assert "x x o x ." in shown("--stencil", "--kernel", "faces_x2")
    assert shown("--counts", "--kernel", "law_cells").splitlines()[1].split()[-5:] == [
        "2",
        "0",
        "4",
        "4",
        "64",
    ]
    assert "__kernel void law_cells(" in shown("--source", "opencl", "--kernel", "cells")
    assert "U_2 = U_0/2 + S(U_1, U_0)/2" in command("show", "delayed").stdout


@pytest.mark.validation
def test_generate_writes_a_specs_kernels_and_checks_them(tmp_path):
    arguments = ("generate", FOLDER / "ssprk43.py", "-o", tmp_path)
    assert cli(*arguments).returncode == 0
    (tmp_path / "opencl/float32/sw_update2.cl").unlink()
    done = cli(*arguments, "--check")
    assert done.returncode == 1 and done.stderr.split()[-1] == "opencl/float32/sw_update2.cl"
