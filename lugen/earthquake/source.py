"""One member's earthquake."""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..backends.library import Library
from ..case.earthquake_table import EarthquakeTable
from ..case.tables import RunTable
from ..case.uncertain import RANDOM_SLIP
from ..errors import InputError, about, counted
from ..grid.grid import Grid, extent_text
from ..inputs.inputs import Inputs
from .basis import Basis, in_grid
from .fault_files import read_faults
from .given import given_uplift
from .kajiura import Filtered, filtered
from .okada import Okada, sideways
from .slip import log_slip_root, slip_factors
from .subfaults import ARRAYS, Subfaults, magnitude_of, moment_of
from .uplift import Uplift, just_before

RIGIDITY = 4e10  # Pa
MOST_FRAMES, MOST_CANDIDATES = 24, 200  # times of the uplift, and those they are chosen from
GEOMETRY = ("x", "y", "depth", "strike", "dip", "rake", "length", "width")


def uplift_of(
    table: EarthquakeTable,
    inputs: Inputs,
    library: Library,
    run: RunTable,
    water: tuple[np.ndarray, np.ndarray, Sequence[bool]],
    parent: Filtered | None,
) -> tuple[Uplift, Filtered | None]:
    """A member's uplift, and with Kajiura's filter what its nests need of it.

    `water` is the initial depth, the cells inside any mask, and the axes that are periodic.
    """
    (depth, inside, periodic), both = water, None
    if table.uplift is None:
        uplift = from_faults(table, inputs, library, depth > 0, inside)
    else:
        uplift = given_uplift(table.uplift, table.delay, inputs)
    if table.kajiura:
        both = Filtered(
            inputs.grid, uplift, filtered(uplift, depth, inside, inputs.grid, periodic, parent)
        )
        uplift = both.after
    final, (first, last) = uplift.frames[-1], uplift.times[[0, -1]].clip(0)
    when = (
        f"at t = {last:.4g} s" if last - first < 0.01 else f"from t = {first:.4g} to {last:.4g} s"
    )
    uplift.notes.append(f"uplift {final.min():.3g} to {final.max():.3g} m, {when}")
    if last > run.end and not inputs.grid.within:
        warnings.warn(f"earthquake: the run ends before the rupture does, {when}", stacklevel=1)
    return uplift, both


def may_move(table: EarthquakeTable, uplift: Uplift) -> bool:
    """Whether the bed moves after the start, in this member or in one with other times."""
    timed = any({"start", "rise_time"} & fault.model_fields_set for fault in table.faults or ())
    return timed or "delay" in table.model_fields_set or bool(uplift.times[-1] > 0)


def slipping_faults(table: EarthquakeTable, inputs: Inputs) -> tuple[Subfaults, float]:
    """The subfaults with this member's slip, and the rigidity."""
    faults = subfaults_of(table, inputs)
    rigidity = table.rigidity or faults.rigidity or RIGIDITY
    return replace(faults, slip=slip_of(faults, table, rigidity, inputs)), rigidity


def from_faults(
    table: EarthquakeTable, inputs: Inputs, library: Library, wet: np.ndarray, inside: np.ndarray
) -> Uplift:
    (faults, rigidity), grid = slipping_faults(table, inputs), inputs.grid
    times, done = progress(faults, table.delay)

    geometry = b"".join(getattr(faults, name).tobytes() for name in GEOMETRY)

    own = inputs.shared(
        "okada", geometry, lambda: Basis(faults, grid, Okada(library.formulas["okada"]))
    )
    frames = own.total(slips := done * faults.slip)
    if table.horizontal:
        pair = [Okada(library.formulas[f"okada_{axis}"]) for axis in "xy"]
        for axis, slope in enumerate(slopes(inputs, faults.in_degrees, inside)):
            make = partial(Basis, faults, grid, sideways(pair[0], pair[1], axis))
            moved = inputs.shared(("okada", axis), geometry, make).total(slips)
            frames -= moved * (wet * slope)[np.ix_(*own.cells)]
    whose = "the file's" if table.rigidity is None and faults.rigidity else "a"
    note = (
        f"earthquake of Mw {magnitude_of(rigidity * faults.potency):.2f}, with {whose} rigidity of "
        f"{rigidity:.3g} Pa: {counted(len(faults), 'subfault')}, "
        f"slip up to {np.abs(faults.slip).max():.3g} m"
    )
    notes = [*filter(None, [faults.remark]), note]
    return Uplift(times, frames, own.cells, grid.shape, notes)


