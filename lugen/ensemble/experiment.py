"""A case made ready to run: its inputs read, its defaults settled, its output laid out."""

import json
import threading
import warnings
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from typing import Any

import numpy as np

from .. import memory
from ..backends.program import Operation
from ..backends.shared_programs import SharedPrograms
from ..case import Case
from ..errors import InputError, about, suggest
from ..grid.grid import Grid
from ..inputs.inputs import Inputs
from ..models import Model, make_model, model_class
from ..models.base import HOST_BYTES
from ..models.shallow_water.currents import CURRENTS, LOADS
from ..store.groups import require_free_names
from ..store.layout import Layout, Variable, in_group, record_dtype
from ..version import FORMAT_VERSION, VERSION
from .batch import Batch
from .coupled_noise import renewal_times
from .drawn import drawn_inputs
from .member_axes import check_member_axes
from .member_records import OUTCOME, SNAPSHOTS, checkpoint_dtype, in_stored_order
from .places import described, in_degrees, of_nest, places
from .scenarios import Scenarios, Survey, bed_of, require_possible
from .schedule import Schedule
from .spec_cache import library_for

KEPT_STRUCTURES = 4  # of programs, for later members to share
_admitting = threading.Lock()


def spec_keys(case: Case) -> dict[str, str | None]:
    """The values that may name a spec file. Nests take such a file from the case alone."""
    of_scheme = {
        f"scheme.{key}": getattr(case.scheme, key, None) for key in ("time", "limiter", "flux")
    }
    return {"model": case.model, **of_scheme}


