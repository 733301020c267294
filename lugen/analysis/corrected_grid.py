"""One grid's maps of one member, corrected by the pairs of runs.

With the fine run F, its coarse partner C and their difference d, member u becomes

    F + (u − C) + ξ σ

on the fine cells. The ξ are the members' normal quantiles, and σ is the error that F has left.
Several pairs count with the shares in which their coarse runs come nearest to the member.
"""

import json
import warnings
from collections.abc import Callable, Hashable
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import xarray as xr
from scipy.optimize import nnls

from ..grid.subgrid_points import Points
from ..store.groups import FINE_RUN
from ..water import DRY_DEPTH
from .corrected_water import Water, WaterPair, corrected_water
from .finer_cells import FinerCells, extended
from .left_error import Correction, LeftError
from .pairs import COARSE, FINE, fine_variable, named
from .results import arrival_threshold, case_of, seconds, tracers_of
from .views import view_of

KEPT_BYTES = 2**27  # cached, of each kind of corrected map
FILM, FILM_OF_RAIN = 1e-4, 0.02  # m
LEVELS = {"depth": "surface", "max_depth": "max_surface"}
EXACT = "uplift", "initial_depths"  # they have no error to add
ALIKE = 0.8  # a flood of less than this share of the pair's gets less of the correction
SOONEST = 0.8  # of the sooner of the arrivals in the member and in the fine run
FAR = 2  # a flood this many times larger or smaller than any pair's is warned of

At = tuple[tuple[Hashable, int], ...]  # indices along time and layer


def nearest_shares(member: np.ndarray, runs: np.ndarray) -> np.ndarray:
    """The weights of the convex combination of `runs` that is nearest to the member."""
    if len(runs) == 1:
        return np.ones(1)
    apart = np.nan_to_num(runs - member).reshape(len(runs), -1)
    products = apart @ apart.T
    if not products.trace():
        return np.full(len(runs), 1 / len(runs))
    root = np.linalg.cholesky(products / products.trace() + 1e-12 * np.eye(len(runs))).T
    shares = nnls(np.vstack([root, np.ones(len(runs))]), np.r_[np.zeros(len(runs)), 1])[0]
    shares = np.where(shares > 1e-3 * shares.sum(), shares, 0)
    return shares / shares.sum()


