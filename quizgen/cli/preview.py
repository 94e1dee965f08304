"""`quizgen preview`"""

from __future__ import annotations

import socket
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.common import SeedOption, say

if TYPE_CHECKING:
    from quizgen.problems.audit import Audit


def preview(
    name: Annotated[str, typer.Argument(metavar="TEMPLATE_OR_BANK", help="A path or a built-in id.")],
    port: Annotated[
        int, typer.Option(metavar="P", min=0, max=65535, show_default=False, help="[default: any free port]")
    ] = 0,
    seed: SeedOption = None,
) -> None:
    """See the paper, the solution and the audit in your browser as you edit."""
    from quizgen.problems.library import locate

    path = locate(name, folders=("banks", "templates"))

    from quizgen.problems.randomness import fresh_seed
    from quizgen.web.preview.auditing import Auditor
    from quizgen.web.preview.draft import Draft
    from quizgen.web.preview.server import HOST, run
    from quizgen.web.server import free_port

    port = free_port(HOST, port)
    address = f"http://{HOST}:{port}"
    with (
        socket.create_server((HOST, port)) as listener,
        closing(Auditor(partial(_check, str(path)))) as auditor,
    ):
        draft = Draft(path, fresh_seed() if seed is None else seed, auditor)
        say(f"Previewing {path} at {address}\nThe page follows each save. Press Ctrl-C to stop.")
        run(draft, listener, address)


def _check(file: str) -> Iterator[tuple[str, Audit]]:
    from quizgen.problems.audit.auditor import VARIANTS
    from quizgen.workflows.check import check_all

    return check_all([file], VARIANTS)
