"""Translations between the protocol's shapes and those that Python libraries take and give."""

from base64 import b64decode, b64encode
from collections.abc import Iterable

from .protocol import Input


def pieces(given: Input) -> list[bytes]:
    """A multipart body's pieces, less the empty ones: to a reader, those mean the end."""
    return [b64decode(chunk) for chunk in given["chunks"] if chunk]


def upload(name: str, media_type: str | None, body: bytes) -> dict[str, str]:
    return {"name": name, "type": media_type or "", "body": b64encode(body).decode()}


def grouped(pairs: Iterable[tuple[str, object]]) -> dict[str, object]:
    """A multi-valued map as data: a lone value as it is, and several as a list."""
    lists: dict[str, list[object]] = {}
    for name, value in pairs:
        lists.setdefault(name, []).append(value)
    return {name: values[0] if len(values) == 1 else values for name, values in lists.items()}
