"""Fails unless every fault in faults.md is still on record, for the release that the page names.

A fault is a section under `### NAME VERSION`, or a row of a table that starts with those. It has a
command, `evaluation/adapters/show FOLDER CASE`, in which CASE is a known failure or the file of a
finding.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGE = "reports/faults.md"
COMMAND = re.compile(r"`evaluation/adapters/show ([a-z0-9-]+) (\S+)`")


def faults() -> Iterator[tuple[str, str]]:
    """The release and the text of each fault."""
    for part in re.split(r"\n(?=#{2,3} )", (ROOT / PAGE).read_text(encoding="utf-8")):
        intro, *sections = part.split("\n#### ")
        release = intro.partition("\n")[0].removeprefix("### ")
        yield from ((release, section) for section in sections)
        for row in re.findall(r"^\| .*", intro, re.MULTILINE)[1:]:
            yield row.split("|")[1].strip(), row


def problem(release: str, fault: str) -> str | None:
    command = COMMAND.search(fault)
    if not command:
        return f"{fault.splitlines()[0]!r} has no command"
    folder, case = command.groups()
    path = ROOT / "evaluation/adapters" / folder / "known-failures.txt"
    known = path.read_text(encoding="utf-8") if path.is_file() else ""
    if not known.startswith(f"# {release},"):
        return f"the known failures of {folder} do not start with `# {release},`"
    if case.endswith(".yaml"):
        is_found = (ROOT / "reports/findings" / folder / case).is_file()
        return None if is_found else f"{case} is not among the findings of {folder}"
    is_known = case in (line.partition("#")[0].strip() for line in known.splitlines())
    return None if is_known else f"{case} is not among the known failures of {folder}"


problems = filter(None, (problem(*fault) for fault in faults()))
sys.exit("\n".join(f"{PAGE}: {text}" for text in problems) or 0)
