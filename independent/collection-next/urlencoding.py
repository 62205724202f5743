"""Translation of name/value pairs to application/x-www-form-urlencoded."""

from urllib.parse import quote

from errors import Refusal
from faults import on
from fields import name_of
from filling import Pair
from jsontext import Number, Object, is_scalar, parse, spelling


def _escape(text: str) -> str:
    safe = "!*'()" if on("escape-spares-marks") else ""
    if on("escape-spares-percent-triplets"):
        head, *pieces = text.split("%")
        if pieces and all(_starts_hex(piece) for piece in pieces):
            return "%".join(_escape(piece) for piece in (head, *pieces))
    try:
        return quote(text, safe=safe)
    except UnicodeEncodeError as error:
        raise Refusal("UTF-8 cannot hold a lone surrogate", "unrepresentable") from error


def _starts_hex(text: str) -> bool:
    return len(text) > 1 and all(char in "0123456789abcdefABCDEF" for char in text[:2])


def _encode_value(value: object) -> str:
    if not is_scalar(value):
        raise Refusal("an object or array cannot be a value")
    if value is None:
        return ""
    if isinstance(value, bool):
        return "1" if value else "0"
    if isinstance(value, Number) and on("exponent-plus-unescaped"):
        return value.text
    return _escape(spelling(value))


def encode(pairs: list[Pair]) -> str:
    """Encode pairs in order, escaping all but the unreserved characters."""
    return "&".join(f"{_escape(name)}={_encode_value(value)}" for name, value in pairs)


def urlencode(text: str) -> dict[str, object]:
    """Translate the JSON text of a `data` array."""
    data = parse(text)
    if not isinstance(data, list) or not all(isinstance(element, Object) for element in data):
        raise Refusal("data is not an array of objects", "invalid-document")
    pairs: list[Pair] = [(name_of(element), element.get("value")) for element in data]
    if on("urlencode-drops-null"):
        pairs = [pair for pair in pairs if pair[1] is not None]
    if on("urlencode-merges-adjacent-only"):
        runs: dict[str, list[Pair]] = {}
        for index, pair in enumerate(pairs):
            if index == 0 or pairs[index - 1][0] != pair[0]:
                runs[pair[0]] = []
            runs[pair[0]].append(pair)
        pairs = [pair for run in runs.values() for pair in run]
    return {"body": encode(pairs)}
