"""Figures of an ensemble, with the error that comes from having only so many members."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np


class Estimate(NamedTuple):
    value: float
    error: float  # one standard error; 0 for a run without noise

    def __str__(self) -> str:
        if not self.error:
            return f"{self.value:.4g}"
        decimals = max(0, 1 - math.floor(math.log10(self.error)))
        if abs(self.value) < 1e-3:
            power = math.floor(math.log10(max(abs(self.value), self.error)))
            return f"({Estimate(self.value / 10**power, self.error / 10**power)})e{power}"
        return f"{self.value:.{decimals}f} ± {self.error:.{decimals}f}"


def jackknife(figure: Callable[..., Any], *ensembles: Any) -> Estimate:
    """A figure of arrays whose first axis is the member, with each member left out in turn.

    Ensembles that are given together lose the same member, as they share their Brownian paths.
    """
    arrays = [np.asarray(ensemble, float) for ensemble in ensembles]
    count = len(arrays[0])
    if count == 1:
        return Estimate(float(figure(*arrays)), 0.0)
    without = [figure(*(np.delete(array, n, axis=0) for array in arrays)) for n in range(count)]
    return Estimate(float(figure(*arrays)), math.sqrt((count - 1) * np.var(without)))
