"""What passes between two patches."""

from lugen.symbolic import Field, Kernel, X, Y, integer


def kernels() -> list[Kernel]:
    beyond = Field("source").at(0, Y + integer("up"), X + integer("right"))
    return [
        Kernel("patch_edge", "A neighbour's cells, as ghost cells.", {Field("target")[0]: beyond})
    ]
