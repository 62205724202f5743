"""Data shared by the readers, the writers and the mappings."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

MAX_DEPTH = 2500


class Refusal(Exception):
    """A deliberate decision not to answer."""

    def __init__(self, message: str, kind: str | None = None) -> None:
        super().__init__(message)
        self.kind = kind


def check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise Refusal(f"more than {MAX_DEPTH} levels of nesting", "limit")


@dataclass(frozen=True, slots=True)
class Number:
    """A JSON number, held as spelled so that no digit is lost."""

    text: str


Value: TypeAlias = "dict[str, Value] | list[Value] | str | Number | bool | None"


@dataclass(slots=True)
class Element:
    """An XML element; `text` joins all the character data directly inside it."""

    tag: str
    attrs: dict[str, str] = field(default_factory=dict)
    text: str = ""
    children: list[Element] = field(default_factory=list)
    # Three mappings have no markup for {}, so a live instance remembers it here.
    from_object: bool = False
