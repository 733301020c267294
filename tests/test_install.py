"""lugen outside its checkout. The dependencies are borrowed from this environment."""

import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib

import pytest

import lugen

from .helpers import ROOT

pytestmark = pytest.mark.validation


def shell(command, cwd):
    done = subprocess.run(["bash", "-ec", command], cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def checkout(tmp_path):
    """A copy of the project, with an environment in it that has everything but lugen."""
    names = ["pyproject.toml", "README.md", "LICENSE", "lugen", "specs", "generated", "examples"]
    (folder := tmp_path / "checkout").mkdir()
    for name in names:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, folder / name)
    shell(
        "git init -q && git add . "
        "':!*.pyc' && git -c user.name=lugen -c user.email=lugen@example.org commit -qm copy",
        folder,
    )
    subprocess.run([sys.executable, "-m", "venv", folder / ".venv"], check=True)
    (next(folder.glob(".venv/lib/*/site-packages")) / "borrowed.pth").write_text(
        sysconfig.get_path("purelib")
    )
    return folder


def test_every_package_is_listed():
    table = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]
    found = {
        ".".join([name, *path.parent.relative_to(ROOT / folder).parts])
        for name, folder in table["package-dir"].items()
        for path in (ROOT / folder).rglob("__init__.py")
    }
    assert found - set(table["packages"]) == set()


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_lugen_runs_its_examples(checkout, tmp_path, source):
    target = f"git+{checkout.as_uri()}" if source == "git" else "wheels/*.whl"
    build = "pip wheel -q --no-deps -w wheels . && " * (source == "wheel")
    shell(
        f". .venv/bin/activate && {build}pip install -q --no-deps --ignore-installed {target}",
        checkout,
    )
    small = "--set run.members=2 --set run.end=0.1"
    printed = shell(
        f". {checkout}/.venv/bin/activate; python -c 'import lugen.specs; "
        "print(lugen.specs.__file__)'; "
        f"lugen example water_column; lugen run water_column.toml -o a.nc {small}; "
        f"lugen example ssprk43; lugen run ssprk43.toml -o b.nc {small}; "
        "lugen example harbour; lugen run harbour.toml -o c.nc --set run.members=2; "
        "lugen report c.nc -o harbour.html; lugen --version",
        tmp_path,
    )
    assert (
        f"{checkout}/.venv/" in printed.splitlines()[0]
        and printed.count("2 of 2 members completed") == 3
    )
    assert "of land floods" in (tmp_path / "harbour.html").read_text()
    assert printed.split()[-1] == lugen.__version__
    # In the checkout's root, Python finds the bare package before the installed one.
    assert (
        shell(". .venv/bin/activate; python -m lugen example", checkout).count("water_column") == 2
    )


def test_the_readmes_first_command_ends_with_a_report(checkout):
    first, second, _ = re.findall(r"```sh\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    assert "20 of 20 members completed" in shell(
        first.replace("python3 -m venv .venv && ", ""), checkout
    )
    assert "of land floods" in (checkout / "harbour.html").read_text()
    assert (checkout / "harbour.nc").stat().st_size < 20e6
    assert second.strip().endswith("pytest") and "\npytest\n" in (ROOT / ".ci/run").read_text()
