"""Tracers in the built-in model: exact transport, their mass and their bounds."""

import numpy as np
import pytest

import lugen
from lugen import analysis
from lugen.errors import InputError

from .helpers import PERIODIC, assert_identical, basin, cli, distance, opencl_is_long
from .nests import PAIR_NAMES, PAIRS, integral, shore

both_schemes = pytest.mark.parametrize("space", ["finite_volume", "staggered"])
BLOB = {"silt": {"initial": "0.2 + 0.6*(hypot(x - 0.55, y - 0.45) < 0.2)"}}
TERMS = "sides", "inflows", "infiltration", "decay"


def unexplained(result, name="silt"):
    """The budget's error at each output, over the largest of its terms."""
    mass = result[f"{name}_mass"].values
    gains = [result[f"{name}_mass_{term}"].values for term in TERMS]
    return np.abs(mass - mass[..., :1] - sum(gains)).max() / np.abs([mass, *gains]).max()


def wet_values(result, name="silt"):
    grids = analysis.nests.grids(result)
    return np.concatenate([grid[name].values[grid.depth.values > 0] for grid in grids])


@both_schemes
def test_a_smooth_profile_is_carried_at_second_order(space):
    def error(cells):
        wave = "sin(2*pi*(x + y))"
        tables = {
            "initial": {"depth": 1.0, "u": 0.5, "v": 0.25},
            "tracers": {"dye": {"initial": wave}},
        }
        case = basin(
            (cells, cells), (1, 1), 0.4, boundaries=PERIODIC, scheme={"space": space}, **tables
        )
        dye = lugen.run(case).dye[0, -1]
        return float(np.abs(dye - np.sin(2 * np.pi * (dye.x + dye.y - 0.3))).mean())

    coarse, fine = error(32), error(64)
    assert fine < 0.005 and coarse / fine > 3


@both_schemes
def test_uniform_modes_translate_it_along_their_brownian_path(space):
    """Along the diagonal, so that a missing cross term of the double advection would show."""
    scheme = {"space": space, "dt": 2e-4}  # near the longest step, the bounds cut the slopes
    tables = {
        "initial": {"depth": 0.01},
        "tracers": {"dye": {"initial": "sin(2*pi*(x + y))"}},
        "noise": {"kind": "modes", "modes": [{"u": 0.1, "v": 0.1}]},
    }
    result = lugen.run(
        basin((64, 64), (1, 1), 1.0, 2, boundaries=PERIODIC, scheme=scheme, **tables)
    )
    shift = 0.1 * result.brownian[:, -1, 0]
    exact = np.sin(2 * np.pi * (result.x + result.y - 2 * shift))
    assert np.abs(result.dye[:, -1] - exact).mean() < 0.02 < np.abs(shift).max()


@both_schemes
@pytest.mark.parametrize("precision", ["float64", "float32"])
def test_a_slow_decay_and_a_drizzle_are_not_rounded_away(space, precision):
    tables = {
        "initial": {"depth": 10.0},
        "tracers": {"oil": {"initial": 2.0, "decay": 1e-6}, "salt": {"initial": 35.0}},
        "scheme": {"space": space, "precision": precision},
    }
    result = lugen.run(basin((4, 4), (1, 1), 60.0, forcing={"rain": 2e-6}, **tables))
    diluted = 10 / (10 + 2e-6 * 60)
    assert np.abs((35 - result.salt[0, -1]) / (35 * (1 - diluted)) - 1).max() < 0.02
    assert np.abs((2 - result.oil[0, -1]) / (2 * (1 - diluted * np.exp(-6e-5))) - 1).max() < 0.02


