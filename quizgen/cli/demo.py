"""`quizgen demo`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.common import Printer, say
from quizgen.cli.outcome import summarise
from quizgen.cli.scan import report


def demo(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")] = Path(
        "quizgen-demo"
    ),
) -> None:
    """Build and grade the bundled midterm for a sample class."""
    from quizgen.scans import extra
    from quizgen.workflows.demo import ANSWERS, PILE, SCANNED, STUDENTS, run_demo, run_scan_demo

    graded = run_demo(out, Printer())
    print(f"Built {STUDENTS} different papers.")
    print(f"  Papers     {out / 'papers'}\n  Solutions  {out / 'solutions'}\n  Key        {out / 'key.csv'}")
    print(f"Made up their answers, slips included, in {out / ANSWERS}")
    summarise(graded)
    if extra.is_installed():
        scanned = run_scan_demo(out, Printer())
        print(f"\nMade up a synthetic pile of written papers, {out / SCANNED / PILE}, and scanned it.")
        report(scanned, out / SCANNED)
    else:
        say(f"\nThe demo also grades a scanned pile, after: {extra.INSTALL}")
    say("\nNext: `quizgen list` shows the built-in problems, and `quizgen new NAME` starts one of your own.")
