"""The mapping in which arrays nest like objects and names are escaped."""

from content import check_attributes, check_no_text, describe, flag, read_scalar
from faults import on
from model import Element, Refusal, Value, check_depth
from names import ANONYMOUS, escape, unescape
from xml_chars import SPACE

_TYPES = ("object", "array", "string", "number", "boolean", "null")


class Revised:
    """Carries any JSON value, at the top or below it."""

    def to_instance(self, value: Value) -> Element:
        return _build("root", value, 0)

    def from_instance(self, root: Element) -> Value:
        return _read(root)


def _build(tag: str, value: Value, depth: int) -> Element:
    check_depth(depth)
    element = Element(tag)
    if isinstance(value, dict):
        element.attrs["type"] = "object"
        for name, member in value.items():
            element.children.append(_build(escape(name), member, depth + 1))
    elif isinstance(value, list):
        element.attrs["type"] = "array"
        for item in value:
            element.children.append(_build(ANONYMOUS, item, depth + 1))
    elif value is None:
        element.attrs["nil"] = "true"
    else:
        kind, element.text = describe(value)
        if kind != "string":
            element.attrs["type"] = kind
    return element


def _read(element: Element) -> Value:
    check_attributes(element, ("type", "nil"))
    kind = element.attrs.get("type", "object" if element.children else "string")
    if kind not in _TYPES:
        raise Refusal(f"<{element.tag}> has the unknown type {kind!r}")
    nil = flag(element, "nil")
    if on("nil-beats-content") and nil:
        return None
    text = element.text if kind == "string" else element.text.strip(SPACE)
    if not text and not element.children:
        if on("empty-boolean-false") and kind == "boolean" and not nil:
            return False
        if nil or kind in ("number", "boolean"):
            return None
    if on("empty-name-read-as-array") and {child.tag for child in element.children} == {ANONYMOUS}:
        kind = "array"
    if kind == "object":
        return _read_object(element)
    if kind == "array":
        return _read_array(element)
    return read_scalar(element, kind)


def _read_object(element: Element) -> Value:
    check_no_text(element)
    members: dict[str, Value] = {}
    for child in element.children:
        name = unescape(child.tag)
        if name in members:
            raise Refusal(f"two members are named {name!r}")
        members[name] = _read(child)
    return members


def _read_array(element: Element) -> Value:
    check_no_text(element)
    items: list[Value] = []
    for child in element.children:
        if child.tag not in (ANONYMOUS, "item"):
            raise Refusal(f"an array cannot keep the name of its item <{child.tag}>")
        items.append(_read(child))
    return items
