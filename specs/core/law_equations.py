"""A law's step for `lugen show`: the functions that the kernels come from, applied to symbols."""

import sympy as sp

from lugen.symbolic import AXES, Equations, Expr, Field, Vector, abbreviated, real, shift

from . import fluxes, lu
from .finite_volume import Discretisation
from .law import Law, Values
from .limiters import LIMITERS, minmod, monotonised_central, steps_of


def _named(law: Law, names: list[str], suffix: str = "") -> Values:
    constants = {name: real(name) for name in (*law.parameters, *law.maps)}
    return Values(constants | {name: real(name + suffix) for name in names})


def _symbols(stem: str, law: Law) -> Vector:
    return tuple(real(f"{stem}_{name}") for name in law.fields)


def continuous(law: Law) -> Equations:
    fields = {name: Field(name)[0] for name in (*law.fields, *law.maps)}
    U = Values({name: real(name) for name in ("x", "y", "t", *law.parameters)} | fields)
    primitives = law.primitives(U)
    V = _named(law, list(primitives))
    return {
        "U": tuple(U[name] for name in law.fields),
        **{name: value for name, value in primitives.items() if name not in law.fields},
        "w": law.velocity(V),
        "G_x": law.flux(V, 0),
        "G_y": law.flux(V, 1),
        "c": law.wave_speed(V),
        "source": law._all_sources(U),
    }


def noise(law: Law, names: list[str]) -> Equations:
    V, Gamma = _named(law, names), real("Gamma")
    velocity = real("sigma_dB") / lu.dt - real("u_circ") + Gamma
    phi = tuple(sp.Function(f"phi_{axis}")(*sp.symbols("x y")) for axis in "xy")
    return {
        "u_circ": lu.stratonovich_drift([phi], lambda f, axis: f.diff(sp.Symbol("xy"[axis]))),
        "noise_acts": law.noise_acts(V),
        "alpha": sp.expand(lu.alpha(real("w"), velocity)),
    }


def reconstruction(law: Law, names: list[str]) -> Equations:
    """The face values along x at order 2. At order 1 a face has its cell's values."""
    V = Values(_named(law, names) | {name: Field(name)[0] for name in names})
    normal, steps = law.velocity(V)[0], (real("behind"), real("ahead"))
    legend: dict[Expr, Expr] = {}
    for name in names:
        behind, ahead = steps_of(V[name], 0)
        legend |= {behind: real(f"d{name}_behind"), ahead: real(f"d{name}_ahead")}
        legend[monotonised_central((behind, ahead))] = sp.Function("MC")(real(name))
        legend[2 * minmod((behind, ahead))] = 2 * sp.Function("minmod")(real(name))
    slopes = {
        name: law._half_slope(V, V[name], 0, V[name] == normal, LIMITERS["mc"]) for name in names
    }
    return {
        "MC": monotonised_central(steps),
        "minmod": minmod(steps),
        **{
            f"{name}_faceL": real(name) + abbreviated(slope, legend)
            for name, slope in slopes.items()
        },
    }


def at_a_face(law: Law, names: list[str], with_hllc: bool) -> Equations:
    """The fluxes along x. `face` values are reconstructed, and L and R are the face states."""
    faces = _named(law, names, "_faceL"), _named(law, names, "_faceR")
    centres = _named(law, names, "_centreL"), _named(law, names, "_centreR")
    met = law.face_states(faces, centres)
    states = _named(law, names, "_L"), _named(law, names, "_R")
    left, right = (
        fluxes.FaceState(
            state, real(f"alpha_{end}"), real(f"w_{end}") * lu.dt, real(f"c_{end}") * lu.dt, lu.dt
        )
        for state, end in zip(states, "LR", strict=True)
    )
    Lambda = fluxes.dissipation(left, right)
    (s_L, s_R) = fluxes.signals(left, right)
    legend: dict[Expr, Expr] = {Lambda: real("Lambda"), s_L: real("s_L"), s_R: real("s_R")}
    equations = {
        **{f"{name}_L": met[0][name] for name in names},
        "F_L": fluxes.F(law, left, 0),
        "Lambda": Lambda,
        "rusanov": abbreviated(fluxes.rusanov(law, left, right, 0), legend),
    }
    if with_hllc:
        hllc = abbreviated(fluxes.hllc(law, left, right, 0), legend)
        equations |= {"s_L": s_L, "s_R": s_R, "hllc": hllc}
    inside = law.inside(law._pushing(centres[0], states[0]), faces[0], 0)
    parts = zip(_symbols("flux", law), law.flux(states[0], 0), inside, strict=True)
    return equations | {"east": tuple(flux + lu.dt * (push - G) for flux, G, push in parts)}


def on_rough_ground(law: Law, names: list[str]) -> Equations:
    """What steps in the bed add along x to the flux at order 2, and to the source."""
    V = Values(_named(law, names) | {name: Field(name)[0] for name in (*names, *law.maps)})
    ahead = Values({name: shift(value, 0, 1) for name, value in V.items()})
    states = _named(law, names, "_L"), _named(law, names, "_R")
    spared = law._antidiffusion(states, (V, ahead), 0)
    equations = {
        "antidiffusion": tuple(real("Lambda_waves") * jump / 2 for jump in spared),
        "reaction": tuple(-loss for loss in law._confinement(V, real("c"), 0)),
    }
    return {name: abbreviated(terms, {}) for name, terms in equations.items() if any(terms)}


def euler_step(law: Law, names: list[str]) -> Equations:
    after = [_symbols(("east", "north")[axis], law) for axis in AXES]
    before = [_symbols(("west", "south")[axis], law) for axis in AXES]
    gain = tuple(lu.dt * source for source in _symbols("source", law))
    stepped = _named(law, list(law.fields), "_star")
    return {
        "f": fluxes.f(after, before, (1 / real("dx"), 1 / real("dy")), gain),
        "U_star": tuple(
            real(name) - loss for name, loss in zip(law.fields, _symbols("f", law), strict=True)
        ),
        "S": law.relaxed(stepped, _named(law, names)),
        "rejected": law.forbidden(_named(law, list(law.fields))),
    }


def sections(law: Law, with_hllc: bool) -> dict[str, Equations]:
    names = list(law.primitives(Discretisation(law, "").U))
    rough = on_rough_ground(law, names)
    return {
        "dU/dt + div(w U + G) = source": continuous(law),
        "The noise, summed over its modes phi, with the Girsanov drift Gamma": noise(law, names),
        "A cell's values at its east face, from their steps between cells": reconstruction(
            law, names
        ),
        "The flux through that face, and what the cell loses there": at_a_face(
            law, names, with_hllc
        ),
        **({"What steps in the bed add to that flux, and to the source": rough} if rough else {}),
        "The Euler step S, with the stiff terms such as friction": euler_step(law, names),
    }
