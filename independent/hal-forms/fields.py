"""Merging the user's values with those that the template brings."""

import base64
from dataclasses import dataclass
from typing import TypeAlias

import uritemplate
from document import Property
from errors import RefusalError
from faults import on
from jsontext import Json, member, scalar_text


@dataclass(frozen=True)
class File:
    """An upload."""

    name: str
    type: str
    body: bytes


Item: TypeAlias = "Json | File"


@dataclass(frozen=True)
class Field:
    """A property with its final values. A single-valued one may have no item at all."""

    prop: Property
    items: list[Item]
    is_list: bool
    present: bool


def _user_item(value: Json) -> Item:
    if not isinstance(value, list | dict):
        return value
    file = member(value, "file")
    name, kind, body = (member(file, key) for key in ("name", "type", "body"))
    if not isinstance(name, str) or not isinstance(body, str):
        raise RefusalError("a value has to be a scalar, a file or a flat list of them")
    try:
        content = base64.b64decode("".join(body.split()), validate=True)
    except ValueError:
        raise RefusalError(f"the content of {name!r} is not base64") from None
    return File(name, kind if isinstance(kind, str) else "", content)


def _template_text(prop: Property) -> str | None:
    value = prop.attributes.get("value")
    return value if isinstance(value, str) and prop.flag("templated") else None


def _preset(prop: Property, values: dict[str, Json]) -> Json:
    options = prop.options
    selected = member(options, "selectedValues")
    if isinstance(selected, list) and selected:
        return selected
    template = _template_text(prop)
    if template is not None:
        return uritemplate.expand(template, values)
    value = prop.attributes.get("value")
    return None if options is not None and value == "" else value


def _as_list(value: Json) -> list[Json]:
    if isinstance(value, list):
        return value
    return [] if value is None else [value]


def _spelled(value: Json) -> list[str]:
    return [text for text in map(scalar_text, _as_list(value)) if text]


def _field(prop: Property, values: dict[str, Json]) -> Field:
    given = prop.name in values
    if on("cleared-selection-returns") and values.get(prop.name) == []:
        given = False
    if given and prop.flag("readOnly"):
        if _spelled(values[prop.name]) != _spelled(_preset(prop, values)):
            raise RefusalError(f"{prop.name!r} is read-only")
        given = False
    value = values[prop.name] if given else _preset(prop, values)
    items = [_user_item(item) if given else item for item in _as_list(value)]
    is_list = isinstance(value, list) or prop.options is not None
    return Field(prop, items, is_list, value is not None)


def fill(properties: list[Property], values: dict[str, Json]) -> list[Field]:
    """Give each property its values, refusing a value that would go nowhere."""
    stray = values.keys() - {prop.name for prop in properties}
    for prop in properties:
        if stray and prop.name not in values:
            stray -= uritemplate.names(_template_text(prop) or "")
    if stray:
        raise RefusalError(f"the template has no property {min(stray)!r}")
    return [_field(prop, values) for prop in properties]
