"""Shallow water against exact solutions."""

import io
import subprocess
import sys
import warnings
from functools import cache
from typing import Any

import numpy as np

import lugen

from ..findings import Findings, orders, rms

G = 9.81
PERIODIC = dict.fromkeys(("west", "east", "south", "north"), "periodic")


def run(
    size: tuple[float, float], cells: tuple[int, int], end: float, members: int = 1, **tables: Any
) -> Any:
    grid = {"x": [0, size[0]], "y": [0, size[1]], "cells": cells}
    return lugen.run(lugen.Case(grid=grid, run={"end": end, "members": members}, **tables))


def simple_wave(s: np.ndarray, t: float, length: float) -> tuple[np.ndarray, np.ndarray]:
    """Depth and speed of a wave with one constant Riemann invariant, before it breaks."""
    c0 = np.sqrt(G)
    u = np.zeros_like(s)
    for _ in range(100):
        u = 0.1 * np.sin(2 * np.pi * (s - (c0 + 1.5 * u) * t) / length)
    return (c0 + u / 2) ** 2 / G, u


def smooth_wave(found: Findings) -> None:
    def error(scheme: str, cells: int, cfl: float) -> float:
        length = np.sqrt(0.5)

        def exact(x: Any, y: Any, t: float = 0) -> tuple[np.ndarray, np.ndarray]:
            return simple_wave((x + y) * length, t, length)

        def speed(x: Any, y: Any) -> np.ndarray:
            return exact(x, y)[1] * length

        tables: dict[str, Any] = {
            "initial": {"depth": lambda x, y: exact(x, y)[0], "u": speed, "v": speed},
            "boundaries": PERIODIC,
        }
        with warnings.catch_warnings(action="ignore"):
            result = run((1, 1), (cells, cells), 0.2, scheme={"time": scheme, "cfl": cfl}, **tables)
        return float(
            np.abs(
                result.depth[0, -1] - exact(result.x.values, result.y.values[:, None], 0.2)[0]
            ).mean()
        )

    for scheme, cfl, low, high in (
        ("two_step", 0.9, 1.8, None),
        ("ssprk3", 0.9, 1.8, None),
        ("predicted", 0.9, 0.8, 1.3),
        ("delayed", 0.45, 0.8, 1.3),
        ("delayed", 0.9, None, None),
    ):
        errors = [error(scheme, cells, cfl) for cells in (64, 128, 256)]
        found.add(
            f"order of {scheme} at cfl {cfl}, from 64² to 128² and on to 256²",
            orders(errors),
            "",
            low,
            high,
        )


def translation(found: Findings, **scheme: Any) -> None:
    """Uniform modes only carry the solution; the steps shrink with the square of the cells."""
    phi, errors, sizes = np.array([0.08, 0.05]), [], (16, 32, 64, 128)
    for cells in sizes:
        tables: dict[str, Any] = {
            "initial": {"depth": "0.1 + 0.005*sin(2*pi*x) + 0.005*cos(2*pi*(x + y))"},
            "boundaries": PERIODIC,
            "scheme": {"dt": 0.25 / cells**2 * 4, **scheme},
        }
        noise = {
            "kind": "modes",
            "modes": [{"u": phi[0], "v": phi[1]}],
            "path_step": 1 / sizes[-1] ** 2,
        }
        calm = run((1, 1), (cells, cells), 0.25, **tables).depth[0, -1].values
        stirred = run((1, 1), (cells, cells), 0.25, 2, noise=noise, **tables)
        k = 2 * np.pi * np.fft.fftfreq(cells, 1 / cells)
        shifts = stirred.brownian.values[:, -1, :, None] * (phi[0] * k + phi[1] * k[:, None])
        errors.append(
            rms(stirred.depth[:, -1] - np.fft.ifft2(np.fft.fft2(calm) * np.exp(-1j * shifts)).real)
            / 0.005
        )
    found.add("distance to the translated solution over the amplitude, 16² to 128²", errors)
    found.add("order of convergence", orders(errors), low=1)


@cache
def swashes(*choice: int) -> np.ndarray:
    printed = subprocess.run(
        [sys.executable, "-m", "swashes", *map(str, choice)],
        capture_output=True,
        text=True,
        check=True,
    )
    return np.loadtxt(io.StringIO(printed.stdout))


