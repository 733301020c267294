"""Short runs on random states, each with what the NumPy reference makes of it.

With those of coasts.py they use every kernel.
"""

import numpy as np
from scipy.ndimage import gaussian_filter

import lugen

from .reference import qg, shallow_water, sqg
from .reference.draws import Draws
from .reference.noise import Noise
from .reference.sides import RESPONSE

SEED, MEMBER = 5, 1
SIDES = ("west", "east", "south", "north")


def smooth(rng, *shape, width=1.5):
    values = gaussian_filter(rng.normal(size=shape), width, mode="wrap", axes=(-2, -1))
    return values / values.std()


def noise_table(rng, kind, shape, size, **more):
    if kind == "modes":
        modes = [dict(zip("uv", size * smooth(rng, 2, *shape))) for _ in range(5)]
        return {
            "kind": kind,
            "modes": modes,
            "drift": dict(zip("uv", size * smooth(rng, 2, *shape) / 100)),
            **more,
        }
    if kind == "spectral":
        return {"kind": kind, "variance": size**2, **more}
    return {"kind": kind, "window": 5, **({"draws": 6} if kind == "self_similar" else {}), **more}


def make_case(shape, spacing, end, nodes=False, **tables):
    cells = [n - nodes for n in shape[::-1]]
    grid = {"x": [0, cells[0] * spacing[0]], "y": [0, cells[1] * spacing[1]], "cells": cells}
    return lugen.Case(grid=grid, run={"end": end, "members": 2, "seed": SEED}, **tables)


def equal_step(left, end, longest):
    """One of the equal steps that the ticks `left` to the end are divided into, and the ticks after
    it.
    """
    ticks = left // int(np.ceil(left * end / 2**30 / longest))
    return ticks * end / 2**30, left - ticks


def forced_sides(sides):
    """As a case gives them, and as the references take them."""
    ramps = {
        "surface": (0.5, 0.6),
        "incoming": (0.02, 0.1),
        "discharge": (0.5, 3.0),
        "sea": (0.5, 0.3),
        "level": (0.48, 0.9),
    }
    given = [
        {side: [[0, ramps[side][0]], [1, ramps[side][1]]]} if side in ramps else side
        for side in sides
    ]
    forced = [
        (side, lambda t, side=side: np.interp(t, [0, 1], ramps[side])) if side in ramps else side
        for side in sides
    ]
    if "level" in sides:
        given[sides.index("level")]["response"] = RESPONSE
    if "outflow" in sides:
        given[sides.index("outflow")], forced[sides.index("outflow")] = (
            {"outflow": 0.01},
            ("outflow", 0.01),
        )
    return given, forced


