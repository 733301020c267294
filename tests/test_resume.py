"""Real kills, Ctrl-C, a full disk and extensions all end in the output of an unbroken run."""

import json
import resource
import signal
import subprocess
import time

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.store import formats
from lugen.store.journal import Journal

from .helpers import COMMAND, assert_identical, basin, cli, opencl_is_long
from .test_ensemble import CASES, OUTPUT

TEXT = """
[grid]
x = [0, 3]
y = [0, 2]
cells = [48, 32]
[physics]
bed = "0.1*x - 0.2"
[initial]
surface = 0
[boundaries]
west = { incoming = "0.04*sin(3*t)" }
[noise]
kind = "self_similar"
amplitude = 3
refresh = 2
[run]
end = 6
members = 8
checkpoint_every = 0.02
[output]
every = 1
gauge_every = 0.4
gauges = { a = [1.5, 1] }
"""


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    path = tmp_path_factory.mktemp("case") / "case.toml"
    path.write_text(TEXT)
    return path, lugen.run(path)


def started(case, out):
    """A run that has got as far as adding to its journal."""

    def written():
        try:
            return max(path.stat().st_mtime_ns for path in out.parent.glob("*.partial/members-*/*"))
        except (ValueError, OSError):
            return 0

    before = written()
    process = subprocess.Popen(
        [*COMMAND, "run", case, "-o", out, "--resume"],
        stderr=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        text=True,
    )
    while process.poll() is None and written() <= before:
        time.sleep(0.005)
    return process


def finish(case, out, expected):
    assert cli("run", case, "-o", out, "--resume").returncode == 0
    with xr.open_dataset(out) as result:
        assert_identical(result, expected)
    assert [path.name for path in out.parent.iterdir()] == [out.name]


def test_kills_at_random_moments(unbroken, tmp_path):
    (case, expected), out, kills = unbroken, tmp_path / "out.nc", 0
    for delay in np.random.default_rng(1).uniform(0, expected.stepping_seconds / 3, 6):
        process = started(case, out)
        time.sleep(delay)
        process.kill()
        process.communicate()
        kills += process.returncode == -signal.SIGKILL
        if out.exists():  # then it is whole
            assert_identical(xr.load_dataset(out), expected)
    assert kills
    finish(case, out, expected)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_and_a_rival_run(unbroken, tmp_path, number):
    (case, expected), out = unbroken, tmp_path / "out.nc"
    process = started(case, out)
    process.send_signal(signal.SIGSTOP)
    with pytest.raises(lugen.InputError, match="another run is writing"):
        lugen.run(case, out, overwrite=True)
    process.send_signal(number)
    process.send_signal(signal.SIGCONT)
    message = process.communicate()[1]
    assert (
        process.returncode == 130
        and "--resume" in message
        and "Traceback" not in message
        and not out.exists()
    )
    with pytest.raises(lugen.InputError, match="unfinished run"):
        lugen.run(case, out)
    finish(case, out, expected)


def test_a_disk_that_fills_while_running_and_again_while_writing_the_output(unbroken, tmp_path):
    (case, expected), out = unbroken, tmp_path / "out.nc"
    for limit in (200_000, 1_000_000):
        done = cli(
            "run",
            case,
            "-o",
            out,
            "--resume",
            preexec_fn=lambda limit=limit: resource.setrlimit(
                resource.RLIMIT_FSIZE, (limit, limit)
            ),
        )
        assert done.returncode == 1 and "--resume" in done.stderr and not out.exists()
    finish(case, out, expected)


def test_a_disk_that_fills_as_members_are_copied_gives_its_cause(tmp_path, monkeypatch):
    copy, limits = formats.copy_members, resource.getrlimit(resource.RLIMIT_FSIZE)

    def limited(journal, path, *more):
        resource.setrlimit(resource.RLIMIT_FSIZE, (path.stat().st_size + 1000, limits[1]))
        try:
            copy(journal, path, *more)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)

    case, out = basin((48, 32), members=2, end=0.05), tmp_path / "out.nc"
    with monkeypatch.context() as patch, pytest.raises(lugen.RunError, match=r"too large\. Once"):
        patch.setattr(formats, "copy_members", limited)
        lugen.run(case, out, backend="c")
    assert_identical(lugen.run(case, out, resume=True, backend="c"), lugen.run(case, backend="c"))


class Stop(Exception):
    pass


def interrupted(monkeypatch, case, out, after, **options):
    """Stops at the checkpoint with that number. Returns whether it got that far."""
    save, calls = Journal.save, []

    def saving(*arguments, **more):
        save(*arguments, **more)
        calls.append(1)
        if len(calls) >= after:
            raise Stop

    with monkeypatch.context() as patch:
        patch.setattr(Journal, "save", saving)
        patch.setattr("lugen.ensemble.stepper.TURN", 0)  # a checkpoint after every attempt
        try:
            lugen.run(
                case.updated({"run.checkpoint_every": 0}), out, resume=True, threads=1, **options
            ).close()
        except Stop:
            return True
    return False


