"""The data shared by the other modules."""

from dataclasses import dataclass, field

XML = "application/xml"
JSON = "application/json"
SPACE = " \t\n\f\r"


class Refusal(Exception):
    """A deliberate decision not to answer."""

    def __init__(self, message: str, kind: str | None = None) -> None:
        super().__init__(message)
        self.kind = kind


@dataclass
class Node:
    """A form, input or option as written, whichever rendering it came from."""

    attributes: dict[str, str]
    children: list["Node"] = field(default_factory=list)


@dataclass(frozen=True)
class Option:
    """One choice; an empty `parent` means that it is always on offer."""

    value: str
    parent: str


@dataclass(eq=False)
class Input:
    """An input after defaults. Compared by identity, because names can repeat."""

    name: str
    type: str
    required: bool
    value: str
    error_type: str
    options: list[Option]
    parent: "Input | None" = field(default=None, repr=False)


@dataclass
class Form:
    """A form after defaults."""

    action: str
    method: str
    enctype: str
    inputs: list[Input]
