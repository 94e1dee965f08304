"""quizgen: one problem template, a solved and graded variant for every student."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from quizgen.errors import QuizgenError
    from quizgen.grading.check_answer import check_answer
    from quizgen.grading.verdict import Status, Verdict

__all__ = ["QuizgenError", "Status", "Verdict", "check_answer"]

_HOMES = {
    "QuizgenError": "quizgen.errors",
    "Status": "quizgen.grading.verdict",
    "Verdict": "quizgen.grading.verdict",
    "check_answer": "quizgen.grading.check_answer",
}

# Hidden from type checkers, which would otherwise accept any misspelt name.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Import a public name on first use, so that importing the package costs nothing."""
        if name not in _HOMES:
            raise AttributeError(f"module 'quizgen' has no attribute {name!r}")
        globals()[name] = getattr(import_module(_HOMES[name]), name)
        return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
