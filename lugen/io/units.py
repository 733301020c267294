"""The units that input files may be in, as factors to SI."""

import re

from ..errors import InputError

_FOOT, _SURVEY_FOOT, _GALLON = 0.3048, 1200 / 3937, 3.785411784e-3
_SPELLINGS = {
    "m": {
        "m meter meters metre metres": 1.0,
        "dm decimeter decimeters decimetre decimetres": 1e-1,
        "cm centimeter centimeters centimetre centimetres": 1e-2,
        "mm millimeter millimeters millimetre millimetres": 1e-3,
        "km kilometer kilometers kilometre kilometres": 1e3,
        "ft foot feet internationalfoot internationalfeet": _FOOT,
        (
            "ftus usft us-ft footus feetus usfoot usfeet ussurveyfoot "
            "ussurveyfeet surveyfoot surveyfeet"
        ): _SURVEY_FOOT,
        "in inch inches": _FOOT / 12,
        "fathom fathoms": 6 * _FOOT,
    },
    "s": {
        "s sec secs second seconds sekunden": 1.0,
        "ms msec milliseconds": 1e-3,
        "min mins minute minutes minuten minutos": 60.0,
        "h hr hrs hour hours stunden heures horas": 3600.0,
        "d day days tage jours dias": 86400.0,
    },
    "m/s": {
        "m/s ms-1 m/sec meter/second meters/second meterspersecond metrespersecond": 1.0,
        "cm/s cms-1": 1e-2,
        "mm/s mms-1": 1e-3,
        "ft/s": _FOOT,
        "kn knot knots kt kts": 1852 / 3600,
        "km/h kmh-1 kph": 1 / 3.6,
        "mph": 0.44704,
        "mm/min mmmin-1": 1e-3 / 60,
        "mm/h mm/hr mm/hour mmh-1 mmhr-1 mmhour-1 mmperhour kgm-2h-1": 1e-3 / 3600,
        "mm/d mm/day mmd-1 mmday-1 mmperday kgm-2d-1 kgm-2day-1": 1e-3 / 86400,
        "mm/3h mm/3hr": 1e-3 / 10800,
        "mm/6h mm/6hr": 1e-3 / 21600,
        "cm/h cm/hr cmh-1": 1e-2 / 3600,
        "cm/d cm/day cmd-1 cmday-1": 1e-2 / 86400,
        "m/h m/hr mh-1 mhr-1": 1 / 3600,
        "m/d m/day md-1 mday-1": 1 / 86400,
        "in/h in/hr inch/h inches/hour": _FOOT / 12 / 3600,
        "kgm-2s-1 kg/m2/s kg/m2s": 1e-3,  # of rain
    },
    "Pa": {
        "pa pascal pascals n/m2 nm-2": 1.0,
        "hpa mb mbar millibar millibars hectopascal hectopascals": 100.0,
        "kpa": 1e3,
        "inhg": 3386.389,
    },
    "m3/s": {
        "m3/s m3s-1 m3s m3/sec m3ps cms cumec cumecs "
        "cubicmeterspersecond cubicmetrespersecond": 1.0,
        "l/s ls-1 lps l/sec litrespersecond literspersecond": 1e-3,
        "m3/h m3h m3/hr": 1 / 3600,
        "m3/d m3/day": 1 / 86400,
        "cfs ft3/s ft3s ft3s-1 ft3/sec cusec cusecs cubicfeetpersecond": _FOOT**3,
        "kcfs": 1e3 * _FOOT**3,
        "mgd": 1e6 * _GALLON / 86400,
    },
}
_FACTORS = {
    si: {name: factor for names, factor in spellings.items() for name in names.split()}
    for si, spellings in _SPELLINGS.items()
}
# What a height may be counted from. lugen passes over it.
DATUM = (
    r"a?odn?|a?cd|a?msl|asl|ahd|nap|nh?n|pnp|tp|[lh]at|m[lh]{1,2}w[sn]?|mtl|stnd"
    r"|(navd|ngvd|igld|egm|wgs|cgvd) ?\d*"
)


_CONCENTRATIONS = {
    name: factor
    for names, factor in {
        "kg/m3 kgm-3 g/l gl-1 mg/ml": 1.0,
        "g/m3 gm-3 mg/l mgl-1": 1e-3,
        "mg/m3 mgm-3 ug/l ugl-1 µg/l μg/l": 1e-6,
    }.items()
    for name in names.split()
}
_RATE = re.compile(r" per |[A-Za-z][*^]*([-−]1|⁻¹)\s*$")  # "cm day-1" is not cm above a datum


class OwnUnit(str):
    """A unit that the case chooses, such as a tracer's. A file needs it, or one of its kind."""

    def factors(self) -> dict[str, float]:
        if own := _CONCENTRATIONS.get(_plain(self)):
            return {name: factor / own for name, factor in _CONCENTRATIONS.items()}
        return {_plain(self): 1.0}


def _plain(unit: str) -> str:
    return re.sub(
        r"[\s^*.·_()]", "", unit.lower().replace("³", "3").replace("⁻¹", "-1").replace("−", "-")
    )


def factor(unit: str, si: str) -> float | None:
    """The factor from `unit` to `si`, or None if it is not a unit of that quantity.

    A datum after it, as in "m MSL" or "mAOD", is passed over.
    """
    before_datum = re.sub(rf"({DATUM})$", "", _plain(unit))
    before_words = (
        _plain(re.split(r"[ ,]+(?!per )(?=[A-Za-z]{2})", unit.strip())[0])
        if not _RATE.search(unit)
        else ""
    )
    known = si.factors() if isinstance(si, OwnUnit) else _FACTORS.get(si, {})
    return next(
        (
            known[spelling]
            for spelling in (_plain(unit), before_datum, before_words)
            if spelling in known
        ),
        None,
    )


def quantities(text: str) -> list[str]:
    """The SI units of the quantities that a text is exactly a unit of."""
    spellings = {_plain(text), re.sub(rf"(?<=^m)({DATUM})$|(?<=^ft)({DATUM})$", "", _plain(text))}
    return [si for si, factors in _FACTORS.items() if spellings & set(factors)]


def convertible(si: str) -> bool:
    return si in _FACTORS or isinstance(si, OwnUnit)


def to_si(unit: str | None, si: str, where: str, key: str = "") -> float:
    """The factor from `unit` to `si`. `key` is the one of the case that overrules a file's unit."""
    unit = None if unit is None else str(unit)  # a file's attribute may be a number
    if not unit or not unit.strip() or not convertible(si):
        return 1.0
    if (found := factor(unit, si)) is None:
        known = ", ".join(names.split()[0] for names in _SPELLINGS.get(si, ())) or si
        advice = f"Set `{key}` to one of: {known}." if key else f"Known units: {known}."
        raise InputError(f"{where}: the unit {unit[:40]!r} cannot be converted to {si}. {advice}")
    return found
