"""URL references (RFC 3986)."""

import re
from urllib.parse import parse_qsl, quote, unquote_to_bytes, urlsplit

from model import utf8

RESERVED = ":/?#[]@!$&'()*+,;="
PARTS = re.compile(r"(?:([A-Za-z][A-Za-z0-9+.-]*):)?(//[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?", re.S)


def parts(url: str) -> tuple[str, ...]:
    match = PARTS.fullmatch(url)
    assert match
    return match.groups("")


def _without_dots(path: str) -> str:
    if not path.startswith("/"):
        return path
    kept: list[str] = []
    segments = path.split("/")[1:]
    for segment in segments:
        if segment == "..":
            del kept[-1:]
        elif segment != ".":
            kept.append(segment)
    if segments[-1] in (".", ".."):
        kept.append("")
    return "/" + "/".join(kept)


def escape(url: str) -> str:
    return quote(utf8(url), safe=RESERVED + "%")


def resolve(base: str, reference: object) -> str | None:
    """Make a reference absolute, or give None if it is blank or broken."""
    if not isinstance(reference, str) or not reference.strip():
        return None
    reference = reference.strip()
    if re.search(r"[\x00-\x1f\x7f]", reference):
        return None
    scheme, host, path, query, fragment = parts(reference)
    if not scheme:
        if not host and ":" in path.partition("/")[0]:
            return None
        scheme, base_host, base_path, base_query, _ = parts(base)
        if not host:
            host = base_host
            if not path:
                path, query = base_path, query or base_query
            elif not path.startswith("/"):
                path = base_path.rpartition("/")[0] + "/" + path
    url = f"{scheme}:{host}{escape(_without_dots(path) + query + fragment)}"
    try:
        split = urlsplit(url)
        _port = split.port
    except ValueError:
        return None
    if not scheme or re.search(r'[ <>"{}|\\^]', host):
        return None
    return None if is_http(url) and not split.hostname else url


def is_http(url: str) -> bool:
    return parts(url)[0].lower() in ("http", "https")


def identity(url: str) -> str:
    """Give one key to all the spellings of a URL."""
    scheme, host, path, query, _ = parts(url)
    scheme = scheme.lower()
    host = host.lower().removesuffix(":443" if scheme == "https" else ":80")
    segments = [unquote_to_bytes(utf8(s)) for s in (path or "/").split("/")]
    pairs = parse_qsl(query[1:], keep_blank_values=True, errors="surrogateescape")
    return repr((scheme, host, segments, pairs))
