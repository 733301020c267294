"""Shallow water with wetting and drying."""

from ...case.model_tables import CellCase, LawCase
from .model import ShallowWater
from .own_water import OwnWater

__all__ = ["ShallowWater", "water_class"]


def water_class(tables: CellCase) -> type[ShallowWater]:
    return OwnWater if isinstance(tables, LawCase) else ShallowWater
