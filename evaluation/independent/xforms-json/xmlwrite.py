"""Writing an element tree as XML text."""

import re

from faults import on
from model import Element, Refusal

ILLEGAL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _text(text: str) -> str:
    if on("existing-references-not-escaped"):
        text = re.sub(r"&(?!(?:amp|lt|gt|quot|apos|#[0-9]+);)", "&amp;", text)
    else:
        text = text.replace("&", "&amp;")
    text = text.replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    return text if on("carriage-return-literal") else text.replace("\r", "&#xD;")


def _attribute(text: str) -> str:
    if on("attribute-whitespace-literal"):
        return _text(text)
    return _text(text).replace("\n", "&#xA;").replace("\t", "&#x9;")


def write(root: Element) -> str:
    parts: list[str] = []
    _emit(root, parts)
    text = "".join(parts)
    if ILLEGAL.search(text):
        raise Refusal("a character has no form in XML", "unrepresentable")
    return text


def _emit(element: Element, parts: list[str]) -> None:
    head = element.tag + "".join(f' {k}="{_attribute(v)}"' for k, v in element.attrs.items())
    if not element.text and not element.children:
        parts.append(f"<{head}/>")
        return
    parts.append(f"<{head}>{_text(element.text)}")
    for child in element.children:
        _emit(child, parts)
    parts.append(f"</{element.tag}>")
