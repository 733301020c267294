"""Surface quasi-geostrophy, pseudo-spectral (specs/sqg/equations.py)."""

import math
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..backends.library import Library
from ..backends.program import Array, Ghosts, Launch, Operation, Supply, Sweep, Transform, View
from ..case.model_tables import SQGCase
from ..errors import InputError
from ..inputs.inputs import Inputs
from ..inputs.time_dependent import Changing, forcing
from ..noise import Setting, make_noise
from ..noise.calculus import spectral_gradient, wavenumbers
from ..noise.levy import Areas
from ..noise.spectral import transform_pair, wave_box, wave_tables
from ..store.layout import Variable
from ..variants import Products, SQGProducts, StepLimit, Update
from .base import MAP, Model, Reading, Revision, Stage, Values, worst_cell
from .clock import Clock
from .gauges import add_gauges

PAPERS_SCHEMES = ("euler_maruyama", "milstein", "heun", "ssprk3", "srk2_em", "srk2_em_printed")
SCHEMES = (*PAPERS_SCHEMES, "two_step", "rk4")
FORCING = "forcing.buoyancy"
FORCED_STRAIN = 0.1  # expected of a forced flow, over its `forced_rate`
FORCED_CROSSING = 0.25  # cells that the flow from one step's forcing may cross in that step
DRAG_STEP = 0.1  # the most for rΔt
COLLAPSE = 1e-6  # a member fails when its step falls to this share of the first


def _as_stored(spectrum: np.ndarray) -> np.ndarray:
    """One plane, with real and imaginary parts in turn."""
    return np.ascontiguousarray(spectrum).view(float)[None]


def lags_of(stages: list[Stage], number: int) -> list[float]:
    """How far a stage's result lies after its operand, and after each state that it blends."""
    stage, times = stages[number], [0.0, *(stage["reached"] for stage in stages)]
    sources = (stage["operand"], *(state for state, _ in stage["blend"]))
    return [round(stage["reached"] - times[state], 12) for state in sources]


