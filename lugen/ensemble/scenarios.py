"""The rows of a catalogue, each a case of its own within one output."""

import hashlib
import json
import math
import re
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..backends.library import Library
from ..case import Case
from ..case.case import noises_of
from ..case.values import is_number
from ..errors import InputError, about, counted
from ..inputs.inputs import Inputs
from ..models import Model, make_model
from ..store.layout import Variable, in_group
from ..store.same_case import changed_inputs
from .drawn import drawn_number
from .member_axes import check_member_axes
from .member_records import checkpoint_dtype
from .places import Constants

KEPT = 8  # scenarios whose inputs stay in memory
MEMBER = ("member",)
MEANINGS = {
    "rate": ("year-1", "the member's share of its scenario's rate"),
    "weight": ("1", "the member's share of its scenario's weight"),
}
LABELS = "structure", "breach"  # coordinates that follow from keys of a scenario


@dataclass
class Survey:
    """What the check of every scenario before the run has found."""

    checkpoint: np.dtype  # the largest
    uplifts: dict[str, Variable] = field(default_factory=dict)  # that only some need have
    drawn: dict[str, np.ndarray] = field(default_factory=dict)  # by key, for each member
    differing: dict[str, None] = field(default_factory=dict)  # keys
    digests: list[str] = field(default_factory=list)  # each scenario's, as JSON
    # By the pattern of its text: each warning, with the scenarios that give it.
    warned: dict[str, tuple[str, list[int]]] = field(default_factory=dict)


def _outputs(model: Model) -> dict[str, Any]:
    """The outputs and labels of a model that all scenarios must share."""
    names = [*model.adds.finals, *(name for group in model.sampled.values() for name in group)]
    found: dict[str, Any] = {name: None for name in names if in_group(name)[1] != "uplift"}
    for name in filter(model.adds.constants.__contains__, (*LABELS, "mode")):
        found[name] = model.adds.constants[name][1].tolist()
    return found


def _owners(model: Model) -> Iterator[Any]:
    """For each grid with subgrid tables, the cells to which its points belong."""
    constants = model.adds.constants
    for name in (name for name in constants if in_group(name)[1] == "subgrid_bed"):
        yield constants.get(name.removesuffix("bed") + "owner", (None, None))[1]


def _pattern(text: str) -> str:
    return ".+".join(map(re.escape, re.split(r"-?\d[\d.,e+-]*|'[^']*'|\S+/\S+", text)))


def require_possible(scenario: Case, keys: Sequence[str]) -> None:
    """Refuse what a catalogue cannot do. `keys` are those that it sets."""
    if any(noise.amplitude == "auto" for noise in noises_of(scenario)):
        raise InputError('noise.amplitude: with [scenarios] it must be a number, not "auto"')
    tabled = any((one.subgrid or 1) > 1 for one in (scenario.grid, *(scenario.nests or ())))
    if tabled and any(re.fullmatch(r"physics|physics\.bed(?!\.offset).*", key) for key in keys):
        raise InputError("with subgrid tables all scenarios have one terrain, but for its offset")


