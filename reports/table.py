"""Checks the README's scoreboard table against the matrix in reports/README.md.

With `--write`, it rewrites the table from that matrix.
"""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
START, END = "<!-- reports/regenerate writes this table -->\n", "<!-- end of the table -->\n"
CELL = re.compile(r"\*\*(.+?)\*\*: ([\d,]+ of [\d,]+) pass")


def table() -> str:
    matrices = (ROOT / "reports/README.md").read_text(encoding="utf-8").partition("\n## ")[0]
    rows: list[tuple[str, ...]] = []
    for matrix in re.findall(r"(?:^\|.*\n)+", matrices, re.MULTILINE):
        (kind, *specs), _, *lines = (line[2:-2].split(" | ") for line in matrix.splitlines())
        oracle = ", no data lost" if kind == "No data lost" else ""
        for name, *cells in lines:
            tested = zip(specs, map(CELL.match, cells), strict=True)
            found = [(name, f"`{spec}`{oracle}", *cell.groups()) for spec, cell in tested if cell]
            if not found:
                sys.exit(f"reports/README.md: no verdict can be read in the row of {name}")
            rows += found
    if not rows:
        sys.exit("reports/README.md: there is no matrix")
    head = "| Library | Tested on | Verdict | Cases passed |\n|---|---|---|---|\n"
    return head + "".join(f"| {' | '.join(row)} |\n" for row in rows)


readme = ROOT / "README.md"
before, _, rest = readme.read_text(encoding="utf-8").partition(START)
shown, end, after = rest.partition(END)
wanted = f"\n{table()}\n"
if not end:
    sys.exit(f"README.md: the table should stand between these lines:\n{START}{END}")
if sys.argv[1:] == ["--write"]:
    readme.write_text(before + START + wanted + END + after, encoding="utf-8")
elif shown != wanted:
    sys.exit("README.md: the table disagrees with reports/; run `python3 reports/table.py --write`")
