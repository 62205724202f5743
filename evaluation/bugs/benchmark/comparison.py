"""Runs formproof on a bug's two releases, and sees whether it tells them apart."""

import json
import subprocess
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from . import releases
from .catalogue import FOLDER, BenchmarkError, Bug

# The only flags that bear on a verdict. They are ample for a busy machine.
TIMEOUTS = ["--timeout", "20s", "--start-timeout", "60s"]

Results = dict[str, dict[str, Any]]


@dataclass(frozen=True)
class Comparison:
    # The ids of what fails on the first release and passes on the second, shortest input first.
    flips: list[str]
    by_campaign: bool
    # How many `must` cases fail on each release.
    failures: tuple[int, int]
    # Cases below `must` that tell the releases apart. They fail no run, so they show no bug.
    notes: list[str]


def find_formproof() -> str:
    """$FORMPROOF as an absolute path, or else the workspace's binary, built."""
    script = 'set -e; source evaluation/adapters/libraries.sh; find_formproof "$1"'
    script += '; echo "$FORMPROOF"'
    done = subprocess.run(
        ["bash", "-c", script, "evaluation/bugs/run", Path.cwd()],
        cwd=FOLDER.parents[1],
        stdout=subprocess.PIPE,
        text=True,
        check=False,
    )
    if done.returncode != 0:
        raise BenchmarkError("there is no formproof to run")
    return done.stdout.removesuffix("\n")


def _call(arguments: list[str], adapter: list[str], folder: Path) -> None:
    done = subprocess.run(
        [*arguments, *TIMEOUTS, "--", *adapter],
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if done.returncode not in (0, 1):
        said = done.stderr.strip() or done.stdout.strip()
        raise BenchmarkError(
            f"formproof {arguments[1]} ended with status {done.returncode}:\n{said}"
        )


def _run(formproof: str, adapter: list[str], folder: Path, *flags: str) -> Results:
    report = folder / "results.json"
    report.unlink(missing_ok=True)
    _call([formproof, "run", "--json", report.name, *flags], adapter, folder)
    return {case["id"]: case for case in json.loads(report.read_bytes())["cases"]}


def _failing(results: Results) -> list[str]:
    return [name for name, case in results.items() if case["outcome"] not in ("pass", "skip")]


def _must(results: Results) -> Results:
    return {name: case for name, case in results.items() if case["level"] == "must"}


def _flips(broken: Results, fixed: Results, globs: list[str]) -> list[str]:
    flips = [
        name
        for name in _failing(broken)
        if fixed.get(name, {}).get("outcome") == "pass"
        and (not globs or any(fnmatchcase(name, glob) for glob in globs))
    ]
    return sorted(flips, key=lambda name: (len(json.dumps(broken[name]["input"])), name))


def compare(formproof: str, bug: Bug) -> Comparison:
    adapters = [releases.command(bug.adapter, release) for release in (bug.broken, bug.fixed)]
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        broken, fixed = (_run(formproof, adapter, folder) for adapter in adapters)
        failures = len(_failing(_must(broken))), len(_failing(_must(fixed)))
        flips = _flips(_must(broken), fixed, bug.shown_by)
        notes = [name for name in _flips(broken, fixed, bug.shown_by) if name not in flips]
        if flips:
            return Comparison(flips, by_campaign=False, failures=failures, notes=notes)
        _call([formproof, "fuzz"], adapters[0], folder)
        if any(folder.glob("findings/*")):
            broken, fixed = (
                _run(formproof, adapter, folder, "--cases", "findings") for adapter in adapters
            )
            flips = _flips(_must(broken), fixed, bug.shown_by)
        return Comparison(flips, by_campaign=True, failures=failures, notes=notes)
