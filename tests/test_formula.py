import contextlib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lugen
from lugen.case.formula import Formula

from .helpers import basin

X = np.linspace(0.1, 2, 7)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1 + 0.1*where((x < 0.5) | (x > 1.5), 1, 0)", 0.1 + 0.1 * ((X < 0.5) | (X > 1.5))),
        ("-x**2 + hypot(x, 2)/pi", -(X**2) + np.hypot(X, 2) / np.pi),
        ("(0.5 < x <= 1.5) - ~(x > 1)", 1.0 * ((X > 0.5) & (X <= 1.5)) - (X <= 1)),
        ("minimum(exp(-x),\n  2**-1) % 0.3", np.minimum(np.exp(-X), 0.5) % 0.3),
    ],
)
def test_formulas_mean_what_numpy_does(text, expected):
    np.testing.assert_allclose(Formula(text, ("x",))(x=X), expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("__import__('os')", "unknown function"),
        ("x.real", "not allowed"),
        ("[n for n in x]", "not allowed"),
        ("(lambda: 1)()", "not allowed"),
        ("x^2", r"x\*\*2"),
        ("x < 1 & y < 2", "brackets"),
        ("sinn(x)", "Did you mean 'sin'"),
        ("t", "unknown name"),
        ("9**9**9", "not finite"),
        ("1e999", "not allowed"),
        ("-" * 5000 + "x", "deep"),
        ("(" * 500 + "x" + ")" * 500, "nested"),
        ("x+" * 20000 + "x", "limit"),
        ("terrain.tif", "file ="),
    ],
    ids=lambda value: value[:20],
)
def test_anything_else_is_refused_at_once(text, message):
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(basin(initial={"depth": text}))


WORDS = [
    "x",
    "1",
    "2.5",
    "9",
    "pi",
    "(",
    ")",
    "+",
    "-",
    "*",
    "**",
    "/",
    "<",
    "&",
    "~",
    ",",
    "sin",
    "where",
    " ",
    ".",
    "'",
    "if",
    "1j",
    "\0",
    "é",
    "[",
    "]",
    "=",
]


@settings(max_examples=1500)
@given(st.lists(st.sampled_from(WORDS), max_size=14).map("".join))
def test_fuzzed_formulas_give_numbers_or_a_refusal(text):
    with contextlib.suppress(lugen.InputError):
        assert Formula(text, ("x",))(x=X).dtype == float


values = st.recursive(
    st.one_of(
        st.none(),
        st.booleans(),
        st.integers(),
        st.floats(),
        st.sampled_from(["", "x", "wall", "auto", "modes"]),
    ),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(
            st.sampled_from(["file", "value", "scale", "normal", "u", "kind", "surface", "x"]),
            inner,
            max_size=2,
        )
    ),
    max_leaves=5,
)
KEYS = (
    "title model grid grid.x grid.cells physics physics.bed "
    "physics.gravity initial.u boundaries.west "
    "scheme.order noise run.seed run.start output.gauges"
)


@settings(max_examples=800)
@given(st.sampled_from(KEYS.split()), values)
def test_fuzzed_cases_are_accepted_or_refused(key, value):
    with contextlib.suppress(lugen.InputError):
        assert basin().updated({key: value}).run.end == 0.1
