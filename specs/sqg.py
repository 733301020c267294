"""Surface quasi-geostrophy: the buoyancy b is carried by u = (−ψ_y, ψ_x), where ψ̂ = b̂ / (N|k|).

The state is b̂. Products are taken on the grid; what enters and leaves one passes the dealiasing filter.
"""

import sympy as sp

from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, Y, integer, let, real

from . import noise
from .clock import blended, loads, rates, root_step
from .lu import crossing, dt
from .primitives import broken
from .spectral import gradient, k, named, parts, stored, wave

kept, inversion, damping = Field("multipliers", 3)  # the dealiasing filter, 1/(N|k|) and ν|k|⁸
b = wave(Field("state"))
flow = Field("flow_and_slope", 4)
u, slope = (flow[0], flow[1]), (flow[2], flow[3])  # the slope is ∇b
change = Field("change")  # on the grid: what the step adds to b, and then a flux whose divergence it adds
sigma = tuple(let("sigma", root_step * part) for part in noise.unit_increment)  # σΔB
load = loads.entry(integer("first_load") + Y)
HOPELESS = 8  # cells crossed in a step


def dot(v: Vector, w: Vector) -> Expr:
    return sum(v[i] * w[i] for i in AXES)


def equations() -> list[tuple[Expr, Expr]]:
    """For `lugen show`, in Stratonovich form."""
    x, y, t, N, nu, size = sp.symbols("x y t N nu |k|")
    b, psi, w_x, w_y = (sp.Function(name)(x, y, t) for name in ("b", "psi", "w_x", "w_y"))
    gust = sp.symbols("gust_x gust_y")  # σ∘dB/dt − u°
    return [
        (b.diff(t), -w_x * b.diff(x) - w_y * b.diff(y) - nu * sp.Function("Delta^4")(b)),
        (w_x, -psi.diff(y) + gust[0]),
        (w_y, psi.diff(x) + gust[1]),
        (sp.Symbol("psihat"), sp.Symbol("bhat") / (N * size)),
    ]


def derivatives() -> Kernel:
    filtered = named("b", kept * b)
    psi_x, psi_y = gradient(named("psi", inversion * filtered))
    return Kernel(
        "sqg_derivatives", "The spectra of u and ∇b.", stored(Field("spectra"), (-psi_y, psi_x, *gradient(filtered)))
    )


def steps() -> dict[str, Vector]:
    """The kinds of step of specs/schemes.py, less the hyperviscosity."""
    stratonovich = tuple(let("alpha", (u[i] + noise.drift[i]) * dt + sigma[i]) for i in AXES)
    # u* = u° − ½ Σ φ ∇·φ. `random` is 0 for the drift alone.
    ito = tuple(
        let("alpha", (u[i] + noise.drift[i] + noise.compression[i] / 2) * dt + real("random") * sigma[i]) for i in AXES
    )
    diffusive_flux = (dt / 2 * let("flux", dot(noise.variance[i], slope)) for i in AXES)
    # Milstein's Σ G S is ½(σΔB·∇)²b − ½Δt Σ(φ·∇)²b, whose second term turns the Itô drift into Stratonovich's.
    milstein = -dot(stratonovich, slope) + let("twice", dot(sigma, tuple(Field("stirred_slope", 2)))) / 2
    return {
        "calm": (-dt * let("advection", dot(u, slope)),),
        "euler": (-dot(stratonovich, slope),),
        "ito": (-dot(ito, slope), *diffusive_flux),
        "milstein": (milstein,),
        "levy": (milstein + dt * let("commuted", dot(tuple(Field("commutator", 2)), slope)),),
    }


def update(bases: int) -> Kernel:
    added = named("added", let("share", kept * real("per_point")) * wave(Field("spectrum")))
    S = parts(named("stepped", b + added - let("damped", dt * damping) * b))
    earlier = [parts(wave(Field(f"base{j}"))) for j in range(bases)]
    re, im = (blended(S[n], [base[n] for base in earlier]) for n in (0, 1))
    stores = dict(zip(parts(wave(Field("result"))), (re, im), strict=True))
    return Kernel(
        f"sqg_update{bases}", "Hyperviscosity and the stage's combination.", stores, {load: 2 * broken(sum(S))}
    )


def survey(noisy: bool) -> Kernel:
    """The host derives the factors from the scheme's amplification and the hyperviscosity."""
    speed = crossing(tuple(let("drifted", u[i] + noise.drift[i]) for i in AXES) if noisy else u)
    rate = real("viscous_rate") + speed * (real("per_speed") + speed * real("per_speed_squared"))
    if noisy:
        rate += noise.reach * (real("per_reach") + noise.reach * real("per_reach_squared"))
    return Kernel(
        f"sqg_survey{'_noisy' * noisy}",
        "The allowed step.",
        maxima={rates.entry(Y): let("rate", rate) * real("per_cfl")},
    )


def kernels() -> list[Kernel]:
    spectrum = Field("spectrum")
    with_flux = wave(spectrum) + sp.I * dot(k, (wave(spectrum, 1), wave(spectrum, 2)))
    return [
        derivatives(),
        *(
            Kernel(
                f"sqg_{kind}",
                "The products of a step.",
                {change[n]: term for n, term in enumerate(terms)},
                {load: crossing(u) * dt / HOPELESS},
            )
            for kind, terms in steps().items()
        ),
        Kernel("sqg_stir", "The first advection by the noise.", {change[0]: dot(sigma, slope)}),
        Kernel("sqg_diffuse", "Add the divergence of the diffusive flux.", stored(spectrum, (with_flux,))),
        Kernel(
            "sqg_flow", "The velocity that a noise is drawn from.", dict(zip(Field("flow", 3), (*u, 1), strict=True))
        ),
        *map(update, (0, 1, 3)),
        *map(survey, (False, True)),
    ]
