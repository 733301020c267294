"""The launches of the staggered scheme (specs/shallow_water/staggered.py)."""

import math
import warnings
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...backends.program import (
    TILE,
    Array,
    Ghosts,
    Launch,
    Operation,
    Sweep,
    View,
    always,
    fill_halo,
    only_when,
)
from ...errors import InputError
from ...noise.window import WindowNoise
from ...variants import Kick, Outflows, StepLimit, Transport
from ...water import DRY_DEPTH
from ..clock import Clock
from ..tiles import largest_of_tiles
from .staggered_sides import SideFaces
from .staggered_state import HALO, StaggeredState

# Cells that a step can change, around those that are not at rest. Noise wets no cell.
REACH = 4
DAMPING_REACH = 3  # and further, where the shortest waves are damped
DAMPING_GAPS = {"first_gap": 2, "second_gap": 7}  # steps
DAMPING_STRENGTH = 0.85  # s of specs/shallow_water/staggered_damping.py
VECTOR = 8  # rows of scratch are worked in whole vectors
TURNING = 20  # steps, at the least, in which rotation turns a velocity by a radian
OPEN_CFL = 0.9  # above it, waves grow in a corner between two open sides
MOST_EXCHANGE = 0.25  # of the wave speed; with more, a shallow cell beside a deep one could drain
Ring = tuple[int, int]  # so many cells before the grid and after it
# By the order of the advection: where a transport needs the carrier, and the outflows.
CARRIER: dict[int, Ring] = {0: (1, 2), 1: (2, 2), 2: (3, 3)}
OUTFLOWS: dict[int, Ring] = {0: (1, 1), 1: (2, 1), 2: (2, 1)}
SCRATCH = dict.fromkeys(("compression", "kicked_discharge"), 1)  # with their planes
SCRATCH |= dict.fromkeys(("carrier", "corners", "drag", "extended"), 2)
SCRATCH |= dict.fromkeys(("depths", "slopes", "outflows"), 4)


def wider(ring: Ring) -> Ring:
    return ring[0] + 1, ring[1] + 1


