"""What a user asks for: the case's tables, and its fields and series as numbers on the grid."""

from .case import Case

__all__ = ["Case"]
