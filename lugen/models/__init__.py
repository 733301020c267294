"""A model supplies a case's values to a step's plan. It does not know its backend."""

from importlib import import_module

from ..backends.library import Library
from ..case.model_tables import CellCase, LawCase
from ..case.tables import CaseTables
from ..inputs.inputs import Inputs
from . import drifters
from .base import Model
from .law_inputs import with_defaults

__all__ = ["Model", "make_model", "model_class"]

_CLASSES = {"own_law": "OwnLaw", "shallow_water": "ShallowWater", "sqg": "SQG", "qg": "QG"}


def model_class(name: str) -> type[Model]:
    module = name if name in _CLASSES else "own_law"
    return getattr(import_module(f".{module}", __name__), _CLASSES[module])


def make_model(tables: CaseTables, inputs: Inputs, library: Library) -> Model:
    kind = model_class(tables.model)
    if isinstance(tables, LawCase):
        tables = with_defaults(tables, library)
    if isinstance(tables, CellCase) and library.law.get("is_water", True):
        from .shallow_water import water_class

        kind = import_module(".nested", __name__).Nested if tables.nests else water_class(tables)
    if not tables.drifters:
        return kind(tables, inputs, library)
    drifters.require_possible(tables)
    model = kind(tables, inputs, library)
    model.add_drifters()
    return model
