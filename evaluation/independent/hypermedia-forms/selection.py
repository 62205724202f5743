"""Enumerated inputs: what each offers, and what is selected in it."""

import entered
from faults import on
from model import Input, Refusal


def _offered(item: Input, parent_value: str | None) -> list[str]:
    if item.parent is None:
        if on("orphan-options-disabled"):
            return [option.value for option in item.options if not option.parent]
        return [option.value for option in item.options]
    if on("specific-options-hide-general"):
        specific = [option.value for option in item.options if option.parent == parent_value]
        if specific:
            return specific
    if parent_value and on("parent-matched-by-substring"):
        return [o.value for o in item.options if not o.parent or parent_value in o.parent]
    return [option.value for option in item.options if option.parent in ("", parent_value)]


class Selection:
    """Works out selections on demand, ancestors first.

    A selection is an option's value, "" while nothing is chosen, or None for a child that
    the choices above it have ruled out.
    """

    def __init__(self, values: entered.Values) -> None:
        self._values = values
        self._settled: dict[Input, str | None] = {}

    def choices(self, item: Input) -> list[str]:
        """Give the distinct values on offer, validating only the ancestors."""
        parent = item.parent
        if parent is None:
            value: str | None = ""
        elif on("choices-ignore-initial-parent") and parent.name not in self._values:
            value = ""
        else:
            value = self.selected(parent)
        return list(dict.fromkeys(_offered(item, value)))

    def selected(self, item: Input) -> str | None:
        """Give the input's validated selection."""
        pending: list[Input] = []
        link: Input | None = item
        while link is not None and link not in self._settled:
            pending.append(link)
            link = link.parent
        for member in reversed(pending):
            self._settled[member] = self._settle(member)
        return self._settled[item]

    def _settle(self, item: Input) -> str | None:
        parent_value = "" if item.parent is None else self._settled[item.parent]
        if parent_value is None and item.parent and on("ruled-out-parent-still-enables"):
            parent_value = entered.current(item.parent, self._values)
        offered = _offered(item, parent_value)
        if not offered and parent_value != "":
            return None
        value = entered.current(item, self._values)
        if item.name not in self._values and on("initial-option-unchecked"):
            return value
        if value and value not in offered:
            raise Refusal(f"{item.name!r} does not offer that value", "invalid-value")
        return value
