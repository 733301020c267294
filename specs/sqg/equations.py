"""Surface quasi-geostrophy: the buoyancy b is carried by u = (−ψ_y, ψ_x), where ψ̂ = b̂ / (N|k|).

    ∂b/∂t + u·∇b = F − (ν(−Δ)⁴ + r) b,  with the forcing F and the drag r

The state is b̂. Products are taken on the grid; what enters and leaves one passes the dealiasing
filter.
"""

from functools import cache

import sympy as sp

from lugen.steps import (
    variant_name,
)
from lugen.symbolic import (
    AXES,
    Equations,
    Expr,
    Field,
    Kernel,
    Vector,
    Y,
    abbreviated,
    integer,
    let,
    real,
)

from ..core import noise
from ..core.clock import REJECTED, blended, courant, rates, root_step
from ..core.lu import crossing, dt
from ..core.primitives import broken
from ..core.spectral import gradient, k, named, parts, stored, wave

kept, inversion, damping = Field("multipliers", 3)  # the filter, 1/(N|k|) and D = ν|k|⁸ + r
b = wave(Field("state"))
flow = Field("flow_and_slope", 4)
u, slope = (flow[0], flow[1]), (flow[2], flow[3])  # the slope is ∇b
# On the grid: what the step adds to b, and then a flux whose divergence it adds.
change = Field("change")
sigma = tuple(let("sigma", root_step * part) for part in noise.unit_increment)  # σΔB
spectrum = Field("spectrum")  # of the change
advected_slope = tuple(Field("advected_slope", 2))  # ∇(σΔB·∇b)
commutator = tuple(Field("commutator", 2))  # see levy.py
forcing = Field("forcing")[0]  # at the stage's time
courant_number = courant.entry(integer("first_courant") + Y)
HOPELESS = 8  # cells crossed in a step


def dot(v: Vector, w: Vector) -> Expr:
    return sum(v[i] * w[i] for i in AXES)


def spectra() -> Vector:
    """The filtered spectra of u and ∇b."""
    filtered = named("b", kept * b)
    psi_x, psi_y = gradient(named("psi", inversion * filtered))
    return -psi_y, psi_x, *gradient(filtered)


def steps() -> dict[str, Vector]:
    """The kinds of step of specs/core/schemes.py, less the forcing and the damping."""
    stratonovich = tuple(let("alpha", (u[i] + noise.drift[i]) * dt + sigma[i]) for i in AXES)
    # u* = u° − ½ Σ φ ∇·φ. `random` is 0 for the drift alone.
    ito_drift = [noise.drift[i] + noise.compression[i] / 2 for i in AXES]
    ito = tuple(let("alpha", (u[i] + ito_drift[i]) * dt + real("random") * sigma[i]) for i in AXES)
    diffusive_flux = (dt / 2 * let("flux", dot(noise.variance[i], slope)) for i in AXES)
    # Milstein's Σ G S is ½(σΔB·∇)²b − ½Δt Σ(φ·∇)²b, whose second term turns the Itô drift into
    # Stratonovich's.
    advected_twice = let("twice", dot(sigma, advected_slope))
    milstein = -dot(stratonovich, slope) + advected_twice / 2
    return {
        "calm": (-dt * let("advection", dot(u, slope)),),
        "euler": (-dot(stratonovich, slope),),
        "ito": (-dot(ito, slope), *diffusive_flux),
        "milstein": (milstein,),
        "levy": (milstein + dt * let("commuted", dot(commutator, slope)),),
    }


def with_diffusion() -> Expr:
    """The spectrum of an Itô step's change, with the divergence of its flux."""
    return wave(spectrum) + sp.I * dot(k, (wave(spectrum, 1), wave(spectrum, 2)))


def undamped_step() -> Expr:
    added = named("added", let("share", kept * real("per_point")) * wave(spectrum))
    return b + added


def euler_step() -> Expr:
    return named("stepped", undamped_step() - let("damped", dt * damping) * b)


def decay() -> Expr:
    """The integrating factor over the share `lag` of a step."""
    return sp.exp(-let("span", real("lag") * dt) * damping)


