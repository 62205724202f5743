"""Tornado's `parse_body_arguments`. Text is decoded as `get_body_arguments` does, unstripped."""

from tornado.httputil import HTTPFile, HTTPInputError, parse_body_arguments

from .protocol import Input, serve
from .shapes import grouped, pieces, upload


def multipart(given: Input) -> object:
    arguments: dict[str, list[bytes]] = {}
    files: dict[str, list[HTTPFile]] = {}
    parse_body_arguments(given["content_type"], b"".join(pieces(given)), arguments, files)
    texts = [(name, value.decode()) for name, values in arguments.items() for value in values]
    uploads = [
        (name, upload(file.filename, file.content_type, file.body))
        for name, group in files.items()
        for file in group
    ]
    return grouped([*texts, *uploads])


# A handler answers text that is not UTF-8 with status 400.
refusals = (HTTPInputError, UnicodeDecodeError)
serve("tornado", ["repeat"], {"web-forms.multipart": multipart}, refusals=refusals)
