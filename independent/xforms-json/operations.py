"""The four operations."""

from collections.abc import Callable, Mapping

from calendar_text import parse_calendar
from faults import on
from flat import Flat
from json_text import parse_json, write_json
from model import Refusal
from revised import Revised
from xml_reader import parse_xml, without_declaration
from xml_writer import write_xml

Input = Mapping[str, object]
Result = dict[str, str]

_MAPPINGS: dict[str, Flat | Revised] = {
    "starts": Flat(marks_every_item=False, marks_strings=False),
    "marked-strings": Flat(marks_every_item=True, marks_strings=True),
    "marked-non-strings": Flat(marks_every_item=True, marks_strings=False),
    "revised": Revised(),
}


def _text(given: Input, key: str, default: str | None = None) -> str:
    value = given.get(key)
    if value is None:
        value = default
    if not isinstance(value, str):
        raise Refusal(f"input member {key} must be a string")
    return value


def _mapping(given: Input) -> Flat | Revised:
    name = _text(given, "mapping", "starts")
    if name not in _MAPPINGS:
        raise Refusal(f"no mapping is called {name!r}", "unsupported")
    return _MAPPINGS[name]


def _essence(media_type: str) -> str:
    if on("media-type-parameters-kept"):
        return media_type.strip().lower()
    return media_type.partition(";")[0].strip().lower()


def _is_json(essence: str) -> bool:
    """Tell JSON from XML, and refuse anything else."""
    if essence in ("application/json", "text/json") or essence.endswith("+json"):
        return True
    if essence in ("application/xml", "text/xml") or essence.endswith("+xml"):
        return False
    raise Refusal(f"{essence!r} is neither JSON nor XML", "unsupported")


def to_xml(given: Input) -> Result:
    return {"xml": write_xml(_mapping(given).to_instance(parse_json(_text(given, "json"))))}


def to_json(given: Input) -> Result:
    return {"json": write_json(_mapping(given).from_instance(parse_xml(_text(given, "xml"))))}


def serialize(given: Input) -> Result:
    mapping = _mapping(given)
    document = _text(given, "document")
    source = _essence(_text(given, "media_type"))
    target = _essence(_text(given, "as", "")) or source
    reads_json, writes_json = _is_json(source), _is_json(target)
    if on("submission-ignores-mapping") and reads_json != writes_json:
        mapping = _MAPPINGS["starts"]
    instance = mapping.to_instance(parse_json(document)) if reads_json else parse_xml(document)
    if writes_json:
        body = write_json(mapping.from_instance(instance))
    elif reads_json or on("mixed-content-reordered"):
        body = write_xml(instance)
    else:
        # Nothing edited the instance, so its own markup is its most faithful serialization.
        body = without_declaration(document)
    if on("content-type-canonicalized"):
        target = "application/json" if writes_json else "application/xml"
    return {"content_type": target, "body": body}


def from_calendar(given: Input) -> Result:
    return {"xml": write_xml(parse_calendar(_text(given, "text")))}


OPERATIONS: dict[str, Callable[[Input], Result]] = {
    "xforms-json.to-xml": to_xml,
    "xforms-json.to-json": to_json,
    "xforms-json.serialize": serialize,
    "xforms-json.from-calendar": from_calendar,
}
