"""The line protocol: python3 adapter.py [FAULT-ID]."""

import re
import sys

import faults
from model import Number, Obj, Refusal, dumps, loads, mapping
from options import list_options
from submit import submit

OPERATIONS = {"hal-forms.submit": submit, "hal-forms.options": list_options}
HELLO = {
    "protocol": 1,
    "name": "independent-hal-forms",
    "version": "1",
    "ops": list(OPERATIONS),
    "without": [],
}
MAX_LINE = 64 * 1024 * 1024


def answer(line: str) -> str:
    # A line too deep to parse still needs its id echoed.
    early = re.search(r'"id"\s*:\s*([0-9]+)', line)
    ident: object = Number(early[1]) if early else None
    error: Obj
    try:
        request = mapping(loads(line))
        ident, op = request.get("id"), request.get("op")
        if op != "hello" and op not in OPERATIONS:
            raise Refusal("unsupported", "unknown operation")
        result = HELLO if op == "hello" else OPERATIONS[str(op)](request["input"])
        reply = dumps({"id": ident, "ok": result})
        if len(reply) >= MAX_LINE:
            raise Refusal("limit", "the answer does not fit on a line")
        return reply
    except Refusal as refusal:
        error = {"message": str(refusal)[:500]}
        if refusal.kind:
            error["kind"] = refusal.kind
    except (RecursionError, MemoryError, ArithmeticError):
        error = {"message": "the input is too deep or too large", "kind": "limit"}
    except (KeyError, TypeError, AttributeError, ValueError) as problem:
        error = {"message": f"malformed request: {problem}"}
    return dumps({"id": ident, "error": error})


def main() -> None:
    faults.ACTIVE.update(sys.argv[1:2])
    for line in sys.stdin.buffer:
        if line.strip():
            print(answer(line.decode(errors="replace")), flush=True)


if __name__ == "__main__":
    main()
