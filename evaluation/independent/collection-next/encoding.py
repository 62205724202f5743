"""Translation of name/value pairs into form-urlencoded text."""

from urllib.parse import quote

from errors import Refusal
from faults import on
from jsontext import Number, Scalar, parse
from model import objects, scalar, text

Pairs = list[tuple[str, Scalar]]


def _escape(raw: str) -> str:
    safe = "!*'()" if on("encode-subdelims-bare") else ""
    if on("encode-slash-bare"):
        safe = "/"
    try:
        escaped = quote(raw, safe=safe)
    except UnicodeEncodeError:
        raise Refusal("a lone surrogate has no UTF-8 form", "unrepresentable") from None
    return escaped.replace("%20", "+") if on("encode-space-plus") else escaped


def _value(value: Scalar) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "1" if value else "0"
    if isinstance(value, Number):
        if on("encode-exponent-plus"):
            return value.text
        return _escape(repr(float(value.text)) if on("encode-float") else value.text)
    if on("encode-crlf"):
        value = value.replace("\r\n", "\n").replace("\n", "\r\n")
    return _escape(value)


def encode(pairs: Pairs) -> str:
    if on("encode-drops-null"):
        pairs = [pair for pair in pairs if pair[1] is not None]
    return "&".join(f"{_escape(name)}={_value(value)}" for name, value in pairs)


def urlencode(source: str) -> str:
    pairs = [(text(d, "name"), scalar(d.get("value"))) for d in objects(parse(source))]
    if on("encode-groups-names"):
        names = [name for name, _ in pairs]
        pairs.sort(key=lambda pair: names.index(pair[0]))
    return encode(pairs)
