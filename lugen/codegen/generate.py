"""Write the kernels and plans of the specs, or compare them with what was written."""

import json
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import Any

from .. import provenance
from ..backends.library import SUFFIX
from ..errors import InputError
from ..provenance import digest
from ..references import plan_key
from ..steps import Step
from ..symbolic import Kernel
from ..version import FORMAT_VERSION
from .formulas import formula, formulas
from .kernels import NOTICE, Earlier, build_all, described
from .planning import Plan, kernels_of, plan

PRELUDE = Path(__file__).parent / "prelude"
PRECISIONS = ("float32", "float64")
# The prelude's own kernel, with its integers.
HALO = "columns rows planes west east south north odd_x odd_y longer_x longer_y"

Steps = Mapping[str, Mapping[str, Step]]  # by their names, and the keys of their variants


def specs(name: str = "") -> Any:
    return import_module(f"lugen.specs.{name}".rstrip("."))


def _prelude(language: str, precision: str) -> str:
    """The prelude in one precision.

    A line that ends in `// float32` or `// float64` is for that one.
    """
    text = "\n".join(
        (PRELUDE / name).read_text(encoding="utf-8") for name in (f"{language}.h", "shared.h")
    )
    other = "float32" if precision == "float64" else "float64"
    text = re.sub(rf".*// {other}\n", "", text)
    return f"/* {NOTICE} */\n" + re.sub(rf" *// {precision}\n", "\n", text)


