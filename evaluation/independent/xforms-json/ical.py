"""Turning iCalendar or vCard text into an element tree."""

import re

import names
from faults import on
from model import Element, Refusal

_NAME = re.compile("[^;:]+")
_PARAMETER = re.compile(r';([^=;:"]+)=((?:"[^"]*"|[^";:])*)')


def _lines(text: str) -> list[str]:
    lines = [line for line in re.split(r"\r\n|\n|\r", text.removeprefix("\ufeff")) if line]
    first = lines[0] if lines else ""
    margin = first[: len(first) - len(first.lstrip(" \t"))]
    unfolded: list[list[str]] = []
    for indented in lines:
        line = indented.removeprefix(margin)
        if unfolded and line.startswith((" ", "\t")):
            unfolded[-1].append(line.lstrip() if on("unfold-strips-all-space") else line[1:])
        else:
            unfolded.append([line])
    return [line for line in map("".join, unfolded) if line.strip()]


def _name(name: str) -> str:
    if not names.is_name(name) or name == "xmlns":
        raise Refusal(f"{name[:40]!r} cannot be an XML name")
    return name


def _property(line: str) -> Element:
    match = _NAME.match(line)
    if not match or ":" not in line:
        raise Refusal("a line lacks a name or a colon", "syntax")
    element = Element(_name(match[0]))
    at = match.end()
    while match := _PARAMETER.match(line, at):
        name, value = _name(match[1]), match[2].replace('"', "")
        if name in element.attrs:
            value = f"{element.attrs[name]},{value}"
        element.attrs[name] = value
        at = match.end()
    if not line.startswith(":", at):
        raise Refusal("a parameter is malformed", "syntax")
    element.text = line[at + 1 :]
    return element


def parse(text: str) -> Element:
    document = Element("")
    stack = [document]
    for line in _lines(text):
        element = _property(line)
        parent = stack[-1]
        keyword = element.tag.upper()
        if keyword == "BEGIN":
            component = Element(_name(element.text.strip()), element.attrs)
            parent.children.append(component)
            stack.append(component)
        elif parent is document:
            raise Refusal("a line lies outside every component", "syntax")
        elif keyword == "END":
            if element.attrs or element.text.strip().upper() != parent.tag.upper():
                raise Refusal("END does not match its BEGIN", "syntax")
            stack.pop()
        else:
            if on("calendar-repeated-property-replaced"):
                parent.children = [c for c in parent.children if c.tag != element.tag]
            parent.children.append(element)
    if len(stack) != 1 or not document.children:
        raise Refusal("no complete component", "syntax")
    if len(document.children) > 1:
        raise Refusal("several top components cannot share one XML root")
    return document.children[0]
