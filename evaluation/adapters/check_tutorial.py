"""Follows docs/adapters.md word for word in an empty folder: `check_tutorial.py FORMPROOF`."""

import os
import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

PAGE = "docs/adapters.md"
TEXT = (Path(__file__).resolve().parents[2] / PAGE).read_text(encoding="utf-8")
FILES = re.findall(r"`(\w+\.py)`:\n\n```python\n(.*?)```", TEXT, re.DOTALL)
COMMANDS = "".join(re.findall(r"```sh\n(.*?)```", TEXT, re.DOTALL)).splitlines()
MEND = re.findall(r"Put\s+`(\w+)` in place of `(\w+)`", TEXT)


def expect(folder: Path, command: str, status: int, shown: str) -> None:
    # The function lets the page's commands find the binary under any name.
    shell = ["sh", "-c", f'formproof() {{ "$FORMPROOF" "$@"; }}; {command}']
    env = {**os.environ, "FORMPROOF": sys.argv[1]}
    done = subprocess.run(shell, cwd=folder, env=env, capture_output=True, text=True)
    if done.returncode != status or shown not in done.stdout:
        said = f"{done.stdout}{done.stderr}{PAGE}: `{command}` ended with {done.returncode}"
        sys.exit(f"{said}; it should end with {status} and show {shown!r}")


with TemporaryDirectory() as temporary:
    folder = Path(temporary)
    for name, code in FILES:
        (folder / name).write_text(code, encoding="utf-8")
    show, run, fuzz, replay, hello = COMMANDS
    expect(folder, show, 0, "web-forms.urlencoded")
    expect(folder, hello, 0, '"mylib"')
    expect(folder, run, 1, "a+b=1")
    expect(folder, fuzz, 1, "findings")
    expect(folder, replay, 1, "FAIL")

    [(right, wrong)] = MEND
    library = folder / "mylib.py"
    library.write_text(library.read_text(encoding="utf-8").replace(wrong, right), encoding="utf-8")
    expect(folder, run, 0, "conforms")
    expect(folder, replay, 0, "cases pass")
