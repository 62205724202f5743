"""Adapter for Starlette's request.form(), on python-multipart. FastAPI uses it too.

The documentation of FormData calls it a multidict of files and text. That is `repeat`; it promises
no nesting.
"""

import asyncio
import json
import sys
from base64 import b64decode, b64encode
from importlib.metadata import version
from typing import Any

from starlette.formparsers import MultiPartException
from starlette.requests import Request
from starlette.types import Message

HELLO = {
    "protocol": 1,
    "name": "Starlette",
    "version": version("starlette"),
    "ops": ["web-forms.urlencoded", "web-forms.multipart"],
    "notations": ["repeat"],
}


async def parse(given: dict[str, Any]) -> dict[str, object]:
    pieces = (
        map(b64decode, given["chunks"]) if "chunks" in given else iter([given["body"].encode()])
    )

    async def receive() -> Message:
        piece = next(pieces, None)
        return {"type": "http.request", "body": piece or b"", "more_body": piece is not None}

    content_type = given.get("content_type", "application/x-www-form-urlencoded")
    scope = {"type": "http", "headers": [(b"content-type", content_type.encode())]}
    fields: dict[str, list[object]] = {}
    try:
        async with Request(scope, receive).form() as parsed:
            for name, value in parsed.multi_items():
                leaf: object = value
                if not isinstance(value, str):
                    body = b64encode(await value.read()).decode()
                    leaf = {"name": value.filename, "type": value.content_type or "", "body": body}
                fields.setdefault(name, []).append(leaf)
    except MultiPartException as error:
        return {"error": {"message": error.message}}
    form = {name: values if len(values) > 1 else values[0] for name, values in fields.items()}
    return {"ok": {"json": json.dumps(form)}}


for line in sys.stdin:
    asked = json.loads(line)
    answer = {"ok": HELLO} if asked["op"] == "hello" else asyncio.run(parse(asked["input"]))
    print(json.dumps({"id": asked["id"], **answer}), flush=True)
