"""The RFC 3986 grammar, and resolution of relative references."""

import re
from ipaddress import IPv6Address
from urllib.parse import urljoin

from errors import Refusal
from faults import on

_PLAIN = r"A-Za-z0-9._~!$&'()*+,;=\-"
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.\-]*:")
_TAIL = re.compile(rf"[{_PLAIN}%:@/?]*")
_AUTHORITY = re.compile(rf"(?:[{_PLAIN}%:]*@)?(?:\[([^\]]*)\]|[{_PLAIN}%]*)(?::[0-9]*)?")
_FUTURE_ADDRESS = re.compile(rf"[vV][0-9A-Fa-f]+\.[{_PLAIN}:]+")
_BAD_ESCAPE = re.compile(r"%(?![0-9A-Fa-f]{2})")


def _is_authority(text: str) -> bool:
    match = _AUTHORITY.fullmatch(text)
    if match is None:
        return False
    literal = match[1]
    if literal is None or _FUTURE_ADDRESS.fullmatch(literal):
        return True
    try:
        IPv6Address(literal)
    except ValueError:
        return False
    return "%" not in literal


def is_uri(text: str) -> bool:
    """Tell whether the text fits the `URI` production, which begins with a scheme."""
    scheme = _SCHEME.match(text)
    if scheme is None:
        return False
    if _BAD_ESCAPE.search(text) and not on("check-stray-percent"):
        return False
    rest, _, fragment = text[scheme.end() :].partition("#")
    path, _, query = rest.partition("?")
    if path.startswith("//"):
        authority, _, path = path[2:].partition("/")
        if not _is_authority(authority):
            return False
    return all(_TAIL.fullmatch(part) for part in (path, query, fragment))


def resolve(href: object, base: object) -> str:
    """Give the address to use for an href, taking a relative one against the base."""
    if not isinstance(href, str):
        raise Refusal("there is no href to send the request to", "invalid-document")
    if _SCHEME.match(href) or not isinstance(base, str) or not _SCHEME.match(base):
        return href
    try:
        return urljoin(base, href)
    except ValueError as error:
        raise Refusal("an href cannot be resolved", "invalid-document") from error
