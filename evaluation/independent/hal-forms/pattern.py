"""HTML's pattern attribute: ECMAScript expressions, run through Python's engine."""

import re
import signal
import sys
import unicodedata
import warnings
from functools import cache
from typing import NoReturn

from faults import on
from model import Refusal

SPACE = r"\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff"
ESCAPE = r"\\(?:[pPu]\{[^}]*\}|k<\w+>|u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|c[A-Za-z]|.)"
TOKEN = re.compile(
    rf"{ESCAPE}|\[(?:\\.|[^\]\\])*\]|\(\?(?:<[=!]|[:=!<])?|(?:[*+?]|\{{\d+,?\d*\}})\+?|\{{,|.",
    re.S,
)
PLAIN = {".": r"[^\n\r\u2028\u2029]", "$": r"\Z", "(?<": "(?P<", "{,": r"\{,"}


@cache
def _category(name: str) -> str:
    name = {"Letter": "L", "Number": "N"}.get(name, name)
    points = map(chr, range(sys.maxunicode + 1))
    members = "".join(c for c in points if unicodedata.category(c).startswith(name))
    if not members:
        raise re.error("unknown Unicode property")
    return re.escape(members)


def _escape(token: str) -> str:
    letter = token[1]
    if letter in "sS":
        return f"[{'^' if letter == 'S' else ''}{SPACE}]"
    if len(token) > 2:
        if letter in "pP":
            return f"[{'^' if letter == 'P' else ''}{_category(token[3:-1])}]"
        if letter == "k":
            return f"(?P={token[3:-1]})"
        if letter == "c":
            return re.escape(chr(ord(token[2]) % 32))
        return re.escape(chr(int(token[2:].strip("{}"), 16)))
    return letter if letter.isalpha() and letter not in "bBdDwWfnrtv" else token


def _class(body: str) -> str:
    negated = body.startswith("^")
    members, sets = "", []
    for token in re.findall(rf"{ESCAPE}|.", body[negated:], re.S):
        if token.startswith("\\"):
            piece = _escape(token)
            if piece.startswith("["):
                sets.append(piece)
            else:
                members += piece
        else:
            members += token if token == "-" else re.escape(token)
    if members and not sets:
        return f"[{'^' if negated else ''}{members}]"
    union = "|".join([*sets, f"[{members}]"] if members else sets) or "(?!)"
    return rf"(?:(?{'!' if negated else '='}{union})[\s\S])"


def _translate(token: str) -> str:
    if token == "(?" or (len(token) > 1 and token[0] in "*+?{" and token[-1] == "+"):
        raise re.error("not ECMAScript syntax")
    if len(token) > 1 and token[0] == "\\":
        return _escape(token)
    if len(token) > 1 and token[0] == "[":
        return _class(token[1:-1])
    return PLAIN.get(token, token)


def _expired(_signal: int, _frame: object) -> NoReturn:
    raise Refusal("limit", "the regex takes too long")


def accepts(source: str, value: str) -> bool:
    """Match the whole value; an unreadable expression accepts anything."""
    signal.signal(signal.SIGALRM, _expired)
    signal.alarm(3)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            translated = "".join(map(_translate, TOKEN.findall(source)))
            regex = re.compile(translated, 0 if on("regex-unicode-digits") else re.ASCII)
        if on("regex-anchors-ungrouped"):
            return re.search(rf"^{translated}\Z", value, re.ASCII) is not None
        return regex.fullmatch(value) is not None
    except (re.error, ValueError):
        return True
    finally:
        signal.alarm(0)
