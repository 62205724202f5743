"""Draws the seed corpora from the cases. Usage: python3 fuzz/seed.py FORMPROOF

A seed whose name starts with `found-` is an input that once failed, and is kept.
"""

import itertools
import json
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

CORPUS = Path(__file__).parent / "corpus"
LONGEST_SEED = 900
# A target with several operations gets at least one seed of each.
SEEDS_PER_TARGET = 16


def compact(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def seeds_of(case: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """Each target that the case can seed, and the seed."""
    op, given, expect = case["op"], case["input"], case["expect"]
    named = f"{op}\n{compact(given)}"
    match op.split("."):
        case ["html-json", "parse-path"]:
            yield "path", given["name"]
        case ["html-json", "encode"]:
            yield "merge", named
        case ["html-json", "decode"]:
            yield "decode", given["body"]
        case ["html-json", "encode-form"]:
            yield "html", given["html"]
        case ["xforms-json", "to-xml"]:
            yield "xforms", given["json"]
        case ["xforms-json", _]:
            yield "xforms", named
        case ["web-forms", _]:
            yield "web_forms", named
        case _:
            yield "requests", named
    refusal = {"message": "no", "kind": "syntax"}
    answer = {"error": refusal} if "refused" in expect else {"ok": expect}
    lines = [{"id": 1, "op": op, "input": given}, {"id": 1, **answer}]
    yield "protocol", "".join(compact(line) + "\n" for line in lines)
    members = [f"{key}: {compact(case[key])}" for key in ("level", "clauses", "input", "expect")]
    yield "case_file", f"op: {op}\ncases:\n  - name: seed\n    " + "\n    ".join(members) + "\n"


def cases(formproof: str) -> list[dict[str, Any]]:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([formproof, "export", folder], check=True, stdout=subprocess.DEVNULL)
        files = sorted(Path(folder, "vectors").glob("*.json"))
        return [case for file in files for case in json.loads(file.read_bytes())["cases"]]


def main(formproof: str) -> None:
    found: dict[str, dict[str, list[tuple[str, str]]]] = defaultdict(lambda: defaultdict(list))
    for case in cases(formproof):
        for target, seed in seeds_of(case):
            if 0 < len(seed) <= LONGEST_SEED and not case["stress"]:
                found[target][case["op"]].append((case["id"].replace("/", "."), seed))
    for target, by_op in found.items():
        folder = CORPUS / target
        folder.mkdir(parents=True, exist_ok=True)
        for old in folder.iterdir():
            if not old.name.startswith("found-"):
                old.unlink()
        share = -(-SEEDS_PER_TARGET // len(by_op))
        for seeds in by_op.values():
            spread = seeds[:: max(1, len(seeds) // share)]
            for name, seed in itertools.islice(spread, share):
                (folder / name).write_bytes(seed.encode())


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
