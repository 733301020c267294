"""The running maxima, and what float32 must not round away."""

import numpy as np
import pytest

import lugen

from .helpers import basin, opencl_is_long


@pytest.mark.parametrize("every", [None, 200, 5])
@pytest.mark.parametrize("time", ["two_step", "ssprk3"])
def test_the_greatest_speed_behind_a_front_is_that_of_uniform_flow(every, time):
    slope, manning, q = 0.03, 0.05, 0.04
    case = basin(
        (25, 1),
        (1000, 10),
        4000,
        physics={"bed": f"-{slope}*x", "manning": manning},
        initial={"depth": 0},
        boundaries={"west": {"discharge": 10 * q}, "east": "open"},
        scheme={"time": time},
        output={"every": every},
    )
    result, depth = lugen.run(case), (manning * q / slope**0.5) ** 0.6
    np.testing.assert_allclose(result.max_speed[0, 0], q / depth, rtol=0.2)
    np.testing.assert_allclose(result.max_speed[0, 0, 3:-3], q / depth, rtol=0.05)
    np.testing.assert_allclose(result.max_depth[0, 0, 3:-3], depth, rtol=0.05)


def test_a_film_does_not_count_in_the_greatest_speed():
    def slide(depth, **output):
        tables = {
            "physics": {"bed": "-0.2*x"},
            "initial": {"depth": f"{depth}*(x < 5)"},
            "boundaries": {"east": "open"},
        }
        return lugen.run(basin((60, 1), (30, 1), 3, output=output, **tables))

    film = slide(2e-4)
    assert film.u.max() > 4 and film.max_speed.max() == 0
    assert (
        slide(0.05).max_speed.max() > 4 and slide(2e-4, arrival_threshold=1e-4).max_speed.max() > 4
    )


@pytest.mark.parametrize("time", ["two_step", "ssprk3"])
@opencl_is_long
def test_float32_keeps_a_slow_inflow(time, backend):
    case = basin(
        (20, 10),
        (4000, 2000),
        20_000,
        physics={"bed": 750},
        initial={"surface": 800},
        boundaries={"north": {"discharge": 1}},
        scheme={"precision": "float32", "time": time},
    )
    depth = lugen.run(case, backend=backend).depth.values[0].astype(float)
    assert (depth[-1] - depth[0]).sum() * 200**2 == pytest.approx(20_000, rel=2e-3)


@pytest.mark.validation
def test_float32_keeps_a_slow_source_in_a_users_law(tmp_path):
    (tmp_path / "slow.py").write_text(
        "from lugen.specs import Law\n\n\nclass Slow(Law):\n    fields = {'a': 'm'}\n\n"
        "    def source(self, U):\n        return (1e-6,)\n"
    )
    case = basin(
        (4, 3),
        end=2000,
        model=tmp_path / "slow.py",
        initial={"a": 100},
        scheme={"precision": "float32", "dt": 1},
    )
    np.testing.assert_allclose(lugen.run(case).a[0, -1], 100.002, atol=1e-5, rtol=0)