@both_schemes
def test_sides_and_inflows_bring_their_concentrations(space):
    """A river of 4 m³/s at 1 g/l is joined by 1 m³/s at 6 g/l, and leaves at 2 g/l."""
    inflow = {"at": [150, 10], "radius": 10, "discharge": 1.0, "tracers": {"silt": 6.0}}
    tables = {
        "physics": {"bed": "-0.001*x", "manning": 0.03},
        "initial": {"depth": 0.37, "u": 0.54},
        "boundaries": {"west": {"discharge": 4.0, "tracers": {"silt": 1.0}}, "east": "outflow"},
        "forcing": {"inflows": [inflow]},
        "tracers": {"silt": {"units": "kg m-3"}},
        "output": {"gauges": {"above": [50, 10], "below": [350, 10]}},
    }
    result = lugen.run(basin((40, 2), (400, 20), 3000.0, scheme={"space": space}, **tables)).isel(
        member=0
    )
    np.testing.assert_allclose(result.gauge_silt[-1], [1, 2], 1e-3)
    assert result.gauge_silt.units == "kg m-3" and unexplained(result) < 1e-12
    assert result.silt_mass_inflows[-1] == pytest.approx(6 * 3000, 1e-12)


@pytest.mark.parametrize(("parent", "inner"), PAIRS, ids=PAIR_NAMES)
@pytest.mark.parametrize("noise", [None, {"kind": "coherent"}])
def test_mass_and_bounds_are_kept_across_nests_and_shores(parent, inner, noise):
    result = lugen.run(
        shore(parent, inner, tracers=BLOB | {"salt": {"initial": 35.0}}, noise=noise)
    )
    silt, in_fields = (
        wet_values(result),
        integral(result, lambda grid: grid.depth * grid.silt.fillna(0)),
    )
    assert silt.min() >= 0.2 and silt.max() <= 0.8 and set(wet_values(result, "salt")) == {35}
    assert unexplained(result) < 1e-12 and distance(in_fields, result.silt_mass.values) < 1e-6
    assert np.abs(result["bay.silt"][0, -1] - result["bay.silt"][0, 0]).max() > 0.1


@both_schemes
def test_a_nest_of_ratio_one_changes_nothing(space):
    alone = basin(end=0.3, scheme={"space": space}, tracers=BLOB)
    nested = alone.updated(
        {"nests": [{"name": "same", "x": [0.5, 1.0], "y": [0.25, 0.75], "ratio": 1}]}
    )
    assert distance(lugen.run(nested).silt, lugen.run(alone).silt.values) < 1e-11


@both_schemes
def test_the_flow_does_not_feel_it(space):
    case = shore({"space": space}, {"space": space}, end=0.4, noise={"kind": "self_similar"})
    plain, carrying = (lugen.run(one) for one in (case, case.updated({"tracers": BLOB})))
    assert_identical(plain, carrying.drop_vars([name for name in carrying if "silt" in name]))


@both_schemes
def test_on_the_sphere_with_a_mask_that_water_leaves_by(space):
    case = lugen.Case(
        grid={
            "geometry": "sphere",
            "lon": [0, 0.02],
            "lat": [60, 60.01],
            "cells": [20, 20],
            "mask": "hypot(lon - 0.01, 2*(lat - 60.005)) < 0.008",
        },
        physics={"bed": "-100*lon", "manning": 0.03},
        initial={"depth": 0.5},
        boundaries={"mask": "outflow"},
        forcing={"rain": 1e-5, "infiltration": 2e-5},
        tracers={"silt": {"initial": "1 + 50*lon", "decay": 1e-4}},
        scheme={"space": space},
        run={"end": 600},
        output={"every": 200},
    )
    result = lugen.run(case)
    assert (
        unexplained(result) < 1e-12 and 0 <= wet_values(result).min() < wet_values(result).max() < 2
    )
    assert all(
        result[f"silt_mass_{term}"][0, -1] < 0 for term in ("sides", "infiltration", "decay")
    )


