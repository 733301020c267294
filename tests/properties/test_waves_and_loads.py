"""Slides, the far-field terms and the maps of loads, among the other features."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from lugen.analysis.nests import grids

from .cases import AWAKE, Mixed, both_schemes, nest_of, run, scheme_of, seeds, terrain
from .test_dispersive_waves import CELLS, rough_ground
from .test_symmetry import assert_symmetric

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
LOADS = ["max_discharge", "max_momentum_flux", "min_depth", "flood_duration"]
FLOW = ["depth", "u", "v", "max_surface", "max_depth", "max_speed", "silt"]
FAR_FIELD = {"compressibility": True, "loading": 0.02}


def sliding(random, space):
    case = Mixed.drawn(random, space)
    slide = 0.3 * gaussian_filter(random.normal(size=case.cells[::-1]), 1.5)
    further = {"output": {"fields": FLOW + LOADS}}
    return replace(case, scalars=case.scalars | {"slide": slide}, further=further)


@both_schemes
@seeds(1, 20)
def test_the_loads_under_a_slide_are_mirrored_and_bound_the_snapshots(space, seed):
    random = np.random.default_rng(seed)
    result, other = assert_symmetric(sliding(random, space), random)
    for one, two in zip(grids(result), grids(other), strict=True):
        for name in LOADS:
            sorted_values = (np.sort(grid[name], axis=None) for grid in (one, two))
            np.testing.assert_allclose(*sorted_values, atol=1e-7, err_msg=name)
        assert (one.min_depth <= one.depth.min("time") + 1e-12).all()
        speed = one.max_speed.where(one.min_depth > 0.05, 1e9)  # it leaves films out
        assert (one.max_discharge <= one.max_depth * speed + 1e-12).all()
        assert (one.max_momentum_flux <= one.max_discharge * speed + 1e-12).all()
        assert one.flood_duration.max() <= 12 + 1e-9


@both_schemes
@seeds(0, 6)
def test_the_far_field_terms_are_mirrored_and_keep_the_volume(space, seed):
    random = np.random.default_rng(seed)
    case = replace(Mixed.drawn(random, space), further={"physics": FAR_FIELD})
    assert_symmetric(case, random)


@both_schemes
@seeds(0, 4)
def test_they_leave_an_ocean_at_rest(space, seed):
    random = np.random.default_rng(seed)
    result = run(
        CELLS,
        2.0,
        physics={"bed": terrain(100 * rough_ground(random)), **FAR_FIELD},
        initial={"surface": 0.137},
        scheme=scheme_of(random, space),
        noise=AWAKE,
        nests=[nest_of(random, CELLS, clear=2)],
    )
    assert max(grid.max_speed.max() for grid in grids(result)) < 1e-9
