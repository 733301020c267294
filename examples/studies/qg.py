"""The study of Clément et al. (hal-04629335): explicit LU against three grid perturbations.

It can be resumed.
"""

import json
from pathlib import Path
from typing import Any

import cmocean
import numpy as np
import xarray as xr
from scipy.ndimage import gaussian_filter

from lugen import analysis
from lugen.analysis.flow import MOMENTS

from ..findings import Findings
from . import options
from .qg_runs import DAY, SETTINGS, Runs

REFERENCE = "explicit LU"
JET = (0, 1920e3, 1800e3, 3000e3)  # west, east, south, north
VARIABLES = {"u": "u", "q": "potential_vorticity"}
STYLES = {"perturbed points": "--", "without compensation": "--"}  # they lie on top of other curves
PUBLISHED = {
    "deterministic": {"u": (1.502, 2.272, 33.139, 92.389), "q": (0.168, 7.442, 0.746, 1.581)},
    "perturbed points": {"u": (0.048, 0.155, 0.471, 0.420), "q": (1.466, 0.005, 0.040, 0.012)},
    "without compensation": {"u": (1.730, 4.436, 5.772, 1.435), "q": (0.293, 7.423, 0.172, 0.771)},
    "perturbed steps": {"u": (0.074, 0.416, 0.738, 0.567), "q": (643.695, 0.056, 0.907, 0.098)},
}


def filtered(donor: Any, like: Any, apart: int) -> xr.Dataset:
    """The donor on the coarse nodes.

    Its members are stretches of the donor, from each member's first snapshot on.
    """
    ratio, count = (donor.sizes["x"] - 1) // (like.sizes["x"] - 1), donor.sizes["time"] - 1
    stride = max(1, round(float(like.time[1] / donor.time[1])))
    starts = np.arange(like.sizes["member"]) * apart
    indices = (starts[:, None] + stride * np.arange(like.sizes["time"])) % count
    fields = {}
    for name in ("pressure", "potential_vorticity"):
        coarse = {
            n: gaussian_filter(donor[name][0, n].values, ratio / 2, axes=(1, 2), mode="nearest")[
                :, ::ratio, ::ratio
            ]
            for n in np.unique(indices)
        }
        fields[name] = like[name].copy(data=np.array([[coarse[n] for n in row] for row in indices]))
    return like[["thickness", "status"]].assign(fields)


def maps(found: Findings, results: dict[str, Any]) -> None:
    last = {
        name: analysis.statistics(result.isel(time=-1, layer=0), "pressure", ()).load()
        for name, result in results.items()
    }
    with found.picture("qg_maps", 2, len(last), (13, 5.4), sharex=True, sharey=True) as axes:
        for row, part, colours in zip(
            axes, ("mean", "spread"), (cmocean.cm.balance, cmocean.cm.dense), strict=True
        ):
            high = float(np.quantile(np.abs(last[REFERENCE][part]), 0.999))
            for ax, (name, values) in zip(row, last.items(), strict=True):
                image = ax.pcolormesh(
                    values.x / 1e3,
                    values.y / 1e3,
                    values[part],
                    cmap=colours,
                    vmin=-high * (part == "mean"),
                    vmax=high,
                )
                ax.set(
                    title=name if part == "mean" else "",
                    xlabel="x (km)" * (part != "mean"),
                    aspect=1,
                )
            row[0].set_ylabel("y (km)")
            ax.figure.colorbar(image, ax=row, label=f"{part} of the top pressure (m²/s²)")


def spectra(found: Findings, results: dict[str, Any]) -> None:
    with found.picture("qg_spectra", 1, 2, (12, 3.6), sharey=True) as axes:
        for name, result in results.items():
            energy = analysis.kinetic_energy_spectra(result.isel(time=slice(-7, None, 3))).isel(
                wavenumber=slice(1, -25)
            )
            for ax, part in zip(axes, ("mean", "turbulent"), strict=True):
                ax.loglog(1e3 * energy.wavenumber, energy[part], STYLES.get(name, "-"), label=name)
                ax.set(title=f"{part} kinetic energy", xlabel="wavenumber (rad/km)", ylabel="m³/s²")
        axes[0].legend(fontsize=8)


