"""Statistics, scores and hazard maps of an ensemble.

A function that takes a result takes it as a Dataset or as the path of an output.
"""

from .calibration import calibrate
from .distances import relative_distance, wasserstein
from .ensembles import exceedance, statistics
from .eof import eof_modes
from .flow import kinetic_energy_spectra, spatial_moments, velocity
from .forecast import corrected, uncorrected
from .nests import nest
from .return_periods import hazard_curve, return_level
from .scores import score
from .terrain import on_terrain

__all__ = [
    "calibrate",
    "corrected",
    "eof_modes",
    "exceedance",
    "hazard_curve",
    "kinetic_energy_spectra",
    "nest",
    "on_terrain",
    "relative_distance",
    "return_level",
    "score",
    "spatial_moments",
    "statistics",
    "uncorrected",
    "velocity",
    "wasserstein",
]
