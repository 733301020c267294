import os
from pathlib import Path

import pytest
from hypothesis import settings

from lugen.backends import opencl

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=25)
settings.load_profile("seeded")


def require(present, what):
    """What a contributor may lack, CI must have."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


@pytest.fixture(scope="session")
def device():
    require(opencl.list_devices(), "an OpenCL device")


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
