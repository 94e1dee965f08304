import re
import zipfile
from pathlib import Path

import pytest

from quizgen.lms.autograder.run import results_for
from tests.cli.running import quizgen, read_csv, snapshot
from tests.lms.autograder.running import RIGHT, ROSTER, filled, submit, unpack, write_class
from tests.lms.exports.exporting import CHANNEL, bank_in

ONE, TWO = "one@uni.example", "two@uni.example"


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    same = (write_class(folder), "--roster", folder / "roster.csv", "--seed", "1")
    quizgen("export", *same, "--to", "gradescope", "--out", folder / "quiz.zip")
    quizgen("build", *same, "--fillable", "--out", folder / "built")
    unpack(folder / "quiz.zip", folder / "autograder")
    return folder


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_class(tmp_path)
    return tmp_path


def marked(folder, files, emails=(ONE,)):
    submit(folder / "autograder", emails, files)
    return results_for(folder / "autograder")


def export(*more, fails=False):
    return quizgen(
        "export", "bank.yaml", "--to", "gradescope", "--seed", "1", "--out", "quiz.zip", *more, fails=fails
    )


def test_the_papers_are_those_of_build(course):
    assert (course / "quiz.zip.record/key.csv").read_bytes() == (course / "built/key.csv").read_bytes()


def test_every_kind_of_part_is_marked(course):
    results = marked(course, {"answers.txt": RIGHT})
    assert results["score"] == 9
    assert [(t["score"], t["max_score"], t["status"]) for t in results["tests"]] == [
        (points, points, "passed") for points in (1, 2, 1, 4, 1)
    ]


def test_follow_through_mistakes_and_units(course):
    results = marked(course, {"a": "1a: 6 m^2\n1b: 18 m^3/s\n1c: small\n2a: 750 m"})
    assert [test["score"] for test in results["tests"]] == [0, 2, 1, 0, 0.35]
    assert "The speed is steady" in results["tests"][4]["output"]
    assert marked(course, {"a": "1a: 8 kg\n2a: 1500"})["score"] == 0.5


def test_a_filled_paper_counts_before_notes_beside_it(course):
    paper = filled(course / "built/papers/s1.pdf", _1a="8 m²", _2a="1500 m")
    results = marked(course, {"work/Paper.PDF": paper, "a.txt": "2a: 3 m", "__MACOSX/._a": b"\0\1"})
    assert results["score"] == 2
    assert "its answer to 2a was not used" in results["output"]
    assert "MACOSX" not in results["output"]


def test_someone_elses_paper_is_refused_without_naming_them(course):
    theirs = marked(course, {}, [TWO])["extra_data"]["variant"]
    for data in (filled(course / "built/papers/s2.pdf", _1a="8 m^2"), f"Variant {theirs}\n{RIGHT}"):
        results = marked(course, {"paper": data})
        assert results["score"] == 0
        assert "it is not your paper" in results["output"]
        assert "Sample Two" not in results["output"]


def test_the_file_does_not_say_who_the_student_is(course):
    results = marked(course, {"s2.txt": f"Email: {TWO}\nStudent: s2\n{RIGHT}"}, [" ONE@uni.example"])
    assert results["extra_data"]["variant"] == read_csv(course / "built/key.csv")[0]["variant"]


def test_a_group_may_answer_any_members_paper(course):
    paper = filled(course / "built/papers/s2.pdf", _1a="8 m^2")
    for emails in ([ONE, TWO], [TWO, "stranger@uni.example", ONE]):
        results = marked(course, {"paper.pdf": paper}, emails)
        assert results["score"] == 1
        assert "not your paper" not in results["output"]


@pytest.mark.parametrize(
    ("emails", "files", "message"),
    [
        (["who@uni.example"], {"a": RIGHT}, "roster does not have who@uni.example"),
        ([], {"a": RIGHT}, "did not say whose"),
        ([None], {"a": RIGHT}, "did not say whose"),
        ([ONE], {}, "No answers were found"),
        ([ONE], {"a.txt": ""}, "No answers were found"),
        ([ONE], {"a.pdf": b"%PDF-1.7\nbroken"}, "damaged"),
        ([ONE], {"a.jpg": b"\xff\xd8\xff\xe0\x00\x10JFIF\x00\x01"}, "neither a PDF nor plain text"),
        ([ONE], {"a.txt": "1a: 8 or 9 m^2"}, "1a could not be read. That does not mean it is wrong"),
    ],
)
def test_what_cannot_be_marked_is_explained(course, emails, files, message):
    results = marked(course, files, emails)
    assert results["score"] == 0
    assert message in results["output"]


def test_a_link_is_not_followed(course):
    root = course / "autograder"
    submit(root, [ONE], {})
    (root / "submission/a.txt").symlink_to(root / "source/exam/001.json")
    assert "a.txt" not in results_for(root)["output"]


