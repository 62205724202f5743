#!/usr/bin/env python3
"""Scores campaigns, and their gate, on the sets that run.py scores the cases on.

docs/strength.md has the method.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import run

# The share of a set's faults that a default campaign has to find: 27 of 30.
WANTED = 27 / 30

# A campaign of this many runs is the start of a default one, so it can only find less.
SHORT = ["--runs", "2000"]


def reported(formproof: str, folder: Path, fault: list[str], flags: list[str]) -> dict[str, str]:
    """The level of each new finding or note of a campaign, by what it is about."""
    with tempfile.TemporaryDirectory() as out:
        command = [formproof, "fuzz", "--json", "-", "--out", out, *flags, *run.TIMEOUTS]
        command += ["--", sys.executable, str(folder / "adapter.py"), *fault]
        done = subprocess.run(command, capture_output=True, check=False)
    if done.returncode > 1:
        sys.stderr.buffer.write(done.stderr)
        sys.exit(2)
    new = (it for it in json.loads(done.stdout)["cases"] if "expect" in it and not it["known"])
    return {f"{it['op']} {it['about']} ({it['level']})": it["level"] for it in new}


def at(level: str, levels: dict[str, str]) -> list[str]:
    return [about for about, its in levels.items() if its == level]


def finds(formproof: str, folder: Path, fault: list[str], flags: list[str]) -> list[str]:
    return at("must", reported(formproof, folder, fault, flags))


def score(formproof: str, folder: Path, only: list[str]) -> bool:
    """Prints how a default campaign does on one set, and returns whether that is good enough."""
    baseline = reported(formproof, folder, [], [])
    false_alarms = at("must", baseline)
    for finding in false_alarms:
        print(f"FALSE ALARM {finding}")
    for note in at("should", baseline):
        print(f"note    with no fault: {note}")

    faults = run.faults_of(folder, only)
    found = noted = 0
    for fault in faults:
        for flags in (SHORT, []):
            levels = reported(formproof, folder, [fault], flags)
            new = {about: level for about, level in levels.items() if about not in baseline}
            findings, notes = at("must", new), at("should", new)
            if findings or notes:
                break
        found += bool(findings)
        noted += bool(notes and not findings)
        first = (findings + notes)[:1]
        print(f"found   {fault}: {first[0]}" if first else f"MISSED  {fault}", flush=True)
    print(
        f"{folder.name}: {found + noted} of {len(faults)} faults found, {noted} of them as notes "
        f"at should; the faultless implementation has {len(false_alarms)} findings\n",
        flush=True,
    )
    return not false_alarms and found + noted >= WANTED * len(faults)


def score_gate(formproof: str, folder: Path, only: list[str]) -> bool:
    """Blesses each fault, then gates it and the next fault on another seed."""
    faults = run.faults_of(folder, only)
    green = red = 0
    for fault, other in zip(faults, faults[1:] + faults[:1], strict=True):
        with tempfile.TemporaryDirectory() as scratch:
            known = ["--known-failures", str(Path(scratch) / "known.txt")]
            finds(formproof, folder, [fault], [*known, "--bless"])
            gate = [*known, "--seed", "1"]
            alarms = finds(formproof, folder, [fault], gate)
            caught = finds(formproof, folder, [other], [*gate, *SHORT])
            caught = caught or finds(formproof, folder, [other], gate)
        green += not alarms
        red += bool(caught)
        print(f"RED     {fault}: {alarms}" if alarms else f"green   {fault}")
        print(
            f"red     {other} in its place" if caught else f"GREEN   {other} in its place",
            flush=True,
        )
    print(f"{folder.name}: of {len(faults)}, {green} stay green, and {red} turn red\n", flush=True)
    return green == red == len(faults)


def main() -> int:
    parser = run.parser_of(__doc__)
    parser.add_argument("--gate", action="store_true", help="score the gate, not the search")
    arguments = parser.parse_args()
    return run.score_all(parser, arguments, score_gate if arguments.gate else score)


if __name__ == "__main__":
    sys.exit(main())
