"""An exam's own files, after an editor, a spreadsheet or a failing disk has had them."""

import json
import random
import shutil
from pathlib import Path

import pytest

from quizgen.errors import QuizgenError
from quizgen.exams.decisions import Finding
from quizgen.exams.record import record_bytes
from quizgen.scans.pile import Pile
from quizgen.scans.stored import read_pages
from quizgen.workflows import amend, review
from quizgen.workflows.exam_state import open_state
from quizgen.workflows.observer import Observer
from tests.choices import FIXED_TRIP, exam_of
from tests.cli.running import snapshot

STORED = Path(__file__).parents[1] / "stored" / "v2" / "exam"
FILES = ["exam.json", "answers.json", "decisions.json", "scans/pages.json"]


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(STORED, tmp_path / "exam")


def everything(folder):
    state = open_state(folder)
    pile = Pile(folder, read_pages(folder), state.exam, state.sittings)
    return [result.score for result in state.grades.results], pile.answers, pile.missing


def entries(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield data, key
        if isinstance(value, dict | list):
            yield from entries(value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_again_on_windows_are_the_same(folder, encoding):
    before = everything(folder)
    for path in map(folder.joinpath, FILES):
        path.write_text(path.read_text("utf-8"), encoding, newline="\r\n")
    assert everything(folder) == before


@pytest.mark.parametrize("name", FILES)
def test_any_damaged_value_is_read_or_refused_with_its_file(folder, name):
    chance, text = random.Random(1), (folder / name).read_text("utf-8")
    faults = []
    for _ in range(40):
        holder, key = chance.choice(list(entries(data := json.loads(text))))
        value = holder.pop(key)
        if isinstance(holder, dict):
            holder |= chance.choice([{f"x{key}": value}, {key: "x"}, {key: 99}])
        (folder / name).write_text(json.dumps(data))
        try:
            everything(folder)
        except QuizgenError as error:
            faults += error.faults
    assert {Path(fault.file.partition(",")[0]).is_relative_to(folder) for fault in faults} == {True}


@pytest.mark.parametrize("text", ["", "[1]", "9" * 5000])
@pytest.mark.parametrize("name", ["answers.json", ".quizgen-00000000/journal.json"])
def test_a_file_that_is_not_ours_is_named_and_kept(folder, name, text):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text(text)
    with pytest.raises(QuizgenError, match=f"{Path(name).name}.* damaged"):
        open_state(folder)
    assert (folder / name).read_text() == text


def test_a_note_that_is_not_unicode_changes_nothing(folder):
    before, student = snapshot(folder), open_state(folder).sittings.exam.papers[0].student.id
    with pytest.raises(QuizgenError, match="not valid Unicode"):
        amend.adjust(folder, student, 1, Observer(), "caf\udce9")
    assert snapshot(folder) == before


@pytest.mark.parametrize(
    ("typed", "saved", "points"),
    [("0.50", "0.5", 1), ("0.50", "0,5", 1), ("50%", "50,00 %", 1), ("0.50", "0.25", 0.25)],
)
def test_saving_overrides_again_does_not_bring_back_a_row_that_was_overruled(tmp_path, typed, saved, points):
    (tmp_path / "exam.json").write_bytes(record_bytes(exam_of(FIXED_TRIP)))
    (tmp_path / "overrides.csv").write_text(f"student,part,points\n001,1b,{typed}\n")
    review.decide(tmp_path, [Finding(student="001", label="1b", points=1)])
    (tmp_path / "overrides.csv").write_text(f"student;part;points\n1;1b;{saved}\n", "utf-8")
    assert open_state(tmp_path).result("001").score == points
