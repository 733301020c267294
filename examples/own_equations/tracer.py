"""A pollutant carried by the shallow-water flow: hc is the depth times the concentration c."""

from sympy import Max

from lugen.specs import ShallowWater


class Tracer(ShallowWater):
    fields = {**ShallowWater.fields, "hc": "kg m-2"}
    # c keeps its bounds if no step takes half a cell's water, through faces up to twice as deep.
    safety_factor = 4

    def primitives(self, U):
        return {**super().primitives(U), "c": U.hc / Max(U.h, 1e-30)}

    def conserved(self, V):
        return *super().conserved(V), V.h * V.c

    def idle(self, V):
        return (V.h <= V.dry_depth) & (V.u**2 + V.v**2 <= 0)
