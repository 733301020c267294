"""A model turns a case into arrays and launches. It does not know its backend."""

from collections.abc import Callable
from importlib import import_module

from ..backends.library import Library
from ..case.inputs import Inputs
from ..case.tables import CaseTables
from .base import Model

__all__ = ["Model", "make_model"]

_CLASSES = {"own_law": "OwnLaw", "shallow_water": "ShallowWater", "sqg": "SQG", "qg": "QG"}


def make_model(tables: CaseTables, inputs: Inputs, library: Library) -> Model:
    module = tables.model if tables.model in _CLASSES else "own_law"
    build: Callable[..., Model] = getattr(import_module(f".{module}", __name__), _CLASSES[module])
    return build(tables, inputs, library)
