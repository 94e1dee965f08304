"""`quizgen solutions`"""

from __future__ import annotations

from quizgen.cli.common import FolderArgument, Printer
from quizgen.errors import counted


def solutions(folder: FolderArgument) -> None:
    """Make the worked solutions that `build --no-solutions` left for later."""
    from quizgen.workflows.solutions import write_solutions

    count = write_solutions(folder, Printer())
    print(
        f"Made {counted(count, 'solution')} in {folder / 'solutions'}" if count else "No solution is missing."
    )
