"""URI Template expansion, all four levels of RFC 6570."""

import re
from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import quote

from errors import RefusalError
from faults import on
from jsontext import Json, Number, scalar_text, utf8
from urls import RESERVED


class _Style(NamedTuple):
    lead: str
    separator: str
    named: bool = False
    when_empty: str = ""
    reserved: bool = False


_PLAIN = _Style("", ",")
_STYLES = {
    "+": _Style("", ",", reserved=True),
    "#": _Style("#", ",", reserved=True),
    ".": _Style(".", "."),
    "/": _Style("/", "/"),
    ";": _Style(";", ";", named=True),
    "?": _Style("?", "&", named=True, when_empty="="),
    "&": _Style("&", "&", named=True, when_empty="="),
}
_EXPRESSION = re.compile(r"\{([^{}]*)\}")
_CHAR = r"(?:[A-Za-z0-9_]|%[0-9A-Fa-f]{2})"
_VARIABLE = re.compile(rf"({_CHAR}(?:\.?{_CHAR})*)(?::([1-9][0-9]{{0,3}})|(\*))?")
_BARE_PERCENT = re.compile(r"%(?![0-9A-Fa-f]{2})")


def _encode(text: str, reserved: bool) -> str:
    if reserved:
        return quote(utf8(_BARE_PERCENT.sub("%25", text)), safe=RESERVED + "%")
    return quote(utf8(text), safe=RESERVED if on("template-keeps-delimiters") else "")


def _parse(expression: str) -> tuple[_Style, list[re.Match[str]]]:
    style = _STYLES.get(expression[:1], _PLAIN)
    specs = []
    for text in (expression if style is _PLAIN else expression[1:]).split(","):
        spec = _VARIABLE.fullmatch(text)
        if spec is None:
            raise RefusalError(f"malformed URI template expression {expression[:80]!r}")
        specs.append(spec)
    return style, specs


def _pieces(style: _Style, spec: re.Match[str], value: Json) -> list[str]:
    name, prefix, explode = spec.groups()

    def encoded(item: Json) -> str:
        return _encode(scalar_text(item), style.reserved)

    def labelled(label: str, text: str) -> str:
        if not style.named:
            return text
        return f"{label}={text}" if text else label + style.when_empty

    if value is None or (on("template-drops-zero") and value in (False, Number("0"))):
        return []
    if not isinstance(value, list | dict):
        return [labelled(name, encoded(scalar_text(value)[: int(prefix) if prefix else None]))]
    if prefix:
        raise RefusalError(f"the composite variable {name!r} cannot take a prefix length")
    if isinstance(value, list):
        items = [encoded(item) for item in value if item is not None]
        if explode:
            return [labelled(name, item) for item in items]
    else:
        pairs = [(encoded(key), encoded(item)) for key, item in value.items() if item is not None]
        if explode:
            return [labelled(key, item) if style.named else f"{key}={item}" for key, item in pairs]
        items = [text for pair in pairs for text in pair]
    return [labelled(name, ",".join(items))] if items else []


def names(template: str) -> set[str]:
    """List the variables that a template mentions."""
    return {spec[1] for text in _EXPRESSION.findall(template) for spec in _parse(text)[1]}


def expand(template: str, variables: Mapping[str, Json]) -> str:
    """Fill a template; a variable that is not given is left out."""
    out: list[str] = []
    for index, text in enumerate(_EXPRESSION.split(template)):
        if index % 2:
            style, specs = _parse(text)
            pieces = [p for spec in specs for p in _pieces(style, spec, variables.get(spec[1]))]
            if pieces:
                out.append(style.lead + style.separator.join(pieces))
        elif "{" in text or "}" in text:
            raise RefusalError("a URI template has an unmatched brace")
        else:
            out.append(_encode(text, True))
    return "".join(out)
