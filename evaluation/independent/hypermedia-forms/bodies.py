"""Writes the entries as an XML or JSON request body."""

import json
import re
from xml.parsers import expat

from faults import on
from model import JSON, Refusal

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_NAME_SHAPE = re.compile(r"[A-Za-z0-9_.\-\x80-\ud7ff\ue000-\U000effff]+")


def _is_name(name: str) -> bool:
    """Accept only names that a namespace-aware parser will read back."""
    if not _NAME_SHAPE.fullmatch(name):
        return False
    try:
        expat.ParserCreate().Parse(f"<{name}/>", True)
    except expat.ExpatError:
        return False
    return True


def _element(name: str, value: str) -> str:
    if not _is_name(name):
        raise Refusal(f"{name!r} cannot name an XML element", "unrepresentable")
    if on("xml-controls-dropped"):
        value = _NOT_XML.sub("", value)
    if _NOT_XML.search(value):
        raise Refusal(f"{name!r} holds a character that XML lacks", "unrepresentable")
    text = value.replace("&", "&amp;").replace("<", "&lt;")
    if not on("xml-cdata-end-unescaped"):
        text = text.replace(">", "&gt;")
    if not on("xml-cr-unescaped"):
        text = text.replace("\r", "&#13;")
    return f"<{name}>{text}</{name}>"


def _json(entries: list[tuple[str, str]]) -> str:
    members: dict[str, str] = {}
    for name, value in entries:
        if name in members and not on("json-repeated-name-overwrites"):
            raise Refusal(f"two inputs need the JSON member {name!r}")
        if _SURROGATE.search(name) or _SURROGATE.search(value):
            raise Refusal(f"{name!r} cannot be encoded as UTF-8", "unrepresentable")
        members[name] = value
    return json.dumps(members, ensure_ascii=False, separators=(",", ":"))


def encode(enctype: str, entries: list[tuple[str, str]]) -> str:
    """Give the body, or refuse what the format cannot hold."""
    if enctype == JSON:
        return _json(entries)
    return f"<request>{''.join(_element(name, value) for name, value in entries)}</request>"
