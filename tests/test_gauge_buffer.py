"""Gauges that are read without the host give what a stop at each reading gives."""

import itertools

import pytest

import lugen
from lugen.backends.opencl_workspace import OpenCLWorkspace
from lugen.ensemble import stepper
from lugen.ensemble.stepper import Stepper

from .helpers import assert_identical, basin
from .nests import OCEAN, VOLUMES, shore

OUTPUT = {"every": 0.13, "gauge_every": 0.01, "gauges": {"a": [0.4, 0.4], "b": [1.0, 0.7]}}
CASES = {
    "landing on each": {"noise": {"kind": "coherent"}},
    "a fixed step": {"scheme": {"dt": 0.004}},
    "several in a step": {"scheme": {"space": "staggered"}},
    "several steps to each": {"scheme": {"space": "staggered"}, "cells": (96, 64)},
    "members that differ": {"physics": {"gravity": {"values": [4, 9, 30]}}},
}


def case_of(name):
    return basin(end=0.3, members=3, output=OUTPUT, **CASES[name])


def stopping_at_each(case, backend, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(Stepper, "pass_gauges", lambda *arguments: None)
        return lugen.run(case, backend=backend)


@pytest.mark.parametrize("name", CASES)
def test_the_run_is_the_same(name, backend, monkeypatch):
    case = case_of(name)
    assert_identical(lugen.run(case, backend=backend), stopping_at_each(case, backend, monkeypatch))


@pytest.mark.parametrize("gauges", [{"a": [0.2, 0.4]}, {"a": [0.2, 0.4], "b": [0.8, 0.5]}], ids=len)
def test_a_nested_run_is_the_same(gauges, monkeypatch):
    """The outer grid's steps land on the readings only if a nest has a gauge."""
    case = shore(OCEAN, VOLUMES, end=0.6, output=OUTPUT | {"gauges": gauges}).updated(
        {"run.members": 2, "physics.gravity": {"values": [4, 9]}}
    )
    assert_identical(lugen.run(case, backend="c"), stopping_at_each(case, "c", monkeypatch))


def test_the_buffer_may_be_cut_short_while_members_are_apart(backend, monkeypatch):
    case, passing = case_of("members that differ"), Stepper.pass_gauges
    expected, wanted = stopping_at_each(case, backend, monkeypatch), itertools.cycle([0] * 6 + [1])
    monkeypatch.setattr(stepper, "TURN", 0)  # a turn is one attempt
    monkeypatch.setattr(
        Stepper,
        "pass_gauges",
        lambda self, until, sink, _: passing(self, until, sink, wanted.__next__),
    )
    assert_identical(lugen.run(case, backend=backend), expected)


@pytest.mark.filterwarnings("ignore")
def test_a_member_that_fails_keeps_its_earlier_readings(backend, monkeypatch):
    flood = {"value": "1e9*(t > 0.05)", "scale": {"values": [0, 1, 0]}}
    case = case_of("a fixed step").updated({"boundaries.west": {"surface": flood}})
    result = lugen.run(case, backend=backend)
    assert (result.status != 0).values.tolist() == [False, True, False]
    assert 2 < result.gauge_surface[1, :, 0].count() < 10
    assert_identical(result, stopping_at_each(case, backend, monkeypatch))


def test_more_readings_need_no_more_arrays_from_the_device(device, monkeypatch):
    read, counts = OpenCLWorkspace.read, []

    def counted(workspace, array):
        counts[-1] += 1
        return read(workspace, array)

    monkeypatch.setattr(OpenCLWorkspace, "read", counted)
    for every in (0.02, 0.002):
        counts.append(0)
        case = case_of("a fixed step").updated({"output.every": 0.1, "output.gauge_every": every})
        lugen.run(case, backend="opencl")
    assert counts[0] == counts[1]
