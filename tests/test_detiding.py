"""The tide is taken out of a raw record, from what came before the start."""

import numpy as np
import pytest

import lugen
from lugen.assimilation.observations import Records
from lugen.ensemble.experiment import Experiment

from .helpers import basin


def observed(file, **keys):
    record = {"file": file, "gauge": "21418", "error": 0.2, "detide": True} | keys
    case = basin(
        end=7200.0,
        members=2,
        size=(1e6, 1e6),
        output={"gauges": {"21418": [5e5, 5e5]}},
        assimilation={"method": "smoother", "observations": [record]},
    )
    return Records(Experiment(case.updated({"run.start": "2011-03-11T05:46:24"}))).all


def test_a_raw_dart_record_becomes_the_published_one(data):
    folder = data / "tohoku2011/dart"
    raw, published = (
        observed(folder / "21418_raw_ndbc.txt"),
        np.loadtxt(folder / "21418_notide.txt"),
    )
    times, rows = np.unique(published[:, 0], return_index=True)
    errors = np.abs(raw.value - np.interp(raw.time, times, published[rows, 1]))
    # The published record has mended one spike. The first minutes hold the shaking.
    assert raw.value.max() > 1.8 and raw.time[(errors > 0.04) & (raw.time > 1200)].tolist() == [
        6396
    ]


def record(path, hours, wave):
    times = np.arange(-3600 * hours, 7201, 300)
    tide = (
        4000
        + 0.8 * np.cos(2 * np.pi * times / 44714.2 - 1)
        + 0.3 * np.sin(2 * np.pi * times / 86164.1)
    )
    np.savetxt(path, np.c_[times, tide + wave * (times > 3000)], "%.4f", ",")
    return path


def test_nothing_after_the_start_enters_the_tide(tmp_path):
    calm, raised = (observed(record(tmp_path / f"{wave}.csv", 72, wave)) for wave in (0, 5))
    assert np.abs(calm.value).max() < 0.01
    np.testing.assert_allclose(raised.value - calm.value, 5 * (calm.time > 3000), atol=1e-3)


def test_too_short_a_record_is_refused_and_a_short_one_warns(tmp_path):
    with pytest.raises(lugen.InputError, match="needs 3 hours of values before"):
        observed(record(tmp_path / "a.csv", 1, 0))
    with pytest.warns(UserWarning, match="its tide is known only to"):
        observed(record(tmp_path / "a.csv", 3.5, 0), error=0.01)
