"""The line protocol: `python3 adapter.py [FAULT-ID]`."""

import re
import sys
from collections.abc import Callable

import faults
from checking import check
from errors import Refusal
from jsontext import Number, Object, dump, parse
from querying import query
from reading import read
from submitting import Settings, submit
from urlencoding import urlencode

MAX_LINE_BYTES = 64 * 2**20
_ID = re.compile(rb'"id"\s*:\s*(0|-?[1-9][0-9]*)')


def _text(given: Object, name: str) -> str:
    value = given.get(name)
    if not isinstance(value, str):
        raise Refusal(f"the input's {name} has to be a string")
    return value


def _optional(given: Object, name: str) -> str | None:
    return None if given.get(name) is None else _text(given, name)


def _values(given: Object) -> Object:
    values = given.get("values", Object())
    if not isinstance(values, Object):
        raise Refusal("the input's values have to be an object")
    return values


def _query(given: Object) -> dict[str, object]:
    return query(_text(given, "document"), _text(given, "rel"), _values(given))


def _submit(given: Object) -> dict[str, object]:
    settings = Settings(
        method=_optional(given, "method"),
        enctype=_optional(given, "enctype"),
        item=_optional(given, "item"),
        media_type=_optional(given, "media_type"),
    )
    return submit(_text(given, "document"), _values(given), settings)


OPERATIONS: dict[str, Callable[[Object], dict[str, object]]] = {
    "collection-next.read": lambda given: read(_text(given, "document")),
    "collection-next.check": lambda given: check(_text(given, "document")),
    "collection-next.query": _query,
    "collection-next.submit": _submit,
    "collection-next.urlencode": lambda given: urlencode(_text(given, "json")),
}


def _perform(request: Object) -> dict[str, object]:
    op, given = _text(request, "op"), request.get("input")
    if op == "hello":
        return {
            "protocol": 1,
            "name": "independent-collection-next",
            "version": "1",
            "ops": list(OPERATIONS),
            "without": [],
        }
    if op not in OPERATIONS:
        raise Refusal(f"unknown operation {op!r}", "unsupported")
    if not isinstance(given, Object):
        raise Refusal("the input has to be an object")
    return OPERATIONS[op](given)


def answer(line: bytes) -> str:
    """Give the reply to one request line."""
    # A line too deep to parse is still owed a reply under its own id.
    guess = _ID.search(line)
    request_id: object = Number(guess[1].decode()) if guess else None
    try:
        request = parse(line.decode("utf-8"))
        if not isinstance(request, Object):
            raise Refusal("a request has to be an object")
        request_id = request.get("id")
        reply = dump({"id": request_id, "ok": _perform(request)})
        if len(reply) >= MAX_LINE_BYTES:
            raise Refusal("the answer does not fit on a line", "limit")
        return reply
    except Refusal as refusal:
        error = {"message": str(refusal)[:1000]}
        if refusal.kind is not None:
            error["kind"] = refusal.kind
    except UnicodeDecodeError:
        error = {"message": "the line is not UTF-8", "kind": "syntax"}
    except (RecursionError, MemoryError):
        error = {"message": "the input is too deep or too large", "kind": "limit"}
    return dump({"id": request_id, "error": error})


def main() -> None:
    """Answer requests until the input closes."""
    if len(sys.argv) > 1:
        try:
            faults.activate(sys.argv[1])
        except ValueError as error:
            sys.exit(str(error))
    for line in sys.stdin.buffer:
        if line.strip():
            print(answer(line), flush=True)


if __name__ == "__main__":
    main()
