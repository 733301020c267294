"""The studies at a small size, and how they treat their runs."""

import numpy as np
import pytest

import lugen
from lugen.examples.findings import Findings
from lugen.examples.studies import controls, monai, qg, sqg, water_column
from lugen.examples.studies.runs import Runs
from lugen.examples.studies.sampling import Estimate, jackknife

from .helpers import assert_identical, basin


@pytest.mark.validation
@pytest.mark.parametrize(
    ("module", "pictures"), [(water_column, 4), (monai, 2), (sqg, 3), (qg, 5)], ids=str
)
def test_a_study_runs_at_a_small_size(module, pictures, tmp_path, data):
    runs, setting = Runs(tmp_path / "runs"), module.SETTINGS["quick"]
    if module is sqg:
        sqg.study(tmp_path, runs, setting)
    else:
        module.study(found := Findings(tmp_path), runs, setting)
        found.publish("studies.md", "study")
    text = (tmp_path / "studies.md").read_text(encoding="utf-8")
    assert " ± " in text and "nan" not in text
    assert len(list(tmp_path.glob("pictures/*.png"))) == pictures


@pytest.mark.validation
def test_the_controls_run_at_a_small_size(tmp_path, data):
    controls.study(tmp_path, Runs(tmp_path / "runs"), controls.SETTINGS["quick"], [])
    text = (tmp_path / "studies.md").read_text(encoding="utf-8")
    assert text.count("<!-- end -->") == 4 and " ± " in text and "nan" not in text


def test_a_finished_run_is_not_repeated(tmp_path, monkeypatch):
    first = Runs(tmp_path).run("a run", basin()).load()
    first.close()
    monkeypatch.delattr("lugen.ensemble.local.LocalRunner.run")
    assert_identical(Runs(tmp_path).run("a run", basin()), first)


def test_a_failed_member_ends_a_study_also_when_it_is_resumed(tmp_path):
    wave = {"value": "sin(30*t)", "scale": {"values": [0.01, 1e20]}}
    case = basin(members=2, boundaries={"west": {"incoming": wave}}, initial={"depth": 0.1})
    for _ in range(2):
        with pytest.raises(lugen.RunError, match="member 1 failed"):
            Runs(tmp_path).run("a run", case)


def test_the_jackknife_gives_the_standard_error_of_a_mean():
    values = np.random.default_rng(0).normal(size=30)
    found = jackknife(np.mean, values)
    assert found == pytest.approx((values.mean(), values.std(ddof=1) / np.sqrt(30)))
    assert str(Estimate(2.34567, 0.0123)) == "2.346 ± 0.012"
    assert str(Estimate(8.551e-7, 5.1e-8)) == "(8.55 ± 0.51)e-7"
