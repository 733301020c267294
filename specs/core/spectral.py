"""Multipliers on real Fourier transforms, whose rows hold real and imaginary parts in turn."""

from functools import cache

import sympy as sp

from lugen.steps import (
    Stored,
    Transform,
)
from lugen.symbolic import AXES, Expr, Field, Kernel, Vector, X, Y, let, real

k = (Field("kx").entry(X), Field("ky").entry(Y))  # zero for the Nyquist waves
weight = Field("weight")[0]  # a real factor for each wave


def wave(field: Field, plane: int = 0) -> Expr:
    """The complex amplitude of wave (Y, X)."""
    return field.at(plane, Y, 2 * X) + sp.I * field.at(plane, Y, 2 * X + 1)


def parts(value: Expr) -> Vector:
    value = sp.expand(value)
    return value.subs(sp.I, 0), value.coeff(sp.I)


def named(name: str, value: Expr) -> Expr:
    re, im = parts(value)
    return let(name, re) + sp.I * let(name, im)


def stored(field: Field, values: Vector) -> dict[Expr, Expr]:
    pairs = (
        zip(parts(wave(field, plane)), parts(value), strict=True)
        for plane, value in enumerate(values)
    )
    return {target: part for pair in pairs for target, part in pair}


def gradient(amplitude: Expr) -> Vector:
    return tuple(sp.I * k[i] * amplitude for i in AXES)


source, target = Field("source"), Field("target")


@cache
def weighted_gradient() -> Kernel:
    stores = stored(target, gradient(named("weighted", weight * wave(source))))
    return Kernel("spectral_gradient", "A weighted gradient.", stores)


@cache
def projection() -> Kernel:
    """The projection onto divergence-free fields. The weight is 1/k²."""
    v = (wave(source, 0), wave(source, 1))
    along = named("along", weight * named("dot", sum(k[i] * v[i] for i in AXES)))
    stores = stored(source, tuple(v[i] - k[i] * along for i in AXES))
    return Kernel("spectral_project", "The divergence-free part.", stores)


@cache
def copy() -> Kernel:
    return Kernel("copy", "A multiple of a plane.", {target[0]: real("factor") * source[0]})


def transform_pair(name: str, planes: int | str) -> dict[str, Stored]:
    """Values on the grid, and their spectra in the box `half_spectrum`."""
    return {
        name: Stored(planes=planes, transformed=True),
        f"{name}_hat": Stored("half_spectrum", planes=planes, transformed=True),
    }


def forward(name: str) -> Transform:
    return Transform("forward", name, f"{name}_hat")


def inverse(name: str) -> Transform:
    return Transform("inverse", f"{name}_hat", name)
