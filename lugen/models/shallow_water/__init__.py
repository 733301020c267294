"""Shallow water with wetting and drying."""

from .model import ShallowWater
from .staggered import Staggered
from .volumes import Collocated

__all__ = ["SCHEMES", "Collocated", "ShallowWater"]

SCHEMES: dict[str, type[ShallowWater]] = {"finite_volume": Collocated, "staggered": Staggered}
