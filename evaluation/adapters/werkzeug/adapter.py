"""Adapter for Werkzeug's Request, with its default limits.

`form` and `files` are each a MultiDict, whose documentation promises every value of a name, in
order. That is `repeat`; it promises no nesting.
"""

import json
import sys
from base64 import b64decode, b64encode
from collections import deque
from importlib.metadata import version
from typing import Any

from werkzeug.exceptions import HTTPException
from werkzeug.wrappers import Request

HELLO = {
    "protocol": 1,
    "name": "Werkzeug",
    "version": version("werkzeug"),
    "ops": ["web-forms.urlencoded", "web-forms.multipart"],
    "notations": ["repeat"],
}


class Pieces:
    """A WSGI input that, like a socket, gives only what has arrived: at most one piece a read."""

    def __init__(self, pieces: list[bytes]) -> None:
        self.pieces = deque(filter(None, pieces))

    def read(self, size: int) -> bytes:
        piece = self.pieces.popleft() if self.pieces else b""
        if len(piece) > size:
            self.pieces.appendleft(piece[size:])
        return piece[:size]


def parse(given: dict[str, Any]) -> dict[str, object]:
    pieces = (
        list(map(b64decode, given["chunks"])) if "chunks" in given else [given["body"].encode()]
    )
    environ = {
        "REQUEST_METHOD": "POST",
        "CONTENT_TYPE": given.get("content_type", "application/x-www-form-urlencoded"),
        "CONTENT_LENGTH": str(sum(map(len, pieces))),
        "wsgi.input": Pieces(pieces),
    }
    try:
        with Request(environ) as request:
            fields: dict[str, list[object]] = {
                name: [*texts] for name, texts in request.form.lists()
            }
            for name, file in request.files.items(multi=True):
                body = b64encode(file.read()).decode()
                upload = {"name": file.filename, "type": file.content_type or "", "body": body}
                fields.setdefault(name, []).append(upload)
    except HTTPException as error:
        return {"error": {"message": str(error)}}
    form = {name: values if len(values) > 1 else values[0] for name, values in fields.items()}
    return {"ok": {"json": json.dumps(form)}}


for line in sys.stdin:
    asked = json.loads(line)
    answer = {"ok": HELLO} if asked["op"] == "hello" else parse(asked["input"])
    print(json.dumps({"id": asked["id"], **answer}), flush=True)
