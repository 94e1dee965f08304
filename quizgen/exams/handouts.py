"""Which PDFs an exam's folder should hold, and the paper that each shows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from quizgen.exams.decisions import Decision, LargePrint, in_force
from quizgen.exams.exam import Exam, Paper
from quizgen.exams.filenames import file_stems
from quizgen.exams.held_answers import Held
from quizgen.exams.roster import natural_order
from quizgen.exams.sittings import Sittings

PAPERS, SOLUTIONS = "papers", "solutions"


def handouts(exam: Exam, sittings: Sittings | None = None, log: Sequence[Decision] = ()) -> dict[str, Paper]:
    """By path within the folder, in the order of printing. Solutions are for the paper written on."""
    seated = (sittings or Sittings(exam, Held(), ())).by_student.values()
    pairs = [(master, master) for master in exam.versions]
    pairs += sorted(
        ((s.issued, s.written) for s in seated if s.issued), key=lambda p: natural_order(p[0].student.section)
    )
    enlarged = {decision.student for decision in in_force(log, LargePrint)}
    stems = file_stems(issued.student.id for issued, _ in pairs)
    return {
        f"{kind}/{stems[id]}.pdf": replace(paper, large_print=True) if id in enlarged else paper
        for pair in pairs
        for id in [pair[0].student.id]
        for kind, paper in zip((PAPERS, SOLUTIONS), pair, strict=True)
    }


def print_order(files: Mapping[str, Paper]) -> dict[str, Paper]:
    """What goes into print.pdf: the students' papers, or else the masters of the versions."""
    papers = {name: paper for name, paper in files.items() if name.startswith(PAPERS)}
    is_named = any(paper.version and not paper.is_master for paper in papers.values())
    return {name: paper for name, paper in papers.items() if not (is_named and paper.is_master)}
