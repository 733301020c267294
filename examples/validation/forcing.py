"""Wind, pressure, rain and tides against exact solutions."""

import tempfile
from pathlib import Path
from typing import Any

import numpy as np

import lugen

from ..findings import Findings

GRAVITY, DENSITY = 9.81, 1025.0
SCHEMES = {"finite volumes": {}, "staggered": {"space": "staggered"}}
M2 = 2 * np.pi / 44714.164  # rad/s


def _channel(length: float, cells: int, scheme: Any, end: float, **tables: Any) -> Any:
    case = lugen.Case(
        grid={"x": [0, length], "y": [0, length / cells], "cells": [cells, 1]},
        scheme=scheme,
        run={"end": end},
        **{"initial": {"surface": 0.0}, **tables},
    )
    return lugen.run(case).isel(member=0, y=0)


def _percent(values: Any, exact: np.ndarray) -> float:
    return float(100 * np.abs(values - exact).max() / np.abs(exact).max())


def wind_set_up(scheme: Any) -> float:
    """g h ∂η/∂x = τ/ρ, so h² is linear in x. The wind rises slowly, to leave no seiche."""
    depth, speed, length = 3.0, 20.0, 10e3
    wind = {"u": f"{speed}*(1 + tanh((t - 3e4)/8e3))/2"}
    physics = {"bed": -depth, "manning": 0.02}
    last = _channel(length, 100, scheme, 1e5, physics=physics, forcing={"wind": wind}).isel(time=-1)
    stress = 1.15 * (0.75 + 0.067 * speed) / 1000 * speed**2
    squares = 2 * stress / (DENSITY * GRAVITY) * (last.x.values - length / 2)
    at_the_middle = depth
    for _ in range(20):  # to the basin's volume
        at_the_middle += depth - np.sqrt(at_the_middle**2 + squares).mean()
    return _percent(last.surface.values, np.sqrt(at_the_middle**2 + squares) - depth)


def inverse_barometer(scheme: Any) -> float:
    """η = −(p − p̄)/(ρ g), over a bed that is not level."""
    low = "exp(-((x - 4e3)/2e3)**2)"
    forcing = {"pressure": f"101300 - 3000*{low}*(1 + tanh((t - 2e4)/5e3))/2"}
    physics = {"bed": "-10 + 4*sin(x/1e3)", "manning": 0.02}
    last = _channel(10e3, 100, scheme, 5e4, physics=physics, forcing=forcing).isel(time=-1)
    pressure = -3000 * np.exp(-(((last.x.values - 4e3) / 2e3) ** 2))
    return _percent(last.surface.values, (pressure.mean() - pressure) / (DENSITY * GRAVITY))


def rain_on_a_slope(scheme: Any) -> tuple[float, float]:
    """q = r x and h = (n q/√S)^(3/5), except near the divide, where pressure counts."""
    rain, slope, manning = 100 / 3.6e6, 0.05, 0.03
    last = _channel(
        200.0,
        800,
        scheme,
        2000.0,
        physics={"bed": f"-{slope}*x", "manning": manning},
        initial={"depth": 0.0},
        boundaries={"east": "outflow"},
        forcing={"rain": rain},
    ).isel(time=-1, x=slice(80, None))
    q = rain * last.x.values
    depth = (manning * q / np.sqrt(slope)) ** 0.6
    return _percent(last.depth.values, depth), _percent((last.depth * last.u).values, q)


def tide_in_a_channel(scheme: Any, side: str, cells: int) -> float:
    """A standing wave A cos(k (L − x)) cos(ωt − φ), in a channel that is closed at x = L.

    A `level` or a `surface` of amplitude a gives A = a/cos(k L) and φ = 0. A `sea` gives A = a and
    φ = k L.
    """
    depth, length, a = 20.0, 80e3, 0.01
    k, period = M2 / np.sqrt(GRAVITY * depth), 2 * np.pi / M2
    A, phase = (a, k * length) if side == "sea" else (a / np.cos(k * length), 0.0)
    result = _channel(
        length,
        cells,
        scheme,
        3 * period,
        physics={"bed": -depth},
        initial={
            "surface": f"{A * np.cos(phase)}*cos({k}*({length} - x))",
            "u": f"{A * np.sin(phase) * np.sqrt(GRAVITY / depth)}*sin({k}*({length} - x))",
        },
        boundaries={"west": {side: {"tide": {"M2": [a, 0.0]}}}},
        output={"every": period / 8},
    )
    exact = A * np.outer(np.cos(M2 * result.time - phase), np.cos(k * (length - result.x)))
    return _percent(result.surface.values, exact)


def level_after_a_storm(scheme: Any, depth: float, wind_scale: float = 1, margin: int = 0) -> float:
    """In cm, once a storm that started on one open side has left by another.

    The sides can be moved out by a `margin` in degrees.
    """
    rows = [f"{3600 * n} {-75 - 0.25 * n} 28 50 4e4 94000 3e5" for n in range(49)]
    with tempfile.TemporaryDirectory() as folder:
        track = Path(folder, "track.storm")
        track.write_text("\n".join(["49", "2000-01-01T00:00:00", "", *rows]), encoding="utf-8")
        case = lugen.Case(
            grid={
                "geometry": "sphere",
                "lon": [-80 - margin, -75 + margin],
                "lat": [26 - margin, 30 + margin],
                "cells": [12 * (5 + 2 * margin), 12 * (4 + 2 * margin)],
            },
            physics={"bed": -depth, "manning": 0.025},
            initial={"surface": 0.0},
            boundaries=dict.fromkeys(("west", "east", "south", "north"), "open"),
            forcing={"storm": {"file": track, "wind_scale": wind_scale}},
            scheme=scheme | {"precision": "float32"},
            run={"end": 48 * 3600},
        )
        surface = lugen.run(case).surface[0, -1]
    return 100 * float(surface.sel(lon=slice(-80, -75), lat=slice(26, 30)).mean())


def exact_forcing(found: Findings) -> None:
    for name, scheme in SCHEMES.items():
        depth, discharge = rain_on_a_slope(scheme)
        errors = {
            "wind set-up": wind_set_up(scheme),
            "inverse barometer": inverse_barometer(scheme),
            "rain on a slope, depth": depth,
            "rain on a slope, discharge": discharge,
            "tide from a sea, 80 cells": tide_in_a_channel(scheme, "sea", 80),
            "tide from a surface, 160 cells": tide_in_a_channel(scheme, "surface", 160),
        }
        for what, error in errors.items():
            found.add(f"{name}: {what}", error, "%", high=1)
        found.add(
            f"{name}: tide from a surface, 80 cells", tide_in_a_channel(scheme, "surface", 80), "%"
        )
        found.add(
            f"{name}: tide from a level, 160 cells", tide_in_a_channel(scheme, "level", 160), "%"
        )
        levels = {
            "a storm's pressure, over 200 m": level_after_a_storm(scheme, 200, wind_scale=0),
            "a storm's pressure and wind, over 1,000 m": level_after_a_storm(scheme, 1000),
        }
        for what, level in levels.items():
            found.add(f"{name}: mean level after {what}", level, "cm", low=-5, high=5)
        found.add(
            f"{name}: mean level after a storm's pressure and wind, over 200 m",
            level_after_a_storm(scheme, 200),
            "cm",
        )
    far = level_after_a_storm({"space": "staggered", "order": 1}, 200, margin=10)
    found.add(
        "staggered: mean level after a storm over 200 m, with the sides 10° away",
        far,
        "cm",
    )