def shallow(
    scheme, order, sides, noise=None, friction=False, paper=False, fixed=True, splits=False, **more
):
    rng = np.random.default_rng(1)
    shape = (27, more.pop("columns", 19))
    spacing = (0.3, 0.2)
    dt = 0.008
    bed = 0.3 * smooth(rng, *shape) + 0.03 * rng.normal(size=shape)
    flux = more.pop("flux", "rusanov")
    bed = bed.clip(max=more.pop("highest", None))
    h = np.where(bed < 0.3, 0.45 - bed + 0.1 * rng.random(shape), 0)
    speeds, manning = 0.4 * rng.normal(size=(2, *shape)), friction * 0.1 * rng.random(shape)
    U = np.array([h, *(h * speeds)])
    given, forced = forced_sides(sides)
    table = noise and noise_table(rng, noise, shape, more.pop("size", 0.1), **more)
    gauge = {"a": [2.25, 2.35]}
    case = make_case(
        shape,
        spacing,
        3 * dt if fixed else 0.04,
        physics={"bed": bed, "manning": manning, "coriolis": 0.7},
        initial={"depth": h, "u": speeds[0], "v": speeds[1]},
        boundaries=dict(zip(SIDES, given)),
        scheme={
            "time": scheme,
            "order": order,
            "flux": flux,
            "noise_dissipation": "paper" if paper else "minimal",
            "dt": dt if fixed else None,
        },
        noise=table,
        output={"gauges": gauge, "gauge_every": 1},
    )
    model = shallow_water.ShallowWater(
        bed, spacing, U, forced, order, f=0.7, manning=manning, paper=paper
    )
    model.hllc = flux == "hllc"
    stirring = noise and Noise(
        table, Draws(SEED, MEMBER), shape, spacing, (sides[0] == "periodic", sides[2] == "periodic")
    )
    history, left, number = [(0.0, U)], 2**30, 0
    while (number < 3) if fixed else left:
        t, U = history[-1]
        if stirring:
            stirring.renew(number, shallow_water.velocity(U), U[0] > 1e-6)
        if not fixed:
            dt, left = equal_step(left, case.run.end, model.longest_step(U, stirring, 0.9))
        history += model.step(scheme, U, dt, t, number, stirring)
        number += 1
    assert (len(history) > number + 1) == splits
    times, states = np.array([t for t, _ in history]), np.array([state for _, state in history])
    # A depth that rounding could put on either side of the threshold would prove nothing.
    threshold = next(
        a for a in (0.004, 0.0041, 0.0042) if np.abs(states[:, 0] - h - a).min() > 3e-7
    )
    case = case.updated({"output.arrival_threshold": threshold})
    U, risen = states[-1], states[:, 0] > h + threshold
    assert (U[0, 11:13, 7] > 1e-3).all()
    expected = {
        "depth": U[0],
        "hu": U[1] * (U[0] > 1e-6),  # the output gives a dry cell no velocity
        "hv": U[2] * (U[0] > 1e-6),
        "max_depth": states[:, 0].max(axis=0),
        "arrival": np.where(risen.any(axis=0), times[risen.argmax(axis=0)], 0),
        "gauge_surface": (U[0] + bed)[11:13, 7] @ [0.75, 0.25],
        "steps": len(history) - 1,
    }
    return case, expected


