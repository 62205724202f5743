"""The revised mapping, in which an array is a level of its own."""

import names
import scalars
from faults import on
from model import Element, Refusal, Value
from xmlread import SPACE

_TYPES = (None, "object", "array", "string", "number", "boolean", "null")


def encode(value: Value, tag: str = "root") -> Element:
    element = Element(tag)
    if isinstance(value, dict):
        if value or not on("empty-object-untyped"):
            element.attrs["type"] = "object"
        element.children = [encode(item, names.escape(name)) for name, item in value.items()]
    elif isinstance(value, list):
        element.attrs["type"] = "array"
        element.children = [encode(item, names.NAMELESS) for item in value]
    elif value is None:
        element.attrs["nil"] = "true"
    else:
        kind, element.text = scalars.describe(value)
        if kind != "string":
            element.attrs["type"] = kind
    return element


def decode(element: Element) -> Value:
    scalars.check(element, ("type", "nil"))
    kind = element.attrs.get("type")
    if kind not in _TYPES:
        raise Refusal(f"unknown type {kind!r}")
    kind = kind or ("object" if element.children else "string")
    content = element.text if kind == "string" else element.text.strip(SPACE)
    empty = not content and not element.children
    if scalars.flag(element, "nil") and (empty or on("nil-overrides-content")):
        return None
    if kind in ("object", "array"):
        if not element.children:
            scalars.require_no_text(element)
        return _array(element) if kind == "array" else _object(element)
    if element.children:
        raise Refusal(f"{element.tag} is a scalar but has child elements")
    if empty and kind != "string":
        return False if kind == "boolean" and on("empty-boolean-false") else None
    return scalars.read(kind, element.text)


def _array(element: Element) -> Value:
    if any(child.tag not in (names.NAMELESS, "item") for child in element.children):
        raise Refusal("an array item has a name, which JSON would lose")
    return [decode(child) for child in element.children]


def _object(element: Element) -> Value:
    members: dict[str, Value] = {}
    if on("nameless-member-makes-array") and {c.tag for c in element.children} == {"__"}:
        return _array(element)
    for child in element.children:
        name = names.unescape(child.tag)
        if name in members:
            raise Refusal(f"several elements claim the member {name!r}")
        members[name] = decode(child)
    return members
