"""A model turns a case into arrays and launches. It does not know its backend."""

from importlib import import_module

from ..backends.library import Library
from ..case.model_tables import LawCase, ShallowWaterCase
from ..case.tables import CaseTables
from ..inputs.inputs import Inputs
from .base import Model

__all__ = ["Model", "make_model", "model_class"]

_CLASSES = {"own_law": "OwnLaw", "shallow_water": "ShallowWater", "sqg": "SQG", "qg": "QG"}


def model_class(name: str) -> type[Model]:
    module = name if name in _CLASSES else "own_law"
    return getattr(import_module(f".{module}", __name__), _CLASSES[module])


def make_model(tables: CaseTables, inputs: Inputs, library: Library) -> Model:
    if isinstance(tables, LawCase) and library.law["is_water"]:
        from .own_water import OwnWater

        return OwnWater(tables, inputs, library)
    if isinstance(tables, ShallowWaterCase) and tables.nests:
        from .nested import Nested

        return Nested(tables, inputs, library)
    if isinstance(tables, ShallowWaterCase):
        from .shallow_water import SCHEMES

        return SCHEMES[tables.scheme.space](tables, inputs, library)
    return model_class(tables.model)(tables, inputs, library)
