"""Exact reading and writing of JSON text."""

import json
from typing import NoReturn

from faults import on
from model import Number, Refusal, Value


def _constant(word: str) -> NoReturn:
    raise Refusal(f"{word} is not JSON", "syntax")


def _fraction(text: str) -> Number:
    return Number(repr(float(text)) if on("decimals-via-float") else text)


def _object(pairs: list[tuple[str, Value]]) -> dict[str, Value]:
    members = dict(pairs)
    if len(members) != len(pairs):
        raise Refusal("an object repeats a member name")
    return members


def parse(text: str) -> Value:
    try:
        value: Value = json.loads(
            text.removeprefix("\ufeff"),
            parse_int=Number,
            parse_float=_fraction,
            parse_constant=_constant,
            object_pairs_hook=_object,
        )
    except ValueError as error:
        raise Refusal(f"malformed JSON: {error}", "syntax") from error
    return value


def write(value: Value) -> str:
    parts: list[str] = []
    _emit(value, parts)
    return "".join(parts)


def _emit(value: Value, parts: list[str]) -> None:
    if isinstance(value, Number):
        parts.append(value.text)
    elif isinstance(value, list):
        parts.append("[")
        for index, item in enumerate(value):
            parts.append("," if index else "")
            _emit(item, parts)
        parts.append("]")
    elif isinstance(value, dict):
        parts.append("{")
        for index, (name, item) in enumerate(value.items()):
            parts.append(("," if index else "") + json.dumps(name, ensure_ascii=False) + ":")
            _emit(item, parts)
        parts.append("}")
    else:
        text = json.dumps(value, ensure_ascii=False)
        if on("backslash-not-reescaped"):
            text = text.replace("\\\\", "\\")
        parts.append(text)
