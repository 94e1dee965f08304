"""JSON Schemas of our files, for editors.

Our reader keeps every scalar as text, whereas an editor's parser guesses types. The schemas allow for both.
"""

from __future__ import annotations

import inspect
import json
import re
import sys
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from quizgen.problems.document import Spec
from quizgen.problems.schema import EquationSpec

# A field, any further lines of it, and its docstring.
_DOCUMENTED = re.compile(r'''^    (\w+): .*\n(?:(?:     .*|    [)\]].*)\n)*    r?"""((?s:.*?))"""''', re.M)
_TEXT = ["string", "number", "boolean"]
_NUMBER_AS_TEXT = r"^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+| ?%)?$"


def json_schema(model: type[Spec], title: str) -> str:
    """In draft 7, which the most editors understand."""
    schema = model.model_json_schema(ref_template="#/definitions/{model}", schema_generator=_Generator)
    definitions = schema.pop("$defs")
    heading = {"$schema": "http://json-schema.org/draft-07/schema#", "title": title}
    return json.dumps({**heading, **schema, "definitions": definitions}, indent=2) + "\n"


def _descriptions(model: type[Spec]) -> dict[str, str]:
    """The docstring under each field. pydantic can collect them, but would do so whenever quizgen starts."""
    found = {}
    for kind in (kind for kind in reversed(model.__mro__) if issubclass(kind, Spec)):
        # Asked for a class, inspect would parse its module, and Python 3.11 cannot do that on two threads.
        source = inspect.getsource(sys.modules[kind.__module__]).partition(f"\nclass {kind.__name__}(")[2]
        for name, text in _DOCUMENTED.findall(source.partition("\n\n\n")[0]):
            if field := model.model_fields.get(name):
                found[field.alias or name] = inspect.cleandoc(text.replace("\\\\", "\\"))
    return found


def _or_empty(schema: JsonSchemaValue) -> JsonSchemaValue:
    notes: JsonSchemaValue = {key: schema.pop(key) for key in ("description", "default") if key in schema}
    options = [option for option in schema.get("anyOf", [schema]) if option != {"type": "null"}]
    return {**notes, "anyOf": [*options, {"type": "null"}]}


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        """Editors type a default in for the author, which helps only if it is a word or a number."""
        default = schema.get("default")
        is_useful = isinstance(default, str | int | float) and default != ""
        return super().default_schema(schema) if is_useful else self.generate_inner(schema["schema"])

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return {**super().str_schema(schema), "type": _TEXT}

    def float_schema(self, schema: core_schema.FloatSchema) -> JsonSchemaValue:
        return {**super().float_schema(schema), "type": ["number", "string"], "pattern": _NUMBER_AS_TEXT}

    def int_schema(self, schema: core_schema.IntSchema) -> JsonSchemaValue:
        return {**super().int_schema(schema), "type": ["integer", "string"], "pattern": "^[0-9]+$"}

    def bool_schema(self, schema: core_schema.BoolSchema) -> JsonSchemaValue:
        return {"enum": [True, False, "true", "false", "yes", "no", "on", "off"]}

    def function_before_schema(self, schema: core_schema.BeforeValidatorFunctionSchema) -> JsonSchemaValue:
        """A choice of words that is tidied before it is compared, such as A4, may have capitals."""
        result = super().function_before_schema(schema)
        if "enum" in result:
            spellings = (spell(word) for word in result["enum"] for spell in (str, str.capitalize, str.upper))
            result["enum"] = list(dict.fromkeys(spellings))
        return result

    def tuple_schema(self, schema: core_schema.TupleSchema) -> JsonSchemaValue:
        """Draft 7 has no prefixItems, and both halves of a point or a size are alike."""
        result = super().tuple_schema(schema)
        if "prefixItems" in result:
            result["items"] = result.pop("prefixItems")[0]
        return result

    def list_schema(self, schema: core_schema.ListSchema) -> JsonSchemaValue:
        """In a list of equations, `- name: law` names one."""
        result = super().list_schema(schema)
        if EquationSpec.__name__ in result["items"].get("$ref", ""):
            named = {"type": "object", "minProperties": 1, "maxProperties": 1}
            result["items"] = {"anyOf": [result["items"], {**named, "additionalProperties": result["items"]}]}
        return result

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        result, model = super().model_schema(schema), schema["cls"]
        result.pop("title", None)
        if issubclass(model, Spec):
            required, keys = result.get("required", ()), result["properties"]
            for key, text in _descriptions(model).items():
                keys[key] = {**keys[key], "description": text}
            keys.update({key: _or_empty(value) for key, value in keys.items() if key not in required})
            others = [*(_TEXT if model.shorthand else ()), *(() if required else ["null"])]
            result["type"] = ["object", *others]
        return result
