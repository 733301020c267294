"""Interpolation from a grid to a refinement of it."""

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..grid.neighbours import nearest_known
from ..inputs.earlier_run import on_other_nodes


def fourier_interpolated(values: np.ndarray, axis: int, ratio: int) -> np.ndarray:
    """A periodic field on `ratio` times as many cells along an axis, by its Fourier series."""
    values = np.moveaxis(values, axis, -1)
    count = values.shape[-1]
    waves = np.fft.rfft(values, norm="forward")[..., : (count + 1) // 2]
    to_the_centres = np.exp(1j * np.pi * (1 / ratio - 1) * np.arange(waves.shape[-1]) / count)
    finer = np.fft.irfft(waves * to_the_centres, ratio * count, norm="forward")
    return np.moveaxis(finer, -1, axis)


@dataclass(frozen=True)
class FinerCells:
    """The shapes of a grid and of its refinement. Each pair is for y and x."""

    coarse: tuple[int, int]
    fine: tuple[int, int]
    periodic: tuple[bool, bool]
    model: str

    @property
    def ratios(self) -> list[int]:
        return [round(many / few) for many, few in zip(self.fine, self.coarse, strict=True)]

    def repeated(self, values: np.ndarray) -> np.ndarray:
        return values.repeat(self.ratios[0], -2).repeat(self.ratios[1], -1)

    def interpolated(self, values: np.ndarray) -> np.ndarray:
        """Coarse values on the fine cells: spectrally in sqg and qg, and else linearly."""
        if self.model == "qg":
            return on_other_nodes(values, self.fine)
        for axis, ratio, periodic in zip((-2, -1), self.ratios, self.periodic, strict=True):
            count = values.shape[axis]
            if self.model == "sqg":
                values = fourier_interpolated(values, axis, ratio)
                continue
            before, share = np.divmod((np.arange(ratio * count) + 0.5) / ratio - 0.5, 1)
            low, high = (
                values.take(before.astype(int) + n, axis, mode="wrap" if periodic else "clip")
                for n in (0, 1)
            )
            values = low + share.reshape(-1, *[1] * (-1 - axis)) * (high - low)
        return values

    def variances(self, difference: np.ndarray, counted: np.ndarray | None = None) -> np.ndarray:
        """The mean squares of a fine field and of its detail, over about a coarse cell.

        The detail is what smoothing removes. Only the cells that are `counted` have a say.
        """
        modes = ["wrap" if periodic else "nearest" for periodic in self.periodic]

        weights = np.ones(difference.shape) if counted is None else counted.astype(float)

        def smoothed(values: np.ndarray, width: float) -> np.ndarray:
            total, weight = (
                ndimage.gaussian_filter(one, width * np.array(self.ratios), mode=modes, truncate=3)
                for one in (np.where(weights, values, 0), weights)
            )
            return total / np.maximum(weight, 1e-12)

        detail = difference - smoothed(difference, 1 / max(self.ratios))
        return np.array([smoothed(one**2, 1) for one in (difference, detail)])


def extended(values: np.ndarray, known: np.ndarray, otherwise: float = 0.0) -> np.ndarray:
    """The values, with each unknown cell taken from the nearest known one."""
    if known.all():
        return values
    return nearest_known(values, ~known) if known.any() else np.full(known.shape, otherwise)
