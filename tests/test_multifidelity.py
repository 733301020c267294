"""Members that finer runs correct, against the fine runs of those members."""

import json

import numpy as np
import pytest
import rasterio
import xarray as xr

import lugen
from lugen import analysis
from lugen.analysis import corrected, exceedance, nest, score, statistics, uncorrected
from lugen.analysis.diagnostics import Diagnostics
from lugen.analysis.gauge_peaks import at_gauges
from lugen.ensemble.experiment import Experiment
from lugen.ensemble.pauses import PausingMembers
from lugen.examples.validation.flows import eddy, qg, sqg
from lugen.spread.refinement import refined

from .helpers import ROOT, assert_identical, basin, cli, opencl_is_long, rms
from .test_outputs import command

FINER = {"multifidelity": {}}
WAVE = "exp(-((x - 150)/60)**2)"
BEACH = lugen.Case(
    grid={"x": [0, 1000], "y": [0, 400], "cells": [25, 10]},
    physics={"bed": "(x - 700)/150 + 0.2*sin(y/40)", "manning": 0.02},
    initial={"surface": {"value": WAVE, "scale": {"values": [1.5, 0.9, 2.1, 1.2, 1.8]}}},
    run={"end": 200.0, "members": 5},
    output={"every": 50.0, "gauge_every": 5.0, "gauges": {"sea": [500, 200], "land": [760, 200]}},
)
NEST = [{"name": "shore", "x": [560, 920], "y": [80, 320], "ratio": 2}]
CALM = {"noise": None, "run.members": 1}


def finer(case, by=2):
    return lugen.run(refined(case, Experiment(case), by))


def without_gaussian(result):
    found = json.loads(result.multifidelity) | {"error": 0, "detail": 0}
    return corrected(result.assign_attrs(multifidelity=json.dumps(found)))


def own_law(name):
    case = lugen.Case.from_toml(ROOT / f"examples/own_equations/{name}.toml")
    return case.updated({"grid.cells": [min(n, 16) for n in case.grid.cells]})


@pytest.mark.parametrize(
    "case",
    [
        lambda: sqg({}, 3),
        lambda: qg(eddy(0.5, 0.5), 3),
        lambda: BEACH.updated({"grid.cells": [25, 1], "output.fields": ["max_speed"]}),
        lambda: lugen.Case(
            grid={"geometry": "sphere", "lon": [178, -178], "lat": [40, 43], "cells": [16, 12]},
            physics={"bed": "100*(lat - 42.5)"},
            initial={"surface": "exp(-4*(lat - 41)**2)"},
            run={"end": 2000.0, "start": "2020-01-01"},
        ),
        pytest.param(lambda: own_law("burgers"), marks=pytest.mark.validation),
        pytest.param(lambda: own_law("thermal"), marks=pytest.mark.validation),
    ],
)
def test_one_member_becomes_the_fine_run_in_every_model(case, tmp_path):
    case = case().updated(CALM)
    case = case.updated({"initial.surface.scale": 1.0} if case.output.fields else {})
    result = lugen.run(case.updated({"multifidelity.refine": 3}), tmp_path / "out.nc")
    found, fine = corrected(result), finer(case.updated({"output.fields": None}), 3)
    assert json.loads(found.case)["grid"] == json.loads(fine.case)["grid"]
    for name in (name for name in found.variables if {"x", "lon"} & set(found[name].dims)):
        size = np.nanmax(np.abs(expected := fine[name].values)) if name in fine else None
        if size is not None:
            np.testing.assert_allclose(found[name], expected, atol=1e-5 * size, err_msg=name)
    assert cli("report", tmp_path / "out.nc", "-o", tmp_path / "page.html").returncode == 0


@opencl_is_long
def test_more_pairs_come_nearer_to_the_fine_members(backend):
    case = BEACH.updated({"nests": NEST})
    fine, errors = finer(case), []
    for pairs in (1, 2, 9):
        result = lugen.run(case.updated({"multifidelity.pairs": pairs}), backend=backend)
        found = without_gaussian(result)
        names = "surface", "shore.max_depth", "gauge_surface"
        errors.append([rms(found[name] - fine[name]) for name in names])
    assert_identical(uncorrected(result), lugen.run(case, backend=backend))
    raw = rms(result.gauge_surface - fine.gauge_surface)
    assert errors[0][2] < raw and np.less(errors[1], errors[0]).all()
    assert max(errors[2]) < 1e-6
    np.testing.assert_allclose(found.arrival_time, fine.arrival_time, atol=1e-3)


