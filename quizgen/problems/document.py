"""A YAML file being checked: its data, where each piece stands, and every fault found so far."""

from __future__ import annotations

import contextlib
import copy
import dataclasses
import typing
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    ValidationError,
    WithJsonSchema,
    model_validator,
)
from pydantic_core import ErrorDetails

from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.problems.yaml_reader import QUOTE_IT, Place, read_yaml

_MAX_FAULTS = 50


def _from_percent(value: Any) -> Any:
    return (
        float(value[:-1]) / 100
        if isinstance(value, str) and value[:-1].strip().isdigit() and value[-1] == "%"
        else value
    )


Scalar = Annotated[str, WithJsonSchema({"not": {"type": ["array", "object", "null"]}})]
"""Text that an editor's YAML parser may see as a number, a boolean or a date."""
FROM_PERCENT = BeforeValidator(_from_percent)
"""Lets a share be written as 50%."""


class Spec(BaseModel):
    """The shape of one mapping in a user's file. A key with nothing after it counts as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)
    shorthand: ClassVar[str] = ""
    """The key that plain text in place of the mapping stands for."""

    @model_validator(mode="before")
    @classmethod
    def _expand(cls, data: Any) -> Any:
        if isinstance(data, str) and cls.shorthand:
            return {cls.shorthand: data}
        if isinstance(data, dict):
            keys = _keys(cls)
            return {key: value for key, value in data.items() if value is not None or key not in keys}
        return {} if data is None else data


Model = TypeVar("Model", bound=BaseModel)


class Document:
    def __init__(self, text: str, file: str) -> None:
        self.file = file
        data, self._lines, faults = read_yaml(text, file)
        self.data, self.faults = copy.deepcopy(data), list(faults)
        self._root: type[BaseModel] | None = None

    def line(self, place: Place) -> int:
        """The line of a place, or of the nearest one above it."""
        return next((self._lines[place[:n]] for n in range(len(place), 0, -1) if place[:n] in self._lines), 1)

    def at(self, *place: Any) -> Any:
        """The data at a place, or None."""
        data = self.data
        for step in place:
            try:
                data = data[step] if isinstance(data, dict | list) else None
            except (LookupError, TypeError):
                return None
        return data

    def entries(self, *place: str | int) -> list[tuple[Any, Place]]:
        """The keys of a mapping or the indices of a list, each with its place."""
        data = self.at(*place)
        keys = data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()
        return [(key, (*place, key)) for key in keys]

    def fault(self, place: Place, cause: str, fix: str = "") -> None:
        self.faults.append(Fault(cause, self.file, self.line(place), fix))

    @contextlib.contextmanager
    def checking(self, place: Place, subject: str = "") -> Iterator[None]:
        """Record any QuizgenError raised inside as faults at `place`, and carry on after the block."""
        try:
            yield
        except QuizgenError as error:
            for fault in error.faults:
                cause = f"{subject}: {fault.cause}" if subject else fault.cause
                fix = self._if_misplaced(place) if subject and len(place) == 2 else ""
                here = Fault(cause, self.file, fault.line or self.line(place), fix or fault.fix)
                self.faults.append(fault if fault.file else here)

    def validate(self, model: type[Model], place: Place = ()) -> Model | None:
        """The data at a place as a model; or None, with what is wrong recorded."""
        if not place:
            self._root = model
        try:
            return model.model_validate(self.at(*place))
        except ValidationError as error:
            details = error.errors()[:_MAX_FAULTS]
            if len(place) == 2 and self._root and place[1] in _keys(self._root):
                self.fault(place, f"'{place[1]}' does not belong in '{place[0]}'", self._if_misplaced(place))
                return None
            explained = [(detail, *_explain(detail, model, place, self._root)) for detail in details]
            for detail, cause, fix in explained:
                meant = f"Did you mean '{detail['loc'][-1]}'?" if detail["type"] == "missing" else None
                if not any(meant == other for _, _, other in explained):
                    self.fault((*place, *detail["loc"]), cause, fix)
            return None

    def _if_misplaced(self, place: Place) -> str:
        """Advice for a faulty entry that has the name of a key, and so may only be wrongly indented."""
        key = str(place[-1])
        homes = _homes(self._root, key) if len(key) > 2 else []
        return (
            f"If this is the key '{key}', check its indentation: it goes {homes[0]}."
            if len(homes) == 1
            else (f"If this is the key '{key}', indent it under the entry that it is for." if homes else "")
        )

    def finish(self) -> None:
        """Raise every fault recorded, in the order of the file."""
        faults = sorted(dict.fromkeys(self.faults), key=lambda f: (f.file != self.file, f.file, f.line or 0))
        if len(faults) > _MAX_FAULTS:
            more = f"and {len(faults) - _MAX_FAULTS} more faults from here on"
            faults[_MAX_FAULTS:] = [dataclasses.replace(faults[_MAX_FAULTS], cause=more, fix="")]
        if faults:
            raise QuizgenError(*faults)


def _keys(model: type[BaseModel]) -> dict[str, Any]:
    return {field.alias or name: field.annotation for name, field in model.model_fields.items()}


def _keys_at(annotation: Any, place: Place) -> list[str]:
    """The keys allowed in the mapping at `place` within a value of this type."""
    if isinstance(annotation, type) and not typing.get_args(annotation) and issubclass(annotation, BaseModel):
        keys = _keys(annotation)
        return _keys_at(keys.get(str(place[0])), place[1:]) if place else list(keys)
    rest = place[1:] if typing.get_origin(annotation) in (list, tuple, dict) else place
    return [key for inner in typing.get_args(annotation) for key in _keys_at(inner, rest)]


def _homes(
    annotation: Any, key: str, where: str = "at the top level, with no indent", depth: int = 0
) -> list[str]:
    """The places within a value of this type where a key is allowed, in words."""
    if isinstance(annotation, type) and not typing.get_args(annotation) and issubclass(annotation, BaseModel):
        keys = _keys(annotation)
        inner = (_homes(kind, key, f"under '{name}'", depth + 1) for name, kind in keys.items() if depth < 2)
        return list(dict.fromkeys([where] * (key in keys) + [home for homes in inner for home in homes]))
    if typing.get_origin(annotation) in (list, dict):
        where = where.replace("under '", "in an entry of '")
    return [home for inner in typing.get_args(annotation) for home in _homes(inner, key, where, depth)]


_EXPECTED = {
    "string": "text",
    "float": "a number",
    "finite": "a finite number",
    "int": "a whole number",
    "bool": "true or false",
    "list": "a list",
    "tuple": "a list",
    "dict": "a mapping of names to values",
    "model": "a mapping of keys to values",
}
_MEANT = {
    ("GivenSpec", "min"): "A range is written {from: 1, to: 9, step: 0.5}.",
    ("GivenSpec", "max"): "A range is written {from: 1, to: 9, step: 0.5}.",
    ("TemplateSpec", "language"): "It goes in a bank, and sets quizgen's own words for all its problems.",
}


def _explain(
    detail: ErrorDetails, model: type[BaseModel], base: Place, root: type[BaseModel] | None
) -> tuple[str, str]:
    kind, found = detail["type"], detail["input"]
    names = [excerpt(step) for step in (*base, *detail["loc"]) if isinstance(step, str)]
    where = f" in '{names[-2]}'" if len(names) > 1 else ""
    name = f"'{names[-1]}'{where}" if names else "the file"
    if kind == "extra_forbidden":
        keys = _keys_at(model, detail["loc"][:-1])
        if meant := _MEANT.get((model.__name__, names[-1])):
            return f"unknown key {name}", meant
        if found is not None and (homes := _homes(root, names[-1])):
            advice = f"It goes {listed(homes[:3], 'or')}. {did_you_mean(names[-1], keys)}"
            return f"'{names[-1]}' does not belong{where or ' at the top level'}", advice.strip()
        return f"unknown key {name}", _about_unknown_key(names[-1], found, keys)
    if kind == "missing":
        return f"{name} is missing", ""
    if kind.split("_")[0] in _EXPECTED and kind.endswith(("_type", "_parsing", "_number")):
        shown = {dict: "a mapping", list: "a list", type(None): "nothing"}.get(type(found))
        fix = f"If it is text, quote it. {QUOTE_IT}" if kind == "string_type" and found else ""
        return (
            f"{name} should be {_EXPECTED[kind.split('_')[0]]}, not {shown or repr(excerpt(str(found)))}",
            fix,
        )
    message = detail["msg"].removeprefix("Value error, ").replace(" after validation", "")
    subject, should, rest = message.partition(" should ")
    return f"{name} should {rest}" if should and " " not in subject else f"{name}: {message}", ""


def _about_unknown_key(key: str, value: Any, keys: list[str]) -> str:
    if value is None and ":" in key:
        return "Put a space after the colon."
    if value is None and key.isdigit():
        return "Write decimals with a point, and no commas in numbers."
    if value is None and (" " in key or not did_you_mean(key, keys)):
        return f"Inside {{ }}, a comma ends the text before it, so quote it. {QUOTE_IT}"
    return did_you_mean(key, keys) or f"The keys here are {listed(keys)}."
