"""A case: the tables of a case file, checked."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from datetime import datetime
from itertools import product
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from ..errors import InputError, about, printable, suggest
from ..io.benchmarks import locate
from ..io.text import read_text
from .catalogue import Catalogue, read_catalogue
from .model_tables import MODELS, tables_for
from .plain_form import as_toml
from .tables import MOST_MEMBERS, CaseTables, ScenariosTable
from .toml import parse_toml
from .uncertain import Distribution, Normals, dotted, find_distributions, parted, replaced
from .values import Table, brief, plain

AnyTable = TypeVar("AnyTable", bound=Table)
MOST_BYTES = 2**24
# Changes for `Case.updated`.
WITHOUT_NOISE = dict.fromkeys(("noise", "scheme.levy_area", "scheme.levy_depth"))


def _explain(error: Any) -> str:
    key = dotted(
        (*error["loc"], *([error["ctx"]["key"]] if error["type"] == "unknown_key" else []))
    )
    message = error["msg"].removeprefix("Value error, ").replace("Input should", "must")
    if error["type"] == "missing":
        message = "is missing"
    elif error["type"] not in ("value_error", "unknown_key"):
        message += f", not {brief(error['input'])}"
    return f"{key}: {message}" if key else message


def _error_lines(errors: list[Any], given: Mapping[str, Any]) -> list[str]:
    """A line for each error. A key that a nest inherits is named once, where the case has it."""
    lines = []
    for error in errors:
        line, place = _explain(error), error["loc"]
        if len(place) > 2 and place[0] == "nests" and place[2] in ("scheme", "noise"):
            outer = _explain({**error, "loc": place[2:]})
            if outer in map(_explain, errors):
                continue
            own, case = given["nests"][place[1]].get(place[2], {}), given.get(place[2])
            inherits = isinstance(own, Mapping) and "kind" not in own and place[3:]
            if inherits and isinstance(case, Mapping) and place[3] in {*case} - {*own}:
                line = f"{outer} (nests[{place[1]}] inherits it)"
        lines.append(line)
    return lines


def checked(table: type[AnyTable], given: Mapping[str, Any]) -> AnyTable:
    try:
        return table.model_validate(given)
    except ValidationError as error:
        raise InputError("\n".join(_error_lines(error.errors(), given)[:8])) from None


def _validated(given: Mapping[str, Any]) -> CaseTables:
    model = given.get("model", "shallow_water")
    tables = tables_for(model)
    if tables is None:
        raise InputError(
            f"model: unknown model {brief(model)}. "
            f"{suggest(model, MODELS)} A spec file ends in .py."
        )
    return checked(tables, given)


class Case:
    """What to simulate. The keywords are the tables of a case file, as dictionaries.

    The checked values are attributes, as in `case.run.end`; those that differ show member 0's.
    Paths are relative to the case file, or to the working folder for a case made in Python.
    """

    def __init__(self, **tables: Any) -> None:
        self._check(tables, Path.cwd(), Normals(), None)

    @classmethod
    def _of(
        cls,
        tables: Mapping[str, Any],
        folder: Path,
        normals: Normals,
        catalogue: Catalogue | None = None,
    ) -> Case:
        case = cls.__new__(cls)
        case._check(tables, folder, normals, catalogue)
        return case

    def _check(
        self, tables: Mapping[str, Any], folder: Path, normals: Normals, read: Catalogue | None
    ) -> None:
        """Validate the tables. With a catalogue they need be valid only with a row's changes."""
        self._written = self._given = _copied(tables)
        self._folder, self._normals = folder, Normals(first=normals.first)
        self._catalogue = catalogue = _catalogue_of(tables, folder, read)
        with _in_first_row(catalogue):
            self._given = _changed(self._written, catalogue.changes(0) if catalogue else {})
            self._distributions = find_distributions(self._given)
            self._tables = (
                self._checked_for_all() if self._distributions else _validated(self._given)
            )
        self._normals = normals
        if self._size > MOST_MEMBERS:
            raise InputError(
                f"scenarios: with run.members = {self.run.members:,} for each, they have "
                f"{self._size:,} members, and the limit is {MOST_MEMBERS:,}"
            )

    @property
    def _size(self) -> int:
        """The number of members, over all scenarios."""
        return int(self.run.members) * len(self._catalogue or [None])

    def _scenario(self, number: int) -> Case:
        """One scenario as a case of its own, whose members draw as they do in the catalogue."""
        if not self._catalogue:
            return self
        tables = _changed(self._written, {"scenarios": None, **self._catalogue.changes(number)})
        return Case._of(tables, self._folder, Normals(first=number * self.run.members))

    @classmethod
    def from_toml(cls, path: str | os.PathLike[str]) -> Case:
        return cls._read(Path(path), {})

    def updated(self, changes: Mapping[str, Any]) -> Case:
        """A copy with some keys changed, as in `{"run.members": 100, "nests[0].ratio": 3}`.

        None removes a key or table.
        """
        tables = _changed(self._written, changes)
        return Case._of(tables, self._folder, self._normals, self._catalogue)

    def _with_normals(self, normals: Normals) -> Case:
        case = copy(self)
        case._normals = normals
        return case

    def __getattr__(self, name: str) -> Any:
        if name not in CaseTables.model_fields:
            raise AttributeError(name)
        return getattr(self._tables, name)

    def __repr__(self) -> str:
        return printable(f"# lugen.Case\n{as_toml(self._written)}")

    @classmethod
    def _read(cls, path: Path, changes: Mapping[str, Any]) -> Case:
        text, guessed = read_text(path, MOST_BYTES)
        if guessed:
            warnings.warn(f"{path} is not UTF-8 and was read as Windows-1252", stacklevel=3)
        with about(str(path)):
            tables = _changed(parse_toml(text.replace("\u00a0", " ")), changes)
            return cls._of(tables, path.absolute().parent, Normals())

    def _checked_for_all(self) -> CaseTables:
        run = _validated({**self._given, **_SKELETON}).run
        for distribution in self._distributions.values():
            if distribution.form == "values" and len(distribution.numbers) < run.members:
                raise InputError(
                    f"{distribution.name}: "
                    f"{len(distribution.numbers)} values for {run.members} members"
                )
        for member in reversed(range(min(run.members, 10_000))):
            try:
                tables = _validated(self._with_draws(run.seed, member))
            except InputError as error:
                drawn = any(found.name in str(error) for found in self._distributions.values())
                raise InputError(
                    f"{error} (as drawn for member {member})" if drawn else str(error)
                ) from None
        return tables

    def _with_draws(self, seed: int, member: int) -> dict[str, Any]:
        given = self._given
        for key, distribution in self._distributions.items():
            given = replaced(given, key, self._draw(distribution, seed, member))
        return given

    def _draw(self, distribution: Distribution, seed: int, member: int) -> float:
        member = self._normals.source(0 if self._normals.alike else member)
        if distribution.name in self._normals.given:
            return distribution.at(float(self._normals.given[distribution.name][member, 0]))
        return distribution.draw(seed, member, self._normals.first)

    def _draws(self, member: int) -> dict[str, float]:
        return {
            found.name: self._draw(found, self.run.seed, member)
            for found in self._distributions.values()
        }

    def _member(self, member: int) -> CaseTables:
        """The tables with one member's values for the uncertain inputs."""
        return (
            _validated(self._with_draws(self.run.seed, member))
            if self._distributions
            else self._tables
        )

    def _extremes(self) -> list[CaseTables]:
        """The tables at the corners of the range of the uncertain initial surface or depth."""
        of_water = [("initial", "surface"), ("initial", "depth")]
        varied = {key: one for key, one in self._distributions.items() if key[:2] in of_water}
        tables = []
        for corner in product(*(one.bounds() for one in varied.values())) if varied else ():
            given = self._with_draws(self.run.seed, 0)
            for key, value in zip(varied, corner, strict=True):
                given = replaced(given, key, value)
            tables.append(_validated(given))
        return tables

    def _plain(self) -> dict[str, Any]:
        """Every key with its value or default, as JSON holds them."""
        tables = plain(self._tables)
        for key, distribution in self._distributions.items():
            tables = replaced(tables, key, {distribution.form: distribution.numbers})
        return tables if self._start else replaced(tables, ("run", "start"), None)

    @property
    def _start(self) -> datetime | None:
        """The date of t = 0, unless each scenario has its own."""
        return None if self._catalogue and "run.start" in self._catalogue.keys else self.run.start