@pytest.mark.parametrize("subgrid", [1, 4])
def test_still_seas_lie_on_the_fine_ground(subgrid):
    tides = {"initial.surface": {"values": [0.0, -0.7, 0.9, 0.31, -0.2]}, "run.end": 5.0}
    case = BEACH.updated(tides | {"scheme.space": "staggered", "grid.subgrid": subgrid})
    found, fine = corrected(lugen.run(case.updated(FINER))), finer(case)
    for name in ("depth", "max_depth", "gauge_surface"):
        np.testing.assert_allclose(found[name][..., :-1], fine[name][..., :-1], atol=2e-3)
    assert np.isnan(found.arrival_time).all() and found.max_speed.max() < 1e-6


@pytest.mark.parametrize("kind", ["line", "ridge"])
def test_no_water_passes_a_levee_that_holds_in_every_run(kind):
    levee = {"kind": "levee", "line": [[600, -10], [690, 410]], "crest": 9.0}
    changes = {"physics.bed": "-2 + 11*(abs(x - 640) < 40)" if kind == "ridge" else -2.0}
    changes |= {"structures": [levee]} if kind == "line" else {}
    case = BEACH.updated(changes | {"initial.wet": "connected"})
    behind = (finer(case).max_depth == 0).all("member")
    found = corrected(lugen.run(case.updated(FINER)))
    assert behind.sum() > 200 and not found.max_depth.where(behind, 0).any()
    assert np.isnan(found.arrival_time.where(behind)).all()


def test_heavier_rain_fills_the_streets_and_not_the_roofs():
    case = lugen.Case(
        grid={"x": [0, 120], "y": [0, 60], "cells": [20, 10]},
        physics={"bed": "x/200 + 6*(sin(x/4.1) > 0.3)*(sin(y/4.3) > 0.2)", "manning": 0.03},
        initial={"depth": 0.0},
        forcing={"rain": {"values": [2e-4, 1e-4, 4e-4]}},
        run={"end": 300.0, "members": 3},
    )
    found, fine = without_gaussian(lugen.run(case.updated(FINER))), finer(case)
    roofs = fine.bed > 6
    assert found.max_depth.where(roofs).max() < 2 * fine.max_depth.where(roofs).max()
    np.testing.assert_allclose(found.depth[:, -1].mean(("y", "x")), [0.06, 0.03, 0.12], rtol=0.15)


@pytest.mark.parametrize("pairs", [1, 3])
def test_rain_far_from_the_pairs_is_kept(pairs):
    depths = np.array([0, 0.001, 0.002, 0.05, 0.2])
    case = lugen.Case(
        grid={"x": [0, 1e5], "y": [0, 5e4], "cells": [10, 5]},
        physics={"bed": "x/5000 + 5*sin(x/7e3)*sin(y/6e3)", "manning": 0.05},
        initial={"depth": 0.0},
        forcing={"rain": {"values": (depths / 300).tolist()}},
        run={"end": 300.0, "members": 5},
        multifidelity={"pairs": pairs},
    )
    with pytest.warns(UserWarning, match="Take more `pairs`"):
        found = without_gaussian(lugen.run(case)).depth[:, -1].values
    np.testing.assert_allclose(found.mean(axis=(1, 2)), depths, rtol=0.05, atol=1e-6)


def test_a_small_wave_does_not_get_the_flood_of_a_large_pair():
    case = BEACH.updated({"initial.surface.scale.values": [0.02, 0.1, 2.0, 2.2, 2.4]})
    found, fine = corrected(lugen.run(case.updated(FINER))), finer(case)
    with pytest.warns(UserWarning, match="Take more `pairs`"):
        errors = abs(found.max_depth - fine.max_depth).max(("y", "x")).values
    assert errors[0] < 0.02 and errors[1] < 0.1  # their waves' heights
    assert (found.arrival_time == 0).sum() <= (fine.arrival_time == 0).sum()


def test_a_gauge_that_is_dry_on_the_fine_cells_stays_on_its_ground():
    islet = "-3 + 5*(abs(x - 510) < 10)*(abs(y - 210) < 10)"
    tides = {"initial.surface": {"values": [0.0, -0.7, 0.9, 0.31, -0.2]}, "run.end": 20.0}
    case = BEACH.updated(tides | {"physics.bed": islet, "output.gauges": {"islet": [510, 210]}})
    np.testing.assert_allclose(corrected(lugen.run(case.updated(FINER))).gauge_surface, 2)