def _compact(sections: Mapping[str, Any]) -> str:
    """JSON with one line for each entry of a section."""

    def section(value: Any) -> str:
        if not isinstance(value, Mapping):
            return json.dumps(value)
        lines = (
            f"  {json.dumps(k)}: {json.dumps(v, separators=(',', ':'))}" for k, v in value.items()
        )
        return "{\n" + ",\n".join(lines) + "\n }"

    lines = (f' "{name}": {section(value)}' for name, value in sections.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _plan_file(plans: Mapping[str, Plan], kernels: Iterable[str]) -> str:
    """The JSON of a step's plans. What several variants have in common is stored once."""
    parts: dict[str, Any] = {}

    def shared(value: Any) -> Any:
        if isinstance(value, dict):
            value = {key: shared(part) for key, part in value.items()}
        elif isinstance(value, list):
            value = list(map(shared, value))
        text = json.dumps(value)
        if len(text) < 40 or (isinstance(value, list) and len(value) == 1):
            return value
        parts[name := "#" + digest(text)[:8]] = value
        return name

    variants = {key: shared(one) for key, one in plans.items()}
    sections = {"notice": NOTICE, "kernels": sorted(kernels), "variants": variants, "parts": parts}
    return _compact(sections)


@dataclass
class Folder:
    """The contents of a generated folder, as they are put together."""

    files: dict[str, str] = field(default_factory=dict)  # by their paths
    kernels: dict[str, Any] = field(default_factory=dict)
    plans: dict[str, str] = field(default_factory=dict)  # the checksum of each step's file

    def add_prelude(self) -> None:
        for language, suffix in SUFFIX.items():
            for precision in PRECISIONS:
                self.files[f"{language}/{precision}/prelude.h"] = _prelude(language, precision)
            text = (PRELUDE / f"halo{suffix}").read_text(encoding="utf-8")
            self.files[f"{language}/float64/halo{suffix}"] = f"/* {NOTICE} */\n{text}"
        self.kernels["halo"] = {
            "fields": ["values"],
            "scalars": dict.fromkeys(HALO.split(), True),
            "reads": {"values": None},
            "writes": ["values"],
        }

    def add(
        self,
        steps: Steps,
        known: Collection[str] = (),
        earlier: Earlier = Earlier(),  # noqa: B008
        on_all_cores: bool = False,
    ) -> None:
        """Add the steps' plans and kernels. Kernels that are `known` are in another folder."""
        used = {
            name: {one.name: one for step in variants.values() for one in kernels_of(step)}
            for name, variants in steps.items()
        }
        kernels = {name: one for own in used.values() for name, one in own.items()}
        descriptions = {name: described(one) for name, one in kernels.items() if name in known}
        new = [one for name, one in kernels.items() if name not in known]
        for built in build_all(new, earlier, on_all_cores):
            descriptions[built.name], self.kernels[built.name] = built.described, built.entry
            self.files |= built.texts
        for name, variants in steps.items():
            plans = {key: plan(step, descriptions) for key, step in variants.items()}
            self.add_plans(name, _plan_file(plans, used[name]))

    def add_plans(self, name: str, text: str) -> None:
        self.files[f"plans/{name}.json"], self.plans[name] = text, digest(text)

    def keep(self, steps: Iterable[str], earlier: Earlier) -> bool:
        """Take these steps over as they are, unless any of their files is damaged."""
        texts = {name: earlier.text(f"plans/{name}.json") for name in steps}
        if any(digest(text) != earlier.section("plans").get(name) for name, text in texts.items()):
            return False
        names = {name for text in texts.values() for name in json.loads(text)["kernels"]}
        kernels = {name: earlier.texts(name) for name in names}
        if not all(kernels.values()):
            return False
        for name, own in kernels.items():
            self.kernels[name] = earlier.section("kernels")[name]
            self.files |= own or {}
        for name, text in texts.items():
            self.add_plans(name, text)
        return True

    def finished(self, **sections: Any) -> dict[str, str]:
        """The text of each file, by its path."""
        manifest = {
            "format_version": FORMAT_VERSION,
            **sections,
            "plans": dict(sorted(self.plans.items())),
            "kernels": dict(sorted(self.kernels.items())),
        }
        return self.files | {"manifest.json": _compact(manifest)}


def described_schemes(schemes: Mapping[str, Any]) -> dict[str, Any]:
    return {
        name: {
            "order": scheme.order,
            "strong_order": scheme.strong_order,
            "calculus": scheme.calculus,
            "stages": specs("core.stages").trace(scheme.stages),
        }
        for name, scheme in schemes.items()
    }


def variants_of(families: Mapping[str, Any]) -> Steps:
    return {
        name: {plan_key(options): family.step(**options) for options in family.variants}
        for name, family in families.items()
    }


def kernels_in(families: Mapping[str, Any]) -> list[Kernel]:
    steps = (step for variants in variants_of(families).values() for step in variants.values())
    return list({kernel.name: kernel for step in steps for kernel in kernels_of(step)}.values())


def earlier_in(folder: Path) -> Earlier:
    try:
        return Earlier(folder, json.loads((folder / "manifest.json").read_text(encoding="utf-8")))
    except (OSError, ValueError):
        return Earlier()


def built_in(earlier: Earlier, only: str | None = None, anew: bool = False) -> dict[str, str]:
    """The files of generated/, by their paths.

    What is unchanged since an `earlier` run is kept, and so is every model but the `only` one.
    """
    catalogue, folder = specs("catalogue"), Folder()
    sources, families = {}, dict[str, Any]()
    for group, own in catalogue.GROUPS.items():
        before, sources[group] = earlier.section("sources").get(group), provenance.of_group(group)
        unchanged = before == sources[group] and not anew
        spared = unchanged or (only and group not in (only, "core", "noise"))
        if spared and folder.keep(own, earlier):
            sources[group] = before or ""
        else:
            families |= own
    folder.add_prelude()
    folder.add(variants_of(families), earlier=Earlier() if anew else earlier, on_all_cores=True)
    return folder.finished(
        sources=sources,
        constants=catalogue.CONSTANTS,
        schemes=described_schemes(catalogue.SCHEMES),
        bounds={
            name: {key: formula(bound) for key, bound in group.items()}
            for name, group in catalogue.BOUNDS.items()
        },
        formulas={name: formulas(value) for name, value in catalogue.formulas().items()},
    )


def drift(files: Mapping[str, str], folder: Path) -> list[str]:
    """The paths under `folder` that are missing, different or left over."""
    patterns = (*(f"{language}/*/*" for language in SUFFIX), "plans/*")
    present = {
        path.relative_to(folder).as_posix() for pattern in patterns for path in folder.glob(pattern)
    }
    changed = {
        name
        for name, text in files.items()
        if not (folder / name).is_file() or (folder / name).read_text(encoding="utf-8") != text
    }
    return sorted(changed | (present - set(files)))


def write(files: Mapping[str, str], folder: Path) -> list[str]:
    """Bring `folder` up to date and return the paths that changed."""
    stale = drift(files, folder)
    for name in stale:
        mark = b'"kernels"' if name == "manifest.json" else NOTICE.encode()
        if (folder / name).exists() and mark not in (folder / name).read_bytes():
            raise InputError(
                f"{folder / name} was not written by lugen; move it, or name another folder"
            )
    for name in stale:
        path = folder / name
        if name in files:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(files[name], encoding="utf-8", newline="\n")
        else:
            path.unlink()
    return stale
