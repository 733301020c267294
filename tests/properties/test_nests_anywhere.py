"""A nest, wherever it lies, leaves rest, uniform flow and a dike as they were."""

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from lugen.analysis.nests import grids

from .cases import AWAKE, FINE, SPACING, both_schemes, nest_of, pick, run, scheme_of, seeds, terrain

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
CELLS = 16, 14


@both_schemes
@seeds(5, 40)
def test_rest_stays_rest_among_hills_and_masks(space, seed):
    random = np.random.default_rng(seed)
    hills, blobs = (
        gaussian_filter(random.normal(size=FINE * np.array(CELLS[::-1])), FINE * width)
        for width in (pick(random, [0.3, 2]), pick(random, [0.3, 1]))
    )
    result = run(
        CELLS,
        40.0,
        mask=terrain(1.0 * (blobs < blobs.std())) if seed % 3 else None,
        physics={"bed": terrain(hills / hills.std() - 0.7), "manning": 0.02},
        initial={"surface": 0.137, "wet": pick(random, ["all", "connected"])},
        scheme=scheme_of(random, space),
        nests=[nest_of(random, CELLS, clear=0)],
        noise=AWAKE,
    )
    for grid in grids(result):
        assert grid.steps > 10 and grid.max_speed.max() < 1e-10
        assert np.abs(grid.depth[-1] - grid.depth[0]).max() < 1e-10


@both_schemes
@seeds(3, 16)
def test_uniform_flow_stays_uniform(space, seed):
    """From a thin sheet on a hillside to a river. First-order finite volumes have none."""
    random = np.random.default_rng(seed)
    slope, depth = pick(random, [(0.05, 0.07), (0.01, 0.02), (0.01, 0.3), (0.001, 2.0)])
    speed, nest = depth ** (2 / 3) * np.sqrt(slope) / 0.05, nest_of(random, (24, 14), clear=3)
    scheme = scheme_of(random, space)
    for one in (scheme, nest["scheme"]):
        one["order"] = 2 if one["space"] == "finite_volume" else one.get("order", 2)
    tables = {
        "physics": {"bed": f"-{slope}*x", "manning": 0.05},
        "initial": {"depth": depth, "u": speed},
        "boundaries": {"west": {"discharge": 14 * SPACING * depth * speed}, "east": "outflow"},
        "scheme": scheme,
    }
    # The grid's own sides disturb the flow a little.
    alone = run((24, 14), 300.0, **tables).depth[-1]
    for grid in grids(run((24, 14), 300.0, nests=[nest], **tables)):
        expected = alone.sel(x=grid.x, y=grid.y, method="nearest").values
        assert np.abs(grid.depth.values[-1] - expected).max() < 0.05 * depth


@both_schemes
@seeds(6, 60)
def test_a_dike_that_held_still_holds(space, seed):
    """It crosses the nest at any angle, as ground or as a mask, with a wave on one side."""
    random = np.random.default_rng(seed)
    nest, angle = nest_of(random, CELLS), random.uniform(0, 2 * np.pi)
    x, y = (random.uniform(*nest[name]) for name in "xy")
    beyond = f"((x - {x})*{np.cos(angle)} + (y - {y})*{np.sin(angle)})"
    # The least that holds on the parent's cells, or somewhat more.
    half = SPACING / 2 * max(abs(np.cos(angle)), abs(np.sin(angle))) * random.uniform(1.01, 2)
    as_mask, wave = seed % 3 == 0, pick(random, [0, 0.3])
    result = run(
        CELLS,
        60.0,
        mask=f"abs({beyond}) > {half}" if as_mask else None,
        physics={"bed": f"-2 + {0 if as_mask else 3.5}*(abs({beyond}) <= {half})", "manning": 0.02},
        initial={"surface": f"where({beyond} < 0, 0.5 + {wave}*sin(x/20 + y/30), -9)"},
        scheme=scheme_of(random, space),
        nests=[nest],
        noise=AWAKE,
    )
    for grid in grids(result):
        behind = (grid.x - x) * np.cos(angle) + (grid.y - y) * np.sin(angle) > half + SPACING
        assert not (grid.max_depth * behind).any()
        assert wave or grid.max_speed.max() < 1e-10
