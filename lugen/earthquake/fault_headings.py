"""What the heading of a column in a table of faults says: its quantity, its point and its unit."""

import math
import re
from dataclasses import dataclass

from ..case.earthquake_table import Reference
from ..io.columns import Column
from ..io.units import factor

# Each quantity's unit, the words that name it, and those that may stand beside them.
_PLACE = "coordinate coord position pos location loc point wgs gps geographic decimal dd"
_TIME = "time t rupture rup slip after since from origin"
QUANTITIES = {
    "lon": ("deg", "lon long longitude lng", f"{_PLACE} e east w west x"),
    "lat": ("deg", "lat latitude", f"{_PLACE} n north s south y"),
    "x": ("m", "x easting", f"{_PLACE} utm e east ew"),
    "y": ("m", "y northing", f"{_PLACE} utm n north ns"),
    "depth": ("m", "depth z ztop", "d h below beneath sea floor seafloor bed seabed ground bsf"),
    "strike": ("deg", "strike strk", "angle azimuth direction clockwise cw from north n phi theta"),
    "dip": ("deg", "dip", "angle from below horizontal delta"),
    "rake": ("deg", "rake", "angle slip direction lambda"),
    "length": ("m", "length len l", "along strike rupture"),
    "width": ("m", "width wid w", "along down dip downdip rupture"),
    "slip": ("m", "slip", "total net final mean average avg amount magnitude coseismic u d"),
    "start": ("s", "start trup onset", f"{_TIME} initial"),
    "rise_time": ("s", "rise risetime trise", f"{_TIME} duration"),
}
_TOP, _BOTTOM = {"top", "upper", "ztop"}, {"bottom", "lower"}
_CENTRE = {"centre", "center", "centroid", "mid", "middle", "midpoint"}
_OTHER_CORNER = {"right", "end", "ne", "nw", "se", "sw"}
_POINT = _TOP | _BOTTOM | _CENTRE | _OTHER_CORNER | {"corner", "left", "edge"}
_FILLING = {"fault", "subfault", "sub", "patch", "segment", "plane", "source"}
_FILLING |= {"of", "the", "to", "at", "in"}
# With one of these a heading is about something else, as "dip direction" and "water depth" are.
_OTHER = re.compile(
    r"err(ors?)?|unc(ert\w*)?|sig(ma)?|std(ev)?|sd|dev(iation)?|var(iance)?|range|min(imum)?"
    r"|max(imum)?|rates?|vel(ocity)?|speed|per|area|ratio|deficit|weight|flag|id|index|idx|no|num"
    r"|number|count|name|type|code|dir(ection)?|az(imuth)?|angle|water|sea|ocean|seafloor|bathy\w*"
    r"|sediment|moho|slab|trench|hypo\w*|epi\w*|station|gauge|wave\w*|year|yr|date|time|duration"
    r"|moment|stress|component|horizontal|vertical|lateral|offset|distance|dist|total|residual"
)
_NAMING = {word for _, words, _ in QUANTITIES.values() for word in words.split() if len(word) > 1}
_ANGLES = dict.fromkeys(("deg", "degs", "degree", "degrees"), 1.0)
_ANGLES |= dict.fromkeys(("rad", "rads", "radian", "radians"), 180 / math.pi)
_UNKNOWN_UNIT = re.compile(r"mi|miles?|nmi?|yd|yards?|gons?|grads?|mrad|arc(min|sec)\w*|dms")
_DERIVED_UNIT = re.compile(r"(?<![a-z])([kcm]?m|deg|rad) ?(\^?[23]|/ ?[a-z]|\w+ ?\^?-1)|%")


def to_own_unit(unit: str, si: str) -> float | None:
    """The factor to metres, seconds or degrees; None if `unit` is not one of that quantity."""
    return _ANGLES.get(unit.lower()) if si == "deg" else factor(unit, si)


def words_of(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.sub("[°º]", " deg ", text))
    return re.findall(r"[a-z]+", spaced.lower())


@dataclass(frozen=True)
class Heading:
    """A column, taken as one quantity."""

    column: Column
    quantity: str

    @property
    def text(self) -> str:
        return f"{self.column.heading} ({self.column.below})"

    @property
    def words(self) -> list[str]:
        return words_of(self.text)

    def _units(self, si: str) -> list[str]:
        """The words that are units of `si`. They follow the name: "M_w" is no width in m."""
        return [word for word in self.words[1:] if word != "in" and to_own_unit(word, si)]

    @property
    def units(self) -> list[str]:
        inches = re.search(r"[(\[]in[)\]]", self.text) and QUANTITIES[self.quantity][0] == "m"
        return ["in"] if inches else self._units(QUANTITIES[self.quantity][0])

    @property
    def strange_words(self) -> list[str]:
        """The words that are no part of the quantity's name, its point or its unit."""
        _, names, beside = QUANTITIES[self.quantity]
        known = {*names.split(), *beside.split(), *self.units} | _FILLING
        known |= _POINT if self.quantity in ("lon", "lat", "x", "y", "depth") else set()
        return [word for word in self.words if word not in known]

    @property
    def has_other_unit(self) -> bool:
        """Whether it has the unit of another quantity, such as an area or a rate."""
        others = {word for si in ("m", "s", "deg") for word in self._units(si)} - {"d", "h"}
        return bool(_DERIVED_UNIT.search(self.text.lower()) or others & set(self.strange_words))

    @property
    def unknown_unit(self) -> str | None:
        """What stands in the place of a unit, and cannot be converted."""
        for inside in re.findall(r"[(\[]([^()\[\]]*)[)\]]", self.text):
            strange = not self.units and set(words_of(inside)) & set(self.strange_words)
            if strange or re.search(r"(?i)(?<![a-z\d])(?<!wgs )(10|1e)", inside):
                return inside
        return next(filter(_UNKNOWN_UNIT.fullmatch, self.words[1:]), None)

    @property
    def doubt(self) -> int | None:
        """0 if it says this quantity, 1 if it does so by a letter, 2 if it has further words that
        lugen does not know, and None if it says something else.
        """
        si, names, _ = QUANTITIES[self.quantity]
        words, strange = set(self.words), self.strange_words
        named = words & set(names.split())
        timed = bool(self.units or words & {"time", "t"})
        if self.quantity == "start" and words & {"rupture", "rup"} and timed:
            named.add("rupture")
        if not named or self.has_other_unit:
            return None
        spelled_out = any(len(word) > 1 for word in named)
        if not set(strange) - set(words_of(self.unknown_unit or "")):
            return None if any(map(_OTHER.fullmatch, strange)) else int(not spelled_out)
        other = any(word in _NAMING or _OTHER.fullmatch(word) for word in strange)
        return None if other or not spelled_out or (si == "s" and not timed) else 2

    @property
    def point(self) -> Reference | None:
        """The reference point that the heading names, if a subfault can be placed by it."""
        words = set(self.words)
        corner = self.quantity != "depth" and bool(words & {"corner", "left", *_OTHER_CORNER})
        if corner:
            return "top corner" if words & _TOP and not words & _OTHER_CORNER else None
        if words & (_TOP | _BOTTOM):
            return "top centre" if words & _TOP else "bottom centre"
        return "centre" if words & _CENTRE else None

    @property
    def reversed(self) -> bool:
        """Whether it counts degrees west or south."""
        words = {"lon": {"w", "west"}, "lat": {"s", "south"}}.get(self.quantity, set())
        return bool(words & set(self.words))
