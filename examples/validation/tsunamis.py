"""Two tsunamis, from the fault to the deep-ocean buoys."""

import os
from pathlib import Path
from typing import Any

import cmocean
import numpy as np

import lugen
from lugen.io.benchmarks import benchmark_file

from ..findings import Findings
from ..studies import example

# For each buoy, a time between the shaking and the first wave, and one after that wave's crest.
TOHOKU = {
    "21418": (1000, 2600),
    "21401": (3000, 4600),
    "21413": (3800, 5400),
    "21419": (4400, 6000),
}
CREST = "first crest (m)", "time of the crest (s)"
Record = tuple[np.ndarray, np.ndarray]


def observed(name: str) -> Record:
    rows = np.loadtxt(benchmark_file(name))
    times, levels = rows[rows[:, 0].argsort(kind="stable")].T
    return times, levels


def at_buoy(result: Any, name: str) -> Record:
    return result.gauge_time.values, result.gauge_surface.sel(gauge=name).values[0]


def of_geoclaw(name: str, column: int) -> Record | None:
    """These runs are not public, so they are shown only where they lie in the data folder."""
    path = Path(os.environ.get("LUGEN_DATA", "."), name)
    if not path.exists():
        return None
    table = np.loadtxt(path, skiprows=1, delimiter=",")
    return table[:, 0], table[:, column]


def crest(record: Record, span: tuple[float, float]) -> tuple[float, float]:
    """The height and the time of the crest within a span of time."""
    times, levels = record
    highest = np.where((times > span[0]) & (times < span[1]), levels, -np.inf).argmax()
    return float(levels[highest]), float(times[highest])


def late_wave(record: Record, span: tuple[float, float]) -> float:
    times, levels = record
    return float(np.abs(levels[np.abs(times - crest(record, span)[1] - 3600) < 1200]).max())


def compare(
    ax: Any, records: dict[str, Record | None], span: tuple[float, float]
) -> list[list[str]]:
    """Draws them, and returns a row for the crest of each."""
    shown = span[0], span[1] + 2 * (span[1] - span[0])
    for n, (name, record) in enumerate(records.items()):
        if record is not None:
            within = (record[0] > shown[0]) & (record[0] < shown[1])
            colour = f"C{n - 1}" if n else "k"
            ax.plot(record[0][within], record[1][within], color=colour, lw=1.2, label=name)
    ax.set(xlabel="t (s)", ylabel="surface (m)")
    crests = {name: crest(record, span) for name, record in records.items() if record}
    return [[name, f"{height:.3f}", f"{time:,.0f}"] for name, (height, time) in crests.items()]


def draw_highest(ax: Any, result: Any, most: float) -> None:
    highest = result.max_surface[0].where(result.bed < 0)
    ax.set_facecolor("tan")
    image = ax.pcolormesh(result.lon, result.lat, highest, cmap=cmocean.cm.amp, vmin=0, vmax=most)
    ax.plot(result.gauge_lon, result.gauge_lat, "k^", ms=4)
    ax.set(
        xlabel="longitude",
        ylabel="latitude",
        aspect=1 / np.cos(np.radians(result.lat.values.mean())),
    )
    ax.figure.colorbar(image, label="highest surface (m)", extend="max")


def chile(found: Findings) -> None:
    case, span = example("chile2010", {"run.end": 18000, "output.gauge_every": 10}), (10500, 13000)
    lorito = lugen.run(
        case.updated({"earthquake": {"file": "benchmark:chile2010/s2010MAULEC02LORI.fsp"}})
    )
    in_volumes = {"scheme": {"precision": "float32"}, "run.end": span[1], "output.gauge_every": 60}
    records = {
        "the buoy": observed("chile2010/32412_notide.txt"),
        "one fault": at_buoy(lugen.run(case), "32412"),
        "Lorito's slip": at_buoy(lorito, "32412"),
        "one fault, finite volumes": at_buoy(lugen.run(case.updated(in_volumes)), "32412"),
    }
    buoy, fault, slip, _ = (crest(record, span) for record in records.values())
    found.add("one fault: the first crest", fault[0], "m", low=0.175, high=0.195)
    undamped = crest(at_buoy(lugen.run(case.updated({"scheme.damping": 0})), "32412"), span)
    found.add("the crest's loss to damping", 100 * (1 - fault[0] / undamped[0]), "%", high=3)
    found.add("the crest's time", fault[1] / 60, "min", low=11900 / 60, high=12050 / 60)
    found.add("Lorito's slip: the crest over the buoy's", slip[0] / buoy[0], low=0.8, high=1.2)
    found.add("Lorito's slip: the crest's lateness", slip[1] - buoy[1], "s", low=-120, high=120)
    geoclaw = {"one fault, GeoClaw at 10′": of_geoclaw("chile2010/geoclaw_32412.csv", 2)}
    with found.picture("chile", 1, 2, (12, 3.8), width_ratios=(1, 2)) as (chart, series):
        draw_highest(chart, lorito, 1.0)
        crests = compare(series, records | geoclaw, span)
        chart.set_title("Lorito's slip, for five hours")
        series.set_title("DART 32412")
        series.legend(fontsize=8)
    found.table(["record", *CREST], crests)


def tohoku(found: Findings) -> None:
    case = example("tohoku2011", {"output.gauge_every": 5})
    result = lugen.run(case)
    at_once = lugen.run(case.updated({"earthquake": {"uplift": result.uplift[0]}}))
    rows, lateness = [], []
    with found.picture("tohoku", 2, 3, (13, 6)) as axes:
        draw_highest(axes[0, 0], result, 5.0)
        for n, (ax, (name, span)) in enumerate(zip(axes[:, 1:].flat, TOHOKU.items(), strict=True)):
            buoy, ours = observed(f"tohoku2011/dart/{name}_notide.txt"), at_buoy(result, name)
            records = {
                "the buoy": buoy,
                "with rupture times": ours,
                "at once": at_buoy(at_once, name),
                "GeoClaw, at once": of_geoclaw("tohoku2011/geoclaw_ucsb_4min.csv", 1 + n),
            }
            rows += [[name, *row] for row in compare(ax, records, span)]
            lateness.append(crest(ours, span)[1] - crest(buoy, span)[1])
            ax.set_title(f"DART {name}")
        axes[1, 0].set_axis_off()
        axes[1, 0].legend(*axes[0, 1].get_legend_handles_labels(), loc="center")
    found.add("lateness of the first crests", lateness, "s", low=-200, high=200)
    undamped = lugen.run(case.updated({"scheme.damping": 0}))
    late = [late_wave(at_buoy(one, "21419"), TOHOKU["21419"]) for one in (result, undamped)]
    found.add("largest wave at 21419, 40 to 80 minutes after the crest", late[0], "m", high=0.2)
    found.add("largest late wave at 21419, without damping", late[1], "m")
    found.table(["buoy", "record", *CREST], rows)