class Staggered(StaggeredState):
    law = side_family = "staggered"
    interpolated = ("gauge_time",)  # steps of uneven length can resonate

    def discretise(self, ground: np.ndarray) -> None:
        scheme, (rows, columns) = self.tables.scheme, self.grid.shape
        if self.inputs.cut:
            raise InputError("a grid that is cut into patches cannot have the staggered scheme")
        if self.tables.noise and scheme.noise_dissipation == "paper":
            warnings.warn(
                "scheme.noise_dissipation: the staggered scheme has its own", stacklevel=1
            )
        most_cfl = OPEN_CFL if self.open_sides and not any(self.flat) else 1.0
        self.refuse_unstable_step(most_cfl * self.stable_step)
        self.halo, self.order = HALO, scheme.order if scheme.advection else 0
        self.damping = (1.0 if scheme.damping is None else scheme.damping) * (not all(self.flat))
        self.slack = 1e30 if self.order == 2 else 0.0
        # The arrays also hold the last faces, unless those are the first again.
        self.extra = [int(rule != Ghosts.PERIODIC) for rule in self.rules[::2]]
        self.shape = rows + self.extra[1], columns + self.extra[0]
        self.latitudes = self.table_of_rows(curved=scheme.advection)
        self.rotating = bool(np.asarray(self.latitudes.values)[3:].any())
        self.lay_rest(ground)

        stages = 3 if self.tables.noise else 1
        rows_of_tiles = math.ceil(self.shape[0] / TILE[0])
        clock = Clock(rows + rows_of_tiles, self.shape[0] * stages)
        self.state = self.halved["state"] = Array(6, *self.shape, HALO)
        self.lag = self.halved["lag"] = Array(2, 1, 1)
        self.kept["records"] = Array(3, rows, columns)
        self.states = self.stage_states(self.state, stages)
        self.fields = {
            **self.maps,
            **clock.tables,
            **{name: Array(n, *self.shape, HALO, "scratch") for name, n in SCRATCH.items()},
            "per_cfl": 1 / min(scheme.cfl, most_cfl),
            "slack": self.slack,
            "latitudes": self.latitudes,
            "state": self.states[0],
            "lag": self.lag.half("now"),
            "next_lag": self.lag.half("next"),
            "records": self.kept["records"],
            "levelled": Array(4, rows, columns),
            "arrival_rise": self.tables.output.arrival_threshold,
        }
        self.side_faces = [SideFaces(side) for side in self.open_sides]
        self.before = self.looking()
        moving = [*self.stepping(), *self.damped(self.states[1]), *self.stirring()]
        moving += [*self.mask.emptying(self.states[-1]), *self.closing(self.states[-1])]
        self.attempt = self.clocked(clock, self.before, moving)
        levelling = [*self.kicks(CARRIER[0], ahead=0.0), self.on_cells("staggered_output")]
        air = self.air.operations(span=(0, 0), everywhere=True) if self.air else []
        ghosts = self.ghosts(self.states[0])
        everywhere = replace(self.sweep(levelling), tiles=None)
        self.readouts["time"] = always([*ghosts, *air, everywhere])
        self.readouts["end"] = always([*ghosts, self.step_limit()])

    def gauge_fields(self) -> Mapping[str, Any]:
        return self.fields

    def before_each_step(self, launch: Launch) -> None:
        self.attempt.insert(len(self.before), launch)

    def on_cells(self, kernel: str, **more: Any) -> Launch:
        rows, columns = self.grid.shape
        return Launch(kernel, (0, rows, 0, columns), {**self.fields, **self.unloaded, **more})

    def in_scratch(self, kernel: str, ring: Ring, **more: Any) -> Launch:
        (before, after), (rows, columns) = ring, self.shape
        width = -(-(before + columns + after) // VECTOR) * VECTOR
        box = (-before, rows + after, -before, width - before)
        return Launch(kernel, box, {**self.fields, **more}, extra_rows=ring, extra_columns=ring)

    def sweep(self, launches: list[Launch]) -> Sweep:
        return Sweep(self.shape[0], launches, self.tiles, columns=self.shape[1])

    def ghosts(self, state: View) -> list[Operation]:
        """Zeros beyond a wall, and copies beyond any other side that is not periodic."""
        rules = [Ghosts.EMPTY if rule == Ghosts.MIRRORED else rule for rule in self.rules]
        with_last_face = [1] * self.extra[0], [2] * self.extra[1]  # the planes of u and of v
        fill = fill_halo(state, rules, 3, shape=self.grid.shape, longer=with_last_face)
        return [fill, *(launch for side in self.side_faces for launch in side.copies(state))]

    def ghost_cells(self) -> list[Operation]:
        return self.ghosts(self.states[0])

    def step_limit(self) -> Sweep:
        kernel = StepLimit(self.law, bool(self.noises)).name
        return Sweep(self.grid.shape[0], [self.on_cells(kernel)])

    def resting(self) -> dict[str, Any]:
        """What limits the step in the tiles that sleep."""
        h = np.where(self.rest[0] > DRY_DEPTH, self.rest[0], 0)
        rates = Array.holding(largest_of_tiles(self.rates(h, 0 * h, 0 * h), self.shape))
        return {**self.fields, "resting_rates": rates, "first_rate": self.grid.shape[0]}

    def looking(self) -> list[Operation]:
        """What an attempt does before its length is known."""
        operations = self.ghosts(self.states[0])
        if self.starts_partly_dry() or self.may_stay_calm():
            reach = REACH + DAMPING_REACH * bool(self.damping and self.may_stay_calm())
            waking = self.let_tiles_sleep(self.states[0], 3, reach)
            operations.append(
                waking.before_a_step(self.resting() if self.may_stay_calm() else None)
            )
        if self.rupture:
            operations += self.rupture.lifting(ahead=0.0)
        if self.tables.noise:
            noise = self.stirred(self.fields)
            self.fields["noise"] = noise.field
            operations += noise.operations
        operations.append(replace(self.step_limit(), tiles=self.tiles))
        return [*operations, *([self.rupture.setting_aside(self.fields)] if self.rupture else [])]

    def kicks(self, ring: Ring, ahead: float, **more: Any) -> list[Launch]:
        """They fill the carrier, which the weirs and the sides then overrule."""
        rotating, more = self.rotating, {**more, "ahead": ahead}
        # v is turned by the new u around it.
        outer = wider(ring) if rotating else ring
        with_cell_before = (outer[0] + 1, outer[1])
        launches = [
            self.in_scratch("staggered_depths", with_cell_before if rotating else ring, **more)
        ]
        if rotating:
            launches.append(self.in_scratch("staggered_corners", outer, **more))
        if self.friction:
            launches.append(self.in_scratch("staggered_drag", with_cell_before, **more))
        for axis, own in enumerate((outer, ring)):
            kernel = Kick(axis, self.friction, rotating, self.blown).name
            launch = self.in_scratch(kernel, own, **more)
            launches.append(replace(launch, extra_rows=(own[0], ring[1])))
        launches += [self.in_scratch(kernel, ring, **more) for kernel in self.weirs().values()]
        for side in self.side_faces:
            launches.append(side.velocities(self.fields["carrier"], ring))
        return launches

    def transport(self, number: int, variant: Transport, **more: Any) -> list[Launch]:
        """From one of the step's states to the next, by the carrier."""
        order, ring, of_noise = variant.order, OUTFLOWS[variant.order], number > 0
        more |= {"state": self.states[number], "result": self.states[number + 1]}
        launches = []
        if order == 2 and not of_noise:
            launches.append(self.in_scratch("staggered_compression", wider(ring), **more))
        if order == 2:
            launches.append(self.in_scratch("staggered_slopes", (1, 1), **more))
        launches.append(self.in_scratch(Outflows(max(order, 1), of_noise).name, ring, **more))
        for side in () if of_noise else self.side_faces:
            launches += side.volumes(self.fields["outflows"], ring)
        weight = 0.5 if of_noise else 1.0
        launches += self.budget.crossings.counting(number, weight, [self.fields] * 2)
        arguments = {**self.fields, **more, "first_courant": number * self.shape[0]}
        return [*launches, Launch(variant.name, (0, self.shape[0], 0, self.shape[1]), arguments)]

    def stepping(self) -> list[Operation]:
        sides = [launch for side in self.side_faces for launch in side.ghosts(self.states[0])]
        flow = {
            "carried": self.fields["extended" if self.order == 2 else "carrier"],
            "of_flow": 1.0,
            "looking_ahead": 1.0 if self.order else 0.5,
            "sloped": 0.5 if self.order == 2 else 0.0,
        }
        launches = self.kicks(CARRIER[self.order], ahead=0.5)
        if self.order == 2:
            launches.append(self.in_scratch("staggered_extension", (2, 2), **flow))
        launches += self.transport(0, Transport(self.order), **flow)
        due = Launch("staggered_damping_due", arguments=DAMPING_GAPS, when=None)
        return [
            *(self.air.operations(span=(-0.5, 0.5)) if self.air else []),
            *sides,
            Launch("staggered_lag", arguments=self.fields),
            *([due] if self.damping else []),
            self.sweep(launches),
        ]

    def damped(self, state: View) -> list[Operation]:
        """The launches of specs/shallow_water/staggered_damping.py, for the result of the flow's transport."""
        if not self.damping:
            return []
        self.registers["damping_due"] = 0
        beyond = [0 if extra else HALO for extra in self.extra]  # a periodic side is none
        (columns, rows), box = self.grid.cells, (0, self.shape[0], 0, self.shape[1])
        fields = {
            "state": state,
            "lag": self.lag.half("next"),
            "divergence": self.fields["compression"],
            "diffusion": self.fields["extended"],
            "damped": Array(2, *self.shape),
            "strength": self.damping * DAMPING_STRENGTH,
            **{"west": -beyond[0], "east": columns + beyond[0]},
            **{"south": -beyond[1], "north": rows + beyond[1]},
        }
        finding = [
            *self.kicks((2, 2), ahead=0.0, **fields),
            self.in_scratch("staggered_divergence", (2, 1), **fields),
            self.in_scratch("staggered_diffusion", (1, 1), **fields),
            Launch("staggered_damping", box, {**self.fields, **fields}),
        ]
        keeping = self.sweep([Launch("staggered_damped", box, fields)])
        return only_when([*self.ghosts(state), self.sweep(finding), keeping], "damping_due")

    def exchange(self) -> float:
        """It grows with the variance of a noise that is drawn from the flow."""
        noise = self.noises[0]
        if not isinstance(noise, WindowNoise):
            return 0.0
        step = noise.tau if self.stable_step == math.inf else self.stable_step
        return MOST_EXCHANGE * min(1.0, noise.table.amplitude**2 * noise.tau / step)

    def stirring(self) -> list[Operation]:
        """The noise's double advection, U ← ½U + ½S(S(U))."""
        if not self.noises:
            return []
        velocity = self.fields["noise_velocity"] = Array(2, *self.grid.shape, HALO + 1)
        # No noise crosses a side that sets its own volume.
        shut = [side.section.name for side in self.open_sides if side.sets_volume]
        rules = [
            Ghosts.MIRRORED if name in shut else rule
            for name, rule in zip(self.sides, self.rules, strict=True)
        ]
        fields = {**self.fields, "state": self.states[1]}
        operations: list[Operation] = [
            Sweep(velocity.rows, [self.noise_velocity(velocity.box(), fields)], self.tiles),
            fill_halo(velocity, rules, odd=((0,), (1,))),
        ]
        for number in (1, 2):
            state = self.states[number]
            noise = {"carried": state.plane(1), "of_flow": 0.0, "exchange_share": self.exchange()}
            launches = [
                self.in_scratch("staggered_depths", CARRIER[2], state=state),
                self.in_scratch("staggered_noise_carrier", CARRIER[2]),
                *self.transport(number, Transport(2, number == 2), **noise, base=self.states[1]),
            ]
            operations += [*self.ghosts(state), self.sweep(launches)]
        return operations

    def step_limits(self, start: float, stop: float) -> tuple[float, float]:
        shortest, least_rate = super().step_limits(start, stop)
        return shortest, max(least_rate, TURNING * float(np.abs(self.coriolis).max()))
