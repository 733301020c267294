"""The terrain's angle to the grid, and whether an island is a mask or high ground."""

from dataclasses import replace

import numpy as np
import pytest

from lugen.examples.validation import rivers

from .cases import Mixed, both_schemes, scheme_of, seeds

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@both_schemes
@seeds(1, 6)
def test_a_channel_at_any_angle_has_mannings_depth(space, seed):
    """Within the 20% that docs/choosing.md states for a width of 6 cells or more."""
    random = np.random.default_rng(seed)
    error = rivers.too_deep(random.uniform(60, 90), random.uniform(0, 45), {"space": space})
    assert -10 < error < 20


@both_schemes
@seeds(2, 12)
def test_a_levee_at_any_angle_passes_critical_flow(space, seed):
    random = np.random.default_rng(seed)
    scheme, cells, angle = scheme_of(random, space), random.uniform(1.5, 3), random.uniform(0, 360)
    assert 0.75 < rivers.over_a_levee(scheme, cells, angle) < 1.15


@both_schemes
@seeds(6, 30)
def test_an_island_is_the_same_as_a_mask_and_as_high_ground(space, seed):
    random = np.random.default_rng(seed)
    case = replace(Mixed.drawn(random, space), inflow=None)
    island = np.pad(random.random(np.subtract(case.cells[::-1], 6)) < 0.2, 3)
    # Rain on high ground would run into the sea.
    scalars = {
        name: values for name, values in case.scalars.items() if name not in ("mask", "rain")
    }
    masked = replace(case, scalars=scalars | {"mask": 1.0 * ~island}).run()
    high = replace(case, scalars=scalars | {"bed": np.where(island, 400, scalars["bed"])}).run()
    assert masked.max_speed.max() > 0.01
    one, other = ([run.depth, run.depth * run.u, run.depth * run.v] for run in (masked, high))
    np.testing.assert_allclose(one, other, atol=1e-6)
