"""Layered quasi-geostrophy, with explicit LU or a perturbed grid."""

from .model import QG

__all__ = ["QG"]