@opencl_is_long
@both_schemes
def test_float32_and_the_backends_agree(space, backend):
    west = {"level": 0.02, "tracers": {"silt": [[0, 0.2], [1, 0.8]]}}
    case = shore(
        {"space": space},
        {"space": space},
        end=0.4,
        members=2,
        tracers=BLOB,
        boundaries={"west": west},
    )
    precision, tolerance = ("float32", 1e-4) if backend == "c" else ("float64", 1e-9)
    result, expected = (
        lugen.run(case.updated({"scheme.precision": precision}), backend=backend),
        lugen.run(case, backend="c"),
    )
    for name in ("silt_mass", "silt_mass_sides"):
        assert distance(result[name], expected[name].values) < tolerance
    mass = [one["bay.silt"].fillna(0) * one["bay.depth"] for one in (result, expected)]
    assert distance(mass[0], mass[1].values) < 10 * tolerance


@both_schemes
def test_a_longer_run_goes_on_as_if_unbroken(space, tmp_path):
    tracers = {"silt": BLOB["silt"] | {"decay": {"uniform": [0.1, 0.3]}}}
    output = {"every": 0.2, "gauges": {"a": [0.6, 0.5]}, "gauge_every": 0.05}
    case = shore(
        {"space": space}, {"space": space}, end=0.6, members=2, tracers=tracers, output=output
    )
    lugen.run(case.updated({"run.end": 0.2}), tmp_path / "out.nc").close()
    assert_identical(lugen.run(case, tmp_path / "out.nc", resume=True), lugen.run(case))


@both_schemes
def test_a_new_concentration_leaves_the_flow_alone(space):
    case = basin(end=0.2, scheme={"space": space}, tracers=BLOB, output={"every": 0.1})
    with lugen.Simulation(case) as simulation:
        simulation.advance(0.1)
        simulation.set_state(silt=0.5)
        simulation.advance(0.2)
        state = simulation.state()
    assert set(state.silt.values.flat) == {0.5}
    np.testing.assert_array_equal(state.u, lugen.run(case).u[:, -1])


@pytest.mark.parametrize(
    ("tables", "said"),
    [
        ({"tracers": {"depth": {}}}, "has a depth already"),
        ({"tracers": {"time": {}}}, "in use"),
        ({"tracers": {"a b": {}}}, "a name is a letter"),
        ({"tracers": {"a": {}, "a_mass": {}}}, "has a a_mass already"),
        ({"tracers": {"silt": {"decay": -1}}}, "tracers.silt.decay"),
        (
            {"tracers": BLOB, "boundaries": {"west": {"sea": 0.1, "tracers": {"slit": 1}}}},
            "Did you mean",
        ),
        (
            {"forcing": {"inflows": [{"at": [1, 0.5], "discharge": 1, "tracers": {"a": 1}}]}},
            r"Add \[tracers.a\]",
        ),
        (
            {"tracers": BLOB, "boundaries": {"east": {"outflow": 0.1, "tracers": {"silt": 1}}}},
            "no water comes in",
        ),
    ],
)
def test_mistakes_are_named(tables, said):
    with pytest.raises(InputError, match=said):
        lugen.run(basin(**tables))


def test_a_nest_follows_a_new_concentration_of_its_parent():
    case = shore({}, {}, end=0.2, tracers={"salt": {"initial": 35.0}})
    with lugen.Simulation(case) as simulation:
        simulation.set_state(surface=simulation.state().surface + 0.02, salt=30.0)
        simulation.advance(0.2)
        state = simulation.state()
    salt = state["bay.salt"].values[state["bay.depth"].values > 0]
    assert set(salt) == {30}


def test_the_filter_keeps_concentrations_within_those_of_the_members(tmp_path):
    (record := tmp_path / "a.csv").write_text("t,a\n0.1,0.01\n0.2,0.01\n0.3,0.01\n")
    observations = [{"file": record, "gauge": "a", "error": 0.001}]
    case = shore({}, {}, end=0.3, members=6, tracers=BLOB | {"salt": {"initial": 35.0}}).updated(
        {
            "noise": {"kind": "coherent"},
            "output.gauges": {"a": [0.5, 0.5]},
            "assimilation": {
                "method": "filter",
                "every": 0.1,
                "observations": observations,
                "outliers": False,
            },
        }
    )
    result = lugen.run(case)
    silt, salt = wet_values(result), wet_values(result, "salt")
    assert silt.min() >= 0.2 and silt.max() <= 0.8 and set(salt) == {35}


