"""The pair of runs that corrects a filter's members.

A free pair would lose a chaotic flow, and would count again the error that updates have removed.
So each update sets both runs to the mean of the analysis. The fine one keeps its small scales.
"""

import warnings
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..analysis.finer_cells import FinerCells
from ..analysis.views import view_of
from ..case import Case
from ..ensemble.experiment import Experiment
from ..ensemble.progress import Watcher
from ..ensemble.runner import Additions
from ..ensemble.simulation import Members
from ..grid.grid import Grid
from ..store.layout import GROUP, in_group
from ..water import DRY_DEPTH

Fields = Mapping[str, np.ndarray]  # by their names in a state


def _grids(experiment: Experiment) -> dict[str, Grid]:
    model = experiment.model
    return {"": model.grid} | {place.name: place.grid for place in model.nests}


def following(case: Case, of_members: Experiment, means: Sequence[Fields], **options: Any) -> Any:
    """The result of one run whose state is set to the `means` at the members' pauses."""
    with warnings.catch_warnings(action="ignore"):
        experiment = Experiment(
            case.updated({"drifters": None}), of_members.first_format, of_members.pauses
        )
        run = Members(experiment, Watcher(False), Additions(), **options)
    with run, warnings.catch_warnings(action="ignore"):
        view, depth = view_of(run.result()), next(iter(experiment.model.sampled["time"]))
        own, coarse = _grids(experiment), _grids(of_members)

        def changed(name: str, mean: Fields, state: Any) -> np.ndarray:
            """A field moved to the mean.

            Water is moved by its level, and only in the coarse cells that are wet all over.
            """
            group = in_group(name)[0]
            grids, prefix = (own[group], coarse[group]), group and group + GROUP
            wraps = [one and not group for one in view.periodic]
            cells = FinerCells(grids[1].shape, grids[0].shape, (wraps[1], wraps[0]), case.model)
            values = state[name].values[0].astype(float)
            if not view.depth:
                return values + cells.interpolated(mean[name] - view.coarsened(values, *grids))
            wet = state[prefix + depth].values[0] > DRY_DEPTH
            counted = (view.coarsened(wet, *grids) > 0.999) & (mean[prefix + depth] > DRY_DEPTH)
            is_depth = name == prefix + depth
            by = prefix + "surface" if is_depth and view.shores else name
            change = mean[by] - view.coarsened(np.nan_to_num(state[by].values[0]), *grids)
            new = values + wet * cells.interpolated(np.nan_to_num(change) * counted)
            return new.clip(0) if is_depth else new

        for pause, mean in zip(of_members.pauses, means, strict=True):
            run.advance(pause)
            names = [name for name in mean if not (view.shores and in_group(name)[1] == "surface")]
            if names and np.isfinite((state := run.state())[depth]).all():
                run.set_state(**{name: changed(name, mean, state) for name in names})
        run.advance(case.run.end)
        return run.result()
