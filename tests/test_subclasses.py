"""A subclass of ShallowWater has all that the built-in model has in finite volumes."""

import numpy as np
import pytest

import lugen
from lugen.analysis.nests import grids
from lugen.errors import InputError

from .helpers import PERIODIC, ROOT, basin, distance
from .nests import integral, shore

pytestmark = pytest.mark.validation
TRACER = ROOT / "examples/own_equations/tracer.py"
BED, SURFACE = "0.15*x - 0.15 + 0.02*sin(20*y)", "0.05*exp(-60*((x - 0.3)**2 + (y - 0.4)**2))"
SPECS = {
    "same": "class Same(ShallowWater):\n    pass\n",
    "carrying": """
class Carrying(ShallowWater):
    fields = {**ShallowWater.fields, "hc": "m", "sand": "m"}

    def primitives(self, U):
        return {**super().primitives(U), "c": U.hc / Max(U.h, 1e-30), "sand": U.sand}

    def conserved(self, V):
        return *super().conserved(V), V.h * V.c, V.sand
""",
    "gaining": """
class Gaining(ShallowWater):
    sources = (lambda U: {"h": 0.01},)
""",
    "sliding": """
class Sliding(ShallowWater):
    sources = (lambda U: {"hu": -U.h * derivative(U.bed, 0)},)
""",
    "smoothing": """
class Smoothing(Law):
    fields = {"a": "1"}

    def source(self, U):
        fourth = sum(w * shift(U.a, 0, n - 2) for n, w in enumerate((1, -4, 6, -4, 1)))
        return (-fourth - (U.a - shift(U.a, 1, 2)),)

    def source_rate(self, V):
        return 200
""",
}


@pytest.fixture(scope="module")
def spec(tmp_path_factory):
    folder = tmp_path_factory.mktemp("specs")
    for name, text in SPECS.items():
        (folder / f"{name}.py").write_text(
            f"from sympy import Max\nfrom lugen.specs import *\n{text}"
        )
    return lambda name: folder / f"{name}.py"


def as_law(case, model, depth, **fields):
    """The two start from the same depth, and return their results."""
    built_in = case.updated({"initial": {"depth": depth}})
    return lugen.run(built_in), built_in.updated(
        {"model": model, "initial": {"h": depth, **fields}}
    )


def test_forcing_masks_nests_and_earthquakes_give_the_built_in_result(spec, backend):
    forcing = {
        "rain": 1e-3,
        "infiltration": "2e-3*(y > 0.7)",
        "inflows": [{"at": [0.2, 0.8], "discharge": 1e-3}],
        "wind": {"u": 10.0, "v": "5*t"},
        "pressure": "101300 + 50*x",
    }
    more = {
        "grid.mask": "hypot(x - 0.2, y - 0.15) > 0.1",
        "boundaries": {"mask": "outflow", "north": {"level": 0.0}},
        "earthquake": {"uplift": "0.01*exp(-20*(x - 0.6)**2)", "delay": 0.1},
        "tracers": {"silt": {"initial": "x"}},
        "output.gauges": {"bay": [0.6, 0.5], "sea": [0.3, 0.6]},
    }
    case = shore({}, {}, end=0.4, forcing=forcing).updated(more)
    expected, own = as_law(case, spec("same"), f"maximum(0, {SURFACE} - ({BED}))")
    result = lugen.run(own, backend=backend)
    for ours, theirs in zip(grids(result), grids(expected)):
        assert distance(ours.h, theirs.depth.values) < 1e-9
        assert distance(ours.hu, (theirs.depth * theirs.u).values) < 1e-4  # films have no u
        assert distance(ours.max_surface, theirs.max_surface.values) < 1e-9
    for name in ("gauge_surface", "volume", "volume_sides", "volume_rain", "uplift", "silt_mass"):
        assert distance(result[name], expected[name].values) < 1e-9, name


def test_the_sphere_gives_the_built_in_result(spec):
    grid = {"geometry": "sphere", "lon": [0, 360], "lat": [-60, 60], "cells": [36, 12]}
    case = lugen.Case(grid=grid, initial={"depth": 1}, run={"end": 20000})
    expected, own = as_law(
        case, spec("same"), "3000 + 100*exp(-((lon - 10)/20)**2 - ((lat - 40)/15)**2)"
    )
    result = lugen.run(own)
    assert distance(result.h, expected.depth.values) < 1e-12
    assert distance(result.hv, (expected.depth * expected.v).values) < 1e-9


@pytest.mark.parametrize(("precision", "tolerance"), [("float64", 1e-11), ("float32", 1e-5)])
def test_further_fields_are_conserved_across_nests(spec, precision, tolerance):
    depth = f"maximum(0, {SURFACE} - (0.05*x - 0.15))"
    fields = {"h": depth, "hc": f"3*{depth}", "sand": "exp(-20*(x - 0.6)**2)"}
    case = shore({"precision": precision}, {}, end=0.5).updated(
        {"model": spec("carrying"), "initial": fields, "physics.bed": "0.05*x - 0.15"}
    )
    result = lugen.run(case)
    for name in ("h", "hc", "sand"):
        total = integral(result, lambda grid, name=name: grid[name].astype(float))[0]
        assert np.ptp(total) < tolerance * total[0], name
    assert all(np.abs(grid.hc / grid.h - 3).max() < 100 * tolerance for grid in grids(result))


def test_rain_dilutes_a_carried_field_and_infiltration_does_not(spec):
    case = basin((4, 4), end=1.0, model=spec("carrying"), initial={"h": 1.0, "hc": 2.0})
    rained, drained = (
        lugen.run(case.updated({f"forcing.{key}": 1e-3})) for key in ("rain", "infiltration")
    )
    np.testing.assert_allclose(rained.hc[0, -1], 2.0, 1e-13)
    np.testing.assert_allclose(drained.hc[0, -1], 2 * 0.999, 1e-13)


@pytest.mark.parametrize("order", [1, 2])
def test_a_source_reads_two_cells_away(spec, order, backend):
    tables = {"initial": {"a": "sin(2*pi*x)*cos(2*pi*y)"}, "boundaries": PERIODIC}
    case = basin((8, 4), (1, 1), 1.0, model=spec("smoothing"), scheme={"order": order}, **tables)
    a = lugen.run(case, backend=backend).a[0]
    assert distance(a[-1], a.values[0] * np.exp(-16 * np.sin(np.pi / 8) ** 4 - 2)) < 1e-4


@pytest.mark.parametrize(
    "changes", [{"forcing.rain": 1e-6}, {"grid.mask": "x < 1"}, {"tracers": {"silt": {}}}]
)
def test_any_other_law_refuses_them_by_name(spec, changes):
    with pytest.raises(InputError, match="subclasses of ShallowWater"):
        lugen.run(basin(model=spec("smoothing"), initial={}).updated(changes))


def test_sources_leave_masked_cells_alone(spec):
    case = basin(end=1.0, model=spec("gaining"), initial={"h": 0.1}).updated({"grid.mask": "x < 1"})
    result = lugen.run(case)
    np.testing.assert_allclose(result.h[0, -1], 0.11 * result["mask"], 1e-12)


@pytest.mark.parametrize(
    ("name", "changes", "said"),
    [
        ("gaining", {"tracers": {"salt": {}}}, "has a source of h"),
        ("sliding", {"grid.mask": "x < 1"}, "read neighbouring cells"),
    ],
)
def test_sources_that_a_feature_cannot_follow_are_refused(spec, name, changes, said):
    with pytest.raises(InputError, match=said):
        lugen.run(basin(model=spec(name), initial={"h": 0.1}).updated(changes))
