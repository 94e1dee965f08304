"""`quizgen lti`"""

from __future__ import annotations

import contextlib
import json
from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.common import say
from quizgen.cli.serve import DatabaseOption
from quizgen.errors import Fault, QuizgenError

if TYPE_CHECKING:
    from quizgen.lti.registration import Registration
    from quizgen.practice.storage.platforms import Platform, Platforms

lti = typer.Typer(help="Connect the site to an LMS.", no_args_is_help=True, rich_markup_mode=None)
add = typer.Typer(help="Register an LMS by hand.", no_args_is_help=True, rich_markup_mode=None)
lti.add_typer(add, name="add")

_PublicUrl = Annotated[
    str, typer.Option(metavar="URL", help="The site's address, as given to `quizgen serve`.")
]
_Address = Annotated[str, typer.Argument(metavar="URL", help="The LMS's front page.")]
_ClientId = Annotated[str, typer.Option(metavar="ID", help="The id that the LMS gave the tool.")]
_Deployments = Annotated[
    list[str] | None, typer.Option(metavar="ID", help="A deployment id; may be repeated.")
]
_Number = Annotated[int, typer.Argument(metavar="NUMBER", help="The registration, as `list` numbers it.")]


@contextlib.contextmanager
def _platforms(address: str | None) -> Iterator[Platforms]:
    from quizgen.practice.storage.database import open_database
    from quizgen.practice.storage.platforms import Platforms

    with contextlib.closing(open_database(address)) as database:
        yield Platforms(database)


def _numbered(platforms: Platforms, number: int) -> Platform:
    for platform in platforms.listed():
        if platform.id == number:
            return platform
    raise QuizgenError(Fault(f"there is no registration {number}", fix="See `quizgen lti list`."))


def _site(public_url: str) -> str:
    from quizgen.web.assignments.state import tool_urls
    from quizgen.web.settings import read_public_url

    site = read_public_url(public_url)
    tool_urls(site)
    return site


@lti.command()
def invite(public_url: _PublicUrl, database: DatabaseOption = None) -> None:
    """Print an address for one dynamic registration."""
    from quizgen.practice.storage.platforms import INVITATION_DAYS

    site = _site(public_url)
    with _platforms(database) as platforms:
        print(f"{site}/lti/register/{platforms.invite()}")
    say(f"Give this to the LMS's administrator alone. It registers one LMS, within {INVITATION_DAYS} days.")


@lti.command()
def settings(
    public_url: _PublicUrl,
    canvas: Annotated[bool, typer.Option("--canvas", help="As JSON for a Canvas developer key.")] = False,
    database: DatabaseOption = None,
) -> None:
    """Print what to paste into the LMS to register by hand."""
    from quizgen.lti.setup import canvas_configuration
    from quizgen.practice.storage.database import open_database
    from quizgen.practice.storage.signing_keys import SigningKeys
    from quizgen.web.assignments.state import tool_urls

    urls = tool_urls(_site(public_url))
    if canvas:
        print(json.dumps(canvas_configuration(urls), indent=2))
        return
    with contextlib.closing(open_database(database)) as opened:
        pem = SigningKeys(opened).current().public_pem()
    print(
        f"Tool URL               {urls.launch}\n"
        f"Initiate login URL     {urls.login}\n"
        f"Redirection URI        {urls.launch}\n"
        f"Content selection URL  {urls.launch}\n"
        f"Public keyset          {urls.keys}\n\n"
        f"The public key, for an LMS that cannot fetch the keyset:\n{pem}",
        end="",
    )


@lti.command("rotate-key")
def rotate_key(
    now: Annotated[
        bool, typer.Option("--now", help="Withdraw the old key at once, as after a leak.")
    ] = False,
    database: DatabaseOption = None,
) -> None:
    """Replace the key with which the site signs."""
    from quizgen.practice.storage.database import open_database
    from quizgen.practice.storage.signing_keys import SigningKeys

    with contextlib.closing(open_database(database)) as opened:
        SigningKeys(opened).rotate(at_once=now)
    if now:
        say("The new key signs from now on, and the old one is withdrawn.")
    else:
        say("The new key is published now, and signs in a day. The old one is withdrawn a day after that.")
    say("An LMS into which the key was pasted then needs the new one, from `quizgen lti settings`.")


def _register(registration: Registration, database: str | None) -> None:
    with _platforms(database) as platforms:
        number = platforms.add(registration)
    say(f"Registered {registration.issuer} as number {number}.")
    if not registration.deployments:
        say(f"It cannot launch until you add a deployment: quizgen lti deploy {number} DEPLOYMENT")


@add.command()
def moodle(
    url: _Address, client_id: _ClientId, deployment: _Deployments = None, database: DatabaseOption = None
) -> None:
    """A Moodle site."""
    from quizgen.lti.registration import Registration

    _register(Registration.moodle(url, client_id, deployment or ()), database)


@add.command()
def canvas(
    url: _Address, client_id: _ClientId, deployment: _Deployments = None, database: DatabaseOption = None
) -> None:
    """A Canvas that Instructure hosts."""
    from quizgen.lti.registration import Registration

    _register(Registration.canvas(url, client_id, deployment or ()), database)


@add.command()
def other(
    issuer: Annotated[
        str, typer.Argument(metavar="ISSUER", help="The platform's id, exactly as it gives it.")
    ],
    client_id: _ClientId,
    auth_url: Annotated[str, typer.Option(metavar="URL", help="Its authorisation address.")],
    keys_url: Annotated[str, typer.Option(metavar="URL", help="Its public key set.")],
    token_url: Annotated[str, typer.Option(metavar="URL", help="Its access token address.")],
    token_audience: Annotated[str, typer.Option(metavar="TEXT", help="If it is not the token address.")] = "",
    deployment: _Deployments = None,
    database: DatabaseOption = None,
) -> None:
    """Any LTI 1.3 platform."""
    from quizgen.lti.registration import Registration

    registration = Registration(
        issuer=issuer,
        client_id=client_id,
        deployments=frozenset(deployment or ()),
        auth_url=auth_url,
        keys_url=keys_url,
        token_url=token_url,
        token_audience=token_audience,
    )
    _register(registration, database)


@lti.command("list")
def list_registrations(database: DatabaseOption = None) -> None:
    """Show the registrations, and deployments that await approval."""
    with _platforms(database) as platforms:
        found = platforms.listed()
    for platform in found:
        registration = platform.registration
        print(f"{platform.id}  {registration.issuer}\n   client id    {registration.client_id}")
        print(f"   deployments  {', '.join(sorted(registration.deployments)) or 'none'}")
        if platform.waiting:
            print(f"   refused      {', '.join(platform.waiting)} (`quizgen lti deploy` accepts one)")
    if not found:
        say("No LMS is registered. Begin with `quizgen lti invite` or `quizgen lti add`.")


@lti.command()
def deploy(
    number: _Number,
    deployment: Annotated[str, typer.Argument(metavar="DEPLOYMENT", help="Its id in the LMS.")],
    database: DatabaseOption = None,
) -> None:
    """Accept launches from one more deployment."""
    with _platforms(database) as platforms:
        platforms.approve(_numbered(platforms, number), deployment)
    say(f"Registration {number} now accepts the deployment {deployment}.")


@lti.command()
def remove(number: _Number, database: DatabaseOption = None) -> None:
    """Stop trusting an LMS. Its courses' work is kept."""
    with _platforms(database) as platforms:
        platform = _numbered(platforms, number)
        platforms.remove(platform.id)
    say(f"Removed {platform.registration.issuer}. Adding it with the same client id brings its work back.")
