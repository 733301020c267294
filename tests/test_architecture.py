"""Imports flow one way."""

import ast
import graphlib

from .helpers import ROOT

# A part may import only those in the rows above it.
LAYERS = (
    "errors failures symbolic references water provenance",
    "steps version cache files memory netcdf_handles",
    "io backends store",
    "geodesy components codegen",
    "case",
    "grid",
    "inputs",
    "forcing noise earthquake",
    "models",
    "ensemble",
    "analysis testing preliminary_runs",
    "export spread plots responses",
    "assimilation report",
    "preparation",
    "api inversion",
    "dry_run",
    "cli",
    "__init__ __main__",
)
LEVELS = {part: level for level, row in enumerate(LAYERS) for part in row.split()}


def imports(path):
    package = list(path.relative_to(ROOT).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else []
            yield from (
                [*base, *filter(None, (node.module or "").split(".")), alias.name]
                for alias in node.names
            )


def test_no_part_imports_a_later_one():
    for path in ROOT.glob("lugen/**/*.py"):
        own = path.relative_to(ROOT).parts[1].removesuffix(".py")
        for name in imports(path):
            assert name[0] != "lugen" or name[1] == own or LEVELS[name[1]] < LEVELS[own], (
                path,
                name,
            )


def test_no_modules_import_each_other():
    paths = [*ROOT.glob("lugen/**/*.py"), *ROOT.glob("specs/**/*.py")]
    modules = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in paths
    }
    graph = {}
    for module, path in modules.items():
        names = (".".join(name) for name in imports(path))
        graph[module] = {name if name in modules else name.rpartition(".")[0] for name in names}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) >= len(modules)


def test_no_model_has_two_bases():
    for path in ROOT.glob("lugen/models/**/*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            bases = [ast.unparse(base) for base in getattr(node, "bases", ())]
            assert len([one for one in bases if not one.startswith(("ABC", "Generic"))]) < 2, path


def test_models_and_noises_make_no_launches():
    """They give values to a plan."""
    for path in (*ROOT.glob("lugen/models/**/*.py"), *ROOT.glob("lugen/noise/*.py")):
        scheduling = {"Launch", "Sweep", "Repeat", "Transform", "HostCall", "Supply"}
        assert not scheduling & {name[-1] for name in imports(path)}, path


def test_specs_know_only_sympy_and_the_vocabulary():
    plain = "specs", "sympy", "collections", "dataclasses", "functools", "itertools", "typing"
    for path in ROOT.glob("specs/**/*.py"):
        for name in imports(path):
            vocabulary = name[0] == "lugen" and name[1] in (
                "symbolic",
                "steps",
                "errors",
                "failures",
            )
            assert vocabulary or name[0] in plain, (path, name)


def test_the_reference_shares_nothing_with_the_product():
    assert {name[0] for path in ROOT.glob("tests/reference/*.py") for name in imports(path)} == {
        "tests",
        "numpy",
        "scipy",
    }
