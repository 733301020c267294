"""What precedes the members: an automatic amplitude, finer runs, assimilation or coupled noise."""

import json
import warnings
from collections.abc import Callable
from functools import partial, reduce
from operator import getitem
from pathlib import Path
from typing import Any

import numpy as np

from .analysis.diagnostics import amplitude_line
from .assimilation.filter import Filter, window_ends
from .assimilation.following_pair import following
from .assimilation.observations import Records
from .assimilation.smoother import Smoother, same_posterior
from .case import Case
from .case.case import is_coupled, is_filtered
from .case.uncertain import Normals, parted
from .ensemble import coupled_noise
from .ensemble.cluster import ClusterRunner
from .ensemble.experiment import Experiment
from .ensemble.local import Report
from .ensemble.pauses import PausingMembers
from .ensemble.progress import Watcher
from .ensemble.runner import Additions, require_not_an_input, writing
from .errors import InputError
from .preliminary_runs import PreliminaryRuns, central, without_noise
from .spread.amplitude import (
    automatic_keys,
    matched_settings,
    placeholders,
    require_completed,
    with_length,
    with_settings,
)
from .spread.multifidelity import Pairs, with_needed_fields
from .spread.refinement import refined
from .store import formats
from .store.output import Output
from .store.same_case import require_same_case
from .store.sink import Memory
from .version import FORMAT_VERSION

OBSERVATIONS = "assimilation.observations"  # among the checksums
MOST_GAUGE_TIMES = 10_000  # that the records' own spacing may ask for


def _at(tables: Any, key: str) -> Any:
    try:
        return reduce(getitem, parted(key), tables)
    except (LookupError, TypeError):
        return None


