"""Fluctuations about a mean in time, or over the ensemble (specs/noise/snapshots.py)."""

import math
from collections.abc import Mapping

import numpy as np

from ..case.noise_tables import SelfSimilarNoise
from ..errors import InputError
from .base import Setting
from .self_similar import SelfSimilar


class Snapshots(SelfSimilar):
    def bind_modes(self) -> None:
        values = self.values() | self.stored_modes() | {"mode_planes": self.modes.planes}
        self.snapshots = self.bind("snapshot_modes", values, average=self.table.average).arrays[
            "snapshots"
        ]


class TimeAverage(Snapshots):
    def bind_modes(self) -> None:
        super().bind_modes()
        firsts = list(reversed(range(0, self.draws, self.chunk)))
        later = {first: self.snapshots[2 * first - 2] if first else self.flow for first in firsts}
        chunks = [{"first": n, "later": later[n], "keep": int(n < firsts[0])} for n in firsts]
        self.step.give({"oldest_first": chunks, "count": float(self.draws)})


class EnsembleAverage(Snapshots):
    def __init__(self, table: SelfSimilarNoise, setting: Setting) -> None:
        draws = min(table.draws, max(setting.inputs.members, 2))
        if table.rank and table.rank > draws:
            raise InputError(f"noise.rank: {table.rank} exceeds the {draws} members")
        super().__init__(table.model_copy(update={"draws": draws}), setting)

    def interval(self, fixed_step: float | None) -> float:
        """The time between two renewals. The members' own steps differ, unless they are fixed."""
        return self.table.refresh * (fixed_step or self.tau)

    def departures(self, flows: Mapping[int, np.ndarray], renewal: int) -> dict[int, np.ndarray]:
        """Each member's planes of `snapshots`: anomalies, from all members' u, v and wetness.

        If there are more members than draws, each takes some of them at random.
        """
        values = np.array(list(flows.values()), float)
        velocity, wet = values[:, :2], values[:, 2:]
        apart = wet * (velocity - velocity.sum(axis=0) / np.maximum(wet.sum(axis=0), 1))
        count, found = min(self.draws, len(flows)), {}
        apart *= math.sqrt(self.draws / count)  # members may have failed
        for member in flows:
            chosen = np.arange(count)
            if count < len(flows):
                key = np.random.SeedSequence(
                    self.setting.inputs.seed, spawn_key=(member, renewal, 0, 0)
                )
                chosen = np.random.default_rng(key).choice(len(flows), count, replace=False)
            found[member] = np.zeros((self.snapshots.planes, *self.shape))
            found[member][: 2 * count] = apart[chosen].reshape(-1, *self.shape)
        return found
