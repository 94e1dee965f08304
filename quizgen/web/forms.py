"""Reading posted forms, and the answers in them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from string import ascii_uppercase
from typing import Annotated
from urllib.parse import parse_qsl

from fastapi import Depends, Request
from starlette.exceptions import HTTPException

from quizgen.exams.exam import Problem
from quizgen.language import msg
from quizgen.web.limits import MAX_ANSWER_LENGTH, MAX_FIELDS


async def _read_form(request: Request) -> dict[str, str]:
    body = await request.body()
    try:
        return dict(parse_qsl(body.decode(errors="replace"), True, max_num_fields=MAX_FIELDS))
    except ValueError:
        raise HTTPException(413, f"A form can have at most {MAX_FIELDS:,} fields.") from None


Form = Annotated[dict[str, str], Depends(_read_form)]
"""A URL-encoded body, with no check on who sent it."""


def answers_in(form: Mapping[str, str], problems: Iterable[Problem]) -> dict[str, str]:
    """By part label, which is also the name of the part's field. Tick boxes are named like 1a-C."""

    def answer(label: str) -> str:
        return form.get(label) or ", ".join(each for each in ascii_uppercase if f"{label}-{each}" in form)

    answers = {item.label: answer(item.label) for problem in problems for item in problem.items}
    if any(len(text) > MAX_ANSWER_LENGTH for text in answers.values()):
        raise HTTPException(
            413, msg("An answer can be at most {most} characters long.", most=MAX_ANSWER_LENGTH)
        )
    return answers
