#!/usr/bin/env python3
"""Scores the cases on implementations that were written from the documents alone.

Each folder here has a faultless implementation, and faults that `adapter.py FAULT-ID` switches on.
docs/strength.md has the method.
"""

import argparse
import json
import os
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
TIMEOUTS = ["--timeout", "30s", "--start-timeout", "60s"]

# The share of a set's faults that the cases have to catch: 28 of 30.
WANTED = 28 / 30


def find_formproof() -> str:
    """$FORMPROOF, or else the workspace's debug build."""
    if "FORMPROOF" in os.environ:
        return os.environ["FORMPROOF"]
    build = ["cargo", "build", "--quiet", "--workspace", "--bin", "formproof"]
    subprocess.run(build, cwd=ROOT, check=True)
    return str(ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "debug" / "formproof")


def failures(formproof: str, folder: Path, fault: list[str], flags: list[str]) -> dict[str, str]:
    """The level of each case that fails, by its id."""
    command = [formproof, "run", "--spec", folder.name, "--strict", "--json", "-", *flags]
    command += [*TIMEOUTS, "--", sys.executable, str(folder / "adapter.py"), *fault]
    done = subprocess.run(command, capture_output=True, check=False)
    if done.returncode > 1:
        sys.stderr.buffer.write(done.stderr)
        sys.exit(2)
    cases = json.loads(done.stdout)["cases"]
    return {it["id"]: it["level"] for it in cases if it["outcome"] not in ("pass", "skip")}


def faults_of(folder: Path, only: list[str]) -> list[str]:
    """The ids of a set's faults, or of those among them that `only` names."""
    faults = [it["id"] for it in json.loads((folder / "faults.json").read_text("utf-8"))]
    return [fault for fault in faults if not only or fault in only]


def score(formproof: str, folder: Path, only: list[str]) -> bool:
    """Prints how the cases do on one set, and returns whether that is good enough."""
    baseline = failures(formproof, folder, [], ["--stress"])
    false_alarms = [case for case, level in baseline.items() if level == "must"]
    for case in false_alarms:
        print(f"FALSE ALARM {case}")
    for case in (case for case, level in baseline.items() if level == "should"):
        print(f"note    {case} fails at should with no fault")

    faults = faults_of(folder, only)
    caught = 0
    for fault in faults:
        # The stress cases are slow, so only a fault that the rest have missed meets them.
        for flags in ([], ["--stress"]):
            failed = failures(formproof, folder, [fault], flags)
            new = [case for case in failed if case not in baseline and failed[case] != "advisory"]
            if new:
                break
        caught += bool(new)
        print(f"caught  {fault}: {len(new)}, first {new[0]}" if new else f"MISSED  {fault}")
    print(
        f"{folder.name}: {caught} of {len(faults)} faults caught at must or should; "
        f"the faultless implementation fails {len(false_alarms)} at must\n",
        flush=True,
    )
    return not false_alarms and caught >= WANTED * len(faults)


def parser_of(description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument(
        "folders", nargs="*", type=Path, help="sets, each named after its spec (default: all)"
    )
    parser.add_argument("--fault", action="append", default=[], help="only this fault")
    return parser


def score_all(
    parser: argparse.ArgumentParser,
    arguments: argparse.Namespace,
    scorer: Callable[[str, Path, list[str]], bool],
) -> int:
    """Scores each set that the command line names, and returns the exit status."""
    folders = arguments.folders or sorted(it.parent for it in HERE.glob("*/faults.json"))
    for folder in folders:
        if not (folder / "faults.json").is_file():
            parser.error(f"{folder} has no faults.json")
    formproof = find_formproof()
    passed = [scorer(formproof, folder.resolve(), arguments.fault) for folder in folders]
    return 0 if all(passed) else 1


def main() -> int:
    parser = parser_of(__doc__)
    return score_all(parser, parser.parse_args(), score)


if __name__ == "__main__":
    sys.exit(main())
