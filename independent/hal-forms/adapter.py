"""The line protocol. Usage: python3 adapter.py [FAULT-ID]."""

import json
import re
import sys
from pathlib import Path

import faults
from document import read_template
from errors import RefusalError
from jsontext import Json, Number, member, parse, write
from options import list_options
from submit import submit

_MAX_LINE = 64 * 1024 * 1024
_OPS = ("hal-forms.submit", "hal-forms.options")
_LEADING_ID = re.compile(r'\s*\{\s*"id"\s*:\s*(0|[1-9][0-9]*)')


def _text(given: Json, key: str, default: str | None = None) -> str:
    value = member(given, key)
    if value is None:
        value = default
    if not isinstance(value, str):
        raise RefusalError(f"the input's {key!r} has to be a string")
    return value


def _mapping(given: Json, key: str) -> dict[str, Json]:
    value = member(given, key)
    if value is None:
        return {}
    if not isinstance(value, dict):
        raise RefusalError(f"the input's {key!r} has to be an object")
    return value


def _run(op: Json, given: Json) -> Json:
    if op == "hello":
        return {
            "protocol": Number("1"),
            "name": "independent-hal-forms",
            "version": "1",
            "ops": [*_OPS],
        }
    if op not in _OPS:
        raise RefusalError("unknown operation", "unsupported")
    template = read_template(_text(given, "document"), _text(given, "template", "default"))
    base_url = _text(given, "base_url", "")
    if op == "hal-forms.submit":
        return submit(template, base_url, _mapping(given, "values"))
    variables, responses = _mapping(given, "variables"), _mapping(given, "responses")
    name = _text(given, "property")
    return {"options": list_options(template, name, base_url, variables, responses)}


def answer(line: str) -> str:
    """Give the answer to one request line."""
    # Read the id early, so that even a line too deep to parse can be refused by its id.
    leading = _LEADING_ID.match(line)
    request_id: Json = Number(leading[1]) if leading else None
    try:
        request = parse(line)
        request_id = member(request, "id")
        result = _run(member(request, "op"), member(request, "input"))
        text = write({"id": request_id, "ok": result})
        if len(text) < _MAX_LINE:
            return text
        refusal = RefusalError("the answer does not fit on a line", "limit")
    except RefusalError as error:
        refusal = error
    except (RecursionError, MemoryError):
        refusal = RefusalError("the input is too deep or too large", "limit")
    details: dict[str, Json] = {"message": str(refusal)[:500]}
    if refusal.kind is not None:
        details["kind"] = refusal.kind
    return write({"id": request_id, "error": details})


def main() -> None:
    """Answer requests until the input closes."""
    if len(sys.argv) > 1:
        catalogue = json.loads(Path(__file__).with_name("faults.json").read_bytes())
        if sys.argv[1] not in {fault["id"] for fault in catalogue}:
            sys.exit(f"unknown fault: {sys.argv[1]}")
        faults.activate(sys.argv[1])
    for line in sys.stdin.buffer:
        if line.strip():
            sys.stdout.write(answer(line.decode(errors="replace")) + "\n")
            sys.stdout.flush()


if __name__ == "__main__":
    main()
