"""Adapter for html-json-forms, which turns a mapping of names to values into nested data."""

import json
import sys
from importlib.metadata import version
from types import SimpleNamespace
from typing import Any

from html_json_forms import ParseException, parse_json_form

HELLO = {
    "protocol": 1,
    "name": "html-json-forms",
    "version": version("html-json-forms"),
    "ops": ["html-json.encode"],
    "without": ["files"],
}


def encode(entries: list[dict[str, Any]]) -> dict[str, Any]:
    # The library only calls items(). A real dict would drop repeated names before it saw them.
    pairs = [(entry["name"], entry["value"]) for entry in entries]
    try:
        result = parse_json_form(SimpleNamespace(items=lambda: pairs))
    except ParseException as refusal:  # Its one deliberate refusal; anything else is a crash.
        return {"error": {"message": str(refusal)}}
    return {"ok": {"json": json.dumps(result)}}


for line in sys.stdin:
    request = json.loads(line)
    answer = {"ok": HELLO} if request["op"] == "hello" else encode(request["input"]["entries"])
    print(json.dumps({"id": request["id"], **answer}), flush=True)
