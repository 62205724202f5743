"""HTML `pattern` matching: ECMAScript expressions rewritten for Python's engine."""

import re
import signal
import sys
import unicodedata
import warnings
from functools import lru_cache
from itertools import groupby
from types import FrameType

from errors import RefusalError
from faults import on

_SECONDS = 2.0
_SPACE = r"\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff"
_SETS = {"d": "0-9", "w": "A-Za-z0-9_", "s": _SPACE}
_CONTROLS = {"t": "\t", "n": "\n", "v": "\v", "f": "\f", "r": "\r", "0": "\0", "b": "\b"}
_ESCAPE = (
    r"\\(?:u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}|u[0-9a-fA-F]{4}"
    r"|u\{[0-9a-fA-F]+\}|x[0-9a-fA-F]{2}|c[A-Za-z]|[pP]\{[\w=]+\}|k<\w+>|[1-9][0-9]*|.)"
)
_QUANTIFIER = r"(?:[*+?]|\{[0-9]+(?:,[0-9]*)?\})\??"
_TOKEN = re.compile(
    rf"{_ESCAPE}|\[(?:\\.|[^\]\\])*\]|\(\?(?:[:=!]|<[=!]|<\w+>)?|{_QUANTIFIER}|.", re.S
)
_CLASS_TOKEN = re.compile(rf"{_ESCAPE}|.", re.S)
_ANY = r"[\s\S]"


@lru_cache(maxsize=1)
def _category_runs() -> list[tuple[str, int, int]]:
    runs = []
    start = 0
    for name, run in groupby(map(unicodedata.category, map(chr, range(sys.maxunicode + 1)))):
        size = sum(1 for _ in run)
        runs.append((name, start, start + size - 1))
        start += size
    return runs


def _named_set(token: str) -> str | None:
    """Give the ranges behind a class escape, disregarding any negation."""
    letter = token[1:2].lower()
    if letter == "d" and on("regex-unicode-digits"):
        return r"\d"
    if letter != "p":
        return _SETS.get(letter)
    wanted = token[3:-1].removeprefix("gc=").removeprefix("General_Category=")
    wanted = {"Letter": "L", "Number": "N", "Mark": "M", "Punctuation": "P"}.get(wanted, wanted)
    ranges = "".join(
        f"\\U{low:08x}-\\U{high:08x}"
        for name, low, high in _category_runs()
        if wanted in (name, name[0])
    )
    if not ranges:
        raise ValueError("unknown Unicode property")
    return ranges


def _literal(token: str) -> str:
    if len(token) == 1:
        return re.escape(token)
    letter, rest = token[1], token[2:]
    if letter == "u" and "\\" in rest:
        return bytes.fromhex(rest.replace("\\u", "")).decode("utf-16-be")
    if letter in "ux" and rest:
        return re.escape(chr(int(rest.strip("{}"), 16)))
    if letter == "c" and rest:
        return re.escape(chr(ord(rest) % 32))
    if letter in _CONTROLS:
        return re.escape(_CONTROLS[letter])
    if letter.isascii() and letter.isalnum():
        raise ValueError("unknown escape")
    return re.escape(letter)


def _character_class(body: str) -> str:
    ranges: list[str] = []
    choices: list[str] = []
    tokens: list[str] = _CLASS_TOKEN.findall(body.removeprefix("^"))
    index = 0
    while index < len(tokens):
        token = tokens[index]
        named = _named_set(token)
        index += 1
        if named is not None:
            choices.append(f"[^{named}]" if token[1].isupper() else f"[{named}]")
        elif index + 1 < len(tokens) and tokens[index] == "-":
            ranges.append(f"{_literal(token)}-{_literal(tokens[index + 1])}")
            index += 2
        else:
            ranges.append(_literal(token))
    if ranges:
        choices.append(f"[{''.join(ranges)}]")
    negated = body.startswith("^")
    if len(choices) == 1 and not negated:
        return choices[0]
    return f"(?:(?{'!' if negated else '='}{'|'.join(choices) or '(?!)'}){_ANY})"


def _rewrite(token: str) -> str:
    if token in ("[", "\\", "(?"):
        raise ValueError("incomplete construct")
    if token[0] == "[":
        return _character_class(token[1:-1])
    if token[0] == "\\":
        named = _named_set(token)
        if named is not None:
            return f"[^{named}]" if token[1].isupper() else f"[{named}]"
        if token[1] in "bB":
            return f"(?a:{token})"
        if token[1] in "123456789":
            return f"(?({token[1:]}){token})"
        if token.startswith("\\k<"):
            return f"(?({token[3:-1]})(?P={token[3:-1]}))"
        return _literal(token)
    if token.startswith("(?<") and token.endswith(">"):
        return "(?P" + token[2:]
    return {".": r"[^\n\r\u2028\u2029]", "$": r"\Z", "{": r"\{"}.get(token, token)


@lru_cache(maxsize=256)
def _compile(pattern: str) -> re.Pattern[str] | None:
    out: list[str] = []
    repeated = False
    try:
        for token in _TOKEN.findall(pattern):
            quantifier = re.fullmatch(_QUANTIFIER, token) is not None
            if quantifier and repeated:
                return None
            repeated = quantifier
            out.append(_rewrite(token))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return re.compile("".join(out))
    except (ValueError, OverflowError, re.error):
        return None


def _expire(_signal: int, _frame: FrameType | None) -> None:
    raise RefusalError("the regular expression takes too long", "limit")


def accepts(pattern: str, text: str) -> bool:
    """Match the whole text. A pattern that cannot be read accepts everything."""
    previous = signal.signal(signal.SIGVTALRM, _expire)
    signal.setitimer(signal.ITIMER_VIRTUAL, _SECONDS)
    try:
        compiled = _compile(pattern)
        if compiled is None:
            return True
        if on("regex-anchors-ungrouped"):
            return re.search(f"^{compiled.pattern}\\Z", text) is not None
        return compiled.fullmatch(text) is not None
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
