"""Surface quasi-geostrophy, pseudo-spectral (specs/sqg/equations.py)."""

import math
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..backends.library import Library
from ..backends.program import Array, Ghosts
from ..case.geostrophic_tables import SQGCase
from ..components import Contents, Reading, Values, attempt_times
from ..errors import InputError
from ..inputs.inputs import Inputs
from ..inputs.time_dependent import TimeDependent, forcing
from ..noise import Setting, make_noise
from ..noise.calculus import spectral_gradient, wavenumbers
from ..noise.levy import Areas
from ..noise.spectral import half_spectrum, wave_values
from ..store.layout import Variable
from . import clock
from .base import MAP, Model, Revision, time_scheme, worst_cell
from .drifters import DrifterFlow
from .gauges import gauge_outputs

PAPERS_SCHEMES = ("euler_maruyama", "milstein", "heun", "ssprk3", "srk2_em", "srk2_em_printed")
SCHEMES = (*PAPERS_SCHEMES, "two_step", "rk4")
FORCING = "forcing.buoyancy"
FORCED_STRAIN = 0.1  # expected of a forced flow, over its `forced_rate`
FORCED_CROSSING = 0.25  # cells that the flow from one step's forcing may cross in that step
DRAG_STEP = 0.1  # the most for rΔt
COLLAPSE = 1e-6  # a member fails when its step falls to this share of the first


def _as_stored(spectrum: np.ndarray) -> np.ndarray:
    """A spectrum as one plane, with real and imaginary parts in turn."""
    return np.ascontiguousarray(spectrum).view(float)[None]


