import csv
import zipfile
from pathlib import Path

import pytest
from typer.testing import CliRunner

from quizgen import parallel
from quizgen.cli.app import app
from quizgen.errors import QuizgenError
from quizgen.exams.record import read_record
from quizgen.lms.exports.formats import NAMES
from tests.lms.exports.exporting import CHANNEL, CHANNELS, ROAD, bank_in
from tests.lms.reports.test_reports import RIGHT, attempt, canvas_rows, moodle_header


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    bank_in(".", a=CHANNELS, b=ROAD)


def run(*arguments):
    result = CliRunner().invoke(app, arguments, catch_exceptions=False)
    assert result.exit_code == 0, result.stderr
    return result


def export(*more, to="moodle", out="quiz.xml", seed="1", variants="2"):
    return run("export", "bank.yaml", "--to", to, "--out", out, "--seed", seed, "--variants", variants, *more)


def everything():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


def write_report(rows):
    with Path("report.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(rows)


def scores(folder="quiz.xml.record"):
    rows = csv.DictReader(Path(folder, "grades.csv").read_text().splitlines())
    return [(row["student"], row["score"], row["max_score"]) for row in rows]


@pytest.mark.parametrize("to", NAMES)
def test_the_same_seed_gives_the_same_bytes_on_any_number_of_cores(to, monkeypatch):
    bank_in(".", a=CHANNEL.replace("choices: [4]", "from: 1, to: 100, step: 1"))
    for cores in (1, 2):
        monkeypatch.setattr(parallel, "cores", lambda cores=cores: cores)
        export(to=to, out=f"{cores}/quiz", variants="100")
    for name in ("quiz", "quiz.record/exam.json", "quiz.record/key.csv"):
        assert Path("1", name).read_bytes() == Path("2", name).read_bytes()
    if zipfile.is_zipfile("1/quiz"):
        with zipfile.ZipFile("1/quiz") as archive:
            assert {info.date_time for info in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}


def test_the_command_names_the_record_and_what_is_lost():
    result = export()
    assert result.stdout == "Exported 3 questions to quiz.xml\n"
    assert "quiz.xml.record" in result.stderr
    assert result.stderr.count("no follow-through") == 1
    assert "1. Channel: maximum mark 4" in result.stderr


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"seed": "2"}, "another seed"),
        ({"to": "canvas"}, "made for moodle"),
        ({"variants": "1"}, "1 question"),
    ],
)
def test_a_different_export_is_replaced_only_by_force(change, message):
    export()
    before = everything()
    with pytest.raises(QuizgenError, match=message):
        export(**change)
    assert everything() == before
    export("--force", **change)
    for old, kept in (("quiz.xml", "quiz.xml"), ("quiz.xml.record/exam.json", "exam.json")):
        assert Path("quiz.xml.record/history/001", kept).read_bytes() == before[Path(old)]


def test_variants_can_be_added_without_changing_the_others():
    export()
    before = {offer.code for offer in read_record(Path("quiz.xml.record")).offered}
    export(variants="3")
    assert before < {offer.code for offer in read_record(Path("quiz.xml.record")).offered}


def test_someone_elses_file_is_not_overwritten():
    before = everything()
    with pytest.raises(QuizgenError, match="has no record beside it"):
        export(out="a.yaml")
    assert everything() == before


def test_build_does_not_take_over_an_exports_record():
    export()
    with pytest.raises(QuizgenError, match="made for moodle"):
        run("build", "bank.yaml", "--variants", "1", "--seed", "1", "--out", "quiz.xml.record")


@pytest.mark.parametrize("to", ["moodle", "qti21"])
def test_a_failure_leaves_nothing(to):
    bank_in(".", a=CHANNEL, b=ROAD.replace("A car", r"$\nothing$"))
    before = set(Path().rglob("*"))
    with pytest.raises(QuizgenError, match="unknown command"):
        export(to=to, out="new/quiz")
    assert set(Path().rglob("*")) == before


def test_an_unknown_format():
    with pytest.raises(QuizgenError, match="Did you mean 'qti21'"):
        export(to="qti")


def test_grading_overrides_and_regrading():
    bank_in(".", a=CHANNEL, b=ROAD)
    export()
    channel, road = (offer.code for offer in read_record(Path("quiz.xml.record")).offered)
    rows = [attempt(1, (channel, RIGHT), (road, "1500 m")), attempt(2, (channel, "-"), (road, "3 km"))]
    write_report([moodle_header(2), *rows, attempt(3, (channel, "-"), (road, "-"), status="In progress")])
    run("grade", "quiz.xml", "report.csv")
    assert scores() == [
        ("s1@uni.example", "5", "5"),
        ("s2@uni.example", "0", "5"),
        ("s3@uni.example", "", "0"),
    ]
    assert "Channel" in Path("quiz.xml.record/report.html").read_text()

    Path("quiz.xml.record/overrides.csv").write_text("student,part,points\ns2@uni.example,1b,2\n")
    Path("report.csv").rename("kept.csv")
    Path("b.yaml").write_text(ROAD.replace("{run: d = V * t}", "{run: d = 2 * V * t}"))
    run("regrade", "quiz.xml", "b.yaml")
    assert [score for _, score, _ in scores()] == ["4", "3", ""]
    run("grade", "quiz.xml.record", "kept.csv")
    assert [score for _, score, _ in scores()] == ["4", "3", ""]


def test_canvas_responses_reach_the_feedback_and_the_record():
    bank_in(".", a=CHANNEL)
    export(to="canvas", out="quiz.zip")
    codes = [offer.code for offer in read_record(Path("quiz.zip.record")).offered]
    write_report(canvas_rows(codes, {(1, 1): {0: "8", 1: "12", 2: "large"}}))
    run("grade", "quiz.zip", "report.csv")
    assert scores("quiz.zip.record") == [("S001", "2.7", "4")]
    assert "of it." in Path("quiz.zip.record/feedback/S001.html").read_text()
    assert read_record(Path("quiz.zip.record")).papers[0].student.aliases == ("51",)
