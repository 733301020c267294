"""Levees hold, and subgrid tables keep rest and make no energy, wherever they lie."""

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from lugen.analysis import on_terrain
from lugen.analysis.nests import finest_maps, grids, uncovered

from .cases import (
    AWAKE,
    FINE,
    SPACING,
    Mixed,
    both_schemes,
    nest_of,
    pick,
    run,
    scheme_of,
    seeds,
    terrain,
)

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
CELLS = 16, 14
NOISES = [None, {"kind": "modes", "modes": [{"u": 0.5}, {"v": 0.5}]}, {"kind": "coherent"}]


def fine_ground(random, cells=CELLS):
    heights = random.normal(size=FINE * np.array(cells[::-1]))
    heights = gaussian_filter(heights, pick(random, [0, 1, 2, 8]))
    return pick(random, [0.3, 1]) * heights / heights.std() - pick(random, [0, 0.7, 2])


def staggered_nest(random, clear):
    return nest_of(random, CELLS, clear) | {"scheme": scheme_of(random, "staggered")}


@both_schemes
@seeds(6, 80)
def test_below_its_crest_a_levee_passes_nothing(space, seed):
    """It crosses a nest at any angle, with a wave and a noise on one side."""
    random = np.random.default_rng(seed)
    tabled = space == "staggered" and seed % 3 > 0
    nest = staggered_nest(random, 1) if tabled else nest_of(random, CELLS)
    middle, angle = np.array([random.uniform(*nest[name]) for name in "xy"]), random.uniform(0, 7)
    normal = np.array([np.cos(angle), np.sin(angle)])
    line = middle + np.outer([-300, 300], [-normal[1], normal[0]])
    beyond = f"((x - {middle[0]})*{normal[0]} + (y - {middle[1]})*{normal[1]})"
    result = run(
        CELLS,
        60.0,
        subgrid=FINE if tabled else 1,
        physics={"bed": terrain(0.2 * fine_ground(random) - 2), "manning": 0.02},
        initial={"surface": f"where({beyond} < 0, 0.5 + 0.3*sin(x/20 + y/30), -9)"},
        structures=[{"kind": "levee", "line": line.tolist(), "crest": 4.0}],
        scheme=scheme_of(random, space),
        nests=[nest] if seed % 4 else None,
        noise=pick(random, NOISES) or AWAKE,
    )
    assert not result.structure_discharge.any()
    np.testing.assert_allclose(result.volume, result.volume[0].item(), rtol=1e-11)
    for grid in finest_maps(result):
        behind = (grid.x - middle[0]) * normal[0] + (grid.y - middle[1]) * normal[1] > SPACING
        assert not (grid.max_depth * behind * uncovered(grid)).any()


@seeds(6, 60)
def test_a_lake_on_fine_ground_stays_at_rest_and_holds_its_points_volume(seed):
    random = np.random.default_rng(seed)
    bed, nests = fine_ground(random), [staggered_nest(random, 0)] if seed % 2 else None
    levee = {"kind": "levee", "line": random.uniform(0, 140, (3, 2)).tolist(), "crest": 3.0}
    result = run(
        CELLS,
        40.0,
        subgrid=FINE,
        physics={"bed": terrain(bed), "manning": 0.02},
        initial={"surface": 0.137},
        structures=[levee | {"crest": pick(random, [0.05, 5.0])}] if seed % 3 == 0 else None,
        scheme=scheme_of(random, "staggered"),
        nests=nests,
        noise=AWAKE,
    )
    for grid in grids(result):
        assert grid.steps > 10 and grid.max_speed.max() < 1e-10
        assert np.abs(grid.depth[-1] - grid.depth[0]).max() < 1e-10
    if not nests:  # whose rim is fitted to its parent
        np.testing.assert_allclose(on_terrain(result).depth[-1], (0.137 - bed).clip(0), atol=1e-9)


@seeds(8, 150)
def test_a_closed_basin_on_fine_ground_gains_no_energy(seed):
    """Without friction. The outputs' velocities are means of two faces, so waves hide a little."""
    random = np.random.default_rng(seed)
    bed, height = fine_ground(random, (12, 12)), pick(random, [1e-3, 0.03, 0.3])
    result = run(
        (12, 12),
        3000.0,
        subgrid=pick(random, [2, 3, FINE]),
        physics={"bed": terrain(bed)},
        initial={"surface": height * random.normal(size=(12, 12))},
        scheme=scheme_of(random, "staggered"),
        output={"every": 50.0},
    )
    fine = on_terrain(result)
    potential = 9.81 * ((fine.depth + fine.bed) ** 2 - fine.bed.clip(min=0) ** 2).mean(("x", "y"))
    energy = (potential + (result.depth * (result.u**2 + result.v**2)).mean(("x", "y"))).values
    assert energy[1:].max() < 1.05 * energy[0] and energy[-20:].mean() < energy[0]


@pytest.mark.validation
@both_schemes
@pytest.mark.parametrize("seed", range(4))
def test_both_backends_agree(space, seed, device):
    random = np.random.default_rng(seed)
    case = Mixed.drawn(random, space).with_works(random)
    result, other = case.run(), case.run(backend="opencl")
    for name, values in result.data_vars.items():
        if name.endswith("silt"):  # a film's concentration is a ratio of roundings
            values = values.where(result[name.replace("silt", "depth")] > 1e-4, other[name])
        np.testing.assert_allclose(other[name], values, rtol=1e-7, atol=1e-7, err_msg=name)