@pytest.mark.parametrize("name", ["rank", "coherent", "sqg", "qg"])
@opencl_is_long
def test_every_model_goes_on_from_any_attempt(name, backend, tmp_path, monkeypatch):
    case, stops = CASES[name]().updated({"run.members": 2}), 0
    most = 12 if backend == "c" else 4  # planning a transform takes seconds on PoCL
    while stops < most and interrupted(
        monkeypatch, case, tmp_path / "out.nc", 3 + stops, backend=backend
    ):
        stops += 1
    assert stops > 1
    assert_identical(
        lugen.run(case, tmp_path / "out.nc", resume=True, backend=backend),
        lugen.run(case, backend=backend),
    )


def test_damaged_files_are_computed_again(tmp_path, monkeypatch):
    case = CASES["coherent"]().updated({"run.members": 3})
    expected = lugen.run(case)
    assert interrupted(
        monkeypatch,
        case,
        tmp_path / "out.nc",
        int((expected.steps + expected.splits)[:2].sum()) + 6,
    )
    for name in ("0.time", "1.done", "2.checkpoint"):
        path = next(tmp_path.glob(f"*/members-*/{name}"))
        path.write_bytes(path.read_bytes()[:-50] + bytes(range(50)))
    assert_identical(lugen.run(case, tmp_path / "out.nc", resume=True), expected)


@pytest.mark.parametrize("suffix", [".nc", ".zarr"])
@pytest.mark.parametrize("name", ["rank", "qg"])
def test_a_later_end_and_more_members_extend_a_run(tmp_path, suffix, name, monkeypatch):
    case, out, loaded = CASES[name](), tmp_path / f"out{suffix}", []
    load = Journal.load
    monkeypatch.setattr(
        Journal, "load", lambda *arguments: loaded.append(load(*arguments)) or loaded[-1]
    )
    for share, members, continued in ((1, 2, 0), (1.13, 2, 2), (1.13, 3, 0), (2, 4, 3), (2, 4, 0)):
        longer = case.updated({"run.end": share * case.run.end, "run.members": members})
        expected = lugen.run(longer)
        with lugen.run(longer, out, resume=True) as result:
            assert_identical(result, expected)
        assert sum(checkpoint is not None for checkpoint in loaded) == continued
        loaded.clear()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"noise.amplitude": 2}, "noise.amplitude was 1.0 and is now 2.0"),
        ({"run.end": 0.05}, "run.end was 0.1"),
        ({"run.members": 1}, "run.members was 2"),
        ({"output.gauges.a": [0.6, 0.5]}, "output.gauges.a"),
        ({"physics.bed": np.full((16, 24), 0.01)}, "the data of physics.bed changed"),
    ],
)
def test_a_changed_case_is_refused_by_name(tmp_path, changes, message):
    case = basin(
        members=2, noise={"kind": "coherent"}, physics={"bed": np.zeros((16, 24))}, output=OUTPUT
    )
    lugen.run(case, tmp_path / "out.nc").close()
    before = (tmp_path / "out.nc").read_bytes()
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(case.updated(changes), tmp_path / "out.nc", resume=True)
    assert (tmp_path / "out.nc").read_bytes() == before


def test_a_checkpoint_of_a_later_format_is_refused(tmp_path, monkeypatch):
    assert interrupted(monkeypatch, basin(), tmp_path / "out.nc", 2)
    notes = tmp_path / "out.nc.partial/run.json"
    notes.write_text(json.dumps({**json.loads(notes.read_text()), "format_version": 99}))
    with pytest.raises(lugen.InputError, match="format_version 99"):
        lugen.run(basin(), tmp_path / "out.nc", resume=True)


@pytest.mark.parametrize("changed", [{"units": "ft"}, {"positive": "down"}], ids=str)
def test_a_changed_unit_or_sign_in_a_file_stops_a_resume(tmp_path, changed):
    terrain = xr.DataArray(np.full((2, 2), -0.1), {"y": [0, 1], "x": [0, 1.5]}, name="z")
    terrain.to_netcdf(tmp_path / "bed.nc")
    case = basin(physics={"bed": {"file": tmp_path / "bed.nc"}})
    lugen.run(case, tmp_path / "out.nc").close()
    terrain.assign_attrs(changed).to_netcdf(tmp_path / "bed.nc")
    with pytest.raises(lugen.InputError, match=r"physics\.bed \(its unit and sign\) changed"):
        lugen.run(case.updated({"run.end": 0.2}), tmp_path / "out.nc", resume=True)
