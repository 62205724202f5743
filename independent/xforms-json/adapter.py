"""The line protocol. Usage: python3 adapter.py [FAULT-ID]"""

import json
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

from faults import activate
from model import MAX_DEPTH, Refusal
from operations import OPERATIONS

_MAX_LINE = 64 * 1024 * 1024
_STACK_BYTES = 128 * 1024 * 1024


def _dispatch(op: object, given: object) -> object:
    if op == "hello":
        return {
            "protocol": 1,
            "name": "independent-xforms-json",
            "version": "1",
            "ops": list(OPERATIONS),
        }
    if not isinstance(op, str) or op not in OPERATIONS:
        raise Refusal("unknown operation", "unsupported")
    if not isinstance(given, dict):
        raise Refusal("the input must be an object")
    return OPERATIONS[op](given)


def _encode(ident: object, key: str, payload: object) -> bytes:
    text = json.dumps({"id": ident, key: payload}, ensure_ascii=False)
    return text.encode("utf-8", "backslashreplace") + b"\n"


def _request(line: bytes) -> dict[str, object]:
    try:
        request = json.loads(line)
    except ValueError as error:
        raise Refusal("the request is not JSON", "syntax") from error
    if not isinstance(request, dict):
        raise Refusal("the request must be an object")
    return request


def answer(line: bytes) -> bytes:
    ident: object = None
    try:
        request = _request(line)
        ident = request.get("id")
        reply = _encode(ident, "ok", _dispatch(request.get("op"), request.get("input")))
        if len(reply) > _MAX_LINE:
            raise Refusal("the answer does not fit on a line", "limit")
    except (RecursionError, MemoryError):
        return _encode(ident, "error", {"message": "too deep or too large", "kind": "limit"})
    except Refusal as refusal:
        error = {"message": str(refusal)[:500]}
        if refusal.kind:
            error["kind"] = refusal.kind
        return _encode(ident, "error", error)
    return reply


def _serve() -> None:
    for line in sys.stdin.buffer:
        if line.strip():
            sys.stdout.buffer.write(answer(line))
            sys.stdout.buffer.flush()


def main() -> None:
    if len(sys.argv) > 1:
        activate(sys.argv[1])
    # The mappings recurse, so they run on a thread with room for the deepest accepted input.
    sys.setrecursionlimit(4 * MAX_DEPTH)
    threading.stack_size(_STACK_BYTES)
    with ThreadPoolExecutor(max_workers=1) as pool:
        pool.submit(_serve).result()


if __name__ == "__main__":
    main()
