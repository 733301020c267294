"""Shaded relief, lit from the north-west."""

import numpy as np
import xarray as xr
from matplotlib.colors import LightSource, to_rgb

from ..analysis.results import grid_of
from ..analysis.shore import ground, inside

SUN = LightSource(315, 45).direction
DARKEST, BRIGHTEST = 0.6, 1.15
STEEP = 0.5  # the slope at which the steepest 3% of the ground is drawn


def brightness(grid: xr.Dataset) -> np.ndarray:
    """The hillshade of each cell. Level ground has 1."""
    shape = grid.sizes["y"], grid.sizes["x"]
    if "bed" not in grid or min(shape) <= 2 or not np.ptp(bed := ground(grid).astype(float)):
        return np.ones(shape)
    slopes = np.array(np.gradient(bed, *grid_of(grid).lengths[::-1])[::-1])
    sizes = np.hypot(*slopes)[np.broadcast_to(inside(grid), shape)]
    normals = np.dstack(
        [*(-STEEP * slopes / (np.percentile(sizes, 97) or sizes.max() or 1)), np.ones(shape)]
    )
    light = normals @ SUN / np.linalg.norm(normals, axis=2) / SUN[2]
    return np.clip((1 + light) / 2, DARKEST, BRIGHTEST)


def under_water(light: np.ndarray) -> np.ndarray:
    """The hillshade with half the contrast, so that a shaded slope still looks like water."""
    return (1 + light) / 2


def shades(colour: str, count: int) -> np.ndarray:
    """The colour's shades as RGB, from the darkest to the brightest."""
    return (np.linspace(DARKEST, BRIGHTEST, count)[:, None] * to_rgb(colour)).clip(0, 1)
