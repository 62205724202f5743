"""iCalendar and vCard text to an instance.

Names are put in upper case. Values stay as written, backslashes included, because only a
property's value type says which commas and semicolons are separators.
"""

import re

from faults import on
from model import Element, Refusal, check_depth
from xml_chars import NAME

_PROPERTY = re.compile(r"[A-Za-z0-9_.-]+")
_VALUE = r'(?:"[^"]*"|[^";:,]*)'
_PARAMETER = re.compile(rf";([A-Za-z0-9_-]+)(?:=({_VALUE}(?:,{_VALUE})*))?")


def _malformed(problem: str) -> Refusal:
    return Refusal(f"malformed calendar: {problem}", "syntax")


def _unfold(text: str) -> list[str]:
    physical = [line for line in re.split(r"\r\n|\r|\n", text.removeprefix("\ufeff")) if line]
    first = physical[0] if physical else ""
    # The first line continues nothing, so its indentation is a margin for the whole text.
    margin = first[: len(first) - len(first.lstrip(" \t"))]
    logical: list[list[str]] = []
    for line in physical:
        line = line.removeprefix(margin)
        if logical and line.startswith((" ", "\t")):
            logical[-1].append(line.lstrip() if on("unfolding-strips-spaces") else line[1:])
        elif line:
            logical.append([line])
    return ["".join(parts) for parts in logical]


def _xml_name(name: str) -> str:
    if not NAME.fullmatch(name):
        raise Refusal(f"{name!r} cannot be an XML name")
    return name.upper()


def _property(line: str) -> Element:
    head = _PROPERTY.match(line)
    if not head:
        raise _malformed("a line has no name")
    element = Element(_xml_name(head[0]))
    at = head.end()
    parameters: dict[str, list[str]] = {}
    while found := _PARAMETER.match(line, at):
        # Early vCards give a type with no parameter name before it.
        name, value = ("TYPE", found[1]) if found[2] is None else (found[1], found[2])
        parameters.setdefault(_xml_name(name), []).append(value.replace('"', ""))
        at = found.end()
    if not line.startswith(":", at):
        raise _malformed(f"no colon before the value of {element.tag}")
    element.attrs = {name: ",".join(values) for name, values in parameters.items()}
    element.text = line[at + 1 :]
    return element


def parse_calendar(text: str) -> Element:
    top = Element("")
    stack = [top]
    for line in _unfold(text):
        item = _property(line)
        if item.tag == "BEGIN":
            component = Element(_xml_name(item.text.strip()), item.attrs)
            stack[-1].children.append(component)
            stack.append(component)
            check_depth(len(stack))
        elif stack[-1] is top:
            raise _malformed(f"{item.tag} is outside every component")
        elif item.tag == "END":
            if item.attrs or stack.pop().tag != item.text.strip().upper():
                raise _malformed("an END line does not match its BEGIN")
        else:
            if on("repeated-property-replaced"):
                stack[-1].children = [old for old in stack[-1].children if old.tag != item.tag]
            stack[-1].children.append(item)
    if len(stack) > 1 or not top.children:
        raise _malformed("no complete component")
    if len(top.children) > 1:
        raise Refusal("several outermost components cannot share one root element")
    return top.children[0]
