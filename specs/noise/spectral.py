"""Homogeneous noise: the perpendicular gradient of filtered white noise."""

from lugen.steps import Apply, Family, Reference, Step, size_of

from ..core.spectral import copy, forward, inverse, transform_pair, weighted_gradient
from .modes import GRID, white_noise


def spectral() -> Step:
    slope, noise = Reference("slope"), Reference("noise")
    attempt = [
        *white_noise(GRID, first=0, per_row=size_of("cells", "columns"), per_column=1),
        forward("white"),
        Apply(weighted_gradient(), on="waves", source="white_hat", target="slope_hat"),
        inverse("slope"),
        Apply(copy(), GRID, source=slope.from_plane(1), target=noise, factor=-1.0),
        Apply(copy(), GRID, source=slope, target=noise.from_plane(1), factor=1.0),
    ]
    fields = transform_pair("white", 1) | transform_pair("slope", 2)
    return Step({"noise": attempt}, fields, ("noise",))


STEPS = {"spectral_noise": Family(spectral)}
