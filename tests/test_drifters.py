"""Drifters, against exact paths, a tracer and a NumPy reference."""

import csv
import json

import numpy as np
import pytest
import rasterio
from scipy.ndimage import map_coordinates

import lugen
from lugen.analysis import drifters

from .helpers import PERIODIC, assert_identical, basin, cli, opencl_is_long

long = pytest.mark.validation
both_schemes = pytest.mark.parametrize("space", ["finite_volume", "staggered"])
RADIUS = 6_371_000.0
OPEN = dict.fromkeys(PERIODIC, "open")
LAW = """
from lugen.specs import Law

class Turning(Law):
    fields = {"c": "1"}
    maps = {"a": 0.0, "b": 0.0}

    def velocity(self, V):
        return V.a, V.b
"""


def tracks(result):
    """As (axis, member, time, drifter)."""
    return np.array([result.drifter_x, result.drifter_y])


def apart(a, b, size):
    return np.abs((a - b + size / 2) % size - size / 2).max()


def at_rest(model, folder, size=1e5):
    """With a noise that is uniform around the drifters."""
    modes = [{"u": 8.0, "v": 3.0}, {"v": -6.0}]
    tables = {
        "grid": {"x": [0, size], "y": [0, size], "cells": [20, 20]},
        "noise": {"kind": "modes", "modes": modes},
        "drifters": {"at": [[0.5 * size, 0.45 * size], [0.52 * size, 0.61 * size]]},
        "run": {"end": 2e4, "members": 3},
        "output": {"every": 5e3},
    }
    water = {"initial": {"depth": 1.0}, "boundaries": PERIODIC}
    (law := folder / "law.py").write_text(LAW)
    nests = [{"name": "a", "x": [3e4, 5.5e4], "y": [3e4, 6e4], "ratio": 2}]
    nests += [{"name": "b", "parent": "a", "x": [4e4, 5e4], "y": [4e4, 5e4], "ratio": 3}]
    own = {
        "finite_volume": water,
        "milstein": water | {"scheme": {"time": "milstein", "order": 1}},
        "staggered": water | {"scheme": {"space": "staggered"}},
        "seldom": water
        | {"scheme": {"space": "staggered"}, "noise": tables["noise"] | {"every": 4}},
        "nested": water | {"nests": nests},
        "law": {"model": str(law), "boundaries": PERIODIC},
        "sqg": {"model": "sqg", "physics": {"stratification": 1e-3}, "initial": {"buoyancy": 0.0}},
        "qg": {"model": "qg", "physics": {"thickness": [500.0], "coriolis": 1e-4}},
    }
    return lugen.Case(**tables | own[model])


@opencl_is_long
@pytest.mark.parametrize(
    "model",
    [
        "finite_volume",
        *(pytest.param(one, marks=long) for one in ("milstein", "staggered", "seldom", "nested")),
        *(pytest.param(one, marks=long) for one in ("law", "sqg", "qg")),
    ],
)
def test_uniform_modes_move_them_exactly(model, backend, tmp_path):
    result = lugen.run(at_rest(model, tmp_path), backend=backend)
    shifts = np.einsum("ik,mtk->imt", [[8, 0], [3, -6]], result.brownian.values)
    assert np.abs(shifts).max() > 1e3
    found = tracks(result)
    np.testing.assert_allclose(found, found[:, :, :1] + shifts[..., None], rtol=0, atol=1e-6)


