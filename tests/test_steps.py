"""What the generator derives from a step, and what binding one refuses."""

from dataclasses import replace

import numpy as np
import pytest

from lugen.backends import open_backend
from lugen.backends.binding import BindingError, BoundStep
from lugen.backends.library import built_in
from lugen.backends.program import Array, Ghosts, Launch, Repeat, launches
from lugen.codegen import generate, kernels, planning
from lugen.ensemble.experiment import Experiment
from lugen.steps import Apply, Domain, Step, Stored
from lugen.symbolic import Field, Kernel, real, shift

from .helpers import ROOT, basin, cli

a, b, c, d = (Field(name)[0] for name in "abcd")
FIRST = Kernel("first", "", {b: shift(a, 0, 1) - shift(a, 1, -1)})
SECOND = Kernel("second", "", {c: real("gain") * (shift(b, 0, -2) + shift(b, 1, 1))})
THIRD = Kernel("third", "", {d: shift(c, 1, 1)})
CHAIN = [Apply(kernel, Domain()) for kernel in (FIRST, SECOND, THIRD)]


def planned(step):
    return planning.plan(step, {k.name: kernels.described(k) for k in planning.kernels_of(step)})


def test_extents_halos_and_scratch_follow_from_the_kernels():
    plan = planned(Step({"all": CHAIN}, {"d": Stored()}))
    (sweep,) = plan["programs"]["all"]
    assert [one.get("extent") for one in sweep["body"]] == [(2, 0, 0, 2), (0, 0, 0, 1), None]
    assert {name: one["halo"] for name, one in plan["scratch"].items()} == {"b": 2, "c": 1}
    assert plan["halo"] == 2 and plan["inputs"] == ["a", "cells", "gain"]


def test_a_sweep_ends_where_a_stored_field_is_read_from_another_row():
    plan = planned(Step({"all": CHAIN}, {"c": Stored(), "d": Stored()}))
    fused = [[one["apply"] for one in sweep["body"]] for sweep in plan["programs"]["all"]]
    assert fused == [["first", "second"], ["third"]] and plan["fields"]["c"]["halo"] == 1


@pytest.mark.parametrize(
    ("program", "said"),
    [
        ([CHAIN[0], Apply(SECOND, Domain("other"))], "read outside the sweep"),
        ([Apply(FIRST, on="cells")], "undeclared field"),
        ([Apply(SECOND, Domain(), gian=2.0)], "has no gian"),
    ],
)
def test_a_step_that_cannot_work_is_refused(program, said):
    with pytest.raises(ValueError, match=said):
        planned(Step({"all": program}, {"c": Stored()}))


@pytest.fixture(scope="module")
def chain(tmp_path_factory):
    folder, library, path = generate.Folder(), built_in().copy(), tmp_path_factory.mktemp("chain")
    folder.add({"chain": {"": Step({"all": CHAIN}, {"d": Stored()})}})
    generate.write(folder.finished(), path)
    library.add(path)
    return library.plan("chain")


def test_a_bound_plan_computes_its_kernels_on_every_block(chain, backend):
    values = np.random.default_rng(0).random((64, 23))
    step = BoundStep(chain, {"a": Array.holding(values, 2), "cells": (0, 60, 0, 19), "gain": 3.0})
    workspace = open_backend(backend, None, chain.library, "float64").workspace()
    workspace.run(step.program("all"))
    first = np.roll(values, -1, 1) - np.roll(values, 1, 0)
    expected = np.roll(3 * (np.roll(first, 2, 1) + np.roll(first, -1, 0)), -1, 0)
    np.testing.assert_allclose(workspace.read(step.arrays["d"])[0, 0], expected[2:-2, 2:-2], 1e-14)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"gian": 3.0}, "takes no gian"),
        ({"gain": None}, "lacks gain"),
        ({"a": Array(1, 6, 6, halo=1)}, "reads a beyond its halo"),
    ],
)
def test_a_stray_or_missing_value_is_an_error(chain, changes, said):
    values = {"a": Array(1, 6, 6, halo=2), "cells": (0, 6, 0, 6), "gain": 3.0} | changes
    with pytest.raises(BindingError, match=said):
        BoundStep(chain, {name: one for name, one in values.items() if one}).program("all")


def test_a_launch_has_exactly_the_arguments_of_its_kernel():
    model, library = Experiment(basin(scheme={"space": "staggered"})).model, built_in()
    for launch in launches(model.attempt):
        signature = library.kernels[launch.kernel]
        assert set(launch.arguments) == {*signature.fields, *signature.scalars}
    with pytest.raises(TypeError, match="factor"):
        one = Array(1, 1, 1)
        workspace = open_backend("c", None, library, "float64").workspace()
        workspace.run([Launch("copy", arguments={"source": one, "target": one})])


def test_a_loop_of_kernels_needs_no_host(backend):
    """The defect halves in each round, from 1 to below the 0.01 that is allowed."""
    workspace = open_backend(backend, None, built_in(), "float64").workspace()
    defects, allowed = Array(1, 1, 1), Array.holding([0.01])
    workspace.write(defects, np.ones(1))
    registers = {
        "running": 1,
        "failure": 0,
        "iterating": 0,
        "corrections": 0,
        "omega": 1.0,
        "last_defect": 0.0,
    }
    workspace.set(registers)

    def launch(kernel, **given):
        own = {name: name for name in built_in().kernels[kernel].scalars}
        return Launch(kernel, arguments=own | given)

    halve = launch("copy", source=defects, target=defects, factor=0.5)
    check = launch("qg_check", defects=defects, allowed=allowed, row_count=1)
    program = workspace.compile([launch("qg_begin"), Repeat([halve, check], "iterating"), halve])
    program(1)
    assert workspace.read(defects).item() == 2**-8 and workspace.get("corrections") == 7
    assert backend != "c" or program.func is workspace.backend.driver


def test_show_prints_the_plan_of_a_model_and_of_a_case():
    shown = cli("show", "staggered", "--plan").stdout
    order = [
        shown.index(f"staggered_{name}") for name in ("depths", "kick_x", "outflows", "transport")
    ]
    assert order == sorted(order) and "u at x faces" in shown and "writes outflows" in shown
    assert "staggered_outflows2, extent [2, 1, 2, 1]" in shown
    shown = cli("show", "examples/harbour.toml", cwd=ROOT).stdout
    assert "side_incoming on rows" in shown and "reads" in shown


def halo_of(fields, **values):
    """The launch of a step that only fills the halo of `state`."""
    programs = {"all": [{"halo": "state", "rules": "rules"}]}
    values |= {"cells": (0, 4, 0, 4), "rules": [Ghosts.MIRRORED] * 4}
    plan = replace(built_in().plan("loop"), programs=programs, fields=fields, inputs=set(values))
    (launch,) = launches(BoundStep(plan, values).program("all"))
    return launch


def test_the_halo_of_another_steps_buffer_is_refused():
    with pytest.raises(BindingError, match="does not declare"):
        halo_of({}, state=Array(6, 4, 4, halo=1).half("now"))


def test_the_halo_of_a_buffer_stays_within_its_half():
    declared = {"on": "cells", "planes": 3, "halo": 1, "lifetime": "buffered"}
    assert halo_of({"state": declared}).arguments["planes"] == 3
