"""Values, elements and refusals shared by all modules."""

from dataclasses import dataclass, field
from typing import TypeAlias


class Refusal(Exception):
    """A deliberate refusal, with the protocol's kind where one clearly fits."""

    def __init__(self, message: str, kind: str | None = None) -> None:
        super().__init__(message)
        self.kind = kind


@dataclass(frozen=True)
class Number:
    """A JSON number, kept as text so that nothing is rounded."""

    text: str


Value: TypeAlias = "bool | str | Number | list[Value] | dict[str, Value] | None"


@dataclass
class Element:
    """An XML element; `text` joins all of its own character data."""

    tag: str
    attrs: dict[str, str] = field(default_factory=dict)
    text: str = ""
    children: list["Element"] = field(default_factory=list)
    # Never written out: lets a live instance tell an empty object from an empty string.
    from_object: bool = False
