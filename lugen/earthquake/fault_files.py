"""The fault files that agencies publish. Each format places a subfault by another of its points."""

import json
import re
import warnings
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..case.earthquake_table import Reference
from ..errors import InputError, about, counted
from ..geodesy import sphere
from ..io.columns import NUMBER
from ..io.text import read_plain
from ..io.units import to_si
from ..version import FORMAT_VERSION
from .fault_tables import Chosen, read_table, unplaced
from .segments import subfault_size
from .subfaults import Subfaults

MOST_BYTES = 2**26
KM = 1e3
USUAL_RIGIDITY = 8e9, 1.3e11  # Pa, from sediment at a trench to the mantle at 600 km
UNKNOWN = (999, -999, -99)  # in a .fsp file
ANGLE_COLUMNS = (("strike", "STRIKE"), ("strike", "STRK"), ("dip", "DIP"))
_VALUE = r"\s*[=:]\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)"


def read_faults(
    path: Path,
    reference: Reference | None,
    columns: Chosen | None = None,
    first_format: int = FORMAT_VERSION,
) -> Subfaults:
    """The subfaults in a file, whose format is told from its content.

    `first_format` is the format of lugen that the run was begun in.
    """
    text = read_plain(path, MOST_BYTES)
    read: Callable[[str, Reference | None], Subfaults]
    if text.lstrip().startswith("{"):
        read = _geojson
    elif re.search(r"fault_segments?\s*=", text, re.IGNORECASE):
        read = _param
    elif re.search(r"^\W*%.*\b(FINITE-SOURCE|Nsbfs|Invs\s*:)", text, re.IGNORECASE | re.MULTILINE):
        read = partial(_fsp, source=str(path), as_stated=first_format < 3)
    else:
        faults = read_table(text, str(path), reference, columns or {}, first_format)
        return replace(faults, remark=f"{path.name} is {faults.remark}")
    with about(str(path)):
        faults = read(text, reference)
        if columns:
            raise InputError(f"earthquake.columns is for a table, and this is {faults.remark}")
    return replace(faults, remark=f"{path.name} is {faults.remark}")


def _with_moment(faults: Subfaults, moment: float | None, remark: str) -> Subfaults:
    """The subfaults with the rigidity that a file's moment implies, unless no rock has it."""
    rigidity = moment / faults.potency if moment and faults.potency > 0 else 0
    if rigidity and not USUAL_RIGIDITY[0] < rigidity < USUAL_RIGIDITY[1]:
        warnings.warn(
            f"earthquake.file: its moment of {moment:.3g} N m needs a rigidity of {rigidity:.2g} "
            "Pa, which is unlike rock's. The uplift follows its slip and sizes, so check those.",
            stacklevel=1,
        )
    return replace(faults, rigidity=rigidity if 1e9 < rigidity < 2e11 else None, remark=remark)


def _stated(key: str, text: str) -> float | None:
    """The first `key = number` of a text."""
    match = re.search(rf"\b{key}{_VALUE}", text, re.IGNORECASE)
    return float(match[1]) if match and float(match[1]) not in UNKNOWN else None


def _blocks(text: str, comment: str) -> Iterator[tuple[str, np.ndarray]]:
    """Each run of rows of numbers, with the comments before it."""
    comments, rows = list[str](), list[list[float]]()
    for number, line in enumerate([*text.split("\n"), comment], start=1):
        line = line.strip(' \t;,"')
        if line.startswith(comment):
            if rows:
                yield "\n".join(comments), np.array(rows)
                comments, rows = [], []
            comments.append(line.lstrip(comment))
        elif line:
            words = re.split(r"[\s;]+" if "." not in line else r"[\s;,]+", line)
            if wrong := [word for word in words if not NUMBER.fullmatch(word)]:
                raise InputError(f"line {number}: {wrong[0][:40]!r} is not a number")
            if rows and len(words) != len(rows[0]):
                raise InputError(f"line {number} has {len(words)} numbers, not {len(rows[0])}")
            rows.append([float(word.replace(",", ".").lower().replace("d", "e")) for word in words])


def _require_count(found: int, announced: float | None) -> None:
    if announced is not None and found != announced:
        raise InputError(f"a segment announces {announced:g} subfaults and holds {found}")


