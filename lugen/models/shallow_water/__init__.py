"""Shallow water with wetting and drying."""

from .model import ShallowWater

__all__ = ["ShallowWater"]
