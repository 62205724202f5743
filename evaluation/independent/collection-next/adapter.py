"""The line protocol. An optional argument names a fault to switch on."""

import re
import sys

import faults
from checker import check
from client import query, submit
from encoding import urlencode
from errors import Refusal
from jsontext import Number, dump, parse
from model import obj, optional_text, text
from reader import read

SPEC = "collection-next"
OPS = [f"{SPEC}.{name}" for name in ("read", "check", "query", "submit", "urlencode")]
MAX_LINE = 64 * 1024 * 1024


def run(op: str, source: object) -> object:
    if op == "hello":
        return {"protocol": 1, "name": f"independent-{SPEC}", "version": "1", "ops": OPS}
    if op not in OPS:
        raise Refusal(f"unknown operation {op}", "unsupported")
    given, name = obj(source), op.partition(".")[2]
    if name == "urlencode":
        data = given.get("json")
        return {"body": urlencode(data if isinstance(data, str) else dump(data))}
    document = text(given, "document")
    if name == "read":
        return read(document)
    if name == "check":
        return {"violations": check(document)}
    values = obj(given["values"]) if given.get("values") else {}
    if name == "query":
        return {"url": query(document, text(given, "rel"), values)}
    options = {k: optional_text(given, k) for k in ("method", "enctype", "item", "media_type")}
    return submit(document, values, **options)


def answer(line: str) -> str:
    # A request too deep to parse still gets its id back.
    early = re.match(r'\s*\{\s*"id"\s*:\s*([0-9]+)', line)
    ident: object = Number(early[1]) if early else None
    try:
        request = obj(parse(line))
        ident = request.get("id")
        reply = dump({"id": ident, "ok": run(text(request, "op"), request.get("input"))})
        if len(reply) >= MAX_LINE:
            raise Refusal("the answer does not fit on a line", "limit")
        return reply
    except Refusal as refusal:
        error = {"message": str(refusal)[:1000]}
        if refusal.kind:
            error["kind"] = refusal.kind
    except (RecursionError, MemoryError):
        error = {"message": "the input is too large or too deep", "kind": "limit"}
    return dump({"id": ident, "error": error})


def main() -> None:
    if len(sys.argv) > 1:
        faults.activate(sys.argv[1])
    for line in sys.stdin.buffer:
        if line.strip():
            print(answer(line.decode("utf-8", "replace")), flush=True)


if __name__ == "__main__":
    main()
