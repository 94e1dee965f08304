"""`quizgen desk`"""

from __future__ import annotations

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.common import say, warn

PortOption = Annotated[
    int, typer.Option(metavar="P", min=0, max=65535, show_default=False, help="[default: any free port]")
]


def desk(
    folder: Annotated[
        Path,
        typer.Argument(
            metavar="[FOLDER]", show_default=False, help="Where your problems and exams are. [default: here]"
        ),
    ] = Path(),
    port: PortOption = 0,
) -> None:
    """Write problems, build exams, mark them and get the grades, all in your browser."""
    from quizgen.web.desk.app import create_desk
    from quizgen.web.desk.folder import Folder
    from quizgen.web.desk.server import listen, run
    from quizgen.web.desk.state import Desk

    listener, origin = listen(port)
    with listener, closing(Desk(Folder(folder))) as opened:
        address = f"{origin}/{opened.secret}/"
        say(f"The desk for {opened.folder.root} is at")
        print(address, flush=True)
        say("Keep this address to yourself. Press Ctrl-C to stop.")
        run(create_desk(opened), listener, address)
    warn(fault for message in opened.jobs.take_messages() for fault in message.warnings)
