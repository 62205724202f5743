"""URI Templates (RFC 6570), all four levels."""

import re
from urllib.parse import quote

from faults import on
from model import Obj, Refusal, text, utf8
from urls import RESERVED

# Operator: lead, separator, whether names are written, what follows a name with no value.
OPERATORS = {
    "": ("", ",", False, ""),
    "+": ("", ",", False, ""),
    "#": ("#", ",", False, ""),
    ".": (".", ".", False, ""),
    "/": ("/", "/", False, ""),
    ";": (";", ";", True, ""),
    "?": ("?", "&", True, "="),
    "&": ("&", "&", True, "="),
}
CHAR = r"(?:[A-Za-z0-9_]|%[0-9A-Fa-f]{2})"
VARIABLE = re.compile(rf"({CHAR}(?:\.?{CHAR})*)(?::([1-9][0-9]{{0,3}})|(\*))?")


def _encode(value: object, reserved: bool) -> str:
    if reserved:
        spelled = re.sub(r"%(?![0-9A-Fa-f]{2})", "%25", text(value))
        return quote(utf8(spelled), safe=RESERVED + "%")
    return quote(utf8(text(value)), safe="/" if on("template-slash-kept") else "")


def _variable(operator: str, spec: str, variables: Obj) -> list[str]:
    match = VARIABLE.fullmatch(spec)
    if not match:
        raise Refusal(None, "malformed URI template expression")
    name, prefix, explode = match.groups()
    _, _, named, empty = OPERATORS[operator]

    def encode(item: object) -> str:
        return _encode(item, operator in ("+", "#"))

    def pair(key: str, item: str) -> str:
        return f"{key}={item}" if item else key + empty

    value = variables.get(name)
    if value is None:
        return []
    if isinstance(value, dict):
        pairs = [(encode(k), encode(v)) for k, v in value.items() if v is not None]
        items = [half for both in pairs for half in both]
        exploded = [pair(k, v) if named else f"{k}={v}" for k, v in pairs]
    elif isinstance(value, list):
        items = [encode(v) for v in value if v is not None]
        exploded = [pair(name, v) if named else v for v in items]
    else:
        item = encode(text(value)[: int(prefix) if prefix else None])
        return [pair(name, item) if named else item]
    if not items:
        return []
    if prefix:
        raise Refusal(None, "a prefix modifier needs a scalar")
    if explode:
        return exploded
    return [pair(name, ",".join(items)) if named else ",".join(items)]


def expand(template: str, variables: Obj) -> str:
    out = []
    for index, piece in enumerate(re.split(r"\{([^{}]*)\}", template)):
        if index % 2 == 0:
            if "{" in piece or "}" in piece:
                raise Refusal(None, "unbalanced brace in a URI template")
            out.append(_encode(piece, True))
            continue
        operator = piece[:1] if piece[:1] in OPERATORS else ""
        specs = piece[len(operator) :].split(",")
        items = [item for spec in specs for item in _variable(operator, spec, variables)]
        if items:
            lead, separator, _, _ = OPERATORS[operator]
            out.append(lead + separator.join(items))
    return "".join(out)
