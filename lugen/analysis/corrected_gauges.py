"""What a member's maps tell of its gauges, and their series cannot.

A gauge that is dry does not show how far below it the water stayed. One that is wet does not show
its ground, which an earthquake or an uncertain bed makes differ from the pair's.
"""

from collections.abc import Callable
from functools import cache, cached_property

import numpy as np
import xarray as xr

from ..water import DRY_DEPTH
from .corrected_grid import CorrectedGrid
from .gauge_cells import LEAST_SHARE, Corners, corners_in, with_gauge_axis
from .gauge_peaks import ceilings_on_land


class GaugeLimits:
    def __init__(
        self,
        raw: xr.Dataset,
        corrected: Callable[[], xr.Dataset],
        grid: Callable[[str], CorrectedGrid],
    ) -> None:
        """`grid` gives the correction of a nest by its name, and that of the whole grid for ""."""
        self.raw, self.corrected, self.grid = raw, corrected, grid
        self.ceilings, self.grounds = cache(self._ceilings), cache(self._grounds)

    @cached_property
    def corners(self) -> list[tuple[np.ndarray, Corners]]:
        return list(corners_in(with_gauge_axis(self.raw)))

    def _ceilings(self, member: int) -> np.ndarray:
        result = self.corrected().drop_dims("gauge_time")  # those series wait for this
        return ceilings_on_land(result.isel(member=[member], missing_dims="ignore"))

    def _grounds(self, member: int, run: int) -> tuple[np.ndarray, np.ndarray]:
        """For each gauge, how far the member's ground ends above that of a pair's coarse run, and
        whether it starts dry in both.
        """
        shifts, dry = np.zeros((2, self.corners[0][0].size))
        for own, corners in self.corners:
            grid = self.grid(corners.grid.attrs.get("nest", ""))
            of_member, of_runs = grid.first_depths(member)
            first = np.maximum(of_member, of_runs[run] if of_runs.ndim > 2 else of_runs)
            dry[own] = corners.interpolated(first > DRY_DEPTH) < LEAST_SHARE
            shifts[own] = 0
            if grid.has("max_surface"):
                ground = grid.own_water("max_depth", member, ()).ground
                of_pair = grid.water_pairs("max_depth", ())[run].coarse.ground
                shifts[own] = corners.interpolated(ground - of_pair)
            if grid.has("max_surface") and grid.has("uplift"):
                lift = grid.own("uplift", member, ()) - grid.runs("uplift", ())[0][run]
                shifts[own] -= corners.on_bed * corners.interpolated(lift)
        return shifts, dry > 0
