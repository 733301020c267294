"""Crests, the warning about narrow channels, and the damping of the shortest waves."""

import warnings

import numpy as np
import pytest

import lugen
from lugen.examples.validation import rivers

from .helpers import basin, distance

STAGGERED = {"space": "staggered"}


@pytest.mark.parametrize("name", rivers.SCHEMES)
@pytest.mark.parametrize("cells", [1, 2, 3])
def test_a_crest_passes_the_critical_flow(name, cells):
    assert 0.75 < rivers.over_a_crest(rivers.SCHEMES[name], cells, 4, 2, 0.4) < 1.15


@pytest.mark.parametrize("scheme", [{}, {"order": 1}, {"flux": "hllc"}], ids=str)
@pytest.mark.parametrize("cells", [1, 3])
def test_finite_volumes_lose_bordas_head_at_a_drowned_crest(scheme, cells):
    assert rivers.over_a_drowned_crest(scheme, cells) == pytest.approx(1, abs=0.1)


def short_channel(width, angle, scheme):
    return rivers.channel_case(width, angle, scheme, length=400).updated({"run.end": 300})


@pytest.mark.parametrize(
    ("width", "scheme", "advice"),
    [
        (30, {}, '"staggered" at order 2'),
        (60, STAGGERED | {"order": 1}, '"staggered" at order 2'),
        (30, STAGGERED, "advection = false"),
    ],
)
def test_a_narrow_channel_at_a_slant_is_warned_of(width, scheme, advice):
    with pytest.warns(UserWarning, match="channels that follow no axis") as said:
        lugen.run(short_channel(width, 30, scheme))
    (text,) = (str(one.message) for one in said)
    assert advice in text
    assert float(text.split("about ")[1].split()[0]) == pytest.approx(width / 10, rel=0.1)


@pytest.mark.parametrize(
    ("width", "angle", "scheme"),
    [(30, 0, {}), (80, 30, {}), (30, 30, STAGGERED | {"advection": False})],
)
def test_a_channel_that_the_scheme_can_carry_is_not(width, angle, scheme):
    with warnings.catch_warnings(action="error"):
        lugen.run(short_channel(width, angle, scheme))


def test_short_waves_do_not_come_back_off_a_slope():
    """On cells an eighth as long, what comes back is the slope's own reflection."""
    case = basin(
        (120, 1),
        (6e5, 5e3),
        4000,
        physics={"bed": "-(2100 + 1900*tanh((x - 130e3)/40e3))"},
        initial={"surface": "exp(-((x - 300e3)/9e3)**2)"},
        boundaries={"west": "open", "east": "open"},
        scheme=STAGGERED | {"advection": False},
        output={"gauges": {"buoy": [380e3, 1e3]}, "gauge_every": 10},
    )

    def late(changes):
        return lugen.run(case.updated(changes)).gauge_surface.values[0, 150:, 0]

    fine = late({"grid.cells": [960, 1]})
    damped, undamped = (np.abs(late({"scheme.damping": s}) - fine).max() for s in (1, 0))
    assert damped < undamped / 3 and damped < 0.02


ROUGH = 0.3 * np.random.default_rng(0).normal(size=(6, 30))
STEADY = {
    "a river": {
        "physics": {"bed": ROUGH - 3 - 0.002 * np.arange(30), "manning": 0.04},
        "boundaries": {"west": {"discharge": 120}, "east": {"level": 0}},
    },
    "a wind's set-up": {
        "physics": {"bed": np.tile(ROUGH[0] - 2, (6, 1)), "manning": 0.04},
        "forcing": {"wind": {"u": "15*(1 + tanh((t - 1500)/400))"}},
    },
    "water behind a levee": {
        "physics": {"bed": np.where(np.arange(30) == 12, 1, ROUGH - 3)},
        "initial": {"surface": "0.9*(x < 125)"},
    },
}


@pytest.mark.parametrize("name", STEADY)
def test_the_damping_leaves_steady_water_alone(name):
    tables = {"initial": {"surface": 0}, "scheme": STAGGERED} | STEADY[name]
    case = basin((30, 6), (300, 60), 6000, **tables)
    damped, plain = (lugen.run(case.updated({"scheme.damping": s})).surface[0, -1] for s in (1, 0))
    assert distance(damped, plain.values) < 0.01


def test_finite_volumes_take_no_damping_and_a_nest_of_them_leaves_it_out():
    with pytest.raises(lugen.InputError, match='damping needs space = "staggered"'):
        basin(scheme={"damping": 0.5})
    nest = {"name": "a", "x": [0.5, 1], "y": [0.25, 0.75], "ratio": 2}
    nest["scheme"] = {"space": "finite_volume"}
    assert basin(scheme=STAGGERED | {"damping": 0.5}, nests=[nest]).nests[0].scheme.damping is None
