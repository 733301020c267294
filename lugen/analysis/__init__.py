"""What to make of an ensemble.

Every function takes a result as a Dataset or as the path of an output.
"""

from .calibration import calibrate
from .distances import relative_distance, wasserstein
from .ensembles import exceedance, statistics
from .eof import eof_modes
from .flow import kinetic_energy_spectra, spatial_moments, velocity
from .nests import nest
from .scores import score
from .terrain import on_terrain

__all__ = [
    "calibrate",
    "eof_modes",
    "exceedance",
    "kinetic_energy_spectra",
    "nest",
    "on_terrain",
    "relative_distance",
    "score",
    "spatial_moments",
    "statistics",
    "velocity",
    "wasserstein",
]
