"""The runs of the grid-perturbation study.

Each is resumed if its file is there, so a stop loses nothing.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import lugen

from . import example

DAY, YEAR = 86400.0, 360 * 86400.0
HYPERVISCOSITY = {80: 5e12, 40: 5e11, 20: 5e10, 10: 1e10, 5: 2e9}  # m⁴/s, by the cell size in km
METHODS: dict[str, dict[str, Any] | None] = {
    "explicit LU": {"method": "explicit"},
    "deterministic": None,
    "perturbed points": {"method": "perturbed_points"},
    "without compensation": {"method": "perturbed_points", "compensation": False},
    "perturbed steps": {"method": "perturbed_steps"},
}


@dataclass(frozen=True)
class Setting:
    spin_up: dict[int, float]  # years at each cell size in km; the last size is the donor's
    record: float  # years of the donor that are kept
    snapshots: int
    modes: int
    members: int
    adjustment: float  # years
    length: float  # years
    precision: str
    stride: int  # snapshots between the starts of two members
    coarse: int = 40


SETTINGS = {
    "hour": Setting({40: 20, 20: 10, 10: 1}, 5, 360, 50, 16, 0.25, 1, "float32", 12),
    "paper": Setting({40: 20, 20: 10, 10: 10, 5: 5}, 15, 1080, 50, 30, 1, 1, "float64", 36),
    "quick": Setting({80: 0.5, 40: 0.1}, 0.1, 12, 4, 4, 0.01, 0.05, "float64", 3, coarse=80),
}


class Runs:
    def __init__(self, setting: Setting, folder: Path, threads: int | None) -> None:
        self.setting, self.folder, self.threads = setting, folder.absolute(), threads
        folder.mkdir(parents=True, exist_ok=True)

    def path(self, name: str) -> Path:
        return self.folder / f"{name.replace(' ', '_')}.nc"

    def case(self, km: int, years: float, changes: dict[str, Any]) -> lugen.Case:
        common = {
            "grid.cells": [3840 // km, 4800 // km],
            "physics.hyperviscosity": HYPERVISCOSITY[km],
            "noise": None,
        }
        common |= {
            "scheme.precision": self.setting.precision,
            "run.end": years * YEAR,
            "run.members": 1,
            "output": {},
        }
        return example("qg_double_gyre", common | changes)

    def run(self, name: str, km: int, years: float, changes: dict[str, Any]) -> Any:
        case = self.case(km, years, {"title": name, **changes})
        return lugen.run(case, self.path(name), resume=True, progress=True, threads=self.threads)

    def donor(self) -> Any:
        setting, start = self.setting, dict[str, Any]()
        for km, years in setting.spin_up.items():
            self.run(f"spin up {km} km", km, years, start)
            start = {"initial.pressure": {"file": self.path(f"spin up {km} km")}}
        return self.run(
            "donor",
            km,
            setting.record,
            {**start, "output.every": setting.record * YEAR / setting.snapshots},
        )

    def ensembles(self, donor: Any) -> dict[str, Any]:
        from lugen.analysis import eof_modes

        setting, coarse = self.setting, {"scheme.dt": 7200.0, "run.members": self.setting.members}
        if not self.path("modes").exists():
            modes = eof_modes(
                donor, self.case(setting.coarse, 1, coarse), setting.modes, rescale=0.9
            )
            modes.to_netcdf(self.path("new modes"))
            self.path("new modes").replace(self.path("modes"))
        noise = {"kind": "modes", "file": self.path("modes")}
        times = donor.time.values[:: setting.stride].tolist()
        start = {"initial.pressure": {"file": self.path("donor"), "time": {"values": times}}}
        self.run(
            "initial ensemble",
            setting.coarse,
            setting.adjustment,
            {**coarse, **start, "noise": noise},
        )
        common = {
            **coarse,
            "initial.pressure": {"file": self.path("initial ensemble")},
            "run.seed": 2,
        }
        common["output.every"] = setting.length * YEAR / 24
        return {
            name: self.run(
                name,
                setting.coarse,
                setting.length,
                {**common, "noise": method and {**noise, **method, "inversion_tolerance": 1e-5}},
            )
            for name, method in METHODS.items()
        }
