"""The protocol loop of the Python adapters. The release is on PYTHONPATH."""

import json
import sys
from collections.abc import Callable, Mapping
from importlib.metadata import version
from typing import Any

Input = Mapping[str, Any]


def serve(
    package: str,
    notations: list[str],
    operations: Mapping[str, Callable[[Input], object]],
    refusals: tuple[type[Exception], ...] = (),
) -> None:
    """Answers requests until the input ends. Any exception but `refusals` ends the process."""
    hello = {
        "protocol": 1,
        "name": package,
        "version": version(package),
        "ops": list(operations),
        "notations": notations,
    }
    for line in sys.stdin:
        request = json.loads(line)
        answer: dict[str, object] = {"id": request["id"]}
        if request["op"] == "hello":
            answer["ok"] = hello
        else:
            try:
                data = operations[request["op"]](request["input"])
            except refusals as error:
                answer["error"] = {"message": str(error)}
            else:
                answer["ok"] = {"json": json.dumps(data)}
        print(json.dumps(answer), flush=True)
