"""Derivatives and projections of prescribed modes, on the host."""

import numpy as np

from ..grid.grid import Grid


def wavenumbers(grid: Grid, derivative: bool = False) -> tuple[np.ndarray, np.ndarray]:
    """k_x and k_y of a real transform.

    The derivative of the Nyquist wave vanishes at every point.
    """
    (rows, columns), (dx, dy) = grid.shape, grid.spacing
    cycles = np.fft.rfftfreq(columns)[None, :], np.fft.fftfreq(rows)[:, None]
    kx, ky = (2 * np.pi * np.where(derivative & (np.abs(f) > 0.5 - 1e-9), 0, f) for f in cycles)
    return kx / dx, ky / dy


def spectral_gradient(values: np.ndarray, grid: Grid) -> np.ndarray:
    """The gradient by Fourier transform, with its direction as a new first axis."""
    spectrum = np.fft.rfft2(values)
    return np.array(
        [np.fft.irfft2(1j * k * spectrum, grid.shape) for k in wavenumbers(grid, derivative=True)]
    )


def spectral_statistics(modes: np.ndarray, grid: Grid) -> np.ndarray:
    """The planes of the noise from the drift on (specs/core/noise.py), with exact derivatives."""
    planes = np.zeros((8, *grid.shape))
    for mode in modes:
        (u, v), (d_dx, d_dy) = mode, spectral_gradient(mode, grid)
        reach = (np.abs(u) / grid.spacing[0] + np.abs(v) / grid.spacing[1]) ** 2
        planes += [
            *(-(u * d_dx + v * d_dy) / 2),
            reach,
            u * u,
            u * v,
            v * v,
            *(mode * (d_dx[0] + d_dy[1])),
        ]
    return planes


def curl_of(streamfunction: np.ndarray, grid: Grid) -> np.ndarray:
    """(−ψ_y, ψ_x) on nodes, as a new axis before (y, x)."""
    d_dy, d_dx = np.gradient(streamfunction, *grid.spacing[::-1], axis=(-2, -1))
    return np.stack([-d_dy, d_dx], axis=-3)


def solenoidal(modes: np.ndarray, grid: Grid) -> np.ndarray:
    """The divergence-free part of (mode, component, y, x).

    The grid is periodic, or has nodes with no flow through its walls.
    """
    if not grid.nodes:
        kx, ky = wavenumbers(grid, derivative=True)
        u, v = np.moveaxis(np.fft.rfft2(modes), 1, 0)
        along = (kx * u + ky * v) / np.maximum(kx**2 + ky**2, 1e-300)
        return np.fft.irfft2(np.stack([u - kx * along, v - ky * along], 1), grid.shape)
    from scipy import fft

    # The least-squares fit by centred differences of a streamfunction that is zero on the walls.
    kx, ky = (
        np.sin(np.pi * np.arange(1, n) / n) / d
        for n, d in zip(grid.cells, grid.spacing, strict=True)
    )
    u = fft.dct(fft.dst(modes[:, 0, :, 1:-1], 1, axis=-1), 1, axis=-2)[:, 1:-1]
    v = fft.dct(fft.dst(modes[:, 1, 1:-1], 1, axis=-2), 1, axis=-1)[..., 1:-1]
    inner = fft.idstn((kx * v - ky[:, None] * u) / (kx**2 + ky[:, None] ** 2), 1, axes=(-2, -1))
    return curl_of(np.pad(inner, ((0, 0), (1, 1), (1, 1))), grid)
