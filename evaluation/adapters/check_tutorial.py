"""Follows docs/adapters.md word for word in an empty folder: `check_tutorial.py FORMPROOF`.

It also runs the other pages' examples that use the tutorial's library, or only the reference. Each
command has to print the lines that its page quotes.
"""

import os
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

DOCS = Path(__file__).resolve().parents[2] / "docs"
TUTORIAL = (DOCS / "adapters.md").read_text(encoding="utf-8")
FILES = re.findall(r"`(\w+\.py)`:\n\n```python\n(.*?)```", TUTORIAL, re.DOTALL)
FIX = re.findall(r"Put\s+`(\w+)` in place of `(\w+)`", TUTORIAL)
OTHER_PAGES = ["ci.md", "fuzzing.md", "limits.md", "protocol.md", "reports.md", "try.md"]


@dataclass(frozen=True)
class Example:
    page: Path
    command: str
    # `…` stands for what is left out.
    output: list[str]


def examples(page: Path) -> list[Example]:
    blocks = re.findall(r"```console\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    parts = (part.splitlines() for part in re.split(r"(?m)^\$ ", "".join(blocks))[1:])
    return [Example(page, command, output) for command, *output in parts]


def check(folder: Path, example: Example, status: int | None = None) -> None:
    # The function lets the page's commands find the binary under any name.
    shell = ["sh", "-c", f'formproof() {{ "$FORMPROOF" "$@"; }}; {example.command}']
    env = {**os.environ, "FORMPROOF": sys.argv[1]}
    done = subprocess.run(shell, cwd=folder, env=env, capture_output=True, text=True)
    printed = (done.stdout + done.stderr).replace(sys.argv[1], "formproof")
    said = f"{printed}{example.page.name}: `{example.command}`"
    if status not in (None, done.returncode):
        sys.exit(f"{said} ended with {done.returncode}, not {status}")
    for line in example.output:
        if line.strip(" …") not in printed:
            sys.exit(f"{said} did not print {line!r}")


with TemporaryDirectory() as temporary:
    folder = Path(temporary)
    init, run_template, show, run, fuzz, replay, hello = examples(DOCS / "adapters.md")
    check(folder, init, 0)
    check(folder, run_template, 0)

    for name, code in FILES:
        (folder / name).write_text(code, encoding="utf-8")
    for page in [*(DOCS / name for name in OTHER_PAGES), *sorted(DOCS.glob("specs/*.md"))]:
        for example in examples(page):
            check(folder, example)
    for example, status in [(show, 0), (hello, 0), (run, 1), (fuzz, 1), (replay, 1)]:
        check(folder, example, status)

    [(right, wrong)] = FIX
    library = folder / "mylib.py"
    library.write_text(library.read_text(encoding="utf-8").replace(wrong, right), encoding="utf-8")
    check(folder, Example(run.page, run.command, ["conforms"]), 0)
    check(folder, Example(replay.page, replay.command, ["cases pass"]), 0)
