"""Warnings of settings that do not do what they seem to."""

import warnings

import pytest

import lugen

from .helpers import basin

NOISE = {"kind": "coherent"}
LAW = """
from lugen.specs import Law


class Decay(Law):
    fields = {"q": "1"}

    def flux(self, V, axis):
        return (V.q,)

    def wave_speed(self, V):
        return 1
"""
SURGE = lugen.Case(
    grid={"x": [0, 2e5], "y": [0, 4e4], "cells": [10, 2]},
    physics={"bed": -10, "manning": 0.02},
    initial={"surface": 0.0},
    forcing={"wind": {"u": "6 + 24*exp(-((t - 2.3e5)/2e4)**2)", "v": 0.0}},
    run={"end": 2.6e5},
    output={"every": 1e4},
)


def warned(case):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        lugen.run(case)
    return " ".join(str(one.message) for one in caught)


def test_noise_that_leaves_the_members_identical_says_so():
    assert "members are identical" in warned(basin(members=2, noise=NOISE, initial={"depth": 0.1}))
    zero = {"kind": "modes", "modes": [{"u": 0.0}]}
    assert "members are identical" in warned(basin(members=2, noise=zero))
    assert not warned(basin(members=2, noise=NOISE))
    assert not warned(basin(members=2, noise=NOISE | {"amplitude": 0.0}))


@pytest.mark.validation
def test_a_law_without_a_velocity_is_told_so_though_its_members_differ(tmp_path):
    (tmp_path / "law.py").write_text(LAW)
    initial = {"q": {"value": "x", "scale": {"normal": [1, 0.1]}}}
    case = basin(members=2, model=str(tmp_path / "law.py"), initial=initial, noise=NOISE)
    assert "the law's `velocity`" in warned(case)


@pytest.mark.parametrize("output", [{}, {"output.gauges": {"end": [1.9e5, 2e4]}}], ids=str)
def test_the_ripples_before_a_surge_are_not_its_arrival(output):
    assert "times the first ripples" in warned(SURGE.updated(output))
    assert not warned(SURGE.updated(output | {"output.arrival_threshold": 0.3}))
    assert not warned(SURGE.updated(output | {"forcing.wind.u": 25.0}))