@long
@opencl_is_long
@pytest.mark.parametrize("model", ["finite_volume", "staggered", "sqg", "qg"])
def test_a_step_is_that_of_the_reference(model, backend):
    """On random fields, from the states and the noise that a Simulation shows."""
    random, dt, cell = np.random.default_rng(0), 2.0, 50.0
    shape = (13, 17) if model == "qg" else (12, 16)
    field, start = (lambda: random.normal(size=shape)), random.uniform(2, 10, (2, 40))
    water = {"initial": {"depth": 3 + 0.3 * field(), "u": field(), "v": field()}}
    water |= {"boundaries": PERIODIC, "scheme": {"space": model}}
    own = {
        "sqg": {"physics": {"stratification": 1.0}, "initial": {"buoyancy": 0.01 * field()}},
        "qg": {"physics": {"thickness": [9.0], "coriolis": 0.1}, "initial": {"pressure": field()}},
    }
    case = lugen.Case(
        grid={"x": [0, 16 * cell], "y": [0, 12 * cell], "cells": [16, 12]},
        noise={"kind": "modes", "modes": [{"u": field(), "v": field()} for _ in range(2)]},
        drifters={"at": cell * start.T},
        run={"end": dt},
        output={"gauge_every": dt},
        **({"model": model, **own[model]} if model in own else water),
    ).updated({"scheme.dt": dt, **({"scheme.time": "euler_maruyama"} if model == "sqg" else {})})
    with lugen.Simulation(case, backend=backend) as run:
        states = [run.state().isel(member=0)]
        run.advance(dt)
        states.append(run.state().isel(member=0))
        noise, found = run.noise().isel(member=0), tracks(run.result())[:, 0, -1] / cell
        stored = run._open[0].workspace.current(run._open[0].model.step.arrays["state"])[0]

    def between(values, at, offsets=(0.5, 0.5)):
        return map_coordinates(values, (at - np.reshape(offsets, (2, 1)))[::-1], order=1)

    def velocity(at, stage):
        state, nodes = states[stage], (0, 0) if model == "qg" else (0.5, 0.5)
        random = [noise[f"increment_{i}"] / dt - noise[f"drift_{i}"] for i in "xy"]
        total = np.array([between(one.squeeze().values, at, nodes) for one in random])
        if model == "finite_volume":
            h = state.depth.values
            return total + np.array([between(h * state[u].values, at) for u in "uv"]) / between(
                h, at
            )
        if model == "sqg":
            ky, kx = 2 * np.pi * np.array(np.meshgrid(*map(np.fft.fftfreq, shape), indexing="ij"))
            kept = np.exp(-36 * (np.abs(kx / np.pi) ** 19 + np.abs(ky / np.pi) ** 19))
            psi = kept * np.fft.fft2(states[0].buoyancy) / np.maximum(np.hypot(kx, ky), 1e-9)
            return np.add(total, [between(np.fft.ifft2(1j * k * psi).real, at) for k in (-ky, kx)])
        faces = stored[1:]
        if model == "qg":
            p = state.pressure.values[0] / 0.1 / cell
            faces = -np.diff(p, axis=0), np.diff(p, axis=1)
        return np.add(total, [between(faces[0], at, (0, 0.5)), between(faces[1], at, (0.5, 0))])

    first = velocity(start, 0) * dt / cell
    expected = start + (first + velocity(start + first, 1) * dt / cell) / 2
    np.testing.assert_allclose(found, expected, rtol=0, atol=1e-11)


@long
@pytest.mark.parametrize("kind", ["spectral", "coherent", "self_similar"])
def test_a_cloud_spreads_as_the_variance_tensor_says(kind):
    """About their paths in the steady jets alone, which have no time to shear it."""
    noise = {"kind": kind, "variance": 300.0} if kind == "spectral" else {"kind": kind}
    case = lugen.Case(
        model="sqg",
        grid={"x": [0, 1e6], "y": [0, 1e6], "cells": [96, 96]},
        physics={"stratification": 1e-3},
        initial={"buoyancy": "1e-3*sin(4*pi*(x + 2*y)/1e6)"},
        noise=noise | ({} if kind == "spectral" else {"decorrelation_time": 2e3}),
        scheme={"dt": 100.0},
        drifters={"at": np.random.default_rng(0).uniform(0, 1e6, (8000, 2))},
        run={"end": 5e3, "members": 3},
        output={"gauge_every": 5e3},
    )
    expected = 0
    with lugen.Simulation(case) as run:
        for time in np.arange(1, 51) * 100.0:
            run.advance(time)
            expected += 100 * run.noise()[["variance_xx", "variance_xy", "variance_yy"]].mean()
        noisy = tracks(run.result())[:, :, -1]
    calm = tracks(lugen.run(case.updated({"noise": None})))[:, :, -1]
    x, y = (noisy - calm + 5e5) % 1e6 - 5e5
    found, expected = np.mean([x * x, x * y, y * y], axis=(1, 2)), expected.to_array().values
    np.testing.assert_allclose(found, expected, atol=0.1 * expected.max())


