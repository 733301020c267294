"""Wind and the air's pressure on shallow water: ∂(h u)/∂t gains τ/ρ − (h/ρ) ∇p.

The pressure enters as a head p/(ρ g) that is added to the bed. Then −g h ∇(η + p/(ρ g)) is as well
balanced as a lake at rest, on shores too. And beyond an open side, where that sum stays as it was,
the sea stands at −(p − p_ambient)/(ρ g).
"""

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, let, real

from ..core.forcing_fields import driver
from ..core.noise import added

air = Field("air", 3)  # the wind at 10 m along x and y, and the pressure less the ambient one
THINNEST_BLOWN = sp.Rational(5, 100)  # m


def given(rotated: bool) -> Kernel:
    """The field `rotation` holds the cosine and sine of the angle from x to the wind's u axis."""
    u, v, name, title = driver("u"), driver("v"), "air_given", "The case's wind and pressure."
    if rotated:
        cos, sin = Field("rotation", 2)[0], Field("rotation", 2)[1]
        u, v = cos * u - sin * v, sin * u + cos * v
        name, title = "air_rotated", "The case's wind, rotated to the grid's axes, and pressure."
    values = u, v, driver("pressure") - real("ambient")
    return Kernel(name, title, added(dict(zip(air, values, strict=True))))


def stress() -> Kernel:
    """τ = ρ_air C_d |W| W, where C_d grows with the speed up to a limit (Garratt 1977)."""
    speed = let("speed", sp.sqrt(air[0] ** 2 + air[1] ** 2))
    drag = sp.Min(real("calm_drag") + real("drag_per_speed") * speed, real("most_drag"))
    factor = let("factor", real("density_ratio") * drag * speed)
    stores = {Field("stress_x")[0]: factor * air[0], Field("stress_y")[0]: factor * air[1]}
    return Kernel("air_stress", "The wind's stress, over the water's density.", stores)


def head() -> Kernel:
    loaded = Field("unloaded")[0] + let("head", air[2] * real("per_weight"))
    return Kernel("air_head", "The level, with the pressure's head.", {Field("loaded")[0]: loaded})


def felt_by(depth: Expr) -> Expr:
    """The share of the stress that acts. It fades out in a film, which nothing else would hold."""
    return let("felt", sp.Min(1, depth / THINNEST_BLOWN)) ** 2


def kernels() -> list[Kernel]:
    return [given(rotated=False), given(rotated=True), stress(), head()]
