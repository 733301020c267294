"""The Lévy areas of prescribed modes, and the displacement that they cause (specs/levy.py)."""

from typing import Any

import numpy as np

from ..backends.program import Array, Launch, Operation, Sweep
from ..case.model_tables import SQGScheme
from ..errors import InputError
from .base import Noise
from .calculus import spectral_gradient
from .prescribed import Prescribed

DEFAULT_DEPTH = 4


class Areas:
    """`operations` fill `commutator` with Σ A_mk (φ_m·∇)φ_k, for a step of unit length."""

    def __init__(self, noise: Noise | None, scheme: SQGScheme) -> None:
        if not isinstance(noise, Prescribed):
            raise InputError(
                'scheme.levy_area needs noise.kind = "modes": areas belong to pairs of fixed modes'
            )
        count, padded, chunk = noise.count, noise.padded(noise.count), noise.chunk
        self.areas = Array(1, padded, padded)
        self.commutator = Array(2, *noise.shape)
        fields: dict[str, Any] = {
            "areas": self.areas,
            "weights": noise.weights,
            "commutator": self.commutator,
        }
        self.operations: list[Operation] = []
        if scheme.levy_area == "conditional":
            depth = DEFAULT_DEPTH if scheme.levy_depth is None else scheme.levy_depth
            points, shared = 2**depth, False
            if scheme.levy_depth is None and noise.table.path_step and scheme.dt:
                points, shared = max(1, round(scheme.dt / noise.table.path_step)), True
            fields |= {"points": points, "increments": Array(1, count, points)}
            self.operations.append(
                Launch("levy_shared" if shared else "levy_bisected", (0, count, 0, points), fields)
            )
        self.operations.append(Launch(f"levy_{scheme.levy_area}", (0, count, 0, count), fields))
        slopes = np.zeros((padded, 2, 2, *noise.shape))
        slopes[:count] = np.moveaxis(spectral_gradient(noise.values, noise.setting.grid), 0, 1)
        held = Array.holding(slopes.reshape(-1, *noise.shape))
        blocks = [
            {
                "first": m,
                "second": k,
                "keep": int(m + k > 0),
                "modes": noise.modes[2 * m],
                "mode_slopes": held[4 * k],
            }
            for k in range(0, count, chunk)
            for m in range(0, count, chunk)
        ]
        launches = [
            Launch("levy_commutator", self.commutator.box(), {**fields, **block})
            for block in blocks
        ]
        self.operations.append(Sweep(noise.shape[0], launches))