class SQG(Model[SQGCase]):
    def __init__(self, tables: SQGCase, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        scheme, (rows, columns) = tables.scheme, self.grid.shape
        self.time = time_scheme(tables, library, SCHEMES)
        self.terms = {stage["term"] for stage in self.time["stages"]}
        self.check_scheme()
        options = {
            "factor": scheme.integrating_factor,
            "levy": bool(tables.noise) and scheme.levy_area != "none",
        }
        plan = library.plan("sqg", time=self.time["name"], noisy=bool(tables.noise), **options)
        self.per_length = 1 / self.grid.lengths[0], 1 / self.grid.lengths[1]
        values = {
            **wave_values(self.grid),
            **clock.tables(rows, 2 * rows * len(self.time["stages"])),
            "cells": (0, rows, 0, columns),
            "half_spectrum": half_spectrum(self.grid),
            "no_decay": Array.holding(np.ones((rows, columns // 2 + 1)))
            if scheme.integrating_factor
            else None,
            "adaptive": not scheme.dt,
            "per_point": 1 / (rows * columns),
            "per_cfl": 1 / scheme.cfl,
            **dict(zip(("per_dx", "per_dy"), self.per_length, strict=True)),
        }
        self.step = self.adds.bind(plan, values)
        self.state, self.forcing = self.step.arrays["state"], self.read_forcing()
        self.prepare_multipliers()
        self.step.give(self.noise_values() | self.forcing_values())
        self.adds.start_with({self.state: _as_stored(self.initial)})
        self.adds.snapshots["buoyancy"] = Variable(MAP, "m s-2", "surface buoyancy")
        if tables.output.gauges:
            at_gauge = {"gauge_buoyancy": Variable((), "m s-2", "surface buoyancy at the gauge")}
            self.adds.include(gauge_outputs(tables, tables.output.gauges, self.grid, at_gauge))

    def check_scheme(self) -> None:
        scheme = self.tables.scheme
        if any(stage["advecting"] != stage["operand"] for stage in self.time["stages"]):
            raise InputError("scheme.time: in sqg a stage moves by its own velocity")
        if scheme.levy_depth is not None and scheme.levy_area != "conditional":
            raise InputError('scheme.levy_depth is for levy_area = "conditional"')
        if scheme.levy_area != "none" and "milstein" not in self.terms:
            raise InputError(
                f"scheme.levy_area: {scheme.time} has no Milstein step to put areas in"
            )

    def read_forcing(self) -> TimeDependent | None:
        given = self.tables.forcing and self.tables.forcing.buoyancy
        if given is None:
            return None
        return forcing(self.inputs, FORCING, given, "m/s3", self.tables.run.end)

    def forced_rate(self, size: float) -> float:
        """In a time Δt, a forcing of this size brings a flow that crosses (rate Δt)² cells."""
        return math.sqrt(size / (self.tables.physics.stratification * min(self.grid.spacing)))

    def prepare_multipliers(self) -> None:
        grid, physics = self.grid, self.tables.physics
        self.initial = np.fft.rfft2(
            self.inputs.field("initial.buoyancy", self.tables.initial.buoyancy, "m/s2"),
            norm="forward",
        )
        (kx, ky), (dx, dy) = wavenumbers(grid), grid.spacing
        k = np.hypot(kx, ky)
        self.inversion = 1 / (physics.stratification * np.where(k > 0, k, np.inf))
        u, v = self.velocity(self.initial)
        (u_x, v_x), (u_y, v_y) = spectral_gradient(np.array([u, v]), grid)
        strain = math.sqrt(np.mean((u_x - v_y) ** 2 + (u_y + v_x) ** 2) / 4)
        nyquist = np.pi / min(dx, dy)
        nu = (
            40 * strain / nyquist**8 if physics.hyperviscosity == "auto" else physics.hyperviscosity
        )
        self.adds.settled["physics.hyperviscosity"] = nu
        if physics.hyperviscosity == "auto":
            self.warn_if_the_forcing_outgrows(float(np.hypot(u, v).max()))
        self.adds.notes.append(
            f"hyperviscosity {nu:.3g} m^8/s; speeds up to {np.hypot(u, v).max():.3g} m/s"
        )
        self.kept_share = np.exp(
            -36 * (np.abs(kx * dx / np.pi) ** 19 + np.abs(ky * dy / np.pi) ** 19)
        )
        self.kept_share *= self.kept_share > 1e-15  # the Nyquist waves have no derivative
        multipliers = [self.kept_share, self.inversion, nu * k**8 + physics.drag]
        self.step.give({"multipliers": Array.holding(multipliers)})
        crossing = float((np.abs(u) / dx + np.abs(v) / dy).max())
        self.stable_step = 1 / crossing if crossing else math.inf
        self.limit_step(crossing, strain, nu * nyquist**8, float(nu * k.max() ** 8) + physics.drag)

    def warn_if_the_forcing_outgrows(self, speed: float) -> None:
        if self.forcing is None:
            return
        physics, end = self.tables.physics, self.tables.run.end
        contrast = max(float(np.ptp(self.forcing.at(t))) for t in (0.0, end / 3, end))
        duration = min(end, 1 / physics.drag) if physics.drag else end
        if contrast * duration / physics.stratification > 100 * speed:
            warnings.warn(
                'physics.hyperviscosity: "auto" suits the initial flow, and the forcing can '
                "bring a far stronger one. Give a number.",
                stacklevel=1,
            )

    def limit_step(
        self, crossing: float, strain: float, nyquist_damping: float, most_damping: float
    ) -> None:
        """Set the bounds on the step.

        An unforced flow at rest gets a strain and a frequency of one, which limit nothing.
        """
        scheme = self.tables.scheme
        low, high, _ = self.inputs.ranges.get(FORCING, (0.0, 0.0, ""))
        forced = self.forced_rate(max(-low, high))
        bounds = self.bounds(
            self.time,
            strain=max(strain, FORCED_STRAIN * forced) or 1.0,
            frequency=max(math.pi * crossing, forced) or 1.0,
            backward=max(0.0, -self.step.plan.facts["least_lag"]),
            nyquist_damping=nyquist_damping,
            most_damping=most_damping,
        )
        damping_rate, undamping_rate = bounds.pop("damping_rate"), bounds.pop("undamping_rate")
        most_crossed = bounds.pop("most_crossed")
        if scheme.integrating_factor:
            damping_rate, bounds["viscous_rate"] = undamping_rate, 0.0
        self.step.give(self.step.plan.wanted(bounds))
        # A step follows the drag, since that acts on the waves that matter.
        self.least_rate = max(damping_rate / scheme.cfl, self.tables.physics.drag / DRAG_STEP)
        advective_rate = crossing * (bounds["per_speed"] + crossing * bounds["per_speed_squared"])
        self.first_rate = most_damping / 2 + advective_rate + forced
        self.refuse_unstable_step(1 / max(damping_rate, crossing / most_crossed, 1e-300))

    def velocity(self, spectrum: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        psi_x, psi_y = spectral_gradient(
            np.fft.irfft2(spectrum * self.inversion, self.grid.shape, norm="forward"), self.grid
        )
        return -psi_y, psi_x

    def noise_values(self) -> dict[str, Any]:
        tables, noise, values = self.tables, None, dict[str, Any](flow=None, coupled=False)
        if tables.noise is not None:
            sides, ito = (Ghosts.PERIODIC,) * 4, bool(self.terms & {"ito", "drift"})
            setting = Setting(
                self.inputs,
                self.library,
                sides,
                self.stable_step,
                tables.run.end,
                self.per_length,
                ito=ito,
                spectral=True,
            )
            noise = self.add_noise(make_noise(tables.noise, setting))
            values = {"noise": noise.field, "flow": noise.flow, "coupled": noise.table.couples}
            if "milstein" in self.terms:
                values["weight"] = Array.holding(self.kept_share**2 * self.step.values["per_point"])
        if tables.scheme.levy_area != "none":
            self.areas = Areas(noise, tables.scheme)
            self.adds.include(self.areas.adds)
            values["commutator"] = self.areas.commutator
        return values

    def forcing_values(self) -> dict[str, Any]:
        """The forcing's values. One that changes has a plane for each distinct stage time."""
        given, shape, shares = self.forcing, self.grid.shape, self.step.plan.facts["stage_times"]
        if given is None or given.steady:
            steady = given and Array.holding(np.broadcast_to(given.at(0.0), shape))
            return {"forcing": steady, "forcing_changes": 0, "forcing_supplier": None}
        planes = Array(len(shares), *shape)

        def supplier(reading: Reading, member: int) -> Contents:
            times = attempt_times(reading, shares, self.tables.run.end)
            return {planes: np.array([np.broadcast_to(given.at(time), shape) for time in times])}

        self.adds.suppliers["forcing"] = supplier
        return {"forcing": planes, "forcing_changes": 1, "forcing_supplier": "forcing"}

    def drifter_flow(self) -> DrifterFlow:
        """If the last stage is near the start of the step, its velocity counts as the end's."""
        plan, lead = (
            self.library.plan("sqg_drifters", noise=self.interpolation),
            self.step.plan.facts["last_stage_time"],
        )
        return DrifterFlow(
            plan, {}, self.grid, (Ghosts.PERIODIC,) * 4, lead if lead > 0.25 else 1.0
        )

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        spectrum = np.fft.rfft2(changes["buoyancy"].astype(float), norm="forward")
        return Revision({self.state: _as_stored(spectrum)})

    def spectra_now(self, reading: Reading) -> np.ndarray:
        return np.ascontiguousarray(reading.current(self.state)[:, 0], float).view(complex)

    def at_gauges(self, spectra: np.ndarray) -> np.ndarray:
        """The Fourier series, summed at the gauges.

        Each wave along x stands for its conjugate too.
        """
        (x, y), grid = (self.adds.constants[f"gauge_{axis}"][1] for axis in "xy"), self.grid
        kx, ky = (k.ravel() for k in wavenumbers(grid))
        twice = np.where(2 * np.arange(kx.size) % grid.cells[0], 2, 1)
        along_x = twice * np.exp(1j * np.outer(x - grid.x[0], kx))
        along_y = np.exp(1j * np.outer(y - grid.y[0], ky))
        return ((along_y @ spectra) * along_x).sum(axis=-1).real

    def sample(self, axis: str, reading: Reading) -> Values:
        if axis == "gauge_time":
            return {"gauge_buoyancy": self.at_gauges(self.spectra_now(reading))}
        return {
            "buoyancy": np.fft.irfft2(self.spectra_now(reading), self.grid.shape, norm="forward")
        }

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        shortest = COLLAPSE / self.first_rate if self.first_rate else 0.0
        if self.forcing is None or self.tables.scheme.dt:
            return shortest, self.least_rate
        size, changing = self.forcing.survey(start, stop, self.stable_step)
        forced = self.forced_rate(size / FORCED_CROSSING)
        return shortest, max(self.least_rate, changing, forced)

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        return worst_cell(np.array(self.velocity(self.spectra_now(reading)[0])))
