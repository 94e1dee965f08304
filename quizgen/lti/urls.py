"""Which addresses LTI may use, and how they are compared and extended."""

from __future__ import annotations

import ipaddress
import re
from urllib.parse import urlencode, urlsplit

import httpx

from quizgen.errors import excerpt
from quizgen.lti.messages import LtiError

# Printable ASCII without the backslash, which browsers read as a slash and Python does not.
_PLAIN_URL = re.compile(r"[!-\[\]-~]{1,8000}")
_HOST_NAME = re.compile(r"(?:[a-z0-9_-]+\.)*(?!0x)[a-z][a-z0-9_-]*")


def check_url(url: str, what: str, *, allow_loopback: bool) -> str:
    """Return `url` if it is https on another machine or, when allowed, http or https on this one."""
    parsed = _parse(url)
    if parsed is None:
        problem = "is not a web address, such as https://lms.example.edu"
    elif _is_loopback(parsed.host):
        problem = "" if allow_loopback else "points at this machine, which is not allowed"
    elif not _is_ordinary_host(parsed.host):
        problem = "does not name an ordinary host"
    else:
        problem = "" if parsed.scheme == "https" else "must begin with https://"
    if problem:
        raise LtiError(f"The {what} '{excerpt(url, 120)}' {problem}.")
    return url


def origin(url: str) -> str:
    """The origin as a browser writes it, or an empty string for what is not a web address.

    >>> origin("HTTPS://LMS.example.edu:443/moodle?x=1")
    'https://lms.example.edu'
    """
    parsed = _parse(url)
    if parsed is None:
        return ""
    host = f"[{parsed.host}]" if ":" in parsed.host else parsed.host
    usual = parsed.port in (None, {"http": 80, "https": 443}[parsed.scheme])
    return f"{parsed.scheme}://{host}" if usual else f"{parsed.scheme}://{host}:{parsed.port}"


def with_segment(url: str, segment: str) -> str:
    """Add to the path, ahead of the query.

    >>> with_segment("https://lms.example.edu/2/lineitem?type_id=2", "scores")
    'https://lms.example.edu/2/lineitem/scores?type_id=2'
    """
    parts = urlsplit(url)
    return parts._replace(path=f"{parts.path.rstrip('/')}/{segment}").geturl()


def with_query(url: str, **parameters: str) -> str:
    """Add to the query, leaving what is there exactly as it was written."""
    parts = urlsplit(url)
    return parts._replace(query="&".join(filter(None, [parts.query, urlencode(parameters)]))).geturl()


def _parse(url: str) -> httpx.URL | None:
    if not _PLAIN_URL.fullmatch(url):
        return None
    try:
        parsed, parts = httpx.URL(url), urlsplit(url)
        usable = parsed.host and parts.port != 0 and "@" not in parts.netloc
    except (httpx.InvalidURL, ValueError):
        return None
    return parsed if usable and parsed.scheme in ("http", "https") else None


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def _is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host.rstrip(".").rpartition(".")[2] == "localhost"


def _is_ordinary_host(host: str) -> bool:
    """Private addresses count, because a campus LMS often has one. Numbers such as `127.1` do not."""
    if address := _address(host):
        return not (address.is_link_local or address.is_unspecified or address.is_multicast)
    return bool(_HOST_NAME.fullmatch(httpx.URL(host=host).raw_host.decode().removesuffix(".")))
