"""Figures 4 to 11 of the grid-perturbation paper."""

from typing import Any

import cmocean
import numpy as np

from lugen import analysis
from lugen.analysis.flow import MOMENTS

from ..findings import Findings
from .qg_runs import DAY, REFERENCE

JET = (0, 1920e3, 1800e3, 3000e3)  # west, east, south, north
# They lie on top of other curves.
STYLES = {"perturbed points": "--", "without compensation": "--"}
ARROWS = 10  # times their length
UNITS = {"u": "m/s", "q": "1/s"}
MAPS = (
    ("pressure", "mean", "mean pressure (m²/s²)"),
    ("potential_vorticity", "mean", "mean q (1/s)"),
    ("pressure", "spread", "spread of the pressure (m²/s²)"),
)


def shifts(found: Findings, points: Any) -> None:
    """Figure 4: the top layer of member 0, at the end."""
    last = points.isel(member=0, time=-1, layer=0)
    near_jet = last.sel(x=slice(0, JET[1] / 2), y=slice(2000e3, 2800e3))
    panels = {
        "every other node": last.isel(x=slice(0, None, 2), y=slice(0, None, 2)),
        "the start of the jet": near_jet,
    }
    with found.picture("qg_shifts", 1, 2, (11, 5)) as axes:
        for ax, (title, part) in zip(axes, panels.items(), strict=True):
            arrows = (part.shift_x / 1e3, part.shift_y / 1e3)
            scaling = {"angles": "xy", "scale_units": "xy", "scale": 1 / ARROWS}
            ax.quiver(part.x / 1e3, part.y / 1e3, *arrows, **scaling)
            ax.set(title=f"shifts x {ARROWS}: {title}", xlabel="x (km)", ylabel="y (km)", aspect=1)


def maps(found: Findings, results: dict[str, Any]) -> None:
    """Figures 5, 6 and 7: the top layer at the end."""
    with found.picture("qg_maps", 3, len(results), (13, 7.8), sharex=True, sharey=True) as axes:
        for row, (variable, part, label) in zip(axes, MAPS, strict=True):
            fields = {
                name: analysis.statistics(result.isel(time=-1, layer=0), variable, ())[part].load()
                for name, result in results.items()
            }
            high = max(float(np.quantile(np.abs(field), 0.995)) for field in fields.values())
            signed = part == "mean"
            style = {
                "cmap": cmocean.cm.balance if signed else cmocean.cm.dense,
                "vmin": -high if signed else 0,
                "vmax": high,
            }
            for ax, field in zip(row, fields.values(), strict=True):
                image = ax.pcolormesh(field.x / 1e3, field.y / 1e3, field, **style)
                ax.set_aspect(1)
            row[0].set_ylabel("y (km)")
            ax.figure.colorbar(image, ax=row, label=label)
        for top, bottom, name in zip(axes[0], axes[-1], results, strict=True):
            top.set_title(name, fontsize=11)
            bottom.set_xlabel("x (km)")


def spectra(found: Findings, results: dict[str, Any]) -> None:
    """Figure 8: at the end, up to the Nyquist wavenumber."""
    with found.picture("qg_spectra", 1, 2, (12, 3.6), sharey=True) as axes:
        for name, result in results.items():
            nyquist = np.pi / float(result.x[1] - result.x[0])
            energy = analysis.kinetic_energy_spectra(result.isel(time=[-1]))
            energy = energy.isel(wavenumber=slice(1, None)).sel(wavenumber=slice(0, nyquist))
            for ax, part in zip(axes, ("mean", "turbulent"), strict=True):
                ax.loglog(1e3 * energy.wavenumber, energy[part], STYLES.get(name, "-"), label=name)
                ax.set(title=f"{part} kinetic energy", xlabel="wavenumber (rad/km)", ylabel="m³/s²")
        axes[0].legend(fontsize=8)


def series(found: Findings, moments: dict[str, dict[str, Any]]) -> None:
    """Figures 9 and 10: the members' mean, and their range."""
    with found.picture("qg_moments", 2, 4, (13, 5.4)) as axes:
        for row, (letter, unit) in zip(axes, UNITS.items(), strict=True):
            for ax, moment in zip(row, MOMENTS, strict=True):
                if (letter, moment) == ("u", "mean"):  # zero in a closed basin
                    continue
                for n, (name, of_method) in enumerate(moments.items()):
                    values, days = of_method[letter][moment], of_method[letter].time / DAY
                    low, high = values.min("member"), values.max("member")
                    ax.fill_between(days, low, high, color=f"C{n}", alpha=0.12, lw=0)
                    style = STYLES.get(name, "-")
                    ax.plot(days, values.mean("member"), style, color=f"C{n}", label=name)
                title = f"{moment} of {letter}" + (f" ({unit})" if moment in MOMENTS[:2] else "")
                ax.set(title=title, xlabel="t (days)")
        axes[0, 0].set_axis_off()
        axes[0, 0].legend(*axes[0, 1].get_legend_handles_labels(), loc="center")


def radars(found: Findings, regions: dict[str, dict[str, dict[str, Any]]]) -> None:
    """Figure 11. For each region and method, the distance in each statistic."""
    with found.picture("qg_radars", 1, 2, (12, 4.6), subplot_kw={"projection": "polar"}) as axes:
        for ax, (region, table) in zip(axes, regions.items(), strict=True):
            for n, (name, row) in enumerate(table.items(), start=1):
                radii = np.log10([estimate.value for estimate in row.values()])
                angles = np.linspace(0, 2 * np.pi, len(row) + 1)
                style = STYLES.get(name, "-")
                ax.plot(angles, [*radii, radii[0]], style, color=f"C{n}", label=name)
            ax.set_xticks(angles[:-1], list(row))
            ax.set(title=f"distance to {REFERENCE}, {region}", ylim=(-2.5, 2.5))
            ax.set_yticks(range(-2, 3), ["0.01", "0.1", "1", "10", "100"])
        axes[0].legend(fontsize=8, loc="lower left", bbox_to_anchor=(-0.6, 0))
