"""Adapter for fast-querydict, which turns an urlencoded body into nested data."""

import json
import sys
from importlib.metadata import version

import fast_querydict

HELLO = {
    "protocol": 1,
    "name": "fast-querydict",
    "version": version("fast-querydict"),
    "ops": ["html-json.decode"],
}

# The library is native code, so Python's limit would stop only json.dumps, which is ours.
sys.setrecursionlimit(5_000)


def decode(body: str) -> dict[str, str]:
    _flat, nested = fast_querydict.parse(body.encode(), build_json=True)
    return {"json": json.dumps(nested)}


# The library never refuses, so nothing is caught: an exception is a crash.
for line in sys.stdin:
    request = json.loads(line)
    ok = HELLO if request["op"] == "hello" else decode(request["input"]["body"])
    print(json.dumps({"id": request["id"], "ok": ok}), flush=True)
