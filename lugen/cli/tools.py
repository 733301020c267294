"""Commands that run no simulation."""

import sys
import tomllib
from importlib import resources
from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError, suggest
from ..provenance import GROUPS


def example(name: Annotated[str | None, typer.Argument(metavar="[NAME]")] = None) -> None:
    """List the example cases, or copy one into this folder."""
    folder = Path(str(resources.files("lugen.examples")))
    cases = {path.stem: path for path in sorted([*folder.glob("*.toml"), *folder.glob("*/*.toml")])}
    tables = {stem: tomllib.loads(path.read_text(encoding="utf-8")) for stem, path in cases.items()}
    if name is None:
        for stem, table in tables.items():
            print(f"{stem:24}{table['title']}")
        return
    name = name.removesuffix(".toml")
    if name not in cases:
        raise InputError(f"there is no example {name!r}. {suggest(name, cases)}")
    text = cases[name].read_text(encoding="utf-8")
    beside = sorted(cases[name].parent.iterdir())
    sources = [cases[name], *(path for path in beside if f'"{path.name}"' in text)]
    try:
        for source in sources:
            if Path(source.name).exists() and Path(source.name).read_bytes() != source.read_bytes():
                raise InputError(
                    f"{source.name} exists here and differs from the example; move it first"
                )
        for source in sources:
            Path(source.name).write_bytes(source.read_bytes())
    except OSError as error:
        raise InputError(f"cannot write {error.filename}: {error.strerror}") from None
    print(
        f"Wrote {' and '.join(source.name for source in sources)}. Next: "
        f"lugen run {name}.toml -o {name}.nc"
    )


def schema() -> None:
    """Print the JSON Schema of case files, with which an editor completes and checks them."""
    print(resources.files("lugen.case").joinpath("schema.json").read_text(encoding="utf-8"), end="")


def generate(
    spec: Annotated[
        str | None,
        typer.Argument(
            metavar="[SPEC]", help="A spec file, which is executed, or one built-in model."
        ),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")
    ] = None,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; fail if anything would change.")
    ] = False,
) -> None:
    """Bring generated/ up to date with specs/, or write a spec's kernels to a folder."""
    from ..backends.library import built_in_folder
    from ..codegen import generate as generator
    from ..codegen.spec_file import SpecFile

    models = [group for group in GROUPS if group not in ("core", "noise")]
    model, spec = (spec, None) if spec in models else (None, spec)
    if spec and not spec.endswith(".py") and not Path(spec).exists():
        raise InputError(f"there is no built-in model {spec!r}. {suggest(spec, models)}")
    if spec and not output:
        raise InputError(f"name the folder for the kernels of {spec} with -o")
    folder = output or built_in_folder()
    if spec and folder.resolve() == built_in_folder().resolve():
        raise InputError(f"{folder} holds lugen's own kernels; name another folder")
    if spec:
        files = SpecFile(Path(spec)).render(on_all_cores=True)
    else:  # a check trusts nothing that is there
        files = generator.built_in(generator.earlier_in(folder), model, anew=check)
    try:
        changed = generator.drift(files, folder) if check else generator.write(files, folder)
    except OSError as error:
        raise InputError(f"cannot write {error.filename}: {error.strerror}") from None
    if check and changed:
        print(
            f"{folder} differs from the specs; run `lugen generate`:",
            *changed,
            sep="\n  ",
            file=sys.stderr,
        )
        raise typer.Exit(1)
    written = f"; {len(changed)} were written" if changed else ""
    print(f"{len(files)} files in {folder} match the specs{written}")


def show(
    spec: Annotated[
        str,
        typer.Argument(
            metavar="SPEC",
            help="A spec file, which is executed; a built-in model, scheme or step; or a case.",
        ),
    ],
    latex: Annotated[bool, typer.Option("--latex", help="The equations as LaTeX.")] = False,
    stencil: Annotated[
        bool, typer.Option("--stencil", help="The cells that each kernel reads.")
    ] = False,
    counts: Annotated[
        bool, typer.Option("--counts", help="Operations and memory traffic for each cell.")
    ] = False,
    source: Annotated[
        str | None, typer.Option(metavar="c|opencl", help="The generated text.")
    ] = None,
    plan: Annotated[
        bool, typer.Option("--plan", help="The step's kernels, with their fields and extents.")
    ] = False,
    kernel: Annotated[
        str, typer.Option(metavar="NAME", help="Only the kernels whose names hold this.")
    ] = "",
) -> None:
    """Print a spec's equations, plan, stencils, operation counts or generated source."""
    from ..codegen.display import Shown

    if spec.endswith(".toml"):
        from ..backends.listing import listing
        from ..case import Case
        from ..ensemble.progress import Watcher
        from ..preparation import Preparation

        if latex or stencil or counts or source:
            raise InputError("of a case, only the plan is shown; name its model for the rest")
        experiment = Preparation(Case.from_toml(spec), Watcher(False), {}).experiment
        print(listing(experiment.model.attempt, experiment.library, kernel))
        return
    shown, chosen = Shown(spec, kernel), stencil or counts or source or plan
    parts = [shown.equations(latex)] if latex or not chosen else []
    parts += [shown.plans()] if plan or not (chosen or latex) else []
    parts += [shown.stencils()] if stencil else []
    parts += [shown.counts()] if counts else []
    print(*parts, *([shown.source(source)] if source else []), sep="\n\n")
