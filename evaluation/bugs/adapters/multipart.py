"""The streaming parser of the `multipart` package."""

from typing import Any

from multipart import MultipartError, MultipartSegment, PushMultipartParser, parse_options_header

from .protocol import Input, serve
from .shapes import grouped, pieces, upload


def multipart(given: Input) -> object:
    _, options = parse_options_header(given["content_type"])
    parts: list[tuple[Any, bytearray]] = []
    with PushMultipartParser(options.get("boundary", "")) as parser:
        for piece in pieces(given):
            for event in parser.parse(piece):
                if isinstance(event, MultipartSegment):
                    parts.append((event, bytearray()))
                elif event:
                    parts[-1][1].extend(event)
    return grouped(
        (
            part.name,
            body.decode(part.charset or "utf-8", "replace")
            if part.filename is None
            else upload(part.filename, part.header("Content-Type"), bytes(body)),
        )
        for part, body in parts
    )


serve("multipart", ["repeat"], {"web-forms.multipart": multipart}, refusals=(MultipartError,))
