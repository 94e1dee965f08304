"""`quizgen demo`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.common import Printer, say
from quizgen.cli.outcome import summarise


def demo(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")] = Path(
        "quizgen-demo"
    ),
) -> None:
    """Build and grade the bundled midterm for a sample class."""
    from quizgen.workflows.demo import ANSWERS, STUDENTS, run_demo

    graded = run_demo(out, Printer())
    print(f"Built {STUDENTS} different papers.")
    print(f"  Papers     {out / 'papers'}\n  Solutions  {out / 'solutions'}\n  Key        {out / 'key.csv'}")
    print(f"Made up their answers, slips included, in {out / ANSWERS}")
    summarise(graded)
    say("\nNext: `quizgen list` shows the built-in problems, and `quizgen new NAME` starts one of your own.")
