"""The smoother and the filter, from the case to the summary."""

import json
import warnings

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.analysis.diagnostics import Diagnostics
from lugen.ensemble.pauses import PausingMembers
from lugen.examples.validation.flows import eddy, qg, sqg

from .helpers import assert_identical, cli, opencl_is_long, rms

pytestmark = pytest.mark.filterwarnings("ignore:assimilation. the spread")
HUMP = "exp(-((x - 300)**2 + (y - 200)**2)/1e4)"
POND = lugen.Case(
    grid={"x": [0, 1000], "y": [0, 600], "cells": [25, 15]},
    physics={"bed": "x/100 - 8"},
    initial={"surface": {"value": HUMP, "scale": {"normal": [0.5, 0.2]}}},
    run={"end": 80.0, "members": 12},
    output={
        "every": 20.0,
        "gauge_every": 5.0,
        "gauges": {"a": [200, 300], "b": [500, 150], "c": [600, 450]},
    },
)
TRUTH = {"run.members": 1, "noise": None}
NEST = [{"name": "shore", "x": [520, 920], "y": [160, 520], "ratio": 2}]


def observing(case, truth, folder, method, error, gauges=("a", "b"), **keys):
    lugen.run(case.updated(TRUTH | truth), folder / "truth.nc", overwrite=True).close()
    records = [{"file": folder / "truth.nc", "gauge": name, "error": error} for name in gauges]
    return case.updated({"assimilation": {"method": method, "observations": records, **keys}})


def pond(folder, method, changes=None, **keys):
    keys = ({"every": 20.0} if method == "filter" else {}) | keys
    case = POND.updated(changes or {})
    return observing(case, {"initial.surface.scale": 0.8}, folder, method, 0.01, **keys)


def test_small_waves_give_the_posterior_of_least_squares(tmp_path):
    small = {"initial.surface.scale": {"normal": [5e-4, 2e-4]}, "physics.bed": -8.0}
    case = observing(
        POND.updated(small), {"initial.surface.scale": 8e-4}, tmp_path, "smoother", 1e-4
    )
    truth = xr.load_dataset(tmp_path / "truth.nc").gauge_surface.values[0, 1:, :2].ravel()
    prior = lugen.run(case.updated({"assimilation": None})).drawn_initial_surface_scale.values
    precision = 1 / prior.var(ddof=1) + (truth / 8e-4) @ (truth / 8e-4) / 1e-8
    mean = (prior.mean() / prior.var(ddof=1) + truth @ truth / 8e-4 / 1e-8) / precision
    for iterations in (1, 4):
        drawn = lugen.run(
            case.updated({"assimilation.iterations": iterations})
        ).drawn_initial_surface_scale
        np.testing.assert_allclose([drawn.mean(), drawn.var(ddof=1)], [mean, 1 / precision], 2e-3)


def test_an_unknown_field_has_its_deviation_and_correlation():
    unknown = {"deviation": 0.2, "correlation_length": 80.0, "mean": 1.0}
    changes = {"initial.surface": unknown, "run.members": 300, "run.end": 1e-3, "physics.bed": -8}
    result = lugen.run(POND.updated(changes))
    drawn = result.drawn_initial_surface.values
    np.testing.assert_allclose(drawn, result.surface[:, 0], 0, 1e-12)
    assert drawn.mean() == pytest.approx(1, abs=0.01) and drawn.std() == pytest.approx(0.2, 0.03)
    apart = np.corrcoef(drawn[..., 2:].ravel(), drawn[..., :-2].ravel())[0, 1]
    assert apart == pytest.approx(np.exp(-0.5), abs=0.03)


def test_the_smoother_recovers_an_unknown_series(tmp_path):
    changes = {"initial.surface": 0.0, "run.members": 30, "run.end": 160.0}
    case = POND.updated(
        changes | {"boundaries.west": {"incoming": {"deviation": 0.1, "correlation_length": 20.0}}}
    )
    truth = {"boundaries.west.incoming": "0.15*sin(t/20)"}
    drawn = lugen.run(
        observing(case, truth, tmp_path, "smoother", 0.005)
    ).drawn_boundaries_west_incoming
    times = drawn[drawn.dims[1]].values
    assert rms((drawn.mean("member") - 0.15 * np.sin(times / 20))[times < 110]) < 0.015


