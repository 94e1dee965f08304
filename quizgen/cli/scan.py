"""`quizgen scan`"""

from __future__ import annotations

import re
import shlex
from collections import Counter
from collections.abc import Sequence
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.common import FolderArgument, Printer, say
from quizgen.cli.outcome import summarise
from quizgen.errors import Fault, QuizgenError, counted, excerpt

if TYPE_CHECKING:
    from quizgen.scans.pile import Filed, Pile
    from quizgen.workflows.scan import Scanned

_MAX_LISTED = 20


def scan(
    folder: FolderArgument,
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILES]...",
            help="PDFs, TIFFs and photos, or folders or zips of them. With none, lists what needs a person.",
        ),
    ] = None,
    page: Annotated[
        list[str] | None,
        typer.Option(
            metavar="FILE:N",
            help="A page to file by hand, or FILE:3-6. Alone, it makes a repeated page count.",
        ),
    ] = None,
    code: Annotated[str, typer.Option("--code", metavar="CODE", help="The code at that page's foot.")] = "",
    student: Annotated[str, typer.Option(metavar="ID", help="Whose those pages are.")] = "",
    paper_page: Annotated[
        int, typer.Option(metavar="N", min=0, show_default=False, help="With --student, in place of --code.")
    ] = 0,
    name: Annotated[str, typer.Option("--name", metavar="NAME", help="For a student on no roster.")] = "",
    set_aside: Annotated[bool, typer.Option("--set-aside", help="Leave those pages out.")] = False,
) -> None:
    """Read scanned papers, and grade them."""
    from quizgen.workflows import scan as workflow

    is_filed = bool(code or paper_page)
    if (page and files) or (not page and (is_filed or student or name or set_aside)):
        raise QuizgenError("give either FILES to scan, or --page and what to do with it")
    if (set_aside and (is_filed or student)) or ((paper_page or name) and not student):
        raise QuizgenError("--set-aside stands alone, and --paper-page and --name need --student")
    if files:
        report(workflow.scan_files(folder, files, Printer()), folder)
        return
    pile = workflow.read_pile(folder)
    if not pile.pages:
        raise QuizgenError(Fault("nothing has been scanned yet", str(folder), fix="Name the scanned files."))
    ids = [each.id for named in page or () for each in _pages_named(pile, named)]
    if is_filed and len(ids) > 1:
        raise QuizgenError("--code and --paper-page are for one page at a time")
    if not ids:
        _list(pile, folder, len(pile.pages))
    elif student and not is_filed:
        report(workflow.name_papers(folder, [(ids, student, name)], Printer()), folder)
    elif set_aside:
        report([workflow.set_aside(folder, id, Printer()) for id in ids][-1], folder)
    else:
        done = [
            workflow.file_page(folder, id, Printer(), student=student, code=code, paper_page=paper_page)
            for id in ids
        ]
        report(done[-1], folder)


def _pages_named(pile: Pile, text: str) -> list[Filed]:
    """A file goes by its name in scans.csv, or by a longer or shorter path."""
    found = re.fullmatch(r"(.*):(\d{1,6})(?:-(\d{1,6}))?", text)
    file, first, last = (found[1], int(found[2]), int(found[3] or found[2])) if found else (text, 1, 10**6)
    pages = [page for page in pile.pages if page.file == file] or [
        page for page in pile.pages if _end_alike(PurePath(page.file), PurePath(file))
    ]
    pages = [page for page in pages if first <= page.number <= last]
    pages = [page for page in pile.pages if page.id == text] or pages
    if len({page.number for page in pages}) < len(pages):
        fix = f"Give more of its path, or one of: {', '.join(page.id for page in pages[:5])}"
        raise QuizgenError(Fault(f"'{excerpt(text)}' fits several scanned files", fix=fix))
    if not pages:
        raise QuizgenError(Fault(f"there is no scanned page '{excerpt(text)}'", fix="scans.csv lists them."))
    return pages


def _end_alike(one: PurePath, other: PurePath) -> bool:
    pairs = list(zip(reversed(one.parts), reversed(other.parts), strict=False))
    return bool(pairs) and all(ours == theirs for ours, theirs in pairs)


def report(scanned: Scanned, folder: Path) -> None:
    _list(scanned.pile, folder, _MAX_LISTED)
    summarise(scanned.change)


def _list(pile: Pile, folder: Path, most: int) -> None:
    counts = Counter(
        "blank" if page.scanned.kind == "blank" and not page.student else page.status for page in pile.pages
    )
    kinds = ", ".join(f"{count:,} {kind}" for kind, count in counts.items())
    print(f"The pile has {counted(len(pile.pages), 'page')}: {kinds}.")
    for student, pages in list(pile.missing.items())[:most]:
        print(f"  Missing    {excerpt(student)}, page {', '.join(map(str, pages))}")
    strays = [page for page in pile.pages if page.is_stray]
    for page in strays[:most]:
        print(f"  Stray      {page.place}: {page.why}" + f" ({page.image})" * bool(page.image))
    repeats = [page for page in pile.pages if page.status == "repeated"]
    for page in repeats[:most]:
        print(f"  Repeated   {page.place}: {page.why}")
    for run in pile.unnamed[:most]:
        print(f"  Nameless   {_as_options(run)} ({run[0].name_line})")
    command = f"quizgen scan {shlex.quote(str(folder))}"
    if max(len(strays), len(repeats), len(pile.unnamed), len(pile.missing)) > most:
        say(f"`{command}` lists them all.")
    if strays:
        say(
            f"File a stray page with `{command} --page FILE:N --code CODE`, or leave it out with --set-aside."
        )
    if pile.unnamed:
        say(f"Look at each name line, then run `{command} --page ... --student ID`.")


def _as_options(run: Sequence[Filed]) -> str:
    first, numbers = run[0], sorted(page.number for page in run)
    is_range = all(page.file == first.file for page in run) and numbers[-1] - numbers[0] == len(run) - 1 > 0
    places = [f"{first.file}:{numbers[0]}-{numbers[-1]}"] if is_range else [page.place for page in run]
    return " ".join(f"--page {shlex.quote(place)}" for place in places)
