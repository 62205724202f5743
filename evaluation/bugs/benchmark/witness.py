"""Confirms, without formproof, that a bug is in its first release and not in its second."""

import json
import re
import subprocess
from base64 import b64encode
from typing import Any

from . import releases
from .catalogue import BenchmarkError, Bug, Release

TIMEOUT_SECONDS = 120


def _expand(text: str) -> str:
    """Writes out each `<<N*TEXT>>`: N copies of TEXT, in which `#` counts from 0."""
    return re.sub(
        r"<<(\d+)\*(.*?)>>",
        lambda match: "".join(match[2].replace("#", str(n)) for n in range(int(match[1]))),
        text,
        flags=re.DOTALL,
    )


def _encode(members: dict[str, Any]) -> dict[str, Any]:
    """A witness has readable text where the protocol has base64."""
    if members.keys() == {"name", "type", "body"}:
        members["body"] = b64encode(members["body"].encode()).decode()
    if members.keys() == {"content_type", "chunks"}:
        members["chunks"] = [b64encode(chunk.encode()).decode() for chunk in members["chunks"]]
    return members


def _read(text: str) -> object:
    try:
        return json.loads(_expand(text), object_hook=_encode)
    except json.JSONDecodeError as error:
        raise BenchmarkError(f"the witness is not JSON: {error}") from error


def _ask(bug: Bug, release: Release) -> tuple[bool, str]:
    """Whether a release answers the witness rightly, and what it does."""
    requests = [
        {"id": 0, "op": "hello", "input": {"protocol": 1}},
        {"id": 1, "op": bug.witness.op, "input": _read(bug.witness.input)},
    ]
    try:
        done = subprocess.run(
            releases.command(bug.adapter, release),
            input="".join(json.dumps(request) + "\n" for request in requests),
            capture_output=True,
            encoding="utf-8",
            timeout=TIMEOUT_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        return False, "hangs"
    answers = [json.loads(line) for line in done.stdout.split("\n") if line]
    if not answers:
        raise BenchmarkError(f"the adapter does not start on {release}:\n{done.stderr.strip()}")
    hello = answers[0]["ok"]
    if hello["version"] != release.version or bug.witness.op not in hello["ops"]:
        raise BenchmarkError(f"wanted {bug.witness.op} of {release}, but the adapter says {hello}")
    if len(answers) == 1:
        lines = done.stderr.splitlines()
        cause = next((line for line in reversed(lines) if re.match(r"[\w.]*Error", line)), "")
        return False, f"crashes: {cause}"
    if "error" in answers[1]:
        return False, f"refuses: {answers[1]['error']['message']}"
    text = answers[1]["ok"]["json"]
    return json.loads(text) == _read(bug.witness.answer), f"gives {text}"


def confirm(bug: Bug) -> str:
    """What the first release does with the witness. Raises unless only the second is right."""
    right, symptom = _ask(bug, bug.broken)
    if right:
        raise BenchmarkError(f"{bug.broken} answers the witness rightly")
    right, behaviour = _ask(bug, bug.fixed)
    if not right:
        raise BenchmarkError(f"on the witness, {bug.fixed} {behaviour[:500]}")
    return symptom
