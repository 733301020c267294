"""A real scheduler and two workers, on loopback."""

import json
import signal
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
import xarray as xr
from distributed import Client, KilledWorker

import lugen
from lugen.ensemble.cluster import ClusterRunner
from lugen.store.journal import Journal

from .helpers import COMMAND, assert_identical, basin
from .nests import OCEAN, VOLUMES, shore
from .test_earthquake import sea
from .test_resume import unbroken  # noqa: F401
from .test_structures import town


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cluster")

    def start(*arguments):
        common = [
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
            "--scheduler-file",
            folder / "scheduler.json",
        ]
        return subprocess.Popen(
            [sys.executable, "-m", "dask", *arguments, *common],
            cwd=folder,
            stderr=subprocess.DEVNULL,
        )

    processes = [
        start("scheduler", "--port", "0"),
        *(start("worker", "--nthreads", "1", "--no-nanny") for _ in range(2)),
    ]
    try:
        with Client(scheduler_file=folder / "scheduler.json", set_as_default=False) as client:
            client.wait_for_workers(2, timeout=100)
            yield (
                client,
                json.loads((folder / "scheduler.json").read_text())["address"],
                processes[1:],
            )
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_workers_give_the_local_tsunamis(cluster, tmp_path):
    case = sea(members=3, subfaults=[3, 2], random_slip={"variation": 0.5}, delay=20)
    case = case.updated({"noise": {"kind": "coherent"}, "output.gauge_every": 7})
    assert_identical(lugen.run(case, tmp_path / "out.nc", client=cluster[0]), lugen.run(case))


def test_workers_give_the_local_flood(cluster, tmp_path):
    assert_identical(lugen.run(town(), tmp_path / "out.nc", client=cluster[0]), lugen.run(town()))


def test_what_a_worker_finds_in_a_member_is_told_at_the_client(cluster, tmp_path):
    case = basin(boundaries={"west": {"discharge": 0.05}, "east": {"sea": 0.1}}, end=5)
    with pytest.warns(UserWarning, match="east: the water beside it ends at"):
        lugen.run(case, tmp_path / "out.nc", client=cluster[0]).close()


@pytest.mark.validation
def test_workers_give_the_local_nests(cluster, tmp_path):
    case = shore(OCEAN, VOLUMES, end=0.3, noise={"kind": "coherent"}, members=3)
    assert_identical(lugen.run(case, tmp_path / "out.zarr", client=cluster[0]), lugen.run(case))


@pytest.mark.validation
def test_a_worker_with_a_device_gets_a_batch_of_members(cluster, device, tmp_path, monkeypatch):
    submit, batches = cluster[0].submit, []

    def watched(task, *arguments, **options):
        if task.__name__ == "advance":
            batches.append(arguments[0])
        return submit(task, *arguments, **options)

    monkeypatch.setattr(cluster[0], "submit", watched)
    result = lugen.run(basin(members=12), tmp_path / "out.nc", client=cluster[0], backend="opencl")
    assert not result.status.any() and list(map(len, batches)) == [6, 6]


def test_workers_give_the_local_result_also_when_one_is_killed(cluster, unbroken, tmp_path):  # noqa: F811
    (client, address, workers), (path, expected) = cluster, unbroken
    case = basin(
        members=5,
        noise={"kind": "coherent"},
        physics={"bed": lambda x, y: 0.01 * x * y, "manning": {"uniform": [0, 0.05]}},
    )
    assert_identical(lugen.run(case, tmp_path / "small.nc", client=client), lugen.run(case))

    run = subprocess.Popen(
        [*COMMAND, "run", path, "-o", tmp_path / "out.zarr", "--scheduler", address, "--quiet"]
    )
    while run.poll() is None and len(list(tmp_path.glob("*.partial/members-*/*.checkpoint"))) < 2:
        time.sleep(0.005)
    assert run.poll() is None
    workers[0].kill()
    assert run.wait(200) == 0
    assert_identical(xr.open_dataset(tmp_path / "out.zarr"), expected)
    with pytest.raises(lugen.InputError, match="needs the name of an output"):
        lugen.run(case, client=client)


