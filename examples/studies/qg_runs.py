"""The runs of the grid-perturbation study."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from scipy.ndimage import gaussian_filter

import lugen
from lugen.analysis import eof_modes
from lugen.inputs.earlier_run import on_other_nodes
from lugen.io.benchmarks import benchmark_file

from . import example
from .runs import Runs

DAY, YEAR = 86400.0, 360 * 86400.0
STEP = 7200.0  # of the coarse runs
# Against 1e-5, it moves a month's result by 0.3% of the least distance between two methods.
TOLERANCE = 1e-3
OUTPUTS = 24  # of an ensemble, after its start
# m⁴/s, by the cell size in km.
HYPERVISCOSITY = {160: 5e13, 80: 5e12, 40: 5e11, 20: 5e10, 10: 1e10, 5: 2e9}
REFERENCE = "explicit LU"
METHODS: dict[str, dict[str, Any] | None] = {
    REFERENCE: {"method": "explicit"},
    "deterministic": None,
    "perturbed points": {"method": "perturbed_points"},
    "without compensation": {"method": "perturbed_points", "compensation": False},
    "perturbed steps": {"method": "perturbed_steps"},
}
PERTURBED = list(METHODS)[2:]  # a member of these costs two or three of explicit LU


@dataclass(frozen=True)
class Setting:
    """Cell sizes are in km, and times in years."""

    donor: int
    settling: float  # before the donor's first snapshot
    record: float
    snapshots: int
    members: int
    adjustment: float
    length: float
    fine: int  # the deterministic ensemble that shows what the coarse ones aim at
    coarse: int = 40
    modes: int = 50
    precision: str = "float32"


SETTINGS = {
    "jet": Setting(5, 1, 3, 180, 30, 1, 1, fine=10),
    "hour": Setting(10, 0.25, 1, 120, 12, 0.25, 1, fine=20),
    "paper": Setting(5, 1, 15, 1080, 30, 1, 1, fine=10, precision="float64"),
    "quick": Setting(40, 0.01, 0.05, 12, 4, 0.01, 1 / 30, fine=80, coarse=160, modes=4),
}


def basin(km: int, years: float, changes: dict[str, Any]) -> lugen.Case:
    common = {
        "grid.cells": [3840 // km, 4800 // km],
        "physics.hyperviscosity": HYPERVISCOSITY[km],
        "scheme.cfl": 1.0,
        "noise": None,
        "run.end": years * YEAR,
        "run.members": 1,
        "output": {},
    }
    return example("qg_double_gyre", common | changes)


def spun_up(km: int) -> np.ndarray:
    """The pressure of the public state with a jet, as (layer, y, x) on a grid of this size."""
    pressure = np.load(benchmark_file("double_gyre/p_380yrs_HRDS.npy")).swapaxes(1, 2)
    return on_other_nodes(pressure, (4800 // km + 1, 3840 // km + 1))


def filtered(fine: xr.Dataset, like: xr.Dataset) -> xr.Dataset:
    """The fine run on the coarse nodes, under a Gaussian of half the ratio of the spacings."""
    ratio = (fine.sizes["x"] - 1) // (like.sizes["x"] - 1)
    fields = {}
    for name in ("pressure", "potential_vorticity"):
        members = (
            gaussian_filter(member.values, ratio / 2, axes=(-2, -1), mode="nearest")
            for member in fine[name]
        )
        fields[name] = like[name].copy(
            data=[member[..., ::ratio, ::ratio].copy() for member in members]
        )
    return like[["thickness", "status"]].assign(fields)


class Gyre:
    def __init__(self, runs: Runs, setting: Setting) -> None:
        self.runs, self.setting = runs, setting
        self.run("settling", setting.donor, setting.settling, pressure=spun_up(setting.donor))
        self.donor = self.run(
            "donor",
            setting.donor,
            setting.record,
            pressure={"file": runs.path("settling")},
            every=setting.record * YEAR / setting.snapshots,
        )
        coarse = basin(setting.coarse, 1, {"scheme.dt": STEP})
        self.modes: Path = runs.derived(
            "modes",
            lambda: eof_modes(self.donor, coarse, setting.modes, rescale=0.9, norm="velocity"),
        )

    def run(
        self,
        name: str,
        km: int,
        years: float,
        pressure: Any,
        every: float | None = None,
        **more: Any,
    ) -> xr.Dataset:
        """`more` are other keys of the case, with table_key for table.key."""
        changes = {key.replace("_", ".", 1): value for key, value in more.items()}
        changes |= {"initial.pressure": pressure, "output.every": every}
        changes["scheme.precision"] = self.setting.precision
        return self.runs.run(name, basin(km, years, changes))

    @property
    def coarse(self) -> dict[str, Any]:
        return {"scheme_dt": STEP, "run_members": self.setting.members}

    @property
    def snapshots(self) -> dict[str, Any]:
        """A snapshot of the donor run for each member."""
        apart = self.setting.snapshots // self.setting.members
        times = self.donor.time.values[::apart].tolist()
        return {"file": self.runs.path("donor"), "time": {"values": times}}

    def adjusted(self) -> dict[str, Any]:
        """The initial pressure of the coarse ensembles."""
        setting, noise = self.setting, {"kind": "modes", "file": self.modes}
        self.run(
            "initial",
            setting.coarse,
            setting.adjustment,
            self.snapshots,
            noise=noise,
            **self.coarse,
        )
        return {"file": self.runs.path("initial")}

    def ensembles(self, members: int, fine_members: int) -> dict[str, xr.Dataset]:
        """The first so many members. The coarse ones share initial states and Brownian paths."""
        setting, runs = self.setting, self.runs
        start, snapshots, coarse = self.adjusted(), self.snapshots, self.coarse
        noise = {"kind": "modes", "file": self.modes}
        every = setting.length * YEAR / OUTPUTS
        results = {
            name: self.run(
                name,
                setting.coarse,
                setting.length,
                start,
                every,
                noise=method and {**noise, **method, "inversion_tolerance": TOLERANCE},
                run_seed=2,
                **coarse | ({"run_members": members} if name in PERTURBED else {}),
            ).isel(member=slice(members))
            for name, method in METHODS.items()
        }
        count = min(members, fine_members)
        fine = self.run("fine", setting.fine, setting.length, snapshots, every, run_members=count)
        like = results["deterministic"].isel(member=slice(count))
        path = runs.derived(f"fine, {count} filtered", lambda: filtered(fine, like))
        return results | {f"{setting.fine} km, filtered": xr.open_dataset(path)}
