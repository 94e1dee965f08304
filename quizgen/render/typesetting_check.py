"""Find what cannot be typeset, before anything is printed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.exam import Exam
from quizgen.language import msg, say, speaking
from quizgen.problems.prose import Prose
from quizgen.problems.variant import Variant
from quizgen.render.problem_html import Pieces


def typesetting_faults(variant: Variant) -> list[Fault]:
    """Every piece of a template's maths that cannot be set. It needs none of WeasyPrint's libraries."""
    from quizgen.render.print_medium import Print

    template, pieces = variant.template, Pieces(variant, Print())
    fences = {"maths": "$", "display": "$$"}
    spans = (span for text in template.texts for span in text.spans if span.kind in fences)
    formulas = [Prose(fences[span.kind] + span.source + fences[span.kind]) for span in spans]
    faults = _faults(
        *(partial(pieces.prose, formula) for formula in formulas),
        *(partial(pieces.symbol, name) for name in template.symbols),
    )
    # A bad symbol would be reported again in every step that has it.
    faults = faults or _faults(pieces.statement, pieces.solution)
    return sorted((replace(f, file=f.file or template.file) for f in faults), key=lambda f: f.line or 0)


def font_warnings(exam: Exam) -> list[Fault]:
    """Names and texts with letters that no font on this machine has, and that would print as boxes."""
    from quizgen.render.engine.printer import letters_without_a_font
    from quizgen.render.typeset.fonts import Face, glyph_for
    from quizgen.render.typeset.shaping import unescaped

    bank = exam.bank
    headings = (question.section.heading for question in bank.questions)
    with speaking(bank.language):
        our_words = say(msg("Problem")) + say(msg("Working"))
    texts = {
        f"the language '{bank.language.tag}'": our_words,
        "the bank": "".join([bank.title, bank.course, bank.date, bank.instructions.source, *headings]),
        **{f"the template {t.id}": unescaped(t.source.text) for t in bank.templates.values()},
        **{
            f"student {excerpt(p.student.id)}": p.student.id + p.student.name + p.student.section
            for p in exam.papers
        },
    }
    letters = {c for text in texts.values() for c in text if c.isprintable() and not c.isascii()}
    unusual = sorted(letter for letter in letters if not glyph_for(Face.UPRIGHT, letter))
    missing = letters_without_a_font(unusual) if unusual else set()
    fix = (
        "They print as squares. Install a font that has them, such as Noto (on Debian, fonts-noto-core and "
        "fonts-noto-cjk), delete .fingerprints.json, and build with the same seed."
    )
    return [
        Fault(f"{where}: no installed font has the letters '{excerpt(''.join(lacking), 20)}'", fix=fix)
        for where, text in texts.items()
        if (lacking := [letter for letter in dict.fromkeys(text) if letter in missing])
    ]


def _faults(*attempts: Callable[[], object]) -> list[Fault]:
    faults: list[Fault] = []
    for attempt in attempts:
        try:
            attempt()
        except QuizgenError as error:
            faults += error.faults
    return list(dict.fromkeys(faults))