class Scenarios:
    def __init__(
        self, case: Case, inputs: Inputs, library: Library, first: Model, survey: Survey | None
    ) -> None:
        """`inputs` and `first` are those of member 0. Without a `survey` every row is checked."""
        assert case._catalogue
        self.case, self.catalogue = case, case._catalogue
        self.inputs, self.library, self.first = inputs, library, first
        self._kept: dict[int, tuple[Case, Inputs]] = {}
        self._keeping = threading.Lock()
        self.survey = survey or self._surveyed()

    def _read(self, number: int) -> tuple[Case, Inputs]:
        case = self.case._scenario(number)
        inputs = self.inputs.for_scenario(self.catalogue.keys, case.run.start, case._normals)
        inputs.extremes = case._extremes
        inputs.given_bed = bed_of(case._member(0))
        return case, inputs

    def model_of(self, member: int) -> Model:
        number, own = divmod(member, self.case.run.members)
        with about(self.catalogue.place(number)):
            with self._keeping:
                case, inputs = self._kept[number] = self._kept.get(number) or self._read(number)
                if len(self._kept) > KEPT:
                    del self._kept[next(iter(self._kept))]
            inputs = inputs.for_member(own)
            inputs.digests = {}
            model = make_model(case._member(own), inputs, self.library)
            before = json.loads(self.survey.digests[number])
            now = {key: one for key, one in inputs.digests.items() if key in before}
            if not own and (changed := changed_inputs({key: before[key] for key in now}, now)):
                raise InputError(f"the data of {changed[0]} have changed since the run began")
        return model

    def _surveyed(self) -> Survey:
        """Check every scenario. The keys of all rows come first, since they take no time."""
        rows, precision = range(len(self.catalogue)), self.case.scheme.precision
        survey = Survey(checkpoint_dtype(self.first, precision))
        for number in rows:
            with about(self.catalogue.place(number)):
                require_possible(case := self.case._scenario(number), self.catalogue.keys)
            self._note_numbers(survey, number, case)
        survey.differing = dict.fromkeys([*self.catalogue.keys, *survey.drawn])
        for number in rows:
            with about(self.catalogue.place(number)), warnings.catch_warnings(record=True) as given:
                warnings.simplefilter("always", UserWarning)
                case, inputs = self._read(number)
                model = make_model(case._member(0), inputs, self.library)
                check_member_axes(case, inputs, self.library)
                self._require_same_outputs(model)
            for text in {str(one.message): None for one in given if one.category is UserWarning}:
                survey.warned.setdefault(_pattern(text), (text, []))[1].append(number)
            own = checkpoint_dtype(model, precision)
            survey.checkpoint = max(survey.checkpoint, own, key=lambda dtype: dtype.itemsize)
            finals = model.adds.finals.items()
            survey.uplifts |= {name: v for name, v in finals if in_group(name)[1] == "uplift"}
            survey.differing |= inputs.of_members
            survey.digests.append(json.dumps(inputs.digests))
        for text, numbers in survey.warned.values():
            more = f" and {counted(len(numbers) - 1, 'other')}" if len(numbers) > 1 else ""
            place = f"{self.catalogue.place(numbers[0])}{more}: "
            warnings.warn(text if len(numbers) == len(rows) else place + text, stacklevel=1)
        return survey

    def _note_numbers(self, survey: Survey, number: int, case: Case) -> None:
        each, changes = case.run.members, self.catalogue.changes(number)
        fixed = {key: value for key, value in changes.items() if is_number(value)}
        for member in range(each):
            for key, value in (fixed | case._draws(member)).items():
                if key not in survey.drawn:
                    survey.drawn[key] = np.full(self.case._size, np.nan)
                survey.drawn[key][number * each + member] = value

    def _require_same_outputs(self, model: Model) -> None:
        own, first = _outputs(model), _outputs(self.first)
        if not all(map(np.array_equal, _owners(model), _owners(self.first))):
            raise InputError(
                "with subgrid tables all scenarios have their levees on the same lines"
            )
        for name in (name for name in own | first if own.get(name, 0) != first.get(name, 0)):
            raise InputError(
                f"its output would differ from the first scenario's in `{name}`. All scenarios "
                "need the same tracers, structures, breaches and number of modes."
            )

    def warn_again(self, given: Sequence[warnings.WarningMessage]) -> None:
        """Repeat those of member 0's warnings that are about what all scenarios share."""
        for one in given:
            if _pattern(str(one.message)) not in self.survey.warned:
                warnings.warn(one.message, stacklevel=1)

    @contextmanager
    def without_repeated_warnings(self) -> Iterator[None]:
        """Mute the warnings that the survey has given once."""
        with warnings.catch_warnings():
            for pattern in self.survey.warned:
                warnings.filterwarnings("ignore", pattern, UserWarning)
            yield

    def checksum(self) -> str:
        """A checksum of the rows and of all their data."""
        rows = self.catalogue
        parts = rows.keys, rows.by, rows.names, rows.weights, rows.rows, self.survey.digests
        return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:16]

    def attribute(self) -> str:
        rows = self.catalogue
        return json.dumps({"count": len(rows), "by": rows.by, "keys": rows.keys})

    def constants(self) -> Constants:
        rows, each = self.catalogue, self.case.run.members
        total = 1 if rows.by == "rate" else math.fsum(rows.weights)
        names = np.array(rows.names, object).repeat(each)
        shares = np.repeat(rows.weights, each) / (each * total)
        found = {
            "scenario": (
                Variable(MEMBER, None, "name of the member's scenario", dtype="str"),
                names,
            ),
            rows.by: (Variable(MEMBER, *MEANINGS[rows.by], dtype="float64"), shares),
        }
        for key, values in self.survey.drawn.items():
            found |= drawn_number(key, values)
        return found

    def describe(self) -> str:
        rows, total = self.catalogue, math.fsum(self.catalogue.weights)
        if rows.by == "rate":
            return f"{counted(len(rows), 'scenario')}, with a rate of {total:.4g} a year in all"
        return f"{counted(len(rows), 'scenario')}, each with its share of a weight of {total:.6g}"


def weighted_by(result: Any) -> str | None:
    """The variable with the members' weights, "rate" or "weight". None without a catalogue."""
    return json.loads(result.attrs.get("scenarios", "{}")).get("by")


def bed_of(tables: Any) -> Any:
    physics = tables.physics
    return physics.get("bed") if isinstance(physics, dict) else getattr(physics, "bed", None)
