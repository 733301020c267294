"""Sides that water can cross, on ground that is not a laboratory's."""

import warnings

import numpy as np
import pytest

import lugen

from .helpers import basin

SIDES = ("west", "east", "south", "north")


def facing(side, values):
    """A (y, x) field that was written for the west side."""
    values = np.asarray(values, float)
    return {"west": values, "east": values[:, ::-1], "south": values.T, "north": values.T[::-1]}[
        side
    ]


def from_side(
    side,
    bed,
    spacing,
    end,
    given,
    manning=0.0,
    opposite="wall",
    scheme=None,
    output=None,
    **initial,
):
    """The result's last state and maxima, turned as if `side` were the west."""
    shape = facing(side, bed).shape
    case = basin(
        shape[::-1],
        (spacing * shape[1], spacing * shape[0]),
        end,
        physics={"bed": facing(side, bed), "manning": manning},
        initial={name: facing(side, value + 0 * bed) for name, value in initial.items()},
        boundaries={side: given, SIDES[SIDES.index(side) ^ 1]: opposite},
        scheme=scheme or {},
        output=output or {},
    )
    last = lugen.run(case).isel(member=0, time=-1)
    fields = {
        "speed": np.hypot(last.u, last.v),
        **{n: last[n] for n in ("depth", "surface", "max_depth", "max_speed")},
    }
    return {
        name: f.values[::-1].T if side == "north" else facing(side, f.values)
        for name, f in fields.items()
    }


@pytest.mark.parametrize("side", SIDES)
def test_an_incoming_wave_wets_only_what_it_can_reach(side):
    # sea, beach, dike, polder and hill.
    bed = np.repeat([[-10.0], [-10], [-10], [0.2], [3], [-1], [40]], 12, axis=1)
    depth = np.where(np.arange(7)[:, None] < 3, -bed, 0)
    found = from_side(
        side, bed, 50, 300, {"incoming": "0.5*sin(pi*t/300)"}, 0.02, "open", depth=depth
    )
    assert found["max_depth"][3].min() > 0.1 and not found["max_depth"][4:].any()


def test_an_incoming_wave_on_a_side_of_land_is_named():
    with pytest.warns(UserWarning, match="never reaches"):
        found = from_side(
            "west", np.array([[5.0, 3, -2, -4]]), 10, 20, {"incoming": 0.5}, surface=0
        )
    assert not found["max_depth"][0, :2].any()


def river(rows=21, columns=40):
    return -0.002 * 10 * np.arange(columns) + 4 * np.linspace(-1, 1, rows)[:, None] ** 2


@pytest.mark.parametrize(
    ("side", "first", "depth"), [("west", 0.05, 0), ("north", 200, 0), ("east", 5, 0.02)]
)
def test_a_discharge_is_shared_by_the_present_water(side, first, depth):
    bed, given = river(), {"discharge": [[0, first], [300, 200], [2000, 200]]}
    found = from_side(side, bed, 10, 2000, given, 0.035, "outflow", depth=depth)
    stages = np.linspace(1, 2, 1001)
    conveyed = (
        10
        * (np.maximum(stages[:, None] - bed[:, 0], 0) ** (5 / 3)).sum(axis=1)
        * 0.002**0.5
        / 0.035
    )
    normal = np.interp(200, conveyed, stages)
    np.testing.assert_allclose(found["depth"][10], normal, rtol=0.03)
    np.testing.assert_allclose(
        found["speed"][10], normal ** (2 / 3) * 0.002**0.5 / 0.035, rtol=0.05
    )
    assert found["depth"][[0, -1]].max() < 1e-3


def test_a_discharge_feeds_neither_a_polder_nor_a_slosh():
    bed = np.repeat([[-2.0]] * 8 + [[5], [-4]], 30, axis=1) - 0.002 * np.arange(30)
    depth = np.where(
        np.arange(10)[:, None] < 8, 2 + 0.05 * np.cos(np.arange(10)[:, None] * np.pi / 7), 0
    )
    found = from_side(
        "west", bed, 10, 3000, {"discharge": 240}, 0.015, {"outflow": 0.0002}, depth=depth
    )
    assert not found["max_depth"][8:].any() and np.ptp(found["surface"][:8], axis=0).max() < 1e-3


PULSES = [
    [[0, 0], [5000, 0], [5020, 12], [5040, 0], [9000, 0]],
    "6*(t > 5000.3)*(t < 5040.3)",
    "240/(10*sqrt(pi))*exp(-((t - 5000)/10)**2)",
]


@pytest.mark.parametrize("series", PULSES, ids=["rows", "square", "bell"])
@pytest.mark.parametrize("surface", [-10, 0], ids=["dry", "wet"])
@pytest.mark.parametrize("time", ["two_step", "ssprk3"])
def test_a_pulse_shorter_than_a_step_brings_its_whole_volume(series, surface, time):
    bed = np.linspace(-3, 1, 10)[None]
    found = from_side(
        "west", bed, 1000, 9000, {"discharge": series}, 0.03, scheme={"time": time}, surface=surface
    )
    assert (found["depth"] - np.maximum(surface - bed, 0)).sum() * 1e6 == pytest.approx(
        240, rel=1e-6
    )


