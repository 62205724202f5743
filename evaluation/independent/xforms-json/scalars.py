"""Leaf values and element checks common to all mappings."""

import re

from faults import on
from model import Element, Number, Refusal, Value
from xmlread import SPACE
from xmlwrite import ILLEGAL

_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?")


def describe(value: Value) -> tuple[str, str]:
    """Give a scalar's type name and its element content."""
    if isinstance(value, bool):
        return "boolean", "true" if value else "false"
    if isinstance(value, Number):
        return "number", value.text
    if isinstance(value, str):
        if on("astral-characters-dropped"):
            value = re.sub(r"[\U00010000-\U0010ffff]", "", value)
        return "string", ILLEGAL.sub("", value)
    return "null", ""


def read(kind: str | None, text: str) -> Value:
    """Read content as a type; with no type, as any JSON literal but a string."""
    word = text.strip(SPACE)
    if kind == "string":
        return word if on("string-content-trimmed") else text
    if kind in ("number", None) and _NUMBER.fullmatch(word):
        if on("integers-read-as-double") and word.isdigit() and len(word) < 300:
            return Number(str(int(float(word))))
        return Number(word)
    if kind in ("boolean", None) and word in ("true", "false"):
        return word == "true"
    if kind in ("null", None) and word in ("", "null"):
        return None
    raise Refusal(f"content {word[:40]!r} does not fit the type {kind or 'of a literal'}")


def check(element: Element, allowed: tuple[str, ...]) -> None:
    """Refuse what JSON would have no place for."""
    for name in element.attrs:
        if name not in allowed and name.partition(":")[0] != "xmlns":
            raise Refusal(f"the mapping has no place for the attribute {name}")
    if element.children and not on("mixed-text-dropped"):
        require_no_text(element)


def require_no_text(element: Element) -> None:
    if element.text.strip(SPACE):
        raise Refusal(f"{element.tag} is a container but holds text")


def flag(element: Element, name: str) -> bool:
    word = element.attrs.get(name, "false").strip(SPACE)
    if word not in ("true", "false", "1", "0"):
        raise Refusal(f"the attribute {name} is not a boolean")
    return word in ("true", "1")
