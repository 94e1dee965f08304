"""`quizgen check`"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.common import say, warn
from quizgen.errors import Fault, counted

if TYPE_CHECKING:
    from quizgen.problems.audit import Audit


def check(
    paths: Annotated[
        list[str],
        typer.Argument(metavar="PATH...", help="Templates, banks, folders of them, or built-in ids."),
    ],
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    variants: Annotated[
        int,
        typer.Option(metavar="N", min=1, max=100_000, help="How many variants of each template to audit."),
    ] = 400,
) -> None:
    """Validate templates and banks, run their examples, and audit many variants."""
    from quizgen.workflows.check import check_all

    faults: dict[Fault, None] = {}
    warnings: dict[Fault, None] = {}
    checked = 0
    for name, result in check_all(paths, variants):
        checked += 1
        failed = result.faults or (strict and result.warnings)
        print("\n".join(_report(name, result, "FAILED" if failed else "ok")), flush=True)
        for fault in _unseen(result.faults, faults):
            say(str(fault))
        warn(_unseen(result.warnings, warnings))
    print(
        f"{counted(checked, 'check')}: {counted(len(faults), 'fault')}, {counted(len(warnings), 'warning')}"
    )
    if faults or (strict and warnings):
        raise typer.Exit(1)


def _unseen(found: Iterable[Fault], seen: dict[Fault, None]) -> list[Fault]:
    """A template's fault is told once, however many banks use the template."""
    new = dict.fromkeys(fault for fault in found if fault not in seen)
    seen.update(new)
    return list(new)


def _report(name: str, result: Audit, verdict: str) -> Iterator[str]:
    from quizgen.problems.audit.result import percent

    yield f"{name}: {verdict}" + (
        f", with {counted(len(result.warnings), 'warning')}" * bool(result.warnings)
    )
    if result.census is None:
        return
    copying = "" if result.copied is None else f"; copying earns {percent(result.copied)} of the points"
    yield f"  {result.census}, {result.sampled:,} audited{copying}"
    rows = [("part", "answer", "tolerance", "honest but rejected", "copy scores")]
    for part in result.parts:
        rejected, copied = ("" if share is None else percent(share) for share in (part.rejected, part.copied))
        advice = f" (try {part.suggestion})" if part.suggestion else ""
        rows.append((part.name, part.answers, part.tolerance, rejected + advice, copied))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  " + "  ".join(map(str.ljust, row, widths)).rstrip()
    for part in result.parts:
        if part.terms:
            yield f"  formula {part.name}: a change is caught in {part.terms[0]} of {part.terms[1]} terms"
        if part.betrayed is not None:
            yield f"  options of {part.name}: guessing by rank or digits scores {percent(part.betrayed)}"
    if result.guessed is not None:
        yield f"  a guess and one substitution earn {percent(result.guessed)} by follow-through"
    for mistake in result.mistakes:
        changes = ", ".join(mistake.changes) or "nothing"
        unnoticed = percent(mistake.unnoticed)
        yield f"  mistake on line {mistake.line}: changes {changes}; earns full marks in {unnoticed}"
    yield ""
