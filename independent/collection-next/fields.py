"""The fields of a template or of a query."""

from dataclasses import dataclass
from functools import cached_property

from document import child, children, need
from errors import Refusal
from jsontext import Object, identity, is_scalar, spelling


@dataclass
class Choices:
    """A field's `list`."""

    multiple: bool
    default: object
    options: list[Object]

    @cached_property
    def by_identity(self) -> dict[object, object]:
        """The options' values, found by type and value."""
        values = (need(option, "value") for option in self.options)
        return {identity(value): value for value in values if is_scalar(value)}

    @cached_property
    def by_spelling(self) -> dict[str, object]:
        """The options' values, found by how a user would type them."""
        return {spelling(v): v for v in self.by_identity.values() if v is not None}

    def offers(self, value: object) -> bool:
        """Tell whether an option has exactly this value."""
        return identity(value) in self.by_identity


@dataclass
class Field:
    """One element of a form's `data`."""

    name: str
    value: object
    prompt: object
    type: object
    required: bool
    choices: Choices | None


def name_of(element: Object) -> str:
    """Give a data element's name as text."""
    name = need(element, "name")
    if name is None or not is_scalar(name):
        raise Refusal("a name cannot be used as text", "invalid-document")
    return spelling(name)


def _choices(element: Object) -> Choices | None:
    source = child(element, "list")
    if source is None:
        return None
    need(source, "options")
    options = children(source, "options")
    return Choices(source.get("multiple") is True, source.get("default"), options)


def fields_of(form: Object | None) -> list[Field]:
    """Give a form's fields in document order."""
    return [
        Field(
            name=name_of(element),
            value=element.get("value"),
            prompt=element.get("prompt"),
            type=element.get("type"),
            required=element.get("required") is True,
            choices=_choices(element),
        )
        for element in children(form, "data")
    ]
