"""Fails unless docs/endpoints.md shows every echo route, each as the file that the gate runs."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGE = "docs/endpoints.md"
# A block of code that is neither a shell command nor output, with the line of text before it.
BLOCK = re.compile(r"(?ms)^([^\n]*)\n+```(?!(?:sh|console|text)\n)\w+\n(.*?)^```$")
LINK = re.compile(r"\]\(\.\./(evaluation/adapters/[^)]+)\)")


def faults() -> list[str]:
    routes = {str(path.relative_to(ROOT)) for path in ROOT.glob("evaluation/adapters/*/echo.*")}
    unseen = set(routes)
    found = []
    for before, code in BLOCK.findall((ROOT / PAGE).read_text(encoding="utf-8")):
        link = LINK.search(before)
        if not link or link[1] not in routes:
            found.append(f"the code after {before!r} has no link to an echo route on that line")
            continue
        unseen.discard(link[1])
        if code != (ROOT / link[1]).read_text(encoding="utf-8"):
            found.append(f"the code shown is not the text of {link[1]}")
    return found + [f"{route} is not shown" for route in sorted(unseen)]


sys.exit("\n".join(f"{PAGE}: {fault}" for fault in faults()) or 0)
