import os
import signal
import subprocess
import sys

import pytest
from pypdf import PdfReader, PdfWriter

from quizgen import parallel
from quizgen.errors import QuizgenError
from quizgen.exams.bank import open_bank
from quizgen.exams.exam import make_exam, numbered_students
from quizgen.exams.responses.reading import read_responses
from quizgen.exams.roster import Student
from quizgen.render import student_files
from quizgen.render.batch import render_exam
from tests.render.pages import page_texts, template_with


def build(folder, count, bank="series-parallel-ratio", seed="1", **options):
    exam, calls = make_exam(open_bank(str(bank)), numbered_students(count), seed), []
    render_exam(exam, folder, advance=lambda: calls.append(1), **options)
    assert len(calls) == count
    return exam


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*.*")}


def shared(one, other):
    files = (path.relative_to(one) for path in one.rglob("*.pdf"))
    return sorted(file.as_posix() for file in files if (one / file).samefile(other / file))


@pytest.fixture
def two_workers(monkeypatch):
    monkeypatch.setattr(parallel, "cores", lambda: 2)
    monkeypatch.setattr(student_files, "_LEAST_SHARE", 1)


def test_each_paper_starts_on_a_fresh_sheet_with_a_bookmark(tmp_path):
    students = [Student("b/1", "Sample Student Ж"), Student("a", "")]
    exam = make_exam(open_bank("series-parallel-ratio"), students, "1")
    render_exam(exam, tmp_path, fillable=True, advance=lambda: None)
    pages = page_texts((tmp_path / "print.pdf").read_bytes())
    assert [bool(text) for text in pages] == [True, False, True, False]
    assert pages[2] == page_texts((tmp_path / "papers" / "a.pdf").read_bytes())[0]
    reader = PdfReader(tmp_path / "print.pdf", strict=True)
    marks = [(mark.title, reader.get_destination_page_number(mark)) for mark in reader.outline]
    assert marks == [("Sample Student Ж (b/1)", 0), ("a", 2)]
    assert not reader.get_fields()


def test_workers_give_the_same_bytes_as_one_process(tmp_path, request):
    build(tmp_path / "one", 3, "pump-head")
    request.getfixturevalue("two_workers")
    build(tmp_path / "two", 3, "pump-head")
    assert contents(tmp_path / "one") == contents(tmp_path / "two")


def test_adding_a_student_renders_only_their_files(tmp_path):
    build(tmp_path / "old", 2)
    build(tmp_path / "new", 3, reuse=tmp_path / "old")
    build(tmp_path / "fresh", 3)
    kept = ["papers/001.pdf", "papers/002.pdf", "solutions/001.pdf", "solutions/002.pdf"]
    assert shared(tmp_path / "old", tmp_path / "new") == kept
    assert contents(tmp_path / "new") == contents(tmp_path / "fresh")


def test_nothing_stale_is_reused(tmp_path):
    old = tmp_path / "old"
    build(old, 2)
    build(tmp_path / "seed", 2, seed="2", reuse=old)
    assert shared(old, tmp_path / "seed") == []
    (old / "solutions" / "001.pdf").write_bytes(b"edited")
    build(tmp_path / "form", 2, fillable=True, reuse=old)
    assert shared(old, tmp_path / "form") == ["solutions/002.pdf"]
    (old / ".fingerprints.json").write_text("[")
    build(tmp_path / "damaged", 2, reuse=old)
    assert shared(old, tmp_path / "damaged") == []


def test_a_filled_paper_is_read_back(tmp_path):
    exam = build(tmp_path, 2, "pump-head", fillable=True)
    code, typed = exam.papers[1].code, {"1a": "32.2 m", "1b": "12,6 kW", "1c": "-33.6 kPa"}
    writer = PdfWriter(clone_from=tmp_path / "papers" / "002.pdf")
    writer.update_page_form_field_values(None, {f"{code}_{label}": text for label, text in typed.items()})
    writer.write(tmp_path / "handed-in.pdf")
    (submission,) = read_responses([tmp_path / "handed-in.pdf"], exam.expected).submissions.values()
    assert (submission.student, dict(submission.answers)) == ("002", typed)


@pytest.mark.usefixtures("two_workers")
def test_a_fault_in_a_worker_names_the_template(tmp_path):
    path = template_with(tmp_path, r"Take $\nonsense$.")
    with pytest.raises(QuizgenError, match=r"unknown command \\nonsense") as caught:
        build(tmp_path / "out", 2, path)
    assert (caught.value.faults[0].file, caught.value.faults[0].line) == (str(path), 4)


INTERRUPTED = """
import pathlib, sys
from quizgen.exams.bank import open_bank
from quizgen.exams.exam import make_exam, numbered_students
from quizgen.render import batch
from quizgen import parallel
parallel.cores = lambda: 2
exam = make_exam(open_bank("pump-head"), numbered_students(300), "1")
try:
    batch.render_exam(exam, pathlib.Path(sys.argv[1]), advance=lambda: print(flush=True))
except KeyboardInterrupt:
    sys.exit(130)
"""


@pytest.mark.skipif(os.name != "posix", reason="needs process groups")
def test_ctrl_c_stops_quietly_and_leaves_no_scratch_files(tmp_path):
    (scratch := tmp_path / "scratch").mkdir()
    with subprocess.Popen(
        [sys.executable, "-c", INTERRUPTED, str(tmp_path / "out")],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env={**os.environ, "TMPDIR": str(scratch)},
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        _, errors = process.communicate()
    assert (process.returncode, errors) == (130, b"")
    assert len(list((tmp_path / "out" / "papers").iterdir())) < 50
    assert list(scratch.iterdir()) == []
