"""`quizgen preview`"""

from __future__ import annotations

from contextlib import closing
from typing import Annotated

import typer

from quizgen.cli.common import SeedOption, say
from quizgen.cli.desk import PortOption


def preview(
    name: Annotated[str, typer.Argument(metavar="TEMPLATE_OR_BANK", help="A path or a built-in id.")],
    port: PortOption = 0,
    seed: SeedOption = None,
) -> None:
    """See the paper, the solution and the audit in your browser as you edit."""
    from quizgen.problems.library import locate

    path = locate(name, folders=("banks", "templates"))

    from quizgen.problems.randomness import fresh_seed
    from quizgen.web.desk.live.auditing import Auditor
    from quizgen.web.desk.live.draft import Draft
    from quizgen.web.desk.live.templates import Templates
    from quizgen.web.desk.preview import create_preview
    from quizgen.web.desk.server import listen, run

    listener, address = listen(port)
    with listener, closing(Auditor()) as auditor:
        draft = Draft(path, fresh_seed() if seed is None else seed, auditor, Templates())
        say(f"Previewing {path} at {address}\nThe page follows each save. Press Ctrl-C to stop.")
        run(create_preview(draft), listener, address)
