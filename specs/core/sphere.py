"""A grid in longitude and latitude: the plane's kernels, with a width for each row.

A cell of width Δx = area/Δy has faces of other lengths to its south and north, so

    ∇·F = (F_east − F_west)/Δx + (north · F_north − south · F_south)/Δy.

Momentum turns with f + u tan φ/R. A plane is the case with equal rows and no curvature.
"""

from collections.abc import Mapping
from dataclasses import replace

import sympy as sp

from lugen.symbolic import Expr, Field, Kernel, Y, substituted

from .lu import PER_LENGTH

rows = Field("latitudes")
per_width = rows.at(0, Y, 0)  # 1/Δx
south, north = rows.at(1, Y, 0), rows.at(2, Y, 0)  # the lengths of those faces, over Δx
coriolis = rows.at(3, Y, 0)  # f
curvature = rows.at(4, Y, 0)  # tan φ/R


def by_rows(kernel: Kernel) -> Kernel:
    """The same kernel, with each row's own Δx."""

    def each(values: Mapping[Expr, Expr]) -> dict[Expr, Expr]:
        return {
            target: substituted(sp.sympify(value), PER_LENGTH[0], per_width)
            for target, value in values.items()
        }

    return replace(
        kernel,
        stores=each(kernel.stores),
        maxima=each(kernel.maxima),
        in_float32=kernel.in_float32 and by_rows(kernel.in_float32),
    )