class SQG(Model[SQGCase]):
    def __init__(self, tables: SQGCase, inputs: Inputs, library: Library) -> None:
        super().__init__(tables, inputs, library)
        grid, rows = self.grid, self.grid.shape[0]
        stages = self.stages(SCHEMES)
        self.terms = {stage["term"] for stage in stages}
        self.stage_times = sorted({stage["time"] for stage in stages})
        self.lags = [lags_of(stages, number) for number in range(len(stages))]
        self.forcing = self.read_forcing()
        self.prepare_multipliers()
        self.state = self.halved["state"] = Array(2, rows, 2 * wave_box(grid)[3])
        self.states = self.stage_states(self.state, len(stages))
        self.flow, self.spectra = transform_pair(grid, 4)
        self.pairs = {planes: transform_pair(grid, planes) for planes in (1, 2, 3)}
        clock = Clock(rows, 2 * rows * len(stages))
        self.fields |= {"flow_and_slope": self.flow, "spectra": self.spectra, **clock.tables}

        before = [*self.derivatives(self.states[0]), *self.noise_operations()]
        if not tables.scheme.dt:
            before.append(self.on_points(StepLimit("sqg", bool(self.noises)).name))
        operations = [*self.forcing_operations(), *self.decay_operations()]
        for n, stage in enumerate(stages):
            if stage["operand"] != (stages[n - 1]["operand"] if n else 0):
                operations += self.derivatives(self.states[stage["operand"]])
            operations += self.stage(n, stage)
        self.attempt = self.clocked(clock, before, operations)
        self.sampled["time"]["buoyancy"] = Variable(MAP, "m s-2", "surface buoyancy")
        if tables.output.gauges:
            at_gauge = {"gauge_buoyancy": Variable((), "m s-2", "surface buoyancy at the gauge")}
            self.gauge_places = add_gauges(self, tables.output.gauges, at_gauge)

    def read_forcing(self) -> Changing | None:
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
        self.settled["physics.hyperviscosity"] = nu
        if physics.hyperviscosity == "auto":
            self.warn_if_the_forcing_outgrows(float(np.hypot(u, v).max()))
        self.notes.append(
            f"hyperviscosity {nu:.3g} m^8/s; speeds up to {np.hypot(u, v).max():.3g} m/s"
        )
        self.kept_share = np.exp(
            -36 * (np.abs(kx * dx / np.pi) ** 19 + np.abs(ky * dy / np.pi) ** 19)
        )
        self.kept_share *= self.kept_share > 1e-15  # the Nyquist waves have no derivative
        self.fields: dict[str, Any] = {
            **wave_tables(grid),
            "multipliers": Array.holding(
                [self.kept_share, self.inversion, nu * k**8 + physics.drag]
            ),
        }
        self.registers["per_point"] = 1 / u.size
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
        """An unforced flow at rest gets a strain and a frequency of one, which limit nothing."""
        scheme = self.tables.scheme
        low, high, _ = self.inputs.ranges.get(FORCING, (0.0, 0.0, ""))
        forced = self.forced_rate(max(-low, high))
        bounds = self.bounds(
            strain=max(strain, FORCED_STRAIN * forced) or 1.0,
            frequency=max(math.pi * crossing, forced) or 1.0,
            backward=max(0.0, -min(map(min, self.lags))),
            nyquist_damping=nyquist_damping,
            most_damping=most_damping,
        )
        damping_rate, undamping_rate = bounds.pop("damping_rate"), bounds.pop("undamping_rate")
        most_crossed = bounds.pop("most_crossed")
        if scheme.integrating_factor:
            damping_rate, bounds["viscous_rate"] = undamping_rate, 0.0
        self.registers |= bounds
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

    def on_points(self, kernel: str, **more: Any) -> Sweep:
        return Sweep(self.flow.rows, [Launch(kernel, self.flow.box(), {**self.fields, **more})])

    def on_waves(self, kernel: str, **more: Any) -> Sweep:
        return Sweep(self.flow.rows, [Launch(kernel, wave_box(self.grid), {**self.fields, **more})])

    def derivatives(self, state: View) -> list[Operation]:
        return [
            self.on_waves("sqg_derivatives", state=state),
            Transform("inverse", self.spectra, self.flow),
        ]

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
                self.tables.run.end,
                ito=ito,
                spectral=True,
            )
            noise = self.add_noise(make_noise(self.tables.noise, setting))
            self.fields["noise"], operations = noise.field, list(noise.operations)
        if scheme.levy_depth is not None and scheme.levy_area != "conditional":
            raise InputError('scheme.levy_depth is for levy_area = "conditional"')
        if scheme.levy_area != "none":
            if "milstein" not in self.terms:
                raise InputError(
                    f"scheme.levy_area: {scheme.time} has no Milstein step to put areas in"
                )
            self.areas = Areas(noise, scheme)
            self.fields["commutator"] = self.areas.commutator
            operations += self.areas.operations
        return operations

    def forcing_operations(self) -> list[Operation]:
        """A forcing that changes has a plane for each time that a stage is at."""
        if (given := self.forcing) is None:
            return []
        shape = self.grid.shape
        if given.steady:
            self.forcing_planes = Array.holding(np.broadcast_to(given.at(0.0), shape))
            return []
        self.forcing_planes = Array(len(self.stage_times), *shape)

        def supplier(reading: Reading, member: int) -> dict[Array, np.ndarray]:
            times = self.attempt_times(reading, self.stage_times)
            planes = [np.broadcast_to(given.at(time), shape) for time in times]
            return {self.forcing_planes: np.array(planes)}

        self.suppliers["forcing"] = supplier
        return [Supply("forcing")]

    def decay_operations(self) -> list[Operation]:
        """The integrating factor over each lag that the scheme has."""
        if not self.tables.scheme.integrating_factor:
            return []
        shape = wave_box(self.grid)[1::2]
        lags = sorted({lag for stage in self.lags for lag in stage} - {0})
        self.decays = {lag: Array(1, *shape) for lag in lags} | {0: Array.holding(np.ones(shape))}
        return [self.on_waves("sqg_decay", decay=self.decays[lag], lag=lag) for lag in lags]

    def products_of(self, stage: Stage) -> SQGProducts:
        if not self.noises:
            return "calm"
        if stage["term"] == "milstein":
            return "levy" if "commutator" in self.fields else "milstein"
        return "euler" if stage["term"] == "euler" else "ito"

    def stage(self, number: int, stage: Stage) -> list[Operation]:
        if stage["carrier"] != stage["operand"]:
            raise InputError("scheme.time: in sqg a stage moves by its own velocity")
        kind = self.products_of(stage)
        change, spectrum = self.pairs[3 if kind == "ito" else 1]
        rows, operations = change.rows, list[Operation]()
        slope, slopes = self.pairs[2]
        if kind in ("milstein", "levy"):
            weight = Array.holding(self.kept_share**2 * self.registers["per_point"])
            operations += [
                self.on_points("sqg_advect", change=change),
                Transform("forward", change, spectrum),
                self.on_waves("spectral_gradient", source=spectrum, target=slopes, weight=weight),
                Transform("inverse", slopes, slope),
            ]
        products = self.on_points(
            Products(kind).name,
            change=change,
            advected_slope=slope,
            random=float(stage["term"] == "ito"),
            first_courant=2 * number * rows,
        )
        operations.append(products)
        if self.forcing:
            plane = 0 if self.forcing.steady else self.stage_times.index(stage["time"])
            forced = self.on_points("sqg_force", change=change, forcing=self.forcing_planes[plane])
            operations.append(forced)
        operations.append(Transform("forward", change, spectrum))
        if kind == "ito":
            operations.append(self.on_waves("sqg_diffuse", spectrum=spectrum))
        factor, decays = self.tables.scheme.integrating_factor, {}
        if factor:
            own, *of_bases = (self.decays[lag] for lag in self.lags[number])
            decays = {"decay": own, **{f"decay{j}": decay for j, decay in enumerate(of_bases)}}
        update = self.on_waves(
            Update("sqg", len(stage["blend"]), factor=factor).name,
            **decays,
            spectrum=spectrum,
            state=self.states[stage["operand"]],
            result=self.states[number + 1],
            first_courant=(2 * number + 1) * rows,
            **self.blend(stage, self.states),
        )
        return [*operations, update]

    def starting_values(self, member: int) -> dict[Array, np.ndarray]:
        return {self.state: _as_stored(self.initial)}

    def revised(self, reading: Reading, changes: Mapping[str, np.ndarray]) -> Revision:
        spectrum = np.fft.rfft2(changes["buoyancy"].astype(float), norm="forward")
        return Revision({self.state: _as_stored(spectrum)})

    def spectra_now(self, reading: Reading) -> np.ndarray:
        return np.ascontiguousarray(reading.current(self.state)[:, 0], float).view(complex)

    def at_gauges(self, spectra: np.ndarray) -> np.ndarray:
        """The Fourier series itself. Each wave along x stands for its mirror image too."""
        (x, y), grid = self.gauge_places, self.grid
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