def _fsp(text: str, reference: Reference | None, source: str, as_stated: bool) -> Subfaults:
    """A .fsp file. The USGS places subfaults by their centres, and SRCMOD by their top centres.

    With `as_stated` the header's sizes and angles hold whatever the rows say, as in format 2.
    """
    blocks = list(_blocks(text, "%"))
    if not blocks:
        raise InputError("it holds no subfaults")
    said = re.search(r"Coordinates are given for (?:the )?(top.)?cent", text, re.IGNORECASE)
    if not (reference or said):
        raise unplaced()
    reference = reference or ("top centre" if said and said[1] else "centre")
    header, segments = blocks[0][0], []
    mechanism = "".join(re.findall(r"Mech\s*:.*", header))
    whole, resized = "".join(re.findall(r"Size\s*:.*", header)), 0
    unit = re.search(r"\bSLIP in (\w+)", "" if as_stated else header)
    for number, (comments, rows) in enumerate(blocks, start=1):
        own = re.split(r"SEGMENT\s*#", comments)[-1] if re.search(r"SEGMENT\s*#", comments) else ""
        headings = re.findall(r"^\W*(LAT[\s,;]+LON[\s,;].*)$", comments, re.MULTILINE)
        names = re.split(r"[\s,;]+", headings[-1].strip()) if headings else []
        column = dict(zip(names, rows.T, strict=False))
        if not {"LAT", "LON", "Z", "SLIP"} <= set(column):
            raise InputError("a segment lacks the columns LAT, LON, Z and SLIP")
        _require_count(len(rows), _stated("Nsbfs", own or comments))
        given: dict[str, Any] = {}
        for name, key, usual in (
            ("strike", "STR(?:IKE|K)", mechanism),
            ("dip", "DIP", mechanism),
            ("length", "Dx", header),
            ("width", "Dz", header),
        ):
            values = (_stated(key, part) for part in (own, usual))
            given[name] = next((value for value in values if value is not None), np.nan)
        given |= {"length": KM * given["length"], "width": KM * given["width"]}
        given["rake"] = column.get("RAKE", np.array(_stated("RAKE", mechanism), float))
        for name, key in (("start", "TRUP"), ("rise_time", "RISE")):
            given[name] = np.where(np.isin(column.get(key, 0), UNKNOWN), 0, column.get(key, 0))
        place = {"x": column["LON"], "y": column["LAT"], "depth": KM * column["Z"]}
        for name, key in () if as_stated else ANGLE_COLUMNS:
            given[name] = column.get(key, given[name])
        slip = column["SLIP"] * to_si(unit and unit[1], "m", "its slip")
        segment = Subfaults.of(**place, slip=slip, **given)
        if not as_stated and not any(key in column for _, key in ANGLE_COLUMNS):
            several = len(blocks) > 1
            sizes = (_stated(key, own if several else own + whole) for key in ("LEN", "WID"))
            extent = KM * np.array(list(sizes), float)
            inherited = several and _stated("Dx", own) is None
            size = subfault_size(segment, extent, inherited, f"{source}: segment {number}")
            resized += tuple(size) != (given["length"], given["width"])
            given["length"], given["width"] = size
            segment = Subfaults.of(**place, slip=slip, **given)
        segments.append(segment)
    if (announced := _stated("Nsg", header)) and announced > len(segments):
        raise InputError(f"it announces {announced:g} segments and holds {len(segments)}")
    faults = Subfaults.joined(segments).from_reference(reference)
    remark = f"a .fsp file, placed by the {reference}"
    if resized:
        remark += f"; in {counted(resized, 'segment')} the subfaults' size follows from their rows"
    return _with_moment(faults, _stated("Mo", header), remark)


