"""A conservation law in Itô form (SW appendix C), as a further flux Q in each Euler step.

With L U = ∇·(σΔB U), two advections by one draw give U − L U + ½ L L U. Milstein's scheme without
Lévy areas adds that last term itself, and Euler-Maruyama adds its mean, which is the LU diffusion
and the drift from u° to u*. Both take Q from centred differences at the cells, and a face has the
mean of its two cells'. So their stencils are alike, and like that of the double advection.
"""

from functools import cache

import sympy as sp

from lugen.steps import Apply, Domain, Halo, Node, Quantity, Stored, variant_name
from lugen.symbolic import AXES, Expr, Kernel, let, select, shift

from . import lu, noise, sphere
from .finite_volume import ITO_FLUXES, Discretisation, noise_velocity
from .primitives import TINY, ramp
from .stages import Stage

TERMS = ("ito", "milstein")
# The least over the greatest depth around a cell, at which Q is off and on.
EVEN = sp.Rational(1, 4), sp.Rational(1, 2)


def evenness(law: Discretisation) -> Expr:
    """A factor that turns Q off at a shore or a cliff, where it could drain a cell.

    The upwinding diffuses far more there.
    """
    if not law.law._has_depth:
        return sp.S.One
    h = law.U[next(iter(law.law.fields))]
    around = [h, *(shift(h, axis, side) for axis in AXES for side in (-1, 1))]
    return ramp(let("least", sp.Min(*around)) / sp.Max(*around, TINY), EVEN)


@cache
def fluxes(law: Discretisation, term: str, on_sphere: bool) -> Kernel:
    """The kernel of Q, for each unit of time as all fluxes in the kernels are."""
    share = let("share", select(law.law.noise_acts(law.fresh), evenness(law), 0))
    stores: dict[Expr, Expr] = {}
    for k, field in enumerate(law.U[name] for name in law.law.fields):
        if term == "milstein":
            Q = tuple(
                lu.dt * one for one in lu.milstein_flux(tuple(noise_velocity), field, lu.centred)
            )
        else:
            Q = lu.ito_flux(noise.variance, noise.compression, field, lu.centred)
        stores |= {ITO_FLUXES[axis][k]: share * let("Q", Q[axis]) for axis in AXES}
    name = variant_name(f"{law.name}_{term}_flux", sphere=on_sphere)
    kernel = Kernel(name, "The flux that the Itô form adds.", stores)
    return sphere.by_rows(kernel) if on_sphere else kernel


def of_stage(law: Discretisation, stage: Stage, on_sphere: bool, over: Domain) -> list[Node]:
    if stage.term not in TERMS:
        return []
    kernel = fluxes(law, stage.term, on_sphere)
    return [Apply(kernel, over, common=stage.bindings()), *(Halo(one.name) for one in ITO_FLUXES)]


def fields(law: Discretisation) -> dict[str, Stored]:
    """The stored fields of Q. A wall reflects them, so none passes it."""
    return {
        flux.name: Stored(quantities=[Quantity(name, along=axis) for name in law.law.fields])
        for axis, flux in enumerate(ITO_FLUXES)
    }
