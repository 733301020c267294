"""Records from stored responses, against runs that step; and the commands round them."""

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.ensemble.experiment import Experiment
from lugen.ensemble.progress import Watcher
from lugen.inversion import inverted
from lugen.responses.making import make_responses
from lugen.responses.records import LinearGauges, Responses
from lugen.responses.setting import Sea

from .helpers import cli, opencl_is_long, rms

pytestmark = pytest.mark.filterwarnings("ignore:assimilation. the spread")
FAULT = {"depth": 25e3, "dip": 20, "rake": 90, "length": 200e3, "width": 80e3, "strike": 20.0}
PLANE = lugen.Case(
    grid={"x": [0, 1000e3], "y": [0, 800e3], "cells": [100, 80]},
    physics={"bed": "-3000 + 1500*sin(y/2e5) + 6000*exp((x - 1e6)/6e4)", "coriolis": 5e-4},
    initial={"surface": 0.4},
    boundaries={"west": "open", "north": "open"},
    earthquake={"magnitude": 8.0, "faults": [FAULT | {"x": 400e3, "y": 400e3}]},
    scheme={"space": "staggered"},
    run={"end": 2400.0},
    output={"gauge_every": 50.0, "gauges": {"a": [655e3, 480e3], "b": [203e3, 301e3]}},
)
SPHERE = PLANE.updated(
    {
        "grid": {"geometry": "sphere", "lon": [172, -172], "lat": [50, 58], "cells": [100, 80]},
        "physics": {"bed": "-3000 + 1500*sin(lat) + 500*cos(lon*pi/9)"},
        "earthquake.faults": [FAULT | {"lon": 179.5, "lat": 54.0}],
        "output.gauges": {"a": [-176.4, 54.9], "b": [176.1, 53.0]},
    }
)
MOVING = {
    "earthquake.faults[0].strike": {"normal": [20, 15]},
    "earthquake.delay": {"uniform": [-20, 100]},
    "earthquake.faults[0].rise_time": 100.0,  # a run places a jump only to within its step
    "earthquake.subfaults": [4, 2],
    "earthquake.random_slip": {},
    "run.members": 3,
}
ON_THE_UPLIFT = {"output.gauges.c": {"at": [415e3, 400e3], "moves_with_bed": True}}


def stored(case, path, region=None, backend="c"):
    options = {"backend": backend, "device": None, "threads": None}
    make_responses(case, region, Watcher(False), **options).to_netcdf(path)
    return path


@opencl_is_long
@pytest.mark.parametrize(
    "case",
    [
        PLANE.updated(ON_THE_UPLIFT | {"earthquake.faults[0].rise_time": 200.0}),
        PLANE.updated(MOVING | {"earthquake.faults[0].x": {"normal": [400e3, 30e3]}}),
        PLANE.updated(MOVING | {"earthquake.faults[0].dip": {"uniform": [10, 30]}}),
        SPHERE.updated(MOVING | {"earthquake.faults[0].lat": {"normal": [54, 0.5]}}),
        PLANE.updated({"earthquake": {"uplift": "exp(-((x - 4e5)**2 + (y - 4e5)**2)/3e9)"}}),
    ],
    ids=["slow", "moved", "dips", "sphere", "given"],
)
@pytest.mark.validation
def test_the_records_are_those_of_full_runs(case, tmp_path, backend):
    """The plane turns so fast that its records would be a fifth off if f were not reversed."""
    sea, full = Sea(case), lugen.run(case)
    responses = Responses.read(stored(case, tmp_path / "r.nc", backend=backend), sea)
    found = LinearGauges(Experiment(case), sea, responses).series(case, full.gauge_time.values)
    misfits = rms(found - full.gauge_surface, axis=1) / rms(full.gauge_surface - 0.4, axis=1)
    assert misfits.max() < 0.05 and responses.misfits.max() < 0.05


@pytest.fixture(scope="module")
def event(tmp_path_factory):
    folder = tmp_path_factory.mktemp("responses")
    lugen.run(PLANE.updated({"earthquake.magnitude": 8.2}), folder / "truth.nc").close()
    record = {"file": str(folder / "truth.nc"), "gauge": "a", "error": 0.02}
    case = PLANE.updated(
        {
            "earthquake.magnitude": {"normal": [8.0, 0.2]},
            "earthquake.faults[0].y": {"normal": [390e3, 20e3]},
            "run.members": 12,
            "assimilation": {"method": "smoother", "observations": [record]},
        }
    )
    (folder / "case.toml").write_text(repr(case))
    assert cli("responses", "case.toml", "-o", "r.nc", cwd=folder).returncode == 0
    return case.updated({"assimilation.responses": folder / "r.nc"}), folder


