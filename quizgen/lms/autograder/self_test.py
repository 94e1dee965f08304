"""Run by setup.sh: mark the first paper's keys with the image's own Python and libraries."""

from __future__ import annotations

from pathlib import Path

from quizgen.exams.exam import Item
from quizgen.lms.autograder.stored_papers import Contents
from quizgen.lms.autograder.upload import mark_upload
from quizgen.problems.template import NumericPart
from quizgen.problems.variant import with_mark
from quizgen.spreadsheets.archives import Member


def _key(item: Item) -> str:
    if not isinstance(item.part, NumericPart):
        return str(item.key)
    figures = item.marking.significant_figures or 15
    return f"{with_mark(f'{item.key:.{figures - 1}e}', item.marking.decimal_mark)} {item.part.unit}"


def _try_keys(source: Path) -> None:
    contents = Contents(source)
    paper = contents.paper(0)
    keys = "\n".join(f"{item.label}: {_key(item)}" for item in paper.items).encode()
    marks = mark_upload([Member("keys.txt", lambda: keys)], contents.bank, [paper]).result.marks
    if wrong := [f"{m.item.label}: {m.typed}: {m.verdict.message}" for m in marks if not m.verdict.score]:
        print("Warning: these keys scored nothing.", *wrong, sep="\n")
    else:
        print("The grader works.")


if __name__ == "__main__":
    _try_keys(Path())
