"""Werkzeug's form parser, told to raise its errors."""

from collections import deque

from werkzeug.exceptions import HTTPException
from werkzeug.formparser import FormDataParser
from werkzeug.http import parse_options_header

from .protocol import Input, serve
from .shapes import grouped, pieces, upload


class Stream:
    """A body on which no sized read goes past the end of a piece, as on a socket."""

    def __init__(self, body: list[bytes]) -> None:
        self.left = deque(body)

    def read(self, size: int = -1) -> bytes:
        if size < 0 or not self.left:
            rest = b"".join(self.left)
            self.left.clear()
            return rest
        piece = self.left.popleft()
        if len(piece) > size:
            self.left.appendleft(piece[size:])
        return piece[:size]


def parse(content_type: str, body: list[bytes]) -> object:
    media_type, options = parse_options_header(content_type)
    length = sum(map(len, body))
    _, form, files = FormDataParser(silent=False).parse(Stream(body), media_type, length, options)
    uploads = [
        (name, upload(file.filename, file.content_type, file.read()))
        for name, file in files.items(multi=True)
    ]
    return grouped([*form.items(multi=True), *uploads])


def urlencoded(given: Input) -> object:
    return parse("application/x-www-form-urlencoded", [given["body"].encode()])


def multipart(given: Input) -> object:
    return parse(given["content_type"], pieces(given))


serve(
    "werkzeug",
    ["repeat"],
    {"web-forms.urlencoded": urlencoded, "web-forms.multipart": multipart},
    refusals=(ValueError, HTTPException),
)
