"""Levees, breaches, culverts, pumps and sections, against their formulas."""

import csv
import json
import warnings

import numpy as np
import pyogrio.raw
import pytest
import shapely
from PIL import Image
from pyproj import Transformer

import lugen
from lugen.examples.studies import example
from lugen.examples.validation import structures as exact

from .helpers import ROOT, assert_identical, opencl_is_long
from .test_outputs import command
from .test_resume import interrupted

schemes = pytest.mark.parametrize("scheme", exact.SCHEMES.values(), ids=exact.SCHEMES)
WALL = {"kind": "levee", "line": [[100, -10], [100, 110]], "crest": 3.0}
ENDS = {"from": [85, 55], "to": [115, 55]}


def polder(*structures, scheme=None, **changes):
    """The sea stands 2 m high against x = 100. Behind that the ground is dry, at 0."""
    case = lugen.Case(
        grid={"x": [0, 200], "y": [0, 100], "cells": [20, 10]},
        physics={"bed": "-20*(x < 100)", "manning": 0.03},
        initial={"surface": "where(x < 100, 2, -1)"},
        boundaries={"west": {"level": 2.0}, "east": "open"},
        structures=list(structures) or None,
        run={"end": 600.0},
        output={"gauge_every": 10.0},
    )
    changes = {key.replace("__", "."): value for key, value in changes.items()}
    return case.updated((scheme or {}) | changes)


def critical(head):
    return np.sqrt(9.81) * (2 * head / 3) ** 1.5


@schemes
@pytest.mark.parametrize("angle", [0, 20, 45])
@opencl_is_long
def test_a_levee_follows_the_weirs_law_at_any_angle(scheme, angle, backend):
    assert exact.over_a_levee(angle, scheme, backend=backend)[0] == pytest.approx(0.5, rel=0.02)
    drowned = exact.over_a_levee(angle, scheme, 0.45, backend=backend)[1]
    assert drowned == pytest.approx(exact.DROWNED, rel=0.02)


@schemes
def test_a_drowned_levee_at_a_slant_feeds_no_eddy(scheme):
    case = lugen.Case(
        grid={"x": [0, 2000], "y": [0, 1500], "cells": [20, 15]},
        physics={"bed": -10.0},
        initial={"surface": "0.5*sin(x/350 + y/450)"},
        structures=[{"kind": "levee", "crest": -9.9, "line": [[-50, 250], [2050, 2350]]}],
        run={"end": 60000.0},
        output={"every": 1000.0},
    )
    result = lugen.run(case.updated(scheme)).isel(member=0)
    energy = (10 * (result.u**2 + result.v**2)).mean(("x", "y")) + 9.81 * result.surface.var(
        ("x", "y")
    )
    assert (np.diff(energy.values[1:].reshape(4, -1).mean(1)) < 0).all()


@schemes
@opencl_is_long
def test_a_culvert_levels_two_basins_on_time(scheme, backend):
    assert exact.between_basins(scheme, backend=backend) == pytest.approx((2.510, 3984), rel=0.02)


@schemes
def test_a_culvert_comes_to_rest_without_chatter_and_a_flap_shuts(scheme):
    flow = lugen.run(exact.basins_case().updated(scheme)).structure_discharge[0, :, 1]
    assert np.abs(flow[-60:]).max() < 0.02 * flow.max()
    backwards = exact.basins_case(**{"from": ENDS["to"], "to": ENDS["from"], "flap": True})
    assert not lugen.run(backwards.updated(scheme)).structure_discharge.any()


@schemes
def test_a_short_culvert_with_a_free_outlet_is_an_orifice(scheme):
    pipe = {"kind": "culvert", **ENDS, "diameter": 0.5, "invert": [0.5, 0.1], "length": 2.0}
    flow = lugen.run(polder(WALL, pipe, scheme=scheme)).structure_discharge[0, -1, 1]
    assert flow == pytest.approx(0.6 * np.pi / 16 * np.sqrt(2 * 9.81 * 1.25), rel=0.01)


@schemes
def test_a_pump_starts_and_stops_at_its_levels(scheme):
    pump = {"kind": "pump", "from": ENDS["to"], "to": ENDS["from"], "discharge": 4.0}
    case = polder(
        WALL,
        pump | {"start_level": 0.6, "stop_level": 0.5},
        scheme=scheme,
        initial__surface="where(x < 100, 2, 0.55)",
        boundaries__east="wall",
        forcing={"inflows": [{"at": [180, 50], "discharge": 1.0}]},
        run__end=3000.0,
        output={"every": 20.0},
    )
    result = lugen.run(case).isel(member=0)
    level, flow = result.surface[..., 10:].mean(("x", "y")), result.structure_discharge[:, 1]
    assert set(flow.values.round(6)) == {0, 4} and (np.diff(flow) > 1).sum() in (2, 3, 4)
    assert 0.48 < level.min() < 0.54 and 0.58 < level.max() < 0.62


