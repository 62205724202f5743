"""URL resolution (RFC 3986), checking and comparison."""

import re
from typing import NamedTuple
from urllib.parse import quote, unquote_to_bytes, urlsplit

from errors import RefusalError
from jsontext import utf8

RESERVED = ":/?#[]@!$&'()*+,;="
_PARTS = re.compile(
    r"(?:([A-Za-z][A-Za-z0-9+.-]*):)?(?://([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?", re.S
)
_ILLEGAL = re.compile(r'[\x00-\x20\x7f<>"{}\\]')
_PORTS = {"http": ":80", "https": ":443"}


class Url(NamedTuple):
    """The five components of a reference; None marks one that is not there."""

    scheme: str | None
    authority: str | None
    path: str
    query: str | None
    fragment: str | None

    def text(self) -> str:
        """Put the components together again."""
        return (
            ("" if self.scheme is None else self.scheme + ":")
            + ("" if self.authority is None else "//" + self.authority)
            + self.path
            + ("" if self.query is None else "?" + self.query)
            + ("" if self.fragment is None else "#" + self.fragment)
        )


def split(reference: str) -> Url:
    """Take any string apart as a reference."""
    match = _PARTS.fullmatch(reference)
    assert match is not None
    return Url(*match.groups())


def escape(reference: str) -> str:
    """Percent-encode what a URI cannot hold, leaving existing escapes alone."""
    return quote(utf8(reference), safe=RESERVED + "%")


def parseable(reference: str) -> bool:
    """Tell whether a lenient reader can make a URL of this reference."""
    parts = split(reference)
    if not reference or (parts.scheme is None and reference.startswith(":")):
        return False
    if parts.authority is None:
        return (parts.scheme or "").lower() not in _PORTS
    try:
        host = urlsplit("//" + parts.authority)
        _ = host.port
    except ValueError:
        return False
    if not host.hostname:
        return (parts.scheme or "http").lower() not in _PORTS
    return not _ILLEGAL.search(parts.authority)


def valid(reference: str) -> bool:
    """Tell whether the reference is usable without any repair."""
    return parseable(reference) and not _ILLEGAL.search(reference)


def _without_dots(path: str) -> str:
    segments = path.split("/")
    floor = 1 if path.startswith("/") else 0
    kept: list[str] = []
    for segment in segments:
        if segment == "..":
            if len(kept) > floor:
                kept.pop()
        elif segment != ".":
            kept.append(segment)
    if segments[-1] in (".", ".."):
        kept.append("")
    return "/".join(kept)


def resolve(base: str, reference: str) -> str:
    """Make a reference absolute. Only HTTP and HTTPS are of any use to a form."""
    old, new = split(base), split(reference)
    if new.scheme is None:
        if new.authority is None:
            if not new.path:
                query = old.query if new.query is None else new.query
                new = new._replace(path=old.path, query=query)
            elif not new.path.startswith("/"):
                new = new._replace(path=old.path.rpartition("/")[0] + "/" + new.path)
            new = new._replace(authority=old.authority)
        new = new._replace(scheme=old.scheme)
    if (new.scheme or "").lower() not in _PORTS or not new.authority:
        raise RefusalError(f"not an HTTP URL: {new.text()[:200]!r}")
    return new._replace(
        path=escape(_without_dots(new.path)),
        query=new.query and escape(new.query),
        fragment=new.fragment and escape(new.fragment),
    ).text()


def _respell(piece: str) -> str:
    return quote(unquote_to_bytes(utf8(piece)), safe="")


def identity(url: str) -> str:
    """Give a key that is equal for different spellings of one URL."""
    parts = split(url)
    scheme = (parts.scheme or "").lower()
    authority = (parts.authority or "").lower().removesuffix(_PORTS.get(scheme, ""))
    path = "/".join(map(_respell, (parts.path or "/").split("/")))
    query = "&".join(
        "=".join(map(_respell, pair.split("=", 1)))
        for pair in (parts.query or "").replace("+", " ").split("&")
    )
    return Url(scheme, authority, path, query or None, None).text()