@pytest.mark.parametrize("nests", [[], NEST])
def test_a_gauge_on_land_has_no_water_that_the_members_map_lacks(nests):
    gauges = {f"g{x}_{y}": [x, y] for x in range(720, 900, 20) for y in (110, 200, 290)}
    case = BEACH.updated({"output.gauges": gauges, "nests": nests})
    found = without_gaussian(lugen.run(case.updated(FINER)))
    rises = (found.gauge_surface.max("gauge_time") - found.gauge_surface[:, 0]).values
    in_the_map, in_truth = (at_gauges(one)["dry"] for one in (found, finer(case)))
    assert (in_the_map.any(axis=0) & ~in_the_map.all(axis=0)).sum() > 3  # the flood's edge
    assert rises[in_the_map].max() < 1e-4 and np.mean(in_the_map == in_truth) > 0.9


@pytest.mark.parametrize("noise", [None, {"kind": "coherent", "amplitude": "auto"}])
def test_the_spread_is_the_error_that_is_left(noise):
    calm = BEACH.updated({"initial.surface.scale": 1.5, "run.members": 1})
    truth = finer(calm, 6)
    result = lugen.run(calm.updated(FINER | {"noise": noise, "run.members": 12}))
    scores = score(result, truth)
    assert (
        0.7 < scores["spread_skill"] < 1.5
        and scores["crps"] < 0.5 * score(lugen.run(calm), truth)["mae"]
    )
    found = corrected(result)
    assert found.depth.min() >= 0 and not np.ptp(found.depth[:, 0].values, axis=0).any()
    assert not np.ptp(found.gauge_surface[:, :10, 1].values)  # before the water comes


def test_parts_of_a_result_and_failed_members():
    result = lugen.run(BEACH.updated(FINER | {"nests": NEST}))
    whole = corrected(result)
    for part in ({"time": 0}, {"time": [2, 3]}, {"member": 3}, {"gauge": 1}):
        xr.testing.assert_identical(corrected(result.isel(part)).load(), whole.isel(part).load())
    assert nest(result, "shore").depth.shape[-2:] == (24, 36)
    for part in ({"x": slice(5)}, {"gauge_time": slice(5)}):
        with pytest.raises(lugen.InputError, match="Take the part from"):
            statistics(result.isel(part))
    failed = result.assign(status=result.status.copy(data=[0, 0, 1, 0, 0]))
    expected = (whole.max_depth[[0, 1, 3, 4]] > 0.1).mean("member")
    np.testing.assert_array_equal(exceedance(failed, 0.1), expected)


def test_exports_are_on_the_fine_cells_and_a_run_can_be_extended(tmp_path):
    drawn = {"initial.surface.scale": {"uniform": [1, 2]}, "multifidelity.pairs": 2}
    case = BEACH.updated(drawn | {"grid.crs": "EPSG:32631", "output.fields": ["max_depth"]})
    first = json.loads(lugen.run(case, path := tmp_path / "out.nc").multifidelity)["members"]
    longer = case.updated({"run.end": 250.0})
    assert_identical(lugen.run(longer, path, resume=True), lugen.run(longer))
    more = lugen.run(longer.updated({"run.members": 9}), path, resume=True)
    assert json.loads(more.multifidelity)["members"] == first
    for options, width in (([], 50), (["--raw"], 25)):
        done = cli("export", path, "-o", tmp_path / "map.tif", *options)
        with rasterio.open(tmp_path / "map.tif") as file:
            assert file.width == width and tuple(file.bounds) == (0, 0, 1000, 400)
        assert ("corrected members" in done.stdout) == (not options)
        command("report", path, "-o", page := tmp_path / "page.html", *options)
        assert ("corrected" in page.read_text().partition("<h2")[0]) == (not options)


@pytest.mark.validation
def test_dask_and_zarr(tmp_path):
    from distributed import Client

    case = BEACH.updated({"nests": NEST, "multifidelity.pairs": 2})
    with Client(n_workers=2, threads_per_worker=1, dashboard_address=None) as client:
        result = lugen.run(case, tmp_path / "out.zarr", client=client)
    assert_identical(corrected(result), corrected(lugen.run(case)))


