"""Sources, the two names of hooks, HLLC, and what a subclass of shallow water keeps."""

import numpy as np
import pytest

import lugen
from lugen.specs import Law, ShallowWater

from .helpers import PERIODIC, ROOT, basin, distance, opencl_is_long
from .test_outputs import command
from .test_simulation import coast

TRACER = str(ROOT / "examples/own_equations/tracer.py")
HEATED = """
from lugen.specs import Law

def by_place(U):
    return {"a": U.x + 10 * U.y}

def by_time(U):
    return {"a": 2 * U.t, "b": 3 * U.t**2 * U.x}

class Heated(Law):
    fields = {"a": "K", "b": "K"}
    sources = (by_place, by_time)

    def source(self, U):
        return 100, 0
"""


@opencl_is_long
def test_sources_add_up_and_see_the_place_and_each_stages_time(tmp_path, backend):
    """Simpson's rule, which ssprk3 is here, is exact for these."""
    (spec := tmp_path / "heated.py").write_text(HEATED)
    tables = {"initial": {}, "scheme": {"time": "ssprk3", "dt": 0.25}, "output": {"every": 0.5}}
    result = lugen.run(basin(end=2, model=str(spec), **tables), backend=backend).isel(member=0)
    t, x, y = result.time, result.x, result.y
    assert abs(result.a - (t * (100 + x + 10 * y) + t**2)).max() < 1e-11
    assert abs(result.b - t**3 * x).max() < 1e-12


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('{"a": U.x', '{"aa": U.x', "by_place changes 'aa'"),
        ('{"a": U.x + 10 * U.y}', "U.x", "a dictionary"),
    ],
)
def test_a_mistake_in_a_source_is_named(tmp_path, old, new, message):
    (spec := tmp_path / "heated.py").write_text(HEATED.replace(old, new))
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(basin(model=str(spec), initial={}))


def test_a_hook_answers_to_both_its_names():
    class Old(ShallowWater):
        caution = 3

        def stirred(self, V):
            return "old"

        def meeting(self, faces, centres):
            return super().meeting

    class New(Old):
        safety_factor = 5

        def noise_acts(self, V):
            return "new, " + super().noise_acts(V)

    class Mixin:
        def stirred(self, V):
            return "mixed"

    class Mixed(Mixin, Law):
        def __init__(self):
            self.caution = 7

    assert (Old().safety_factor, Old().noise_acts(None)) == (3, "old")
    assert Old().face_states(None, None).__func__ is ShallowWater.face_states
    assert (New().caution, New().stirred(None)) == (5, "new, old")
    assert (Mixed().safety_factor, Mixed().noise_acts(None)) == (7, "mixed")


@pytest.mark.validation
@pytest.mark.parametrize("flux", ["rusanov", "hllc"])
def test_a_subclass_keeps_the_forced_sides_and_the_maxima(backend, flux, tmp_path):
    # As rows: a formula is tabulated at each law's own stable step, and the tracer's is shorter.
    times = np.linspace(0, 0.6, 61)
    sides = {
        "west": {"incoming": np.column_stack([times, 0.03 * np.sin(8 * times)])},
        "south": {"discharge": 0.01},
        "north": {"sea": 0.0},
    }
    case = coast(
        boundaries=sides, scheme={"dt": 0.002, "flux": flux}, **{"noise.decorrelation_time": 0.02}
    )
    depth = "maximum(0.2 - 0.2*x, 0)"
    own = case.updated({"model": TRACER, "initial": {"h": depth, "hc": f"2*{depth}"}})
    result = lugen.run(own, tmp_path / "own.nc", backend=backend)
    expected = lugen.run(case, backend=backend)
    assert distance(result.h, expected.depth.values) < 1e-9
    assert distance(result.hc, 2 * expected.depth.values) < 1e-9
    for name in ("max_depth", "max_surface", "max_speed", "arrival_time"):
        assert distance(result[name].fillna(-1), expected[name].fillna(-1).values) < 1e-7, name
    command("report", tmp_path / "own.nc", "-o", tmp_path / "page.html")
    assert "Inundation and arrival time" in (tmp_path / "page.html").read_text()


@opencl_is_long
def test_hllc_keeps_a_shear_layer_that_rusanov_smears(backend):
    tables = {
        "initial": {"depth": 0.1, "v": "where(abs(x - 0.75) < 0.3, 0.2, -0.1)"},
        "boundaries": PERIODIC,
    }
    for flux, kept in (("hllc", True), ("rusanov", False)):
        v = lugen.run(basin(end=1, scheme={"flux": flux}, **tables), backend=backend).v[0]
        assert (
            (distance(v[-1], v[0].values) < 1e-14) if kept else (distance(v[-1], v[0].values) > 0.3)
        )


@pytest.mark.parametrize("precision", ["float64", "float32"])
def test_hllc_keeps_a_lake_at_rest(precision):
    tables = {
        "physics": {"bed": 0.13 * np.random.default_rng(0).random((16, 24))},
        "initial": {"surface": 0.1},
    }
    result = lugen.run(basin(end=2, scheme={"flux": "hllc", "precision": precision}, **tables))
    assert result.max_speed.max() < 100 * np.finfo(precision).eps


def test_hllc_is_refused_by_name_where_it_does_not_apply():
    with pytest.raises(lugen.InputError, match=r"scheme\.flux: hllc needs .* delayed"):
        lugen.run(basin(scheme={"flux": "hllc", "time": "delayed", "order": 1}))
    burgers = lugen.Case.from_toml(ROOT / "examples/own_equations/burgers.toml")
    with pytest.raises(lugen.InputError, match=r"scheme\.flux: hllc is for shallow_water"):
        lugen.run(burgers.updated({"scheme.flux": "hllc"}))


@pytest.mark.parametrize(
    ("model", "terms"),
    [
        (
            "shallow_water",
            ["alpha = ", "sigma_dB", "manning**2", "MC(eta)", "rusanov = ", "hllc = ", "\nf = "],
        ),
        ("sqg", ["change_milstein = ", "nu*|k|**8", "sigma_dB_x"]),
        ("qg", ["J(q, p)/f_0", "drag*Delta(p)", "Delta^3(p)", "q_x*s_x", "sigma_dB_x"]),
    ],
)
def test_show_prints_every_term(model, terms):
    shown = command("show", model).stdout
    assert [term for term in terms if term not in shown] == []
    assert command("show", model, "--latex").stdout.startswith(r"\begin{aligned}")


@pytest.mark.validation
def test_a_scheme_beside_a_law_leaves_the_built_in_model_alone(tmp_path):
    """A spec file may hold both, and be named for its scheme alone."""
    parts = (ROOT / "examples/own_equations" / name for name in ("burgers.py", "ssprk43.py"))
    (both := tmp_path / "both.py").write_text("\n".join(part.read_text() for part in parts))
    assert "depth" in lugen.run(basin(scheme={"time": both}))
