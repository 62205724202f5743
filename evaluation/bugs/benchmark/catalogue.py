"""Reads bugs.toml."""

import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).resolve().parent.parent
ADAPTER_SUFFIXES = {"npm": ".mjs", "pypi": ".py"}


class BenchmarkError(Exception):
    """Something kept the benchmark from measuring. It says nothing of formproof's score."""


@dataclass(frozen=True)
class Release:
    registry: str
    package: str
    version: str
    companions: dict[str, str]

    def __str__(self) -> str:
        return f"{self.package} {self.version}"


@dataclass(frozen=True)
class Witness:
    op: str
    input: str
    answer: str


@dataclass(frozen=True)
class Bug:
    id: str
    report: str
    fault: str
    broken: Release
    fixed: Release
    adapter: Path
    held_out: bool
    shown_by: list[str]
    witness: Witness


def _bug(table: dict[str, Any]) -> Bug:
    registry, package = table.pop("registry"), table.pop("package")
    adapter = FOLDER / "adapters" / table.pop("adapter")
    if registry not in ADAPTER_SUFFIXES:
        raise ValueError(f"the registry {registry} is not one of {', '.join(ADAPTER_SUFFIXES)}")
    if adapter.suffix != ADAPTER_SUFFIXES[registry] or not adapter.is_file():
        raise ValueError(f"{adapter.name} is not an adapter for {registry}")
    shared = table.pop("companions", {})
    broken, fixed = (
        Release(registry, package, table.pop(side), shared | table.pop(f"{side}_companions", {}))
        for side in ("broken", "fixed")
    )
    globs = table.pop("shown_by", [])
    return Bug(
        broken=broken,
        fixed=fixed,
        adapter=adapter,
        shown_by=[glob for glob in ([globs] if isinstance(globs, str) else globs) if glob],
        witness=Witness(**table.pop("witness")),
        **table,
    )


def read(ids: list[str]) -> list[Bug]:
    """The bugs with these ids, or all of them if none is given."""
    try:
        tables = tomllib.loads((FOLDER / "bugs.toml").read_text(encoding="utf-8"))["bug"]
    except tomllib.TOMLDecodeError as error:
        raise BenchmarkError(f"bugs.toml: {error}") from error
    bugs: dict[str, Bug] = {}
    for number, table in enumerate(tables, 1):
        place = f"bugs.toml, bug {table.get('id', number)}"
        try:
            bug = _bug(table)
        except KeyError as error:
            raise BenchmarkError(f"{place}: {error} is missing") from error
        except (TypeError, ValueError) as error:
            raise BenchmarkError(f"{place}: {error}") from error
        if bug.id in bugs:
            raise BenchmarkError(f"{place}: the id is used twice")
        bugs[bug.id] = bug
    if unknown := [name for name in ids if name not in bugs]:
        raise BenchmarkError(
            f"no bug is called {', '.join(unknown)}; the ids are {', '.join(bugs)}"
        )
    return [bug for bug in bugs.values() if not ids or bug.id in ids]
