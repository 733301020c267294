"""Hard terrain: no NaN, no negative depth, no lost mass, no collapse of the time step."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lugen

from .helpers import basin

SHAPE, END = (14, 18), 4.0
X, Y = np.meshgrid(np.linspace(0, 9, SHAPE[1]), np.linspace(0, 7, SHAPE[0]))
schemes = st.fixed_dictionaries(
    {
        "time": st.sampled_from(["two_step", "predicted", "ssprk3"]),
        "order": st.sampled_from([2, 1]),
        "precision": st.sampled_from(["float64", "float32"]),
    }
)
generators = st.integers(0, 10**6).map(np.random.default_rng)
noises = st.sampled_from([None, {"kind": "self_similar"}, {"kind": "coherent"}]).map(
    lambda n: n and {**n, "decorrelation_time": 0.05}
)


def check(bed, depth, scheme, noise=None, manning=0.0, allowance=2):
    physics = {"bed": bed, "manning": manning}
    result = lugen.run(
        basin(
            SHAPE[::-1],
            (9, 7),
            END,
            physics=physics,
            initial={"depth": depth},
            scheme=scheme,
            noise=noise,
            output={"every": 0.5},
        )
    )
    assert result.status == 0 and result.depth.min() >= 0
    assert all(np.isfinite(result[name]).all() for name in ("depth", "u", "v", "max_speed"))
    mass = result.depth.astype(float).sum(("x", "y")).values[0]
    assert (
        np.abs(mass - mass[0]).max()
        <= (1e-12 if scheme["precision"] == "float64" else 2e-5) * mass[0]
    )
    free_fall = np.sqrt(2 * 9.81 * (np.ptp(bed) + 2 * depth.max()))
    # It crosses this many cells.
    assert result.steps + result.splits <= 8 + allowance * END * free_fall * 4


@given(generators, schemes, noises, st.floats(-6, -1), st.floats(0, 2))
@pytest.mark.validation
def test_thin_films_on_cliffs(rng, scheme, noise, film, height):
    bed = 10**height * (
        np.floor(X / rng.uniform(1, 5)) % 2
        + rng.random() * (rng.uniform(1, 6) < Y)
        + 0.02 * rng.random() * X
    )
    check(bed, np.full(SHAPE, 10**film), scheme, noise)


@given(generators, schemes, noises, st.floats(0.05, 5), st.sampled_from([0, 0.03]))
@pytest.mark.validation
def test_rough_beds_with_islands(rng, scheme, noise, roughness, manning):
    bed = roughness * rng.normal(size=SHAPE)
    check(
        bed,
        np.maximum(np.where(X < 4, roughness, -roughness) - bed, rng.choice([0, 0.01])),
        scheme,
        noise,
        manning,
    )


@given(generators, schemes, noises)
def test_a_fully_dry_domain(rng, scheme, noise):
    with pytest.warns(UserWarning, match="every cell is dry"):
        check(rng.normal(size=SHAPE), np.zeros(SHAPE), scheme, noise, allowance=0)


@given(
    generators,
    schemes,
    st.sampled_from(["self_similar", "coherent", "modes"]),
    st.sampled_from(["minimal", "paper"]),
)
def test_a_dam_break_onto_dry_land_under_strong_noise(rng, scheme, kind, dissipation):
    noise = {"kind": kind, "amplitude": rng.uniform(2, 4)}
    if kind == "modes":
        noise["modes"] = [
            {
                "u": 0.2 * np.sin(rng.normal() * X + rng.normal() * Y),
                "v": 0.1 * rng.normal(size=SHAPE),
            }
            for _ in range(2)
        ]
    check(
        0 * X,
        np.where(rng.uniform(1, 5) > X, 1.0, 0),
        {**scheme, "noise_dissipation": dissipation},
        noise,
        allowance=20,
    )
