"""Modes drawn from the flow's own variation inside a window (specs/noise/self_similar.py)."""

import math
import warnings
from typing import Any

import numpy as np

from ..backends import Workspace
from ..backends.binding import BoundStep
from ..backends.program import Array
from ..case.noise_tables import SelfSimilarNoise
from ..components import Reading
from .base import Setting, variance_of
from .calculus import wavenumbers
from .spectral import half_spectrum, wave_values
from .window import WindowNoise


class SelfSimilar(WindowNoise[SelfSimilarNoise]):
    def __init__(self, table: SelfSimilarNoise, setting: Setting) -> None:
        super().__init__(table, setting)
        # Divergent modes that are white in space feed grid-scale variance, and through it
        # themselves.
        rough = setting.spectral and table.average == "space"
        self.projected = rough if table.divergence_free is None else table.divergence_free
        self.adds.settled["noise.divergence_free"] = self.projected
        if rough and not self.projected:
            warnings.warn(
                "noise.divergence_free: without it, self_similar noise can blow up sqg within days",
                stacklevel=1,
            )
        self.interpolation = "nearest" if table.average == "space" else "linear"  # it is white
        self.draws, self.count = table.draws, table.rank or table.draws
        self.scale = table.factor * math.sqrt(self.tau / self.draws)
        self.weights = Array(1, 1, self.padded(self.count))
        self.modes = self.final_modes = Array(2 * self.padded(self.draws), *self.shape, 1)
        self.in_passing = False
        self.bind_modes()
        self.readable.append(self.final_modes)

    def bind_modes(self) -> None:
        table, reach = self.table, self.radius + 1
        self.in_passing = table.refresh == 1 and not table.rank and not self.projected
        values = self.values() | ({} if self.in_passing else self.stored_modes())
        values |= {
            f"overhang_{axis}": reach * wraps
            for axis, wraps in zip("xy", self.setting.periodic, strict=True)
        }
        self.bind("self_similar", values, radius=self.radius, in_passing=self.in_passing)

    def values(self) -> dict[str, Any]:
        return {
            "weights": self.weights,
            "each_mode": (0, 1, 0, self.count),
            "chunks": self.chunks(self.draws),
            "draws": self.draws,
            "scale": self.scale,
        }

    def stored_modes(self) -> dict[str, Any]:
        modes, rank = self.modes, self.table.rank
        values: dict[str, Any] = {
            "modes": modes,
            "final_modes": modes,
            "final_chunks": self.chunks(self.count),
        }
        values |= {"projected": self.projected, "truncated": bool(rank)}
        values |= self.projection(modes) if self.projected else {}
        values |= self.truncation(modes, rank) if rank else {}
        self.final_modes = values["final_modes"]
        return values

    def recall(self, workspace: Workspace, prefix: str) -> None:
        """Modes that were added up in passing are drawn once more, with a scale of 1."""
        if not self.in_passing:
            return
        options = {"ito": self.setting.ito, "on_sphere": self.setting.grid.sphere}
        plan = self.setting.library.plan(
            "self_similar", radius=self.radius, in_passing=False, **options
        )
        again = BoundStep(
            plan, plan.wanted(self.step.values | self.stored_modes() | {"scale": 1.0})
        )
        again.arrays["flow"] = self.step.arrays["flow"]
        again.give({"final_chunks": []})  # the field stays as it is
        workspace.set({"last_step": np.maximum(workspace.get(prefix + "step") - 1, 0)})
        workspace.run(
            again.program(
                "preparation", (), lambda name: "last_step" if name == "step" else prefix + name
            )
        )

    def variance(self, reading: Reading) -> np.ndarray:
        return variance_of(reading.read(self.final_modes)[0]) * (
            self.scale**2 if self.in_passing else 1
        )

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
