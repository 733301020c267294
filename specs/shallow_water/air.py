"""Atmospheric forcing of shallow water: ∂(h u)/∂t has the source τ/ρ − (h/ρ) ∇p.

The pressure enters as a head p/(ρ g) that is added to the bed. Then −g h ∇(η + p/(ρ g)) is as well
balanced as a lake at rest, on shores too. And beyond an open side, where that sum stays as it was,
the sea stands at −(p − p_ambient)/(ρ g).
"""

from functools import cache

import sympy as sp

from lugen.steps import (
    EITHER,
    Apply,
    Binding,
    Domain,
    Family,
    If,
    Node,
    Programs,
    Step,
    Stored,
    Unless,
    When,
    combinations,
)
from lugen.symbolic import Field, Kernel, let, real

from ..core.forcing_fields import forcing_field, updating
from ..core.primitives import added, copying
from . import storm
from .storm import air


@cache
def given(rotated: bool) -> Kernel:
    """The case's wind and pressure.

    The field `rotation` holds the cosine and sine of the angle from x to the wind's u axis.
    """
    u = forcing_field("u")
    v = forcing_field("v")
    name = "air_given"
    title = "The case's wind and pressure."
    if rotated:
        cos, sin = Field("rotation", 2)[0], Field("rotation", 2)[1]
        u, v = cos * u - sin * v, sin * u + cos * v
        name, title = "air_rotated", "The case's wind, rotated to the grid's axes, and pressure."
    values = u, v, forcing_field("pressure") - real("ambient")
    return Kernel(name, title, added(dict(zip(air, values, strict=True))))


@cache
def stress() -> Kernel:
    """τ = ρ_air C_d |W| W, where C_d grows with the speed up to a limit (Garratt 1977)."""
    speed = let("speed", sp.sqrt(air[0] ** 2 + air[1] ** 2))
    drag = sp.Min(real("calm_drag") + real("drag_per_speed") * speed, real("most_drag"))
    factor = let("factor", real("density_ratio") * drag * speed)
    stores = {Field("stress_x")[0]: factor * air[0], Field("stress_y")[0]: factor * air[1]}
    return Kernel("air_stress", "The wind's stress, over the water's density.", stores)


@cache
def head() -> Kernel:
    loaded = Field("unloaded")[0] + let("head", air[2] * real("per_weight"))
    return Kernel("air_head", "The level, with the pressure's head.", {Field("loaded")[0]: loaded})


def step(halo: int) -> Step:
    """The forcing is also computed in the `halo` of the maps, and only once if it is `steady`."""

    def updated(over: Domain, start: Binding, stop: Binding, ahead: Binding) -> list[Node]:
        def apply(kernel: Kernel, **given: Binding) -> Node:
            return Apply(kernel, over, ghosts=halo, common=given)

        plane, sphere = (apply(storm.place(one), extent=halo) for one in EITHER)
        return [
            If(
                "after_given",
                *(n for name in ("u", "v", "pressure") for n in updating(name, start, stop)),
            ),
            If("track", Apply(storm.eye(), ahead=ahead)),
            If(
                "after_given",
                If("rotation", apply(given(rotated=True), keep=0.0)),
                Unless("rotation", apply(given(rotated=False), keep=0.0)),
            ),
            If(
                "track",
                Unless("on_sphere", plane),
                If("on_sphere", sphere),
                apply(storm.profile()),
                apply(storm.holland(), keep="after_given"),
            ),
            If("stress_x", apply(stress())),
            If("wind", apply(copying(2), source="air", target="wind")),
            If("loaded", apply(head())),
        ]

    active, everywhere = Domain("stored", "tiles"), Domain("stored")
    programs: Programs = {
        "air": [Unless("steady", *updated(active, "start_share", "stop_share", "ahead"))],
        "preparation": [If("steady", When(None, *updated(everywhere, 0.0, 0.0, 0.0)))],
    }
    moments = (f"{name}_moment" for name in ("u", "v", "pressure"))
    fields = {"eye": Stored(len(storm.EYE))}
    return Step(programs, fields, ("stress_x", "stress_y", "loaded", "wind", *moments))


STEPS = {"air": Family(step, combinations(halo=range(1, 7)))}
