"""`scheme.limiter`, and a limiter or a flux from a spec file."""

import numpy as np
import pytest

import lugen
from lugen.errors import InputError

from .helpers import PERIODIC, basin, distance

HEAD = "from sympy import *\n"
MC = "def limiter(r):\n    return Max(0, Min(2*r, (1 + r)/2, 2))\n"
SUPERBEE = "def limiter(r):\n    return Max(0, Min(2*r, 1), Min(r, 2))\n"
RUSANOV = """
def flux(left, right):
    s = Max(abs(left.u) + left.c, abs(right.u) + right.c)
    return (left.F + right.F - s*(right.U - left.U))/2
"""
HLL = """
def flux(left, right):
    sl = Min(0, left.u - left.c, right.u - right.c)
    sr = Max(0, left.u + left.c, right.u + right.c)
    return (sr*left.F - sl*right.F + sl*sr*(right.U - left.U))/(sr - sl)
"""


@pytest.fixture
def spec(tmp_path):
    def written(text):
        (path := tmp_path / "own.py").write_text(HEAD + text)
        return path

    return written


@pytest.mark.parametrize(
    "space", [pytest.param("finite_volume", marks=pytest.mark.validation), "staggered"]
)
def test_a_file_that_spells_out_the_default_limiter_gives_its_result(spec, space):
    case = basin(end=0.3, scheme={"space": space})
    own = lugen.run(case.updated({"scheme.limiter": spec(MC)}))
    assert distance(own.u, lugen.run(case).u.values) < 1e-10


@pytest.mark.validation
@pytest.mark.parametrize("space", ["finite_volume", "staggered"])
def test_limiters_smear_a_front_in_their_known_order_and_keep_its_bounds(spec, space):
    tables = {
        "initial": {"depth": 1.0, "u": 1.0},
        "tracers": {"dye": {"initial": "abs(x - 0.5) < 0.25"}},
    }
    case, errors = basin((60, 1), (1, 1), 1.0, boundaries=PERIODIC, **tables), []
    for limiter in ("minmod", "van_leer", "mc", spec(SUPERBEE)):
        dye = lugen.run(case.updated({"scheme": {"space": space, "limiter": limiter}})).dye[0]
        assert dye.min() >= 0 and dye.max() <= 1
        errors.append(float(np.abs(dye[-1] - dye[0]).mean()))
    assert errors == sorted(errors, reverse=True) and errors[0] > 2 * errors[-1]


@pytest.mark.validation
def test_a_file_that_spells_out_rusanovs_flux_gives_its_result(spec, backend):
    case = basin(
        end=0.3, initial={"depth": "0.1*(x < 0.5)"}, scheme={"time": "delayed", "order": 1}
    )
    own = lugen.run(case.updated({"scheme.flux": spec(RUSANOV)}), backend=backend)
    assert distance(own.depth, lugen.run(case).depth.values) < 1e-10


@pytest.mark.validation
def test_hll_from_a_file_floods_dry_ground_as_ritter_says_and_keeps_a_lake_at_rest(spec):
    scheme = {"flux": spec(HLL)}
    depth = lugen.run(
        basin((200, 1), (10, 1), 1.0, initial={"depth": "0.2*(x < 5)"}, scheme=scheme)
    ).depth[0, -1, 0]
    c = np.sqrt(9.81 * 0.2)
    assert np.abs(depth - (2 * c - (depth.x - 5)).clip(0, 3 * c) ** 2 / (9 * 9.81)).mean() < 5e-4
    lake = basin(
        end=2.0, physics={"bed": "0.2*sin(9*x)*cos(7*y)"}, initial={"surface": 0.1}, scheme=scheme
    )
    assert lugen.run(lake).max_speed.max() < 1e-10


@pytest.mark.parametrize(
    ("key", "text", "said"),
    [
        ("limiter", "def limiter(r):\n    return max(0, min(1, r))", "line 3: `if`, `max`"),
        ("limiter", "def limiter(a, b):\n    return a", r"written limiter\(r\)"),
        ("limiter", "def limiter(r):\n    return (1 + r)/2", "between 0 and min"),
        ("limiter", "def limiter(r):\n    return Max(0, Min(2*r, (1 + 2*r)/3, 2))", "one slope"),
        ("limiter", RUSANOV, "defines no limiter"),
        ("flux", "def flux(left, right):\n    return left.F + right.F", "not consistent"),
        ("flux", "def flux(left, right):\n    return left.u", "must return 3 values"),
    ],
)
def test_mistakes_in_a_file_are_named(spec, key, text, said):
    with pytest.raises(InputError, match=said):
        lugen.run(basin(scheme={key: spec(text)}))


def test_an_unknown_name_is_refused():
    with pytest.raises(InputError, match="van_leer"):
        basin(scheme={"limiter": "vanleer"})
