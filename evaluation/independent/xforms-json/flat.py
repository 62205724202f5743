"""The three mappings in which an array is a series of sibling elements."""

import names
import scalars
from faults import on
from model import Element, Refusal, Value
from xmlread import SPACE
from xmlwrite import ILLEGAL

MAPPINGS = ("starts", "marked-strings", "marked-non-strings")


def encode(value: Value, mapping: str) -> Element:
    if not isinstance(value, dict):
        raise Refusal("this mapping needs an object at the top")
    root = Element("json")
    _fill(root, value, mapping)
    return root


def _fill(element: Element, value: Value, mapping: str) -> None:
    if isinstance(value, list):
        raise Refusal("this mapping cannot nest arrays", "unrepresentable")
    if isinstance(value, dict):
        element.from_object = True
        for name, member in value.items():
            element.children.extend(_member(name, member, mapping))
        return
    kind, element.text = scalars.describe(value)
    if mapping != "marked-strings":
        if kind != "string":
            element.attrs["type"] = kind
    elif kind == "string":
        if element.text or not on("empty-string-unmarked"):
            element.attrs["type"] = kind
    elif kind == "null":
        element.text = "null"


def _member(name: str, value: Value, mapping: str) -> list[Element]:
    if ILLEGAL.search(name):
        raise Refusal("a name holds a character that XML lacks", "unrepresentable")
    items = value if isinstance(value, list) else [value]
    if not items and not on("empty-array-vanishes"):
        raise Refusal("this mapping has no form for an empty array", "unrepresentable")
    tag = names.substitute(name)
    elements = []
    for index, item in enumerate(items):
        element = Element(tag)
        if tag != name and not (index and on("name-on-first-item-only")):
            element.attrs["name"] = name
        if isinstance(value, list):
            if mapping != "starts":
                if len(items) > 1 or not on("single-item-array-unmarked"):
                    element.attrs["array"] = "true"
            elif index == 0 and not (item is None and on("leading-null-loses-starts")):
                element.attrs["starts"] = "array"
        _fill(element, item, mapping)
        elements.append(element)
    return elements


def decode(root: Element, mapping: str) -> Value:
    scalars.check(root, ("type",))
    if root.attrs.get("type", "object") != "object":
        raise Refusal("this mapping needs an object at the top")
    if not root.children:
        scalars.require_no_text(root)
    return _object(root, mapping)


def _marked(element: Element, mapping: str) -> bool:
    if mapping != "starts":
        return scalars.flag(element, "array")
    if element.attrs.get("starts", "array") != "array":
        raise Refusal("the attribute starts has an unknown value")
    return "starts" in element.attrs


def _object(parent: Element, mapping: str) -> Value:
    members: dict[str, Value] = {}
    arrays: dict[str, list[Value]] = {}
    for child in parent.children:
        scalars.check(child, ("name", "type", "starts" if mapping == "starts" else "array"))
        name = child.attrs.get("name", child.tag)
        key = child.tag if on("arrays-grouped-by-tag") else name
        marked = _marked(child, mapping)
        value = _value(child, mapping)
        continues = not marked if mapping == "starts" else marked
        if key in arrays and continues:
            arrays[key].append(value)
        elif name in members and not on("repeated-element-last-wins"):
            raise Refusal(f"several elements claim the member {name!r}")
        elif marked:
            members[name] = arrays[key] = [value]
        else:
            members[name] = value
    return members


def _value(element: Element, mapping: str) -> Value:
    kind = element.attrs.get("type")
    if element.children or element.from_object:
        if kind is not None:
            raise Refusal(f"{element.tag} has both a type and child elements")
        return _object(element, mapping)
    if kind is None:
        if mapping != "marked-strings":
            kind = "string"
        elif not element.text.strip(SPACE):
            return {}
    return scalars.read(kind, element.text)