def series(found: Findings, moments: dict[str, dict[str, Any]]) -> None:
    with found.picture("qg_moments", 2, 4, (13, 5), sharex=True) as axes:
        for row, letter, unit in zip(axes, VARIABLES, ("m/s", "1/s"), strict=True):
            for ax, moment in zip(row, MOMENTS, strict=True):
                for name, values in moments.items():
                    ax.plot(
                        values[letter].time / DAY,
                        values[letter][moment].mean("member"),
                        STYLES.get(name, "-"),
                        label=name,
                    )
                ax.set(
                    title=f"{moment} of {letter}" + f" ({unit})" * (moment in MOMENTS[:2]),
                    xlabel="t (days)" * (letter == "q"),
                )
        axes[0, 0].legend(fontsize=7)


def distances(moments: dict[str, dict[str, Any]]) -> dict[str, dict[str, list[float]]]:
    """A member's series of one moment is one point."""
    return {
        name: {
            v: [
                analysis.relative_distance(moments[name][v][m], moments[REFERENCE][v][m])
                for m in MOMENTS
            ]
            for v in VARIABLES
        }
        for name in PUBLISHED
        if name in moments
    }


def radars(found: Findings, regions: dict[str, Any]) -> None:
    angles = np.linspace(0, 2 * np.pi, 9)
    with found.picture("qg_radars", 1, 2, (12, 4.6), subplot_kw={"projection": "polar"}) as axes:
        for ax, (region, table) in zip(axes, regions.items(), strict=True):
            for n, (name, row) in enumerate(table.items()):
                ax.plot(
                    angles,
                    np.log10([*row["u"], *row["q"], row["u"][0]]),
                    STYLES.get(name, "-"),
                    color=f"C{n + 1}",
                    label=name,
                )
            ax.set_xticks(
                angles[:-1], [f"{moment} {letter}" for letter in VARIABLES for moment in MOMENTS]
            )
            ax.set(title=f"distance to LU, {region}", ylim=(-2.5, 2.5))
            ax.set_yticks(range(-2, 3), ["0.01", "0.1", "1", "10", "100"])
        axes[0].legend(fontsize=8, loc="lower left", bbox_to_anchor=(-0.6, 0))


def study(found: Findings, runs: Runs) -> None:
    donor = runs.donor()
    results = runs.ensembles(donor)
    found.add(
        "share of the streamfunction's variance in the modes",
        xr.open_dataset(runs.path("modes")).attrs["variance_kept"],
    )
    found.add(
        f"completed members ({', '.join(results)})",
        [int((result.status == 0).sum()) for result in results.values()],
    )
    results = {name: result for name, result in results.items() if (result.status == 0).any()}
    km = 3840 // json.loads(donor.attrs["case"])["grid"]["cells"][0]
    results[f"{km} km, filtered"] = filtered(donor, results["deterministic"], runs.setting.stride)
    maps(found, results)
    spectra(found, results)
    basin, jet = (
        {
            name: {
                v: analysis.spatial_moments(result, variable, box)
                for v, variable in VARIABLES.items()
            }
            for name, result in results.items()
        }
        for box in (None, JET)
    )
    series(found, basin)
    radars(found, {"the basin": (table := distances(basin)), "around the jet": distances(jet)})
    for letter in VARIABLES:
        rows = [
            [
                name,
                *(
                    f"{a:.3g} ({b:g})"
                    for a, b in zip(table[name][letter], PUBLISHED[name][letter], strict=True)
                ),
            ]
            for name in table
        ]
        found.table([f"{letter}: ours (published)", *MOMENTS], rows)


if __name__ == "__main__":
    parser = options(__doc__, *SETTINGS)
    parser.add_argument(
        "--work",
        type=Path,
        default=Path("qg_study"),
        help="the folder for the runs; some GB (qg_study)",
    )
    parser.add_argument("--threads", type=int)
    chosen = parser.parse_args()
    study(
        findings := Findings(chosen.output),
        Runs(SETTINGS[chosen.setting], chosen.work / chosen.setting, chosen.threads),
    )
    findings.publish("studies.md", "qg")
