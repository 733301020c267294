"""Short runs of the staggered scheme, the sphere and a moving bed, with their references."""

from functools import partial
from itertools import product

import numpy as np

import lugen

from .comparisons import MEMBER, SEED, SIDES, equal_step, forced_sides, noise_table, smooth
from .reference import shallow_water, staggered, weather
from .reference.draws import Draws
from .reference.linear_waves import LinearWaves
from .reference.noise import Noise
from .reference.sides import DRY, Side

SHAPE = (45, 19)  # more rows than one block of a sweep
RADIUS, ROTATION = 6371e3, 7.2921e-5


class Coast:
    """Rough ground with islands. On a sphere all is larger, and so as slow, by `scale`."""

    def __init__(self, sphere, friction, rotating=True, highest=None):
        rng = self.rng = np.random.default_rng(1)
        self.bed = (0.3 * smooth(rng, *SHAPE) + 0.03 * rng.normal(size=SHAPE)).clip(max=highest)
        self.h = np.where(self.bed < 0.3, 0.45 - self.bed + 0.1 * rng.random(SHAPE), 0)
        self.speeds = 0.4 * rng.normal(size=(2, *SHAPE)) * (self.h > 0)
        rows, columns = SHAPE
        if sphere:
            edges = np.radians(np.linspace(30, 75, rows + 1))
            middles, self.dy = (edges[1:] + edges[:-1]) / 2, RADIUS * np.radians(1)
            faces = RADIUS * np.radians(3) * np.cos(edges)
            widths = RADIUS**2 * np.radians(3) * np.diff(np.sin(edges)) / self.dy
            self.grid = {"geometry": "sphere", "lon": [150, -153], "lat": [30, 75]}
            self.scale, self.coriolis = self.dy / 0.2, {}
            turning = 2 * ROTATION * np.sin(middles), np.tan(middles) / RADIUS
        else:
            widths, faces, self.dy = np.full(rows, 0.3), np.full(rows + 1, 0.3), 0.2
            self.grid = {"x": [0, 0.3 * columns], "y": [0, 0.2 * rows]}
            self.scale, self.coriolis = 1, {"coriolis": 0.7 * rotating}
            turning = np.full(rows, 0.7 * rotating), np.zeros(rows)
        self.metric = [widths, faces, *turning]
        self.manning = friction * 0.1 * rng.random(SHAPE) / np.sqrt(self.scale)
        self.dt = 0.008 * self.scale if not sphere else 300.0

    def noise(self, kind, sides):
        """The table, and its reference."""
        if not kind:
            return None, None
        table = noise_table(self.rng, kind, SHAPE, 0.1 * np.sqrt(self.scale))
        if kind != "modes":
            table["decorrelation_time"] = 0.02 * self.scale
        if kind == "coherent":
            table["length"] = 0.5 * self.scale
        if kind == "modes":
            table["drift"] = {
                c: values / np.sqrt(self.scale) for c, values in table["drift"].items()
            }
        periodic = sides[0] == "periodic", sides[2] == "periodic"
        return table, Noise(
            table, Draws(SEED, MEMBER), SHAPE, (self.metric[0][:, None], self.dy), periodic
        )

    def case(self, end, scheme, sides, noise, **tables):
        return lugen.Case(
            grid={**self.grid, "cells": SHAPE[::-1]},
            physics={"bed": self.bed, "manning": self.manning, **self.coriolis},
            initial={"depth": self.h, "u": self.speeds[0], "v": self.speeds[1]},
            boundaries=dict(zip(SIDES, sides)),
            scheme=scheme,
            noise=noise,
            run={"end": end, "members": 2, "seed": SEED},
            **tables,
        )

    def rupture(self, end):
        """The table of an uplift that comes in the middle of the run, and its value at any time."""
        uplift = 0.05 * smooth(self.rng, *SHAPE)
        uplift[:5] = uplift[:, 12:] = 0
        return {"uplift": uplift, "delay": 0.45 * end}, lambda t: uplift * (t > 0.45 * end)


