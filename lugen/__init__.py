"""Ensembles of geophysical flows under Location Uncertainty."""

from pathlib import Path as _Path

from .version import VERSION as __version__

# In a checkout, specs/, generated/ and examples/ lie beside this package; a wheel has them inside it.
_checkout = _Path(__file__).resolve().parent.parent
if (_checkout / "specs" / "catalogue.py").is_file():
    __path__.append(str(_checkout))