@schemes
@pytest.mark.parametrize("width", [4.0, 27.0])
def test_a_breach_passes_its_own_width_from_its_time(scheme, width):
    breach = {"at": [100, 52], "width": width, "sill": 1.5, "start": 200.0, "duration": 100.0}
    result = lugen.run(polder(WALL | {"breach": breach}, scheme=scheme)).isel(member=0)
    flow = result.structure_discharge[:, 0]
    assert result.breach_time == 200 and not flow.sel(gauge_time=slice(260)).any()
    assert flow[-1] == pytest.approx(width * critical(0.5), rel=0.02)


def test_uncertain_breaches_open_at_their_levels_and_places():
    breach = {
        "along": {"values": [25, 95, 60]},
        "width": 10.0,
        "level": {"values": [2.2, 2.4, 2.9]},
    }
    rising = {"level": [[0, 2.0], [600, 2.6]]}
    case = polder(WALL | {"breach": breach}, boundaries__west=rising, run__members=3)
    result = lugen.run(case)
    np.testing.assert_allclose(result.breach_time[:, 0], [200, 400, np.nan], atol=8)
    assert result.max_speed[:2, :, 10].argmax("y").values.tolist() == [1, 8]
    assert not result.max_depth[2, :, 10:].any()


@schemes
@pytest.mark.parametrize("nested", [False, True])
def test_a_ring_of_sections_closes_the_budget_of_its_inside(scheme, nested):
    ring = [[40, 20], [40, 80], [160, 80], [160, 20], [40, 20]]  # clockwise, so inward is positive
    nest = {"name": "town", "x": [120, 180], "y": [10, 60], "ratio": 2}
    case = polder(
        WALL | {"crest": 1.5},
        scheme=scheme,
        nests=[nest] if nested else None,
        noise={"kind": "modes", "modes": [{"u": 0.1}]},
        output={"every": 20.0, "sections": {"ring": ring, "across": [[70, 0], [70, 100]]}},
        run__end=100.0,
    )
    result = lugen.run(case).isel(member=0)
    held = 100 * result.depth[:, 2:8, 4:16].sum(("x", "y")).values
    np.testing.assert_allclose(result.section_volume[:, 0], held - held[0], atol=1e-7)
    assert result.section_volume[-1, 1] > 1000


@schemes
def test_a_culvert_between_two_nests_carries_its_water_and_its_salt(scheme):
    nests = [
        {"name": name, "x": x, "y": [30, 70], "ratio": 2}
        for name, x in (("a", [20, 60]), ("b", [140, 180]))
    ]
    case = exact.basins_case(**{"from": [42, 52], "to": [162, 52]}).updated(
        scheme | {"nests": nests, "tracers": {"salt": {"initial": "x < 100"}}, "run.end": 600.0}
    )
    result = lugen.run(case).isel(member=0)
    behind = result.isel(time=-1, x=slice(10, None))
    passed = 1e4 * (4 - 3) / 2 * (1 - (1 - 600 / 3984) ** 2)
    assert 100 * (behind.depth - 3).sum() == pytest.approx(passed, rel=0.03)
    assert 100 * (behind.depth * behind.salt).sum() == pytest.approx(passed, rel=0.03)
    for total in (result.volume, result.salt_mass):
        np.testing.assert_allclose(total, total[0].item(), rtol=1e-12)


@schemes
def test_on_the_sphere_a_levee_has_its_true_length(scheme):
    grid = {"geometry": "sphere", "lon": [10, 10.004], "lat": [60, 60.002], "cells": [12, 20]}
    line = [[9.999, 60.001], [10.005, 60.001]]
    case = polder(
        WALL | {"line": line, "crest": 1.5},
        grid=grid,
        physics={"bed": "-20*(lat < 60.001)", "manning": 0.03},
        initial__surface="where(lat < 60.001, 2, -1)",
        boundaries={"south": {"level": 2.0}, "north": "open"},
    )
    flow = lugen.run(case.updated(scheme)).structure_discharge[0, -1, 0]
    assert -flow == pytest.approx(6371e3 * np.radians(0.004) / 2 * critical(0.5), rel=0.01)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
