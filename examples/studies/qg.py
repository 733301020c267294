"""The study of Clément et al. (hal-04629335): explicit LU against three grid perturbations."""

from typing import Any

import numpy as np
import xarray as xr

from lugen import analysis
from lugen.analysis.flow import MOMENTS
from lugen.analysis.results import case_of

from ..findings import Findings, rms
from . import options
from . import qg_figures as figures
from .qg_figures import JET
from .qg_runs import REFERENCE, SETTINGS, Gyre, Setting
from .runs import Runs, command
from .sampling import Estimate, jackknife

# The basin's mean of u is zero but for rounding, so a distance in it says nothing.
STATISTICS = [("u", moment) for moment in MOMENTS[1:]] + [("q", moment) for moment in MOMENTS]
PUBLISHED = {
    "deterministic": (2.272, 33.139, 92.389, 0.168, 7.442, 0.746, 1.581),
    "perturbed points": (0.155, 0.471, 0.420, 1.466, 0.005, 0.040, 0.012),
    "without compensation": (4.436, 5.772, 1.435, 0.293, 7.423, 0.172, 0.771),
    "perturbed steps": (0.416, 0.738, 0.567, 643.695, 0.056, 0.907, 0.098),
}
JET_SPEED = 0.2  # m/s
Moments = dict[str, dict[str, Any]]  # by method, and by u or q


def at_nodes(result: xr.Dataset) -> xr.Dataset:
    """Where the values ride, with u = −p_y/f0 from the grid's own metric."""
    result = result.drop_vars([name for name in result if str(name).endswith("_regular")])
    case, (dx, dy) = case_of(result), (float(result[a][1] - result[a][0]) for a in "xy")
    p_j, p_i = np.gradient(result.pressure.values, axis=(-2, -1))
    if "shift_x" not in result:
        p_y = p_j / dy
    else:
        x_j, x_i = np.gradient(result.shift_x.values, axis=(-2, -1))
        y_j, y_i = np.gradient(result.shift_y.values, axis=(-2, -1))
        if case["noise"]["method"] == "perturbed_steps":  # that grid has no shear
            x_j, y_i = 0 * x_j, 0 * y_i
        p_y = (p_j * (dx + x_i) - p_i * x_j) / ((dx + x_i) * (dy + y_j) - x_j * y_i)
    return result.assign(u=(result.pressure.dims, -p_y / case["physics"]["coriolis"]))


def jet_length(u: np.ndarray, x: np.ndarray) -> float:
    """In km: the span of the basin over which the members' mean u passes JET_SPEED somewhere."""
    fastest = u.mean(axis=0).max(axis=0)
    finer = np.linspace(x[0], x[-1], 10 * x.size)
    return float(np.mean(np.interp(finer, x, fastest) > JET_SPEED) * np.ptp(x) / 1e3)


def gap_of_means(members: np.ndarray, others: np.ndarray) -> float:
    return rms(members.mean(axis=0) - others.mean(axis=0))


def last_states(found: Findings, results: dict[str, Any]) -> None:
    last = {name: result.isel(time=-1, layer=0) for name, result in results.items()}
    reference, rows = last[REFERENCE].pressure.values, []
    for name, state in last.items():
        x, pressure = state.x.values, state.pressure.values
        u = state.u.sel(y=slice(*JET[2:])).values
        rows.append(
            [
                name,
                jackknife(lambda some, x=x: jet_length(some, x), u),
                jackknife(lambda some: rms(some.std(axis=0, ddof=1)), pressure),
                jackknife(gap_of_means, pressure, reference[: len(pressure)]),
            ]
        )
    columns = ["jet (km)", "spread of p (m²/s²)", f"mean p's distance from {REFERENCE} (m²/s²)"]
    found.table(["top layer, at the end", *columns], rows)


def moments_of(results: dict[str, Any], box: Any, about: str) -> Moments:
    return {
        name: {
            letter: analysis.spatial_moments(result, variable, box, about=about)
            for letter, variable in (("u", "u"), ("q", "potential_vorticity"))
        }
        for name, result in results.items()
    }


def distances(moments: Moments) -> dict[str, dict[str, Estimate]]:
    """A member's series of one moment is one point."""
    return {
        name: {
            f"{moment} of {letter}": jackknife(
                analysis.relative_distance,
                moments[name][letter][moment],
                moments[REFERENCE][letter][moment],
            )
            for letter, moment in STATISTICS
        }
        for name in PUBLISHED
    }


def distance_table(found: Findings, title: str, moments: Moments, published: bool) -> None:
    table = distances(moments)
    rows = [
        [
            statistic,
            *(
                f"{table[name][statistic]}" + (f" ({PUBLISHED[name][n]:g})" if published else "")
                for name in table
            ),
        ]
        for n, statistic in enumerate(table["deterministic"])
    ]
    found.table([title, *table], rows)


def study(
    found: Findings, runs: Runs, setting: Setting, members: int = 30, fine_members: int = 30
) -> None:
    gyre = Gyre(runs, setting)
    ensembles = gyre.ensembles(min(members, setting.members), fine_members)
    results = {name: at_nodes(result) for name, result in ensembles.items()}
    with xr.open_dataset(gyre.modes) as modes:
        found.add("share of the velocity's variance in the modes", modes.attrs["variance_kept"])
    for name in ("perturbed points", "perturbed steps"):
        shifts = np.hypot(results[name].shift_x.values, results[name].shift_y.values)
        found.add(f"largest shift of a node, {name}", shifts.max() / 1e3, "km")
    figures.shifts(found, results["perturbed points"])
    figures.maps(found, results)
    last_states(found, results)
    figures.spectra(found, results)
    basin, jet = (moments_of(results, box, "ensemble") for box in (None, JET))
    figures.series(found, basin)
    figures.radars(found, {"the basin": distances(basin), "around the jet": distances(jet)})
    distance_table(found, "about the ensemble's mean (published)", basin, published=True)
    own = moments_of(results, None, "member")
    distance_table(found, "about each member's own mean", own, published=False)


if __name__ == "__main__":
    parser = options(__doc__, "qg", *SETTINGS)
    for flag, whose in (("--members", "every ensemble"), ("--fine-members", "the fine ensemble")):
        meaning = f"at most so many of {whose}; a later call with more goes on from them"
        parser.add_argument(
            flag, type=int, choices=range(3, 31), default=30, metavar="N", help=meaning
        )
    chosen = parser.parse_args()
    with command(chosen) as kept:
        findings, setting = Findings(chosen.output), SETTINGS[chosen.setting]
        study(findings, kept, setting, chosen.members, chosen.fine_members)
    findings.publish("studies.md", "qg")
