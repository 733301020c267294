"""Nests with the rest of lugen: inputs, files, resuming, stepping, scores and maps."""

import json

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen import analysis
from lugen.analysis.results import with_xy
from lugen.plots import maps
from lugen.plots.atlas import Atlas

from .helpers import PERIODIC, assert_identical, basin, cli, opencl_is_long
from .nests import OCEAN, STAGGERED, VOLUMES, integral, nest, shore
from .test_resume import interrupted

A = nest("a", (0.5, 1.0), (0.25, 0.75))
COHERENT = {"kind": "coherent"}
REFUSALS = {
    "nest 'a', at x 1 to 2.*leaves its parent: the grid spans x 0 to 1.5": [A | {"x": [1, 2]}],
    "nest 'b'.*leaves its parent: nest 'a' spans": [
        A,
        A | {"name": "b", "parent": "a", "y": [0, 0.5]},
    ],
    "nest 'b' overlaps its sibling 'a'": [A, A | {"name": "b", "x": [0.9, 1.2]}],
    r"nests\[1\].parent: there is no nest 'aa'. Did you mean 'a'": [
        A,
        A | {"name": "b", "parent": "aa"},
    ],
    "go round in a circle": [A | {"parent": "b"}, A | {"name": "b", "parent": "a"}],
    "another nest is called 'A'": [A, A | {"name": "A"}],
    r"nests\[0\].name: must be a letter": [A | {"name": "../a"}],
    "the output has a 'depth' of its own": [A | {"name": "depth"}],
    r"nests\[0\].ratio: must be a whole number": [A | {"ratio": 2.5}],
    "lon and lat need a grid": [{"name": "a", "lon": [0, 1], "lat": [0, 1], "ratio": 2}],
    "takes the steps that it needs": [A | {"scheme": {"dt": 0.001}}],
    "all grids have that of the case": [A | {"scheme": {"precision": "float32"}}],
    "nest 'a': .*no modes that change": [A | {"noise": {"kind": "modes", "modes": [{"u": "t"}]}}],
    "nests of .* cells": [A | {"ratio": 100}, A | {"name": "b", "parent": "a", "ratio": 100}],
    r"heading \[\[nests\]\]": A,
}


@pytest.mark.parametrize("message", REFUSALS)
def test_a_bad_nest_is_refused(message):
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(basin(nests=REFUSALS[message]))


def test_what_nests_do_not_combine_with_is_refused():
    at_the_side = [A | {"x": [0, 1]}]
    for message, sides in (("periodic", PERIODIC), ("discharge", {"west": {"discharge": 0.01}})):
        with pytest.raises(lugen.InputError, match=f"cells from boundaries.west, or .*{message}"):
            lugen.run(basin(nests=at_the_side, boundaries=sides))
    with pytest.raises(lugen.InputError, match="nests: only the model shallow_water"):
        basin(model="sqg", physics={"stratification": 1}, initial={"buoyancy": 0}, nests=[A])
    with pytest.raises(lugen.InputError, match="calibration takes a single grid"):
        analysis.calibrate(basin(members=2, noise=COHERENT, nests=[A]), "fine.nc")


def test_a_nest_is_widened_to_cells_and_around_its_own_nests(capsys):
    nests = [nest("a", (0.51, 0.99), (0.26, 0.74)), nest("b", (0.5, 0.7), (0.4, 0.6), parent="a")]
    result = lugen.run(basin(nests=nests), progress=True)
    assert json.loads(result.attrs["nests"])[0]["x"] == [0.4375, 1.0]
    said = capsys.readouterr().err
    assert "nest 'a' is widened to keep 'b' off its rim" in said and "estimated time" in said
    row = next(line.split() for line in said.splitlines() if line.startswith("  b "))
    assert row[1:4] == ["30", "x", "30"]
    assert float(row[7]) == pytest.approx(0.1 / float(result["b.steps"][0]), rel=0.3)


def test_fields_earthquakes_and_uncertain_inputs_reach_every_nest():
    bed = {"value": "-0.2 + 0.01*sin(90*x)", "scale": {"values": [1, 2]}}
    tables = {"physics": {"bed": bed}, "initial": {"surface": 0}, "scheme": OCEAN}
    quake = {"uplift": {"value": "0.01*cos(70*y)*exp(-9*x)", "scale": {"values": [1, 3]}}}
    own = {"scheme": VOLUMES, "noise": COHERENT | {"amplitude": {"values": [0, 1]}}}
    result = lugen.run(basin(members=2, earthquake=quake, nests=[A | own], **tables))
    inner = analysis.nest(result, "a").isel(x=slice(3, -3), y=slice(3, -3))
    scale = xr.DataArray([1, 2], dims="member")
    assert np.abs(inner.depth[:, 0] - scale * (0.2 - 0.01 * np.sin(90 * inner.x))).max() < 1e-15
    uplift = (2 * scale - 1) * 0.01 * np.cos(70 * inner.y) * np.exp(-9 * inner.x)
    assert np.abs(inner.uplift - uplift).max() < 1e-15
    assert result.drawn_nests_0_noise_amplitude.values.tolist() == [0, 1]
    # The grid has the nest's means.
    means = analysis.nest(result, "a").bed.coarsen(x=3, y=3).mean()
    np.testing.assert_allclose(result.bed[4:12, 8:16], means, atol=1e-15)


