"""The Lévy areas of prescribed modes, and the displacement that they cause (specs/noise/levy.py)."""

from typing import Any

import numpy as np

from ..backends.program import Array, Launch, Operation, Sweep, Transform
from ..case.model_tables import SQGScheme
from ..errors import InputError
from ..variants import PairsOfModes
from .base import Noise
from .calculus import spectral_gradient
from .prescribed import Prescribed
from .spectral import transform_pair, wave_box, wave_tables

DEFAULT_DEPTH = 4
ROUNDING = 1e-13  # a divergence below this share of the modes' slopes is none
CACHED_VALUES = 32_768  # of all the modes, in a block of rows


class Areas:
    """`sampling` fills `areas` for a step of unit length.

    `operations` do that, and then fill `commutator` with Σ A_mk (φ_m·∇)φ_k.
    """

    def __init__(self, noise: Noise | None, scheme: SQGScheme) -> None:
        if not isinstance(noise, Prescribed):
            raise InputError(
                'scheme.levy_area needs noise.kind = "modes", with modes that do not change: '
                "areas belong to pairs of fixed modes"
            )
        self.noise, self.block = noise, noise.setting.constants["pair_block"]
        self.padded = -(-noise.count // self.block) * self.block
        self.areas = Array(1, self.padded, self.padded)
        self.commutator, self.spectra = transform_pair(noise.setting.grid, 2)
        self.sampling = self.weak() if scheme.levy_area == "weak" else self.conditional(scheme)
        self.operations: list[Operation] = [*self.sampling, *self.summing()]

    def on_pairs(self, kernel: str, fields: dict[str, Any]) -> list[Launch]:
        """Above the diagonal, a block of rows at a time."""
        count, fields = self.noise.count, {**fields, "areas": self.areas}
        return [
            Launch(kernel, (m, min(m + self.block, count), m, count), fields)
            for m in range(0, count, self.block)
        ]

    def weak(self) -> list[Launch]:
        fields = {"weights": self.noise.weights, "time_areas": Array(1, 1, self.noise.count)}
        return [
            Launch("levy_time_areas", fields["time_areas"].box(), fields),
            *self.on_pairs("levy_weak", fields),
        ]

    def conditional(self, scheme: SQGScheme) -> list[Launch]:
        noise = self.noise
        if scheme.levy_depth is None and noise.path_step and scheme.dt:
            job, points = "levy_shared", max(1, round(scheme.dt / noise.path_step))
        else:
            depth = DEFAULT_DEPTH if scheme.levy_depth is None else scheme.levy_depth
            job, points = "levy_bisected", 2**depth
        increments = Array(1, noise.count, points)
        fields = {**noise.path_fields, "points": points, "increments": increments}
        return [
            Launch(noise.on_path(job), increments.box(), fields),
            *self.on_pairs("levy_conditional", fields),
        ]

    def planes(self) -> np.ndarray:
        """Each mode's u and v, and its divergence if any mode has one."""
        modes = self.noise.values
        d_dx, d_dy = spectral_gradient(modes, self.noise.setting.grid)
        divergence = d_dx[:, :1] + d_dy[:, 1:]
        steepest = np.abs(modes).max() * np.pi / min(self.noise.setting.grid.spacing)
        if np.abs(divergence).max() > ROUNDING * steepest:
            modes = np.concatenate([modes, divergence], axis=1)
        return np.pad(modes, [(0, self.padded - len(modes)), (0, 0), (0, 0), (0, 0)])

    def summing(self) -> list[Operation]:
        grid, (rows, columns), planes = self.noise.setting.grid, self.noise.shape, self.planes()
        each, divergent = planes.shape[1], planes.shape[1] == 3
        modes = Array.holding(planes.reshape(-1, rows, columns))
        sums = Array(3 if divergent else 1, rows, columns)
        s, spectrum = transform_pair(grid, 1)
        fields = {"areas": self.areas, "pair_sums": sums, "commutator": self.commutator}
        launches = [
            Launch(
                PairsOfModes(within=m == k, divergent=divergent).name,
                sums.box(),
                {**fields, "modes": modes[each * m], "later_modes": modes[each * k]}
                | {"first": m, "second": k, "keep": int(k > 0)},
            )
            for k in range(0, self.padded, self.block)
            for m in range(0, k + 1, self.block)
        ]
        launches.append(Launch("copy", sums.box(), {"source": sums, "target": s, "factor": 1.0}))
        per_point = Array.holding(np.full(wave_box(grid)[1::2], 1 / (rows * columns)))
        curl = {
            **wave_tables(grid),
            "weight": per_point,
            "source": spectrum,
            "target": self.spectra,
        }
        operations: list[Operation] = [
            Sweep(
                rows, launches, block=int(np.clip(CACHED_VALUES // (modes.planes * columns), 1, 8))
            ),
            Transform("forward", s, spectrum),
            Launch("levy_curl", wave_box(grid), curl),
            Transform("inverse", self.spectra, self.commutator),
        ]
        if divergent:
            operations.append(Launch("levy_divergent", sums.box(), fields))
        return operations
