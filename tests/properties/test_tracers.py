"""Whatever else a case has, a tracer keeps its mass and its bounds."""

import numpy as np
import pytest

from ..test_tracers import unexplained, wet_values
from .cases import Mixed, both_schemes, seeds

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@both_schemes
@seeds(6, 60)
def test_mass_and_bounds(space, seed):
    mixed = Mixed.drawn(np.random.default_rng(seed), space)
    result, least = mixed.run(), 0 if "rain" in mixed.scalars else 0.2
    values = wet_values(result)
    assert unexplained(result) < 1e-11
    assert values.min() > least - 1e-12 and values.max() < 0.8 + 1e-12
