"""Open parts of a mask's edge, and levels that vary along an edge."""

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.examples.validation.structures import SCHEMES

from .helpers import opencl_is_long

schemes = pytest.mark.parametrize("scheme", SCHEMES.values(), ids=SCHEMES)


def sea(scheme=None, **changes):
    """10 m deep, with a coast that cuts off the south-west corner at 30°."""
    case = lugen.Case(
        grid={"x": [0, 4000], "y": [0, 3000], "cells": [40, 30], "mask": "y + 0.577*x > 1500"},
        physics={"bed": -10.0, "manning": 0.03},
        initial={"surface": 0.0},
        run={"end": 3000.0},
    )
    changes = {key.replace("__", "."): value for key, value in changes.items()}
    return case.updated(changes).updated(scheme or {})


@schemes
@opencl_is_long
def test_a_slanting_edge_holds_its_level_and_the_budget_closes(scheme, backend):
    tide = {"level": "0.5*(1 - exp(-(t/2000)**2))", "tracers": {"salt": 1.0}}
    case = sea(scheme, boundaries__mask=[tide], run__end=12000.0, tracers={"salt": {}})
    result = lugen.run(case, backend=backend)
    np.testing.assert_allclose(result.surface[0, -1].values[result.mask > 0], 0.5, atol=0.01)
    np.testing.assert_allclose(
        result.volume - result.volume_sides, result.volume[0, 0].item(), 1e-12
    )
    assert result.salt_mass[0, -1] == pytest.approx(result.volume_sides[0, -1].item(), rel=0.1)


@schemes
def test_a_wave_leaves_by_a_slanting_edge(scheme):
    """It runs along the edge's normal, in a channel whose walls are the mask too."""
    along, channel = "((x + y)/1.41421)", "(abs(x - y) < 800)"
    pulse = f"0.01*exp(-(({along} - 2500)/400)**2)"
    case = sea(
        scheme,
        grid={"x": [0, 3000], "y": [0, 3000], "cells": [80, 80]},
        grid__mask=f"({along} > 1000) & {channel}",
        initial={"surface": pulse, "u": f"-0.7004*{pulse}", "v": f"-0.7004*{pulse}"},
        boundaries__mask=[{"where": f"({along} < 1000) & {channel}", "open": True}],
        run__end=270.0,
    )
    left, echo = (
        float(abs(lugen.run(one).surface[0, -1, 25:, 25:].values.diagonal()).max())
        for one in (case, case.updated({"boundaries.mask": "wall"}))
    )
    assert left < 0.05 * echo


@schemes
@pytest.mark.parametrize("kind", ["level", "surface"])
def test_a_slanting_edge_feeds_no_current(scheme, kind):
    raised = [{kind: "0.5*(1 - exp(-(t/2000)**2))"}]
    case = sea(scheme, physics__manning=0.0, boundaries__mask=raised, run__end=30000.0)
    result = lugen.run(case).isel(time=-1)
    assert np.hypot(result.u, result.v).max() < 0.05


@schemes
@pytest.mark.validation
def test_a_river_enters_and_leaves_by_parts_of_the_edge(scheme):
    parts = [{"where": "x < 300", "discharge": 200.0}, {"where": "x > 3700", "outflow": 0.001}]
    case = sea(
        scheme,
        grid__mask="(abs(x - 2000) < 1800) & (abs(y - 1500) < 500)",
        physics={"bed": "-0.001*x", "manning": 0.03},
        initial={"depth": 0.3},
        boundaries__mask=parts,
        output={"sections": {"middle": [[2000, 0], [2000, 3000]]}},
        run__end=30000.0,
    )
    result = lugen.run(case).isel(member=0, time=-1, gauge_time=-1)
    assert result.section_discharge == pytest.approx(200, rel=0.002)
    assert result.depth[15, 20] == pytest.approx((0.2 * 0.03 / 0.001**0.5) ** 0.6, rel=0.1)


def test_a_part_goes_on_along_the_grids_own_wall():
    """A lagoon in the north has no other way to the sea."""
    case = sea(
        physics__bed="where(abs(y - 2200) < 200, 5, -10)",
        boundaries__mask=[
            {
                "where": "(y < 1700) & (x < 2700) | (y > 2900) & (x > 3500)",
                "level": "0.3*(1 - exp(-(t/3000)**2))",
            }
        ],
        run__end=9000.0,
    )
    np.testing.assert_allclose(lugen.run(case).surface[0, -1, [15, 27], 20], 0.3, atol=0.02)
    with pytest.warns(UserWarning, match="along the north side, and no discharge enters"):
        lugen.run(case.updated({"boundaries.mask[0]": {"where": "x < 900", "discharge": 1.0}}))


