"""How a member ends. The kernels store these numbers, and the output's `status` holds them."""

from enum import IntEnum


class Status(IntEnum):
    COMPLETED = 0
    UNSTABLE = 1
    TIME_STEP_COLLAPSED = 2
    GRID_FOLDED = 3
    INVERSION_FAILED = 4
    SOLVE_FAILED = 5


_LESS_DISTORTION = "Try a larger noise.relaxation or a smaller noise.amplitude"
CAUSES = {
    Status.UNSTABLE: "became unstable. Try a smaller scheme.cfl or scheme.dt, or less noise",
    Status.TIME_STEP_COLLAPSED: (
        "needed a vanishing time step. Check the inputs there, or try less noise"
    ),
    Status.GRID_FOLDED: f"folded its grid. {_LESS_DISTORTION}",
    Status.INVERSION_FAILED: f"distorted its grid too much for the inversion. {_LESS_DISTORTION}",
    Status.SOLVE_FAILED: (
        "did not converge in the solve of physics.dispersion. Its cells are too small for its depth"
    ),
}
