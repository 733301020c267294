"""Each noise as its modes: arrays of (mode, component, y, x), with one ring of cells around the
grid.
"""

import numpy as np


def inner(values):
    return values[..., 1:-1, 1:-1]


def centred(values, spacing):
    return np.array(
        [
            (values[..., 1:-1, 2:] - values[..., 1:-1, :-2]) / (2 * spacing[0]),
            (values[..., 2:, 1:-1] - values[..., :-2, 1:-1]) / (2 * spacing[1]),
        ]
    )


def statistics(modes, gradient, spacing):
    """u°, the reach, a and Σ φ ∇·φ, from modes without a ring and their (direction, mode,
    component) gradient.
    """
    drift = np.einsum("kiyx,ikjyx->jyx", modes, gradient) / 2
    reach = ((np.abs(modes[:, 0]) / spacing[0] + np.abs(modes[:, 1]) / spacing[1]) ** 2).sum(axis=0)
    return (
        drift,
        reach,
        np.einsum("kiyx,kjyx->ijyx", modes, modes),
        np.einsum("kiyx,jkjyx->iyx", modes, gradient),
    )


def ring(values, periodic):
    """Around what is zero beyond closed sides."""
    for axis, wraps in zip((-1, -2), periodic):
        widths = [(0, 0)] * values.ndim
        widths[axis] = (1, 1)
        values = np.pad(values, widths, "wrap" if wraps else "constant")
    return values