def slopes(inputs: Inputs, of_the_earth: bool, inside: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The bed's slopes, eastward and northward. A slope that moves lifts the water by −u·∇z."""
    grid, bed = inputs.grid, np.asarray(inputs.bed, float)

    def differences(values: np.ndarray, axis: int) -> np.ndarray:
        """Differences that are centred, or one-sided at a side or at a mask's edge."""
        steps = np.diff(np.where(inside, values, np.nan), axis=axis, prepend=np.nan, append=np.nan)
        both = np.array([np.delete(steps, end, axis) for end in (0, -1)])
        return np.asarray(np.nansum(both, axis=0) / np.maximum(np.isfinite(both).sum(axis=0), 1))

    def gradient(values: np.ndarray) -> list[np.ndarray]:
        return [
            differences(values, 1) / grid.widths[:, None],
            differences(values, 0) / grid.lengths[1],
        ]

    along_x, along_y = gradient(bed)
    if grid.sphere or not of_the_earth:
        return along_x, along_y
    angle = np.arctan2(*gradient(grid.lon_lat[1]))  # of north, clockwise from y
    sin, cos = np.sin(angle), np.cos(angle)
    return along_x * cos - along_y * sin, along_x * sin + along_y * cos


def subfaults_of(table: EarthquakeTable, inputs: Inputs) -> Subfaults:
    grid = inputs.grid
    with about("earthquake.faults" if table.file is None else "earthquake.file"):
        if table.file is None:
            faults = Subfaults.listed(table.faults or []).checked(max(grid.lengths))
            if inputs.first_format > 2:
                faults.require_possible(in_file=False)
        else:
            path = inputs.path(table.file)
            read = partial(read_faults, path, table.reference, table.columns, inputs.first_format)
            faults = inputs.once("faults", read)
            inputs.digest("earthquake.file", np.array([getattr(faults, name) for name in ARRAYS]))
            with about(str(path)):
                faults = with_rake(faults, table.rake).checked(max(grid.lengths))
                if inputs.first_format > 2:
                    faults.require_possible(in_file=True)
            faults = faults.slipping() if faults.is_table else faults
    with about("earthquake.subfaults"):
        faults = faults.cut(*table.subfaults) if table.subfaults else faults
    if not grid.within:
        with about("earthquake"):
            require_on_grid(faults, grid)
    return faults


def with_rake(faults: Subfaults, rake: float | None) -> Subfaults:
    stated = not np.isnan(faults.rake).all()
    if stated == (rake is not None):
        advice = "Leave earthquake.rake out." if stated else "Set earthquake.rake: 90 is a thrust."
        raise InputError(f"it states {'its own' if stated else 'no'} rake. {advice}")
    return faults if stated else replace(faults, rake=np.full(len(faults), rake))


def require_on_grid(faults: Subfaults, grid: Grid) -> None:
    if faults.in_degrees and grid.frame is None:
        raise InputError("faults in lon and lat need a grid that is given in degrees or has a crs")
    if grid.sphere and not faults.in_degrees:
        raise InputError("on a sphere a fault is placed by lon and lat")
    corners = [
        faults.moved(along * faults.length, down * faults.width)
        for along in (-0.5, 0.5)
        for down in (0, 1)
    ]
    x, y = np.swapaxes([in_grid(corner, grid) for corner in corners], 0, 1)
    (west, east), (south, north) = grid.x_range, grid.y_range
    inside = (y.max(axis=0) >= south) & (y.min(axis=0) <= north)
    if not (grid.sphere and east - west > 360 - 1e-9):
        inside &= (x.max(axis=0) >= west) & (x.min(axis=0) <= east)
    if not inside.any():
        outline = grid.degrees(*grid.outline()) if faults.in_degrees else grid.outline()
        raise InputError(
            f"the fault, at {extent_text(faults.x, faults.y, faults.in_degrees)}, lies off the "
            f"grid, which spans {extent_text(*outline, faults.in_degrees)}"
        )
    if not inside.all():
        warnings.warn(
            f"earthquake: {(~inside).sum()} of the {len(faults)} subfaults lie off the grid, "
            "so the waves that they would send are missing",
            stacklevel=1,
        )


def slip_of(
    faults: Subfaults, table: EarthquakeTable, rigidity: float, inputs: Inputs
) -> np.ndarray:
    if np.isnan(faults.slip).all():
        if table.magnitude is None:
            raise InputError("earthquake: the faults have no slip. Give it, or a magnitude.")
        faults = replace(faults, slip=np.ones(len(faults)))
    if not faults.potency:
        raise InputError("earthquake: no fault slips")
    potency = faults.potency if table.magnitude is None else moment_of(table.magnitude) / rigidity
    if random := table.random_slip:
        key = repr(random), b"".join(getattr(faults, name).tobytes() for name in GEOMETRY)
        own_root = partial(log_slip_root, faults, random, symmetric=inputs.first_format < 3)
        with about(RANDOM_SLIP):
            root = inputs.shared("slip", key, own_root)
        faults = replace(faults, slip=faults.slip * inputs.drawn(RANDOM_SLIP, slip_factors(root)))
    return faults.slip * (potency / faults.potency)


def progress(faults: Subfaults, delay: float) -> tuple[np.ndarray, np.ndarray]:
    """A few times, and at each the share of its slip that each subfault has made."""
    ends = (faults.start + faults.rise_time + delay).astype("float32").astype(float)
    starts = np.minimum(faults.start + delay, just_before(ends)).astype("float32").astype(float)
    times = np.unique([starts[faults.slip != 0], ends[faults.slip != 0]])
    times = times[np.unique(np.linspace(0, times.size - 1, MOST_CANDIDATES).round().astype(int))]
    done = ((times[:, None] - starts) / (ends - starts)).clip(0, 1)
    kept = best_frames(times, done * np.abs(faults.slip) * faults.length * faults.width)
    return times[kept], done[kept]


def best_frames(times: np.ndarray, potencies: np.ndarray) -> list[int]:
    """The frames to keep, chosen greedily where linear interpolation is furthest off."""
    kept = [0, times.size - 1]
    while len(kept) < min(MOST_FRAMES, times.size):
        before, share = np.divmod(np.interp(times, times[kept], np.arange(len(kept))), 1)
        earlier = potencies[kept][before.astype(int)]
        later = potencies[kept][np.minimum(before.astype(int) + 1, len(kept) - 1)]
        off = np.abs(earlier + share[:, None] * (later - earlier) - potencies).sum(axis=1)
        off[kept] = -1
        kept = sorted([*kept, int(off.argmax())])
    return kept