def _param(text: str, reference: Reference | None) -> Subfaults:
    """The USGS's .param and UCSB's files. Rows are lat, lon, depth, slip in cm, rake, strike, dip,
    the start, two parts of the rise time, and the moment or the rigidity.

    A row of the USGS names a point that is off the subfault's centre, by an amount that differs
    from file to file. But the segment's outline is centred, so the rows are moved to match it.
    """
    segments, moment, sizes, outline = [], 0.0, "", None
    for comments, rows in _blocks(text, "#"):
        sizes = "".join(re.findall(r"Fault_segment\s*=.*Dx.*", comments, re.IGNORECASE)) or sizes
        if rows.shape[1] == 3:
            outline = rows[:4]
            continue
        length, width, along, down = (
            _stated(key, sizes) for key in ("Dx", "Dy", r"nx\([^)]*\)", r"ny\([^)]*\)")
        )
        if not (length and width) or rows.shape[1] < 7:
            raise InputError("a segment lacks its Dx and Dy, or some of its columns")
        _require_count(len(rows), along and down and along * down)
        rows = np.pad(rows, ((0, 0), (0, max(0, 11 - rows.shape[1]))))
        lat, lon, depth, slip, rake, strike, dip, start, rising, falling, last = rows.T[:11]
        segment = Subfaults.of(
            **{"x": lon, "y": lat, "depth": KM * depth, "strike": strike, "dip": dip, "rake": rake},
            **{"length": KM * length, "width": KM * width, "slip": slip / 100},
            **{"start": start, "rise_time": rising + falling},
        )
        if outline is None and not (reference or "centroid" in text.lower()):
            raise unplaced()
        if outline is not None and not reference:
            segment = _centred_in(outline, segment)
        segments.append(segment.from_reference(reference or "centre"))
        by_rigidity = "rigidity" in comments.lower()
        moment += (
            float(last @ (segment.slip * length * width * 1e5))
            if by_rigidity
            else 1e-7 * last.sum()
        )
        outline = None
    announced = _stated("Total number of fault_segments", text) or 1
    if announced > len(segments):
        raise InputError(f"it announces {announced:g} segments and holds {len(segments)}")
    placed = f"the {reference}" if reference else "the centre, within each segment's outline"
    remark = f"a .param or UCSB file, with slip in cm, placed by {placed}"
    return _with_moment(Subfaults.joined(segments), moment, remark)


def _centred_in(outline: np.ndarray, segment: Subfaults) -> Subfaults:
    """The segment, centred in an `outline` of lon, lat and depth in km for each corner."""
    origin = segment.x[0], segment.y[0]
    corners = sphere.offsets(outline[:, 0], outline[:, 1], origin)
    own = sphere.offsets(segment.x, segment.y, origin)
    east, north = (a.mean() - b.mean() for a, b in zip(corners, own, strict=True))
    if np.hypot(east, north) > np.hypot(segment.length[0], segment.width[0]):
        raise InputError("a segment's subfaults do not fill its outline")
    x, y = sphere.displaced(segment.x, segment.y, east, north)
    lowered = KM * outline[:, 2].mean() - segment.depth.mean()
    return replace(segment, x=x, y=y, depth=segment.depth + lowered)


def _geojson(text: str, reference: Reference | None) -> Subfaults:
    """The USGS's GeoJSON, whose features are a subfault's four corners, with depths in metres."""
    if reference:
        raise InputError("it gives each subfault's corners; leave earthquake.reference out")
    try:
        collection = json.loads(text)
        features = [one for one in collection["features"] if one["geometry"]["type"] == "Polygon"]
        corners = np.array([one["geometry"]["coordinates"][0][:4] for one in features], float)
        keys = {"slip": "slip", "rake": "rake", "start": "trup", "rise_time": "rise"}
        given = {
            name: np.array([one["properties"][key] for one in features], float)
            for name, key in keys.items()
            if key in features[0]["properties"]
        }
        moment = float(collection.get("metadata", {}).get("epicenter", {}).get("moment", 0))
        shapes = np.array([_rectangle(one) for one in corners.reshape(len(features), 4, 3)])
    except (ValueError, KeyError, TypeError, IndexError, AttributeError, RecursionError):
        raise InputError(
            "as GeoJSON it needs a polygon for each subfault, with corners of lon, lat and depth"
        ) from None
    names = ("x", "y", "depth", "strike", "dip", "length", "width")
    columns: dict[str, Any] = given | dict(zip(names, shapes.T, strict=True))
    faults = Subfaults.of(**columns)
    return _with_moment(faults, moment, "GeoJSON, placed by each subfault's corners")


def _rectangle(corners: np.ndarray) -> tuple[float, ...]:
    """The top centre, strike, dip, length and width of the subfault with these corners."""
    order = np.argsort(corners[:, 2], kind="stable")
    lon, lat, depth = corners[[*sorted(order[:2]), *order[2:]]].T
    points = np.array([*sphere.offsets(lon, lat, (lon[0], lat[0])), depth]).T
    top = points[:2].mean(axis=0)
    along, down = points[1] - points[0], points[2:].mean(axis=0) - top
    across = (down[0] * along[1] - down[1] * along[0]) / np.hypot(*along[:2])  # to its right
    if across < -1e-3 * down[2]:
        along, across = -along, -across
    x, y = sphere.displaced(lon[0], lat[0], top[0], top[1])
    strike, dip = np.degrees([np.arctan2(along[0], along[1]), np.arctan2(down[2], max(across, 0))])
    return float(x), float(y), top[2], strike, dip, np.hypot(*along[:2]), np.hypot(across, down[2])
