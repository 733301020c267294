"""Shallow water on a grid with nests, each an ordinary model of its own."""

from .model import Nested

__all__ = ["Nested"]
