"""Classes of land use, `bed` in formulas, and the soils' laws."""

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.ensemble.experiment import Experiment
from lugen.examples.validation import structures as exact

from .helpers import opencl_is_long

schemes = pytest.mark.parametrize("scheme", exact.SCHEMES.values(), ids=exact.SCHEMES)


@schemes
@opencl_is_long
def test_the_soils_take_what_their_formulas_say(scheme, backend):
    found = exact.into_soils(scheme, backend=backend)
    assert found == pytest.approx((41.14, 10.18, 30.17), rel=0.02)


@schemes
def test_a_curve_number_takes_no_river_and_no_law_takes_the_sea(scheme):
    river = {"forcing.rain": 0.0, "forcing.inflows": [{"at": [150, 150], "discharge": 5.0}]}
    for soil, changes in (({"curve_number": 60}, river), (exact.LOAM, {"initial.depth": 1.0})):
        result = lugen.run(exact.soil_case(soil, 50).updated(scheme | changes | {"output": {}}))
        assert result.volume[0, -1] > result.volume[0, 0] and not result.volume_infiltration.any()


def test_a_nest_and_its_parent_shed_the_same():
    nest = {"name": "a", "x": [100, 300], "y": [100, 300], "ratio": 2}
    changes = {"grid.cells": [12, 12], "nests": [nest], "output": {}}
    result = lugen.run(exact.soil_case({"curve_number": 75}, 100).updated(changes))
    assert result.volume[0, -1] / 400**2 == pytest.approx(0.04114, rel=1e-3)


def friction(manning, **changes):
    case = lugen.Case(
        grid={"x": [0, 40], "y": [0, 20], "cells": [2, 1]},
        physics={"bed": "x - 20", "manning": manning},
        initial={"depth": 0.0},
        run={"end": 1.0},
    )
    return Experiment(case.updated(changes)).model.water.physics.manning[0]


@pytest.fixture
def land_use(tmp_path):
    codes = np.array([[10, 50, 80, 80], [10, 50, 80, 80]], "uint8")
    xr.DataArray(codes, {"y": [5.0, 15], "x": [5.0, 15, 25, 35]}, name="use").to_netcdf(
        tmp_path / "use.nc"
    )
    return tmp_path / "use.nc"


@pytest.mark.parametrize(
    "table",
    [
        None,
        "10,0.12\n50,0.08\n80,0.02\n",
        "\ufeffcode;description;Manning n\r\n10;trees;0,12\r\n50;town;0,08\r\n80;water;0,02\r\n",
        "Roughness by class\n\nclass,name,n\n-,-,s/m^(1/3)\n10,a,0.12\n50,b,0.08\n80,c,0.02",
        "n,class\n0.12,10\n0.08,50\n0.02,80",
    ],
)
@pytest.mark.parametrize("changes", [{}, exact.SCHEMES["subgrid tables"]])
def test_classes_become_numbers_before_they_are_averaged(land_use, table, changes):
    classes = {10: 0.12, 50: 0.08, 80: 0.02}
    if table:
        (classes := land_use.with_suffix(".csv")).write_text(table, encoding="utf-8", newline="")
    np.testing.assert_allclose(
        friction({"file": land_use, "classes": classes}, **changes), [0.1, 0.02]
    )


def test_an_unknown_class_and_an_ambiguous_table_are_refused(land_use):
    with pytest.raises(lugen.InputError, match="`classes` lacks: 50, 80"):
        friction({"file": land_use, "classes": {10: 0.12}})
    (table := land_use.with_suffix(".csv")).write_text("10,0.1,0.2\n50,0.1,0.2\n80,0.1,0.2")
    with pytest.raises(lugen.InputError, match="keep two columns"):
        friction({"file": land_use, "classes": table})


def test_a_formula_knows_the_bed_but_the_bed_does_not():
    np.testing.assert_allclose(friction("where(bed < 0, 0.02, 0.04)"), [0.02, 0.04])
    tabled = friction("where(bed < 10, 0.02, 0.04)", **exact.SCHEMES["subgrid tables"])
    np.testing.assert_allclose(tabled, [0.02, 0.03])
    with pytest.raises(lugen.InputError, match=r"physics\.bed.*bed"):
        friction(0.0, **{"physics.bed": "bed + 1"})


def test_a_film_from_earlier_rain_leaves_the_soil_at_work():
    case = exact.soil_case({"curve_number": 75}, 100).updated({"initial.depth": 1e-3, "output": {}})
    assert lugen.run(case).depth[0, -1, 0, 0] == pytest.approx(0.04214, rel=1e-3)