@pytest.mark.parametrize("crest", ["top", None])
def test_lines_in_a_gis_file_are_those_of_the_case(tmp_path, suffix, crest):
    east, north = 5e5, 5e6
    x, y = Transformer.from_crs(32632, 4326, always_xy=True).transform(
        [east + 100] * 2, [north - 10, north + 110]
    )
    shape = shapely.to_wkb([shapely.linestrings(x, y, [1.5, 1.5])])
    path = tmp_path / f"levees{suffix}"
    pyogrio.raw.write(
        path, shape, [np.array([1.5])], ["top"], geometry_type="LineString Z", crs="EPSG:4326"
    )
    case = polder(
        {"kind": "levee", "file": path, **({"crest": crest} if crest else {})},
        grid={"x": [east, east + 200], "y": [north, north + 100], "cells": [20, 10], "crs": 32632},
        physics__bed=f"-20*(x < {east + 100})",
        initial__surface=f"where(x < {east + 100}, 2, -1)",
    )
    assert lugen.run(case).structure_discharge[0, -1, 0] == pytest.approx(100 * critical(0.5), 0.01)


@pytest.mark.parametrize(
    ("structure", "message"),
    [
        (WALL | {"line": [[900, 0], [900, 100]]}, r"structures\[0\].*outside"),
        (WALL | {"crest": -0.5}, "is not above the ground"),
        (WALL | {"line": [[{"uniform": [90, 99]}, 0], [100, 99]]}, "the same in all members"),
        (WALL | {"breach": {"along": 500, "width": 5, "start": 0}}, "the line is 120 m long"),
        ({"kind": "culvert", **ENDS, "to": [900, 0], "diameter": 1}, r"structures\[0\].to"),
        ({"kind": "culvert", **ENDS, "to": [86, 56], "diameter": 1}, "both its ends lie in"),
        ({"kind": "culvert", **ENDS, "width": 1}, "a `width` and a `height`"),
        ({"kind": "road"}, "is a levee too"),
    ],
)
def test_a_structure_that_cannot_work_is_refused(structure, message):
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(polder(structure))


@pytest.mark.parametrize(
    ("structure", "message"),
    [
        ({"kind": "culvert", **ENDS, "diameter": 1, "invert": -2}, "is below the ground"),
        (WALL | {"breach": {"along": 60, "width": 9, "start": 0, "sill": -3}}, "below the ground"),
        ({"kind": "levee", "line": [[100, 0, -2], [100, 100, 3]]}, "along 40 m of 100 m"),
    ],
)
def test_a_doubtful_structure_warns(structure, message):
    with pytest.warns(UserWarning, match=message):
        lugen.run(polder(structure, run__end=1.0))


def town(**changes):
    """The example, early in its flood, with every state that a checkpoint must hold."""
    pump = {"kind": "pump", "from": [900, 702.5], "to": [560, 900], "discharge": 1.0}
    case = example("levee", {"run.members": 2, "run.end": 1500.0, "output.every": 500.0})
    more = {
        "structures": [*case._given["structures"], pump | {"start_level": 0.5, "stop_level": 0.2}],
        "structures[0].breach.level": {"values": [0.0, 9.0]},
        "output.gauge_every": 100.0,
        "boundaries.south.level": [[0, -0.6], [400, 2.0], [9999, 2.0]],
        "forcing.rain": 1e-4,
        "forcing.infiltration": {"curve_number": 70},
        "tracers": {"salt": {"initial": "y < 300"}},
    }
    return case.updated(more).updated(changes)


def test_an_interrupted_or_extended_run_is_the_unbroken_one(tmp_path, monkeypatch):
    expected = lugen.run(town(), backend="c")
    assert np.abs(expected.structure_discharge[0, -1, [0, 2]]).min() > 0
    assert interrupted(monkeypatch, town(), tmp_path / "a.nc", 150, backend="c")
    lugen.run(town(**{"run.end": 1000.0}), tmp_path / "b.nc", backend="c").close()
    for name in ("a.nc", "b.nc"):
        assert_identical(lugen.run(town(), tmp_path / name, resume=True, backend="c"), expected)


def test_discharges_reach_the_summary_the_report_and_a_spreadsheet(tmp_path):
    out, settings = (
        tmp_path / "out.nc",
        ["run.members=2", "run.end=2400", 'structures[1].name="=<b>"'],
    )
    settings = [word for one in settings for word in ("--set", one)]
    said = command("run", ROOT / "examples/levee.toml", "-o", out, *settings).stdout
    assert "section bridge: discharge from" in said and "did not open" in said
    command("report", out, "-o", tmp_path / "out.html")
    page = (tmp_path / "out.html").read_text()
    assert "Sections" in page and "=&lt;b&gt;" in page and "=<b>" not in page
    for kind, names in (("sections", {"bridge"}), ("structures", {"levee", "'=<b>"})):
        command("export", out, "-o", tmp_path / "out.csv", "--kind", kind)
        with (tmp_path / "out.csv").open() as file:
            assert {row[kind[:-1]] for row in csv.DictReader(file)} == names
    command(
        "plot", out, "-o", tmp_path / "a.png", "--kind", "gauges", "--variable", "section_volume"
    )
    assert np.ptp(Image.open(tmp_path / "a.png")) > 200