class _Tables:
    """Subgrid tables, between a cell's mean depth and the depth over its lowest point."""

    def __init__(self, heights: Any, owners: Any, columns: int) -> None:
        self.points = Points(heights, heights.shape[1] // columns, owners)
        self.lowest = self.levels(np.zeros(self.points.shape))

    def levels(self, depths: np.ndarray) -> np.ndarray:
        points = self.points
        return np.vstack([points.levels_holding(depths[rows], rows) for rows in points.strips()])

    def mean_depths(self, depths: np.ndarray) -> np.ndarray:
        return np.where(depths > 0, self.points.depths_below(self.lowest + depths), 0)


class CorrectedGrid:
    def __init__(self, result: xr.Dataset, prefix: str, cells: FinerCells, left: LeftError) -> None:
        """`prefix` is that of a nest's variables."""
        self.result, self.prefix, self.cells, self.left = result, prefix, cells, left
        self.view, self.tracers = view_of(result), tracers_of(result)
        self.threshold, self.end = arrival_threshold(result), case_of(result)["run"]["end"]
        self.in_time = list(filter(self.has, json.loads(result.attrs["multifidelity"])["in_time"]))
        self.rains = (case_of(result).get("forcing") or {}).get("rain") is not None
        self.film = FILM_OF_RAIN if self.rains else min(FILM, self.threshold / 10)
        kept = lru_cache(max(2, KEPT_BYTES // (24 * cells.fine[0] * cells.fine[1])))
        self.map, self.water = kept(self._map), kept(self._water)
        self.runs, self.water_pairs = lru_cache(8)(self._runs), lru_cache(2)(self._water_pairs)
        self.sizes, self.has_warned = lru_cache(self._sizes), False
        self.difference, self.distances = lru_cache(8)(self._difference), kept(self._distances)

    def has(self, name: str) -> bool:
        return self.prefix + name in self.result.variables

    def own(self, name: str, member: int, at: At) -> np.ndarray:
        """One member's uncorrected map. A perturbed grid's fields are read on the regular one."""
        name = f"{name}_regular" if self.has(f"{name}_regular") else name
        data = self.result.variables[self.prefix + name]
        return data.isel({"member": member, **dict(at)}, missing_dims="ignore").values.astype(float)

    def _runs(self, name: str, at: At) -> tuple[np.ndarray, np.ndarray]:
        """A variable in the pairs' coarse runs and in their fine runs, each as (run, y, x)."""
        name = self.prefix + name
        both = self.result.variables[named(COARSE, name)], fine_variable(self.result, name)
        coarse, fine = (one.isel(dict(at), missing_dims="ignore").values for one in both)
        return coarse.astype(float), fine.astype(float)

    def constants(self, name: str) -> tuple[Any, Any]:
        """A constant map on the coarse cells and on the fine ones. One that is missing is None."""
        name, variables = self.prefix + name, self.result.variables
        has_fine = named(FINE, name) in variables
        return variables.get(name), fine_variable(self.result, name) if has_fine else None

    @cached_property
    def inside(self) -> np.ndarray:
        mask = self.constants("mask")[1]
        return np.ones(self.cells.fine, bool) if mask is None else mask.values > 0

    @cached_property
    def tables(self) -> list[_Tables | None]:
        shapes = self.cells.coarse, self.cells.fine
        each = zip(
            self.constants("subgrid_bed"), self.constants("subgrid_owner"), shapes, strict=True
        )
        return [
            None if bed is None else _Tables(bed.load(), owners, shape[1])
            for bed, owners, shape in each
        ]

    def as_water(self, name: str, read: Callable[[str], np.ndarray], on_fine: bool) -> Water:
        """The depth `name` with its level.

        The members' beds may differ, and show in their levels.
        """
        depth, tables = self.over_lowest(read(name), on_fine), self.tables[on_fine]
        if self.has(LEVELS.get(name, "")):
            return Water(depth, read(LEVELS[name]), self.film)
        ground = tables.lowest if tables else self.constants("bed")[on_fine].values
        if name == "initial_depths" and self.has("max_surface"):
            ground = read("max_surface") - self.over_lowest(read("max_depth"), on_fine)
            ground = ground - read("uplift") if self.has("uplift") else ground
        return Water(depth, ground + depth, self.film)

    def over_lowest(self, depth: np.ndarray, on_fine: bool) -> np.ndarray:
        tables = self.tables[on_fine]
        return tables.levels(depth) - tables.lowest if tables else depth

    def _water_pairs(self, name: str, at: At) -> list[WaterPair]:
        def water(run: int, on_fine: bool) -> Water:
            return self.as_water(name, lambda one: self.runs(one, at)[on_fine][run], on_fine)

        runs = range(self.result.sizes[FINE_RUN])
        return [
            WaterPair(water(n, False), water(n, True), self.cells, self.inside, self.rains)
            for n in runs
        ]

    def own_water(self, name: str, member: int, at: At) -> Water:
        return self.as_water(name, lambda one: self.own(one, member, at), False)

    def first_depths(self, member: int) -> tuple[np.ndarray, np.ndarray]:
        """The depth at the start in a member, and in the coarse runs. One map may stand for all."""
        if self.has("initial_depths"):
            return self.own("initial_depths", member, ()), self.runs("initial_depths", ())[0]
        first = self.constants("initial_depth")[0].values
        return first, first

    def _sizes(self, member: int) -> np.ndarray:
        """The RMS rise of a member's water from the start, over that in each coarse run."""
        if not (self.view.shores and self.has("max_depth") and self.has("initial_depth")):
            return np.ones(self.result.sizes[FINE_RUN])
        firsts = self.first_depths(member)
        counted = (firsts[0] <= 0) | (not self.rains) | firsts[0].all()  # under rain, the land
        deepest = self.own("max_depth", member, ()), self.runs("max_depth", ())[0]
        rises = ((most - first)[..., counted] for most, first in zip(deepest, firsts, strict=True))
        own, runs = (np.sqrt(np.mean(one**2, axis=-1)) + 1e-3 * self.film for one in rises)
        is_far = np.abs(np.log(own / runs)).min() > np.log(FAR) and max(own, *runs) > self.film
        if is_far and not self.has_warned:
            self.has_warned = True
            warnings.warn(
                f"multifidelity: in some members the water rises over {FAR} times more or less "
                "than in any pair, so their correction is rough. Take more `pairs`.",
                stacklevel=1,
            )
        return own / runs

    def correction(self, name: str, member: int, at: At, shares: np.ndarray) -> Correction:
        """A member's correction, scaled by the size of its flood.

        The grid's error is in proportion to the flood. Rain is scaled cell by cell.
        """
        size = min(1, 1 / (ALIKE * (shares @ (1 / self.sizes(member)))))
        if name in EXACT:
            return Correction(size if name == "uplift" else 1.0)
        how = self.unscaled_correction(name, member, at)
        keeps_all = name == "arrival_time" or (self.rains and name.endswith("depth"))
        return how._replace(
            trust=how.trust * (1 if keeps_all else size), quantile=how.quantile * size
        )

    def unscaled_correction(self, name: str, member: int, at: At) -> Correction:
        index = dict(at).get("time", 0)
        time = np.ravel(seconds(self.result))[index] if name in self.in_time else None
        if not self.left.forgetting(time):
            return self.left.of(member, name, time)
        return self.left.of(member, name, time, self.distances(member, (("time", index),)))

    def _distances(self, member: int, at: At) -> tuple[float, float]:
        """The main field's mean square departures of a member and of the fine run.

        Both are from the coarse run that is nearest to the member.
        """
        name = str(self.view.main if self.view.main in self.in_time else self.in_time[0])
        (coarse, fine), own = self.runs(name, at), self.own(name, member, at)
        departures = [np.mean((own - one) ** 2) for one in coarse]
        run = int(np.argmin(departures))
        return departures[run], np.mean((fine[run] - self.cells.interpolated(coarse[run])) ** 2)

    def _water(self, name: str, member: int, at: At) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """A member's corrected depth and level, and the pairs' shares."""
        own, pairs = self.own_water(name, member, at), self.water_pairs(name, at)
        shares = nearest_shares(own.depth, np.array([pair.coarse.depth for pair in pairs]))
        how = self.correction(name, member, at, shares)
        new = corrected_water(own, pairs, shares, how, self.sizes(member))
        tables = self.tables[1]
        return tables.mean_depths(new.depth) if tables else new.depth, new.level, shares

    def filled(self, values: np.ndarray) -> np.ndarray:
        return extended(values, np.isfinite(values))

    def _difference(self, name: str, at: At, run: int) -> tuple[np.ndarray, np.ndarray]:
        """One pair's difference d, and the local mean squares of d and of its detail."""
        coarse, fine = (one[run] for one in self.runs(name, at))
        difference = self.filled(fine) - self.cells.interpolated(self.filled(coarse))
        if name == "arrival_time":  # it is unknown where one of them has no wave
            known = np.isfinite(fine) & self.cells.repeated(np.isfinite(coarse))
            variances = self.cells.variances(difference, known)
            return np.where(np.isfinite(fine), difference, extended(difference, known)), variances
        return difference, self.cells.variances(difference)

    def linear(self, name: str, member: int, at: At, shares: np.ndarray | None = None) -> Any:
        own = self.own(name, member, at)
        shares = nearest_shares(own, self.runs(name, at)[0]) if shares is None else shares
        values = self.cells.interpolated(self.filled(own))
        how = self.correction(name, member, at, shares)
        for run in np.flatnonzero(shares).tolist():
            difference, variances = self.difference(name, at, run)
            gaussian = how.gaussian(variances) * (
                -1 if name == "arrival_time" else 1
            )  # higher is sooner
            values = values + shares[run] * (how.trust * difference + gaussian)
        return values

    def arrival(self, member: int) -> np.ndarray:
        """A member's corrected arrival times. On land the corrected depth says if there is one."""
        deepest, _, shares = self.water("max_depth", member, ())
        coarse, fine = (
            np.tensordot(shares, np.isfinite(one), 1) for one in self.runs("arrival_time", ())
        )
        own_times = self.own("arrival_time", member, ())
        own = np.isfinite(own_times)
        arrives = fine + self.cells.repeated(own - coarse) > 0.5
        flooded = self.over_lowest(deepest, on_fine=True) > self.threshold
        arrives = np.where(self.starts_dry(member), flooded, arrives) & (deepest > DRY_DEPTH)
        of_fine = self.runs("arrival_time", ())[1][shares.argmax()]
        times = extended(of_fine, np.isfinite(of_fine), self.end)
        if own.any():  # differences of times must not add up to an arrival before either run's
            of_own = self.cells.repeated(self.filled(own_times))
            soonest = SOONEST * np.minimum(times, of_own)
            times = np.maximum(self.linear("arrival_time", member, (), shares), soonest)
        return np.where(arrives, times.clip(0, self.end), np.nan)

    def starts_dry(self, member: int) -> np.ndarray:
        if self.has("initial_depths"):
            return self.water("initial_depths", member, ())[0] <= 0
        return self.constants("initial_depth")[1].values <= 0

    def _map(self, name: str, member: int, at: At) -> np.ndarray:
        depth = self.view.depth
        if np.ravel(self.result["status"].values)[member]:
            return np.full(self.cells.fine, np.nan)
        if not depth or name == "uplift":
            return self.linear(name, member, at)
        if name == "arrival_time":
            return self.arrival(member)
        if name in (depth, "max_depth", "initial_depths"):
            return self.water(name, member, at)[0]
        if name in ("surface", "max_surface") and (self.view.shores or name != "surface"):
            return self.water(name.replace("surface", "depth"), member, at)[1]
        wet, _, shares = self.water(depth if name in self.in_time else "max_depth", member, at)
        values = self.linear(name, member, at, shares)
        most = self.end if name == "flood_duration" else np.inf
        if name in self.tracers:  # it stays within what the runs have
            known = np.r_[self.own(name, member, at).ravel(), self.runs(name, at)[1].ravel()]
            return np.where(
                wet > 0, values.clip(np.fmin.reduce(known), np.fmax.reduce(known)), np.nan
            )
        return np.where(
            wet > DRY_DEPTH, values if name in self.in_time else values.clip(0, most), 0
        )