def test_a_nest_settles_its_own_noise_and_may_have_none():
    nests = [A, nest("calm", (1.125, 1.375), (0.25, 0.75), noise=False)]
    result = lugen.run(basin(members=2, noise=COHERENT, nests=nests))
    case = json.loads(result.attrs["case"])
    assert case["nests"][0]["noise"]["length"] == pytest.approx(case["noise"]["length"] / 3)
    assert case["nests"][1]["noise"] is False
    only_inside = lugen.run(basin(members=2, nests=[A | {"noise": COHERENT}]))
    assert only_inside["a.depth"].std("member").max() > 1e-6
    assert only_inside.depth[..., 0, -1].std("member").max() < 1e-12


def test_a_step_between_layers_is_blended_and_reported_but_a_levee_stays(tmp_path, capsys):
    def layer(name, height, x, y):
        x, y = (np.arange(*ends, 0.005) + 0.0025 for ends in (x, y))
        xr.DataArray(np.full((y.size, x.size), height), {"y": y, "x": x}).to_netcdf(tmp_path / name)
        return {"file": tmp_path / name}

    layers = [
        layer("sea.nc", -1.0, (0, 1.5), (0, 1)),
        layer("survey.nc", -0.6, (0.75, 1.5), (0, 1)),
        layer("levee.nc", 0.5, (0.875, 0.9), (0, 1)),
    ]
    case = basin(physics={"bed": layers}, initial={"surface": 0}, nests=[A | {"ratio": 5}])
    bed = analysis.nest(lugen.run(case, progress=True), "a").bed[20]
    assert (
        "survey.nc ends on what lies beneath with a step of up to 0.4 m" in capsys.readouterr().err
    )
    assert np.diff(bed.sel(x=slice(0.85))).max() == pytest.approx(0.4 / 8)
    np.testing.assert_allclose(bed.sel(x=slice(0.75, 0.875)), -0.6)
    assert bed.max() == pytest.approx(0.5) and bed[0] == pytest.approx(-1)


def test_a_nest_in_degrees_lies_in_a_projected_grid():
    case = lugen.Case(
        grid={"lon": [12, 13], "lat": [55, 56], "cells": [20, 30]},
        physics={"bed": "-10 - lon"},
        initial={"surface": 0},
        nests=[{"name": "a", "lon": [12.4, 12.6], "lat": [55.4, 55.6], "ratio": 2}],
        run={"end": 10},
        output={"gauges": {"inside": [12.5, 55.5], "outside": [12.2, 55.2]}},
    )
    inner = analysis.nest(lugen.run(case), "a")
    assert inner.lon.min() < 12.42 and inner.lon.max() > 12.58 and list(inner.gauge) == ["inside"]
    np.testing.assert_allclose(inner.bed, -10 - inner.lon, atol=0.03)


@pytest.mark.parametrize("name", ["out.nc", "out.zarr"])
def test_a_file_has_a_group_for_each_nest_and_is_extended(name, tmp_path):
    gauges = {"output.gauges": {"cove": [0.9, 0.5], "sea": [0.2, 0.2]}, "output.gauge_every": 0.05}
    case = shore(OCEAN, VOLUMES, noise=COHERENT, members=2).updated(gauges)
    lugen.run(case.updated({"run.end": 0.6, "run.members": 1}), tmp_path / name).close()
    with lugen.run(case, tmp_path / name, resume=True) as result:
        assert_identical(result, lugen.run(case))
    with xr.open_dataset(tmp_path / name, group="cove") as cove:
        assert cove.depth.dims == ("member", "time", "y", "x") and cove.time[-1] == 1
        assert cove.max_depth.shape == (2, 24, 24) and cove.x[0] == pytest.approx(0.75 + 1 / 192)
        between = cove.surface.interp(x=0.9, y=0.5)[:, 0]
    with xr.open_dataset(tmp_path / name) as root:
        np.testing.assert_allclose(root.gauge_surface[:, 0, 0], between, atol=1e-12)
    with pytest.raises(lugen.InputError, match=r"nests\[1\].ratio was 2 and is now 3"):
        lugen.run(case.updated({"nests[1].ratio": 3}), tmp_path / name, resume=True)


