"""Dispersion among the other features, in water that is about as deep as the cells are wide."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from lugen.analysis.nests import grids

from .cases import AWAKE, FINE, SPACING, Mixed, nest_of, pick, run, scheme_of, seeds, terrain
from .test_symmetry import assert_symmetric

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
CELLS = 18, 14


def deep(random):
    case = Mixed.drawn(random, "staggered")
    if random.random() < 0.5:
        case = case.with_works(random)
    if case.nest and "levee" in case.works:  # a conduit's end in a sharp bend would be refused
        case = replace(case, works={"levee": case.works["levee"]})
    scalars = {name: one for name, one in case.scalars.items() if name != "relief"}
    scalars["bed"] = np.where(scalars["bed"] < 0, 12, 1) * scalars["bed"]
    return replace(case, scalars=scalars, every=1, subgrid=1, dispersion=True)


def rough_ground(random):
    """With islands and cliffs."""
    hills = gaussian_filter(random.normal(size=FINE * np.array(CELLS[::-1])), pick(random, [2, 12]))
    return pick(random, [8, 30]) * (hills / hills.std() - pick(random, [0.7, 2.5]))


def maybe_nests(random):
    nest = nest_of(random, CELLS, clear=2) | {"ratio": pick(random, [2, 3])}
    return pick(random, [None, [nest], [nest | {"scheme": scheme_of(random, "staggered")}]])


@seeds(0, 40)
def test_a_mirrored_case_gives_the_same_flow_and_keeps_its_volume(seed):
    random = np.random.default_rng(seed)
    assert_symmetric(deep(random), random, 1e-5)


@seeds(0, 12)
def test_rest_stays_rest(seed):
    random = np.random.default_rng(seed)
    result = run(
        CELLS,
        20.0,
        physics={"bed": terrain(rough_ground(random)), "dispersion": True},
        initial={"surface": 0.137},
        scheme={"space": "staggered"},
        noise=AWAKE,
        nests=maybe_nests(random),
    )
    assert max(grid.max_speed.max() for grid in grids(result)) < 1e-10


@seeds(0, 40)
def test_a_closed_basin_gains_no_energy(seed):
    """It starts at rest, so the vertical motion can only hide energy."""
    random = np.random.default_rng(seed)
    height = pick(random, [1e-3, 0.1, 1.0])
    surface = gaussian_filter(random.normal(size=CELLS[::-1]), pick(random, [0, 1.5]))
    result = run(
        CELLS,
        60 * SPACING,
        physics={"bed": terrain(rough_ground(random)), "dispersion": True},
        initial={"surface": height * (surface - surface.mean()) / surface.std()},
        scheme=scheme_of(random, "staggered") | {"damping": pick(random, [0, 1])},
        output={"every": 10.0},
        nests=maybe_nests(random),
    )
    potential = 9.81 * (result.surface**2 - result.bed.clip(min=0) ** 2)
    energy = (potential + result.depth * (result.u**2 + result.v**2)).mean(("x", "y")).values
    assert energy[1:].max() < 1.05 * energy[0] and energy[-20:].mean() < energy[0]


@seeds(0, 4)
def test_both_backends_agree(seed, device):
    case = deep(np.random.default_rng(seed))
    result, other = case.run(), case.run(backend="opencl")
    np.testing.assert_allclose(other.depth, result.depth, atol=1e-7)
    assert np.abs(replace(case, dispersion=False).run().depth - result.depth).max() > 1e-3
