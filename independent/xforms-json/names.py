"""The two ways of making an element name from a JSON name."""

import re

from faults import on
from model import Refusal
from xml_chars import REST, START

ANONYMOUS = "__"

_ILLEGAL = re.compile(f"^[^{START}]|[^{REST}]")
_TO_ESCAPE = re.compile(f"_{{2,}}|{_ILLEGAL.pattern}")
_ESCAPE = re.compile(r"_{4,}|__([0-9A-Fa-f]+)_")


def substitute(name: str) -> str:
    """Put an underscore wherever a character cannot stand in an element name."""
    if on("illegal-run-collapsed"):
        name = re.sub(f"[^{REST}]+", "_", name)
    if on("ascii-names-only"):
        name = re.sub(r"[^\x00-\x7f]", "_", name)
    return _ILLEGAL.sub("_", name) or "_"


def _escape_one(found: re.Match[str]) -> str:
    text = found[0]
    if not text.startswith("_"):
        if on("leading-digit-unescaped") and text in "0123456789-.":
            return text
        return f"__{ord(text):X}_"
    if on("underscore-run-unescaped"):
        return text
    if _ILLEGAL.match(found.string, found.end()):
        # A lengthened run would merge with the two underscores of the escape after it.
        return "__5F_" * len(text)
    return "__" + text


def escape(name: str) -> str:
    """Encode any name reversibly, as the revised mapping does."""
    return _TO_ESCAPE.sub(_escape_one, name) or ANONYMOUS


def _unescape_one(found: re.Match[str]) -> str:
    digits = found[1]
    if digits is None:
        return found[0][2:]
    if on("two-digit-escapes-only") and len(digits) != 2:
        return found[0]
    code = int(digits, 16)
    if code > 0x10FFFF:
        raise Refusal("an escape in an element name is beyond Unicode")
    return chr(code)


def unescape(tag: str) -> str:
    """Recover the name that `escape` was given."""
    if tag == ANONYMOUS:
        return ""
    name = _ESCAPE.sub(_unescape_one, tag)
    # Two escaped halves of a surrogate pair make one character.
    return name.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")
