"""Bad input gets a clear message, before any long work."""

import re

import numpy as np
import pytest

import lugen
from lugen.examples.studies import example

from .helpers import ROOT, basin, cli

MODES = {"kind": "modes", "modes": [{"u": 0.01}]}
WATER = [
    ({"grid.cels": [4, 4]}, "grid.cels: unknown key. Did you mean 'cells'"),
    ({"noize": {}}, "Did you mean 'noise'"),
    ({"noise": {"kind": "selfsimilar"}}, "Did you mean 'self_similar'"),
    (
        {"noise": {"kind": "self_similar", "windw": 5}},
        "noise.windw: unknown key. Did you mean 'window'",
    ),
    ({"noise": {"kind": "self_similar", "window": 4}}, "noise.window: must be an odd"),
    ({"physics.bed": {"fiel": "a"}}, "physics.bed.fiel: unknown key"),
    ({"physics.bed": {"file": "absent.nc"}}, "physics.bed: cannot read"),
    ({"physics.manning": -1}, "physics.manning: 384 values are below 0"),
    ({"physics.gravity": float("nan")}, "physics.gravity: must be a finite number"),
    ({"physics.gravity": {"normal": [1, 5]}, "run.members": 20}, "as drawn for member"),
    ({"physics.gravity": {"values": [9.8]}, "run.members": 2}, "1 values for 2 members"),
    ({"initial.depth": "1/(x - x)"}, "initial.depth: 384 values are not finite"),
    ({"initial.depth": np.ones((24, 16))}, "the grid's (y, x) is (16, 24)"),
    ({"initial.surface": 1}, "either surface or depth"),
    ({"run.members": 1.5}, "run.members: must be a whole number"),
    ({"run.end": None}, "run.end: is missing"),
    ({"grid.x": [1, 0]}, "grid.x: must go from the lower"),
    ({"grid.cells": [30000, 30000]}, "GiB of memory"),
    ({"grid.cells": [10**6, 10**6]}, "too large for memory"),
    ({"scheme.dt": 0.1}, "scheme.dt: 0.1 s is unstable"),
    ({"scheme.time": "twostep"}, "Did you mean 'two_step'"),
    ({"scheme.time": "srk2_em"}, "not a scheme for shallow_water"),
    ({"boundaries.west": "periodic"}, "both be periodic"),
    ({"boundaries.west": {"surface": [[5, 0], [9, 0]]}}, "miss the run's"),
    ({"output.gauges": {"far": [2, 0.5]}}, "output.gauges.far: (2, 0.5) is outside the grid"),
    ({"output.every": 1e-12}, "output.every"),
    ({"noise": {"kind": "spectral", "variance": 1}}, "periodic on all sides"),
    ({"noise": {"kind": "coherent", "path_step": 1}}, "does not depend on the state"),
    ({"noise": {**MODES, "path_step": 0.001}}, "needs a fixed scheme.dt"),
    ({"noise": {**MODES, "path_step": 0.002}, "scheme.dt": 0.005}, "not a multiple"),
    ({"noise": {**MODES, "method": "perturbed_points"}}, "only the model qg"),
    ({"noise": {"kind": "coherent"}, "initial.depth": 0}, "noise.decorrelation_time"),
]
OTHERS = [
    ("sqg_vortices", {"scheme.time": "delayed"}, "not a scheme for sqg"),
    ("sqg_vortices", {"scheme.dt": 1e4}, "unstable"),
    (
        "sqg_vortices",
        {"scheme.time": "milstein", "scheme.levy_area": "weak"},
        'needs noise.kind = "modes"',
    ),
    ("sqg_vortices", {"noise": MODES, "scheme.levy_area": "weak"}, "no Milstein step"),
    ("sqg_vortices", {"boundaries.west": "wall"}, "every side of sqg"),
    ("qg_double_gyre", {"noise": {"kind": "spectral", "variance": 1}}, "periodic"),
    ("qg_double_gyre", {"noise.method": "perturbed_steps"}, 'needs kind = "modes"'),
    ("qg_double_gyre", {"physics.reduced_gravity": [0.02]}, "each of the 2 interfaces"),
    ("qg_double_gyre", {"initial.pressure": [0, 0]}, "a list of 3"),
    ("qg_double_gyre", {"scheme.dt": 1e7}, "unstable"),
]


@pytest.mark.parametrize(("name", "changes", "message"), [(None, *row) for row in WATER] + OTHERS)
def test_a_bad_case_is_refused(name, changes, message):
    with pytest.raises(lugen.InputError, match=re.escape(message)):
        lugen.run((example(name) if name else basin()).updated(changes))


@pytest.fixture
def run(tmp_path):
    def command(*more, **options):
        return cli(
            "run",
            ROOT / "examples/water_column.toml",
            "--set",
            "run.end=0.01",
            "-o",
            tmp_path / "out.nc",
            *more,
            **options,
        )

    return command


@pytest.mark.parametrize(
    ("more", "env", "message"),
    [
        (["--set", "run.membrs=2"], {}, "water_column.toml: run.membrs: unknown key"),
        (["--backend", "c"], {"CC": "no-such-compiler"}, "apt install gcc"),
        (["--backend", "opencl", "--device", "no such card"], {}, "OpenCL device"),
        (["--threads", "0"], {}, "threads"),
    ],
)
def test_the_command_refuses_with_status_2_and_leaves_nothing(run, tmp_path, more, env, message):
    done = run(*more, env=env)
    assert done.returncode == 2 and message in done.stderr and not list(tmp_path.iterdir())


def test_an_existing_output_is_kept_until_told(run, tmp_path):
    (tmp_path / "out.nc").write_text("precious")
    for more, message in (
        ([], "--overwrite"),
        (["--resume"], "not lugen's"),
        (["--overwrite", "--set", "scheme.dt=1"], "unstable"),
    ):
        done = run(*more)
        assert (
            done.returncode == 2
            and message in done.stderr
            and (tmp_path / "out.nc").read_text() == "precious"
        )
    done = run("--overwrite", "--set", "scheme.time=ssprk3")
    assert (
        done.returncode == 0
        and "40 of 40 members completed" in done.stdout
        and "100.0% of the cells start wet" in done.stderr
    )


def test_devices_says_how_to_get_what_is_missing():
    assert "apt install gcc" in cli("devices", env={"CC": "no-such-compiler"}).stdout