@long
@pytest.mark.parametrize("model", ["finite_volume", "staggered", "sqg"])
def test_a_tracer_keeps_its_value_along_their_paths(model):
    """The modes do not commute, and have a drift u°."""
    modes = [
        {"u": "0.05*sin(2*pi*y)"},
        {"u": "0.05*cos(2*pi*x)*sin(2*pi*y)", "v": "-0.05*sin(2*pi*x)*cos(2*pi*y)"},
    ]
    pattern, start = "sin(2*pi*x)*cos(2*pi*y)", np.random.default_rng(0).random((50, 2))
    tables = {
        "initial": {"depth": 0.01, "u": "0.1*sin(2*pi*y)", "v": "0.02*sin(2*pi*x)"},
        "tracers": {"dye": {"initial": pattern}},
        "boundaries": PERIODIC,
        "scheme": {"space": model},
    }
    if model == "sqg":
        tables = {"model": model, "physics": {"stratification": 10.0, "hyperviscosity": 0.0}}
        tables |= {"initial": {"buoyancy": f"{pattern} + 0.5*sin(4*pi*y)"}}
    case = basin(
        (128, 128),
        (1, 1),
        1.0,
        2,
        noise={"kind": "modes", "modes": modes},
        drifters={"at": start},
        output={"gauge_every": 1.0},
        **tables,
    )
    result = lugen.run(case)
    field, cells = (
        result["buoyancy" if model == "sqg" else "dye"].values,
        128 * tracks(result) - 0.5,
    )

    def values(member, time, at):
        return map_coordinates(field[member, time], cells[::-1, member, at], mode="grid-wrap")

    for member in (0, 1):
        at_the_start, on_the_path = (
            np.abs(values(member, -1, at) - values(member, 0, 0)).mean() for at in (0, -1)
        )
        assert on_the_path < 0.05 * at_the_start


@long
@both_schemes
@pytest.mark.parametrize("precision", ["float64", "float32"])
def test_a_current_carries_them_through_nests_and_out_of_an_open_side(space, precision):
    nests = [{"name": "a", "x": [200, 600], "y": [100, 400], "ratio": 2}]
    nests += [{"name": "b", "x": [600, 800], "y": [100, 400], "ratio": 3}]
    nests += [{"name": "c", "parent": "a", "x": [300, 500], "y": [200, 300], "ratio": 2}]
    case = basin(
        (40, 20),
        (1000, 500),
        900.0,
        initial={"depth": 2.0, "u": 1.0},
        boundaries={"west": "open", "east": "open"},
        scheme={"space": space, "precision": precision},
        nests=nests,
        drifters={"at": [[20, 250], [20, 60], [333, 210]], "start": 10.0},
        output={"gauge_every": 50.0},
    )
    result = lugen.run(case).isel(member=0)
    x = np.array([20, 20, 333]) + (result.gauge_time.values[:, None] - 10).clip(0)
    np.testing.assert_allclose(result.drifter_x, np.where(x < 1000, x, np.nan), atol=0.02)
    np.testing.assert_allclose(result.drifter_y[5], [250, 60, 210], atol=0.02)


@long
@both_schemes
def test_the_wind_blows_them_across_the_date_line(space, tmp_path):
    """There is no stress, so the sea stays at rest."""
    case = lugen.Case(
        grid={"geometry": "sphere", "lon": [-180, 180], "lat": [20, 70], "cells": [180, 100]},
        initial={"depth": 10.0},
        forcing={"wind": {"u": 20.0, "v": 0.0}, "drag": 1e-15},
        scheme={"space": space},
        drifters={"at": [[178.0, 30.0], [179.5, 60.0], [200.0, 45.0]], "windage": 0.05},
        run={"end": 4e5},
    )
    result = lugen.run(case, tmp_path / "out.nc").isel(member=0, gauge_time=-1)
    exact = np.add([178, 179.5, 200], np.degrees(4e5 / RADIUS / np.cos(np.radians([30, 60, 45]))))
    assert apart(result.drifter_x.values, exact, 360) < 2e-3 and (result.drifter_x < 0).all()
    assert (
        cli("export", "out.nc", "-o", "t.geojson", "--kind", "drifters", cwd=tmp_path).returncode
        == 0
    )
    lines = json.loads((tmp_path / "t.geojson").read_text())["features"][0]["geometry"]
    east, west = lines["coordinates"]
    assert (east[-1][0], west[0][0]) == (180, -180)


def beach(space, **changes):
    """A tide falls by a metre, and rises again."""
    case = lugen.Case(
        grid={"x": [0, 1000], "y": [0, 200], "cells": [50, 10], "crs": "EPSG:32631"},
        physics={"bed": "x/400 - 2.2 + 0.4*exp(-((x - 500)/40)**2)", "manning": 0.02},
        initial={"surface": 0.0},
        boundaries={"west": {"surface": "0.35*t/6000 - 1 + cos(2*pi*t/6000)"}},
        scheme={"space": space},
        drifters={"at": [[910, 100], [990, 100], [300, 50]]},
        run={"end": 6000.0},
        output={"every": 100.0},
    )
    return case.updated(changes)


