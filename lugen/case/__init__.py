"""What a user asks for: the tables of a case, and their checks."""

from .case import Case

__all__ = ["Case"]
