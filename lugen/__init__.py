"""Ensembles of geophysical flows under Location Uncertainty."""

from pathlib import Path as _Path

from .api import Simulation, run
from .case import Case
from .errors import InputError, RunError
from .plots.kinds import plot
from .version import VERSION as __version__

__all__ = ["Case", "InputError", "RunError", "Simulation", "__version__", "plot", "run"]

# In a checkout, specs/, generated/ and examples/ lie beside this package; a wheel has them inside
# it.
_checkout = _Path(__file__).resolve().parent.parent
if (_checkout / "specs" / "catalogue.py").is_file():
    __path__.append(str(_checkout))