def test_the_pairs_take_their_own_part_of_a_member_axis():
    x = np.linspace(20, 980, 25)
    starts = np.multiply.outer([1.0, 2.0, 0.5], np.tile(np.exp(-(((x - 150) / 60) ** 2)), (10, 1)))
    case = BEACH.updated({"initial.surface": starts, "run.members": 3})
    found = without_gaussian(lugen.run(case.updated({"multifidelity.pairs": 3})))
    np.testing.assert_allclose(found.max_depth, finer(case).max_depth, atol=1e-6)


def observed(case, truth, folder, **assimilation):
    """By a run that is far finer."""
    truth = case.updated(CALM | truth)
    lugen.run(refined(truth, Experiment(truth), 4), folder / "truth.nc").close()
    record = {"file": folder / "truth.nc", "error": assimilation.pop("error")}
    return case.updated({"assimilation": {"observations": [record], **assimilation}})


@pytest.mark.filterwarnings("ignore:assimilation. the spread")
def test_the_smoother_does_not_take_the_grids_error_for_a_larger_wave(tmp_path):
    case = BEACH.updated({"initial.surface.scale": {"normal": [1.3, 0.4]}, "run.members": 10})
    case = case.updated({"output.gauges": {"sea": [500, 200]}})
    case = observed(case, {"initial.surface.scale": 1.5}, tmp_path, method="smoother", error=0.02)
    plain, better = lugen.run(case), lugen.run(case.updated(FINER))
    errors = [abs(one.drawn_initial_surface_scale.mean() - 1.5) for one in (better, plain)]
    assert errors[0] < errors[1] / 2
    misfits = [Diagnostics(one).chi_squared(Diagnostics(one).used) for one in (better, plain)]
    assert misfits[0] < misfits[1] / 2


@pytest.mark.filterwarnings("ignore:assimilation. the spread")
@pytest.mark.parametrize("model", ["water", "sqg"])
@pytest.mark.validation
def test_a_filters_pair_follows_its_mean(tmp_path, monkeypatch, model):
    if model == "water":
        case = BEACH.updated({"initial.surface.scale": {"normal": [1.3, 0.3]}, "nests": NEST})
        truth, every, error = {"initial.surface.scale": 1.5}, 25.0, 0.05
    else:
        places = {f"g{n}": [1e5 + 2.6e5 * (n % 4), 1e5 + 2.6e5 * (n // 4)] for n in range(16)}
        noise = {"kind": "coherent", "amplitude": 0.1}
        case = sqg({}, 16).updated({"noise": noise, "output.gauges": places})
        truth, every, error = {}, 4 * 86400.0, 5e-5
    case = case.updated({"run.members": 10, "run.checkpoint_every": 0})
    case = observed(case, truth, tmp_path, method="filter", every=every, error=error)
    case = case.updated(FINER | {"assimilation.observations[0].until": case.run.end / 2})
    result, name = lugen.run(case), "surface" if model == "water" else "buoyancy"
    # At an update both runs are the analysis, so its error does not count twice.
    at_update = result.isel(time=2, fine_run=0)
    at_sea = at_update[f"paired_{name}"] - at_update[name].mean("member")
    assert rms(at_sea[:, :12]) < 1e-4 * rms(at_update[name])
    if model == "water":
        raw, new = (
            score(one.isel(time=[-1]), tmp_path / "truth.nc")["rmse"]
            for one in (uncorrected(result), result)
        )
        assert new < raw

    def interrupt(*call, save=PausingMembers.save, **more):
        save(*call, **more)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(PausingMembers, "save", interrupt)
        lugen.run(case, tmp_path / "out.nc")
    assert_identical(lugen.run(case, tmp_path / "out.nc", resume=True), result)


def test_calibration_is_refused():
    case = basin(members=2, noise={"kind": "coherent"}, multifidelity={"refine": 2})
    with pytest.raises(lugen.InputError, match="multifidelity: calibration"):
        analysis.calibrate(case, "fine.nc")


def test_what_is_refused(tmp_path):
    (tmp_path / "rows.csv").write_text("rate,physics.manning\n1,0.03\n")
    for call, message in (
        (lambda: BEACH.updated({"multifidelity.refine": 1}), "multifidelity.refine"),
        (lambda: BEACH.updated(FINER | {"scenarios.file": tmp_path / "rows.csv"}), "go together"),
        (lambda: lugen.Simulation(BEACH.updated(FINER)), "use lugen.run"),
        (lambda: corrected(lugen.run(BEACH)), "no finer runs"),
    ):
        with pytest.raises(lugen.InputError, match=message):
            call()
