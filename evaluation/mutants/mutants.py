#!/usr/bin/env python3
"""Scores the YAML cases by the mutants of the reference that they catch. See docs/strength.md.

cargo-mutants makes the mutants. It would also rebuild the runner for each one, which takes hours,
so this compiles them all into one binary, in which an environment variable switches one on.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from examiner import Examiner, exported_cases

ROOT = Path(__file__).resolve().parents[2]
SOURCE = "reference-impl/src"
SPECS = sorted(path.parent.name for path in ROOT.glob("cases/*/spec.yaml"))
COPIED = ["Cargo.toml", "Cargo.lock", "README.md", "cases", "docs", "reference-impl", "runner"]
SWITCH = """
pub(crate) static MUTANT: std::sync::LazyLock<usize> =
    std::sync::LazyLock::new(|| std::env::var("MUTANT").map_or(0, |n| n.parse().unwrap()));
"""


@dataclass(frozen=True)
class Mutant:
    number: int
    name: str
    file: str
    start: int
    end: int
    replacement: str
    # The span of the function body that gets a copy for this mutant. None where no copy can stand
    # beside the original, as in a constant or a function that returns `impl Trait`.
    body: tuple[int, int] | None

    @property
    def group(self) -> str:
        folder = Path(self.file).relative_to(SOURCE).parts[0].replace("_", "-")
        return folder if folder in SPECS else "shared"

    def applied(self, text: str, start: int, end: int) -> str:
        return f"{text[start : self.start]} {self.replacement} {text[self.end : end]}"


class BuildFolder:
    """A copy of the workspace, in which the mutants are built and run."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        for name in COPIED:
            copy = folder / name
            shutil.rmtree(copy, ignore_errors=True)
            folder.mkdir(parents=True, exist_ok=True)
            if (ROOT / name).is_dir():
                shutil.copytree(ROOT / name, copy, copy_function=shutil.copy)
            else:
                shutil.copy(ROOT / name, copy)
        files = folder.glob(f"{SOURCE}/**/*.rs")
        self.texts = {str(path.relative_to(folder)): path.read_text() for path in files}
        self.binary = folder / "target/debug/formproof"

    def mutants(self) -> list[Mutant]:
        command = ["cargo", "mutants", "--list", "--json", "--package", "formproof-reference"]
        listed = json.loads(subprocess.check_output(command, cwd=self.folder))

        def offsets(file: str, span: dict[str, dict[str, int]]) -> tuple[int, int]:
            lines = self.texts[file].split("\n")
            start, end = (
                sum(len(line) + 1 for line in lines[: at["line"] - 1]) + at["column"] - 1
                for at in (span["start"], span["end"])
            )
            return start, end

        # The mutant that replaces a whole function tells where its body is.
        bodies = sorted(
            (m["file"], offsets(m["file"], m["span"]))
            for m in listed
            if m["genre"] == "FnValue" and "impl " not in m["function"]["return_type"]
        )
        mutants = []
        for number, m in enumerate(listed, 1):
            file, (start, end) = m["file"], offsets(m["file"], m["span"])
            around = (b for f, b in bodies if f == file and b[0] <= start and end <= b[1])
            body = next(around, None)
            mutants.append(Mutant(number, m["name"], file, start, end, m["replacement"], body))
        return mutants

    def write(self, texts: dict[str, str]) -> None:
        for file, text in (self.texts | texts).items():
            if (self.folder / file).read_text() != text:
                (self.folder / file).write_text(text)

    def switch_in(self, mutants: list[Mutant]) -> list[tuple[str, int, Mutant]]:
        """Writes the mutants side by side. Returns the file and line of each line that is one's."""
        texts: dict[str, str] = {}
        lines: list[tuple[str, int, Mutant]] = []
        for file, text in self.texts.items():
            out, done = "", 0
            for start, end in sorted({m.body for m in mutants if m.body and m.file == file}):
                out += f"{text[done:start]}match *crate::MUTANT {{\n"
                for mutant in (m for m in mutants if (m.file, m.body) == (file, (start, end))):
                    arm = f"{mutant.number} => {{ {mutant.applied(text, start, end)}\n}}\n"
                    first = out.count("\n") + 1
                    lines += [(file, first + n, mutant) for n in range(arm.count("\n"))]
                    out += arm
                out += f"_ => {{ {text[start:end]}\n}} }}"
                done = end
            texts[file] = out + text[done:]
        texts[f"{SOURCE}/lib.rs"] += SWITCH
        self.write(texts)
        return lines

    def build(self) -> list[tuple[str, int]]:
        """Builds the runner. Returns the file and line of each error."""
        command = ["cargo", "build", "--workspace", "--bin", "formproof", "--message-format=short"]
        command += ["--target-dir", "target"]
        built = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        errors = re.findall(r"^(\S+\.rs):(\d+):\d+: error", built.stderr, re.MULTILINE)
        if built.returncode and not errors:
            sys.exit(built.stderr)
        return [(file, int(line)) for file, line in errors]

    def build_viable(self, mutants: list[Mutant]) -> list[Mutant]:
        """Builds all the mutants that compile into one binary, and returns them."""
        while True:
            owners = {(file, line): mutant for file, line, mutant in self.switch_in(mutants)}
            errors = self.build()
            if not errors:
                return mutants
            broken = {owners[error] for error in errors if error in owners}
            if not broken:
                sys.exit(f"errors outside any mutant, in {self.folder}: {errors}")
            mutants = [mutant for mutant in mutants if mutant not in broken]


