"""JSON reading and writing that leaves every number exactly as it was spelled."""

import json
from dataclasses import dataclass
from typing import NoReturn, TypeAlias

from errors import RefusalError


@dataclass(frozen=True)
class Number:
    """A JSON number, held as its source text."""

    text: str


Json: TypeAlias = "bool | str | Number | list[Json] | dict[str, Json] | None"


@dataclass(frozen=True)
class _Punctuation:
    text: str


def _reject_constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is not JSON")


def parse(text: str) -> Json:
    """Read JSON text, refusing what is malformed or nested too deeply."""
    try:
        value: Json = json.loads(
            text.removeprefix("\ufeff"),
            parse_int=Number,
            parse_float=Number,
            parse_constant=_reject_constant,
        )
    except RecursionError:
        raise RefusalError("the JSON is nested too deeply", "limit") from None
    except ValueError as error:
        raise RefusalError(f"malformed JSON: {error}", "syntax") from None
    return value


def write(value: Json) -> str:
    """Give ASCII JSON text. No recursion is used, so any depth will do."""
    out: list[str] = []
    pending: list[Json | _Punctuation] = [value]
    while pending:
        item = pending.pop()
        if isinstance(item, Number | _Punctuation):
            out.append(item.text)
        elif isinstance(item, list):
            out.append("[")
            pending.append(_Punctuation("]"))
            for index in reversed(range(len(item))):
                pending.append(item[index])
                if index:
                    pending.append(_Punctuation(","))
        elif isinstance(item, dict):
            out.append("{")
            pending.append(_Punctuation("}"))
            for index, key in reversed(list(enumerate(item))):
                pending.append(item[key])
                pending.append(_Punctuation(("," if index else "") + json.dumps(key) + ":"))
        else:
            out.append(json.dumps(item))
    return "".join(out)


def member(value: Json, key: str) -> Json:
    """Give an object's member, or None if there is no such object or member."""
    return value.get(key) if isinstance(value, dict) else None


def scalar_text(value: Json) -> str:
    """Spell a scalar for a format that has only text."""
    if isinstance(value, str):
        return value
    if isinstance(value, list | dict):
        raise RefusalError("a structured value cannot be written as plain text")
    return "" if value is None else write(value)


def utf8(text: str) -> bytes:
    """Encode text; as in a browser, half a surrogate pair becomes U+FFFD."""
    try:
        return text.encode()
    except UnicodeEncodeError:
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace").encode()