class Preparation:
    """The preliminary work of a case.

    Constructing it checks every input and record, before anything runs.
    """

    may_be_changed = False  # whether a Simulation's user can change the members' states

    def __init__(
        self,
        case: Case,
        watcher: Watcher,
        options: dict[str, Any],
        output: Output | None = None,
        client: Any = None,
    ) -> None:
        self.watcher, self.output, self.keys = watcher, output, automatic_keys(case)
        self.earlier = output.earlier() if output else None
        self.first_format = output.first_format() if output else FORMAT_VERSION
        if case.assimilation and self.earlier and case.output.gauge_every is None:
            # Its default follows the run's end and the records, and both may have grown.
            stored = json.loads(self.earlier["case"])["output"]
            case = case.updated({"output.gauge_every": stored.get("gauge_every")})
        self.additions, self.records = Additions(), None
        self.pairs: Pairs | None = None
        self.carried: dict[str, Any] = {}  # how much of the fine run's error the noise covers
        self.settings = placeholders(case, self.keys)
        self.check(
            with_settings(with_length(case) if self.keys else case, self.keys, self.settings)
        )
        coupled_noise.require_possible(case, bool(client))
        if case.multifidelity and case.output.fields:
            self.check(with_needed_fields(self.experiment.given, self.experiment))
        if case.assimilation:
            self.records = Records(self.experiment)
            self.additions.checksums[OBSERVATIONS] = self.records.all.checksum()
            spacing = max(self.records.all.spacing(), case.run.end / MOST_GAUGE_TIMES)
            if (
                case.output.gauge_every is None
                and spacing < self.experiment.case.output.gauge_every
            ):
                self.check(self.experiment.given.updated({"output.gauge_every": spacing}))
        folder, checksums = output.stages if output else None, self.experiment.inputs.digests
        self.preliminary = PreliminaryRuns(
            watcher, options, folder, client, self.first_format, json.dumps(checksums)
        )
        if output:
            require_not_an_input(output, self.experiment)

    def check(self, case: Case) -> None:
        with warnings.catch_warnings(action="ignore"):  # the ensemble itself will give them
            self.experiment = Experiment(case, self.first_format)
        self.attributes = self.experiment.layout("").attributes

    def is_complete(self) -> bool:
        """Whether the output is already what the case asks for. It refuses a changed case."""
        if not self.output:
            return False
        if not (earlier := self.earlier):
            with writing(self.output):
                self.output.announce(self.attributes)
            return False
        before, now = json.loads(earlier["case"])["run"], self.experiment.case.run
        if self.keys and before["end"] != now.end:
            raise InputError(
                f'cannot resume {self.output.path} with another run.end: an amplitude of "auto" '
                "is chosen for the whole run. Use another name or --overwrite."
            )
        if (self.records or is_coupled(self.experiment.case)) and before["members"] != now.members:
            cause = "assimilation" if self.records else coupled_noise.KEY
            raise InputError(
                f"cannot resume {self.output.path} with other run.members: with {cause} each "
                "member depends on all the others. Use another name or --overwrite."
            )
        case = self.experiment.case.updated(self.settled_by_posterior(earlier))
        if self.keys:
            chosen = self.settings | json.loads(earlier.get("automatic_noise", "{}"))
            case = with_settings(case, self.keys, {name: chosen[name] for name in self.settings})
        complete = "journal" not in earlier and (before["end"], before["members"]) == (
            now.end,
            now.members,
        )
        checksums = json.loads(self.attributes["input_checksums"])
        if self.records:
            checksums[OBSERVATIONS] = self.observed_until(before["end"], earlier, complete)
        given = {"case": json.dumps(case._plain()), "input_checksums": json.dumps(checksums)}
        given["backend"] = earlier["backend"]
        require_same_case(earlier, self.attributes | given, self.output.path)
        if complete:
            self.watcher.say(f"{self.output.path} is already complete")
        return complete

    def settled_by_posterior(self, earlier: dict[str, Any]) -> dict[str, Any]:
        """The stored values of the defaults that may follow from conditioned inputs."""
        case = self.experiment.given
        if not (case.assimilation and case.assimilation.method == "smoother"):
            return {}
        given, stored = case._plain(), json.loads(earlier["case"])
        keys = [
            key for key in self.experiment.model.adds.settled if _at(given, key) in (None, "auto")
        ]
        return {key: value for key in keys if (value := _at(stored, key)) is not None}

    def observed_until(self, end: float, earlier: dict[str, Any], complete: bool) -> str:
        """The checksum of the observations that the run to resume had. Later ones may be new."""
        checksum = self.additions.checksums[OBSERVATIONS]
        if end < self.experiment.case.run.end:
            with warnings.catch_warnings(action="ignore"):
                checksum = Records(self.experiment, end).all.checksum()
        stored = json.loads(earlier["input_checksums"]).get(OBSERVATIONS)
        if checksum == stored or int(earlier["format_version"]) == FORMAT_VERSION:
            return checksum
        outcome = "It is left as it is" if complete else "It is computed again from the start"
        warnings.warn(
            f"{OBSERVATIONS}: they are not those that the stored run used. Either a file has "
            "changed, or it has markers of missing values or flags that an earlier lugen took for "
            f"data. {outcome}.",
            stacklevel=1,
        )
        return stored

    def is_extended(self, earlier: dict[str, Any]) -> bool:
        return bool(json.loads(earlier["case"])["run"]["end"] != self.experiment.case.run.end)

    def keeps_members(self, earlier: dict[str, Any]) -> bool:
        """Whether the members of the run to resume still hold with the present observations."""
        stored = json.loads(earlier["input_checksums"]).get(OBSERVATIONS)
        if stored != self.additions.checksums[OBSERVATIONS]:
            return False
        if self.experiment.case.assimilation.method == "filter":
            return not self.is_extended(earlier)
        return same_posterior(earlier["assimilation"], self.additions.attributes["assimilation"])

    def check_method(self) -> None:
        """Refuse a coupled noise, filter or smoother that the case gives nothing to work on."""
        if is_coupled(self.experiment.case) and not self.may_be_changed:
            coupled_noise.require_different_members(self.experiment.members_can_diverge)
        if self.records and self.experiment.case.assimilation.method == "filter":
            Filter(self.experiment, self.records)
        elif self.records:
            Smoother(self.experiment, self.records, self.preliminary)

    def prepared(self) -> Case:
        """The case with its amplitude chosen and its inputs conditioned."""
        experiment, case, conditioned = self.experiment, self.experiment.given, {}
        self.watcher.say(f"{case.title or case.model}: preparing the ensemble")
        for note in self.records.notes if self.records else ():
            self.watcher.say(f"  {note}")
        if self.records and case.assimilation.method == "smoother":
            smoother = Smoother(experiment, self.records, self.preliminary)
            conditioned = smoother.run(bool(self.keys or case.multifidelity), self.additions)
        else:
            self.check_method()
        if self.output and self.earlier and self.records and not self.keeps_members(self.earlier):
            self.watcher.say("  the assimilation changes every member, so all start from t = 0")
            self.output.start_over()
        elif self.output and self.earlier and is_coupled(case) and self.is_extended(self.earlier):
            self.watcher.say(
                "  members that a noise couples cannot be extended, so all start from t = 0"
            )
            self.output.start_over()
        elif self.earlier:
            case = case.updated(self.settled_by_posterior(self.earlier))
        earlier, runs = self.earlier or {}, None
        if case.multifidelity:
            self.pairs = Pairs(experiment, conditioned, earlier.get("multifidelity"))
            runs = self.pairs.run(self.preliminary) if self.keys or not is_filtered(case) else None
        if self.keys:
            settings, self.carried = matched_settings(
                self.pairs.centre() if self.pairs else central(experiment, conditioned),
                self.keys,
                self.settings,
                experiment,
                self.preliminary,
                self.additions,
                earlier.get("automatic_noise"),
                runs and (runs[0].isel(member=[0]), runs[1].isel(member=[0])),
            )
            case = with_settings(case, self.keys, settings)
            self.watcher.say(f"  {amplitude_line(self.additions.attributes)}")
        if self.pairs and runs:
            self.pairs.store(runs, self.carried, self.additions)
        return case._with_normals(Normals(conditioned))

    def filter_additions(self, update: Filter, free: np.ndarray) -> Additions:
        """The filter's diagnostics for the output, and any pair of runs, which follows its mean."""
        additions = update.additions(free)
        if self.pairs:
            self.watcher.say("  a coarse and a fine run that follow the filter's mean")
            coarse = without_noise(self.pairs.whole_case())
            cases = coarse, refined(coarse, self.experiment, coarse.multifidelity.refine)
            options, means = self.preliminary.options, update.means()
            own, fine = (following(one, update.experiment, means, **options) for one in cases)
            require_completed(coarse, {"that follows the filter": own, "on finer cells": fine})
            self.pairs.store((own, fine), self.carried, additions)
        return additions

    def filtered(self, case: Case) -> Any:
        """Run the filter. Returns the result, or None if there is an output."""
        records, preliminary = self.records, self.preliminary
        assert records
        pauses = np.unique(window_ends(self.experiment, records)[records.all.used]).tolist()
        experiment = Experiment(case, self.first_format, pauses=pauses)
        update = Filter(experiment, records)
        quiet = Watcher(self.watcher.shown, with_progress=False)
        members = PausingMembers(experiment, quiet, self.additions, **preliminary.options)
        free = update.free_run(preliminary)
        self.watcher.say(
            f"  the filter makes {len(pauses)} updates, each reaching {update.reach:.4g} m"
        )
        if preliminary.client:
            members.cluster = ClusterRunner(
                experiment, **preliminary.options, client=preliminary.client
            )
            members.cluster.meet()
        return self.run_together(
            members, partial(update.run, members), lambda: self.filter_additions(update, free)
        )

    def coupled(self, case: Case) -> Any:
        """Run members that a noise couples. Returns the result, or None if there is an output."""
        quiet = Watcher(self.watcher.shown, with_progress=False)
        experiment = Experiment(case, self.first_format)
        members = PausingMembers(experiment, quiet, self.additions, **self.preliminary.options)
        return self.run_together(members, members.run, Additions)

    def run_together(
        self,
        members: PausingMembers,
        run: Callable[[Path | None, Report], None],
        found: Callable[[], Additions],
    ) -> Any:
        """Run members that are all held at once, and return or write their result.

        `run` takes them to the end, with checkpoints in the file that it is given. `found` then
        gives what joins the output.
        """
        output, schedule = self.output, members.schedule
        if output is None:
            with self.watcher.progress(1) as report:
                run(None, report)
            result = Memory(found().added_to(members.layout), variables={})
            result.variables, result.arrays = members.layout.results, members.results
            return result.dataset().assign_attrs(stepping_seconds=members.seconds)

        saved = output.stages / f"filter-{self.experiment.case.run.end:.15g}.npz"
        with writing(output):
            if not output.earlier():
                saved.unlink(missing_ok=True)  # it is not of this run
            journal = output.begin(members.layout, schedule.stops, schedule.landings)
            assert journal
            output.stages.mkdir(exist_ok=True)
            with self.watcher.progress(1) as report:
                run(saved, report)
            journal.layout = found().added_to(members.layout)
            journal.layout.attributes["stepping_seconds"] = members.seconds
            output.publish(journal, False, lambda path: formats.copy_results(members.results, path))
        return None