@opencl_is_long
@pytest.mark.parametrize(
    "changes",
    [{}, {"scheme.space": "staggered"}, {"nests": NEST}],
    ids=["volumes", "staggered", "nest"],
)
@pytest.mark.parametrize("method", ["smoother", "filter"])
def test_a_withheld_gauge_is_forecast_better(tmp_path, method, changes, backend):
    result = lugen.run(pond(tmp_path, method, changes), backend=backend)
    name, role, before, after, *_ = Diagnostics(result).gauges()[1]
    assert (name, role) == ("c", "withheld") and float(after) < 0.3 * float(before)
    assert result.depth.min() >= 0 and not result.status.any()


@pytest.mark.parametrize("model", ["sqg", "qg"])
def test_a_twin_of_eddies(tmp_path, model):
    places = {f"{i} {j}": [1e5 + 2e5 * i, 1e5 + 2e5 * j] for i, j in np.ndindex(5, 5)}
    key, size = ("initial.buoyancy", 3e-4) if model == "sqg" else ("initial.pressure", 1.0)
    case = sqg({}, 2) if model == "sqg" else qg(eddy(0.5, 0.5), 2)
    unknown = {"deviation": size, "correlation_length": 2e5}
    case = case.updated({key: unknown, "noise": None, "run.members": 16, "output.gauges": places})
    case = observing(case, {"run.seed": 77}, tmp_path, "filter", size / 50, places, every=43200.0)
    name, truth = key.removeprefix("initial."), xr.load_dataset(tmp_path / "truth.nc")
    free, filtered = (
        rms(lugen.run(one)[name][:, -1].mean("member") - truth[name][0, -1])
        for one in (case.updated({"assimilation": None}), case)
    )
    assert filtered < 0.6 * free


@pytest.mark.parametrize("model", ["sqg", "qg"])
def test_a_gauge_on_a_point_of_the_grid_reads_its_value(model):
    case = (sqg({}, 1) if model == "sqg" else qg(eddy(0.4, 0.5), 1)).updated(TRUTH)
    field = lugen.run(case)["buoyancy" if model == "sqg" else "pressure"].isel(x=11, y=14)
    place = [float(field.x), float(field.y)]
    gauges = {"a": place} if model == "sqg" else {"a": place, "b": {"at": place, "layer": 1}}
    read = lugen.run(case.updated({"output.gauges": gauges}))[f"gauge_{field.name}"].values
    np.testing.assert_allclose(read, field.values.reshape(read.shape), 1e-9, 1e-15)


def test_out_of_reach_and_at_rest_nothing_changes(tmp_path):
    case = pond(tmp_path, "filter", {"noise": {"kind": "coherent"}}, reach=1.0)
    free, filtered = lugen.run(case.updated({"assimilation": None})), lugen.run(case)
    assert_identical(free, filtered.drop_dims("observation"))
    lake = {"initial.surface": 0.0, "assimilation.reach": 500.0, "assimilation.outliers": False}
    result = lugen.run(case.updated(lake))
    assert (result.depth == result.depth[0, 0]).all() and not result.u.any()


def test_uniform_noise_is_filtered_as_a_random_walk(tmp_path):
    """A member is the ramp shifted by β(t), so a gauge reads that walk."""
    count, variance, error = 200, 4.0, 3.0
    readings = np.array([1.0, -2.0, 3.0, 2.0])
    slope = 2 * np.pi / 1e4
    np.savetxt(tmp_path / "a.txt", np.column_stack([np.arange(1, 5), -1e-3 * slope * readings]))
    record = {"file": tmp_path / "a.txt", "error": 1e-3 * slope * error}
    case = lugen.Case(
        model="sqg",
        grid={"x": [0, 1e4], "y": [0, 1e4], "cells": [8, 8]},
        physics={"stratification": 1.0, "hyperviscosity": 0.0},
        initial={"buoyancy": f"1e-3*sin({slope}*(x - 5e3))"},
        noise={"kind": "modes", "modes": [{"u": variance**0.5}]},
        assimilation={"method": "filter", "every": 1.0, "inflation": 0.0, "observations": [record]},
        run={"end": 4.0, "members": count},
        output={"gauges": {"a": [5e3, 5e3]}},
    )
    mean = spread = 0.0
    for reading in readings:
        gain = (spread + variance) / (spread + variance + error**2)
        mean, spread = mean + gain * (reading - mean), (1 - gain) * (spread + variance)
    shifts = -lugen.run(case).gauge_buoyancy.values[:, -1, 0] / (1e-3 * slope)
    assert abs(shifts.mean() - mean) < 3 * (spread / count) ** 0.5
    assert shifts.var() == pytest.approx(spread, 3 * (2 / count) ** 0.5)


