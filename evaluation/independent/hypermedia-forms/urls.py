"""Checks a form's action and resolves it in the manner of RFC 3986."""

import ipaddress
import re
from typing import NamedTuple
from urllib.parse import quote

from faults import on
from model import Refusal

_PARTS = re.compile(r"(?:([^:/?#]*):)?(?://([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#.*)?", re.DOTALL)
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*")
_ILLEGAL = re.compile(r'[\x00-\x20\x7f-\x9f"<>\\^`{|}\ud800-\udfff]|%(?![0-9A-Fa-f]{2})')
_AUTHORITY = re.compile(r"([^@\[\]]*@)?(\[[^\]]*\]|[^:@\[\]]+)(?::0*([0-9]{0,5}))?")
_KEPT = "!$&'()*+,/:;=?@[]"


class _Url(NamedTuple):
    scheme: str | None
    authority: str | None
    path: str
    query: str | None


def _split(text: str) -> _Url:
    match = _PARTS.fullmatch(text)
    if match is None or (match[1] is not None and not _SCHEME.fullmatch(match[1])):
        raise Refusal("the URL is malformed")
    return _Url(match[1], match[2], match[3], match[4])


def _remove_dots(path: str) -> str:
    segments = path.split("/")[1:]
    kept: list[str] = []
    for segment in segments:
        if segment == "..":
            del kept[-1:]
        elif segment != ".":
            kept.append(segment)
    if segments and segments[-1] in (".", ".."):
        kept.append("")
    return "/" + "/".join(kept)


def _join(base: _Url, reference: _Url) -> _Url:
    if reference.authority is not None:
        return reference._replace(scheme=base.scheme)
    if not reference.path:
        return base if reference.query is None else base._replace(query=reference.query)
    path = reference.path
    if not path.startswith("/"):
        path = f"{base.path.rpartition('/')[0]}/{path}"
    return base._replace(path=path, query=reference.query)


def _escape(text: str) -> str:
    return quote(text, safe=_KEPT if on("action-escaped-twice") else _KEPT + "%")


def _authority(text: str | None) -> str:
    match = _AUTHORITY.fullmatch(text or "")
    if text is None or match is None or int(match[3] or 0) > 65535:
        raise Refusal("the action has no usable host and port")
    host = match[2]
    try:
        if host.startswith("["):
            ipaddress.IPv6Address(host[1:-1])
        elif not host.isascii():
            host = host.encode("idna").decode("ascii")
    except ValueError:
        raise Refusal("the action's host is malformed") from None
    return _escape(match[1] or "") + host + text[match.end(2) :]


def resolve(action: str, base_url: str) -> str:
    """Give the absolute HTTP or HTTPS URL to send to, less any fragment."""
    if not action:
        raise Refusal("the form has no action", "invalid-document")
    if _ILLEGAL.search(action):
        raise Refusal("the action is not a valid URL")
    url = _split(action)
    if url.scheme is None:
        url = _join(_split(base_url), url)
    if url.scheme is None:
        raise Refusal("a relative action needs an absolute base URL")
    scheme = url.scheme.lower()
    if scheme not in ("http", "https"):
        raise Refusal(f"cannot submit over {scheme!r}", "unsupported")
    query = "" if url.query is None else "?" + url.query
    return f"{scheme}://{_authority(url.authority)}{_escape(_remove_dots(url.path) + query)}"