@opencl_is_long
@pytest.mark.parametrize("inner", [VOLUMES, STAGGERED], ids=["volumes", "staggered"])
def test_a_nested_run_goes_on_from_any_attempt(inner, backend, tmp_path, monkeypatch):
    quake = {"uplift": "0.01*exp(-50*(x - 1)**2)", "delay": 0.1}
    case = shore(OCEAN, inner, end=0.4, noise=COHERENT, members=2, earthquake=quake)
    stops, out = 0, tmp_path / "out.nc"
    while interrupted(monkeypatch, case, out, after=7, backend=backend):
        stops += 1
    assert stops > 3
    assert_identical(
        lugen.run(case, out, resume=True, backend=backend), lugen.run(case, backend=backend)
    )


def test_a_member_does_not_depend_on_the_threads():
    case = shore(STAGGERED, VOLUMES, end=0.1, noise={"kind": "self_similar", "rank": 3})
    case = case.updated({"grid.cells": [144, 96], "run.end": 0.02})
    assert_identical(lugen.run(case, threads=1), lugen.run(case, threads=3))


@pytest.mark.parametrize("parent", [VOLUMES, OCEAN], ids=["volumes", "ocean"])
def test_a_simulation_steps_and_changes_nests(parent):
    case = shore(parent, VOLUMES)
    with lugen.Simulation(case) as simulation:
        simulation.advance(1.0)
        assert_identical(simulation.result(), lugen.run(case))
    with lugen.Simulation(basin(initial={"depth": 0.1}, scheme=parent, nests=[A])) as simulation:
        simulation.advance(0.02)
        simulation.set_state(depth=0.2)  # the nest follows
        np.testing.assert_allclose(simulation.state()["a.depth"], 0.2)
        bump = simulation.state()["a.depth"].copy()
        bump[0, 12, 12] += 0.09
        simulation.set_state(**{"a.depth": bump})  # and so does the grid
        assert float(simulation.state().depth[0, 8, 12]) == pytest.approx(0.21)
        with pytest.raises(lugen.InputError, match="nest 'a': depth is negative"):
            simulation.set_state(**{"a.depth": -bump})
        simulation.advance(0.1)
        result = simulation.result()
    assert result["a.steps"] > 0 and result["a.depth"][0, -1].max() < 0.21
    volume = integral(result, lambda grid: grid.depth)[0, -1]
    assert volume == pytest.approx(0.3 + 0.09 / 48**2, rel=1e-12)


def test_a_member_fails_with_its_nest():
    noise = {"kind": "modes", "modes": [{"u": "1e4*exp(-1e4*((x - 0.7)**2 + (y - 0.6)**2))"}]}
    case = basin(members=2, nests=[A | {"noise": noise | {"amplitude": {"values": [0, 1]}}}])
    with pytest.warns(UserWarning, match=r"member 1 failed .* x = 0.71875, y = 0.59375"):
        result = lugen.run(case)
    assert result.status[0] == 0 and np.isnan(result["a.max_depth"][1]).all()


def test_a_score_counts_each_place_once_on_its_finest_grid():
    """The ensemble is off by 1 in the nest and by 3 around it, which is five times as large."""
    tables = {"initial": {"depth": 10}, "end": 1e-3}
    fine, result = lugen.run(basin((72, 48), **tables)), lugen.run(basin(nests=[A], **tables))
    result["depth"] += 3
    result["a.depth"] += 1
    assert analysis.score(result, fine, "depth")["mae"] == pytest.approx((1 + 5 * 3) / 6)
    assert analysis.score(analysis.nest(result, "a"), fine, "depth")["mae"] == pytest.approx(1)
    with pytest.raises(
        lugen.InputError, match="no grid of the reference holds all of the nest 'a'"
    ):
        analysis.score(result, lugen.run(basin((48, 32), **tables)))


def test_a_map_shows_the_finest_data_at_each_place():
    result = lugen.run(basin(initial={"depth": 1}, nests=[A], end=1e-3))
    result["a.depth"][..., 10, 10] = 7
    figure = maps.mean_and_spread(with_xy(result), maps.Choice("depth"))
    top = max(figure.axes[0].collections, key=lambda artist: artist.get_zorder())
    assert top.get_array().max() == 7 and top.get_coordinates()[0, 0, 0] == pytest.approx(0.5)
    assert len(Atlas(result, 1).sheets) == 2


@pytest.mark.validation
def test_the_commands_know_nests(tmp_path):
    case = shore(end=0.4, nests=[nest("bay", (0.5, 1.25), (0.25, 0.75))], output={})
    lugen.run(case, tmp_path / "out.nc").close()
    assert cli("report", "out.nc", "-o", "page.html", cwd=tmp_path).returncode == 0
    assert "<h2>Nest bay</h2>" in (tmp_path / "page.html").read_text()
    assert cli("plot", "out.nc", "-o", "a.gif", "--nest", "bay", cwd=tmp_path).returncode == 0
    assert (
        "Did you mean 'bay'"
        in cli("plot", "out.nc", "-o", "a.png", "--nest", "by", cwd=tmp_path).stderr
    )
