"""Thin commands. Each imports what it needs when it runs, so that `quizgen --help` is quick."""

from __future__ import annotations

import gc
import os
import signal
import sys

from quizgen.errors import QuizgenError


def main() -> None:
    # The libraries' own objects are many and last to the end, and searching them for garbage is slow.
    gc.set_threshold(200_000)
    # pydantic would read every installed package's list of entry points.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")

    from quizgen.cli.app import app
    from quizgen.cli.code_pages import fitted

    sys.stdout, sys.stderr = fitted(sys.stdout), fitted(sys.stderr)
    # Unwind as Ctrl-C does, so that nothing half written is left.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        app(prog_name="quizgen")
    except QuizgenError as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(f"{error.filename or 'quizgen'}: {error.strerror or error}")
    finally:
        gc.freeze()  # Nor need it be searched on the way out.
