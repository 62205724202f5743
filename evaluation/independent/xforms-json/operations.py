"""The four operations."""

from collections.abc import Callable, Mapping

import flat
import ical
import jsontext
import revised
import xmlread
import xmlwrite
from faults import on
from model import Element, Refusal

Input = Mapping[str, object]


def _string(given: Input, key: str) -> str:
    value = given.get(key)
    if not isinstance(value, str):
        raise Refusal(f"{key} must be a string")
    return value


def _mapping(given: Input) -> str:
    mapping = _string(given, "mapping")
    if mapping != "revised" and mapping not in flat.MAPPINGS:
        raise Refusal(f"unknown mapping {mapping}", "unsupported")
    return mapping


def _instance(text: str, mapping: str) -> Element:
    value = jsontext.parse(text)
    return revised.encode(value) if mapping == "revised" else flat.encode(value, mapping)


def _json(root: Element, mapping: str) -> str:
    value = revised.decode(root) if mapping == "revised" else flat.decode(root, mapping)
    return jsontext.write(value)


def _media(media_type: str) -> tuple[str, bool]:
    """Give the bare media type, and whether it is JSON rather than XML."""
    bare = media_type.partition(";")[0].strip().lower()
    if bare in ("application/json", "text/json") or bare.endswith("+json"):
        return bare, True
    if bare in ("application/xml", "text/xml") or bare.endswith("+xml"):
        return bare, False
    raise Refusal(f"{media_type} is neither JSON nor XML", "unsupported")


def to_xml(given: Input) -> dict[str, str]:
    return {"xml": xmlwrite.write(_instance(_string(given, "json"), _mapping(given)))}


def to_json(given: Input) -> dict[str, str]:
    return {"json": _json(xmlread.parse(_string(given, "xml")), _mapping(given))}


def serialize(given: Input) -> dict[str, str]:
    document, mapping = _string(given, "document"), _mapping(given)
    source, from_json = _media(_string(given, "media_type"))
    target, as_json = _media(_string(given, "as")) if given.get("as") else (source, from_json)
    if on("default-media-type-generic") and not given.get("as"):
        target = "application/json" if as_json else "application/xml"
    if on("xml-submission-uses-starts") and not from_json:
        mapping = "starts"
    root = _instance(document, mapping) if from_json else xmlread.parse(document)
    if as_json:
        body = _json(root, mapping)
    elif from_json:
        body = xmlwrite.write(root)
    else:
        body = xmlread.without_declaration(document)
    return {"content_type": source if on("content-type-from-source") else target, "body": body}


def from_calendar(given: Input) -> dict[str, str]:
    return {"xml": xmlwrite.write(ical.parse(_string(given, "text")))}


OPERATIONS: dict[str, Callable[[Input], dict[str, str]]] = {
    "xforms-json.to-xml": to_xml,
    "xforms-json.to-json": to_json,
    "xforms-json.serialize": serialize,
    "xforms-json.from-calendar": from_calendar,
}
