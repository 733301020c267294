"""Random slip, after LeVeque, Waagan, González, Rim and Lin (2016)."""

from collections.abc import Iterator

import numpy as np

from .. import memory
from ..case.earthquake_table import MOST_SUBFAULTS, RandomSlip
from ..errors import InputError
from ..inputs.random_fields import GaussianField
from .subfaults import Subfaults

DEFAULT_SHARE = 0.4  # of the rupture's length and width, for the lengths of correlation
FEW = 500  # subfaults, up to which the eigenvectors cost nothing beside the uplift
PAIRS = 2**15  # of subfaults at once, which stay in cache


def _distances(faults: Subfaults) -> Iterator[tuple[slice, np.ndarray, np.ndarray]]:
    """For each block of subfaults, the distances along the strike and down the dip to all
    subfaults up to its last.

    That down the dip is the difference in depth over sin δ, and the rest is along the strike.
    """
    centres = faults.centres()
    east, north = faults.offsets(centres.x, centres.y, (centres.x[0], centres.y[0]))
    size = max(1, PAIRS // len(faults))
    for first in range(0, len(faults), size):
        rows = slice(first, first + size)
        gaps = [v[: rows.stop] - v[rows, None] for v in (east, north, centres.depth)]
        dips = faults.dip[: rows.stop] + faults.dip[rows, None] if np.ptp(faults.dip) else None
        down = gaps[2] / np.sin(np.radians(2 * faults.dip[0] if dips is None else dips) / 2)
        yield rows, np.sqrt(np.maximum(0, sum(gap**2 for gap in gaps) - down**2)), np.abs(down)


def _covariance(faults: Subfaults, table: RandomSlip) -> np.ndarray:
    """The covariance of the slip's logarithm. Only the lower triangle is filled."""
    lengths = table.lengths
    if lengths is None:
        spans = np.max([(along.max(), down.max()) for _, along, down in _distances(faults)], axis=0)
        lengths = tuple(DEFAULT_SHARE * (spans + np.array([faults.length, faults.width]).mean(1)))
    covariance = np.zeros((len(faults), len(faults)))
    for rows, along, down in _distances(faults):
        correlation = np.exp(-np.hypot(along / lengths[0], down / lengths[1]))
        covariance[rows, : rows.stop] = np.log1p(table.variation**2 * correlation)
    return covariance


def log_slip_root(faults: Subfaults, table: RandomSlip, symmetric: bool = False) -> np.ndarray:
    """A matrix R for which R Rᵀ is the covariance of the slip's logarithm.

    For many subfaults it is Cholesky's factor, unless the `symmetric` root is asked for. On a bent
    fault the covariance may be indefinite; the symmetric root then drops its negative eigenvalues.
    """
    count = len(faults)
    if count < 2:
        raise InputError("one fault has no pattern of slip; cut it with earthquake.subfaults")
    if count > MOST_SUBFAULTS:
        raise InputError(f"there are {count:,} subfaults, and its limit is {MOST_SUBFAULTS:,}")
    memory.require(24 * count**2, "the covariance of the slip", "Use fewer subfaults.")
    if count <= FEW or symmetric:
        values, vectors = np.linalg.eigh(_covariance(faults, table))
        return (vectors * np.sqrt(values.clip(0))) @ vectors.T
    from scipy import linalg

    # LAPACK works in place on the transpose, whose columns are contiguous.
    in_place = {"lower": False, "overwrite_a": True, "check_finite": False}
    try:
        return linalg.cholesky(_covariance(faults, table).T, **in_place).T
    except linalg.LinAlgError:
        pass
    values, vectors = linalg.eigh(_covariance(faults, table).T, driver="evr", **in_place)
    vectors *= values.clip(0) ** 0.25
    return vectors @ vectors.T


def slip_factors(root: np.ndarray) -> GaussianField:
    """The lognormal factors on the subfaults' slip, from a root of their logarithms' covariance."""
    return GaussianField(
        len(root), lambda normals: np.exp(root @ normals), np.arange(len(root)), "1"
    )