class Weather:
    """A steady wind and pressure, rain that grows, an inflow into one cell, and infiltration."""

    def __init__(self, coast, end):
        rng, self.end, self.unit = coast.rng, end, 0.01 / end
        wind, pressure = 40 * rng.normal(size=(2, *SHAPE)), 300 * smooth(rng, *SHAPE)
        wind /= coast.scale**0.25
        self.stress, self.head = weather.stress(wind), pressure / (1025 * 9.81)
        self.capacity, self.inflow = 2 * self.unit * rng.random(SHAPE), np.zeros(SHAPE)
        self.inflow[20, 4] = 5 * self.unit
        discharge = self.inflow[20, 4] * coast.metric[0][20] * coast.dy
        self.table = {
            "wind": {"u": wind[0], "v": wind[1]},
            "pressure": pressure,
            "ambient_pressure": 0.0,
            "rain": {"value": np.array([[0, 0], [end, self.unit]]), "units": "m/s"},
            "infiltration": {"value": self.capacity, "units": "m/s"},
            "inflows": [
                {"at": [1.35, 4.1] if coast.scale == 1 else [163.5, 50.5], "discharge": discharge}
            ],
        }

    def sources(self, t, dt):
        return self.unit * (t + dt / 2) / self.end, self.inflow

    def on_faces(self, model, state, t, dt):
        rates = (*self.sources(t, dt), -self.capacity)
        h = model.padded(weather.gained(model.cells(state[0]), rates, dt), 0.0)
        joined = model.padded(dt * self.inflow, 0.0)
        old, new = (
            np.array([values + staggered.back(values, axis) for axis in (0, 1)])
            for values in (h, joined)
        )
        return np.array([h, *(state[1:] * (1 - new / np.maximum(old, new).clip(1e-30)))])

    def in_volumes(self, U, t, dt):
        wetter = weather.gained(U[0], self.sources(t, dt), dt)
        h = weather.gained(wetter, [-self.capacity], dt)
        return np.array([h, *(U[1:] * h / wetter)])


def open_sides(coast, model, forced):
    for number, given in enumerate(forced):
        axis, far = divmod(number, 2)
        if given not in ("wall", "periodic"):

            def line(values, axis=axis, far=far):
                return (values if axis else values.T)[-far]

            inward = (1 - 2 * far) * coast.speeds[axis]
            first = np.array([line(coast.h), line(inward), line(coast.speeds[1 - axis])])
            width = coast.metric[1][-far] if axis else coast.dy
            side = Side(9.81, line(coast.bed)[:, None], first, first, None, width)
            side.manning = line(coast.manning)
            model.sides[axis, far] = partial(side.staggered, given)


