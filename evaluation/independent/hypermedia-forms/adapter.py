"""Speaks the line protocol. An optional argument names a fault to switch on."""

import json
import re
import sys
from pathlib import Path

import faults
import jsontext
from model import Refusal
from operations import OPERATIONS, Members

_MAX_LINE = 64 * 1024 * 1024
_LEADING_ID = re.compile(rb'\s*\{\s*"id"\s*:\s*([0-9]{1,18})\b')


def _dispatch(request: Members) -> Members:
    op, given = request.get("op"), request.get("input")
    if op == "hello":
        return {
            "protocol": 1,
            "name": "independent-hypermedia-forms",
            "version": "1",
            "ops": list(OPERATIONS),
        }
    if not isinstance(op, str) or op not in OPERATIONS:
        raise Refusal("unknown operation", "unsupported")
    if not isinstance(given, dict):
        raise Refusal("'input' has to be an object")
    return OPERATIONS[op](given)


def _line(identifier: object, key: str, payload: Members) -> bytes:
    text = json.dumps({"id": identifier, key: payload}, ensure_ascii=False, separators=(",", ":"))
    # A lone surrogate comes out as a backslash escape, which is also its JSON spelling.
    return text.encode("utf-8", "backslashreplace") + b"\n"


def answer(line: bytes) -> bytes:
    """Give the response line for one request line."""
    leading = _LEADING_ID.match(line)
    identifier: object = int(leading[1]) if leading else None
    try:
        request = jsontext.parse(line.decode("utf-8-sig"))
        if not isinstance(request, dict):
            raise Refusal("a request has to be an object")
        given = request.get("id")
        if isinstance(given, jsontext.Number):
            identifier = json.loads(given.text)
        elif isinstance(given, str):
            identifier = given
        response = _line(identifier, "ok", _dispatch(request))
        if len(response) <= _MAX_LINE:
            return response
        refusal = Refusal("the answer would not fit on a line", "limit")
    except Refusal as error:
        refusal = error
    except (MemoryError, RecursionError):
        refusal = Refusal("the input is too large", "limit")
    except UnicodeError:
        refusal = Refusal("the request holds text that is not valid Unicode")
    payload: Members = {"message": str(refusal)[:500]}
    if refusal.kind:
        payload["kind"] = refusal.kind
    return _line(identifier, "error", payload)


def main() -> None:
    """Answer requests until the input closes."""
    if len(sys.argv) > 1:
        listed = json.loads(Path(__file__).with_name("faults.json").read_text("utf-8"))
        if sys.argv[1] not in {fault["id"] for fault in listed}:
            sys.exit(f"unknown fault: {sys.argv[1]}")
        faults.activate(sys.argv[1])
    for line in sys.stdin.buffer:
        if line.strip():
            sys.stdout.buffer.write(answer(line))
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    main()
