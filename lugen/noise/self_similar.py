"""Modes drawn from the flow's own variation inside a window (specs/noise/self_similar.py)."""

import math
import warnings
from typing import Any

import numpy as np

from ..backends import Workspace
from ..backends.program import Array
from ..case.noise_tables import SelfSimilarNoise
from .base import Setting
from .calculus import wavenumbers
from .spectral import half_spectrum, wave_values
from .window import WindowNoise


class SelfSimilar(WindowNoise[SelfSimilarNoise]):
    def __init__(self, table: SelfSimilarNoise, setting: Setting) -> None:
        super().__init__(table, setting)
        # Divergent modes that are white in space feed grid-scale variance, and through it
        # themselves.
        self.projected = (
            setting.spectral if table.divergence_free is None else table.divergence_free
        )
        self.adds.settled["noise.divergence_free"] = self.projected
        if setting.spectral and not self.projected:
            warnings.warn(
                "noise.divergence_free: without it, self_similar noise can blow up sqg within days",
                stacklevel=1,
            )
        count, reach = table.rank or table.draws, self.radius + 1
        self.weights = Array(1, 1, self.padded(count))
        values = {
            "weights": self.weights,
            "each_mode": (0, 1, 0, count),
            "chunks": self.chunks(table.draws),
            "draws": table.draws,
            "overhang_x": reach * setting.periodic[0],
            "overhang_y": reach * setting.periodic[1],
            "scale": table.factor * math.sqrt(self.tau / table.draws),
        }
        in_passing = table.refresh == 1 and not table.rank and not self.projected
        if not in_passing:
            modes = Array(2 * self.padded(table.draws), *self.shape, 1)
            values |= {"modes": modes, "final_modes": modes, "final_chunks": self.chunks(count)}
            values |= {"projected": self.projected, "truncated": bool(table.rank)}
            values |= self.projection(modes) if self.projected else {}
            values |= self.truncation(modes, table.rank) if table.rank else {}
        self.bind("self_similar", values, in_passing=in_passing)

    def projection(self, modes: Array) -> dict[str, Any]:
        self.setting.require_periodic("noise.divergence_free")
        grid = self.setting.grid
        squared = sum(k**2 for k in wavenumbers(grid, derivative=True))
        planes = [{"plane": plane} for plane in range(modes.planes)]
        return {
            **wave_values(grid),
            "values": Array(modes.planes, *self.shape, transformed=True),
            "values_hat": Array(modes.planes, *half_spectrum(grid)[1::2], transformed=True),
            "weight": Array.holding(1 / np.where(squared > 0, squared, np.inf)),
            "per_point": 1 / (modes.rows * modes.columns),
            "planes": planes,
            "vectors": planes[::2],
        }

    def truncation(self, modes: Array, rank: int) -> dict[str, Any]:
        count, starts = modes.planes // 2, range(0, modes.planes // 2, self.chunk)
        products = Array(count * count, 1, self.shape[0])
        rotation = Array(1, count, self.padded(rank))

        def decompose(workspace: Workspace) -> None:
            gram = workspace.read(products).astype(float).sum(axis=(2, 3)).reshape(-1, count, count)
            vectors = np.linalg.eigh(np.nan_to_num(gram, posinf=0, neginf=0), UPLO="L")[1][
                ..., ::-1
            ][..., : rotation.columns]
            vectors = vectors * np.sign(
                np.take_along_axis(vectors, np.abs(vectors).argmax(1)[:, None], 1)
            )
            vectors[..., rank:] = 0
            workspace.write(rotation, vectors[:, None])

        return {
            "final_modes": Array(2 * self.padded(rank), *self.shape, 1),
            **{"products": products, "rotation": rotation, "count": count, "decompose": decompose},
            "gram_blocks": [{"first": j, "second": k} for j in starts for k in starts if k <= j],
            "rotation_blocks": [
                {**block, "second": k}
                for k in range(0, rank, self.chunk)
                for block in self.chunks(count)
            ],
        }
