"""Every generated kernel, on both backends and in both precisions, against the NumPy reference."""

import re
from functools import cache
from itertools import product

import pytest

import lugen
from lugen.backends.library import built_in
from lugen.backends.program import launches
from lugen.ensemble.experiment import Experiment

from . import coasts, comparisons
from .helpers import ROOT, distance
from .reference.draws import threefry

TOLERANCES = {"float64": 1e-12, "float32": 1e-5}
COMPARISONS = comparisons.COMPARISONS | coasts.COASTS


@cache
def comparison(name):
    return COMPARISONS[name]()


def observed(result):
    """The last state of the compared member, under the names of the expected values."""
    member = result.isel(member=comparisons.MEMBER)
    last = member.isel(time=-1, gauge_time=-1, missing_dims="ignore")
    if "gauge_surface" in last:
        last["gauge_series"] = "series", member.gauge_surface.values[:, 0]
    if "depth" in last:
        last = last.assign(
            hu=last.depth * last.u, hv=last.depth * last.v, arrival=last.arrival_time.fillna(0)
        )
    return last


RUNS = [
    # PoCL takes a second to build a kernel, so most of its runs are left to the long tests.
    pytest.param(
        name,
        backend,
        precision,
        marks=[pytest.mark.validation]
        * (backend == "opencl" and (precision == "float32" or n > 2)),
    )
    for backend in ("c", "opencl")
    for precision in TOLERANCES
    for n, name in enumerate(COMPARISONS)
]


@pytest.mark.parametrize(("name", "backend", "precision"), RUNS, indirect=["backend"])
def test_a_run_equals_the_reference(name, precision, backend):
    case, expected = comparison(name)
    result = observed(lugen.run(case.updated({"scheme.precision": precision}), backend=backend))
    assert result.status == 0
    distances = {key: distance(result[key].values, values) for key, values in expected.items()}
    assert max(distances.values()) < TOLERANCES[precision], distances


def test_the_comparisons_use_every_kernel():
    used = {
        launch.kernel
        for name in COMPARISONS
        for launch in launches(Experiment(comparison(name)[0]).operations())
    }
    # test_nest_flow.py compares the nests with a single grid, and test_tracers.py has the tracers.
    unused = {name for name in built_in().kernels if name not in used and "tracer" not in name}
    # test_subgrid.py and test_structures.py hold these to exact solutions, on both backends.
    of_floods = "subgrid_|conduit_|imposed_|line_|_levee$|_breaching$"
    unused = {name for name in unused if not re.search(of_floods, name)}
    assert {name for name in unused if not name.startswith("nest_")} == {
        *("sw_side_knots", "sw_side_levels"),  # in test_open_edges.py
        "copy2",  # of a tracer, in test_seldom_noise.py
        # In properties/test_linear_tiles.py, which closes the budget.
        *(f"staggered_crossing_{a}_{of}linear" for a in "xy" for of in ("", "beside_")),
        *("sw_running_depth", "staggered_running_depth"),
        *("gauge_buffer_arrival", "gauge_buffer_departure"),  # in test_gauge_buffer.py
        *("storm_eye", "storm_place", "storm_place_sphere"),  # in test_storms.py
        *("storm_profile", "storm"),  # likewise
        *("loop_entry", "loop_turn", "loop_exit"),  # in test_gpu_launches.py
        "staggered_keep_in_step",  # in test_seldom_noise.py
        *(
            f"{s}_{job}" for s in ("sw", "staggered") for job in ("loads", "current_gauges")
        ),  # in test_currents.py
        "air_rotated",  # in test_wind_axes.py
        *("sw_outlet", "staggered_outlet", "staggered_side_copies"),  # in test_masks.py
    }


def test_the_reference_generator_gives_the_published_answers():
    assert threefry((0, 0), (0, 0)) == (0x6B200159, 0x99BA4EFE)
    assert threefry((0x13198A2E, 0x03707344), (0x243F6A88, 0x85A308D3)) == (0xC4923A9C, 0x483DF7A0)


def test_no_double_is_written_in_float32():
    for path in product(("c", "opencl"), ["float32"], built_in().kernels):
        text = re.sub(r"/\*.*?\*/|REAL\([^()]*\)", "", built_in().source(*path), flags=re.DOTALL)
        assert not re.search(r"\bdouble\d*\b", text), path
        assert not re.search(r"(?<![\w.])\d+(\.\d*|e[+-]?\d)[\de+-]*(?![\de+-]*f)", text), path


def test_the_compiler_finds_no_double_in_float32():
    from lugen.backends.compiler import find_compiler

    library = built_in()
    prelude = (library.folder / "c/float32/prelude.h").read_text()
    kernels = [
        library.source("c", "float32", name).removeprefix(prelude) for name in library.kernels
    ]
    loaded = find_compiler().load(
        "".join([prelude, *kernels]), "-O0", "-Werror=double-promotion", "-Werror=float-conversion"
    )
    assert loaded["sw_update1"]


def test_generated_stays_small():
    assert (
        sum(
            path.stat().st_size
            for path in ROOT.glob("generated/**/*.[chj]*")
            if "pycache" not in str(path)
        )
        < 4_000_000
    )
