"""The three JSON files from which everything else in an exam's folder can be made again."""

from __future__ import annotations

import json
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import PydanticSerializationError

from quizgen.errors import Fault, QuizgenError
from quizgen.files import read_bytes

RECORD = "exam.json"
ANSWERS = "answers.json"
DECISIONS = "decisions.json"
GRADES = "grades.csv"
SPARES = ".spare"
"""The folder that has a second copy of each."""

_MAX_BYTES = 1_000_000_000


class Stored(BaseModel):
    """A piece of a file that quizgen writes and reads back."""

    model_config = ConfigDict(
        frozen=True, allow_inf_nan=False, ser_json_bytes="base64", val_json_bytes="base64", defer_build=True
    )


Model = TypeVar("Model", bound=Stored)


def stored_bytes(stored: Stored, *, terse: bool = False) -> bytes:
    """If `terse`, every default is left out, and not only None."""
    try:
        return stored.model_dump_json(indent=1, exclude_none=True, exclude_defaults=terse).encode() + b"\n"
    except PydanticSerializationError:
        fix = "Rename the file, or type the text again, without its accented letters."
        raise QuizgenError(Fault("a file's name or some text given is not valid Unicode", fix=fix)) from None


def how_to_restore(path: Path, otherwise: str) -> str:
    spare = path.parent / SPARES / path.name
    return (
        f"Copy {spare} over it: that is the file as quizgen last wrote it." if spare.is_file() else otherwise
    )


def read_stored(path: Path, model: type[Model], newest: int, fix: str) -> Model:
    """A JSON file of ours whose `format` is at most `newest`. `fix` is for damage, if there is no spare."""
    data, file = read_bytes(path, _MAX_BYTES), str(path)
    try:
        version = json.loads(data).get("format")
        if not isinstance(version, int) or version <= newest:
            # An editor may have added a byte-order mark, or saved it as UTF-16.
            return model.model_validate_json(data.decode(json.detect_encoding(data)))
    except ValidationError as error:
        detail, line = error.errors()[0], None
        cause = f"the file is damaged at {'.'.join(map(str, detail['loc'])) or 'its top'}: {detail['msg']}"
    except (ValueError, AttributeError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        cause = "the file is damaged: it is not the JSON that quizgen wrote"
    else:
        cause = f"this is format {version}, and this quizgen reads up to format {newest}"
        raise QuizgenError(Fault(cause, file, fix="Upgrade quizgen."))
    raise QuizgenError(Fault(cause, file, line, how_to_restore(path, fix)))
