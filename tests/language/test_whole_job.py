"""A bank whose author wrote no English, so that any English on a student's page is ours."""

import gzip
import html
import io
import json
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import lxml.etree
import lxml.html
import pytest
from pypdf import PdfWriter
from pypdfium2.raw import FLAT_PRINT, FPDFPage_Flatten

from quizgen.exams.bank import open_bank
from quizgen.exams.exam import make_exam, numbered_students
from quizgen.exams.responses.flattened_pdfs import opened_pdf
from quizgen.grading.problem import grade_problem
from quizgen.language import find_language, speaking
from quizgen.language.languages import translated
from quizgen.lms.reports.attempts import code_in
from quizgen.problems.figures import draw_figure
from quizgen.render.media import MathML
from quizgen.render.problem_html import Pieces
from scripts.update_catalogues import read_catalogue
from tests.cli.running import quizgen, read_csv
from tests.language.samples import PIPE, english_in, russian_bank, text_of
from tests.lms.autograder.running import filled, submit, unpack
from tests.lms.exports.exporting import bank_in, exported

ANSWERS = {"1a": "-2 m/s", "1b": "12 kPa", "1c": "чугун"}


def pdf_text(path):
    with opened_pdf(path) as document:
        return " ".join(page.get_textpage().get_text_range() for page in document)


def built(folder, bank):
    (folder / "roster.csv").write_text("student,name\ns1,Образец\n", encoding="utf-8")
    quizgen("build", bank, "--roster", folder / "roster.csv", "--fillable", "--out", folder / "exam")
    return folder / "exam"


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("russian")
    exam = built(folder, russian_bank(folder))
    (folder / "answers.csv").write_text("student,1a,1b,1c\ns1,-2 m/s,3 или 4,чугун\n", encoding="utf-8")
    quizgen("grade", exam, folder / "answers.csv")
    return exam


def test_the_paper_and_solutions(exam):
    paper, solutions = pdf_text(exam / "papers/s1.pdf"), pdf_text(exam / "solutions/s1.pdf")
    assert all(words in paper for words in ("Задача 1", "Страница 1 из", "Материал: чугун", "Неразрывность"))
    assert "уравнение Колбрука" in solutions
    assert english_in(paper + solutions) == set()


def test_feedback_is_translated_and_the_instructors_files_are_not(exam):
    page = (exam / "feedback/s1.html").read_text(encoding="utf-8")
    assert '<html lang="ru">' in page
    assert "Модуль верный, но проверьте знак." in page
    assert english_in(text_of(page)) == set()
    assert "This could not be read" in (exam / "review.csv").read_text(encoding="utf-8")
    report = (exam / "report.html").read_text(encoding="utf-8")
    assert '<html lang="en">' in report
    assert "Wrong sign" in report


@pytest.mark.parametrize("language", ["de", "zh", "ar"])
def test_a_flattened_paper_is_recognised(tmp_path, language):
    exam, flat = (
        built(
            tmp_path,
            bank_in(tmp_path, f"{{language: {language}, date: 2026-2027, questions: [a.yaml]}}", a=PIPE),
        ),
        io.BytesIO(),
    )
    with opened_pdf(filled(exam / "papers/s1.pdf", _1a="2 m/s")) as document:
        for page in document:
            FPDFPage_Flatten(page, FLAT_PRINT)
        document.save(flat)
    writer = PdfWriter(flat)
    writer.root_object.pop("/AcroForm", None)
    for page in writer.pages:
        page.pop("/Annots", None)
    writer.write(tmp_path / "flat.pdf")
    quizgen("grade", exam, tmp_path / "flat.pdf")
    assert read_csv(exam / "grades.csv")[0]["score"] == "1"


def test_a_language_with_no_catalogue_is_warned_of(tmp_path):
    bank = bank_in(tmp_path, "{language: he, questions: [a.yaml]}", a=PIPE)
    told = quizgen("export", bank, "--to", "canvas", "--out", tmp_path / "q.zip")
    assert "no catalogue for the language 'he'" in told.err


