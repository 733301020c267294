"""Burgers' equation, ∂u/∂t + ∂(u²/2)/∂x = 0. A shock moves at the mean of the values on its two
sides.
"""

from lugen.specs import Law


class Burgers(Law):
    fields = {"u": "m s-1"}

    def velocity(self, V):
        return V.u / 2, 0

    def wave_speed(self, V):
        return abs(V.u) / 2
