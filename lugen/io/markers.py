"""Numbers that stand for no value."""

import re
from collections.abc import Sequence

import numpy as np

Missing = Sequence[float | str] | None  # what a case declares; None if it declares nothing
_NINES = [10**digits - tail for digits in range(2, 9) for tail in (1, 0.1, 0.01, 0.001)]
USUAL = np.array(
    [
        *_NINES,
        *(-n for n in _NINES),
        -9.99,
        -9.999,
        -888,
        -8888,
        -32768,
        -32767,
        32767,
        65535,
        -(2**31),
        1 - 2**31,
        2**31 - 1,
    ]
)
OF_GAUGES = np.r_[USUAL, -9.9999, -99.9999, 99.9999, -999.9999, -99.99999]
_DECLARATION = re.compile(
    r"(?P<label>null|missing|no.?data|fill|absent|invalid)(?P<noun>(?:[ _-]?(?:values?|data|codes?"
    r"|flags?|markers?|indicator))*)(?: (?:is|are|set|given|marked|shown|indicated|as|by|to|with))*"
    r"[\s:=,;\"']+(?P<number>[+-]?\d+(?:[.,]\d+)?)(?! ?[%\d])",
    re.IGNORECASE,
)
HUGE = 1e15  # from here on every number is suspect, such as the end of float32
MANY = 50  # distinct values, from which on the range of the data is taken as known


def matching(values: np.ndarray, markers: Sequence[float | str] | np.ndarray) -> np.ndarray:
    """Where the values equal a marker for no data.

    A marker also matches if it was rounded to float32, or if a huge one was printed to fewer
    digits.
    """
    found = np.zeros(values.shape, bool)
    low = np.fmin.reduce(values, None, initial=np.inf)
    high = np.fmax.reduce(values, None, initial=-np.inf)
    for marker in (marker for marker in markers if not isinstance(marker, str)):
        if abs(marker) >= HUGE:
            found |= np.abs(values - marker) <= 1e-5 * abs(marker)
        elif low - 1 <= marker <= high + 1:
            found |= (values == marker) | (values == float(np.float32(marker)))
    return found


def declared_markers(preamble: Sequence[str]) -> list[float]:
    """The markers that the lines above a table declare, as "Missing values: -99.9" does.

    "Missing values: 12" is their count.
    """
    found = []
    for match in (match for line in preamble for match in _DECLARATION.finditer(line)):
        number = float(match["number"].replace(",", "."))
        singular = match["noun"].lower().endswith("value") or match["label"].lower()[:2] == "no"
        if number < 0 or (number > 9 and (singular or not match["number"].strip("+9.,0"))):
            found.append(number)
    return found


def stray_markers(values: np.ndarray, usual: np.ndarray = USUAL) -> np.ndarray:
    """Where a usual marker stands far outside the rest of the data."""
    suspect = (values >= HUGE) | (values <= -HUGE) | matching(values, usual)
    ends = (
        np.fmin.reduce(values, None, initial=np.inf),
        np.fmax.reduce(values, None, initial=-np.inf),
    )
    if not np.isin(values[suspect], ends).any():
        return np.zeros_like(suspect)
    rest = np.unique(values[~suspect & np.isfinite(values)])
    suspects = np.unique(values[suspect])
    if not rest.size:  # then the smallest of them is the data
        rest = suspects[[np.abs(suspects).argmin()]]
    widest_gap = np.diff(rest).max(initial=0)
    distance = np.maximum(rest[0] - suspects, suspects - rest[-1])
    far = distance > np.maximum(3 * widest_gap, np.abs(suspects) / (10 if rest.size >= MANY else 2))
    if rest[0] >= 0:  # a negative marker among heights or discharges that never are
        far |= suspects <= -99
    return np.isin(values, suspects[far])


def marker_advice(marker: float) -> str:
    return (
        f"{marker:g} is a usual marker for no data, and far from the other values. "
        f"Set `missing = {marker:.9g}`, or `missing = []` if it is a true value."
    )
