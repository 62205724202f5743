"""URI syntax and resolution, after RFC 3986."""

import re
from ipaddress import IPv6Address
from urllib.parse import urljoin

from errors import Refusal
from faults import on

_PLAIN = r"A-Za-z0-9._~!$&'()*+,;=\-"
_SCHEME = r"[A-Za-z][A-Za-z0-9+.\-]*:"
_URI = re.compile(
    rf"{_SCHEME}(?://(?:[{_PLAIN}%:]*@)?(?:\[(?P<ip>[{_PLAIN}:]+)\]|[{_PLAIN}%]*)(?::[0-9]*)?"
    rf"(?:/[{_PLAIN}%:@/]*)?|(?!//)[{_PLAIN}%:@/]*)"
    rf"(?:\?[{_PLAIN}%:@/?]*)?(?:#[{_PLAIN}%:@/?]*)?"
)


def is_uri(text: str) -> bool:
    match = _URI.fullmatch(text)
    if match is None:
        return False
    if re.search(r"%(?![0-9A-Fa-f]{2})", text) and not on("check-bad-percent"):
        return False
    literal = match["ip"]
    if literal and not re.fullmatch(r"[vV][0-9A-Fa-f]+\..+", literal):
        try:
            IPv6Address(literal)
        except ValueError:
            return False
    return True


def resolve(base: object, href: str) -> str:
    if not isinstance(base, str) or re.match(_SCHEME, href):
        return href
    try:
        return urljoin(base, href)
    except ValueError as error:
        raise Refusal(str(error), "invalid-document") from None


def append_query(href: str, query: str) -> str:
    if not query:
        return href
    head, mark, fragment = href.partition("#")
    if on("query-after-fragment"):
        head, mark, fragment = href, "", ""
    path, _, existing = head.partition("?")
    if on("query-replaces-existing"):
        existing = ""
    if existing and not existing.endswith("&"):
        existing += "&"
    return f"{path}?{existing}{query}{mark}{fragment}"
