"""A CSV reader after RFC 4180, with no cap on the size of a cell."""

import re

from errors import RefusalError
from faults import on

_BARE = re.compile(r"[^,\r\n]*")
_BREAKS = re.compile(r"[\r\n]*")


def _cell(text: str, start: int) -> tuple[str, int]:
    if not text.startswith('"', start):
        bare = _BARE.match(text, start)
        assert bare is not None
        return bare[0], bare.end()
    end = text.find('"', start + 1)
    while end >= 0 and text.startswith('""', end):
        end = text.find('"', end + 2)
    if end < 0 or text[end + 1 : end + 2] not in ("", ",", "\r", "\n"):
        raise RefusalError("a quoted CSV cell is not closed properly", "syntax")
    cell = text[start + 1 : end].replace('""', '"')
    if on("csv-quoted-newline-lost"):
        cell = "".join(cell.splitlines())
    return cell, end + 1


def rows(text: str) -> list[list[str]]:
    """Split text into rows of cells, passing over blank lines."""
    text = text.removeprefix("\ufeff")
    found: list[list[str]] = []
    position = 0
    while True:
        breaks = _BREAKS.match(text, position)
        assert breaks is not None
        if breaks.end() == len(text):
            return found
        cell, position = _cell(text, breaks.end())
        row = [cell]
        while text.startswith(",", position):
            cell, position = _cell(text, position + 1)
            row.append(cell)
        found.append(row)
