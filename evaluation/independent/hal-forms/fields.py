"""Merging the user's values into a template, and checking them."""

import base64
import re
from dataclasses import dataclass
from decimal import Decimal

import pattern
from document import usable_options
from faults import on
from model import File, Obj, Refusal, listed, mapping, number, text
from uritemplate import expand

NUMERIC = re.compile(r"-?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")


@dataclass
class Field:
    """A property with its final value; None stands for no value."""

    name: str
    type: str
    value: object


def _decode(value: object) -> object:
    if isinstance(value, list):
        return [_decode(item) for item in value]
    if not isinstance(value, dict):
        return value
    try:
        file = value["file"]
        body = base64.b64decode(file["body"], validate=True)
        return File(text(file["name"]), text(file.get("type")), body)
    except (KeyError, TypeError, ValueError) as error:
        raise Refusal("invalid-value", "an object value has to be a file") from error


def _preset(prop: Obj, options: Obj | None, values: Obj) -> object:
    selected = (options or {}).get("selectedValues")
    if isinstance(selected, list) and selected:
        return selected
    value = prop.get("value")
    if prop.get("templated") is True and isinstance(value, str):
        value = expand(value, values)
    return None if options and value == "" else value


def _outside(amount: Decimal | int, low: object, high: object) -> bool:
    least, most = number(low), number(high)
    if least is not None and amount < least:
        return True
    return most is not None and most >= 0 and amount > most


def _check_text(prop: Obj, value: str) -> None:
    regex = prop.get("regex")
    bad = isinstance(regex, str) and regex != "" and not pattern.accepts(regex, value)
    bad = bad or _outside(len(value), prop.get("minLength"), prop.get("maxLength"))
    if prop.get("type") in ("number", "range"):
        if NUMERIC.fullmatch(value):
            amount, most = Decimal(value), number(prop.get("max"))
            bad = bad or _outside(amount, prop.get("min"), None)
            bad = bad or (most is not None and amount > most)
        else:
            bad = True
    if bad:
        raise Refusal("invalid-value", f"{prop['name']!r} does not accept its value")


def _check(prop: Obj, options: Obj | None, value: object) -> None:
    items = listed(value)
    filled = [item for item in items if item not in (None, "")]
    missing = not items if on("required-accepts-empty") else not filled
    if prop.get("required") is True and missing:
        raise Refusal("required", f"{prop['name']!r} needs a value")
    if options and _outside(len(items), options.get("minItems"), options.get("maxItems")):
        raise Refusal("invalid-value" if items else None, "wrong number of selections")
    for item in filled:
        if not isinstance(item, File | dict | list):
            _check_text(prop, text(item))


def _spelled(value: object) -> list[object]:
    items = [v if isinstance(v, File | dict | list) else text(v) for v in listed(value)]
    return [item for item in items if item != ""]


def _check_offered(options: Obj, value: object, preset: object) -> None:
    if not isinstance(options.get("inline"), list):
        return
    key = options.get("valueField")
    key = key if isinstance(key, str) and key else "value"
    offered = [mapping(v).get(key) if isinstance(v, dict) else v for v in options["inline"]]
    known = {v for v in _spelled(offered + listed(preset)) if isinstance(v, str)}
    if any(not isinstance(v, str) or v not in known for v in _spelled(value)):
        raise Refusal("invalid-value", "a selection is not among the options")


def fill(props: list[Obj], values: Obj, base: str) -> list[Field]:
    if unknown := values.keys() - {prop["name"] for prop in props}:
        raise Refusal("not-found", f"no property {min(unknown)!r}")
    fields = []
    for prop in props:
        name, options = prop["name"], usable_options(prop, base)
        value = preset = _preset(prop, options, values)
        if name in values and not (on("cleared-value-restored") and values[name] in ("", [])):
            value = _decode(values[name])
            if prop.get("readOnly") is True:
                if _spelled(value) != _spelled(preset):
                    raise Refusal("invalid-value", f"{name!r} is read-only")
                value = preset
            if options:
                _check_offered(options, value, preset)
        if options and value is not None:
            value = listed(value)
        _check(prop, options, value)
        kind = prop.get("type")
        fields.append(Field(name, kind if isinstance(kind, str) else "text", value))
    return fields
