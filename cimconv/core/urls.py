"""Tells URLs from paths, and takes passwords and tokens out of them before they are shown."""

import os
import re
from pathlib import PurePath

# Two letters at least, as `C://` is a drive. fsspec chains file systems with `::`.
_URL = re.compile(r"(\w+::)*[A-Za-z][\w+.-]+://")
_LINK = re.compile(r"::(?=\w+(?:::|:[/\\]))")
# pathlib leaves a URL one slash, and on Windows turns it round. A pasted one may have a space or a quote in front.
_START = re.compile(r"[\s'\"<]*(?:\w+::)*([A-Za-z][\w+.-]+):[/\\]{1,2}")
# A password is often pasted with its slashes, so a colon that starts no port starts a password.
_USER = re.compile(r"(?:[^/\\?#:\[]*:(?!:|\d*(?:[/\\?#]|$))[^@]*(?=@))?[^/\\?#]*@")
_IN_TEXT = re.compile(r"[A-Za-z][\w+.-]{1,30}://\S*[^\s'\"),.:;>]")
# These name no user: an archive's link is a path, and Azure's start with `container@account`.
_ARCHIVES = ("zip", "tar")
_AZURE = ("abfs", "abfss")
_SHORTEST_TOKEN = 6


def is_url(place: str) -> bool:
    return _URL.match(place) is not None


def is_http(place: str) -> bool:
    """Whether fsspec's HTTP client gets it, directly or through a cache."""
    return re.match(r"(\w+::)*https?://", place) is not None


def public(place: str | os.PathLike[str]) -> str:
    """A URL without its user, password and query, in each link of a chain. A path stays as it is."""
    text = os.fspath(place)
    return "::".join(_split(link)[0] for link in _LINK.split(text)) if _START.match(text) else text


def first_link(url: str) -> tuple[str, str]:
    """Cuts a chain after the link that names the file: `zip://EQ.xml` and `::s3://grids/a.zip`."""
    start, scheme_end, rest = url.partition("://")
    path, link, others = rest.partition("::")
    return start + scheme_end + path, link + others


def without_secrets(text: str, url: str) -> str:
    """A library's message about a URL. It may quote a part of that, encoded anew, or a URL that it led to."""
    from urllib.parse import quote, unquote

    text = _IN_TEXT.sub(lambda found: public(found[0]), with_public(text, url))
    secrets = set()
    for link in _LINK.split(url):
        _, user, query = _split(link)
        name, _, password = user.partition(":")
        values = [name, *(pair.split("=", 1)[-1] for pair in re.split("[&#]", query))]
        secrets |= {value for value in values if len(value) >= _SHORTEST_TOKEN}
        # A library may cut a password where it takes a host or a bucket to end.
        secrets |= {password, *re.split("[/?#@:]", password)}
    spellings = {one for raw in secrets if raw for one in (raw, unquote(raw), quote(unquote(raw), safe=""))}
    for secret in sorted(spellings, key=lambda secret: (-len(secret), secret)):
        is_short = len(secret) < _SHORTEST_TOKEN
        text = re.sub(rf"\b{re.escape(secret)}\b", "***", text) if is_short else text.replace(secret, "***")
    return text


def with_public(text: str, place: str) -> str:
    """A text with the public form of a place wherever it quotes that whole."""
    shown = public(place)
    if shown != place:
        for spelling in (place, str(PurePath(place))):
            text = text.replace(spelling, shown).replace(repr(spelling)[1:-1], shown)
    return text


def _split(link: str) -> tuple[str, str, str]:
    """What may be shown, the user with the password, and the query."""
    start = _START.match(link)
    if not start:
        return link, "", ""
    scheme, rest = start[1].lower(), link[start.end() :]
    user = found[0] if scheme not in _ARCHIVES and (found := _USER.match(rest)) else ""
    if scheme in _AZURE and ":" not in user:
        user = ""
    # In an object store, `#` is a character like any other.
    path, *query = re.split("[?#]" if scheme.startswith("http") else r"\?", rest[len(user) :], maxsplit=1)
    return start[0] + path, user[:-1], "".join(query)