def checkpoints(folder):
    return {path: path.read_bytes() for path in folder.glob("*.partial/members-*/*.checkpoint")}


def test_ctrl_c_stops_the_workers(unbroken, tmp_path):  # noqa: F811
    with Client(
        processes=False, n_workers=1, threads_per_worker=1, dashboard_address=None, protocol="tcp"
    ) as client:
        more = [
            "--scheduler",
            client.scheduler.address,
            "--quiet",
            "--set",
            "run.end=1e5",
            "--set",
            "output=",
        ]
        run = subprocess.Popen([*COMMAND, "run", unbroken[0], "-o", tmp_path / "out.nc", *more])
        while run.poll() is None and not checkpoints(tmp_path):
            time.sleep(0.05)
        run.send_signal(signal.SIGINT)
        assert run.wait(60) == 130
        saved = checkpoints(tmp_path)
        assert client.submit(int, "7").result(timeout=60) == 7  # the one thread is free again
        assert saved == checkpoints(tmp_path) != {}


@pytest.fixture
def threads():
    with Client(
        processes=False, n_workers=1, dashboard_address=None, set_as_default=False
    ) as client:
        yield client


def test_a_worker_checks_its_inputs_against_the_clients(threads, tmp_path, monkeypatch):
    (level := tmp_path / "level.csv").write_text("t,level (cm)\n0,10\n1,11\n")
    meet = ClusterRunner.meet
    monkeypatch.setattr(
        ClusterRunner,
        "meet",
        lambda self: (level.write_text("t,level (dm)\n0,10\n1,11\n"), meet(self)),
    )
    with pytest.raises(
        lugen.InputError, match=r"a worker read other data for boundaries\.west\.surface"
    ):
        lugen.run(
            basin(boundaries={"west": {"surface": {"file": level}}}),
            tmp_path / "out.nc",
            client=threads,
        )


@pytest.mark.parametrize("advancing", [True, False])
def test_members_are_resubmitted_while_their_checkpoints_advance(
    threads, tmp_path, monkeypatch, advancing
):
    """Each task ends as Dask ends one whose workers were killed too often."""
    case, save, deaths = basin().updated({"run.checkpoint_every": 0}), Journal.save, []

    def preempted(*arguments, **more):
        if advancing:
            save(*arguments, **more)
        deaths.append(1)
        raise KilledWorker("advance", SimpleNamespace(address="a worker"), 3)

    monkeypatch.setattr(Journal, "save", preempted)
    monkeypatch.setattr("lugen.ensemble.stepper.TURN", 0)
    if advancing:
        assert_identical(lugen.run(case, tmp_path / "out.nc", client=threads), lugen.run(case))
        assert len(deaths) > 4
    else:
        with pytest.raises(
            lugen.RunError, match="keep dying on member 0 before its next checkpoint"
        ):
            lugen.run(case, tmp_path / "out.nc", client=threads)


def test_a_scheduler_without_lugen_is_named(tmp_path):
    code = (
        "import sys; sys.modules['lugen'] = None; from distributed.cli.dask_scheduler import main; "
        "main()"
    )
    options = [
        "--host",
        "127.0.0.1",
        "--port",
        "0",
        "--no-dashboard",
        "--dashboard-address",
        "127.0.0.1:0",
    ]
    scheduler = subprocess.Popen(
        [sys.executable, "-c", code, *options, "--scheduler-file", tmp_path / "s.json"],
        stderr=subprocess.DEVNULL,
    )
    try:
        with (
            Client(scheduler_file=tmp_path / "s.json", set_as_default=False) as client,
            pytest.raises(lugen.InputError, match=r"scheduler .* cannot import lugen"),
        ):
            lugen.run(basin(), tmp_path / "out.nc", client=client)
    finally:
        scheduler.kill()
        scheduler.wait()
