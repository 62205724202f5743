"""What all mappings share: scalar content, and checks on an element's shape."""

import re
from collections.abc import Collection

from faults import on
from json_text import NUMBER
from model import Element, Number, Refusal, Value
from xml_chars import FORBIDDEN, SPACE


def describe(value: str | Number | bool | None) -> tuple[str, str]:
    """Give a scalar's type name and its element content."""
    if value is None:
        return "null", ""
    if isinstance(value, bool):
        return "boolean", "true" if value else "false"
    if isinstance(value, Number):
        return "number", value.text
    if on("astral-characters-dropped"):
        value = re.sub(r"[^\t\n\r\x20-\ud7ff\ue000-\ufffd]", "", value)
    return "string", FORBIDDEN.sub("", value)


def read_scalar(element: Element, kind: str) -> Value:
    """Read an element's content as a scalar of the named type."""
    if element.children:
        raise Refusal(f"<{element.tag}> has child elements but is typed {kind}")
    word = element.text.strip(SPACE)
    if kind == "string":
        if on("blank-string-emptied") and not word:
            return ""
        return element.text
    if kind == "number" and NUMBER.fullmatch(word):
        return Number(word)
    if kind == "number" and on("number-prefix-check") and NUMBER.match(word):
        return Number(word)
    if kind == "boolean" and word in ("true", "false"):
        return word == "true"
    if kind == "null" and word in ("", "null"):
        return None
    raise Refusal(f"the content of <{element.tag}> is not of type {kind}")


def check_attributes(element: Element, known: Collection[str]) -> None:
    """Refuse an attribute that the JSON would have to leave behind."""
    for name in element.attrs:
        if name not in known and name != "xml:space" and name.partition(":")[0] != "xmlns":
            raise Refusal(f"attribute {name} of <{element.tag}> has no place in JSON")


def check_no_text(element: Element) -> None:
    """Refuse text in an element that stands for an object or an array."""
    if element.text.strip(SPACE):
        raise Refusal(f"the text directly in <{element.tag}> has no place in JSON")


def flag(element: Element, name: str) -> bool:
    """Read a boolean attribute that is false when absent."""
    word = element.attrs.get(name, "false").strip(SPACE)
    if word not in ("true", "false", "1", "0"):
        raise Refusal(f"attribute {name} of <{element.tag}> is not a boolean")
    return word in ("true", "1")
