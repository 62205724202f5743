"""A small XML parser; the standard library's rejects many fifth-edition names."""

import re

from faults import on
from model import Element, Refusal, check_depth
from xml_chars import FORBIDDEN, REST, SPACE, START

_S = r"[ \t\r\n]"
_NAME = f"[:{START}][:{REST}]*"
_EQ = f"{_S}*={_S}*"
_LITERAL = "(?:\"[^\"]*\"|'[^']*')"
_DECLARATION = re.compile(
    rf"<\?xml{_S}+version{_EQ}(['\"])1\.[0-9]+\1"
    rf"(?:{_S}+encoding{_EQ}(['\"])[A-Za-z][A-Za-z0-9._-]*\2)?"
    rf"(?:{_S}+standalone{_EQ}(['\"])(?:yes|no)\3)?{_S}*\?>"
)
_DOCTYPE = re.compile(
    rf"<!DOCTYPE{_S}+{_NAME}(?:{_S}+(?:SYSTEM|PUBLIC{_S}+{_LITERAL}){_S}+{_LITERAL})?{_S}*([\[>])"
)
_OPEN = re.compile(f"<({_NAME})")
_ATTRIBUTE = re.compile(f"{_S}+({_NAME}){_EQ}(\"[^<\"]*\"|'[^<']*')")
_OPEN_END = re.compile(f"{_S}*(/?)>")
_CLOSE = re.compile(f"</({_NAME}){_S}*>")
_INSTRUCTION = re.compile(rf"<\?({_NAME})(?:{_S}.*?)??\?>", re.DOTALL)
_REFERENCE = re.compile(r"&(?:#0*([0-9]{1,7});|#x0*([0-9A-Fa-f]{1,6});|(lt|gt|amp|quot|apos);)?")
_ENTITIES = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}


def _malformed(problem: str) -> Refusal:
    return Refusal(f"malformed XML: {problem}", "syntax")


def _resolve(found: re.Match[str]) -> str:
    decimal, hexadecimal, entity = found.groups()
    if entity:
        return _ENTITIES[entity]
    if not decimal and not hexadecimal:
        raise _malformed("an ampersand that begins no known reference")
    code = int(decimal) if decimal else int(hexadecimal, 16)
    if code > 0x10FFFF or FORBIDDEN.match(chr(code)):
        raise _malformed("a reference to a forbidden character")
    return chr(code)


def without_declaration(text: str) -> str:
    """Drop the byte-order mark and XML declaration, which describe the original bytes."""
    text = text.removeprefix("\ufeff")
    found = _DECLARATION.match(text)
    return text[found.end() :] if found else text


class _Parser:
    def __init__(self, source: str) -> None:
        self.source = source
        self.at = 0
        self.root: Element | None = None
        self.has_doctype = False
        self.stack: list[tuple[Element, list[str]]] = []

    def run(self) -> Element:
        source = self.source
        while self.at < len(source):
            if source[self.at] != "<":
                self.characters()
            elif source.startswith("</", self.at):
                self.end_tag()
            elif source.startswith("<!--", self.at):
                self.comment()
            elif source.startswith("<![CDATA[", self.at):
                self.cdata()
            elif source.startswith("<!", self.at):
                self.doctype()
            elif source.startswith("<?", self.at):
                if self.expect(_INSTRUCTION)[1].lower() == "xml":
                    raise _malformed("a misplaced or invalid XML declaration")
            else:
                self.start_tag()
        if self.stack or self.root is None:
            raise _malformed("no complete root element")
        return self.root

    def expect(self, pattern: re.Pattern[str]) -> re.Match[str]:
        found = pattern.match(self.source, self.at)
        if not found:
            raise _malformed(f"bad markup near offset {self.at}")
        self.at = found.end()
        return found

    def characters(self) -> None:
        end = self.source.find("<", self.at)
        raw = self.source[self.at : end if end >= 0 else None]
        self.at += len(raw)
        if "]]>" in raw:
            raise _malformed("]]> in text")
        if self.stack:
            self.stack[-1][1].append(_REFERENCE.sub(_resolve, raw))
        elif raw.strip(SPACE):
            raise _malformed("text outside the root element")

    def comment(self) -> None:
        end = self.source.find("--", self.at + len("<!--"))
        if end < 0 or not self.source.startswith("-->", end):
            raise _malformed("a bad comment")
        self.at = end + len("-->")

    def cdata(self) -> None:
        end = self.source.find("]]>", self.at)
        if end < 0 or not self.stack:
            raise _malformed("a bad CDATA section")
        self.stack[-1][1].append(self.source[self.at + len("<![CDATA[") : end])
        self.at = end + len("]]>")

    def doctype(self) -> None:
        if self.root is not None or self.has_doctype:
            raise _malformed("a misplaced declaration")
        self.has_doctype = True
        if self.expect(_DOCTYPE)[1] == "[":
            raise Refusal("an internal DTD subset is not read")

    def start_tag(self) -> None:
        element = Element(self.expect(_OPEN)[1])
        while found := _ATTRIBUTE.match(self.source, self.at):
            if found[1] in element.attrs:
                raise _malformed(f"attribute {found[1]} is repeated")
            raw = found[2][1:-1].replace("\n", " ").replace("\t", " ")
            element.attrs[found[1]] = _REFERENCE.sub(_resolve, raw)
            self.at = found.end()
        if self.stack:
            self.stack[-1][0].children.append(element)
        elif self.root is None:
            self.root = element
        else:
            raise _malformed("a second root element")
        check_depth(len(self.stack))
        if not self.expect(_OPEN_END)[1]:
            self.stack.append((element, []))

    def end_tag(self) -> None:
        tag = self.expect(_CLOSE)[1]
        if not self.stack or self.stack[-1][0].tag != tag:
            raise _malformed(f"</{tag}> matches no open element")
        element, pieces = self.stack.pop()
        if on("first-text-node-only"):
            pieces = pieces[:1]
        element.text = "".join(pieces)


def parse_xml(text: str) -> Element:
    if FORBIDDEN.search(text):
        raise _malformed("a forbidden character")
    return _Parser(without_declaration(text).replace("\r\n", "\n").replace("\r", "\n")).run()
