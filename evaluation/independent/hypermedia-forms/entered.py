"""Finds an input's current value: the user's, or else the initial one."""

from collections.abc import Mapping

import jsontext
from faults import on
from model import Input, Refusal

Values = Mapping[str, object]


def current(item: Input, values: Values) -> str:
    """Give the text that the input holds before any clean-up."""
    if item.type == "hidden" or item.name not in values:
        return item.value
    value = values[item.name]
    if isinstance(value, list) and len(value) <= 1:
        value = value[0] if value else ""
    text = jsontext.scalar_text(value)
    if text is None:
        raise Refusal(f"{item.name!r} takes a single piece of text")
    if on("cleared-value-restored"):
        return text or item.value
    return text


def check_names(inputs: list[Input], values: Values) -> None:
    """Refuse a value that belongs to no input, or to several editable ones."""
    known = {item.name for item in inputs}
    for name in values:
        if name not in known:
            raise Refusal(f"the form has no input {name!r}", "not-found")
    taken: set[str] = set()
    for item in inputs:
        if item.type != "hidden" and item.name in values:
            if item.name in taken:
                raise Refusal(f"several inputs are called {item.name!r}")
            taken.add(item.name)
