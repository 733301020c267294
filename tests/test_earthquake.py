"""From faults to the uplift, and from that to the water."""

import csv

import numpy as np
import pytest

import lugen
from lugen.backends.library import built_in
from lugen.case.uncertain import RANDOM_SLIP, Normals
from lugen.earthquake import basis
from lugen.earthquake.okada import Okada
from lugen.earthquake.slip import log_slip_root, slip_factors
from lugen.earthquake.subfaults import Subfaults
from lugen.ensemble.experiment import Experiment

from .helpers import PERIODIC, assert_identical, basin, distance, opencl_is_long, rms
from .test_resume import interrupted

FAULT = {"x": 2e5, "y": 1.5e5, "depth": 1e4, "strike": 20, "dip": 15, "rake": 90}
FAULT |= {"length": 1e5, "width": 5e4, "slip": 4.0}
both_schemes = pytest.mark.parametrize("space", ["finite_volume", "staggered"])


def sea(space="staggered", end=600.0, members=1, cells=(40, 30), **earthquake):
    tables = {"physics": {"bed": -2000}, "initial": {"surface": 0}, "scheme": {"space": space}}
    if not {"file", "uplift"} & set(earthquake):
        earthquake.setdefault("faults", [FAULT])
    return basin(cells, (4e5, 3e5), end, members, earthquake=earthquake, **tables)


def uplift(case, member=0):
    return Experiment(case).model_of(member).uplift.final