def find_judge() -> str:
    """$FORMPROOF, or else the workspace's debug build."""
    if "FORMPROOF" in os.environ:
        return os.environ["FORMPROOF"]
    subprocess.check_call(["cargo", "build", "--workspace", "--locked"], cwd=ROOT)
    return str(ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "debug/formproof")


def examine(work: BuildFolder, judge: str, mutants: list[Mutant]) -> dict[Mutant, bool]:
    """Whether the cases catch each mutant that compiles."""
    viable = work.build_viable([mutant for mutant in mutants if mutant.body])
    cases = exported_cases(judge)
    past_a_limit = set((ROOT / "runner/tests/reference-limits.txt").read_text().split())
    caught: dict[Mutant, bool] = {}
    examiners: dict[str, Examiner] = {}
    for group in dict.fromkeys(mutant.group for mutant in mutants):
        # `web-forms` reads a page with the code of `html-json`.
        own = (group, "web-forms.form") if group == "html-json" else (group,)
        met = [case for case in cases if group == "shared" or case["op"].startswith(own)]
        examiner = examiners[group] = Examiner(judge, work.binary, group, met, past_a_limit)
        members = [mutant for mutant in viable if mutant.group == group]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            verdicts = pool.map(examiner.catches, (mutant.number for mutant in members))
            for mutant, is_caught in zip(members, verdicts, strict=True):
                caught[mutant] = is_caught
                if not is_caught:
                    print("survives  ", mutant.name, file=sys.stderr, flush=True)
    for mutant in (mutant for mutant in mutants if not mutant.body):
        text = work.texts[mutant.file]
        work.write({mutant.file: mutant.applied(text, 0, len(text))})
        if not work.build():
            caught[mutant] = examiners[mutant.group].catches(0)
    return caught


def report(group: str, mutants: list[Mutant], caught: dict[Mutant, bool]) -> bool:
    """Prints the group's score. Returns whether every survivor is listed with a reason."""
    viable = [mutant for mutant in mutants if mutant in caught]
    survivors = [mutant for mutant in viable if not caught[mutant]]
    # Lines move, so a survivor is listed without its line and column.
    listing = ROOT / f"evaluation/mutants/equivalent-mutants/{group}.txt"
    lines = listing.read_text().splitlines() if listing.exists() else []
    equivalents = Counter(line.split("  # ")[0].strip() for line in lines)
    missed = 0
    for mutant in survivors:
        name = re.sub(r":\d+:\d+:", ":", mutant.name, count=1)
        equivalents[name] -= 1
        missed += equivalents[name] < 0
        print("MISSED    " if equivalents[name] < 0 else "explained ", mutant.name)
    print(
        f"{group}: {len(viable) - len(survivors)} caught, {len(survivors) - missed} explained, "
        f"{missed} missed, {len(mutants) - len(viable)} do not compile",
        flush=True,
    )
    return missed == 0


def main() -> int:
    groups = [*SPECS, "shared"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=f"any of {', '.join(groups)}")
    parser.add_argument("--match", default="", help="only mutants whose name matches this regex")
    parser.add_argument("--shard", default="1/1", metavar="I/N", help="only part I of N")
    parser.add_argument("--work", type=Path, help="where to build; by default under target/")
    args = parser.parse_args()
    if unknown := set(args.groups) - set(groups):
        parser.error(f"unknown group: {', '.join(unknown)}")
    index, count = map(int, args.shard.split("/"))

    if not shutil.which("cargo-mutants"):
        subprocess.check_call(["cargo", "install", "cargo-mutants@27.1.0", "--locked"])
    work = BuildFolder((args.work or ROOT / f"target/mutants-{index}").resolve())
    chosen = [m for m in work.mutants() if re.search(args.match, m.name)][index - 1 :: count]
    chosen = [m for m in chosen if m.group in (args.groups or groups)]
    if not chosen:
        parser.error("no mutant is selected")
    judge = find_judge()
    if subprocess.call([judge, "run", "--strict", "--stress"], stdout=subprocess.DEVNULL):
        sys.exit("the cases fail with no mutant")
    caught = examine(work, judge, chosen)
    by_group = {group: [m for m in chosen if m.group == group] for group in groups}
    clean = [report(group, mutants, caught) for group, mutants in by_group.items() if mutants]
    return 0 if all(clean) else 1


if __name__ == "__main__":
    sys.exit(main())
