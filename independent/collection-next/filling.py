"""Combining a form's fields with a user's values into name/value pairs."""

from collections import Counter

from errors import Refusal
from faults import on
from fields import Field
from fieldtypes import NON_TEXT_TYPES, conform
from jsontext import Number, Object, identity, is_scalar

Pair = tuple[str, object]


def _blank(value: object) -> bool:
    return value is None or value == ""


def _preset(field: Field) -> list[object]:
    """Give what a field sends when the user leaves it alone."""
    if not is_scalar(field.value):
        raise Refusal(f"{field.name!r} holds an object or array", "invalid-document")
    if field.choices is not None:
        for candidate in (field.value, field.choices.default):
            if candidate is not None and field.choices.offers(candidate):
                return [candidate]
        return []
    if field.type in NON_TEXT_TYPES:
        return [] if _blank(field.value) else [conform(field, field.value)]
    return [field.value]


def _accept(field: Field, value: object) -> list[object]:
    """Give what a field sends for one of the user's values."""
    if not is_scalar(value):
        raise Refusal(f"{field.name!r} cannot carry a file, an object or an array")
    if field.required and _blank(value) and not (field.choices and field.choices.multiple):
        raise Refusal(f"{field.name!r} needs a value", "required")
    if field.choices is None:
        return [conform(field, value)]
    if not field.choices.offers(value):
        if value is None:
            return []
        if not isinstance(value, str) or value not in field.choices.by_spelling:
            raise Refusal(f"{field.name!r} has no such option", "invalid-value")
        value = field.choices.by_spelling[value]
    return [conform(field, value) if field.type in NON_TEXT_TYPES else value]


def _entered(field: Field, given: list[object]) -> list[object]:
    choices = field.choices
    if choices is not None and not choices.multiple and len(given) > 1:
        if not on("single-list-keeps-first"):
            raise Refusal(f"{field.name!r} takes only one option", "invalid-value")
        given = given[:1]
    if choices is not None and choices.multiple and on("multiple-checks-first-only"):
        return [sent for value in given[:1] for sent in _accept(field, value)] + given[1:]
    return [sent for value in given for sent in _accept(field, value)]


def _has_value(values: list[object]) -> bool:
    if on("required-rejects-falsy"):
        values = [v for v in values if v is not False and identity(v) != Number("0").exact()]
    return not all(_blank(value) for value in values)


def fill(fields: list[Field], values: Object, *, partial: bool = False) -> list[Pair]:
    """Give the pairs to send; a partial update holds only what the user named.

    Fields that share a name take one of its values each, and the last takes the rest.
    """
    totals = Counter(field.name for field in fields)
    for name in values:
        if name not in totals:
            raise Refusal(f"there is no field {name!r}", "not-found")
    seen: Counter[str] = Counter()
    pairs: list[Pair] = []
    for field in fields:
        position = seen[field.name]
        seen[field.name] += 1
        entry = values.get(field.name)
        touched = field.name in values
        if entry == "" and on("cleared-value-reverts"):
            touched = False
        if touched:
            given = entry if isinstance(entry, list) else [entry]
            end = None if position + 1 == totals[field.name] else position + 1
            sent = _entered(field, given[position:end])
            if on("default-joins-selection") and field.choices and field.choices.multiple:
                sent += [value for value in _preset(field) if value not in sent]
        elif partial:
            continue
        else:
            sent = _preset(field)
        if field.required and not _has_value(sent):
            raise Refusal(f"{field.name!r} needs a value", "required")
        if partial and not sent and position == 0:
            # Silence would mean "unchanged" here, so an emptied field is sent as null.
            sent = [None]
        pairs.extend((field.name, value) for value in sent)
    return pairs
