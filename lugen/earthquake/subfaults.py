"""A rupture, as rectangles of uniform slip."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..case.earthquake_table import MOST_SUBFAULTS, Fault, Reference
from ..errors import InputError
from ..geodesy import sphere

ARRAYS = (
    "x",
    "y",
    "depth",
    "strike",
    "dip",
    "rake",
    "length",
    "width",
    "slip",
    "start",
    "rise_time",
)
# From each point to the top centre: lengths along the strike, and widths down the dip.
TO_TOP_CENTRE: dict[Reference, tuple[float, float]] = {
    "top centre": (0, 0),
    "centre": (0, -0.5),
    "bottom centre": (0, -1),
    "top corner": (0.5, 0),
}
ROUNDED_TOP = 0.02  # of the width: a top so far above the ground comes from a file's rounding
MOST_SLIP = 300.0  # m
DEEPEST = 800e3  # m; no earthquake is known below 750 km
LONGEST, WIDEST = 5000e3, 1000e3  # m, of a file's subfault
MOST_IN_FILE = 20_000  # subfaults


@dataclass(frozen=True)
class Subfaults:
    """Rectangles, each placed by the centre of its top edge, in SI units and degrees."""

    x: np.ndarray
    y: np.ndarray
    depth: np.ndarray
    strike: np.ndarray
    dip: np.ndarray
    rake: np.ndarray
    length: np.ndarray
    width: np.ndarray
    slip: np.ndarray  # NaN if it is not given
    start: np.ndarray
    rise_time: np.ndarray
    in_degrees: bool = True  # x and y are lon and lat
    rigidity: float | None = None  # the mean that gives a file's own moment
    remark: str = ""  # how a file was understood
    # Of "depth" and "length", those that were typed as metres, and may be kilometres by mistake.
    in_metres: frozenset[str] = frozenset()
    is_table: bool = False

    @classmethod
    def of(cls, in_degrees: bool = True, **given: Any) -> "Subfaults":
        """Subfaults from numbers and arrays. By default they all slip at once at t = 0."""
        given = {"slip": np.nan, "rake": np.nan, "start": 0, "rise_time": 0} | given
        arrays = np.broadcast_arrays(*(np.atleast_1d(given[name]) for name in ARRAYS))
        named: dict[str, Any] = {
            name: array.astype(float) for name, array in zip(ARRAYS, arrays, strict=True)
        }
        return cls(**named, in_degrees=in_degrees)

    @classmethod
    def listed(cls, faults: list[Fault]) -> "Subfaults":
        in_degrees = faults[0].lon is not None
        if any((fault.lon is not None) != in_degrees for fault in faults):
            raise InputError("place all of them by lon and lat, or all by x and y")
        keys = {name: name for name in ARRAYS} | ({"x": "lon", "y": "lat"} if in_degrees else {})
        columns = {
            name: np.array([getattr(fault, key) for fault in faults], float)
            for name, key in keys.items()
        }
        return replace(cls.of(in_degrees, **columns), in_metres=frozenset({"depth", "length"}))

    @classmethod
    def joined(cls, parts: list["Subfaults"]) -> "Subfaults":
        columns = {n: np.concatenate([getattr(part, n) for part in parts]) for n in ARRAYS}
        return cls.of(parts[0].in_degrees, **columns)

    def __len__(self) -> int:
        return self.x.size

    @property
    def potency(self) -> float:
        """The moment over the rigidity."""
        return float(np.abs(self.slip) @ (self.length * self.width))

    def moved(self, along: Any, down: Any) -> "Subfaults":
        """The subfaults, moved by so many metres along the strike and down the dip."""
        strike, dip = np.radians(self.strike), np.radians(self.dip)
        across = down * np.cos(dip)
        east = along * np.sin(strike) + across * np.cos(strike)
        north = along * np.cos(strike) - across * np.sin(strike)
        depth = self.depth + down * np.sin(dip)
        if not self.in_degrees:
            return replace(self, x=self.x + east, y=self.y + north, depth=depth)
        lon, lat = sphere.displaced(self.x, self.y, east, north)
        convergence = (lon - self.x) * np.sin(np.radians(self.y + lat) / 2)  # of the meridians
        return replace(self, x=lon, y=lat, depth=depth, strike=self.strike + convergence)

    def from_reference(self, place: Reference, depth: Reference | None = None) -> "Subfaults":
        """The subfaults by their top centres, from x and y given for `place` and depths for
        `depth`.
        """
        along, down = TO_TOP_CENTRE[place]
        lowered = TO_TOP_CENTRE[depth or place][1] * self.width * np.sin(np.radians(self.dip))
        moved = self.moved(along * self.length, down * self.width)
        return replace(moved, depth=self.depth + lowered)

    def slipping(self) -> "Subfaults":
        """The subfaults whose slip is not zero, or all if none slips."""
        if (kept := self.slip != 0).all() or not kept.any():
            return self
        arrays: dict[str, Any] = {name: getattr(self, name)[kept] for name in ARRAYS}
        return replace(self, **arrays, remark=f"{self.remark}; rows without slip are left out")

    def centres(self) -> "Subfaults":
        return self.moved(0, self.width / 2)

    def offsets(self, x: Any, y: Any, origin: tuple[float, float]) -> tuple[np.ndarray, np.ndarray]:
        """Metres east and north of a point."""
        return sphere.offsets(x, y, origin) if self.in_degrees else (x - origin[0], y - origin[1])

    def cut(self, along: int, down: int) -> "Subfaults":
        if len(self) * along * down > MOST_SUBFAULTS:
            raise InputError(
                f"that makes {len(self) * along * down:,}, and the limit is {MOST_SUBFAULTS:,}"
            )
        copies: dict[str, Any] = {n: getattr(self, n).repeat(along * down) for n in ARRAYS}
        whole = replace(self, **copies)
        _, row, column = np.indices((len(self), down, along)).reshape(3, -1)
        pieces = whole.moved(
            whole.length * ((column + 0.5) / along - 0.5), whole.width * row / down
        )
        return replace(pieces, length=whole.length / along, width=whole.width / down)

    def checked(self, cell: float) -> "Subfaults":
        """The subfaults, if they are valid, with tops kept underground. `cell` is the grid's
        spacing.
        """
        if len(self) > MOST_IN_FILE:
            raise InputError(f"it has {len(self):,} subfaults; the limit is {MOST_IN_FILE:,}")
        for name in ARRAYS:
            values = getattr(self, name)
            if name != "slip" or not np.isnan(values).all():
                self._refuse(~(np.abs(values) < 1e12), f"has no usable {name}")
        self._refuse(self.in_degrees & (np.abs(self.y) >= 90), "has a latitude beyond 90°")
        self._refuse((self.dip <= 0) | (self.dip > 90), "must dip by more than 0° and at most 90°")
        self._refuse((self.length <= 0) | (self.width <= 0), "must have a length and a width")
        self._refuse(self.rise_time < 0, "has a negative rise time")
        self._refuse(np.abs(self.slip) > MOST_SLIP, f"slips over {MOST_SLIP:g} m. Is that in cm?")
        largest, deepest = max(self.length.max(), self.width.max()), self.depth.max()
        if "length" in self.in_metres and largest < min(1500, cell / 2) and not self._adjoin():
            raise InputError(
                f"a length or width of at most {largest:g} m looks like kilometres; give metres"
            )
        if "depth" in self.in_metres and 0 < deepest < 100 and self.width.max() >= 1000:
            raise InputError(
                f"a depth of {deepest:g} m looks like kilometres. Give metres, such as "
                f"{deepest:g}e3, or 0 for a fault that reaches the ground."
            )
        above = self.depth < -ROUNDED_TOP * self.width
        self._refuse(above, f"reaches {-self.depth[above.argmax()]:.4g} m above the ground")
        return replace(self, depth=np.maximum(self.depth, 0))

    def require_possible(self, in_file: bool) -> None:
        """Refuse what no fault has. A case's own may have any size, as for a 1-D wave."""
        for name, most in (("depth", DEEPEST), ("length", LONGEST), ("width", WIDEST)):
            values = getattr(self, name)
            wrong = (values > most) & (in_file or name == "depth")
            size = f"{values[wrong.argmax()] / 1e3:,.0f} km"
            self._refuse(wrong, f"has a {name} of {size}, which no fault has. Check the unit.")
        if in_file:
            self._refuse(self.in_degrees & (np.abs(self.x) > 540), "has a longitude beyond 360°")
            for name in ("strike", "rake"):
                self._refuse(np.abs(getattr(self, name)) > 720, f"has a {name} beyond two turns")

    def _adjoin(self) -> bool:
        """Whether most lie about their own size from the next, as they do if that size is right."""
        from scipy.spatial import KDTree

        places = np.c_[*self.offsets(self.x, self.y, (self.x[0], self.y[0])), self.depth]
        places = np.unique(places, axis=0)
        apart = np.median(KDTree(places).query(places, k=2)[0][:, 1])
        return bool(0.2 * self.width.min() < apart < 3 * max(self.length.max(), self.width.max()))

    def _refuse(self, wrong: np.ndarray, problem: str) -> None:
        if wrong.any():
            raise InputError(f"fault {wrong.argmax() + 1} of {len(self)} {problem}")


def magnitude_of(moment: float) -> float:
    return 2 / 3 * (math.log10(moment) - 9.1)


def moment_of(magnitude: float) -> float:
    return 10 ** (1.5 * magnitude + 9.1)
