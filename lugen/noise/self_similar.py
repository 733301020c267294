"""Modes drawn from the flow's own variation inside a window (specs/noise/self_similar.py)."""

import math
import warnings
from dataclasses import replace
from typing import Any

import numpy as np

from ..backends import Workspace
from ..backends.program import Array, HostCall, Launch, Operation, Sweep, View, always, fill_halo
from ..case.noise_tables import SelfSimilarNoise
from .base import Setting
from .spectral import projection
from .window import WindowNoise


class SelfSimilar(WindowNoise[SelfSimilarNoise]):
    def __init__(self, table: SelfSimilarNoise, setting: Setting) -> None:
        super().__init__(table, setting)
        # Divergent modes that are white in space feed grid-scale variance, and through it
        # themselves.
        self.projected = (
            setting.spectral if table.divergence_free is None else table.divergence_free
        )
        self.settled["noise.divergence_free"] = self.projected
        if setting.spectral and not self.projected:
            warnings.warn(
                "noise.divergence_free: without it, self_similar noise can blow up sqg within days",
                stacklevel=1,
            )
        self.weights, weigh = self.draw_weights(table.rank or table.draws)
        self.operations = [self.snapshot, self.flow_ghosts, weigh]
        if table.refresh == 1 and not table.rank and not self.projected:
            self.operations += [self.in_passing()]
            self.preparation = always([self.flow_ghosts])
            return
        modes, renewal = self.stored()
        increment = self.over_the_grid(self.summed("noise_increment", modes, weights=self.weights))
        self.operations += [*renewal, increment]
        self.preparation = always([self.flow_ghosts, *renewal])

    def means(self, when: str) -> list[Launch]:
        table, reach = self.table, self.radius + 1
        strips, totals = self.sum_arrays(3)
        launches = self.summing("window_sum_x", self.flow[0], strips[0], (reach, 1), when)
        launches += self.summing("window_sum_y", strips[0], totals[0], (1, 1), when)
        self.arguments = {
            "flow": self.flow,
            "strips": strips,
            "totals": totals,
            "means": Array(3, *self.shape, 1, "scratch"),
            "picks": Array(self.chunk, *self.shape, 1, "scratch", integral=True),
            "shores": Array(1, self.shape[0], 1, 1, "scratch"),
            "draws": table.draws,
            "radius": self.radius,
            "pitch": self.flow.pitch,
            "columns": self.shape[1],
            "rows": self.shape[0],
            "overhang_x": reach * self.setting.periodic[0],
            "overhang_y": reach * self.setting.periodic[1],
            "scale": table.amplitude * math.sqrt(self.tau / table.draws),
        }
        return [*launches, Launch("window_means", totals.box(1), self.arguments, when, (1, 1))]

    def draw(self, first: int, target: Array | View, when: str) -> list[Launch]:
        arguments, box = {**self.arguments, "modes": target, "first": first}, self.flow.box(1)
        launches = [
            Launch(kernel, box, arguments, when, (1, 1))
            for kernel in ("pick_open", "pick_shore", "draw_modes")
        ]
        if isinstance(target, View):  # stored modes: each row is written by one block
            launches[-1] = replace(launches[-1], extra_rows=(0, 0), edges=True)
        return launches

    def in_passing(self) -> Sweep:
        """Modes that serve one step are added up as they are drawn, and never leave the cache."""
        launches = self.means("running")
        modes = Array(2 * self.chunk, *self.shape, 1, "scratch")
        for first in range(0, self.table.draws, self.chunk):
            launches += self.draw(first, modes, "running")
            for kernel in self.with_ito("noise_sum", "noise_ito"):
                launches += self.summed(
                    kernel, modes, weights=self.weights, first=first, keep=int(first > 0)
                )
        return self.over_the_grid(launches)

    def stored(self) -> tuple[Array, list[Operation]]:
        """The modes, and what renews them with their statistics."""
        launches = self.means("renew")
        modes = Array(2 * self.padded(self.table.draws), *self.shape, 1)
        for first in range(0, self.table.draws, self.chunk):
            launches += self.draw(first, modes[2 * first], "renew")
        renewal: list[Operation] = [Sweep(self.shape[0], launches)]
        if self.projected:
            self.setting.require_periodic("noise.divergence_free")
            renewal += [
                *projection(modes, self.setting.grid, "renew"),
                fill_halo(modes, self.setting.sides, when="renew"),
            ]
        if self.table.rank:
            modes, truncation = self.truncated(modes, self.table.rank)
            renewal += truncation
        kernels = self.with_ito("noise_drift", "noise_ito")
        return modes, [
            *renewal,
            Sweep(self.shape[0], [op for k in kernels for op in self.summed(k, modes, "renew")]),
        ]

    def truncated(self, modes: Array, rank: int) -> tuple[Array, list[Operation]]:
        """The leading singular vectors, through the modes' Gram matrix."""
        count, chunk = modes.planes // 2, self.chunk
        products = Array(count * count, 1, self.shape[0])
        rotation = Array(1, count, self.padded(rank))
        rotated = Array(2 * self.padded(rank), *self.shape, 1)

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

        def pair(kernel: str, box: Any, first: int, second: int, **fields: Any) -> Launch:
            numbers = {"first": first, "second": second, "count": count, "keep": int(first > 0)}
            return Launch(kernel, box, {"modes": modes[2 * first], **fields, **numbers}, "renew")

        starts = range(0, count, chunk)
        gram = [
            pair("noise_gram", modes.box(), j, k, others=modes[2 * k], products=products)
            for j in starts
            for k in starts
            if k <= j
        ]
        rotate = [
            replace(
                pair("noise_rotate", modes.box(1), j, k, rotated=rotated[2 * k], rotation=rotation),
                edges=True,
            )
            for k in range(0, rank, chunk)
            for j in starts
        ]
        return rotated, [
            Sweep(modes.rows, gram),
            HostCall(decompose, "renew"),
            Sweep(modes.rows, rotate),
        ]
