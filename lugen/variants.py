"""The kernels that come in several variants.

A spec generates a kernel from one of these descriptions, and a model launches it by an equal one.
No other code knows how their names are made.
"""

from dataclasses import dataclass
from typing import Literal

FluxName = Literal["rusanov", "hllc"]
SideKind = Literal["incoming", "sea", "level", "surface", "discharge", "outflow"]
ExchangeJob = Literal[
    "watch",
    "profile",
    "spread",
    "sum_levels",
    "sum_momenta",
    "take_level",
    "take_velocity",
    "settle",
    "repay",
    "share_out",
    "smooth",
]
SQGProducts = Literal["calm", "euler", "ito", "milstein", "levy"]


def _name(stem: str, **options: bool) -> str:
    return "_".join([stem, *(option for option, chosen in options.items() if chosen)])


@dataclass(frozen=True)
class Cells:
    """The primitive variables of a conservation law."""

    law: str
    carried: bool = False  # the stage moves by the velocity of another state

    @property
    def name(self) -> str:
        return _name(f"{self.law}_cells", carried=self.carried)


@dataclass(frozen=True)
class Faces:
    """The fluxes along one axis."""

    law: str
    axis: int
    order: int
    carried: bool = False
    noisy: bool = False
    flux: FluxName = "rusanov"

    @property
    def name(self) -> str:
        stem = f"{self.law}_faces_{'xy'[self.axis]}{self.order}"
        return _name(stem, carried=self.carried, noisy=self.noisy, hllc=self.flux == "hllc")


@dataclass(frozen=True)
class Wall:
    law: str
    axis: int

    @property
    def name(self) -> str:
        return f"{self.law}_wall_{'xy'[self.axis]}"


@dataclass(frozen=True)
class Weir:
    """The flow onto the crests across one axis."""

    law: str
    axis: int
    noisy: bool = False  # finite volumes

    @property
    def name(self) -> str:
        return _name(f"{self.law}_weir_{'xy'[self.axis]}", noisy=self.noisy)


@dataclass(frozen=True)
class Update:
    """A stage's Euler step, blended with `bases` earlier states."""

    model: str
    bases: int
    friction: bool = False  # shallow water
    noisy: bool = False  # qg, on the regular grid
    moved: bool = False  # qg
    factor: bool = False  # sqg, with an integrating factor
    sphere: bool = False  # shallow water
    wind: bool = False  # shallow water, with friction

    @property
    def name(self) -> str:
        stem = _name(f"{self.model}_update{self.bases}", friction=self.friction, noisy=self.noisy)
        return _name(stem, moved=self.moved, factor=self.factor, sphere=self.sphere, wind=self.wind)


@dataclass(frozen=True)
class StepLimit:
    """The step that a state allows."""

    model: str
    noisy: bool = False
    sphere: bool = False

    @property
    def name(self) -> str:
        stem = f"{self.model}_step_limit"
        return _name(stem, noisy=self.noisy, sphere=self.sphere)


@dataclass(frozen=True)
class Kick:
    """The forces on the staggered velocities along one axis."""

    axis: int
    friction: bool = False
    rotating: bool = False
    wind: bool = False  # with friction

    @property
    def name(self) -> str:
        stem = f"staggered_kick_{'xy'[self.axis]}"
        return _name(stem, friction=self.friction, rotating=self.rotating, wind=self.wind)


@dataclass(frozen=True)
class Outflows:
    """The discharges of the staggered scheme."""

    order: int
    of_noise: bool = False

    @property
    def name(self) -> str:
        return _name(f"staggered_outflows{self.order}", noise=self.of_noise)


@dataclass(frozen=True)
class Transport:
    """The staggered state, carried by those discharges. At order 0 momentum stays where it is."""

    order: int
    halfway: bool = False  # the second stage of a double advection

    @property
    def name(self) -> str:
        return _name(f"staggered_transport{self.order}", halfway=self.halfway)


@dataclass(frozen=True)
class Drift:
    """What differentiates a noise's modes."""

    job: Literal["noise_drift", "noise_sum", "coherent_drift"]
    sphere: bool = False

    @property
    def name(self) -> str:
        return _name(self.job, sphere=self.sphere)


@dataclass(frozen=True)
class OfLaw:
    """What every conservation law has one of."""

    law: str
    job: Literal["noise_velocity", "flow", "gauges", "side_carried", "side_carried_volume"]

    @property
    def name(self) -> str:
        return f"{self.law}_{self.job}"


@dataclass(frozen=True)
class OfSide:
    """The ghost cells of a side of shallow water, or else its flux of mass."""

    kind: SideKind
    volume: bool = False
    family: str = "sw"  # or "staggered"

    @property
    def name(self) -> str:
        return _name(f"{self.family}_side_{self.kind}", volume=self.volume)


@dataclass(frozen=True)
class AlongSide:
    """What looks along a whole side."""

    job: Literal["section", "shares", "slow_flow"]
    family: str = "sw"

    @property
    def name(self) -> str:
        return f"{self.family}_side_{self.job}"


@dataclass(frozen=True)
class Crossing:
    """What counts the discharge through a line of faces."""

    family: str
    axis: int

    @property
    def name(self) -> str:
        return f"{self.family}_crossing_{'xy'[self.axis]}"


@dataclass(frozen=True)
class OfWater:
    """What changes the water of single cells, in either scheme."""

    family: str
    job: Literal["gain", "outlet"]

    @property
    def name(self) -> str:
        return f"{self.family}_{self.job}"


@dataclass(frozen=True)
class Storm:
    sphere: bool

    @property
    def name(self) -> str:
        return _name("storm", sphere=self.sphere)


@dataclass(frozen=True)
class Exchange:
    """One grid's part in the coupling of a nest and its parent."""

    family: str
    job: ExchangeJob
    axis: int | None = None

    @property
    def name(self) -> str:
        return _name(f"nest_{self.family}_{self.job}", x=self.axis == 0, y=self.axis == 1)


@dataclass(frozen=True)
class OnMesh:
    """An operator of qg, on the regular grid or a moved one."""

    operator: Literal["laplacian", "vorticity", "amounts"]
    moved: bool = False

    @property
    def name(self) -> str:
        return _name(f"qg_{self.operator}", moved=self.moved)


@dataclass(frozen=True)
class OfPerturbation:
    """What depends on the shape of a perturbed grid's cells."""

    job: Literal["geometry", "folds", "compensate"]
    orthogonal: bool = False  # perturbed steps

    @property
    def name(self) -> str:
        return _name(f"sgp_{self.job}", orthogonal=self.orthogonal)


@dataclass(frozen=True)
class OnPath:
    """What reads the Brownian path, which is drawn or `given` by the case."""

    job: Literal["noise_weights", "levy_bisected", "levy_shared"]
    given: bool = False

    @property
    def name(self) -> str:
        return _name(self.job, given=self.given)


@dataclass(frozen=True)
class PairsOfModes:
    """The areas' sum over the pairs of modes from two blocks, or `within` one."""

    within: bool
    divergent: bool

    @property
    def name(self) -> str:
        return _name("levy_pairs", within=self.within, divergent=self.divergent)


@dataclass(frozen=True)
class Products:
    """The products on the grid that one kind of step of sqg needs."""

    kind: SQGProducts

    @property
    def name(self) -> str:
        return f"sqg_{self.kind}"
