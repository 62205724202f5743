"""The two encodings that come from HTML forms: urlencoded and multipart."""

import hashlib
import re
from collections.abc import Iterator
from urllib.parse import quote_plus

from errors import RefusalError
from faults import on
from fields import Field, File
from jsontext import scalar_text, utf8

_NEWLINE = re.compile(r"\r\n|\r|\n")


def _crlf(text: str) -> str:
    return _NEWLINE.sub("\r\n", text)


def _entries(fields: list[Field], uploads: bool) -> Iterator[tuple[str, str | File]]:
    for field in fields:
        name = _crlf(field.prop.name)
        if not field.items and not field.is_list:
            empty_upload = uploads and field.prop.attributes.get("type") == "file"
            yield name, File("", "", b"") if empty_upload else ""
        for item in field.items:
            if isinstance(item, File):
                yield name, item
            elif uploads and isinstance(item, bool) and on("multipart-python-booleans"):
                yield name, str(item)
            else:
                yield name, _crlf(scalar_text(item))


def urlencoded(fields: list[Field]) -> str:
    """Write the fields as a query or an urlencoded body."""
    pairs = []
    for name, value in _entries(fields, uploads=False):
        if isinstance(value, File):
            raise RefusalError(f"the file in {name!r} would be lost in this encoding")
        pairs.append(f"{quote_plus(utf8(name), safe='*')}={quote_plus(utf8(value), safe='*')}")
    return "&".join(pairs)


def _quoted(text: str, quote: str = "%22") -> str:
    return '"' + text.replace("\n", "%0A").replace("\r", "%0D").replace('"', quote) + '"'


def _part(name: str, value: str | File) -> bytes:
    head = f"Content-Disposition: form-data; name={_quoted(name)}"
    if isinstance(value, str):
        return utf8(f"{head}\r\n\r\n{value}")
    # A type that is unfit for a header counts as unknown, as it does for a browser's Blob.
    kind = value.type if re.fullmatch(r"[ -~]+", value.type) else "application/octet-stream"
    filename = _quoted(value.name, '\\"' if on("filename-backslash-quote") else "%22")
    body = value.body
    if on("text-upload-newlines") and kind.startswith("text/"):
        body = _crlf(body.decode("latin-1")).encode("latin-1")
    return utf8(f"{head}; filename={filename}\r\nContent-Type: {kind}\r\n\r\n") + body


def multipart(fields: list[Field]) -> tuple[str, bytes]:
    """Give a boundary and the body that uses it."""
    entries = list(_entries(fields, uploads=True))
    if on("uploads-moved-last"):
        entries.sort(key=lambda entry: isinstance(entry[1], File))
    parts = [_part(name, value) for name, value in entries]
    # No content can feasibly hold its own digest, so this boundary cannot occur in a part.
    boundary = "form-" + hashlib.sha256(b"".join(parts)).hexdigest()[:48]
    marker = b"--" + boundary.encode()
    return boundary, b"".join(marker + b"\r\n" + p + b"\r\n" for p in parts) + marker + b"--\r\n"