def test_okadas_table(data):
    with (data / "finite_faults/okada1985_table2.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["slip"] != "tensile"]
    for row in rows:
        x, y, d, dip, length, width = (
            float(row[key]) for key in ("x", "y", "d", "dip_deg", "L", "W")
        )
        sin, cos = np.sin(np.radians(dip)), np.cos(np.radians(dip))
        rake = 0 if row["slip"] == "strike" else 90
        shape = {"depth": d - width * sin, "dip": dip, "length": length, "width": width}
        fault = Subfaults.of(False, x=0, y=0, strike=90, rake=rake, **shape)
        places = np.array([x - length / 2]), np.array([y - width * cos])
        (found,) = Okada(built_in().formulas["okada"])(fault, 0, *places)
        assert float(f"{found:.3e}") == pytest.approx(float(row["uz"]), abs=1e-12)
    assert len(rows) == 6


@pytest.mark.parametrize("rake", [0, 90])
def test_a_vertical_fault_is_the_limit_of_steep_ones(rake):
    steep, vertical = (
        uplift(sea(faults=[FAULT | {"dip": dip, "rake": rake}])) for dip in (89.99, 90)
    )
    assert distance(vertical, steep) < 2e-3


def test_a_fault_that_reaches_the_bed_gives_no_spikes():
    """Its edge runs through the centres of a column of cells."""
    along_a_column = FAULT | {"x": 2.05e5, "depth": 0, "strike": 0}
    found = uplift(sea(faults=[along_a_column]))
    fine = uplift(sea(faults=[along_a_column], cells=(400, 300))).reshape(30, 10, 40, 10)
    assert distance(found, fine.mean(axis=(1, 3))) < 0.05


@pytest.mark.parametrize("cells", [(160, 120), (600, 450)])
def test_subfaults_add_up_to_their_fault_also_through_the_lattices(cells, monkeypatch):
    deep = FAULT | {"depth": 2e4}
    monkeypatch.setattr(basis, "EXACT_VALUES", 10**8)
    whole = uplift(sea(faults=[deep], cells=cells))
    monkeypatch.setattr(basis, "EXACT_VALUES", 1000)
    pieces = uplift(sea(faults=[deep], cells=cells, subfaults=[8, 4]))
    middle = np.s_[cells[1] // 5 : -cells[1] // 5, cells[0] // 4 : -cells[0] // 4]
    assert distance(pieces[middle], whole[middle]) < 3e-3


def test_the_magnitude_sets_the_slip_and_the_run_says_so(capsys):
    without_slip = {key: value for key, value in FAULT.items() if key != "slip"}
    slip = 10 ** (1.5 * 8 + 9.1) / (4e10 * 5e9)
    result = lugen.run(sea(faults=[without_slip], magnitude=8.0, end=1), progress=True)
    assert distance(result.uplift[0], uplift(sea()) * slip / 4) < 1e-12
    said = capsys.readouterr().err
    assert "Mw 8.00" in said and f"to {float(result.uplift.max()):.3g} m" in said


def test_random_slip_keeps_the_moment_and_belongs_to_the_member():
    keys = {"subfaults": [6, 3], "random_slip": {"variation": 0.75, "lengths": [4e4, 2e4]}}
    few, more = (lugen.run(sea(end=1, members=members, **keys)).uplift for members in (2, 3))
    np.testing.assert_array_equal(few, more[:2])
    assert rms(more[0] - more[1]) > 0.1 * rms(more[0])
    notes = Experiment(sea(members=3, **keys)).model_of(2).adds.notes
    assert f"Mw {2 / 3 * (np.log10(4e10 * 5e9 * 4) - 9.1):.2f}" in notes[0]


def test_random_slip_has_its_variation_and_correlation():
    table = sea(subfaults=[5, 4], random_slip={"variation": 0.5, "lengths": [4e4, 1e4]}).earthquake
    root = log_slip_root(Subfaults.listed(table.faults).cut(5, 4), table.random_slip)
    normals = (Normals().of(RANDOM_SLIP, len(root), 1, member) for member in range(6000))
    slips = np.array(list(map(slip_factors(root).of, normals)))
    assert (slips.std(axis=0) / slips.mean(axis=0)).mean() == pytest.approx(0.5, rel=0.03)
    along, down = np.corrcoef(slips.T)[0, [1, 5]]
    assert (along, down) == pytest.approx((np.exp(-0.5), np.exp(-1.25)), abs=0.04)


@both_schemes
def test_bed_and_surface_move_together(space):
    shore = {"physics.bed": "-2000 + 2020*(x > 2.1e5)"}
    result = lugen.run(sea(space).updated(shore)).isel(member=0)
    assert result.bed.max() == 20 and result.uplift.max() > 1
    assert distance(result.surface[0], (result.bed.clip(min=0) + result.uplift).values) < 1e-12
    assert (
        distance(result.surface[-1] - result.depth[-1], (result.bed + result.uplift).values) < 1e-12
    )
    assert distance(result.depth.sum(("x", "y")), float(result.depth[0].sum())) < 1e-14


@both_schemes
def test_faults_that_slip_in_turn_send_their_waves_in_turn(space):
    """The waves are small, so they add up."""
    second = FAULT | {"x": 1.2e5, "rake": 60}

    def gauge(*faults):
        changes = {"scheme.dt": 10, "scheme.order": 1, "output": {"gauges": {"a": [3e5, 1.5e5]}}}
        case = sea(space, 1500, faults=list(faults)).updated(changes | {"output.gauge_every": 10})
        return lugen.run(case).gauge_surface.values[0, :, 0]

    late = second | {"start": 200, "rise_time": 100}
    steps = np.pad(gauge(second), (30, 0))
    shifted = [steps[30 - n : 181 - n] for n in range(20, 31)]
    expected = gauge(FAULT) + np.trapezoid(shifted, axis=0) / 10
    assert distance(gauge(FAULT, late), expected) < 0.02


@both_schemes
def test_the_maxima_hold_over_a_slow_uplift(space):
    """The water runs off as the bed rises, so it is never as high as the uplift."""
    case = sea(space, 3000, faults=[FAULT | {"rise_time": 2000}])
    result = lugen.run(case.updated({"scheme.dt": 25, "output.every": 25})).isel(member=0)
    assert result.max_surface.max() < 0.3 * result.uplift.max()
    assert distance(result.max_surface, result.surface.max("time").values) < 1e-9
    assert distance(result.max_depth, result.depth.max("time").values) < 1e-14


@both_schemes
@pytest.mark.parametrize("timing", [{}, {"delay": 500}])
def test_open_sides_keep_the_sea_as_it_was(space, timing):
    case = sea(space, 4e4, cells=(8, 6), uplift="1 + x/4e5", **timing)
    result = lugen.run(case.updated({"boundaries": dict.fromkeys(PERIODIC, "open")}))
    assert result.max_surface.mean() > 1 and abs(result.surface[0, -1]).max() < 0.01


@opencl_is_long
@both_schemes
def test_members_have_their_own_ruptures_and_resume_within_them(
    space, backend, tmp_path, monkeypatch
):
    fault = FAULT | {"x": {"values": [2e5, 1e5, 2e5]}, "rise_time": 300}
    keys = {
        "faults": [fault],
        "delay": {"values": [-400, 0, 100]},
        "magnitude": {"normal": [8, 0.1]},
    }
    case, out = sea(space, members=3, **keys).updated({"output.every": 100}), tmp_path / "out.nc"
    assert interrupted(monkeypatch, case, out, 9, backend=backend)
    result = lugen.run(case, out, resume=True, backend=backend)
    assert_identical(result, lugen.run(case, backend=backend))
    assert distance(result.surface[0, 0], result.uplift.values[0]) < 1e-9
    assert not result.surface[2, :2].any() and result.drawn_earthquake_magnitude.std() > 0


def test_a_fault_in_degrees_lifts_a_projection_like_the_sphere():
    fault = {key: value for key, value in FAULT.items() if key not in "xy"} | {
        "lon": -179.8,
        "lat": 52,
    }
    grid = {"lon": [177, -177], "lat": [50.5, 53.5], "cells": [80, 70]}
    flat, curved = (
        lugen.run(sea(end=1, faults=[fault]).updated({"grid": {**grid, "geometry": geometry}}))
        for geometry in ("plane", "sphere")
    )
    assert (
        distance(
            flat.uplift[0], curved.uplift[0].interp(lon=flat.lon, lat=flat.lat).fillna(0).values
        )
        < 0.06
    )


@pytest.mark.parametrize(
    ("fault", "more", "message"),
    [
        ({"depth": 35}, {}, "a depth of 35 m looks like kilometres"),
        ({"length": 450, "width": 100}, {}, "at most 450 m looks like kilometres"),
        ({"depth": -5e3}, {}, "fault 1 of 1 reaches 5000 m above the ground"),
        ({"x": 9e5}, {}, "lies off the grid, which spans x 0 to 400000"),
        ({"x": None, "y": None, "lon": 10, "lat": 10}, {}, "need a grid that is given in degrees"),
        ({"lon": 10}, {}, "give lon and lat in degrees, or x and y"),
        ({"slip": None}, {}, "no slip. Give it, or a magnitude"),
        ({"slip": 1500}, {}, "Is that in cm"),
        ({"dip": 100}, {}, "dip"),
        ({}, {"random_slip": {}}, "cut it with earthquake.subfaults"),
        ({}, {"subfaults": [100, 100]}, "the limit is 5,000"),
        ({}, {"uplift": 1.0}, "give one of faults, file and uplift"),
    ],
)
def test_a_bad_fault_is_refused(fault, more, message):
    with pytest.raises(lugen.InputError, match=f"earthquake.*{message}"):
        lugen.run(sea(faults=[FAULT | fault], **more))


@both_schemes
@pytest.mark.parametrize("delay", [0, 35.0])
@pytest.mark.parametrize("nested", [False, True])
def test_a_gauge_on_the_bed_does_not_feel_a_uniform_uplift(space, delay, nested):
    place, nest = [2e5, 1.5e5], {"name": "a", "x": [1.5e5, 2.5e5], "y": [1e5, 2e5], "ratio": 2}
    gauges = {"fixed": place, "sensor": {"at": place, "moves_with_bed": True}}
    case = sea(space, 100.0, uplift=2.0, delay=delay).updated(
        {"output": {"gauges": gauges, "gauge_every": 10.0}, "nests": [nest] if nested else None}
    )
    fixed, sensor = lugen.run(case).gauge_surface[0].T.values
    assert fixed[-1] == pytest.approx(2) and fixed[1] == pytest.approx(0 if delay else 2)
    np.testing.assert_allclose(sensor, 0, atol=1e-9)
