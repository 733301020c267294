"""Random slip, after LeVeque, Waagan, González, Rim and Lin (2016)."""

import numpy as np

from ..case.earthquake_table import RandomSlip
from ..case.unknown import Pattern
from ..errors import InputError
from .subfaults import Subfaults

DEFAULT_SHARE = 0.4  # of the rupture's length and width, for the lengths of correlation


def log_slip_root(faults: Subfaults, table: RandomSlip) -> np.ndarray:
    """The symmetric square root of the covariance of the slip's logarithm.

    Between two subfaults, the distance down the dip is their difference in depth over sin δ, and
    the rest is along the strike.
    """
    if len(faults) < 2:
        raise InputError("one fault has no pattern of slip; cut it with earthquake.subfaults")
    centres = faults.centres()
    east, north = faults.offsets(centres.x, centres.y, (centres.x[0], centres.y[0]))
    gaps = [values - values[:, None] for values in (east, north, centres.depth)]
    down = gaps[2] / np.sin(np.radians(faults.dip + faults.dip[:, None]) / 2)
    along = np.sqrt(np.maximum(0, sum(gap**2 for gap in gaps) - down**2))
    lengths = table.lengths or (
        DEFAULT_SHARE * (along.max() + faults.length.mean()),
        DEFAULT_SHARE * (down.max() + faults.width.mean()),
    )
    correlation = np.exp(-np.hypot(along / lengths[0], down / lengths[1]))
    values, vectors = np.linalg.eigh(np.log1p(table.variation**2 * correlation))
    return (vectors * np.sqrt(values.clip(0))) @ vectors.T


def slip_factors(root: np.ndarray) -> Pattern:
    """For each subfault's slip."""
    return Pattern(len(root), lambda normals: np.exp(root @ normals), np.arange(len(root)), "1")
