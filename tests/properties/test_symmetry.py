"""A mirrored case gives the mirrored result, whatever its features, and its budget closes."""

from dataclasses import replace

import numpy as np
import pytest

from lugen.analysis.nests import grids

from .cases import Mixed, both_schemes, pick, seeds, turned, turned_vector

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@both_schemes
@seeds(12, 80)
def test_a_mirrored_or_transposed_case_gives_the_same_flow(space, seed):
    random = np.random.default_rng(seed)
    assert_symmetric(Mixed.drawn(random, space), random)


@both_schemes
@pytest.mark.parametrize("limiter", ["minmod", "van_leer"])
@seeds(0, 8)
def test_it_does_so_with_another_limiter(space, limiter, seed):
    random = np.random.default_rng(seed)
    scheme = {"space": space, "limiter": limiter}
    assert_symmetric(replace(Mixed.drawn(random, space), scheme=scheme), random)


@both_schemes
@seeds(0, 80)
def test_it_does_so_with_the_works_of_a_flood(space, seed):
    random = np.random.default_rng(seed)
    # Lines pass a millionth of a cell beside the centres, and subgrid tables are in float32.
    result, other = assert_symmetric(Mixed.drawn(random, space).with_works(random), random, 1e-5)
    if "section_volume" in result:  # left and right have changed places
        np.testing.assert_allclose(other.section_volume, -result.section_volume, atol=1e-3)
    for grid in grids(result):
        assert grid.silt.min() > -1e-9 and grid.silt.max() < 0.8 + 1e-9


def assert_symmetric(case, random, atol=1e-8):
    how = pick(random, ["x", "y", "transposed"])
    if how == "transposed":  # the staggered scheme turns u first, and then v
        case = replace(case, coriolis=0.0)
    result, other = case.run(), case.turned(how).run()
    for one, two in zip(grids(result), grids(other), strict=True):
        assert one.max_speed.max() > 0.01
        if case.works:  # the rounding of a film decides on which bed a dry cell's maximum stands
            one, two = (
                g.assign(max_surface=g.max_surface.where(g.max_depth > 1e-9)) for g in (one, two)
            )
        for name in ("bed", "depth", "max_surface"):
            np.testing.assert_allclose(two[name], turned(one[name], how), atol=atol, err_msg=name)
        discharges = turned_vector(one.depth * one.u, one.depth * one.v, how)
        np.testing.assert_allclose([two.depth * two.u, two.depth * two.v], discharges, atol=atol)
    gains = sum(result[f"volume_{term}"] for term in ("sides", "inflows", "rain", "infiltration"))
    np.testing.assert_allclose(result.volume - gains, result.volume[0].item(), rtol=1e-10)
    return result, other