def windows(velocity, wet, window, periodic):
    """For each wet cell, the velocities of its window's wet cells, row by row."""
    rows, columns = wet.shape
    span = range(-(window // 2), window // 2 + 1)
    for j, i in zip(*np.nonzero(wet)):
        js = [(j + d) % rows for d in span if periodic[1] or 0 <= j + d < rows]
        is_ = [(i + d) % columns for d in span if periodic[0] or 0 <= i + d < columns]
        yield j, i, velocity[:, js][:, :, is_][:, wet[np.ix_(js, is_)]]


def self_similar(draws, step, velocity, wet, periodic, window, count, scale):
    cells = np.arange(wet.size).reshape(wet.shape)
    words = [draws.word("picks", step, n, cells) for n in range((count + 1) // 2)]
    bits = np.array(
        [half for word in words for half in (word >> 16, word & 0xFFFF)][:count], np.int64
    )
    modes = np.zeros((count, 2, *wet.shape))
    for j, i, sample in windows(velocity, wet, window, periodic):
        modes[:, :, j, i] = (
            sample[:, bits[:, j, i] * sample.shape[1] >> 16] - sample.mean(axis=1)[:, None]
        ).T
    return scale / np.sqrt(count) * modes


def truncated(modes, rank):
    vectors = np.linalg.svd(modes.reshape(len(modes), -1), full_matrices=False)[0][:, :rank]
    vectors = vectors * np.sign(vectors[np.abs(vectors).argmax(axis=0), np.arange(rank)])
    return np.einsum("jk,j...->k...", vectors, modes)


def covariance_root(velocity, wet, periodic, window, scale):
    root = np.zeros((2, 2, *wet.shape))
    for j, i, sample in windows(velocity, wet, window, periodic):
        values, vectors = np.linalg.eigh(np.cov(sample, bias=True))
        root[:, :, j, i] = scale * vectors @ np.diag(np.sqrt(values.clip(0))) @ vectors.T
    return root


def smoothing_matrix(cells, length, periodic):
    """From lattice points about a length apart to cells: Gaussian weights on the nearest eight."""
    count = min(cells, int(np.ceil(cells / length)))
    spacing = cells / count if periodic else max(1, length)
    rows = []
    for position in (np.arange(cells) + 0.5) / spacing - 0.5:
        points = range(int(np.floor(position + 1e-9)) - 3, int(np.floor(position + 1e-9)) + 5)
        rows.append({n: np.exp(-0.5 * ((n - position) * spacing / length) ** 2) for n in points})
    first = 0 if periodic else min(rows[0])
    matrix = np.zeros((cells, count if periodic else max(rows[-1]) - first + 1))
    for cell, row in enumerate(rows):
        for n, weight in row.items():
            matrix[cell, (n - first) % matrix.shape[1]] += weight
    return matrix / np.linalg.norm(matrix, axis=1)[:, None]


def wavenumbers(shape, spacing):
    """Full and without the Nyquist waves, each as (direction, y, x)."""
    cycles = np.array(np.meshgrid(np.fft.fftfreq(shape[1]), np.fft.fftfreq(shape[0])))
    k = 2 * np.pi * cycles / np.array(spacing)[:, None, None]
    return k, k * (np.abs(cycles) < 0.4999)


def spectral_gradient(values, spacing):
    return np.array(
        [
            np.fft.ifft2(1j * k * np.fft.fft2(values)).real
            for k in wavenumbers(values.shape[-2:], spacing)[1]
        ]
    )


def projected(modes, spacing):
    k, spectra = wavenumbers(modes.shape[-2:], spacing)[1], np.fft.fft2(modes)
    along = (k * spectra).sum(axis=1, keepdims=True) / np.maximum((k**2).sum(axis=0), 1e-300)
    return np.fft.ifft2(spectra - k * along).real


def spectral_response(shape, spacing, variance):
    """The spectra of the velocity that a unit of white noise at one point causes."""
    k = wavenumbers(shape, spacing)[0]
    size = np.hypot(*k) / (2 / 3 * np.pi / max(spacing))
    response = (
        1j
        * np.array([-k[1], k[0]])
        * np.where((size > 0.5 + 1e-9) & (size <= 1 + 1e-9), (size + 1e-99) ** (-7 / 3), 0)
    )
    return response * np.sqrt(2 * variance / (np.fft.ifft2(response).real ** 2).sum())


class Noise:
    """The noise of a case's table.

    `renew` sets the statistics, and `increment` gives σΔB for a unit step.
    """

    def __init__(self, table, draws, shape, spacing, periodic, spectral=False):
        self.table = table
        self.draws = draws
        self.shape = shape
        self.spacing = spacing
        self.periodic = periodic
        self.kind, self.spectral, self.girsanov = table["kind"], spectral, 0.0

    def renew(self, step, velocity, wet):
        table, spacing, periodic = self.table, self.spacing, self.periodic
        if step % table.get("refresh", 4 if self.kind == "coherent" else 1):
            return
        scale = table.get("amplitude", 1) * np.sqrt(table.get("decorrelation_time", 1))
        if self.kind == "spectral":
            self.response = spectral_response(self.shape, spacing, table["variance"] * scale**2)
            diagonal = (np.fft.ifft2(self.response).real ** 2).sum(axis=(1, 2))
            self.drift = self.compression = np.zeros((2, 1, 1))
            self.reach = (np.sqrt(diagonal) / spacing).sum() ** 2
            self.variance = np.diag(diagonal)[..., None, None]
            return
        if self.kind == "modes":
            modes = scale * np.array([[mode["u"], mode["v"]] for mode in table["modes"]])
            self.girsanov = (
                np.array([table["drift"]["u"], table["drift"]["v"]]) if "drift" in table else 0.0
            )
        elif self.kind == "coherent":
            modes = covariance_root(velocity, wet, periodic, table["window"], scale)
        else:
            modes = self_similar(
                self.draws, step, velocity, wet, periodic, table["window"], table["draws"], scale
            )
        modes = projected(modes, spacing) if table.get("divergence_free") else modes
        self.modes = truncated(modes, table["rank"]) if "rank" in table else modes
        self.gradient = centred(ring(self.modes, periodic), spacing)
        if self.kind == "modes":
            for axis in (0, 1):
                if self.spectral:
                    self.gradient[axis] = spectral_gradient(self.modes, spacing)[axis]
                elif not periodic[axis]:
                    self.gradient[axis] = np.gradient(self.modes, axis=-1 - axis) / spacing[axis]
        self.drift, self.reach, self.variance, self.compression = statistics(
            self.modes, self.gradient, spacing
        )

    def increment(self, step, start=0.0, stop=1.0, pieces=1):
        def drawn(*shape):
            index = np.arange(np.prod(shape)).reshape(shape)
            return self.draws.path(step, index, stop, pieces) - self.draws.path(
                step, index, start, pieces
            )

        if self.kind == "spectral":
            return np.fft.ifft2(self.response * np.fft.fft2(drawn(*self.shape))).real
        if self.kind == "coherent":
            x, y = (
                smoothing_matrix(n, self.table["length"] / np.mean(d), p)
                for n, d, p in zip(self.shape[::-1], self.spacing, self.periodic)
            )
            return np.einsum(
                "kiyx,kyx->iyx", self.modes, y @ drawn(2, y.shape[1], x.shape[1]) @ x.T
            )
        self.weights = drawn(len(self.modes))
        return np.einsum("k,kiyx->iyx", self.weights, self.modes)
