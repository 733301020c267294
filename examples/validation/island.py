"""Solitary waves on a conical island: NTHMP benchmark 6."""

from typing import Any

import numpy as np

import lugen
from lugen.io.benchmarks import benchmark_file

from ..findings import Findings, rms

DEPTH, CENTRE, WET = 0.32, (12.96, 13.80), 1e-3
GAUGES = {"6": [9.36, 13.80], "9": [10.36, 13.80], "16": [12.96, 11.22], "22": [15.56, 13.80]}
# The record, its header lines, and the x of the four gauges that measured the incident wave.
CASES = {"A": ("ts2a", 8, 5.76), "B": ("ts2b", 8, 6.82), "C": ("ts2cnew1", 7, 7.56)}
START, LENGTH = 26.0, 12.0  # seconds of the record


def simulate(record: np.ndarray, west: float, changes: Any = None) -> Any:
    """The west side is the line of gauges 1 to 4, and lets in what they measured until the island's
    echo.
    """
    times, incident = record[:, 0] - START, record[:, 1:5].mean(axis=1)
    before_echo = times < times[incident.argmax()] + 1.5
    case = lugen.Case(
        grid={"x": [west, west + 14], "y": [CENTRE[1] - 7, CENTRE[1] + 7], "cells": [350, 350]},
        physics={
            "bed": f"clip((3.6 - hypot(x - {CENTRE[0]}, y - {CENTRE[1]}))/4, 0, 0.625) - {DEPTH}",
            "manning": 0.01,
        },
        initial={"surface": 0},
        boundaries={
            "west": {"incoming": np.column_stack([times, incident])[before_echo]},
            "east": "open",
        },
        run={"end": LENGTH},
        output={"gauge_every": 0.04, "gauges": GAUGES},
    )
    return lugen.run(case.updated(changes or {})).isel(member=0)


def runup(result: Any, degrees: np.ndarray) -> np.ndarray:
    """The highest wetted bed along each direction; 270° faces the wave."""
    x, y = np.meshgrid(result.x - CENTRE[0], result.y - CENTRE[1])
    wetted, spacing = result.max_depth.values > WET, float(result.x[1] - result.x[0])
    heights = []
    for sine, cosine in zip(np.sin(np.radians(degrees)), np.cos(np.radians(degrees)), strict=True):
        ray = wetted & (np.abs(x * cosine + y * sine) < spacing) & (x * sine > y * cosine)
        heights.append(result.max_surface.values[ray][result.bed.values[ray].argmax()])
    return np.array(heights)


def conical_island(found: Findings) -> None:
    with found.picture("conical_island", 3, 5, (13, 6.5)) as axes:
        for row, (name, (stem, header, west)) in zip(axes, CASES.items(), strict=True):
            record = np.loadtxt(benchmark_file(f"bp6_conical_island/{stem}.txt"), skiprows=header)
            record[:, 1:] -= record[:100, 1:].mean(axis=0)
            result = simulate(record, west)
            measured = np.array(
                [
                    np.interp(START + result.gauge_time, record[:, 0], column)
                    for column in record.T[5:]
                ]
            ).T
            found.add(
                f"{name}: RMS error at gauges 6, 9, 16, 22",
                1e3 * rms(result.gauge_surface - measured, 0),
                "mm",
            )
            found.add(
                f"{name}: their peaks over the measured ones",
                result.gauge_surface.max("gauge_time") / measured.max(0),
            )
            for n, (ax, gauge) in enumerate(zip(row, GAUGES, strict=False)):
                ax.plot(START + result.gauge_time, 100 * measured[:, n], "k", label="measured")
                ax.plot(START + result.gauge_time, 100 * result.gauge_surface[:, n], label="lugen")
                ax.set(title=f"{name}, gauge {gauge}", xlabel="t (s)", ylabel="surface (cm)")

            _, angles, first, _ = np.loadtxt(
                benchmark_file(f"bp6_conical_island/run2{name.lower()}.txt"), skiprows=10
            ).T
            other = np.loadtxt(
                benchmark_file(f"bp6_conical_island/alternate_runup/case{name}.csv"),
                skiprows=3,
                delimiter=",",
            )
            front, lee = 100 * runup(result, np.array([270, 90]))
            sets = [
                [first[np.abs(angles - angle).argmin()], 100 * other[n, 3]]
                for angle, n in ((270, 0), (90, -1))
            ]
            found.add(f"{name}: front run-up; the two published sets", [front, *sets[0]], "cm")
            found.add(f"{name}: lee run-up; the two published sets", [lee, *sets[1]], "cm")
            found.add(
                f"{name}: lee run-up's distance from the nearer set",
                100 * np.abs(lee / np.array(sets[1]) - 1).min(),
                "%",
                high=20,
            )
            around = np.arange(0, 361, 5)
            row[4].plot(around, 100 * runup(result, around))
            row[4].plot(angles, first, "k.", label="Briggs et al.")
            row[4].plot(270 - other[:, 0], 100 * other[:, 3], "r+", label="Liu et al.")
            row[4].set(
                title=f"{name}, run-up", xlabel="direction (°); the lee is 90", ylabel="run-up (cm)"
            )
        axes[0, 0].legend(fontsize=8)
        axes[0, 4].legend(fontsize=8)
