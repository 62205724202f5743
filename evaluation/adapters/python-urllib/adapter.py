"""Adapter for Python's urllib.parse.

Its manual promises `repeat`: parse_qs gives each name a list of values, and urlencode writes such
lists with `doseq`. It says that by default blank values are ignored.
"""

import json
import sys
from urllib.parse import parse_qs, urlencode

HELLO = {
    "protocol": 1,
    "name": "urllib.parse",
    "version": f"{sys.version_info.major}.{sys.version_info.minor}",
    "ops": ["web-forms.urlencoded", "web-forms.round-trip"],
    "notations": ["repeat"],
    "without": ["blank-values"],
}


def parse(op: str, given: dict[str, str]) -> dict[str, str]:
    if op == "web-forms.round-trip":
        body = urlencode(json.loads(given["json"]), doseq=True)
    else:
        body = given["body"]
    fields = parse_qs(body)
    form = {name: values if len(values) > 1 else values[0] for name, values in fields.items()}
    return {"json": json.dumps(form)}


# By default the library never refuses, so nothing is caught: an exception is a crash.
for line in sys.stdin:
    request = json.loads(line)
    ok = HELLO if request["op"] == "hello" else parse(request["op"], request["input"])
    print(json.dumps({"id": request["id"], "ok": ok}), flush=True)