def beach(cells=30, **tables):
    """Members wet different cells, and all water has the same salt."""
    return basin(
        (cells, 4),
        (3, 0.4),
        0.5,
        physics={"bed": "0.1*x - 0.2"},
        initial={"surface": {"uniform": [-0.03, 0.03]}},
        tracers={"salt": {"initial": 35.0, "units": "g/l"}},
        output={"gauges": {"shore": [2.0, 0.2], "land": [2.9, 0.2]}},
    ).updated({"run.members": 6, **tables})


@both_schemes
def test_dry_members_are_left_out_of_statistics_scores_and_reports(space, tmp_path):
    result = lugen.run(beach(**{"scheme.space": space}), tmp_path / "out.nc")
    assert 0 < np.isnan(result.gauge_salt[:, -1, 0]).sum() < 6
    for name in ("salt", "gauge_salt"):
        found = analysis.statistics(result, name)
        assert (
            np.nanmax(found.spread) == 0 and np.nanmin(found.q05) == np.nanmin(found["mean"]) == 35
        )
        assert np.isnan(found["mean"][..., -1]).all()
    fine = lugen.run(beach(90, **{"initial.surface": 0.0, "run.members": 1}))
    assert analysis.score(result, fine, "salt")["rmse"] < 1e-12
    cli("report", tmp_path / "out.nc", "-o", tmp_path / "page.html")
    assert "Tracer salt" in (tmp_path / "page.html").read_text()


def test_water_that_a_new_start_or_state_adds_takes_the_nearest_concentration(tmp_path):
    lugen.run(beach(), tmp_path / "out.nc").close()
    case = beach(70, **{"tracers.salt.initial": {"file": tmp_path / "out.nc"}})
    with lugen.Simulation(case) as simulation:
        simulation.set_state(salt=simulation.state().salt - 5)
        simulation.set_state(surface=0.06)
        state = simulation.state()
    np.testing.assert_allclose(state.salt.values[state.depth.values > 0], 30, 1e-6)


@pytest.mark.parametrize(("unit", "expected"), [("mg/L", 0.5), ("kg m-3", 500), ("cm", None)])
def test_a_files_unit_is_converted_or_refused(tmp_path, unit, expected):
    (record := tmp_path / "c.csv").write_text(f"time (s),salt ({unit})\n0,500\n9,500\n")
    inflow = {"at": [0.5, 0.2], "discharge": 1e-3, "tracers": {"salt": {"file": record}}}
    case = beach(**{"forcing.inflows": [inflow], "run.members": 1})
    if expected is None:
        with pytest.raises(InputError, match="'cm'"):
            lugen.run(case)
    else:
        assert lugen.run(case).salt_mass_inflows[0, -1] == pytest.approx(5e-4 * expected)


@pytest.mark.parametrize("space", ["finite_volume", "staggered"])
def test_under_a_noise_that_sets_the_step_a_tracer_converges(space):
    tables = {"initial": {"depth": 0.01}, "boundaries": PERIODIC, "scheme": {"space": space}}
    tables |= {"noise": {"kind": "modes", "modes": [{"u": 0.1}]}}
    errors = []
    for cells in (64, 128):
        case = basin((cells, 1), (1, 1), 1.0, tracers={"dye": {"initial": "sin(2*pi*x)"}}, **tables)
        result = lugen.run(case).isel(member=0, time=-1, y=0)
        exact = np.sin(2 * np.pi * (result.x - 0.1 * result.brownian[0]))
        errors.append(float(abs(result.dye - exact).mean()))
    assert errors[1] < errors[0] / 2 and errors[1] < 0.005
