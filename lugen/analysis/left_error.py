"""The Gaussian part of corrected members, which stands for the error that the fine run leaves.

Its variance is a² ⟨d²⟩ + b² ⟨d′²⟩, where d is the difference of the fine run from the coarse one,
and d′ its detail at the scale of the fine cells. Detail marks fronts and filaments, which converge
slowly. A noise on the coarse cells can carry only the first term.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from .grid_error import factors
from .horizon import likeness, with_chaos


class Correction(NamedTuple):
    """How one variable of one member is corrected. The numbers may be series in time."""

    trust: Any = 1.0  # the share of d that it gets
    quantile: Any = 0.0  # of the normal distribution
    whole: Any = 0.0  # a
    detail: float = 0.0  # b

    def gaussian(self, variances: np.ndarray) -> np.ndarray:
        return self.quantile * np.sqrt(self.whole**2 * variances[0] + self.detail**2 * variances[1])


class LeftError:
    def __init__(
        self, found: Mapping[str, Any], run: Mapping[str, Any], members: np.ndarray
    ) -> None:
        """`found` is the attribute `multifidelity`, and `members` the numbers that a result has."""
        ranks = np.array(found["ranks"] or range(run["members"]))
        self.found, self.quantiles = found, factors(run["members"], run["seed"])[ranks[members]]

    def forgetting(self, time: Any) -> Any:
        return 0.0 if time is None else np.interp(time, *self.found["forgotten"])

    def of(
        self, member: int, name: str, time: Any, distances: tuple[Any, Any] = (0, 0)
    ) -> Correction:
        """The correction of a member's variable.

        A maximum has no `time`. The `distances` are the last two arguments of `horizon.likeness`.
        """
        found, forgetting = self.found, self.forgetting(time)
        noise = found["noise"].get(name, found["noise"][""])  # its spread, over d
        noise = noise * (1 if time is None else np.interp(time, *found["noise_in_time"]))
        whole = np.sqrt(np.maximum(with_chaos(found["error"], forgetting) ** 2 - noise**2, 0))
        alike = likeness(forgetting, *distances)
        quantile = self.quantiles[member] * alike * (1 if time is None else time > 0)
        return Correction((1 - forgetting**2) * alike**2, quantile, whole, found["detail"])
