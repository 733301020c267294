"""Manning's n on the grid."""

import warnings
from typing import Any

import numpy as np

from .inputs import Inputs
from .subgrid_ground import SubgridGround

KEY = "physics.manning"
ROUGHEST = 1.0  # s/m^(1/3); dense forest has 0.2, and buildings are often given 0.3 to 1


def manning_of(inputs: Inputs, value: Any, subgrid: SubgridGround | None) -> np.ndarray:
    """Manning's n, with a warning if it looks like classes of land use or Strickler's 1/n."""
    manning = subgrid.manning if subgrid else inputs.field(KEY, value, "s/m^(1/3)", least=0)
    outside = inputs.grid.outside
    rough = (manning > ROUGHEST) & (True if outside is None else ~outside)
    if rough.any() and inputs.member == 0:
        warnings.warn(
            f"{inputs.prefix}{KEY} is above {ROUGHEST:g} in {rough.sum():,} of the cells, and up "
            f"to {manning[rough].max():.4g}, which all but stops the water. Real ground has 0.01 "
            "to 0.2. If these are codes of land use, give each its n under `classes`; if they are "
            "Strickler's or Chézy's coefficients, or n times a factor, convert them.",
            stacklevel=1,
        )
    return manning
