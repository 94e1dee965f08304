"""Run quizgen's commands in this process, as a shell would see them."""

import csv
import subprocess
from pathlib import Path
from types import SimpleNamespace

from typer.testing import CliRunner

from quizgen.cli.app import app
from quizgen.errors import QuizgenError


def quizgen(*arguments, fails=False):
    result = CliRunner().invoke(app, [str(argument) for argument in arguments])
    if result.exception and not isinstance(result.exception, QuizgenError | SystemExit):
        raise result.exception
    message = str(result.exception) if isinstance(result.exception, QuizgenError) else ""
    assert bool(result.exit_code) == fails, result.output + message
    return SimpleNamespace(out=result.stdout, err=result.stderr + message)


def read_csv(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def write_csv(path, rows):
    with Path(path).open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(rows)


def pdf_text(path):
    """As an independent reader sees it, on one line."""
    return " ".join(
        subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True).stdout.decode().split()
    )


def snapshot(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in Path(folder).rglob("*") if p.is_file()}
