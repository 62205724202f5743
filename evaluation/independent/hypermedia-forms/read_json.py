"""Finds the forms in a JSON document."""

import jsontext
from faults import on
from model import Node, Refusal

_FORM = ("action", "method", "enctype")
_INPUT = ("name", "type", "value", "required", "errorType", "parent")
_OPTION = ("value", "parent")
_WITH_FALLBACK = {"action", "method", "enctype", "type", "required", "parent"}


def _objects(owner: dict[str, object], key: str) -> list[dict[str, object]]:
    items = owner.get(key)
    if items is None:
        return []
    if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
        raise Refusal(f"{key!r} has to be a single array of objects", "invalid-document")
    return items


def _attributes(owner: dict[str, object], keys: tuple[str, ...]) -> dict[str, str]:
    found: dict[str, str] = {}
    for key in keys:
        value = owner.get(key)
        if value is None:
            continue
        if isinstance(value, jsontext.Repeated):
            raise Refusal(f"the member {key!r} is repeated")
        if key == "required" and on("json-required-truthy"):
            value = bool(value)
        if key == "action" and not isinstance(value, str):
            continue
        text = jsontext.scalar_text(value)
        if text is not None:
            found[key] = text
        elif key not in _WITH_FALLBACK:
            raise Refusal(f"the member {key!r} cannot be read as text", "invalid-document")
    return found


def _input(source: dict[str, object]) -> Node:
    options = [Node(_attributes(option, _OPTION)) for option in _objects(source, "options")]
    attributes = _attributes(source, _INPUT)
    if on("json-error-type-misspelt"):
        attributes["errorType"] = jsontext.scalar_text(source.get("errortype")) or ""
    return Node(attributes, options)


def find_forms(text: str) -> list[Node]:
    """Give the members of the top-level `forms` array."""
    root = jsontext.parse(text)
    if not isinstance(root, dict):
        raise Refusal("the document is not a JSON object", "invalid-document")
    return [
        Node(_attributes(form, _FORM), [_input(item) for item in _objects(form, "inputs")])
        for form in _objects(root, "forms")
    ]
