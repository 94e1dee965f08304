"""`quizgen schema`"""

from __future__ import annotations

from enum import Enum
from typing import Annotated

import typer


class Kind(str, Enum):
    TEMPLATE = "template"
    BANK = "bank"


def schema(kind: Annotated[Kind, typer.Argument(metavar="[template|bank]")] = Kind.TEMPLATE) -> None:
    """Print the JSON Schema of templates or of banks, for your editor."""
    from quizgen.exams.bank_schema import BankSpec
    from quizgen.problems.json_schema import json_schema
    from quizgen.problems.schema import TemplateSpec

    print(json_schema(BankSpec if kind is Kind.BANK else TemplateSpec, f"quizgen {kind.value}"), end="")