@cache
def update(bases: int, factor: bool) -> Kernel:
    """A stage's damping and combination.

    With an integrating factor (Lawson 1967), each state decays from its time to the result's.
    """
    earlier = [wave(Field(f"base{j}")) for j in range(bases)]
    if factor:
        S = parts(named("stepped", Field("decay")[0] * named("undamped", undamped_step())))
        earlier = [Field(f"decay{j}")[0] * base for j, base in enumerate(earlier)]
    else:
        S = parts(euler_step())
    re, im = (blended(S[n], [parts(base)[n] for base in earlier]) for n in (0, 1))
    stores = dict(zip(parts(wave(Field("result"))), (re, im), strict=True))
    summary = "The damping and the stage's combination."
    return Kernel(
        variant_name(f"sqg_update{bases}", factor=factor),
        summary,
        stores,
        {courant_number: REJECTED * broken(sum(S))},
    )


@cache
def step_limit(noisy: bool) -> Kernel:
    """The step that the flow allows. specs/core/stability.py derives the factors."""
    speed = crossing(tuple(let("drifted", u[i] + noise.drift[i]) for i in AXES) if noisy else u)
    rate = real("viscous_rate") + speed * (real("per_speed") + speed * real("per_speed_squared"))
    if noisy:
        variance = noise.crossing_variance
        rate += variance * (real("per_variance") + variance * real("per_variance_squared"))
    maxima = {rates.entry(Y): let("rate", rate) * real("per_cfl")}
    return Kernel(variant_name("sqg_step_limit", noisy=noisy), "The allowed step.", maxima=maxima)


def equations() -> dict[str, Equations]:
    """For `lugen show`: the kernels' own expressions, with their fields named."""
    size = real("|k|")
    legend = noise.LEGEND | {
        kept: real("filter"),
        inversion: 1 / (real("N") * size),
        damping: real("nu") * size**8 + real("r"),
        forcing: real("F"),
        real("per_point"): 1,
    }
    vectors = {
        "u": u,
        "k": k,
        "grad_b": slope,
        "grad_advected": advected_slope,
        "commutator": commutator,
    }
    for name, vector in vectors.items():
        legend |= {vector[i]: real(f"{name}_{'xy'[i]}") for i in AXES}
    amplitudes = {
        "b": b,
        "change": wave(spectrum),
        "flux_x": wave(spectrum, 1),
        "flux_y": wave(spectrum, 2),
    }
    for name, amplitude in amplitudes.items():
        re, im = parts(amplitude)
        legend |= {re: sp.Symbol(f"{name}hat"), im: 0}
    sections = {
        "The spectra of the velocity and of the slope": dict(
            zip(("uhat_x", "uhat_y", "grad_bhat_x", "grad_bhat_y"), spectra(), strict=True)
        ),
        "On the grid, the change in each kind of step; an Ito step also has a flux": {
            "advected": dot(sigma, slope),
            **{
                f"change_{kind}": terms if len(terms) > 1 else terms[0]
                for kind, terms in steps().items()
            },
        },
        "The Euler step S, whose change also holds the forcing": {
            "change_forcing": dt * forcing,
            "changehat_ito": with_diffusion(),
            "S": euler_step(),
        },
        "With an integrating factor, each term of a stage decays from its own time on": {
            "decay": decay(),
            "S_undamped": undamped_step(),
        },
    }
    return {
        heading: {name: abbreviated(value, legend) for name, value in section.items()}
        for heading, section in sections.items()
    }


@cache
def products(kind: str) -> Kernel:
    too_fast = {courant_number: crossing(u) * dt / HOPELESS}
    stores = {change[n]: term for n, term in enumerate(steps()[kind])}
    return Kernel(f"sqg_{kind}", "The products of a step.", stores, too_fast)


DERIVATIVES = Kernel(
    "sqg_derivatives", "The spectra of u and ∇b.", stored(Field("spectra"), spectra())
)
ADVECTION = Kernel(
    "sqg_advect", "The first advection by the noise.", {change[0]: dot(sigma, slope)}
)
DIFFUSION = Kernel(
    "sqg_diffuse",
    "Add the divergence of the diffusive flux.",
    stored(spectrum, (with_diffusion(),)),
)
SNAPSHOT = Kernel(
    "sqg_flow",
    "The velocity that a noise is drawn from.",
    dict(zip(Field("flow", 3), (*u, 1), strict=True)),
)
FORCING = Kernel("sqg_force", "Add the forcing.", {change[0]: change[0] + dt * forcing})
DECAY = Kernel("sqg_decay", "An integrating factor.", {Field("decay")[0]: decay()})
