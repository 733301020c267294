"""A model turns a case into arrays and launches. It does not know its backend."""

from collections.abc import Callable
from importlib import import_module

from ..backends.library import Library
from ..case.inputs import Inputs
from ..case.tables import CaseTables
from .base import Model

__all__ = ["Model", "make_model"]

_BUILT_IN = {"shallow_water": "ShallowWater", "sqg": "SQG", "qg": "QG"}


def make_model(tables: CaseTables, inputs: Inputs, library: Library) -> Model:
    build: Callable[..., Model] = getattr(
        import_module(f".{tables.model}", __name__), _BUILT_IN[tables.model]
    )
    return build(tables, inputs, library)
