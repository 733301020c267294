"""The JSON Schema of case files, with the descriptions of the case reference."""

import json
import re
import types
from pathlib import Path
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import PlainValidator

from lugen.case import (
    forcing_table,
    geostrophic_tables,
    model_tables,
    noise_tables,
    places,
    side_tables,
    sources,
    structure_tables,
    tables,
    uncertain,
    values,
)
from lugen.case.nest_table import _noise_or_false

Schema = dict[str, Any]
NUMBER, TEXT, ANYTHING = {"type": "number"}, {"type": "string"}, dict[str, Any]()
SIMPLE: dict[Any, Schema] = {str: TEXT, int: {"type": "integer"}, bool: {"type": "boolean"}}
BOUNDS = {"gt": "exclusiveMinimum", "ge": "minimum", "lt": "exclusiveMaximum", "le": "maximum"}


def ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def either(*options: Schema) -> Schema:
    return {"anyOf": list(options)}


def list_of(items: Schema, count: int | None = None) -> Schema:
    return {"type": "array", "items": items} | (
        {"minItems": count, "maxItems": count} if count else {}
    )


def keyed(properties: dict[str, Schema], required: list[str]) -> Schema:
    closed = {"type": "object", "additionalProperties": False, "properties": properties}
    return closed | ({"required": required} if required else {})


def descriptions(page: Path) -> dict[str, str]:
    """Each key's description, from the rows of the case reference."""
    found: dict[str, str] = {}
    for keys, *_, meaning in (
        line.split(" | ")
        for line in re.findall(r"^\| (`.* \| .*) \|$", page.read_text(encoding="utf-8"), re.M)
    ):
        for key in re.findall(r"`([\w.]+)`", keys):
            found.setdefault(key, re.sub(r"\[([^]]+)\]\([^)]+\)", r"\1", meaning).strip("| "))
    return found