def test_a_students_text_stays_text_and_no_key_is_shown(course):
    for files in (
        {"<i>.txt": "1a: <img src=x>\n1b: 1 m^3/s\n1d: V\n2a: 1 m\n<b>"},
        {"<i>.txt": "<img src=x>"},
    ):
        results = marked(course, files)
        quoting = [o for o in (results, *results["tests"]) if re.search("<img src=x|<i>|<b>", o["output"])]
        assert {each["output_format"] for each in quoting} == {"text"}
        shown = " ".join(each["output"] for each in (results, *results["tests"]))
        shown = shown.replace(results["extra_data"]["variant"], "")
        assert not re.search(r"1500|1\.5|24|\b8\b|V \* L", shown)


@pytest.mark.parametrize(
    ("roster", "message"),
    [
        ("student,name\ns1,Sample One\n", "has no emails"),
        (ROSTER.replace("two@", "one@"), "one@uni.example belongs to s1"),
    ],
)
def test_a_roster_that_gradescope_cannot_use_is_refused(scratch, roster, message):
    Path("roster.csv").write_text(roster)
    assert message in export("--roster", "roster.csv", fails=True).err
    assert not Path("quiz.zip").exists()


def test_the_command_names_a_student_with_no_email_and_the_seed_to_build_with(scratch):
    Path("roster.csv").write_text(ROSTER + "s3,Sample Three,\n")
    result = export("--roster", "roster.csv")
    assert result.out == "Exported 3 papers to quiz.zip\n"
    assert "s3 (Sample Three) has no email" in result.err
    assert "--seed 1 --fillable" in result.err


def test_a_roster_goes_with_gradescope_alone(scratch):
    assert "either" in export("--roster", "roster.csv", "--variants", "2", fails=True).err
    assert "only for Gradescope" in export("--roster", "roster.csv", "--to", "moodle", fails=True).err


def test_more_variants_would_change_students_papers_and_need_force(scratch):
    export("--variants", "2")
    before = snapshot(".")
    assert "draws the lots afresh" in export("--variants", "3", fails=True).err
    assert snapshot(".") == before
    export("--variants", "3", "--force")
    assert Path("quiz.zip.record/history/001/quiz.zip").read_bytes() == before["quiz.zip"]


def write_submissions(uploads):
    """As Export Submissions lays them out."""
    with zipfile.ZipFile("submissions.zip", "w") as archive:
        metadata = "---\n"
        for number, (email, text) in enumerate(uploads.items()):
            archive.writestr(f"assignment_7_export/submission_{number}/answers.txt", text)
            metadata += (
                f"submission_{number}:\n  :submitters:\n  - :name: Sample {number}\n    :sid: 00{number}\n"
            )
            metadata += f"    :email: {email}\n  :created_at: 2026-03-01 10:00:00.000000000 Z\n"
        archive.writestr("assignment_7_export/submission_metadata.yml", metadata)


def test_with_no_roster_students_work_from_the_results_page_and_are_graded_afterwards(scratch):
    bank_in(".", a=CHANNEL.replace("choices: [4]", "from: 4, to: 400, step: 1"))
    export("--variants", "20")
    unpack("quiz.zip", scratch / "autograder")
    uploads, codes = {}, {}
    for email in (f"sample{number}@uni.example" for number in range(8)):
        first = marked(scratch, {"hello.txt": "hello"}, [email])
        width = int(re.search(r"channel (\d+) m wide", " ".join(first["output"].split()))[1])
        uploads[email], codes[email] = f"1a: {2 * width} m^2\n1b: {6 * width}", first["extra_data"]["variant"]
        assert marked(scratch, {"answers.txt": uploads[email]}, [email.upper()])["score"] == 2
    assert len(set(codes.values())) > 3
    write_submissions(uploads)
    quizgen("grade", "quiz.zip", "submissions.zip")
    rows = read_csv("quiz.zip.record/grades.csv")
    assert [(row["student"], row["variant"], row["score"]) for row in rows] == [
        (*c, "2") for c in codes.items()
    ]
    quizgen("gradebook", "quiz.zip", "--to", "moodle", "--column", "Week 1", "--out", "moodle.csv")
    assert read_csv("moodle.csv")[0] == {"Email address": "sample0@uni.example", "Week 1": "2"}


def test_with_a_roster_grade_takes_the_submissions_or_a_spreadsheet(scratch):
    export("--roster", "roster.csv")
    write_submissions({TWO: RIGHT, "who@uni.example": RIGHT})
    assert "'who@uni.example' is not on the roster" in quizgen("grade", "quiz.zip", "submissions.zip").err
    assert [row["score"] for row in read_csv("quiz.zip.record/grades.csv")] == ["", "9"]
    Path("typed.csv").write_text("student,2a\ns1,1500 m\n")
    quizgen("grade", "quiz.zip", "typed.csv")
    assert [row["score"] for row in read_csv("quiz.zip.record/grades.csv")] == ["1", ""]


def test_a_first_submission_shows_the_figures(scratch):
    quizgen("export", "midterm", "--to", "gradescope", "--variants", "1", "--out", "quiz.zip")
    unpack("quiz.zip", scratch / "autograder")
    assert '<img src="data:image/svg+xml;base64,' in marked(scratch, {})["tests"][0]["output"]