class Experiment:
    def __init__(
        self,
        case: Case,
        first_format: int = FORMAT_VERSION,
        pauses: Sequence[float] = (),
        survey: Survey | None = None,
    ) -> None:
        """A run that is resumed reads its inputs as the format that it was begun in did.

        The members can be saved at the `pauses`, as at the times of their outputs. With an
        earlier `survey` of the scenarios, they are not checked again.
        """
        self.first_format, grid = first_format, Grid.from_table(case.grid)
        memory.require(
            HOST_BYTES * grid.cells[0] * grid.cells[1],
            f"grid.cells = {list(grid.cells)}",
            "Use fewer cells.",
        )
        self.given = case  # without the defaults that are settled here
        kind = model_class(case.model)
        grid_of_model = grid.on_nodes() if kind.on_nodes else grid
        self.inputs = Inputs(case._folder, grid_of_model, case.run.start, case.run.members)
        self.inputs.seed, self.inputs.normals = case.run.seed, case._normals
        chosen = case._normals.chosen or [0 if case._normals.alike else case.run.members - 1]
        self.inputs.members, self.members = max(chosen) + 1, case._size
        sides = (getattr(case.boundaries, side, None) for side in ("west", "south"))
        west, south = (case.model == "sqg" or side == "periodic" for side in sides)
        self.inputs.periodic = west, south
        self.inputs.first_format = first_format
        self.inputs.extremes = case._extremes
        first = case._member(0)
        self.inputs.given_bed = bed_of(first)
        self.inputs.read_mask(case.grid.mask)
        self.library = library_for(spec_keys(case), self.inputs)
        # Refuse too large a state before the inputs fill the memory.
        planes = kind.least_planes(first, self.library)
        record_dtype([("state", case.scheme.precision, (planes, *self.inputs.grid.shape))])
        self.pauses, self.scenarios = pauses, None
        if case._catalogue:
            self.scenarios = self._with_scenarios(survey)
        else:
            self._with_one_case()
        self.renewals = renewal_times(self.model, self.case)
        self.schedule = self._schedule_of(self.model)
        grids = [grid, *(place.outer_grid for place in self.model.nests)]
        self.model_bytes = HOST_BYTES * sum(one.cells[0] * one.cells[1] for one in grids)
        self._shared: dict[Hashable, tuple[Model, SharedPrograms]] = {}  # by their structure

    def _with_one_case(self) -> None:
        case, uncertain = self.given, self.given._draws(0)
        self.model = self._model(case, 0)
        self.case = case.updated(
            {key: value for key, value in self.model.adds.settled.items() if key not in uncertain}
        )
        # The keys in which they differ.
        self.members_differ = [] if case._normals.alike else [*uncertain, *self.inputs.of_members]
        check_member_axes(self.case, self.inputs, self.library)

    def _with_scenarios(self, survey: Survey | None) -> Scenarios:
        """Set up a catalogue. Each scenario settles its own defaults, but for the output's."""
        case, inputs = self.given, self.inputs
        assert case._catalogue
        if any(key.startswith("initial") for key in case._catalogue.keys):
            inputs.of_members["initial.surface"] = None  # a nest's rim must suit any water
        with about(case._catalogue.place(0)), warnings.catch_warnings(record=True) as given:
            warnings.simplefilter("always", UserWarning)
            require_possible(case, case._catalogue.keys)
            self.model = self._model(case, 0)
        settled = self.model.adds.settled.items()
        self.case = case.updated({key: one for key, one in settled if key.startswith("output.")})
        scenarios = Scenarios(self.case, inputs, self.library, self.model, survey)
        scenarios.warn_again(given)
        self.members_differ = list(scenarios.survey.differing)
        inputs.digests["scenarios"] = scenarios.checksum()
        return scenarios

    @property
    def members_can_diverge(self) -> bool:
        """Whether the members would differ without any noise."""
        return bool(self.members_differ) or self.model.starts_differ

    def running(self) -> AbstractContextManager[None]:
        """The context in which to make members' models.

        It mutes the scenarios' repeated warnings.
        """
        return self.scenarios.without_repeated_warnings() if self.scenarios else nullcontext()

    def _model(self, case: Case, member: int) -> Model:
        source = case._normals.source(member)
        inputs = self.inputs.for_member(source) if source else self.inputs
        return make_model(case._member(member), inputs, self.library)

    def model_of(self, member: int) -> Model:
        if not self.members_differ or member == 0:
            return self.model
        if self.scenarios:
            return self.scenarios.model_of(member)
        with about(f"member {member}"):
            return self._model(self.case, member)

    def _schedule_of(self, model: Model) -> Schedule:
        knots = [*model.knots, *([np.r_[0, self.pauses]] if len(self.pauses) else [])]
        knots += [self.renewals] if len(self.renewals) > 1 else []
        return Schedule(self.case, list(model.sampled), model.interpolated, knots)

    def _structure(self, model: Model) -> Hashable:
        """A key that is equal for models that can share a workspace.

        Scenarios may have their own times of frames.
        """
        if not self.members_differ:
            return None
        return model.anatomy.structure, *(knots.tobytes() for knots in model.knots)

    def batches(
        self, members: Sequence[int], checkpoint_of: Callable[[int], Any]
    ) -> Iterator[Batch]:
        """The members in batches, each with the same launches and the same next stop."""
        groups: dict[Hashable, list[tuple[int, Model, Any]]] = {}
        for member in members:
            model, checkpoint = self.model_of(member), checkpoint_of(member)
            stop = 0 if checkpoint is None else int(checkpoint["stop"])
            groups.setdefault((stop, self._structure(model)), []).append(
                (member, model, checkpoint)
            )
        for group in groups.values():
            numbers, models, checkpoints = map(list, zip(*group, strict=True))
            template, shared = self._sharing(models)
            sources = [self.case._normals.source(n % self.case.run.members) for n in numbers]
            batch = Batch(numbers, sources, models, template, shared, checkpoints, self.schedule)
            if self.scenarios:
                batch.schedule = self._schedule_of(template)
                batch.default_finals = dict.fromkeys(self.scenarios.survey.uplifts, 0.0)
            yield batch

    def _sharing(self, models: Sequence[Model]) -> tuple[Model, SharedPrograms]:
        """The first model with such launches, and its programs with room for these models."""
        first, structure = models[0].anatomy, self._structure(models[0])
        with _admitting:
            if structure not in self._shared:
                self._shared[structure] = models[0], SharedPrograms.of(first)
            template, shared = self._shared.pop(structure)
            for model in models:
                if model is not template:
                    shared = shared.admitting(model.anatomy)
            self._shared[structure] = template, shared
            if len(self._shared) > KEPT_STRUCTURES:
                del self._shared[next(iter(self._shared))]
        return template, shared

    def operations(self) -> list[Operation]:
        return [
            operation for program in self.model.anatomy.programs.values() for operation in program
        ]

    def layout(self, backend: str) -> Layout:
        """What the output holds."""
        whole, names = self.whole_layout(backend), self.case.output.fields
        if names is None:
            return self._with_initial_depths(whole, whole) if self.case.multifidelity else whole
        known = {in_group(name)[1]: None for name, one in whole.results.items() if one.is_map}
        known |= dict.fromkeys(LOADS if self.model.initial_depths() else ())
        for name in set(names) - set(whole.results) - set(known):
            if name in CURRENTS and self.model.initial_depths():
                raise InputError(f"output.fields: {name} needs gauges, under output.gauges")
            raise InputError(f"output.fields: there is no field {name!r}. {suggest(name, known)}")
        layout = whole.storing(names)
        if not names:
            layout.constants = {
                k: v
                for k, v in layout.constants.items()
                if not in_group(k)[1].startswith("subgrid_")
            }
        is_needed = "depth" not in names or self.case.multifidelity
        return self._with_initial_depths(layout, whole) if is_needed else layout

    def _with_initial_depths(self, layout: Layout, whole: Layout) -> Layout:
        layout = replace(layout, constants=dict(layout.constants), finals=dict(layout.finals))
        for name, values in self.model.initial_depths().items():
            like = whole.finals[name.replace("initial_", "max_")]
            variable = replace(like, long_name="water depth of member 0 at the start")
            layout.constants[name] = variable, values
            if self.case.output.fields != [] and self.starts_differ():
                layout.finals[name + "s"] = replace(like, long_name="water depth at the start")
        return layout

    def starts_differ(self) -> bool:
        """Whether each member's initial depth is stored. Before format 3 only member 0's was."""
        keys = self.members_differ if self.first_format >= 3 else ()
        return any(key == "physics" or key.startswith(("initial", "physics.bed")) for key in keys)

    def whole_layout(self, backend: str) -> Layout:
        """The layout with every field that the model has, whatever `output.fields` says."""
        case, model = self.case, self.model
        attributes = {
            "title": case.title or f"lugen {case.model} ensemble",
            "history": f"written by lugen {VERSION}",
            "lugen_version": VERSION,
            "format_version": FORMAT_VERSION,
            "backend": backend,
            "case": json.dumps(case._plain()),
            "input_checksums": json.dumps(self.inputs.digests),
        }
        if model.nests:
            attributes["nests"] = json.dumps(list(map(described, model.nests)))
        if self.first_format < FORMAT_VERSION:
            attributes["first_format_version"] = self.first_format
        # CF has no time without a date, and the units of a user's law may be any text.
        if case._start and not self.library.law:
            attributes["Conventions"] = "CF-1.8"
        constants, finals = self._coordinates() | model.adds.constants, model.adds.finals
        checkpoint = checkpoint_dtype(model, precision := case.scheme.precision)
        if scenarios := self.scenarios:
            attributes["scenarios"], checkpoint = scenarios.attribute(), scenarios.survey.checkpoint
            finals = finals | scenarios.survey.uplifts
        of_members = scenarios.constants() if scenarios else drawn_inputs(case, self.inputs)
        for name in set(of_members) & {*constants, *model.sampled["time"]}:
            raise InputError(f"scenarios: the output has a {name!r} of its own; rename the field")
        constants |= of_members
        if "gauge" in constants and model.grid.frame is not None:
            constants |= in_degrees(
                "gauge_",
                ("gauge",),
                model.grid.degrees(*(constants[f"gauge_{c}"][1] for c in "xy")),
            )
        if model.grid.sphere:
            constants = {k: v for k, v in constants.items() if k not in ("gauge_x", "gauge_y")}

        def named(variables: dict[str, Variable]) -> dict[str, Variable]:
            return {name: v.with_axes(*model.grid.axes) for name, v in variables.items()}

        layout = Layout(
            precision,
            {name: (v.with_axes(*model.grid.axes), data) for name, (v, data) in constants.items()},
            {
                axis: named(in_stored_order(variables, SNAPSHOTS))
                for axis, variables in model.sampled.items()
            },
            named(finals) | OUTCOME,
            attributes,
            checkpoint,
            case.output.compress,
        )
        require_free_names(layout)
        return layout

    def _coordinates(self) -> dict[str, tuple[Variable, np.ndarray]]:
        grid, start = self.model.grid, self.case._start
        found = {
            "member": (
                Variable(("member",), "1", "ensemble member", "realization", "int32"),
                np.arange(self.members),
            )
        }
        for axis, times in self.schedule.times.items():
            variable = Variable((axis,), "s", "time", dtype="float64")
            if start:
                more = {"calendar": "proleptic_gregorian", "axis": "T"}
                variable = Variable(
                    (axis,),
                    f"seconds since {start.isoformat(' ')}",
                    "time",
                    "time",
                    "float64",
                    more,
                )
            found[axis] = variable, times
        for nest in self.model.nests:
            found |= of_nest(nest.name, places(nest.grid))
        return found | places(grid)
