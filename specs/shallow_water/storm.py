"""A tropical cyclone after Holland (1980), in the form that GeoClaw uses.

With r the distance from the eye, c the storm's own velocity and Δp its central deficit:

    V_m = (the strongest wind − |c|) / 0.9        the gradient wind at the radius R_m
    B   = ρ_air e V_m² / Δp, within 1 to 2.5      s = (R_m / r)^B
    p   = p_ambient − Δp (1 − exp(−s))
    V   = √(s exp(1 − s) V_m² + (r f/2)²) − r |f|/2
    W   = 0.9 · 0.88 V (cos β round the eye + sin β towards it) + c V / V_m

β is the inflow angle. Wind and pressure fade out around the storm's outer radius.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from lugen.steps import (
    variant_name,
)
from lugen.symbolic import Expr, Field, Kernel, Vector, X, Y, integer, let, real, select

from ..core.clock import time
from ..core.lu import dt
from ..core.primitives import added, exponential, interpolate, logarithm

SURFACE_SHARE = sp.Rational(9, 10)  # of the gradient wind, at 10 m
TEN_MINUTES = sp.Rational(88, 100)  # the mean wind, over that of one minute
FADING = 100_000  # m
EARTH = 6_371_000  # m
ROTATION = sp.Rational(72_921, 10**9)  # 1/s
NEGLIGIBLE = 50  # exp(−50) counts as nothing


class Track(NamedTuple):
    """The planes of the track's table, after the times."""

    x: Expr  # m; on a sphere the longitude, in radians
    y: Expr
    latitude: Expr
    cx: Expr
    cy: Expr
    wind: Expr
    radius: Expr
    deficit: Expr
    outer_radius: Expr


class Eye(NamedTuple):
    x: Expr
    y: Expr
    cos_lon: Expr
    sin_lon: Expr
    cos_lat: Expr
    sin_lat: Expr
    cx: Expr
    cy: Expr
    V_m: Expr
    R_m: Expr
    B: Expr
    deficit: Expr
    outer_radius: Expr


air = Field("air", 3)  # the wind at 10 m along x and y, and the pressure less the ambient one
# Passed between kernels. In a single one, a processor would wait on a chain of roots and series.
east, north, r, turning = Field("from_the_eye", 4)  # a unit vector, the distance, and r |f|/2
s = Field("profile")[0]
EYE = Eye(*(Field("eye").entry(n) for n in range(len(Eye._fields))))


@cache
def eye() -> Kernel:
    now = let("now", time + real("ahead") * dt)
    planes = range(1, 1 + len(Track._fields))
    track = Track(*(interpolate(Field("track"), integer("samples"), now, n) for n in planes))
    own_speed = sp.sqrt(track.cx**2 + track.cy**2)
    V_m = let("V_m", sp.Max(1, (track.wind - own_speed) / SURFACE_SHARE))
    B = real("air_density") * sp.E * V_m**2 / sp.Max(track.deficit, 1)
    values = Eye(
        *(track.x, track.y),
        *(sp.cos(track.x), sp.sin(track.x), sp.cos(track.latitude), sp.sin(track.latitude)),
        *(track.cx, track.cy, V_m, track.radius),
        sp.Max(1, let("held", sp.Min(B, sp.Rational(5, 2)))),
        *(track.deficit, track.outer_radius),
    )
    return Kernel("storm_eye", "The storm at this time.", dict(zip(EYE, values, strict=True)))


def on_a_plane() -> tuple[Vector, Expr, Expr]:
    """The direction away from the eye, the distance, and the sine of the latitude."""
    x = let("east", Field("along_x").entry(X + integer("extent")) - EYE.x)
    y = let("north", Field("along_y").entry(Y + integer("extent")) - EYE.y)
    r = let("r", sp.sqrt(x**2 + y**2 + 1))
    return (x / r, y / r), r, EYE.sin_lat


def on_a_sphere() -> tuple[Vector, Expr, Expr]:
    """As `on_a_plane`, along the great circle. The eye is a unit vector in the cell's own axes."""
    cos_lon, sin_lon = (Field("along_x").entry(X + integer("extent"), n) for n in (0, 1))
    cos_lat, sin_lat = (Field("along_y").entry(Y + integer("extent"), n) for n in (0, 1))
    toward = let("toward", EYE.cos_lat * (EYE.cos_lon * cos_lon + EYE.sin_lon * sin_lon))
    east = let("east", EYE.cos_lat * (EYE.sin_lon * cos_lon - EYE.cos_lon * sin_lon))
    north = let("north", cos_lat * EYE.sin_lat - sin_lat * toward)
    up = let("up", sin_lat * EYE.sin_lat + cos_lat * toward)
    sine = let("sine", sp.sqrt(east**2 + north**2 + sp.Rational(1, EARTH**2)))
    # The arcsine's series. The storm has faded long before that fails.
    arc = sine * (1 + sine**2 * (sp.Rational(1, 6) + sp.Rational(3, 40) * sine**2))
    per_sine = let("per_sine", -1 / sine)
    return (east * per_sine, north * per_sine), let("r", EARTH * select(up > 0, arc, 2)), sin_lat


@cache
def place(on_sphere: bool) -> Kernel:
    direction, distance, sine = on_a_sphere() if on_sphere else on_a_plane()
    stores = {east: direction[0], north: direction[1], r: distance}
    stores[turning] = distance * let("half_f", ROTATION * abs(sine))
    return Kernel(variant_name("storm_place", sphere=on_sphere), "Where the eye is.", stores)


@cache
def profile() -> Kernel:
    power = let("power", sp.Min(EYE.B * logarithm(EYE.R_m / r), sp.log(NEGLIGIBLE)))
    return Kernel("storm_profile", "s = (R_m / r)^B.", {s: exponential(power)})


@cache
def holland() -> Kernel:
    recovered = exponential(-s)  # the share of the deficit
    V = let("V", sp.sqrt(s * recovered * let("peak", sp.E * EYE.V_m**2) + turning**2) - turning)
    beyond = let("beyond", (r - EYE.outer_radius) * sp.Rational(2, FADING))
    within = let("within", 1 / (1 + exponential(sp.Min(sp.Max(beyond, -NEGLIGIBLE), NEGLIGIBLE))))
    # Anticlockwise in the north.
    sense, share = select(EYE.sin_lat < 0, -1.0, 1.0), SURFACE_SHARE * TEN_MINUTES
    round_the_eye = let("round_the_eye", sense * share * real("cos_inflow"))
    inward = let("inward", share * real("sin_inflow"))
    cx, cy = (let("carried", c / EYE.V_m) for c in (EYE.cx, EYE.cy))
    blowing = let("blowing", real("wind_scale") * V * within)
    values = (
        blowing * (cx - round_the_eye * north - inward * east),
        blowing * (cy + round_the_eye * east - inward * north),
        -EYE.deficit * (1 - recovered) * within,
    )
    stores = added(dict(zip(air, values, strict=True)))
    return Kernel("storm", "A storm's wind and pressure.", stores)
