"""The line protocol: `python3 adapter.py [FAULT-ID]`."""

import json
import sys
import threading

import faults
from model import Refusal
from operations import OPERATIONS

MAX_LINE = 64 * 1024 * 1024


def _perform(op: object, given: object) -> object:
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


def _line(reply: object) -> bytes:
    # A lone surrogate leaves as a JSON escape.
    return json.dumps(reply, ensure_ascii=False).encode("utf-8", "backslashreplace") + b"\n"


def answer(line: bytes) -> bytes:
    identifier = None
    try:
        try:
            request = json.loads(line)
        except ValueError as problem:
            raise Refusal("the request is not JSON", "syntax") from problem
        if not isinstance(request, dict):
            raise Refusal("the request must be an object")
        identifier = request.get("id")
        reply = _line({"id": identifier, "ok": _perform(request.get("op"), request.get("input"))})
        if len(reply) > MAX_LINE:
            raise Refusal("the answer is too long for a line", "limit")
        return reply
    except (RecursionError, MemoryError):
        error = {"message": "the input is too deep or too large", "kind": "limit"}
    except Refusal as refusal:
        error = {"message": str(refusal)[:300]}
        if refusal.kind:
            error["kind"] = refusal.kind
    return _line({"id": identifier, "error": error})


def serve() -> None:
    for line in sys.stdin.buffer:
        if line.strip():
            sys.stdout.buffer.write(answer(line))
            sys.stdout.buffer.flush()


def main() -> None:
    if len(sys.argv) > 1:
        faults.activate(sys.argv[1])
    # A roomy stack, so that deep input meets the recursion limit and not a crash.
    sys.setrecursionlimit(20_000)
    threading.stack_size(256 * 1024 * 1024)
    worker = threading.Thread(target=serve, daemon=True)
    worker.start()
    worker.join()


if __name__ == "__main__":
    main()
