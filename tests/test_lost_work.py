"""A refusal deletes nothing, and what is damaged is computed again."""

import shutil

import numpy as np
import pytest

import lugen
from lugen.ensemble.pauses import PausingMembers
from lugen.preliminary_runs import PreliminaryRuns

from .helpers import assert_identical, basin
from .test_resume import interrupted

pytestmark = pytest.mark.filterwarnings("ignore:assimilation. the spread")
ROWS = "time (s),pier (m)\n0.1,0.004\n0.2,0.009\n0.3,0.003\n0.4,0.001\n"


def observed(folder, method):
    (folder / "pier.csv").write_text(ROWS)
    hump = {"value": "0.05*exp(-30*((x - 0.5)**2 + (y - 0.4)**2))"}
    records = [{"file": folder / "pier.csv", "error": 0.003}]
    keys = {"every": 0.1} if method == "filter" else {"iterations": 2}
    return basin(
        cells=(9, 6),
        end=0.2,
        members=3,
        physics={"bed": -0.1},
        initial={"surface": hump | {"scale": {"normal": [1, 0.2]}}},
        output={"gauges": {"pier": [0.8, 0.4]}},
        assimilation={"method": method, "observations": records, **keys},
    ).updated({"run.checkpoint_every": 0})


def stopped_after(monkeypatch, owner, name, *arguments, **options):
    method = getattr(owner, name)

    def interrupting(*given, **more):
        method(*given, **more)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(owner, name, interrupting)
        lugen.run(*arguments, **options)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_an_interrupted_overwrite_is_resumed_and_outlasts_refusals(tmp_path, monkeypatch):
    old, out = observed(tmp_path, "smoother"), tmp_path / "out.nc"
    new = old.updated({"run.seed": 1})
    lugen.run(old.updated({"assimilation": None}), out).close()
    stopped_after(monkeypatch, PreliminaryRuns, "run", new, out, overwrite=True)
    before = contents(tmp_path)
    for case, options in (
        (new, {}),
        (old, {"resume": True}),
        (new.updated({"assimilation": None}), {"resume": True}),
        (new.updated({"physics.bed": {"file": "missing.tif"}}), {"resume": True}),
        (new.updated({"physics.bed": {"file": "missing.tif"}}), {"overwrite": True}),
        (new, {"overwrite": True, "backend": "none"}),
    ):
        with pytest.raises(lugen.InputError):
            lugen.run(case, out, **options)
        assert contents(tmp_path) == before
    with lugen.run(new, out, resume=True) as result:
        assert_identical(result, lugen.run(new))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out.nc", "pier.csv"]


def test_an_overwrite_that_a_later_member_refuses_keeps_the_old_run(tmp_path, monkeypatch):
    out = tmp_path / "out.nc"
    assert interrupted(monkeypatch, basin(), out, 2)
    before = contents(tmp_path)
    depth = {"value": "0.1 + x", "scale": {"values": [1, -1]}}
    with pytest.raises(lugen.InputError, match="member 1"):
        lugen.run(basin(members=2, initial={"depth": depth}), out, overwrite=True, threads=1)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    "method", ["smoother", pytest.param("filter", marks=pytest.mark.validation)]
)
def test_an_extension_takes_in_the_later_observations(tmp_path, method):
    case = observed(tmp_path, method).updated({"noise": {"kind": "coherent"}})
    out = tmp_path / "out.nc"
    with lugen.run(case, out) as result:
        spacing = float(result.gauge_time[1])
    longer = case.updated({"run.end": 0.4})
    (tmp_path / "pier.csv").write_text(ROWS.replace("0.009", "0.008"))
    with pytest.raises(lugen.InputError, match=r"assimilation\.observations changed"):
        lugen.run(longer, out, resume=True)
    (tmp_path / "pier.csv").write_text(ROWS.replace("0.003", "0.002"))  # beyond the stored run
    with lugen.run(longer, out, resume=True) as result:
        assert result.sizes["observation"] == 4
        assert_identical(result, lugen.run(longer.updated({"output.gauge_every": spacing})))


DAMAGES = {
    "cut": lambda data, at: data[:at],
    "emptied": lambda data, at: b"",
    "changed": lambda data, at: data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :],
}


@pytest.mark.validation
@pytest.mark.parametrize("damage", DAMAGES)
def test_any_damaged_file_of_a_filter_is_computed_again(tmp_path, monkeypatch, damage):
    case, kept = observed(tmp_path, "filter"), tmp_path / "kept.nc.partial"
    expected, random = lugen.run(case), np.random.default_rng(0)
    stopped_after(monkeypatch, PausingMembers, "save", case, tmp_path / "kept.nc")
    files = {path.relative_to(kept): data for path, data in sorted(contents(kept).items()) if data}
    assert {path.suffix for path in files} >= {".json", ".nc", ".npz"}
    for number, (path, data) in enumerate(files.items()):
        copy = shutil.copytree(kept, tmp_path / f"{number}.nc.partial")
        (copy / path).write_bytes(DAMAGES[damage](data, random.integers(len(data))))
        with lugen.run(case, copy.with_suffix(""), resume=True) as result:
            assert_identical(result, expected)


def test_a_filter_that_cannot_fit_is_refused_before_anything_is_read(tmp_path, monkeypatch):
    case = observed(tmp_path, "filter").updated({"initial.surface": 0.1, "run.members": 10**6})
    monkeypatch.setattr("lugen.preparation.Preparation", None)
    with pytest.raises(lugen.InputError, match=r"a filter of run\.members = 1,000,000 needs"):
        lugen.run(case)