def on_faces(
    order, sides, noise=None, friction=False, fixed=True, sphere=False, quake=False, **more
):
    stormy, every = more.pop("stormy", False), more.pop("every", 1)
    coast = Coast(sphere, friction, **more)
    end, dt = (3 if fixed else 8.5) * coast.dt, coast.dt
    given, forced = forced_sides(sides)
    table, stirring = coast.noise(noise, sides)
    earthquake, uplift = coast.rupture(end) if quake else (None, lambda t: 0)
    air = Weather(coast, end) if stormy else None
    scheme = {"space": "staggered", "order": order or 1, "advection": order > 0}
    output = {"arrival_threshold": 0.004, "gauge_every": 0.8 * end}
    output["gauges"] = {"a": [172.5, 41.75] if sphere else [2.25, 2.35]}
    case = coast.case(
        end,
        scheme | {"dt": dt if fixed else None},
        given,
        table and table | {"every": every},
        output=output,
        earthquake=earthquake,
        forcing=air and air.table,
    )
    metric = [*coast.metric[:3], coast.metric[3] * (order > 0)]
    model = staggered.Staggered(coast.bed, metric, coast.dy, sides, order, coast.manning)
    model.film = 0.0004
    head = model.padded(air.head) if air else 0
    if air:
        model.stress = np.array([model.padded(values) for values in air.stress])
    if noise in ("coherent", "self_similar"):
        per_dx, per_dy = 1 / metric[0][:, None], 1 / coast.dy
        rates = np.abs(coast.speeds[0]) * per_dx + np.abs(coast.speeds[1]) * per_dy
        rates += np.sqrt(9.81 * coast.h) * np.hypot(per_dx, per_dy)
        model.exchange = min(1, table["decorrelation_time"] * rates.max()) / 4
    open_sides(coast, model, forced)
    state, t, number, left = model.on_faces(coast.h, *coast.speeds), 0.0, 0, 2**30
    times, depths, surfaces, speeds = [], [], [], []
    while True:
        model.bed = model.padded(coast.bed + uplift(t), wall=1e3)
        h, flow = model.cells(state[0]), model.at_centres(state[0], state[1:])
        film = np.maximum(0.0004, np.minimum(np.max([0 * h, *depths], axis=0) / 10, 0.05))
        for kept, value in zip(
            (times, depths, surfaces, speeds),
            (t, h, h + coast.bed + uplift(t), np.hypot(*flow) * (h > film)),
        ):
            kept.append(value)
        if number == 3 if fixed else not left:
            break
        velocity = None
        if stirring:
            stirring.renew(number, flow, h > DRY)
        if not fixed:
            longest = min(
                model.longest_step(state, stirring, 0.9), 1 / (20 * abs(metric[2]).max() + 1e-99)
            )
            dt, left = equal_step(left, end, longest)
        if stirring and number % every == 0:
            span = every if number else 1
            velocity = stirring.increment(number) * np.sqrt(span / dt)
            velocity = velocity + span * (stirring.girsanov - stirring.drift)
        model.bed = model.bed + head
        state = model.step(state, dt, t, velocity)
        state, t, number = air.on_faces(model, state, t, dt) if air else state, t + dt, number + 1
    unloaded, model.bed = model.bed, model.bed + head
    levelled, model.bed = model.held(model.kicked(state, model.lag)), unloaded
    u, v = model.at_centres(state[0], levelled)
    change, lifted = np.array(depths) - coast.h, (uplift(end) > 0.004) & (coast.h > 0.004)
    risen = (change > 0.004) | (lifted & (change < -0.004))
    at_gauge = np.array(surfaces)[:, 11:13, 7] @ [0.75, 0.25]
    return case, {
        "depth": h,
        "hu": h * u,
        "hv": h * v,
        **maxima(depths, surfaces),
        "max_speed": np.max(speeds, axis=0),
        "arrival": np.where(risen.any(axis=0), np.array(times)[risen.argmax(axis=0)], 0),
        "gauge_series": np.interp([0, 0.8 * end, end], times, at_gauge),
        "steps": number,
    }


def maxima(depths, surfaces):
    """A cell counts while it is wet, and at the end."""
    wet = np.where(np.array(depths) > 0, surfaces, -np.inf)
    return {
        "max_depth": np.max(depths, axis=0),
        "max_surface": np.maximum(wet.max(axis=0), surfaces[-1]),
    }


def in_volumes(
    order, sides, noise=None, friction=False, fixed=True, sphere=True, quake=False, **more
):
    stormy = more.pop("stormy", False)
    coast = Coast(sphere, friction, **more)
    end, dt = (3 if fixed else 8.5) * coast.dt, coast.dt
    table, stirring = coast.noise(noise, sides)
    earthquake, uplift = coast.rupture(end) if quake else (None, lambda t: 0)
    air, scheme = (
        Weather(coast, end) if stormy else None,
        {"order": order, "dt": dt if fixed else None},
    )
    case = coast.case(end, scheme, sides, table, earthquake=earthquake, forcing=air and air.table)
    widths, faces, f, curvature = (row[:, None] for row in coast.metric)
    U = np.array([coast.h, *(coast.h * coast.speeds)])
    model = shallow_water.ShallowWater(
        coast.bed, (widths, coast.dy), U, sides, order, f=f, manning=coast.manning
    )
    model.faces, model.curvature = faces if sphere else None, curvature
    model.stress = air.stress if air else 0.0
    t, number, left, depths, surfaces = 0.0, 0, 2**30, [coast.h], [coast.h + coast.bed]
    while (number < 3) if fixed else left:
        if stirring:
            stirring.renew(number, shallow_water.velocity(U), U[0] > DRY)
        if not fixed:
            fastest = np.abs(f + curvature * shallow_water.velocity(U)[0]).max()
            dt, left = equal_step(
                left, end, min(model.longest_step(U, stirring, 0.9), 1 / (20 * fastest))
            )
        model.bed = coast.bed + uplift(t + dt / 2) + (air.head if air else 0)
        ((t, U),) = model.step("two_step", U, dt, t, number, stirring)
        U = air.in_volumes(U, t - dt, dt) if air else U
        depths.append(U[0])
        surfaces.append(U[0] + coast.bed + uplift(t))
        number += 1
    return case, {
        "depth": U[0],
        "hu": U[1],
        "hv": U[2],
        **maxima(depths, surfaces),
        "steps": number,
    }


