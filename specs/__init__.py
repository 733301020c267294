"""The mathematics of lugen, in SymPy.

The names below are what a user's own spec is written with.
"""

from lugen.symbolic import let, select, shift

from .law import Law
from .lu import centred as derivative
from .schemes import Scheme
from .shallow_water import ShallowWater

__all__ = ["Law", "Scheme", "ShallowWater", "derivative", "let", "select", "shift"]