def test_the_inversion_finds_the_source_and_its_members_go_on(event):
    case, folder = event
    for command in ("invert case.toml --responses r.nc -o f.nc", "report f.nc -o f.html"):
        assert cli(*command.split(), cwd=folder).returncode == 0
    forecast, full = xr.load_dataset(folder / "f.nc"), lugen.run(case)
    assert abs(forecast.drawn_earthquake_magnitude.mean() - 8.2) < 0.02 and not forecast.steps.any()
    for name in ("drawn_earthquake_magnitude", "drawn_earthquake_faults_0_y"):
        np.testing.assert_allclose(forecast[name], full[name], rtol=1e-6)
    assert rms(forecast.gauge_surface - full.gauge_surface) < 0.05 * rms(full.gauge_surface - 0.4)


@pytest.mark.parametrize(
    "changes, message",
    [
        ({"grid.cells": [50, 40]}, "another grid"),
        ({"physics.bed": -3000.0}, "another bed"),
        ({"output.gauges.b": [204e3, 301e3]}, "another set of gauges"),
        ({"boundaries.south": "open"}, "another set of sides"),
        ({"physics.coriolis": 0.0}, "another gravity or rotation"),
        ({"run.end": 3000.0}, "ends at 2400 s"),
        ({"forcing.wind.u": 10.0}, "forcing: responses are those of one sea at rest"),
        ({"initial.surface": "x/1e6"}, "this surface slopes"),
        ({"assimilation.responses": "truth.nc"}, "not a file that `lugen responses` wrote"),
    ],
)
def test_what_the_responses_do_not_hold_for_is_refused(event, changes, message, monkeypatch):
    monkeypatch.chdir(event[1])
    case = lugen.Case.from_toml("case.toml").updated({"assimilation.responses": "r.nc"} | changes)
    with pytest.raises(lugen.InputError, match=message):
        inverted(case, Watcher(False))


@pytest.mark.parametrize("x", [500e3, 820e3])
def test_a_source_across_the_regions_edge_or_beyond_it_is_refused(event, tmp_path, x):
    path = stored(PLANE.updated({"earthquake": None}), tmp_path / "r.nc", (0, 520e3, 0, 800e3))
    case = event[0].updated({"assimilation.responses": path, "earthquake.faults[0].x": x})
    with pytest.raises(lugen.InputError, match="beyond the region"):
        inverted(case, Watcher(False))


def test_a_second_fault_beyond_the_region_is_refused(event, tmp_path):
    path = stored(PLANE.updated({"earthquake": None}), tmp_path / "r.nc", (0, 620e3, 0, 800e3))
    fault = {
        "y": 400e3,
        "depth": 5e3,
        "strike": 0,
        "dip": 20,
        "rake": 90,
        "length": 8e4,
        "width": 3e4,
    }
    faults = [fault | {"x": 250e3, "slip": {"uniform": [4, 6]}}, fault | {"x": 820e3, "slip": 5}]
    case = event[0].updated({"assimilation.responses": path, "earthquake": {"faults": faults}})
    with pytest.raises(lugen.InputError, match="beyond the region"):
        inverted(case, Watcher(False))


def test_a_record_on_another_datum_is_refused(event, tmp_path):
    (tmp_path / "raw.csv").write_text(
        "time,a\n" + "".join(f"{t},5600\n" for t in range(0, 2400, 60))
    )
    record = {"file": tmp_path / "raw.csv", "error": 0.02}
    case = event[0].updated({"assimilation.responses": event[1] / "r.nc"})
    with pytest.raises(lugen.InputError, match="'a' is never nearer than 5"):
        inverted(case.updated({"assimilation.observations": [record]}), Watcher(False))


def test_a_gauge_in_shallow_water_warns_and_a_dry_one_is_refused(tmp_path):
    shelf = {
        "physics.bed": "maximum(-3000, minimum(-1.5, (x - 600e3)/20))",
        "physics.manning": 0.03,
    }
    case = PLANE.updated(shelf | {"output.gauges.a": [606e3, 400e3], "earthquake.magnitude": 8.8})
    with pytest.warns(UserWarning, match="gauge 'a' cannot be trusted"):
        stored(case, tmp_path / "r.nc")
    with pytest.raises(lugen.InputError, match="a: it is dry"):
        stored(PLANE.updated({"output.gauges.a": [995e3, 400e3]}), tmp_path / "r.nc")
