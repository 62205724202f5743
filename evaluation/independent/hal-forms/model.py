"""Shared value types, and JSON that keeps numbers exact."""

import json
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NoReturn

from faults import on

Obj = dict[str, Any]


class Refusal(Exception):
    """A deliberate refusal to answer."""

    def __init__(self, kind: str | None, message: str) -> None:
        super().__init__(message)
        self.kind = kind


@dataclass(frozen=True)
class Number:
    """A JSON number as it was spelled."""

    text: str


@dataclass(frozen=True)
class File:
    """An upload."""

    name: str
    type: str
    body: bytes


def _constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is not JSON")


def loads(source: str) -> object:
    try:
        return json.loads(
            source.removeprefix("\ufeff"),
            parse_int=Number,
            parse_float=Number,
            parse_constant=_constant,
        )
    except ValueError as error:
        raise Refusal("syntax", str(error)) from error


def dumps(value: object) -> str:
    if isinstance(value, Number):
        return repr(float(value.text)) if on("numbers-as-doubles") else value.text
    if isinstance(value, dict):
        return "{" + ",".join([f"{json.dumps(k)}:{dumps(v)}" for k, v in value.items()]) + "}"
    if isinstance(value, list):
        return "[" + ",".join([dumps(v) for v in value]) + "]"
    if isinstance(value, File):
        raise Refusal("unrepresentable", "JSON cannot hold a file")
    return json.dumps(value)


def text(value: object) -> str:
    """Spell a scalar for a text-only format."""
    if isinstance(value, str):
        return value
    if isinstance(value, Number):
        return value.text
    if isinstance(value, bool):
        return str(value) if on("capital-booleans") else str(value).lower()
    if value is None:
        return ""
    raise Refusal("unrepresentable", "only a scalar can be written here")


def utf8(value: str) -> bytes:
    try:
        return value.encode()
    except UnicodeEncodeError as error:
        raise Refusal("unrepresentable", "UTF-8 cannot hold a lone surrogate") from error


def number(value: object) -> Decimal | None:
    return Decimal(value.text) if isinstance(value, Number) else None


def listed(value: object) -> list[Any]:
    if value is None:
        return []
    return value if isinstance(value, list) else [value]


def mapping(value: object) -> Obj:
    return value if isinstance(value, dict) else {}


def media_type(value: object) -> str:
    return value.partition(";")[0].strip().lower() if isinstance(value, str) else ""