def test_a_dry_run_draws_the_works():
    from lugen.ensemble.experiment import Experiment
    from lugen.plots.set_up import set_up

    edge = {"grid.mask": "x + y > 300", "boundaries.mask": [{"open": True}]}
    edge["initial"] = {"surface": 9.0}  # so that no shoreline is drawn
    figure = set_up(Experiment(town(**edge)), backend="c", device=None, threads=1)
    assert figure.axes[0].get_xlim() == pytest.approx((0, 1600), abs=20)
    labels = json.dumps([text.get_text() for text in figure.legends[0].get_texts()])
    assert all(word in labels for word in ("levee", "breach", "culvert", "pump", "section", "open"))


@pytest.mark.parametrize("start", [48, 51, 53])
def test_a_notch_in_a_crest_keeps_its_width(start):
    heights = zip((-10, start, start + 0.01, start + 4, start + 4.01, 110), (3, 3, 1.5, 1.5, 3, 3))
    result = lugen.run(polder({"kind": "levee", "line": [[100, y, z] for y, z in heights]}))
    assert result.structure_discharge[0, -1, 0] == pytest.approx(4 * critical(0.5), rel=0.03)


def test_breaches_that_overlap_open_their_union():
    breaches = [{"at": [100, y], "width": 20.0, "sill": 1.5, "start": 0.0} for y in (50, 55, 55)]
    flow = lugen.run(polder(WALL | {"breach": breaches})).structure_discharge[0, -1, 0]
    assert flow == pytest.approx(25 * critical(0.5), rel=0.02)


@schemes
@pytest.mark.parametrize("inflow", [{"at": [101, 55]}, {"at": [100.2, 55], "radius": 2.5}])
def test_an_inflow_keeps_to_its_side_of_a_levee(scheme, inflow):
    case = polder(
        WALL | {"line": [[103, -10], [103, 110]]},
        scheme=scheme,
        boundaries=None,
        forcing={"inflows": [inflow | {"discharge": 2.0}]},
        run__end=50.0,
    )
    result = lugen.run(case)
    assert result.volume_inflows[0, -1] == pytest.approx(100) and not result.depth[..., 10:].any()


@schemes
@pytest.mark.parametrize("nested", [False, True])
def test_only_what_joins_the_sea_starts_wet_though_all_ground_lies_below_it(scheme, nested):
    nests = [{"name": "a", "x": [130, 180], "y": [20, 80], "ratio": 2}] if nested else None
    start = {"surface": 2.0, "wet": "connected"}
    case = polder(WALL, scheme=scheme, initial=start, boundaries__east="wall", nests=nests)
    result = lugen.run(case.updated({"run.end": 5.0}))
    assert result.depth[..., :10].all() and not result.max_depth[..., 10:].any()


def test_barrels_side_by_side_are_one_wide_culvert():
    def flow(count):
        box = {"kind": "culvert", **ENDS, "width": 6 / count, "height": 2.0, "manning": 0.0}
        case = exact.basins_case().updated({"scheme.space": "staggered", "run.end": 1000.0})
        case = case.updated({"structures": [WALL | {"crest": 9.0}, *count * [box]]})
        return lugen.run(case).structure_discharge[0].sum("structure")

    np.testing.assert_allclose(flow(3), flow(1), atol=1e-6)


def test_levees_too_close_for_a_river_between_them_warn():
    def banks(apart):
        lines = ([[-10, y], [210, y + 60]] for y in (10, 10 + apart))
        return polder(*(WALL | {"line": line} for line in lines), run__end=1.0)

    with pytest.warns(UserWarning, match="too close for a row of cells"):
        lugen.run(banks(9))
    with warnings.catch_warnings(action="error"):
        lugen.run(banks(15))


def test_a_files_vertical_unit_is_that_of_its_crests(tmp_path):
    line = shapely.to_wkb([shapely.linestrings([100, 100], [-10, 110], 2 * [1.5 / 0.3048006])])
    path = tmp_path / "feet.gpkg"
    pyogrio.raw.write(path, line, [], [], geometry_type="LineString Z", crs="EPSG:32618+6360")
    flow = lugen.run(polder({"kind": "levee", "file": path}, grid__crs=32618)).structure_discharge
    assert flow[0, -1, 0] == pytest.approx(100 * critical(0.5), rel=0.01)
