"""JSON text to values and back, with exact numbers."""

import json
import re
from typing import NoReturn

from faults import on
from model import Number, Refusal, Value

NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?")
_SURROGATE = re.compile("[\ud800-\udfff]")


def _members(pairs: list[tuple[str, Value]]) -> Value:
    members = dict(pairs)
    if len(members) != len(pairs):
        raise Refusal("an object uses one name twice")
    return members


def _constant(word: str) -> NoReturn:
    raise Refusal(f"{word} is not JSON", "syntax")


def _fraction(text: str) -> Number:
    if on("fractions-through-float"):
        return Number(repr(float(text)))
    return Number(text)


def parse_json(text: str) -> Value:
    try:
        value: Value = json.loads(
            text.removeprefix("\ufeff"),
            object_pairs_hook=_members,
            parse_int=Number,
            parse_float=_fraction,
            parse_constant=_constant,
        )
    except json.JSONDecodeError as error:
        raise Refusal(f"malformed JSON: {error}", "syntax") from error
    return value


def _quote(text: str) -> str:
    quoted = json.dumps(text, ensure_ascii=False)
    return _SURROGATE.sub(lambda found: f"\\u{ord(found[0]):04x}", quoted)


def _emit(value: Value, out: list[str]) -> None:
    if isinstance(value, dict):
        out.append("{")
        for index, (name, member) in enumerate(value.items()):
            key = f'"{name}"' if on("json-keys-unescaped") else _quote(name)
            out.append(f",{key}:" if index else f"{key}:")
            _emit(member, out)
        out.append("}")
    elif isinstance(value, list):
        out.append("[")
        for index, item in enumerate(value):
            if index:
                out.append(",")
            _emit(item, out)
        out.append("]")
    elif isinstance(value, Number):
        out.append(value.text)
    elif isinstance(value, str):
        out.append(_quote(value))
    else:
        out.append(json.dumps(value))


def write_json(value: Value) -> str:
    out: list[str] = []
    _emit(value, out)
    return "".join(out)