def in_linear_tiles(rotating, friction, windy):
    """Currents over a deep, rough bed. Only the tiles near the sides are general."""
    rng, shape, spacing, dt, steps = np.random.default_rng(2), (84, 64), (900.0, 1100.0), 10.0, 4
    H = 20 * 10 ** rng.random(shape)
    speeds, manning = 0.002 * rng.normal(size=(2, *shape)), friction * 0.1 * rng.random(shape)
    wind = windy * 5 * rng.normal(size=(2, *shape))
    case = lugen.Case(
        grid={"x": [0, 64 * spacing[0]], "y": [0, 84 * spacing[1]], "cells": shape[::-1]},
        physics={"bed": -H, "manning": manning, "coriolis": 2e-3 * rotating},
        initial={"surface": 0.0, "u": speeds[0], "v": speeds[1]},
        boundaries=dict(zip(SIDES, WRAPPED)),
        forcing={"wind": {"u": wind[0], "v": wind[1]}} if windy else None,
        scheme={"space": "staggered", "advection": False, "dt": dt},
        run={"end": steps * dt, "members": 2},
    )
    model = LinearWaves(H, spacing, 2e-3 * rotating, manning, weather.stress(wind))
    u = np.array([(speeds[a] + staggered.back(speeds[a], a)) / 2 for a in (0, 1)])
    rises = [0 * H]
    for number in range(steps):
        rise, u = model.step(rises[-1], u, dt, number)
        rises.append(rise)
    near_sides = np.pad(np.zeros((20, 16), bool), [(32,), (24,)], constant_values=True)
    expected = {"surface": rise, "max_surface": np.max(rises, axis=0)}
    return case, {name: np.ma.array(one, mask=near_sides) for name, one in expected.items()}


WALLS, WRAPPED, CHANNEL = ("wall",) * 4, ("periodic",) * 4, ("periodic", "periodic", "wall", "wall")
COASTS = {
    "staggered-0-walls": lambda: on_faces(0, WALLS, rotating=False),
    "staggered-1-forced-friction": lambda: on_faces(
        1, ("surface", "open", "discharge", "incoming"), friction=True, rotating=False
    ),
    "staggered-2-river-and-sea": lambda: on_faces(
        2, ("sea", "discharge", "outflow", "surface"), friction=True
    ),
    "staggered-1-level": lambda: on_faces(1, ("wall", "wall", "open", "level"), rotating=False),
    "staggered-2-modes-adaptive": lambda: on_faces(2, WRAPPED, "modes", fixed=False),
    "staggered-1-coherent-quake": lambda: on_faces(
        1, ("open", "wall", "wall", "sea"), "coherent", quake=True
    ),
    "staggered-2-sphere-self_similar": lambda: on_faces(
        2, CHANNEL, "self_similar", friction=True, fixed=False, sphere=True
    ),
    "volumes-2-sphere-modes-adaptive": lambda: in_volumes(2, CHANNEL, "modes", fixed=False),
    "volumes-1-sphere-coherent-wet": lambda: in_volumes(
        1, WALLS, "coherent", friction=True, highest=0.2
    ),
    "volumes-1-sphere-wet": lambda: in_volumes(1, WALLS, highest=0.2, fixed=False),
    "staggered-1-weather": lambda: on_faces(1, WALLS, rotating=False, stormy=True),
    "staggered-2-sphere-weather": lambda: on_faces(
        2, CHANNEL, friction=True, sphere=True, stormy=True
    ),
    "volumes-2-weather": lambda: in_volumes(2, WALLS, friction=True, sphere=False, stormy=True),
    "volumes-1-sphere-weather": lambda: in_volumes(1, CHANNEL, stormy=True),
    "volumes-2-sphere-quake": lambda: in_volumes(2, WALLS, quake=True),
    "staggered-1-modes-every": lambda: on_faces(1, WALLS, "modes", every=2),
    **{
        "linear" + "-rotating" * flags[0] + "-friction" * flags[1] + "-wind" * flags[2]: partial(
            in_linear_tiles, *flags
        )
        for flags in product((0, 1), repeat=3)
    },
}
