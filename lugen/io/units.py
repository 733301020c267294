"""The units that input files may be in, as factors to SI."""

import re

from ..errors import InputError

_FOOT = 0.3048
_SPELLINGS = {
    "m": {
        "m meter meters metre metres": 1.0,
        "cm centimeter centimeters centimetre centimetres": 1e-2,
        "mm millimeter millimeters millimetre millimetres": 1e-3,
        "km kilometer kilometers kilometre kilometres": 1e3,
        "ft foot feet": _FOOT,
        "fathom fathoms": 6 * _FOOT,
    },
    "s": {
        "s sec secs second seconds": 1.0,
        "ms msec milliseconds": 1e-3,
        "min mins minute minutes": 60.0,
        "h hr hrs hour hours": 3600.0,
        "d day days": 86400.0,
    },
    "m/s": {"m/s ms-1": 1.0, "cm/s cms-1": 1e-2, "mm/s mms-1": 1e-3, "ft/s": _FOOT, "kn knot knots": 1852 / 3600},
    "m3/s": {"m3/s m3s-1 m3s cumec cumecs": 1.0, "l/s ls-1": 1e-3, "m3/h": 1 / 3600, "cfs ft3/s": _FOOT**3},
}
_FACTORS = {
    si: {name: factor for names, factor in spellings.items() for name in names.split()}
    for si, spellings in _SPELLINGS.items()
}


def _plain(unit: str) -> str:
    return re.sub(r"[\s^*.·]", "", unit.lower().replace("³", "3").replace("⁻¹", "-1"))


def is_unit(text: str) -> bool:
    return any(_plain(text) in factors for factors in _FACTORS.values())


def to_si(unit: str | None, si: str, where: str) -> float:
    """The factor from `unit` to `si`. A datum after the unit, as in "m MSL", is passed over."""
    if not unit or not unit.strip() or si not in _FACTORS:
        return 1.0
    for spelling in (unit, re.split(r"[ ,](?=[A-Za-z]{2})", unit.strip())[0]):
        if _plain(spelling) in _FACTORS[si]:
            return _FACTORS[si][_plain(spelling)]
    known = ", ".join(names.split()[0] for names in _SPELLINGS[si])
    raise InputError(f"{where}: the unit {unit!r} cannot be converted to {si}. Known units: {known}.")
