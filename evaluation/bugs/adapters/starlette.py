"""Starlette 0.9's `Request.form`, as a mapping. Its uploads have no type, so no multipart."""

import asyncio

from starlette.requests import Request

from .protocol import Input, serve

HEADERS = [(b"content-type", b"application/x-www-form-urlencoded")]


def urlencoded(given: Input) -> object:
    async def receive() -> dict[str, object]:
        return {"type": "http.request", "body": given["body"].encode()}

    request = Request({"type": "http", "method": "POST", "headers": HEADERS}, receive)
    return dict(runner.run(request.form()))


with asyncio.Runner() as runner:
    serve("starlette", [], {"web-forms.urlencoded": urlencoded})
