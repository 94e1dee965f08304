from quizgen.exams.record import read_record
from quizgen.scans.sample_pile import written_pages
from quizgen.workflows.observer import Observer
from quizgen.workflows.scan import scan_files
from tests.cli.running import read_csv

RIGHT = {"1a": "6.25 m²", "1b": "10.25 m", "2a": "6.25 m²", "2b": "10.25 m"}


def printing_of(exam, student):
    return next(p for p in read_record(exam).printings if p.student == student)


def pages(exam, student, answers=RIGHT):
    return list(written_pages(exam / "papers" / f"{student}.pdf", printing_of(exam, student), answers))


def saved(path, *images):
    path.parent.mkdir(exist_ok=True)
    images[0].save(path, **({"save_all": True, "append_images": images[1:]} if images[1:] else {}))
    return path


def scan(exam, *files):
    return scan_files(exam, files, Observer())


def listing(exam):
    return [(row["student"], row["paper_page"], row["status"]) for row in read_csv(exam / "scans.csv")]


def scores(exam):
    return {row["student"]: row["score"] for row in read_csv(exam / "grades.csv")}


def waiting(exam):
    return {(r["student"], r["part"]): r for r in read_csv(exam / "review.csv") if r["kind"] == "scan"}
