"""A real scheduler and two workers, on loopback."""

import json
import subprocess
import sys
import time

import pytest
import xarray as xr
from distributed import Client

import lugen

from .helpers import COMMAND, assert_identical, basin
from .test_resume import unbroken  # noqa: F401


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
            [sys.executable, "-m", "dask", *arguments, *common], cwd=folder, stderr=subprocess.DEVNULL
        )

    processes = [
        start("scheduler", "--port", "0"),
        *(start("worker", "--nthreads", "1", "--no-nanny") for _ in range(2)),
    ]
    try:
        with Client(scheduler_file=folder / "scheduler.json", set_as_default=False) as client:
            client.wait_for_workers(2, timeout=100)
            yield client, json.loads((folder / "scheduler.json").read_text())["address"], processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_workers_give_the_local_result_also_when_one_is_killed(cluster, unbroken, tmp_path):  # noqa: F811
    (client, address, workers), (path, expected) = cluster, unbroken
    case = basin(
        members=5,
        noise={"kind": "coherent"},
        physics={"bed": lambda x, y: 0.01 * x * y, "manning": {"uniform": [0, 0.05]}},
    )
    assert_identical(lugen.run(case, tmp_path / "small.nc", client=client), lugen.run(case))

    run = subprocess.Popen([*COMMAND, "run", path, "-o", tmp_path / "out.zarr", "--scheduler", address, "--quiet"])
    while run.poll() is None and len(list(tmp_path.glob("*.partial/members-*/*.checkpoint"))) < 2:
        time.sleep(0.005)
    assert run.poll() is None
    workers[0].kill()
    assert run.wait(200) == 0
    assert_identical(xr.open_dataset(tmp_path / "out.zarr"), expected)
    with pytest.raises(lugen.InputError, match="needs the name of an output"):
        lugen.run(case, client=client)
