"""Loading and compressibility, against the speeds of their formulas."""

import numpy as np
import pytest

import lugen

from .helpers import PERIODIC, opencl_is_long

LENGTH, HEIGHT = 1e6, 0.01


def kappa(depth):
    a = 1025 * 9.81 * depth / 2.2e9
    return (1 + a / 2) / (1 + a)


def slowing(physics, depth, scheme, cells=(400, 1), backend="c"):
    """From the phase of a standing wave along the longer axis, after 2¼ periods without them."""
    case = lugen.Case(
        grid={"x": [0, LENGTH], "y": [0, LENGTH], "cells": list(cells)},
        physics={"bed": -depth},
        initial={"surface": f"{HEIGHT}*cos(2*pi*{'xy'[np.argmax(cells)]}/{LENGTH})"},
        boundaries=PERIODIC,
        scheme=scheme,
        run={"end": 2.25 * LENGTH / np.sqrt(9.81 * depth)},
    )
    cases = case, case.updated({f"physics.{key}": value for key, value in physics.items()})
    levels = [lugen.run(one, backend=backend).surface.values[0, -1, 0, 0] for one in cases]
    return np.diff(np.arcsin(np.divide(levels, HEIGHT))).item() / (4.5 * np.pi)


@pytest.mark.parametrize("space", ["finite_volume", "staggered"])
def test_loading_slows_a_wave_by_half_its_share(space):
    found = slowing({"loading": 0.02}, 100.0, {"space": space})
    assert found == pytest.approx(1 - np.sqrt(0.98), rel=0.01)


@pytest.mark.validation
@opencl_is_long
@pytest.mark.parametrize("depth, cells", [(4500.0, (200, 50)), (9000.0, (50, 200))])
@pytest.mark.parametrize(
    "scheme", [{}, {"space": "staggered"}, {"space": "staggered", "advection": False}], ids=str
)
def test_compressibility_slows_a_wave_by_its_formula(scheme, depth, cells, backend):
    found = slowing({"compressibility": True}, depth, scheme, cells, backend)
    assert found == pytest.approx(1 - np.sqrt(kappa(depth)), rel=0.01)


@pytest.mark.validation
def test_the_two_multiply():
    found = slowing({"compressibility": True, "loading": 0.007}, 4500.0, {"space": "staggered"})
    assert found == pytest.approx(1 - np.sqrt(0.993 * kappa(4500.0)), rel=0.01)
