"""A small XML reader that knows fifth-edition names and never expands a DTD."""

import re

from faults import on
from model import Element, Refusal
from names import REST, START
from xmlwrite import ILLEGAL

SPACE = " \t\r\n"
_S = r"[ \t\r\n]"
_NAME = f"[:{START}][:{REST}]*"
_EQ = f"{_S}*={_S}*"
_QUOTED = "(?:\"[^\"]*\"|'[^']*')"
_DECLARATION = re.compile(
    rf"<\?xml{_S}+version{_EQ}(['\"])1\.[0-9]+\1"
    rf"(?:{_S}+encoding{_EQ}(['\"])[A-Za-z][A-Za-z0-9._-]*\2)?"
    rf"(?:{_S}+standalone{_EQ}(['\"])(?:yes|no)\3)?{_S}*\?>"
)
_DOCTYPE = re.compile(
    f"<!DOCTYPE{_S}+{_NAME}(?:{_S}+(?:SYSTEM|PUBLIC{_S}+{_QUOTED}){_S}+{_QUOTED})?{_S}*>"
)
_OPEN = re.compile(f"<({_NAME})")
_ATTRIBUTE = re.compile(f"{_S}+({_NAME}){_EQ}(\"[^<\"]*\"|'[^<']*')")
_OPEN_END = re.compile(f"{_S}*(/?)>")
_CLOSE = re.compile(f"</({_NAME}){_S}*>")
_COMMENT = re.compile("<!--(.*?)-->", re.S)
_CDATA = re.compile(r"<!\[CDATA\[(.*?)\]\]>", re.S)
_INSTRUCTION = re.compile(rf"<\?({_NAME})(?:{_S}.*?)?\?>", re.S)
_TEXT = re.compile("[^<]+")
_REFERENCE = re.compile("&(?:([a-z]+);|#0*([0-9]{1,7});|#x0*([0-9A-Fa-f]{1,6});)?")
_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}


def _need(condition: object, problem: str) -> None:
    if not condition:
        raise Refusal(f"malformed XML: {problem}", "syntax")


def _resolve(match: re.Match[str]) -> str:
    if match[1] in _ENTITIES:
        return _ENTITIES[match[1]]
    _need(match[2] or match[3], "unknown reference")
    code = int(match[2]) if match[2] else int(match[3], 16)
    _need(code <= 0x10FFFF and not ILLEGAL.match(chr(code)), "reference to a non-character")
    return chr(code)


def without_declaration(text: str) -> str:
    text = text.removeprefix("\ufeff")
    match = _DECLARATION.match(text)
    return text[match.end() :] if match else text


def _start_tag(text: str, at: int) -> tuple[Element, bool, int]:
    """Read a start tag; give its element, whether it closes itself, and where it ends."""
    match = _OPEN.match(text, at)
    if not match:
        raise Refusal("malformed XML: unexpected markup", "syntax")
    element = Element(match[1])
    at = match.end()
    while match := _ATTRIBUTE.match(text, at):
        _need(match[1] not in element.attrs, "repeated attribute")
        element.attrs[match[1]] = _REFERENCE.sub(_resolve, re.sub(_S, " ", match[2][1:-1]))
        at = match.end()
    match = _OPEN_END.match(text, at)
    if not match:
        raise Refusal("malformed XML: broken start tag", "syntax")
    return element, bool(match[1]), match.end()


def parse(source: str) -> Element:
    _need(not ILLEGAL.search(source), "illegal character")
    text = without_declaration(source).replace("\r\n", "\n").replace("\r", "\n")
    document = Element("")
    stack: list[tuple[Element, list[str]]] = [(document, [])]
    at = 0
    while at < len(text):
        parent, pieces = stack[-1]
        inside = parent is not document
        if match := _TEXT.match(text, at):
            _need(inside or not match[0].strip(SPACE), "text outside the root")
            _need("]]>" not in match[0], "stray end of CDATA")
            pieces.append(_REFERENCE.sub(_resolve, match[0]))
        elif match := _CLOSE.match(text, at):
            _need(match[1] == parent.tag, "mismatched end tag")
            parent.text = "".join(pieces)
            stack.pop()
        elif match := _COMMENT.match(text, at):
            _need("--" not in match[1] + "-", "double hyphen in a comment")
            if on("comment-discards-earlier-text"):
                pieces.clear()
        elif inside and (match := _CDATA.match(text, at)):
            pieces.append(match[1])
        elif match := _INSTRUCTION.match(text, at):
            _need(match[1].lower() != "xml", "bad declaration")
        elif not document.children and text.startswith("<!DOCTYPE", at):
            match = _DOCTYPE.match(text, at)
            if not match:
                raise Refusal("declarations in a DTD are not read")
        else:
            _need(inside or not document.children, "several roots")
            element, closed, at = _start_tag(text, at)
            parent.children.append(element)
            if not closed:
                stack.append((element, []))
            continue
        at = match.end()
    _need(len(stack) == 1 and document.children, "no complete root element")
    return document.children[0]
