"""What one core can do, and how near each kernel comes."""

import ctypes
import os
import platform
import re
from collections import Counter
from pathlib import Path

import numpy as np

from lugen.backends.c import CBackend
from lugen.backends.compiler import find_compiler
from lugen.backends.program import launches
from lugen.codegen.generate import kernels_in, specs
from lugen.codegen.operation_counts import operation_counts

from ..findings import Findings
from ..studies import example
from .timing import Peers, Steps, column, timed

PROBES = """
#if defined(__AVX512F__)
#define BYTES 64
#elif defined(__AVX__)
#define BYTES 32
#else
#define BYTES 16
#endif
typedef double vector __attribute__((vector_size(BYTES)));

/* Twelve chains of fused multiply-adds; returns how many were done. */
double multiply_add(long rounds, double *kept) {
  vector chain[12], factor = (vector){0} + *kept;
  for (int n = 0; n < 12; n++) chain[n] = factor + (double)n;
  for (long round = 0; round < rounds; round++)
    _Pragma("GCC unroll 12") for (int n = 0; n < 12; n++) chain[n] = chain[n] * factor + factor;
  for (int n = 0; n < 12; n++) kept[1] += chain[n][0];
  return 12.0 * rounds * BYTES / 8;
}

void triad(long count, double *restrict a, const double *restrict b, const double *restrict c) {
  for (long n = 0; n < count; n++) a[n] = b[n] + 3 * c[n];
}

void gather(long rounds, long count, double *restrict a, const double *restrict b,
            const int *restrict places) {
  for (long round = 0; round < rounds; round++) {
    for (long n = 0; n < count; n++) a[n] = b[places[n]];
    __asm__ volatile("" : : "r"(a) : "memory");
  }
}
"""


def limits() -> dict[str, float]:
    """In a second: floating-point operations, the triad's bytes from memory and from 256 KiB of
    cache, and gathers.
    """
    probes, kept, values = find_compiler().load(PROBES), np.array([0.5, 0]), np.ones((3, 2**24))
    probes.multiply_add.restype = ctypes.c_double
    rows = [ctypes.c_void_p(row.ctypes.data + 1024 * n) for n, row in enumerate(values)]

    def multiply_add(rounds: int) -> float:
        return float(probes.multiply_add(ctypes.c_long(rounds), ctypes.c_void_p(kept.ctypes.data)))

    def triad(count: int, repeats: int) -> float:
        return timed(
            lambda: [probes.triad(ctypes.c_long(count), *rows) for _ in range(repeats)]
        ) / (24 * count * repeats)

    places = np.random.default_rng(0).integers(0, 512, 1024, np.int32)
    gathering = (
        ctypes.c_long(2000),
        ctypes.c_long(places.size),
        *rows[:2],
        ctypes.c_void_p(places.ctypes.data),
    )
    probing = {
        "flop": lambda: timed(lambda: multiply_add(10**7)) / (2e7 * multiply_add(1)),
        "memory": lambda: triad(2**24 - 512, 1),
        "cache": lambda: triad(11_000, 200),
        "gather": lambda: timed(lambda: probes.gather(*gathering)) / (2000 * places.size),
    }
    return {name: 1 / min(probe() for _ in range(8)) for name, probe in probing.items()}


def roofline(found: Findings, peers: Peers) -> None:
    """A kernel's bound is the longest of the times for its arithmetic, planes and gathers."""
    rate = limits()
    named = (
        re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
        if platform.system() == "Linux"
        else None
    )
    processor = named[1] if named else platform.processor()
    found.note("machine", f"{processor}, {os.cpu_count()} cores, {find_compiler().version}")
    found.add("one core's FMA peak", rate["flop"] / 1e9, "GFlop/s")
    for level in ("memory", "cache"):
        found.add(f"one core's triad bandwidth from {level}", rate[level] / 1e9, "GB/s")
    found.add("a scattered read from the nearest cache", 1e9 / rate["gather"], "ns")
    # Sparse kernels and the damping do not work in every cell and step, so they are left out.
    kernels = kernels_in(specs("catalogue").FAMILIES)
    counts = {kernel.name: operation_counts(kernel) for kernel in kernels if not kernel.sparse}
    runs = {
        "second order, self_similar, 160²": column(160, noise={"kind": "self_similar"}),
        "second order, coherent, 160²": column(160, noise={"kind": "coherent", "refresh": 1}),
        "second order with friction, 160²": column(160, physics_manning=0.01),
        "staggered, order 1, 160²": column(
            160, 1, scheme_space="staggered", scheme_damping=0, physics_manning=0.01
        ),
        "an ocean, 360²": example(
            "chile2010",
            {
                "scheme.precision": "float64",
                "scheme.damping": 0,
                "scheme.simplify": False,
                "physics.bed": -4000,
            },
        ),
        "SQG, 128²": example("sqg_vortices", {"noise": None}),
        "QG, 97 x 121": example("qg_double_gyre", {"noise": None}),
    }
    rows: dict[str, list[object]] = {}
    for name, case in runs.items():
        steps, best, cells = Steps(case, profile=True), dict[str, float](), Counter[str]()
        assert isinstance(steps.backend, CBackend) and steps.backend.profile
        for launch in launches(steps.experiment.model.attempt):
            cells[launch.kernel] += (launch.box[1] - launch.box[0]) * (
                launch.box[3] - launch.box[2]
            )
        for _ in range(40):
            steps()
            for kernel, timer in steps.backend.profile.items():
                best[kernel], timer.value = min(best.get(kernel, 1), timer.value / steps.count), 0
        for kernel, seconds in best.items():
            if seconds > 0.03 * sum(best.values()) and kernel in counts and kernel not in rows:
                count, each = counts[kernel], seconds / cells[kernel]
                # An addition can share a slot with a multiplication; a comparison takes one alone.
                slots = (
                    max(count["add"], count["multiply"])
                    + count["compare"]
                    + 12 * count["divide, root"]
                )
                bounds = {
                    "arithmetic": 2 * slots / rate["flop"],
                    "cache": 8 * (count["read"] + count["written"]) / rate["cache"],
                    "gathers": count["gathered"] / rate["gather"],
                }
                bound = max(bounds, key=lambda key: bounds[key])
                rows[kernel] = [kernel, name, 1e9 * each, bound, f"{bounds[bound] / each:.0%}"]
    found.table(
        ["kernel", "in", "ns a cell", "bound by", "share of the bound"],
        list(rows.values()),
        is_detail=True,
    )
