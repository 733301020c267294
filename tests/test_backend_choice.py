"""`auto` with a GPU at hand. The CPU's OpenCL device stands in for one."""

import pytest

import lugen
from lugen.backends import devices, opencl
from lugen.ensemble import backend_choice
from lugen.errors import UnavailableError

from .helpers import assert_identical, basin

CASE = basin(end=0.05, members=2)


@pytest.fixture
def timed(monkeypatch, tmp_path):
    """The trials really run, and then report the seconds that a test has put here."""
    seconds, measure = {"trials": 0}, backend_choice._seconds_of_the_ensemble

    def reported(runner):
        assert measure(runner) > 0
        seconds["trials"] += 1
        return seconds[runner.name]

    monkeypatch.setattr(devices, "is_gpu", lambda device: True)
    monkeypatch.setattr(backend_choice, "cache_folder", lambda name: tmp_path / name)
    monkeypatch.setattr(backend_choice, "_seconds_of_the_ensemble", reported)
    return seconds


@pytest.mark.parametrize("backend", ["opencl"], indirect=True)
@pytest.mark.parametrize(("of_gpu", "taken"), [(5.0, "opencl"), (20.0, "c")])
def test_the_faster_is_taken_and_remembered(backend, timed, capsys, of_gpu, taken):
    timed |= {"c": 10.0, "opencl": of_gpu}
    first, second = (lugen.run(CASE, progress=True) for _ in range(2))
    assert first.backend == second.backend == taken and timed["trials"] == 2
    assert f"{10 / of_gpu:.2g} times the speed of C" in capsys.readouterr().err
    assert_identical(first, lugen.run(CASE, backend=taken))
    lugen.run(CASE.updated({"grid.cells": [12, 8]}))
    assert timed["trials"] == 4


@pytest.mark.parametrize("backend", ["opencl"], indirect=True)
@pytest.mark.parametrize(("of_c", "said"), [(10.0, "cannot build"), (0.1, "the run is short")])
def test_c_is_taken_if_the_build_fails_or_would_not_pay(
    backend, timed, monkeypatch, capsys, of_c, said
):
    def failing(self, name, source, **sizes):
        raise UnavailableError(f"the device cannot build {name}")

    monkeypatch.setattr(opencl.OpenCLBackend, "built", failing)
    timed["c"] = of_c
    assert lugen.run(CASE, progress=True).backend == "c" and said in capsys.readouterr().err
    with pytest.raises(UnavailableError):
        lugen.run(CASE, backend="opencl")
