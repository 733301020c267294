"""Imports flow one way."""

import ast

from .helpers import ROOT

# A part may import only those in the rows above it.
LAYERS = (
    "errors failures precision symbolic variants water",
    "version cache files memory netcdf_handles",
    "io backends store",
    "case codegen",
    "noise earthquake",
    "models",
    "ensemble",
    "analysis testing",
    "export forecast plots",
    "report",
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


def test_specs_know_only_sympy_and_the_vocabulary():
    for path in ROOT.glob("specs/*.py"):
        for name in imports(path):
            plain = name[0] in (
                "specs",
                "sympy",
                "collections",
                "dataclasses",
                "itertools",
                "typing",
            )
            assert plain or name[:2] in (
                ["lugen", "symbolic"],
                ["lugen", "errors"],
                ["lugen", "failures"],
                ["lugen", "variants"],
            ), (path, name)


def test_the_reference_shares_nothing_with_the_product():
    assert {name[0] for path in ROOT.glob("tests/reference/*.py") for name in imports(path)} == {
        "tests",
        "numpy",
        "scipy",
    }
