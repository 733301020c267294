"""The mathematics of lugen, in SymPy.

The names below are what a user's own spec is written with.
"""

from lugen.symbolic import let, select, shift

from .core.law import Law
from .core.lu import centred as derivative
from .core.schemes import Scheme
from .shallow_water.law import ShallowWater

__all__ = ["Law", "Scheme", "ShallowWater", "derivative", "let", "select", "shift"]
