"""Hilo harbour: the tide gauge and both current meters."""

import numpy as np
from scipy.ndimage import uniform_filter1d

import lugen

from ..findings import Findings, data_file
from ..studies import example

COMPARED = 5000.0, 12500.0  # s
MEAN_OF = 360.0  # s, as the meters give their values


def hilo(found: Findings) -> None:
    result = lugen.run(example("hilo")).isel(member=0)
    times, own = result.gauge_time.values, result.gauge_surface.values[:, 0]
    clock, levels = np.loadtxt(data_file("hilo/TG_1617760_detided.txt")).T
    start = clock[0] + 44_520
    compared = (clock - start >= COMPARED[0]) & (clock - start <= COMPARED[1])
    seen, modelled = levels[compared], np.interp(clock[compared] - start, times, own)
    misfit = np.sum((modelled - seen) ** 2) / np.sum(modelled**2)
    found.add("Σ(model − observed)² over Σ model², at the tide gauge", misfit, high=0.5)
    rows = [["crest at the tide gauge (m)", modelled.max(), seen.max()]]
    rows += [["trough (m)", modelled.min(), seen.min()]]
    with found.picture("hilo", 3, 1, (9, 6.5), sharex=True) as axes:
        axes[0].plot(times / 3600, own, label="lugen")
        axes[0].plot((clock - start) / 3600, levels, "k.", ms=3, label="observed")
        axes[0].set(title="tide gauge", ylabel="surface (m)", xlim=(0, times[-1] / 3600))
        axes[0].legend(fontsize=8)
        for ax, meter in zip(axes[1:], ("HAI1125", "HAI1126"), strict=True):
            hours, u, v = np.loadtxt(data_file(f"hilo/{meter}_detided_harmonic.txt")).T
            when, observed = 3600 * hours - start, np.hypot(u, v) / 100
            means = (
                uniform_filter1d(result[name].sel(gauge=meter).values, round(MEAN_OF / times[1]))
                for name in ("gauge_u", "gauge_v")
            )
            speed, within = np.hypot(*means), (when >= 0) & (when <= times[-1])
            rows.append([f"highest speed at {meter} (m/s)", speed.max(), observed[within].max()])
            ax.plot(times / 3600, speed, when / 3600, observed, "k.", ms=4)
            ax.set(title=meter, ylabel="speed (m/s)")
        axes[-1].set_xlabel("hours")
    flooded = (result.max_depth > 0.1) & (result.initial_depth == 0)
    product = (result.max_depth * result.max_speed**2).where(flooded).sum()
    found.add(
        "max_depth · max_speed² over max_momentum_flux, summed over the flooded land",
        product / result.max_momentum_flux.where(flooded).sum(),
        low=1,
    )
    found.table(["figure", "lugen", "observed"], [[name, *map(float, row)] for name, *row in rows])
