"""Thermal shallow water (Ripa's equations): the buoyancy b takes gravity's place and is carried by
the flow.
"""

from sympy import sqrt

from lugen.specs import Law


class Thermal(Law):
    fields = {"h": "m", "hu": "m2 s-1", "hv": "m2 s-1", "hb": "m2 s-2"}
    parameters = {"coriolis": 0.0}
    vectors = [("hu", "hv")]

    def primitives(self, U):
        return {"h": U.h, "u": U.hu / U.h, "v": U.hv / U.h, "b": U.hb / U.h}

    def conserved(self, V):
        return V.h, V.h * V.u, V.h * V.v, V.h * V.b

    def velocity(self, V):
        return V.u, V.v

    def flux(self, V, axis):
        pressure = V.b * V.h**2 / 2
        return (0, pressure, 0, 0) if axis == 0 else (0, 0, pressure, 0)

    def wave_speed(self, V):
        return sqrt(V.b * V.h)

    def source(self, U):
        return 0, U.coriolis * U.hv, -U.coriolis * U.hu, 0

    def source_rate(self, V):
        return 20 * abs(V.coriolis)

    def forbidden(self, U):
        return (U.h <= 0) | (U.hb <= 0)