class Builder:
    def __init__(self, described: dict[str, str]) -> None:
        self.described, self.definitions = described, dict[str, Schema]()
        field, layered = ref("field"), either(ref("field"), list_of(ref("field")))
        noises = [
            self.table(table, "noise", True, kind={"const": kind})
            for kind, table in noise_tables.NOISES.items()
        ]
        self.definitions["noise"] = either(*noises)
        self.by_validator: dict[Any, Schema] = {
            sources.as_field: field,
            sources.as_initial_field: field,
            sources.as_time_dependent_field: field,
            sources.as_forcing: field,
            sources.as_series: field,
            forcing_table._rain: field,
            sources.as_layered_field: layered,
            geostrophic_tables._pressure: layered,
            geostrophic_tables._stress: either(
                field, keyed({"x": field, "y": field, "axes": TEXT}, [])
            ),
            tables.as_noise: ref("noise"),
            _noise_or_false: either({"const": False}, {"type": "object"}),
            places._place: either(list_of(NUMBER, 2), self.table(places.Point, "", False)),
            side_tables._side: ref("side"),
        }
        on_bed = self.table(places.OnBed, "", False)
        self.by_validator[places._place_in_water] = either(self.by_validator[places._place], on_bed)
        self.by_validator |= self.of_floods()
        self.define_values()

    def of_floods(self) -> dict[Any, Schema]:
        def tables_of(*kinds: Any) -> list[Schema]:
            return [self.table(kind, "", True) for kind in kinds]

        varying = tables_of(side_tables.PointLevels, sources.LevelsFile)
        self.definitions["levels"] = either(ref("field"), *varying)
        breach = self.table(structure_tables.Breach, "structures.breach", True)
        self.by_validator[side_tables._levels] = ref("levels")
        self.by_validator[structure_tables._breaches] = either(breach, list_of(breach))
        kinds = structure_tables.KINDS.values()
        return {
            forcing_table._infiltration: either(ref("field"), *tables_of(forcing_table.Soil)),
            structure_tables.as_structure: either(
                *(self.table(kind, "structures", True) for kind in kinds)
            ),
            side_tables._mask_edge: either(
                {"enum": ["wall", "outflow"]},
                keyed({"outflow": ANYTHING}, ["outflow"]),
                list_of(self.table(side_tables.EdgePart, "", True)),
            ),
        }

    def define_values(self) -> None:
        numbers = {
            form: list_of(NUMBER, None if form == "values" else 2) for form in uncertain.FORMS
        }
        self.definitions["uncertain"] = keyed(numbers, []) | {
            "minProperties": 1,
            "maxProperties": 1,
        }
        kinds = (sources.InitialFile, forcing_table.RainFile, sources.PolygonFile, sources.Tide)
        forms = [
            self.table(kind, "", True)
            for kind in (*kinds, sources.ClassFile, forcing_table.RainValue, sources.RandomField)
        ]
        self.definitions["field"] = either(
            NUMBER, TEXT, ref("uncertain"), *forms, {"type": "array"}
        )
        self.definitions["side"] = either(
            {"enum": list(side_tables.PLAIN_SIDES)},
            self.table(side_tables.ForcedSide, "", True),
            list_of(self.table(side_tables.Part, "", True)),
        )

    def table(self, kind: Any, path: str, varies: bool, /, **given: Schema) -> Schema:
        """`varies` says that its real numbers may be uncertain inputs."""
        properties = {}
        for name, field in kind.model_fields.items():
            key = f"{path}.{name}".lstrip(".")
            own = given.get(name) or self.value(
                field.annotation, field.metadata, key, varies or key in uncertain.TABLES
            )
            description = (
                self.described.get(key) if path or issubclass(kind, tables.CaseTables) else None
            )
            properties[name] = {"description": description, "allOf": [own]} if description else own
        inherited = ["scheme"] if kind is model_tables.NestTable else []
        required = [name for name, field in kind.model_fields.items() if field.is_required()]
        return keyed(properties, [name for name in required if name not in inherited])

    def value(self, kind: Any, metadata: list[Any], key: str, varies: bool) -> Schema:
        metadata = [part for one in metadata for part in getattr(one, "metadata", [one])]
        for validator in (one for one in metadata if isinstance(one, PlainValidator)):
            return getattr(self, "by_validator", {}).get(validator.func, ANYTHING)
        origin, inner = get_origin(kind), get_args(kind)
        if origin is Annotated:
            return self.value(inner[0], [*metadata, *inner[1:]], key, varies)
        if origin in (Union, types.UnionType):
            options = [
                self.value(one, metadata, key, varies) for one in inner if one is not type(None)
            ]
            return options[0] if len(options) == 1 else either(*options)
        if origin is Literal:
            return {"enum": list(inner)}
        if origin in (list, tuple):
            return list_of(self.value(inner[0], [], key, varies), 2 if origin is tuple else None)
        if origin is dict:
            return {"type": "object", "additionalProperties": self.value(inner[1], [], key, varies)}
        if isinstance(kind, type) and issubclass(kind, values.Table):
            return self.table(kind, key, varies)
        bounds = {
            word: getattr(one, name)
            for one in metadata
            for name, word in BOUNDS.items()
            if hasattr(one, name)
        }
        if kind is float:
            return either(NUMBER | bounds, ref("uncertain")) if varies else NUMBER | bounds
        if key.endswith(".gauge"):  # a buoy's name is a number
            return either(TEXT, SIMPLE[int])
        return SIMPLE[kind] | bounds if kind in SIMPLE else ANYTHING


def schema_text(case_reference: Path) -> str:
    builder = Builder(descriptions(case_reference))
    models = {name: {"const": name} for name in model_tables.MODELS} | {
        "law": {"pattern": r"\.py$"}
    }
    choices = []
    for name, kind in (model_tables.MODELS | {"law": model_tables.LawCase}).items():
        stated = [] if name == "shallow_water" else ["model"]
        condition = {"properties": {"model": models[name]}, "required": stated}
        choices.append({"if": condition, "then": builder.table(kind, "", False)})
    schema = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A case of lugen",
        "type": "object",
        "properties": {"model": either(*(TEXT | one for one in models.values()))},
        "allOf": choices,
        "definitions": builder.definitions,
    }
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"
