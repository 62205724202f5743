"""The command line: a row for each bug, then the scores."""

import argparse
import sys

from . import catalogue, comparison, witness
from .catalogue import BenchmarkError, Bug

GOAL_PERCENT = 90


def _confirm(bugs: list[Bug], width: int) -> None:
    for bug in bugs:
        try:
            symptom = witness.confirm(bug)
        except BenchmarkError as error:
            raise BenchmarkError(f"{bug.id}: {error}") from error
        print(f"{bug.id:{width}}  {bug.broken.version} {symptom[:100]}", flush=True)


def _score(title: str, shown: list[bool]) -> None:
    count, total = sum(shown), len(shown)
    score = f"{count} of {total} shown ({100 * count // total}%)" if shown else "no bugs"
    print(f"{title}: {score}")


def _measure(bugs: list[Bug], width: int) -> bool:
    """Prints the table, and says whether the goal is met."""
    formproof = comparison.find_formproof()
    print(f"{'bug':{width}}  result     by     flips  must failures  shortest flip", flush=True)
    shown: dict[str, bool] = {}
    for bug in bugs:
        try:
            # Without its bug, a pair of releases would be scored on their other differences.
            witness.confirm(bug)
            result = comparison.compare(formproof, bug)
        except BenchmarkError as error:
            raise BenchmarkError(f"{bug.id}: {error}") from error
        shown[bug.id] = bool(result.flips)
        verdict, way, shortest = "missed", "-", "-"
        if result.flips:
            verdict, shortest = "shown", result.flips[0]
            way = "fuzz" if result.by_campaign else "cases"
        elif result.notes:
            verdict, way, shortest = "note only", "cases", result.notes[0]
        before, after = result.failures
        print(
            f"{bug.id:{width}}  {verdict:9}  {way:5}  {len(result.flips):5}"
            f"  {before:5} -> {after:<4}  {shortest}",
            flush=True,
        )
    print()
    _score("First set", [shown[bug.id] for bug in bugs if not bug.held_out])
    _score("Held-out set", [shown[bug.id] for bug in bugs if bug.held_out])
    _score("In all", list(shown.values()))
    return 100 * sum(shown.values()) >= GOAL_PERCENT * len(shown)


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="evaluation/bugs/run",
        description="Scores formproof on reported bugs. FORMPROOF is the binary to use; "
        "by default the workspace's is built.",
        epilog=f"The status is 1 below {GOAL_PERCENT}% in all, and 2 if a bug cannot be measured.",
    )
    parser.add_argument("ids", nargs="*", metavar="ID", help="only these bugs")
    parser.add_argument(
        "--witnesses", action="store_true", help="only confirm each bug, without formproof"
    )
    arguments = parser.parse_args()
    try:
        bugs = catalogue.read(arguments.ids)
        width = max(len(bug.id) for bug in bugs)
        if arguments.witnesses:
            _confirm(bugs, width)
            return 0
        return 0 if _measure(bugs, width) else 1
    except (BenchmarkError, OSError) as error:
        print(f"evaluation/bugs/run: {error}", file=sys.stderr)
        return 2
