"""The four request encodings."""

import hashlib
import re
from urllib.parse import quote_plus

import urls
from faults import on
from fields import Field
from model import File, Obj, Refusal, dumps, listed, text, utf8


def as_json(fields: list[Field]) -> str:
    root: Obj = {}
    branches = set()
    for field in fields:
        value = field.value
        if value is None or (on("false-is-absent") and value is False):
            continue
        if on("single-selection-unwrapped") and isinstance(value, list) and len(value) == 1:
            value = value[0]
        *parents, leaf = field.name.split(".", 1 if on("path-split-once") else -1)
        node = root
        for key in parents:
            if key not in node or (on("path-sibling-lost") and node is not root):
                node[key] = {}
                branches.add(id(node[key]))
            node = node[key]
            if id(node) not in branches:
                raise Refusal("conflict", f"{field.name!r} runs through another value")
        if leaf in node and node[leaf] != value and not on("path-conflict-overwrites"):
            raise Refusal("conflict", f"{field.name!r} is already taken")
        node[leaf] = value
    return dumps(root)


def _crlf(value: str) -> bytes:
    return re.sub(rb"\r\n|\r|\n", b"\r\n", utf8(value))


def _entries(field: Field) -> list[object]:
    return [""] if field.value is None else listed(field.value)


def as_urlencoded(fields: list[Field]) -> str:
    pairs = []
    for field in fields:
        items = [text(item) for item in _entries(field)]
        if on("selections-comma-joined") and items:
            items = [",".join(items)]
        for item in items:
            safe = "*+" if on("plus-unescaped") else "*"
            pairs.append(f"{quote_plus(_crlf(field.name), safe)}={quote_plus(_crlf(item), safe)}")
    return "&".join(pairs)


def _quoted(name: bytes) -> bytes:
    mark = b'\\"' if on("multipart-backslash-quote") else b"%22"
    return b'"' + name.replace(b"\r", b"%0D").replace(b"\n", b"%0A").replace(b'"', mark) + b'"'


def _part(name: str, item: object) -> bytes:
    head = b"Content-Disposition: form-data; name=" + _quoted(_crlf(name))
    if not isinstance(item, File):
        body = utf8(text(item)) if on("multipart-bare-newlines") else _crlf(text(item))
        return head + b"\r\n\r\n" + body
    kind = item.type if re.fullmatch(r"[ -~]+", item.type) else "application/octet-stream"
    head += b"; filename=" + _quoted(utf8(item.name)) + b"\r\nContent-Type: " + utf8(kind)
    body = item.body
    if on("file-newlines-changed") and kind.startswith("text/"):
        body = re.sub(rb"\r?\n", b"\r\n", body)
    return head + b"\r\n\r\n" + body


def as_multipart(fields: list[Field]) -> tuple[str, bytes]:
    """Give the boundary and the body."""
    parts: list[bytes] = []
    for field in fields:
        if field.type == "file" and field.value in (None, "", []):
            parts.append(_part(field.name, File("", "", b"")))
        else:
            parts.extend(_part(field.name, item) for item in _entries(field))
    # No content can feasibly contain its own digest.
    boundary = hashlib.sha256(b"".join(parts)).hexdigest()
    line = b"--" + boundary.encode()
    return boundary, b"".join(line + b"\r\n" + p + b"\r\n" for p in parts) + line + b"--\r\n"


def as_uri_list(fields: list[Field]) -> str:
    lines = []
    for item in map(text, listed(fields[0].value)):
        if not item:
            continue
        if not urls.parts(item.strip())[0] or not urls.resolve("", item):
            raise Refusal(None, "each entry has to be one absolute URL")
        lines.append(urls.escape(item.strip()))
    ending = "\n" if on("uri-list-lf") else "\r\n"
    return "".join(line + ending for line in lines)
