"""`quizgen serve`"""

from __future__ import annotations

from typing import Annotated

import typer

from quizgen.cli.common import say, warn
from quizgen.errors import counted

DatabaseOption = Annotated[
    str | None,
    typer.Option(
        metavar="URL",
        envvar="QUIZGEN_DATABASE",
        help="sqlite:///FILE or postgresql://USER@HOST/NAME. [default: SQLite in your data folder]",
    ),
]


def serve(
    banks: Annotated[
        list[str] | None,
        typer.Argument(metavar="[BANK]...", help="Banks or templates. [default: every built-in template]"),
    ] = None,
    port: Annotated[int, typer.Option(metavar="P", min=0, max=65535, help="0 takes any free port.")] = 8000,
    database: DatabaseOption = None,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="Where to listen; 0.0.0.0 is every interface.")
    ] = "127.0.0.1",
    workers: Annotated[int, typer.Option(metavar="N", min=1, max=64, help="How many processes serve.")] = 1,
    public_url: Annotated[
        str | None,
        typer.Option(metavar="URL", help="The site's address behind a proxy, which LTI needs."),
    ] = None,
) -> None:
    """Run the practice site and the LTI tool."""
    from quizgen.web.server import free_port, run
    from quizgen.web.settings import Settings, read_public_url
    from quizgen.web.site.state import Site

    origin = read_public_url(public_url) if public_url else ""
    port = free_port(host, port)
    site = Site(Settings(tuple(banks or ()), database, host, origin))
    if banks:
        warn(site.rehearse())
    address = f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
    say(
        f"Serving {counted(len(site.course.exercises), 'problem')} at {address}"
        + f" as {origin}" * (origin not in ("", address))
    )
    say(f"Students' work is kept in {site.database.name}\nPress Ctrl-C to stop.")
    run(site, port, workers)
