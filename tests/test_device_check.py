"""`lugen devices --check`. In most tests C stands for the device, with or without a fault."""

from importlib import import_module

import pytest
import typer

import lugen
from lugen.cli import device_check
from lugen.cli.device_cases import WORKLOADS
from lugen.errors import UnavailableError

pytestmark = pytest.mark.usefixtures("device")


@pytest.fixture
def check(monkeypatch, capsys):
    """Returns whether the command passed, and the rows of its table."""

    def checking(names, on_the_device=None):
        def run(case, backend, device=None):
            return lugen.run(case if backend == "c" else on_the_device(case), backend="c")

        if on_the_device:
            monkeypatch.setattr(device_check, "run", run)
        monkeypatch.setattr(device_check, "WORKLOADS", {name: WORKLOADS[name] for name in names})
        monkeypatch.setattr(device_check, "CELLS", 64)
        monkeypatch.setattr(device_check, "TIMED", 0)
        try:
            import_module("lugen.cli.devices").devices(check=True)
            passed = True
        except typer.Exit:
            passed = False
        lines = capsys.readouterr().out.splitlines()
        rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines if "|" in line]
        assert {len(row) for row in rows} == {6}
        return passed, rows[2:]

    return checking


def test_a_device_that_is_wrong_is_found(check):
    passed, rows = check(
        ["staggered, noise"], lambda case: case.updated({"physics.gravity": 9.81 * 1.01})
    )
    assert not passed and ["WRONG" in row[2] for row in rows] == [True, True]


def test_a_build_that_fails_costs_only_its_own_row(check):
    def without_doubles(case):
        if case.scheme.precision == "float64":
            raise UnavailableError("cannot build:\n a | b")
        return case

    passed, (single, double) = check(["sqg, noise"], without_doubles)
    assert not passed and float(single[5]) > 0 and double[2].startswith("FAILED: cannot build")


@pytest.mark.validation
def test_every_model_has_a_case_whose_flow_changes(check):
    passed, rows = check(WORKLOADS, lambda case: case)
    assert passed and [float(row[2]) for row in rows] == [0] * 2 * len(WORKLOADS)


@pytest.mark.validation
def test_a_real_device_passes(check):
    passed, rows = check(["a user's law, noise"])
    assert passed and all(float(row[3]) > 0 for row in rows)
