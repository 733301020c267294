"""Multipliers on real Fourier transforms, whose rows hold real and imaginary parts in turn."""

import sympy as sp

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


def kernels() -> list[Kernel]:
    source, target = Field("source"), Field("target")
    v = (wave(source, 0), wave(source, 1))
    # The weight is 1/k².
    along = named("along", weight * named("dot", sum(k[i] * v[i] for i in AXES)))
    return [
        Kernel(
            "spectral_gradient",
            "A weighted gradient.",
            stored(target, gradient(named("weighted", weight * v[0]))),
        ),
        Kernel(
            "spectral_project",
            "The divergence-free part.",
            stored(source, tuple(v[i] - k[i] * along for i in AXES)),
        ),
        Kernel("copy", "A multiple of a plane.", {target[0]: real("factor") * source[0]}),
    ]