@pytest.mark.parametrize("changes", [{"scheme.space": "staggered"}, {"nests": NEST}], ids=str)
def test_an_interrupted_filter_goes_on_as_if_unbroken(tmp_path, monkeypatch, changes):
    case = pond(
        tmp_path, "filter", {"noise": {"kind": "coherent"}, "run.checkpoint_every": 0, **changes}
    )
    save, saved = PausingMembers.save, []

    def interrupting(members, *arguments, **more):
        save(members, *arguments, **more)
        saved.append(members.time)
        if len(saved) == 2:
            raise KeyboardInterrupt

    monkeypatch.setattr(PausingMembers, "save", interrupting)
    with pytest.raises(KeyboardInterrupt):
        lugen.run(case, tmp_path / "out.nc")
    with lugen.run(case, tmp_path / "out.nc", resume=True) as result:
        assert saved == [20, 40, 60, 80]
        assert_identical(result, lugen.run(case))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out.nc", "truth.nc"]


def test_a_smoothed_run_is_extended_in_time_but_gets_no_more_members(tmp_path):
    case = pond(tmp_path, "smoother")
    case = case.updated({f"assimilation.observations[{n}].until": 40.0 for n in (0, 1)})
    lugen.run(case.updated({"run.end": 60.0}), tmp_path / "out.nc").close()
    with pytest.raises(lugen.InputError, match="depends on all the others"):
        lugen.run(case.updated({"run.members": 13}), tmp_path / "out.nc", resume=True)
    with lugen.run(case, tmp_path / "out.nc", resume=True) as result:
        assert_identical(result, lugen.run(case))


@pytest.mark.validation
@pytest.mark.parametrize("method", ["smoother", "filter"])
def test_a_cluster_gives_the_local_result(tmp_path, method):
    from distributed import Client

    case = pond(tmp_path, method, {"noise": {"kind": "coherent", "amplitude": "auto"}})
    with (
        Client(n_workers=2, threads_per_worker=1, dashboard_address=None) as client,
        lugen.run(case, tmp_path / "out.nc", client=client) as result,
    ):
        assert_identical(result, lugen.run(case))


def test_too_small_an_error_gives_a_warning(tmp_path):
    case = observing(
        POND, {"initial.surface": "0.5*exp(-(x - 400)**2/1e4)"}, tmp_path, "smoother", 1e-3
    )
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        lugen.run(case)
    assert any(
        "cannot be trusted" in str(one.message) and "too small" in str(one.message)
        for one in caught
    )


@pytest.mark.parametrize(
    ("text", "keys", "message"),
    [
        ("time,x,y\n10,1,1\n", {}, "named like a gauge"),
        ("time,a\n10,1\n", {"gauge": "d"}, "no gauge 'd'"),
        ("time,a\n100,1\n200,1\n", {}, "no value in the run"),
        ("time,a,b\n10,,1\n20,,2\n", {"gauge": "a"}, "no value"),
        ("time,a\n10,1\n20,1\n", {"from": 30.0}, "no value from 30"),
        ("time,a\n10,1\n20,1\n", {"error": None}, "`error`"),
    ],
)
def test_records_that_cannot_be_used_are_refused_at_once(tmp_path, text, keys, message):
    (tmp_path / "seen.csv").write_text(text)
    table = {
        "method": "smoother",
        "observations": [{"file": tmp_path / "seen.csv", "error": 0.1} | keys],
    }
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(POND.updated({"assimilation": table, "run.end": 90.0}), tmp_path / "out.nc")
    assert [path.name for path in tmp_path.iterdir()] == ["seen.csv"]


def test_the_summary_and_the_report_give_the_diagnostics(tmp_path):
    with lugen.run(pond(tmp_path, "smoother"), tmp_path / "out.nc") as result:
        result.load()
        inputs = json.loads(result.assimilation)["inputs"]
    assert inputs["initial.surface.scale"]["posterior"][0] == pytest.approx(0.8, abs=0.02)
    cli("report", "out.nc", "-o", "out.html", cwd=tmp_path)
    for text in ("\n".join(Diagnostics(result).lines()), (tmp_path / "out.html").read_text()):
        assert all(word in text for word in ("χ²", "prior mean", "posterior mean", "withheld"))
