"""Working on the specs of a checkout: what is generated again, and CONTRIBUTING.md's new term."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest

from .helpers import ROOT

pytestmark = pytest.mark.validation


@pytest.fixture
def checkout(tmp_path):
    for name in ("lugen", "specs", "generated"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    return tmp_path


def python(checkout, *arguments):
    environment = {**os.environ, "PYTHONPATH": str(checkout)}
    done = subprocess.run(
        [sys.executable, *arguments], cwd=checkout, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done


def changed_kernels(checkout):
    old, new = (
        json.loads((root / "generated/manifest.json").read_text())["kernels"]
        for root in (ROOT, checkout)
    )
    return {name for name in new if new[name] != old.get(name)}


def test_only_what_has_changed_is_generated_and_a_stale_run_says_so(checkout):
    run = (
        "-c",
        "import lugen; lugen.run(lugen.Case(grid=dict(x=[0, 1], y=[0, 1], cells=[4, 4]), "
        "initial=dict(depth=1), run=dict(end=0.1)))",
    )
    assert "written" not in python(checkout, "-m", "lugen", "generate").stdout
    assert "older" not in python(checkout, *run).stderr

    for path, old, new in (
        ("shallow_water/staggered_transport.py", "Rational(1, 30)", "Rational(1, 31)"),
        ("sqg/equations.py", "HOPELESS = 8", "HOPELESS = 9"),
    ):
        spec = checkout / "specs" / path
        spec.write_text(spec.read_text().replace(old, new))
    assert "older than specs/ (shallow_water, sqg)" in python(checkout, *run).stderr
    python(checkout, "-m", "lugen", "generate", "shallow_water")
    assert changed_kernels(checkout) == {"staggered_extension"}
    assert "older than specs/ (sqg)" in python(checkout, *run).stderr

    damaged = checkout / "generated/c/float64/qg_flow.c"
    damaged.write_text(damaged.read_text() + "\n")
    python(checkout, "-m", "lugen", "generate")
    assert damaged.read_text() == (ROOT / "generated/c/float64/qg_flow.c").read_text()
    assert "sqg_calm" in changed_kernels(checkout) and "older" not in python(checkout, *run).stderr


SPIN_DOWN = """
import numpy as np, lugen
for space in ("finite_volume", "staggered"):
    for backend in ("c", "opencl"):
        case = lugen.Case(
            grid={"x": [0, 2000], "y": [0, 1600], "cells": [20, 16]},
            physics={"linear_drag": 0.002},
            initial={"depth": 2.0, "u": 0.3, "v": -0.1},
            boundaries=dict.fromkeys(("west", "east", "south", "north"), "periodic"),
            scheme={"space": space},
            nests=[{"name": "inner", "x": [700, 1300], "y": [500, 1100], "ratio": 2}],
            run={"end": 1000},
        )
        result = lugen.run(case, backend=backend)
        for grid in (result, lugen.analysis.nest(result, "inner")):
            for name, first in (("u", 0.3), ("v", -0.1)):
                print(np.abs(grid[name][0, -1].values / first - np.exp(-1)).max())
"""


def test_the_new_term_of_contributing_reaches_both_schemes_nests_and_backends(checkout, device):
    text = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
    diff = re.search(r"```diff\n(.*?)```", text, re.DOTALL)[1]
    parts = re.split(r"^@@ (\S+)\n", diff, flags=re.MULTILINE)[1:]
    assert len(set(parts[::2])) == 2  # one spec, and one table
    for path, lines in zip(parts[::2], map(str.splitlines, parts[1::2])):
        old = "".join(line[1:] + "\n" for line in lines if not line.startswith("+"))
        source = (checkout / path).read_text(encoding="utf-8")
        assert source.count(old) == 1
        new = "".join(line[1:] + "\n" for line in lines)
        (checkout / path).write_text(source.replace(old, new), encoding="utf-8")
    python(checkout, "-m", "lugen", "generate", "shallow_water")
    assert not changed_kernels(checkout)  # a case pays nothing for a term that it does not use
    errors = list(
        map(float, python(checkout, "-c", "import lugen.analysis" + SPIN_DOWN).stdout.split())
    )
    assert len(errors) == 16 and max(errors) < 0.005