def dam_break(
    downstream: float, cells: int, **scheme: Any
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    exact = swashes(1, 3, 1, 1 if downstream else 2, cells)
    result = run(
        (10, 1),
        (cells, 1),
        6,
        initial={"depth": f"where(x < 5, 0.005, {downstream})"},
        scheme=scheme,
    )
    return exact[:, 0], result.depth.values[0, -1, 0], exact[:, 1]


def bowl(planar: bool, cells: int, **scheme: Any) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """After three periods the water is back where it began."""
    table = swashes(2, 1, 1, 1 + planar, cells, cells)
    h, u, v, bed = (table[:, n].reshape(cells, cells).T for n in (2, 3, 4, 6))
    period = 2 * np.pi / np.sqrt((2 if planar else 8) * G * 0.1)
    result = run(
        (4, 4),
        (cells, cells),
        3 * period,
        physics={"bed": bed},
        initial={"depth": h, "u": u, "v": v},
        scheme=scheme,
    )
    return result.x.values, result.depth.values[0, -1], h


def percent_off(profile: tuple[np.ndarray, np.ndarray, np.ndarray]) -> float:
    """The L1 error of the depth."""
    _, depth, exact = profile
    return float(100 * np.abs(depth - exact).sum() / exact.sum())


def dam_breaks_and_bowls(found: Findings) -> None:
    cases = {
        "Ritter, 100 to 800 cells": [dam_break(0, 100 << n) for n in range(4)],
        "Stoker, 100 to 800 cells": [dam_break(0.001, 100 << n) for n in range(4)],
        "Thacker's curved bowl, 50² to 200²": [bowl(False, 50 << n) for n in range(3)],
        "Thacker's planar bowl, 50² to 200²": [bowl(True, 50 << n) for n in range(3)],
    }
    with found.picture("dam_breaks_and_bowls", 1, 4, (12, 2.8)) as axes:
        for ax, (name, runs) in zip(axes, cases.items(), strict=True):
            errors = list(map(percent_off, runs))
            found.add(f"{name}: L1 error of depth", errors, "%")
            found.add(f"{name.partition(',')[0]}: order", np.mean(orders(errors)), low=0.8)
            x, depth, exact = (np.atleast_2d(values) for values in runs[1])
            ax.plot(x[0], exact[len(exact) // 2], "k", label="exact")
            ax.plot(x[0], depth[len(depth) // 2], ".", ms=3, label="lugen")
            ax.set(
                title=f"{name.partition(',')[0]}\n{x.size} cells across",
                xlabel="x (m)",
                ylabel="depth (m)",
            )
        axes[0].legend(fontsize=8)


def rotation(found: Findings) -> None:
    f, period = 1e-4, 2 * np.pi / 1e-4
    tables: dict[str, Any] = {"physics": {"coriolis": f}, "boundaries": PERIODIC}
    result = run(
        (1e6, 1e6),
        (20, 20),
        2 * period,
        initial={"depth": 100, "u": 0.1},
        output={"every": period / 8},
        **tables,
    )
    velocity = (result.u + 1j * result.v).mean(("member", "x", "y"))
    error = np.abs(velocity - 0.1 * np.exp(-1j * f * result.time)).max()
    found.add(
        "inertial oscillation over two periods: largest error in velocity",
        100 * error / 0.1,
        "%",
        high=1,
    )

    # The surface balances the Coriolis and centrifugal forces of the speed ω r exp(−r²/2L²).
    omega, length = 1e-5, 1e5
    bell = f"exp(-((x - 5e5)**2 + (y - 5e5)**2) / (2*{length}**2))"
    initial = {
        "depth": f"100 - {length**2 / G} * ({f * omega} * {bell} + {omega**2 / 2} * {bell}**2)",
        "u": f"-{omega} * (y - 5e5) * {bell}",
        "v": f"{omega} * (x - 5e5) * {bell}",
    }
    changes = []
    for cells in (32, 64, 128):
        dip = (
            100
            - run((1e6, 1e6), (cells, cells), 2 * period, initial=initial, **tables).depth.values[0]
        )
        changes.append(100 * np.abs(dip[-1] - dip[0]).max() / dip[0].max())
    found.add(
        "balanced vortex after two periods, 32² to 128²: largest change over its dip", changes, "%"
    )
    found.add("order of convergence", orders(changes), low=1.5)


def normal_depth(found: Findings, **scheme: Any) -> None:
    for slope, manning, flow in ((0.001, 0.03, "subcritical"), (0.02, 0.02, "supercritical")):
        normal = (manning * 1.0 / np.sqrt(slope)) ** 0.6
        result = run(
            (3000, 10),
            (300, 1),
            20_000,
            physics={"bed": f"-{slope}*x", "manning": manning},
            initial={"depth": 0},
            boundaries={"west": {"discharge": 10.0}, "east": "open"},
            scheme=scheme,
        )
        error = np.abs(result.depth.values[0, -1, 0, 20:150] / normal - 1).max()
        found.add(
            f"{flow} flow down a slope, from dry: distance from the normal depth",
            100 * error,
            "%",
            high=1,
        )


def open_side(found: Findings, **scheme: Any) -> None:
    for height in (0.01, 0.1):
        depth = f"(1 + {height}*exp(-((x - 50)/8)**2))"
        initial = {"depth": depth, "u": f"2*(sqrt({G}*{depth}) - sqrt({G}))"}
        result = run(
            (100, 1), (400, 1), 28, initial=initial, boundaries={"east": "open"}, scheme=scheme
        )
        found.add(
            f"reflected share of a wave {height:.0%} of the depth",
            100 * np.abs(result.depth[0, -1] - 1).max() / height,
            "%",
            high=2,
        )
