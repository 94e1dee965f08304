"""Try a template on hundreds of variants: does it always solve, and are its marks fair?"""

from quizgen.problems.audit.auditor import audit
from quizgen.problems.audit.result import Audit

__all__ = ["Audit", "audit"]
