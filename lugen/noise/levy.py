"""The Lévy areas of prescribed modes, and the displacement they cause (specs/noise/levy.py)."""

import numpy as np

from ..backends.program import Array
from ..case.geostrophic_tables import SQGScheme
from ..components import Additions
from ..errors import InputError
from .base import Noise
from .calculus import spectral_gradient
from .prescribed import Prescribed
from .spectral import half_spectrum, wave_values

DEFAULT_DEPTH = 4
ROUNDING = 1e-13  # a divergence below this share of the modes' slopes is none
CACHED_VALUES = 32_768  # of all the modes, in a block of rows


class Areas:
    """Its step fills `commutator` with Σ A_mk (φ_m·∇)φ_k, for a step of unit length."""

    def __init__(self, noise: Noise | None, scheme: SQGScheme) -> None:
        if not isinstance(noise, Prescribed):
            raise InputError(
                'scheme.levy_area needs noise.kind = "modes", with modes that do not change: '
                "areas belong to pairs of fixed modes"
            )
        self.noise, self.block = noise, noise.setting.constants["pair_block"]
        self.padded = -(-noise.count // self.block) * self.block
        count = noise.count
        grid = noise.setting.grid
        planes = self.planes()
        rows, columns = noise.shape
        if scheme.levy_area == "weak":
            method, points = "weak", 1
        elif scheme.levy_depth is None and noise.path_step and scheme.dt:
            method, points = "shared", max(1, round(scheme.dt / noise.path_step))
        else:
            method = "bisected"
            points = 2 ** (DEFAULT_DEPTH if scheme.levy_depth is None else scheme.levy_depth)
        modes = Array.holding(planes.reshape(-1, rows, columns))
        starts = range(0, self.padded, self.block)
        values = {
            **wave_values(grid),
            **noise.path_fields,
            "cells": noise.field.box(),
            "half_spectrum": half_spectrum(grid),
            "weight": Array.holding(np.full((rows, columns // 2 + 1), 1 / (rows * columns))),
            **{"modes": modes, "weights": noise.weights, "points": points},
            "draws": (0, 1, 0, count) if method == "weak" else (0, count, 0, points),
            "all_pairs": (0, self.padded, 0, self.padded),
            # Above the diagonal.
            "rows_of_pairs": [{"pairs": (m, min(m + self.block, count), m, count)} for m in starts],
            "blocks": [
                {"first": m, "second": k, "diagonal": m == k, "keep": int(k > 0)}
                for k in starts
                for m in starts
                if m <= k
            ],
            "block_rows": int(np.clip(CACHED_VALUES // (modes.planes * columns), 1, 8)),
        }
        options = {"given_path": bool(noise.given_path), "divergent": planes.shape[1] == 3}
        self.adds = Additions()
        self.step = self.adds.bind(
            noise.setting.library.plan("levy_areas", method=method, **options), values
        )
        self.commutator = self.step.arrays["commutator"]

    def planes(self) -> np.ndarray:
        """Each mode's u and v, and its divergence if any mode has one."""
        modes = self.noise.values
        d_dx, d_dy = spectral_gradient(modes, self.noise.setting.grid)
        divergence = d_dx[:, :1] + d_dy[:, 1:]
        steepest = np.abs(modes).max() * np.pi / min(self.noise.setting.grid.spacing)
        if np.abs(divergence).max() > ROUNDING * steepest:
            modes = np.concatenate([modes, divergence], axis=1)
        return np.pad(modes, [(0, self.padded - len(modes)), (0, 0), (0, 0), (0, 0)])