def surface_qg(
    scheme,
    noise=None,
    fixed=True,
    levy="none",
    depth=None,
    pieces=1,
    factor=False,
    forced=False,
    own_path=False,
    count=5,
    **more,
):
    rng, shape, spacing, dt = np.random.default_rng(2), (15, 20), (1e4, 1.2e4), 400.0
    b = 3e-4 * smooth(rng, *shape, width=1)
    table = noise and noise_table(
        rng, noise, shape, 20, **more, **({"path_step": dt / pieces} if pieces > 1 else {})
    )
    if noise == "modes":
        table["modes"] += [dict(zip("uv", 5 * smooth(rng, 2, *shape))) for _ in range(count - 5)]
    increments = rng.normal(size=(2 * pieces, count)) if own_path else None
    if own_path:
        table["path"] = np.sqrt(dt / pieces) * np.pad(increments.cumsum(0), ((1, 0), (0, 0)))
    pattern, drag = 1e-7 * smooth(rng, *shape), 1e-4 * forced
    forcing = (lambda t: pattern * np.cos(t / 300)) if forced else None
    case = make_case(
        shape,
        spacing,
        2 * dt if fixed else 1.2e4,
        model="sqg",
        physics={"stratification": 3e-4, "hyperviscosity": 1e24, "drag": drag},
        forcing={"buoyancy": lambda x, y, t: forcing(t)} if forced else None,
        initial={"buoyancy": b},
        scheme={
            "time": scheme,
            "dt": dt if fixed else None,
            "integrating_factor": factor,
            "levy_area": levy,
            "levy_depth": depth,
        },
        noise=table,
    )
    model, draws = (
        sqg.SQG(shape, spacing, 3e-4, 1e24, drag, forcing),
        Draws(SEED, MEMBER, increments),
    )
    stirring, beta = noise and Noise(table, draws, shape, spacing, (True, True), spectral=True), 0
    number, left = 0, 2**30
    while (number < 2 * pieces) if fixed else left:
        sigma, areas = 0.0, None
        if stirring:
            stirring.renew(number, model.velocity(b), np.ones(shape, bool))
        if not fixed:
            dt, left = equal_step(left, case.run.end, model.longest_step(b, stirring, 0.9))
        if stirring:
            sigma = np.sqrt(dt) * stirring.increment(number, pieces=pieces)
            beta = beta + np.sqrt(dt) * getattr(stirring, "weights", 0)
        if levy != "none":
            areas = sqg.sampled_areas(
                draws, number, count, levy, pieces if depth is None else 2**depth, pieces
            )
        b = model.step(scheme, b, dt, stirring, sigma, areas, number // pieces * dt, factor)
        number += pieces
    return case, {
        "buoyancy": b,
        "steps": number // pieces,
        **({"brownian": beta} if noise == "modes" else {}),
    }


def layered(layers, method=None, noise="modes", fixed=True, wind=1e-4, **more):
    rng, shape, spacing, dt = np.random.default_rng(3), (11, 9), (3e4, 4e4), 7200.0
    physics = {
        "thickness": [350.0, 750.0, 2900.0, 1000.0][:layers],
        "reduced_gravity": [0.025, 0.0125, 0.005][: layers - 1],
        **{
            "coriolis": 1e-4,
            "beta": 2e-11,
            "wind_stress": wind,
            "ekman_depth": 50.0,
            "hyperviscosity": 5e11,
            "slip": 0.2,
        },
    }
    model = qg.QG(shape, spacing, physics, orthogonal=method == "perturbed_steps")
    p = model.inside(smooth(rng, layers, *shape, width=1))
    p += np.arange(layers)[:, None, None] - np.average(
        np.arange(layers), weights=physics["thickness"]
    )
    tables = [
        noise_table(rng, noise, shape, 4 if method == "perturbed_steps" else 8, **more)
        for _ in range(layers)
    ]
    table = {
        **tables[0],
        "method": method,
        **({} if method == "explicit" else {"inversion_tolerance": 1e-15}),
    }
    if noise == "modes":
        table["modes"] = [
            {c: [one["modes"][k][c] for one in tables] for c in "uv"} for k in range(5)
        ]
        table["drift"] = {c: [one["drift"][c] for one in tables] for c in "uv"}
    case = make_case(
        shape,
        spacing,
        2 * dt if fixed else 2.5e5,
        True,
        model="qg",
        physics=physics,
        initial={"pressure": list(p)},
        scheme={"dt": dt if fixed else None},
        noise=table if method else None,
    )
    noises = [Noise(one, Draws(SEED, MEMBER), shape, spacing, (False, False)) for one in tables]
    masses, epsilon, cells, shifts = model.masses(p), 0 * model.shifts, None, None
    number, left = 0, 2**30
    while (number < 2) if fixed else left:
        for one, velocity in zip(noises * bool(method), model.velocity(p)):
            one.renew(number, velocity, model.inside(np.ones(shape)) > 0)
        if not fixed:
            dt, left = equal_step(
                left, case.run.end, model.longest_step(p, noises * bool(method), 0.9)
            )
        if method:
            kicks = np.array(
                [np.sqrt(dt) * one.increment(number) + dt * one.girsanov for one in noises]
            )
        if method == "explicit":
            cells = model.in_cells(kicks - dt * np.array([one.drift for one in noises]))
        elif method:
            cells = model.in_cells((1 - np.exp(-5e-5 * dt)) * epsilon)
            shifts = epsilon = np.exp(-5e-5 * dt) * epsilon + model.at_nodes(kicks, epsilon)
            if method == "perturbed_steps":
                shifts = np.stack([epsilon[:, 0].cumsum(-1), epsilon[:, 1].cumsum(-2)], 1)
        p = model.step(p, dt, masses, cells, shifts, number * dt)
        number += 1
    moved = {} if shifts is None else {"shift_x": shifts[:, 0], "shift_y": shifts[:, 1]}
    return case, {
        "pressure": p,
        "potential_vorticity": model.potential_vorticity(p),
        "steps": number,
        **moved,
    }


WALLS, WRAPPED, CHANNEL = ("wall",) * 4, ("periodic",) * 4, ("periodic", "periodic", "wall", "wall")
FORCED = ("surface", "open", "discharge", "incoming")
TURNED = ("discharge", "incoming", "surface", "discharge")
TAU = {"decorrelation_time": 0.02}
COMPARISONS = {
    "two_step-1": lambda: shallow("two_step", 1, WALLS),
    "ssprk3-2-forced-friction": lambda: shallow("ssprk3", 2, FORCED, friction=True),
    "two_step-2-river-and-sea": lambda: shallow(
        "two_step", 2, ("sea", "outflow", "open", "discharge"), friction=True
    ),
    "two_step-2-level": lambda: shallow("two_step", 2, ("wall", "level", "wall", "open")),
    "delayed-1-forced": lambda: shallow("delayed", 1, TURNED),
    "predicted-2-adaptive": lambda: shallow("predicted", 2, CHANNEL, fixed=False),
    "two_step-2-modes-adaptive": lambda: shallow("two_step", 2, CHANNEL, "modes", fixed=False),
    "predicted-1-self_similar-paper": lambda: shallow(
        "predicted", 1, WRAPPED, "self_similar", paper=True, fixed=False, window=9, **TAU
    ),
    "delayed-2-rank": lambda: shallow(
        "delayed", 2, WALLS, "self_similar", rank=5, refresh=2, **TAU
    ),
    "two_step-1-coherent-splits": lambda: shallow(
        "two_step", 1, WALLS, "coherent", splits=True, amplitude=14, length=0.5, **TAU
    ),
    "two_step-2-wet-and-wider-than-a-strip": lambda: shallow(
        "two_step", 2, WALLS, "modes", columns=331, highest=0.2
    ),
    "two_step-1-wet-adaptive": lambda: shallow("two_step", 1, WALLS, fixed=False, highest=0.2),
    "hllc-1-forced": lambda: shallow("two_step", 1, FORCED, flux="hllc"),
    "hllc-2-friction": lambda: shallow("ssprk3", 2, WALLS, friction=True, flux="hllc"),
    "hllc-1-modes-paper": lambda: shallow("two_step", 1, WRAPPED, "modes", paper=True, flux="hllc"),
    "hllc-2-coherent": lambda: shallow(
        "two_step", 2, CHANNEL, "coherent", length=0.5, flux="hllc", **TAU
    ),
    "sqg-ssprk3-adaptive": lambda: surface_qg("ssprk3", fixed=False),
    "sqg-ssprk3-modes-adaptive": lambda: surface_qg("ssprk3", "modes", fixed=False),
    "sqg-heun-spectral": lambda: surface_qg("heun", "spectral", pieces=3),
    "sqg-euler_maruyama-projected": lambda: surface_qg(
        "euler_maruyama", "self_similar", divergence_free=True, decorrelation_time=500
    ),
    "sqg-srk2_em-coherent": lambda: surface_qg(
        "srk2_em", "coherent", refresh=1, length=1.3e4, decorrelation_time=500
    ),
    "sqg-printed-weak": lambda: surface_qg("srk2_em_printed", "modes", levy="weak"),
    "sqg-milstein-bisected": lambda: surface_qg(
        "milstein", "modes", levy="conditional", depth=3, pieces=2
    ),
    "sqg-milstein-shared": lambda: surface_qg("milstein", "modes", levy="conditional", pieces=4),
    "sqg-rk4-forced": lambda: surface_qg("rk4", "modes", forced=True),
    "sqg-rk4-factor": lambda: surface_qg("rk4", "modes", factor=True, forced=True),
    "sqg-ssprk3-factor": lambda: surface_qg("ssprk3", factor=True, forced=True),
    "sqg-srk2_em-factor-own-path": lambda: surface_qg(
        "srk2_em",
        "modes",
        levy="conditional",
        depth=3,
        pieces=2,
        factor=True,
        forced=True,
        own_path=True,
        count=12,
    ),
    "sqg-milstein-own-path-projected": lambda: surface_qg(
        "milstein",
        "modes",
        levy="conditional",
        pieces=4,
        own_path=True,
        count=23,
        divergence_free=True,
    ),
    "qg-1-changing-wind": lambda: layered(1, wind=lambda t: 1e-4 * np.cos(t / 5000)),
    "qg-1": lambda: layered(1),
    "qg-1-adaptive": lambda: layered(1, fixed=False),
    "qg-2-explicit-adaptive": lambda: layered(2, "explicit", fixed=False),
    "qg-4-explicit": lambda: layered(4, "explicit"),
    "qg-2-self_similar": lambda: layered(
        2, "explicit", "self_similar", window=3, decorrelation_time=7200
    ),
    "qg-3-points": lambda: layered(3, "perturbed_points"),
    "qg-2-steps": lambda: layered(2, "perturbed_steps"),
}
