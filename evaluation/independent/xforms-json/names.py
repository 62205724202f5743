"""Turning member names into element names, and back."""

import re

from faults import on

# XML 1.0 (fifth edition) name characters, less the colon that namespaces reserve.
START = (
    r"A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d"
    r"\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\U00010000-\U000effff"
)
REST = START + r"0-9.\xb7\u0300-\u036f\u203f\u2040\-"
NAMELESS = "__"

_START = re.compile(f"[{START}]")
_REST = re.compile(f"[{REST}]")
_UNDERSCORES = re.compile("_+")
_CODE = re.compile("0*([0-9A-Fa-f]{1,6})_")


def legal(char: str, first: bool) -> bool:
    return (_START if first else _REST).match(char) is not None


def is_name(name: str) -> bool:
    return bool(name) and all(legal(char, i == 0) for i, char in enumerate(name))


def substitute(name: str) -> str:
    """Put an underscore in place of each character that a tag cannot hold."""
    if on("illegal-run-one-underscore"):
        name = re.sub(f"[^{REST}]+", "_", name)
    return "".join(c if legal(c, i == 0) else "_" for i, c in enumerate(name)) or "_"


def _coded(char: str) -> str:
    if on("name-escape-utf8-bytes"):
        return "".join(f"__{byte:X}_" for byte in char.encode("utf-8", "replace"))
    return f"__{ord(char):X}_"


def escape(name: str) -> str:
    """Give the reversible tag of the revised mapping."""
    if not name:
        return NAMELESS
    padded = name if on("underscore-run-unescaped") else re.sub("_{2,}", r"__\g<0>", name)
    tag = "".join(c if legal(c, i == 0) else _coded(c) for i, c in enumerate(padded))
    if "____" in name and unescape(tag) != name:
        # A long run before text that resembles a code is ambiguous: spell out the underscores.
        return "".join(
            c if c != "_" and legal(c, i == 0) else _coded(c) for i, c in enumerate(name)
        )
    return tag


def unescape(tag: str) -> str:
    """Recover a member name; underscores that form no escape stand for themselves."""
    if tag == NAMELESS:
        return ""
    parts: list[str] = []
    at = 0
    while run := _UNDERSCORES.search(tag, at):
        parts.append(tag[at : run.start()])
        at = run.end()
        count = len(run[0])
        code = _CODE.match(tag, at)
        if code and on("unescape-two-digits-only") and len(code[1]) != 2:
            code = None
        if code and int(code[1], 16) <= 0x10FFFF:
            char = chr(int(code[1], 16))
            if count in (2, 3) or (count >= 6 and not legal(char, False)):
                parts.append("_" * (count - (2 if count < 4 else 4)) + char)
                at = code.end()
                continue
        parts.append("_" * (count - 2 if count >= 4 else count))
    return "".join(parts) + tag[at:]
