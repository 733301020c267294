"""Shallow water, in finite volumes and on a staggered grid."""

from .law import ShallowWater

__all__ = ["ShallowWater"]