def test_an_incoming_pulse_shorter_than_a_step_brings_its_volume():
    pulse = {"incoming": [[0, 0], [410, 0], [420, 0.01], [430, 0], [2000, 0]]}
    found = from_side("west", np.full((1, 40), -10.0), 1000, 2000, pulse, surface=0)
    assert found["surface"].sum() * 1000 == pytest.approx(0.1 * np.sqrt(98.1), rel=0.01)


@pytest.mark.parametrize("kind", ["surface", "sea"])
def test_a_tide_without_friction_drives_no_jet(kind):
    bed = np.repeat(np.linspace(-18, 2, 24)[:, None], 24, axis=1)
    found = from_side("south", bed, 700, 44712, {kind: "1.2*sin(2*pi*t/44712)"}, surface=0)
    assert 0.3 < found["max_speed"].max() < 1.5


def test_a_tide_fills_a_channel_as_the_linear_solution_does():
    omega, length, c = 2 * np.pi / 6000, 10_000, np.sqrt(9.81 * 20)
    found = from_side(
        "west", np.full((1, 100), -20.0), 100, 13_500, {"sea": f"0.01*sin({omega}*t)"}, surface=0
    )
    exact = (
        0.01
        * np.sin(omega * (13_500 - length / c))
        * np.cos(omega * (length - 100 * np.arange(0.5, 100)) / c)
    )
    np.testing.assert_allclose(found["surface"][0], exact, atol=5e-5)


def test_a_sea_floods_dry_land_as_a_dam_break():
    found = from_side("east", np.zeros((1, 400)), 1, 20, {"sea": 2}, depth=0)
    assert found["depth"].sum() == pytest.approx(20 * 8 / 27 * 2 * np.sqrt(9.81 * 2), rel=0.01)


def test_a_high_sea_drowns_a_fast_river():
    bed = 0.02 * 5 * np.arange(40.0)[None]
    found = from_side(
        "west",
        bed,
        5,
        900,
        {"sea": [[0, -1], [200, -1], [300, 2], [900, 2]]},
        0.015,
        {"discharge": 2},
        depth=0,
    )
    assert found["surface"][0, 0] == pytest.approx(2, abs=0.15)


def hump(where, side):
    surface = f"exp(-((x - {where})**2 + (y - 2e4)**2)/8e3**2)"
    tables = {
        "physics": {"bed": -1000},
        "initial": {"surface": surface},
        "boundaries": dict.fromkeys(SIDES, side),
    }
    return basin((30, 20), (6e4, 4e4), 5000, **tables)


def test_an_open_side_that_starts_disturbed_is_named_and_a_sea_forgets_it():
    with pytest.warns(
        UserWarning, match=r"boundaries\.west: the side starts disturbed, by 0\.[56]\d m.*sea = "
    ):
        assert lugen.run(hump(7e3, "open")).surface[0, -1].mean() > 0.02
    with warnings.catch_warnings(action="error"):
        assert np.abs(lugen.run(hump(7e3, {"sea": 0})).surface[0, -1]).max() < 1e-4
        lugen.run(hump(3e4, "open"))


@pytest.mark.parametrize(("side", "depth"), [("west", 0), ("east", 6), ("south", 1), ("north", 2)])
@pytest.mark.parametrize("slope", [0.001, 0.03], ids=["mild", "steep"])
def test_a_river_leaves_at_its_normal_depth(side, depth, slope):
    bed = -slope * 10 * np.arange(60.0)[None]
    found = from_side(side, bed, 10, 6000, {"discharge": 40}, 0.03, "outflow", depth=depth)
    np.testing.assert_allclose(found["depth"][0, -10:], (0.03 * 4 / slope**0.5) ** 0.6, rtol=0.002)


def test_a_given_slope_sets_the_outlets_depth():
    found = from_side(
        "west", np.zeros((1, 20)), 10, 6000, {"discharge": 40}, 0.03, {"outflow": 0.0005}, depth=1
    )
    assert found["depth"][0, -1] == pytest.approx((0.03 * 4 / 0.0005**0.5) ** 0.6, rel=1e-3)


@pytest.mark.parametrize(
    ("physics", "message"),
    [({"bed": "-0.01*x"}, r"physics\.manning"), ({"manning": 0.03}, "outflow = 0.001")],
)
def test_an_outflow_needs_friction_and_a_slope(physics, message):
    with pytest.raises(lugen.InputError, match=rf"boundaries\.east: .*{message}"):
        lugen.run(basin(physics=physics, boundaries={"east": "outflow"}))


@pytest.mark.parametrize("kind", ["surface", "sea", "incoming", "discharge"])
@pytest.mark.parametrize(("first", "last", "word"), [(0, 0.05, "After"), (0.02, 1, "Before")])
def test_a_record_that_does_not_cover_the_run_is_named(kind, first, last, word):
    with pytest.warns(
        UserWarning,
        match=(
            rf"west\.{kind}: the record covers {first} to {last} s and the run 0 to 0.1 s. "
            rf"{word}"
        ),
    ):
        lugen.run(
            basin(initial={"depth": 0.1}, boundaries={"west": {kind: [[first, 0.1], [last, 0.1]]}})
        )
