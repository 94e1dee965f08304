"""Processor time for a two-page paper with five problems and figures, beside pdflatex and Typst."""

from __future__ import annotations

import re
import shutil
import statistics
import unicodedata
from collections.abc import Callable, Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import cast

from pypdf import PdfReader

from benchmarks.figures import Figure, beside, duration, require
from benchmarks.timing import BANK, QUIZ, SEED, build, cpu, in_turns, run
from quizgen.exams.bank import open_bank
from quizgen.exams.exam import Paper, make_exam, numbered_students
from quizgen.render.documents import paper_pdf, solution_pdf
from quizgen.units import Quantity

_CLASS = 200
_ROUNDS = 21


def measure(scratch: Path) -> Iterator[Figure]:
    require(shutil.which("pdflatex"), "pdflatex is not on PATH")
    require(find_spec("typst"), "the Python package typst is not installed")
    bank = open_bank(str(BANK))
    papers = make_exam(bank, numbered_students(_CLASS), SEED).papers
    ours, tex, typ = scratch / "ours.pdf", scratch / "paper.tex", scratch / "typst.pdf"
    compile_typst = _typst()

    def with_quizgen(turn: int) -> float:
        return cpu(lambda: ours.write_bytes(paper_pdf(bank, papers[turn])))

    def with_pdflatex(turn: int) -> float:
        tex.write_text(_filled("paper.tex", papers[turn]), encoding="utf-8")
        return run("pdflatex", "-interaction=nonstopmode", "-output-directory", scratch, tex).cpu

    def with_typst(turn: int) -> float:
        source = _filled("paper.typ", papers[turn]).encode()
        return cpu(lambda: typ.write_bytes(compile_typst(source)))

    # Each side loads its libraries and fonts on another document, so that the class pays for every layout.
    solution_pdf(bank, papers[0])
    compile_typst(b"Sample $x^2$")
    times = [(with_quizgen(turn), with_typst(turn)) for turn in range(_CLASS)]
    mine, typst = map(statistics.mean, zip(*times, strict=True))
    pdflatex, solutions = in_turns(_ROUNDS, with_pdflatex, lambda turn: cpu(solution_pdf, bank, papers[turn]))
    for pdf, paper in ((ours, papers[-1]), (typ, papers[-1]), (tex.with_suffix(".pdf"), papers[_ROUNDS])):
        _check(pdf, paper)
    yield Figure("A paper, as a share of pdflatex", mine / pdflatex, "×", beside(mine, pdflatex), at_most=0.6)
    yield Figure("A paper, as a multiple of Typst", mine / typst, "×", beside(mine, typst), at_most=2)
    yield Figure("Its worked solutions, as a multiple of it", solutions / mine, "×", duration(solutions))
    first = build(1, scratch / "one").cpu
    yield Figure(
        "A cold build for one student, over pdflatex", first / pdflatex, "×", beside(first, pdflatex)
    )


def _typst() -> Callable[[bytes], bytes]:
    """One compiler for the whole class, which keeps its fonts and what it has laid out before."""
    import typst

    compiler = typst.Compiler(ignore_system_fonts=True)
    return lambda source: cast(bytes, compiler.compile(source))


def _numbers(paper: Paper) -> dict[str, str]:
    return {
        f"{problem.number}.{name}": given.digits
        for problem in paper.problems
        for name, given in problem.variant.givens.items()
        if isinstance(given, Quantity) and "e" not in given.digits
    }


def _filled(name: str, paper: Paper) -> str:
    values = {"id": paper.student.id, "code": paper.code, **_numbers(paper)}
    return re.sub(r"<<(.+?)>>", lambda slot: values[slot[1]], (QUIZ / name).read_text(encoding="utf-8"))


def _check(pdf: Path, paper: Paper) -> None:
    """It must have two pages, and this student's titles, prompts and numbers."""
    pages = PdfReader(pdf).pages
    require(len(pages) == 2, f"{pdf.name} has {len(pages)} pages")
    text = _squeezed("".join(page.extract_text() for page in pages))
    titles = [problem.variant.template.title for problem in paper.problems]
    prompts = [item.part.prompt.source for item in paper.items]
    for words in (paper.code, *titles, *prompts, *_numbers(paper).values()):
        require(_squeezed(words) in text, f"{pdf.name} does not say '{words}'")


def _squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split())
