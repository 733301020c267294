"""Kraaijevanger's four-stage, third-order scheme, built from half steps.

S(U) is one Euler step of U.
"""

from lugen.specs import Scheme


def stages(U, S):
    def half(V):
        return (V + S(V)) / 2

    return half(2 * U / 3 + half(half(half(U))) / 3)


scheme = Scheme(stages, order=3)
