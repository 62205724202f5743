"""Tells whether the cases catch a mutant of the reference, which answers as `formproof serve`.

The judge is a formproof with no mutant in it. It is asked only about the answers that differ from
the reference's own, the smallest inputs first, so most mutants cost a fraction of a second.
"""

import json
import os
import resource
import subprocess
import tempfile
from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

MEMORY_BYTES = 3 << 30
SMALL_BYTES = 4 << 10


@dataclass(frozen=True)
class Paper:
    """Some cases as lines of the protocol, with the reference's answers."""

    ids: list[str]
    requests: Path
    answers: list[bytes]
    # A mutant can loop without end. A limit by the clock would count one as caught just because
    # the machine is busy.
    cpu_seconds: int


def serve(binary: Path, cpu_seconds: int) -> list[str]:
    caps = [f"--cpu={cpu_seconds}", f"--as={MEMORY_BYTES}", "--core=0"]
    return ["prlimit", *caps, str(binary), "serve"]


def exported_cases(judge: str) -> list[dict[str, Any]]:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([judge, "export", folder], check=True, stdout=subprocess.DEVNULL)
        files = sorted(Path(folder, "vectors").glob("*.json"))
        return [case for file in files for case in json.loads(file.read_bytes())["cases"]]


class Examiner:
    def __init__(
        self,
        judge: str,
        binary: Path,
        group: str,
        cases: list[dict[str, Any]],
        past_a_limit: set[str],
    ) -> None:
        """`binary` has no mutant on yet. Its limits refuse just the cases `past_a_limit`."""
        self.judge, self.binary, self.past_a_limit = judge, binary, past_a_limit
        lines = {
            case["id"]: json.dumps({"id": 1, "op": case["op"], "input": case["input"]}) + "\n"
            for case in cases
        }
        ordered = sorted(lines, key=lambda case: len(lines[case]))
        small = [case for case in ordered if len(lines[case]) < SMALL_BYTES]
        self.papers = []
        for name, ids in (("small", small), ("large", ordered[len(small) :])):
            requests = binary.with_name(f"{group}-{name}-requests.jsonl")
            requests.write_text("".join(lines[case] for case in ids))
            before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
            with requests.open("rb") as given:
                answers = subprocess.check_output([binary, "serve"], stdin=given)
            spent = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before
            self.papers.append(Paper(ids, requests, answers.split(b"\n"), int(3 * spent) + 3))

    def catches(self, mutant: int) -> bool:
        env = os.environ | {"MUTANT": str(mutant), "RUST_BACKTRACE": "0"}
        for paper in self.papers:
            with closing(self.differences(paper, env)) as differences:
                for batch in (1, 20, None):
                    found = dict(islice(differences, batch))
                    if any(self.is_plainly_wrong(*it) for it in found.items()):
                        return True
                    if found and not self.passes(list(found), paper, env):
                        return True
        return False

    def differences(
        self, paper: Paper, env: dict[str, str]
    ) -> Generator[tuple[str, bytes], None, None]:
        """Each case whose answer is not the reference's. A crash gives an empty one, and ends."""
        command = serve(self.binary, paper.cpu_seconds)
        with (
            paper.requests.open("rb") as given,
            subprocess.Popen(
                command, stdin=given, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=env
            ) as process,
        ):
            assert process.stdout
            try:
                for case, usual in zip(paper.ids, paper.answers, strict=False):
                    answer = process.stdout.readline().removesuffix(b"\n")
                    if answer != usual:
                        yield case, answer
                    if not answer:
                        return
            finally:
                process.kill()

    def is_plainly_wrong(self, case: str, answer: bytes) -> bool:
        return not answer or answer.endswith(b'"kind":"limit"}}') != (case in self.past_a_limit)

    def passes(self, ids: list[str], paper: Paper, env: dict[str, str]) -> bool:
        command = [self.judge, "run", *ids, "--strict", "--stress", "--timeout", "10min", "--"]
        command += serve(self.binary, paper.cpu_seconds)
        done = subprocess.run(command, env=env, capture_output=True, check=False)
        if done.returncode > 1 and b"did not greet" not in done.stderr:
            raise SystemExit(done.stderr.decode())
        return done.returncode == 0
