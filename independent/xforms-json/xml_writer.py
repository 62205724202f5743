"""Elements to XML text."""

import re

from faults import on
from model import Element, Refusal
from xml_chars import FORBIDDEN


def _escape(text: str) -> str:
    if FORBIDDEN.search(text):
        raise Refusal("a name or value holds a character that XML forbids", "unrepresentable")
    if on("entity-lookalikes-kept"):
        text = re.sub(r"&(?!(?:amp|lt|gt|quot|apos|#[0-9]+|#x[0-9A-Fa-f]+);)", "&amp;", text)
    else:
        text = text.replace("&", "&amp;")
    text = text.replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    if on("carriage-return-raw"):
        return text
    return text.replace("\r", "&#xD;")


def _escape_attribute(text: str) -> str:
    if on("attribute-white-space-raw"):
        return _escape(text)
    return _escape(text).replace("\n", "&#xA;").replace("\t", "&#x9;")


def _emit(element: Element, out: list[str]) -> None:
    out.append(f"<{element.tag}")
    for name, value in element.attrs.items():
        out.append(f' {name}="{_escape_attribute(value)}"')
    if not element.text and not element.children:
        out.append("/>")
        return
    out.append(f">{_escape(element.text)}")
    for child in element.children:
        _emit(child, out)
    out.append(f"</{element.tag}>")


def write_xml(root: Element) -> str:
    """Write a tree that has no mixed content."""
    out: list[str] = []
    _emit(root, out)
    return "".join(out)