def test_a_part_without_an_edge_and_a_nest_on_one_are_refused():
    with pytest.raises(lugen.InputError, match="part 0 has none of the mask's edge"):
        lugen.run(sea(boundaries__mask=[{"where": "x > 3500", "level": 0.0}]))
    nest = {"name": "a", "x": [800, 1600], "y": [600, 1400], "ratio": 2}
    with pytest.raises(lugen.InputError, match=r"keep clear of boundaries.mask\[0\]"):
        lugen.run(sea(boundaries__mask=[{"level": 0.0}], nests=[nest]))


def tilted(y, t):
    return 1e-5 * y * np.minimum(t / 600, 1)


def levels_in(form, folder):
    times, x, y = (
        np.array([0, 300, 600, 3000.0]),
        np.array([-500, 500, 1500.0]),
        np.array([-500, 1200, 3500.0]),
    )
    if form == "points":
        series = [np.column_stack([times, tilted(one, times)]).tolist() for one in y]
        return {"points": [[0, one] for one in y], "series": series}
    time = "time", times, {"units": "s"}
    values = 100 * tilted(y, times[:, None])
    if form == "stations":
        places = {"station_x": ("station", 0 * y), "station_y": ("station", y)}
        file = xr.Dataset(
            {"zs": (("time", "station"), values, {"units": "cm"})}, places | {"time": time}
        )
    else:
        values = values[..., None].repeat(3, -1)
        values[..., 0] = np.nan  # land
        file = xr.Dataset(
            {"zs": (("time", "y", "x"), values, {"units": "cm"})}, {"time": time, "y": y, "x": x}
        )
    file.to_netcdf(folder / "levels.nc")
    return {"file": folder / "levels.nc"}


@pytest.mark.parametrize("form", ["points", "stations", "grid"])
@opencl_is_long
def test_levels_vary_along_a_side_as_their_source_does(tmp_path, form, backend):
    """Walls part the grid into rows, each of which then takes its own level."""
    walls = [
        {"kind": "levee", "line": [[-9, y], [5000, y]], "crest": 5} for y in range(100, 3000, 100)
    ]
    case = sea(
        grid={"x": [0, 300], "y": [0, 3000], "cells": [3, 30]},
        boundaries={"west": {"level": levels_in(form, tmp_path)}},
        structures=walls,
    )
    result = lugen.run(case, backend=backend)
    np.testing.assert_allclose(result.surface[0, -1, :, 1], tilted(result.y, 3000), atol=2e-5)


def test_no_level_is_interpolated_across_a_headland():
    levels = {"points": [[0, 100], [0, 1800]], "series": [0.0, 0.4]}
    case = sea(
        grid={"x": [0, 300], "y": [0, 3000], "cells": [3, 30]},
        physics__bed="where(abs(y - 1500) < 100, 9, -10)",
        boundaries={"west": {"level": levels}},
    )
    np.testing.assert_allclose(lugen.run(case).surface[0, -1, [13, 16], 1], [0, 0.4], atol=1e-3)


def test_an_earlier_output_drives_a_smaller_grid_member_by_member(tmp_path):
    tide = {"value": "sin(t/1500)**2", "scale": {"values": [0.3, 0.6]}}
    gauges = {"gauges": {"a": [3000, 2500]}, "gauge_every": 100.0}
    large = sea(
        grid={"x": [-4000, 4000], "y": [0, 3000], "cells": [40, 15]},
        boundaries={"west": {"level": tide}},
        run={"end": 6000.0, "members": 2},
        output={"every": 50.0, **gauges},
    )
    with lugen.run(large, tmp_path / "large.nc") as result:
        expected = result.gauge_surface.values
    edge = {"surface": {"file": tmp_path / "large.nc", "variable": "surface"}}
    small = sea(
        grid__mask="x > 500", boundaries__mask=[edge], run=large._given["run"], output=gauges
    )
    np.testing.assert_allclose(lugen.run(small).gauge_surface, expected, atol=0.01)
    with pytest.raises(lugen.InputError, match="does not cover this edge"):
        lugen.run(small.updated({"grid.y": [0, 9000]}))


def test_a_dry_station_that_holds_its_beds_level_is_left_out(tmp_path):
    levels = levels_in("stations", tmp_path)
    file = xr.load_dataset(levels["file"], decode_times=False)
    file["zs"][:, 1] = 250.0
    file.to_netcdf(levels["file"])
    with pytest.warns(UserWarning, match="1 of the 3 stations"):
        result = lugen.run(sea(grid__mask=1.0, boundaries={"west": {"level": levels}}))
    assert result.max_surface.max() < 0.1
