"""What `quizgen serve` was told."""

from __future__ import annotations

import ipaddress
import re
from dataclasses import dataclass, field

from quizgen.errors import Fault, QuizgenError


@dataclass(frozen=True)
class Settings:
    banks: tuple[str, ...] = ()
    database: str | None = field(default=None, repr=False)
    host: str = "127.0.0.1"
    public_url: str = ""
    """The origin at which browsers reach the site through a proxy, as `read_public_url` gives it."""

    @property
    def is_secure(self) -> bool:
        return self.public_url.startswith("https:")

    def answers_to(self, host_header: str) -> bool:
        """Checking the name stops a page elsewhere from reaching a loopback server by DNS rebinding."""
        name = _without_port(host_header.lower())
        if is_loopback(name):
            return True
        if self.public_url:
            return name == _without_port(self.public_url.partition("://")[2])
        return not is_loopback(self.host)


def _without_port(host: str) -> str:
    return re.sub(r":\d*$", "", host)


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return False


def read_public_url(text: str) -> str:
    """
    >>> read_public_url("https://Quiz.Example.edu/")
    'https://quiz.example.edu'
    """
    match = re.fullmatch(r"(https?://(?:[a-z0-9._-]+|\[[0-9a-f:]+\])(?::\d{1,5})?)/?", text.strip().lower())
    if not match:
        fix = "Give a scheme and a host, with no path, such as https://quiz.example.edu."
        raise QuizgenError(Fault("the public URL cannot be used", fix=fix))
    return match[1]