@long
@both_schemes
def test_they_lie_on_dry_ground_until_it_floods_and_keep_to_the_water(space):
    """A wind blows them at the shore, from which the tide then withdraws."""
    changes = {"forcing": {"wind": {"u": 10.0, "v": 0.0}, "drag": 1e-15}, "drifters.windage": 0.1}
    changes |= {"drifters.at": [[910, 100], [800, 50]], "run.end": 12000.0}
    result = lugen.run(beach(space, **changes)).isel(member=0)
    x, y = (tracks(result) // 20).astype(int).clip(max=49)
    depths = result.depth.values[np.arange(len(x))[:, None], y, x]
    moved = np.diff(result.drifter_x, axis=0) != 0
    stranded = np.maximum(depths[1:], depths[:-1]) < 1e-3
    assert not moved[stranded].any() and stranded[:50, 0].all()
    for drifter in (0, 1):
        pattern = "".join(np.where(stranded[:, drifter], "s", np.where(moved[:, drifter], "m", "")))
        assert "ms" in pattern and "sm" in pattern
    assert (result.max_depth.values[y, x] > 1e-3).all()


@long
@both_schemes
def test_they_resume_bit_for_bit_and_leave_the_flow_as_it_is(space, tmp_path):
    case = beach(space, noise={"kind": "coherent"}, **{"run.end": 1000.0, "run.members": 2})
    lugen.run(case.updated({"run.end": 400.0}), tmp_path / "out.nc").close()
    assert_identical(lugen.run(case, tmp_path / "out.nc", resume=True), whole := lugen.run(case))
    np.testing.assert_array_equal(whole.depth, lugen.run(case.updated({"drifters": None})).depth)


@pytest.mark.parametrize(
    "text",
    [
        "x,y\n300,50\n910,100\n",
        "name;northing [km];easting [km]\nbuoy;0,05;0,3\nraft;0,1;0,91\n",
        "300 50\n910 100\n",
        '{"type": "MultiPoint", "coordinates": [[300, 50], [910, 100]], '
        '"crs": {"type": "name", "properties": {"name": "EPSG:32631"}}}',
    ],
)
def test_a_file_gives_their_places(text, tmp_path):
    (path := tmp_path / ("places.geojson" if "{" in text else "places.csv")).write_text(text)
    result = lugen.run(beach("finite_volume", drifters={"file": path}, **{"run.end": 1.0}))
    np.testing.assert_allclose(tracks(result)[:, 0, 0], [[300, 910], [50, 100]])


@pytest.mark.parametrize(
    "changes, message",
    [
        ({"drifters.at": [[10, 10], [2000, 10]]}, r"drifters.at\[1\]: .* outside the grid"),
        ({"drifters.at": None}, "either at"),
        ({"drifters.windage": 0.03}, "needs forcing.wind"),
        ({"drifters.layer": 1}, "layers are 0 to 0"),
        ({"grid.mask": "x < 950"}, "outside grid.mask, first drifter 1"),
        (
            {"structures": [{"kind": "levee", "line": [[99, 0], [99, 200]], "crest": 1}]},
            "structures",
        ),
        ({"grid.subgrid": 2, "scheme.space": "staggered"}, "subgrid tables"),
        ("a,b\n1,2\n", "needs the columns x and y"),
        ("x,y\n1,2\n3,\n4,5\n", "line 3: a coordinate is missing"),
        ("x,y\n1,2\n3,4000\n", "1 of its 2 places lie outside the grid, first number 2"),
    ],
)
def test_what_they_cannot_do_is_refused(changes, message, tmp_path):
    if isinstance(changes, str):
        (tmp_path / "places.csv").write_text(changes)
        changes = {"drifters": {"file": tmp_path / "places.csv"}}
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(beach("finite_volume").updated(changes))


@long
def test_the_commands_show_them(tmp_path):
    changes = {
        "run.end": 1500.0,
        "run.members": 8,
        "noise": {"kind": "modes", "modes": [{"v": 0.5}]},
    }
    result = lugen.run(beach("staggered", **changes), tmp_path / "out.nc").load()
    commands = [
        ("plot", "map.png"),
        *(("export", f"a.{form}") for form in ("tif", "csv", "geojson")),
    ]
    for command, name in commands:
        assert (
            cli(command, "out.nc", "-o", name, "--kind", "drifters", cwd=tmp_path).returncode == 0
        )
    assert cli("report", "out.nc", "-o", "page.html", cwd=tmp_path).returncode == 0
    assert "Drifters" in (tmp_path / "page.html").read_text()

    left = float(np.isfinite(result.drifter_x[:, -1]).mean())
    with rasterio.open(tmp_path / "a.tif") as file:
        values = file.read(1)[::-1]
    assert values.sum() * 400e-6 == pytest.approx(left, rel=1e-5)
    stranded = 1e6 * drifters.density(result.isel(drifter=[1]))
    assert stranded[5, 49] * 400e-6 == pytest.approx(1)
    rows = list(csv.DictReader((tmp_path / "a.csv").read_text().splitlines()))
    assert len(rows) == np.isfinite(result.drifter_x).sum()
    features = json.loads((tmp_path / "a.geojson").read_text())["features"]
    assert features[0]["geometry"]["coordinates"][0][0] == pytest.approx(
        [float(rows[0][name]) for name in ("lon", "lat")], abs=1e-8
    )


def channel(space, mask, **tables):
    grid = {"x": [0, 1000], "y": [0, 200], "cells": [20, 4]} | ({"mask": mask} if mask else {})
    common = {"physics": {"bed": -3, "manning": 0.02}, "initial": {"surface": 0}}
    return lugen.Case(grid=grid, scheme={"space": space}, **common | tables)


@both_schemes
@long
def test_one_that_the_ebb_takes_over_a_masks_edge_does_not_return(space):
    case = channel(
        space,
        "x > 200",
        boundaries={"mask": [{"level": "-sin(2*pi*t/10000)"}]},
        drifters={"at": [[250, 100], [800, 100]]},
        run={"end": 10_000},
    )
    near, far = lugen.run(case).drifter_x[0].values.T
    assert np.isnan(near[15:]).all() and far[-1] == pytest.approx(800, abs=10)


@both_schemes
@long
def test_they_go_over_a_free_outfall(space):
    case = channel(
        space,
        "x > 200",
        boundaries={"mask": "outflow"},
        drifters={"at": [[260, 100]]},
        run={"end": 120},
    )
    assert np.isnan(lugen.run(case).drifter_x[0, -1]).all()


@both_schemes
@opencl_is_long
def test_the_wall_between_a_sides_parts_holds_them(space, backend):
    case = channel(
        space,
        None,
        boundaries={"east": [{"from": 0, "to": 50, "level": 0}]},
        forcing={"wind": {"u": 5, "v": 0}},
        drifters={"at": [[900, 25], [900, 175]], "windage": 0.2},
        run={"end": 300},
    )
    through, held = lugen.run(case, backend=backend).drifter_x[0, -1].values
    assert np.isnan(through) and 990 < held <= 1000


def test_a_catalogues_tracks_have_its_weights_and_a_column_of_times_is_warned_of(tmp_path):
    (tmp_path / "rows.csv").write_text("weight,initial.u\n9,0.1\n1,0.2\n")
    (tmp_path / "places.csv").write_text("x,y,time\n500,100,60\n")
    case = channel(
        "finite_volume",
        None,
        scenarios={"file": tmp_path / "rows.csv"},
        drifters={"file": tmp_path / "places.csv"},
        run={"end": 10},
    )
    with pytest.warns(UserWarning, match="the column 'time' is not read"):
        lugen.run(case, tmp_path / "out.nc").close()
    cli("export", tmp_path / "out.nc", "-o", tmp_path / "tracks.csv", "--kind", "drifters")
    with (tmp_path / "tracks.csv").open() as file:
        weights = {row["member"]: float(row["weight"]) for row in csv.DictReader(file)}
    assert weights["0"] == pytest.approx(9 * weights["1"])


def test_a_scenarios_name_stays_text_and_its_weight_counts_in_the_share_that_left(tmp_path):
    (tmp_path / "rows.csv").write_text("name,weight,initial.u\n=1+1,9,0.0\nebb,1,1.0\n")
    case = channel(
        "finite_volume",
        None,
        boundaries=OPEN,
        scenarios={"file": tmp_path / "rows.csv"},
        drifters={"at": [[995, 100]]},
        run={"end": 30},
    )
    lugen.run(case, out := tmp_path / "out.nc").close()
    cli("export", out, "-o", tmp_path / "tracks.csv", "--kind", "drifters")
    with (tmp_path / "tracks.csv").open() as file:
        assert {row["scenario"] for row in csv.DictReader(file)} == {"'=1+1", "ebb"}
    cli("report", out, "-o", tmp_path / "out.html")
    assert "10.0% of them have left" in (tmp_path / "out.html").read_text()
