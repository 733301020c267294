import os
from pathlib import Path

import pytest
from hypothesis import settings

from lugen.backends.devices import list_devices

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=25)
settings.load_profile("seeded")


def pytest_configure():
    """Where every core has a worker, each keeps to its own: threads that wait for each other would
    only spin.
    """
    if hasattr(os, "sched_getaffinity") and "PYTEST_XDIST_WORKER" in os.environ:
        cores = sorted(os.sched_getaffinity(0))
        if int(os.environ["PYTEST_XDIST_WORKER_COUNT"]) == len(cores):
            os.sched_setaffinity(
                0, [cores[int(os.environ["PYTEST_XDIST_WORKER"].removeprefix("gw")) % len(cores)]]
            )
            os.environ["POCL_MAX_PTHREAD_COUNT"] = "1"


def require(present, what):
    """What a contributor may lack, CI must have."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


@pytest.fixture(scope="session")
def device():
    require(list_devices(), "an OpenCL device")


@pytest.fixture(params=["c", "opencl"])
def backend(request):
    if request.param == "opencl":
        request.getfixturevalue("device")
    return request.param


@pytest.fixture(scope="session")
def data():
    folder = Path(os.environ.get("LUGEN_DATA", "no folder"))
    require((folder / "monai").is_dir(), "the data folder in LUGEN_DATA")
    return folder


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """PoCL takes a second to build a kernel, so its runs of sqg and qg go with the long tests."""
    for item in items:
        given = getattr(getattr(item, "callspec", None), "params", {})
        if given.get("backend") == "opencl" and str(given.get("name")).startswith(("sqg", "qg")):
            item.add_marker(pytest.mark.validation)