@pytest.mark.parametrize("language", ["he", *translated()])
def test_no_language_changes_a_verdict(tmp_path, language):
    def verdicts(tag):
        bank = open_bank(bank_in(tmp_path, f"{{language: {tag}, questions: [a.yaml]}}", a=PIPE))
        problem = make_exam(bank, numbered_students(1), "seed").papers[0].problems[0]
        texts = ["2 m/s", "2", "1,500 m", "3 m of water", "5 kPa gauge", "cast iron", "чугун", "x"]
        with speaking(bank.language):
            return [grade_problem(problem, dict.fromkeys(ANSWERS, text)) for text in texts]

    assert verdicts(language) == verdicts("en")


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("чугун", "correct"),
        ("Gusseisen", "correct"),
        ("\u2068حديد زهر\u2069", "correct"),
        ("cast iron", "correct"),
        ("вода при 20 °C", "incorrect"),
        ("сталь", "unreadable"),
    ],
)
@pytest.mark.parametrize(
    "options",
    [None, 'options: [{text: "{{ wall }}", right: true}, "{{ fluid }}"]'],
)
def test_a_table_entry_is_answered_as_it_was_printed(tmp_path, options, typed, status):
    template = re.sub("choices: .*", options, PIPE) if options else PIPE
    problem = (
        make_exam(open_bank(bank_in(tmp_path, a=template)), numbered_students(1), "s").papers[0].problems[0]
    )
    assert grade_problem(problem, {"1c": typed})["1c"].status == status


@pytest.mark.parametrize("to", ["moodle", "moodle-quiz", "canvas", "qti21", "blackboard"])
def test_exports(tmp_path, to):
    data, exam, _ = exported(to, russian_bank(tmp_path))
    if zipfile.is_zipfile(io.BytesIO(data)):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            data = b"".join(map(archive.read, archive.namelist()))
    elif to == "moodle-quiz":
        data = gzip.decompress(data)
    text = html.unescape(data.decode(errors="ignore"))
    opening = re.search("Вариант [^<]{12}", text)[0]
    assert code_in(opening) in [offer.code for offer in exam.offered]
    assert "Материал: чугун" in text
    assert to == "blackboard" or 'lang="ru"' in text
    assert ours_in(text) == []


def ours_in(text):
    """The English of any of our messages that is long enough to be unmistakable."""
    ids = (entry.id if isinstance(entry.id, str) else entry.id[1] for entry in read_catalogue("ru"))
    phrases = (max(re.split(r"\{\w+\}", id), key=len).strip() for id in ids)
    return [phrase for phrase in phrases if len(phrase) > 16 and phrase in text]


def test_a_right_to_left_export_keeps_its_maths_left_to_right(tmp_path):
    data = exported("moodle", bank_in(tmp_path, "{language: ar, questions: [a.yaml]}", a=PIPE))[0]
    solution = lxml.html.fromstring(lxml.etree.fromstring(data).findtext(".//generalfeedback/text"))
    assert (solution.get("lang"), solution.get("dir")) == ("ar", "rtl")
    for kind in ("chain", "rounds"):
        assert {block.get("dir") for block in solution.find_class(kind)} == {"ltr"}


def test_the_autograder_carries_its_catalogue(tmp_path):
    quizgen("export", russian_bank(tmp_path), "--to", "gradescope", "--out", tmp_path / "quiz.zip")
    root = unpack(tmp_path / "quiz.zip", tmp_path / "autograder")
    lines = "Задача 1a: -2 m/s\n(1a) Найдите V. [1 балл]\n1c: чугун\nпривет\n"
    submit(root, ["one@uni.example"], {"ответы": lines})
    command = [sys.executable, "-m", "quizgen.lms.autograder.run", root]
    subprocess.run(command, cwd=root / "source", check=True)
    results = json.loads((root / "results/results.json").read_bytes())
    assert results["score"] == 1
    assert "Модуль верный" in results["tests"][0]["output"]
    texts = [results["output"], *(test[key] for test in results["tests"] for key in ("name", "output"))]
    assert english_in(" ".join(texts)) == set()


@pytest.mark.parametrize("name", ["calculus", "pipeline", "systems", "two-loop-network"])
def test_worked_steps_are_translated_and_english_is_left_as_it_was(name):
    path = Path(__file__).parents[1] / "problems" / "samples" / f"{name}.yaml"
    bank = open_bank(str(path) if path.exists() else name)
    variant = make_exam(bank, numbered_students(1), "seed").papers[0].problems[0].variant

    def solution(tag):
        with speaking(find_language(tag)):
            return text_of(Pieces(variant, MathML()).solution())

    english, chinese = solution("en"), solution("zh")
    authors = english_in(variant.template.source.text)
    assert len(english_in(english) - authors) > 10
    assert english_in(chinese) - authors == set()
    assert solution("en") == english


def test_a_figure_names_a_table_entry_in_each_language(tmp_path):
    drawing = 'figure: {draw: [{label: {at: [0, 0], text: "{{ wall }}"}}]}\n'
    bank = open_bank(bank_in(tmp_path, a=PIPE + drawing))
    variant = make_exam(bank, numbered_students(1), "seed").papers[0].problems[0].variant
    figure = variant.template.figure
    for tag, name, alt in [("de", "Gusseisen", "Die Abbildung"), ("en", "cast iron", "The figure")]:
        with speaking(find_language(tag)):
            assert name in draw_figure(figure, variant).data.decode()
            assert variant.said(figure.alt).startswith(alt)
