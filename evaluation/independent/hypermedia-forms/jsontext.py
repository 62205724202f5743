"""Strict JSON parsing that keeps each number's spelling."""

import json
from dataclasses import dataclass
from typing import NoReturn

from model import Refusal


@dataclass(frozen=True)
class Number:
    """A JSON number, as written."""

    text: str


class Repeated:
    """Stands for a member that its object gives more than once."""


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    members: dict[str, object] = {}
    for key, value in pairs:
        members[key] = Repeated() if key in members else value
    return members


def _constant(word: str) -> NoReturn:
    raise Refusal(f"{word} is not JSON", "syntax")


def parse(text: str) -> object:
    """Parse `text`, or refuse it."""
    try:
        return json.loads(
            text,
            parse_int=Number,
            parse_float=Number,
            parse_constant=_constant,
            object_pairs_hook=_object,
        )
    except RecursionError:
        raise Refusal("the JSON is nested too deeply", "limit") from None
    except ValueError as error:
        raise Refusal(f"malformed JSON: {error}", "syntax") from None


def scalar_text(value: object) -> str | None:
    """Spell a scalar as text, with null as empty. Anything else gives None."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, Number):
        return value.text
    return value if isinstance(value, str) else None