def _catalogue_of(
    tables: Mapping[str, Any], folder: Path, read: Catalogue | None
) -> Catalogue | None:
    if tables.get("scenarios") is None:
        return None
    with about("scenarios"):
        path = locate(checked(ScenariosTable, tables["scenarios"]).file, folder)
    with about("scenarios.file"):
        return read if read and read.path == path else read_catalogue(path, folder)


@contextmanager
def _in_first_row(catalogue: Catalogue | None) -> Iterator[None]:
    """A refusal names the row, unless it is about a table that no row changes."""
    try:
        yield
    except InputError as error:
        changed = tuple(str(parted(key)[0]) for key in catalogue.keys) if catalogue else ()
        if not (catalogue and str(error).startswith(changed)):
            raise
        raise InputError(f"{catalogue.place(0)}: {error}") from None


# Stands in for the tables that can hold distributions, while the seed and the ensemble's size are
# read.
_SKELETON = {
    "model": "shallow_water",
    "initial": {"depth": 0},
    "noise": None,
    "tracers": None,
    "drifters": None,
    "forcing": None,
    "earthquake": None,
    "nests": None,
    "structures": None,
    "assimilation": None,
    "multifidelity": None,
    "scenarios": None,
    "grid": {"x": [0, 1], "y": [0, 1], "cells": [1, 1]},
    **{table: {} for table in ("physics", "boundaries", "scheme", "output")},
}


def _copied(value: Any, depth: int = 8, name: object = None) -> Any:
    """A copy of nested tables, so that a case does not change with the caller's dictionaries.

    The codes of `classes` become text, as they are in a file.
    """
    if depth and isinstance(value, list) and any(isinstance(one, Mapping) for one in value[:2]):
        return [_copied(item, depth - 1) for item in value]
    if not depth or not isinstance(value, Mapping):
        return value
    return {
        str(key) if name == "classes" else key: _copied(item, depth - 1, key)
        for key, item in value.items()
    }


def _changed(tables: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    for key, value in changes.items():
        with about(key):
            tables = replaced(tables, parted(key), value)
    return dict(tables)


def noises_of(case: Case) -> list[Any]:
    """The noise tables of the case's grid and of those nests that have a noise."""
    return list(filter(None, [case.noise, *(nest.noise for nest in case.nests or ())]))


def is_coupled(case: Case) -> bool:
    """Whether a member's noise depends on the other members."""
    return any(noise.couples for noise in noises_of(case))


def is_filtered(case: Case) -> bool:
    return bool(case.assimilation and case.assimilation.method == "filter")
