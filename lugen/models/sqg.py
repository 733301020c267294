"""Surface quasi-geostrophy, pseudo-spectral (specs/sqg.py)."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..backends.library import Library
from ..backends.program import Array, Ghosts, Launch, Operation, Sweep, Transform, View
from ..case.inputs import Inputs
from ..case.model_tables import SQGCase
from ..errors import InputError
from ..noise import Setting, make_noise
from ..noise.calculus import spectral_gradient, wavenumbers
from ..noise.levy import Areas
from ..noise.spectral import transform_pair, wave_box, wave_tables
from ..store.layout import Variable
from .base import MAP, Model, Reading, Revision, Values, worst_cell

SCHEMES = ("euler_maruyama", "milstein", "heun", "ssprk3", "srk2_em", "srk2_em_printed", "two_step")
DAMPING_KEPT = 0.3  # the damping of the shortest waves that the filter lets the flow move, over the most
COLLAPSE = 1e-6  # a member fails when its step falls to this share of the first


def _as_stored(spectrum: np.ndarray) -> np.ndarray:
    """One plane, with real and imaginary parts in turn."""
    return np.ascontiguousarray(spectrum).view(float)[None]


class SQG(Model[SQGCase]):
    def __init__(self, tables: SQGCase, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        grid, rows = self.grid, self.grid.shape[0]
        stages = self.stages(SCHEMES)
        self.terms = {stage["term"] for stage in stages}
        self.prepare_multipliers()
        self.state = self.halved["state"] = Array(2, rows, 2 * wave_box(grid)[3])
        self.states = self.stage_states(len(stages))
        self.flow, self.spectra = transform_pair(grid, 4)
        self.pairs = {planes: transform_pair(grid, planes) for planes in (1, 2, 3)}
        rates, loads = Array(1, 1, rows), Array(1, 1, 2 * rows * len(stages))
        self.fields |= {"flow_and_slope": self.flow, "spectra": self.spectra, "rates": rates, "loads": loads}

        before = [*self.derivatives(self.states[0]), *self.noise_operations()]
        if not tables.scheme.dt:
            before.append(self.on_points(f"sqg_survey{'_noisy' * bool(self.noises)}"))
        operations: list[Operation] = []
        for n, stage in enumerate(stages):
            if stage["operand"] != (stages[n - 1]["operand"] if n else 0):
                operations += self.derivatives(self.states[stage["operand"]])
            operations += self.stage(n, stage)
        self.attempt = self.clocked(before, operations, rates, loads)
        self.sampled["time"]["buoyancy"] = Variable(MAP, "m s-2", "surface buoyancy")

    def prepare_multipliers(self) -> None:
        grid, physics = self.grid, self.tables.physics
        self.initial = np.fft.rfft2(
            self.inputs.field("initial.buoyancy", self.tables.initial.buoyancy, "m/s2"), norm="forward"
        )
        (kx, ky), (dx, dy) = wavenumbers(grid), grid.spacing
        k = np.hypot(kx, ky)
        self.inversion = 1 / (physics.stratification * np.where(k > 0, k, np.inf))
        u, v = self.velocity(self.initial)
        (u_x, v_x), (u_y, v_y) = spectral_gradient(np.array([u, v]), grid)
        strain = math.sqrt(np.mean((u_x - v_y) ** 2 + (u_y + v_x) ** 2) / 4)
        nyquist = np.pi / min(dx, dy)
        nu = 40 * strain / nyquist**8 if physics.hyperviscosity == "auto" else physics.hyperviscosity
        self.settled["physics.hyperviscosity"] = nu
        self.notes.append(f"hyperviscosity {nu:.3g} m^8/s; speeds up to {np.hypot(u, v).max():.3g} m/s")
        self.kept_share = np.exp(-36 * (np.abs(kx * dx / np.pi) ** 19 + np.abs(ky * dy / np.pi) ** 19))
        self.kept_share *= self.kept_share > 1e-15  # the Nyquist waves have no derivative
        self.fields: dict[str, Any] = {
            **wave_tables(grid),
            "multipliers": Array.holding([self.kept_share, self.inversion, nu * k**8]),
        }
        self.registers["per_point"] = 1 / u.size
        crossing = float((np.abs(u) / dx + np.abs(v) / dy).max())
        self.stable_step = 1 / crossing if crossing else math.inf
        self.limit_step(crossing, strain, nu * nyquist**8, float(nu * k.max() ** 8))

    def limit_step(self, crossing: float, strain: float, nyquist_damping: float, most_damping: float) -> None:
        """Schemes below third order amplify every wave a little, and so does noise with all of them.

        The step keeps that growth, less the hyperviscous damping, below the flow's own rate of strain.
        """
        order = self.time_order
        allowed, frequency = strain or 1.0, math.pi * crossing or 1.0
        # The most growth at the Nyquist wavenumber, if it goes as k² and as k⁴.
        square = max(allowed, 1.75 * allowed**0.75 * nyquist_damping**0.25)
        fourth = max(allowed, 2 * math.sqrt(allowed * nyquist_damping))
        linear, quadratic = (1.0, 1 / (2 * square)) if order == 1 else (0.7, 0.0)
        if order == 2:  # a bound on ω^(4/3) / (8 · fourth)^(1/3) that is tight at the initial frequency ω
            ratio = (frequency / (8 * fourth)) ** (1 / 3)
            linear, quadratic = max(1.0, 2 * ratio / 3), ratio / (3 * frequency)
        limit = 2.5 if order > 2 else 2  # of damping times step
        self.least_rate = most_damping / limit / self.tables.scheme.cfl
        self.registers |= {
            "viscous_rate": DAMPING_KEPT * most_damping / limit,
            "per_speed": math.pi * linear,
            "per_speed_squared": math.pi**2 * quadratic,
            "per_reach": 2 * math.pi**2,
            "per_reach_squared": math.pi**4 * 3 / (8 * fourth) * (order < 3),
        }
        self.first_rate = most_damping / 2 + math.pi * crossing * (linear + quadratic * frequency)
        self.refuse_unstable_step(1 / max(most_damping / limit, crossing, 1e-300))

    def velocity(self, spectrum: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        psi_x, psi_y = spectral_gradient(
            np.fft.irfft2(spectrum * self.inversion, self.grid.shape, norm="forward"), self.grid
        )
        return -psi_y, psi_x

    def on_points(self, kernel: str, **more: Any) -> Sweep:
        return Sweep(self.flow.rows, [Launch(kernel, self.flow.box(), {**self.fields, **more})])

    def on_waves(self, kernel: str, **more: Any) -> Sweep:
        return Sweep(self.flow.rows, [Launch(kernel, wave_box(self.grid), {**self.fields, **more})])

    def derivatives(self, state: View) -> list[Operation]:
        return [self.on_waves("sqg_derivatives", state=state), Transform("inverse", self.spectra, self.flow)]

    def noise_operations(self) -> list[Operation]:
        scheme, noise, operations = self.tables.scheme, None, []

        def snapshot(flow: Array) -> Launch:
            return Launch("sqg_flow", flow.box(), {**self.fields, "flow": flow}, when="renew")

        if self.tables.noise is not None:
            ito, sides = bool(self.terms & {"ito", "drift"}), (Ghosts.PERIODIC,) * 4
            setting = Setting(
                self.grid,
                self.inputs,
                self.library.constants,
                sides,
                snapshot,
                self.stable_step,
                ito=ito,
                spectral=True,
            )
            noise = self.add_noise(make_noise(self.tables.noise, setting))
            self.fields["noise"], operations = noise.field, list(noise.operations)
        if scheme.levy_depth is not None and scheme.levy_area != "conditional":
            raise InputError('scheme.levy_depth is for levy_area = "conditional"')
        if scheme.levy_area != "none":
            if "milstein" not in self.terms:
                raise InputError(f"scheme.levy_area: {scheme.time} has no Milstein step to put areas in")
            self.areas = Areas(noise, scheme)
            self.fields["commutator"] = self.areas.commutator
            operations += self.areas.operations
        return operations

    def stage(self, number: int, stage: dict[str, Any]) -> list[Operation]:
        if stage["carrier"] != stage["operand"]:
            raise InputError("scheme.time: in sqg a stage moves by its own velocity")
        kind = {"drift": "ito"}.get(stage["term"], stage["term"]) if self.noises else "calm"
        change, spectrum = self.pairs[3 if kind == "ito" else 1]
        rows, operations = change.rows, list[Operation]()
        slope, slopes = self.pairs[2]
        if kind == "milstein":
            weight = Array.holding(self.kept_share**2 * self.registers["per_point"])
            operations += [
                self.on_points("sqg_stir", change=change),
                Transform("forward", change, spectrum),
                self.on_waves("spectral_gradient", source=spectrum, target=slopes, weight=weight),
                Transform("inverse", slopes, slope),
            ]
            kind = "levy" if "commutator" in self.fields else kind
        product: dict[str, Any] = {"change": change, "stirred_slope": slope}
        states = {
            "state": self.states[stage["operand"]],
            "result": self.states[number + 1],
            **self.blend(stage, self.states),
        }
        return [
            *operations,
            self.on_points(
                f"sqg_{kind}", **product, random=float(stage["term"] == "ito"), first_load=2 * number * rows
            ),
            Transform("forward", change, spectrum),
            *[self.on_waves("sqg_diffuse", spectrum=spectrum)] * (kind == "ito"),
            self.on_waves(
                f"sqg_update{len(stage['blend'])}", spectrum=spectrum, **states, first_load=(2 * number + 1) * rows
            ),
        ]

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        return {self.state: _as_stored(self.initial)}

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        spectrum = np.fft.rfft2(changes["buoyancy"].astype(float), norm="forward")
        return Revision({self.state: _as_stored(spectrum)})

    def spectra_now(self, reading: Reading) -> np.ndarray:
        return np.ascontiguousarray(reading.current(self.state)[:, 0], float).view(complex)

    def sample(self, axis: str, reading: Reading) -> Values:
        return {"buoyancy": np.fft.irfft2(self.spectra_now(reading), self.grid.shape, norm="forward")}

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        return (COLLAPSE / self.first_rate if self.first_rate else 0.0), self.least_rate

    def failure_cell(self, reading: Reading) -> tuple[int, int]:
        return worst_cell(np.array(self.velocity(self.spectra_now(reading)[0])))
