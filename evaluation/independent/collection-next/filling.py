"""Merging a user's values with the fields of a query or template."""

import re
from collections import Counter

from encoding import Pairs
from errors import Refusal
from faults import on
from jsontext import Number, Scalar, identity
from model import Field

_NUMERAL = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?")
_STRING_TYPES = ("email", "url", "date", "datetime", "month", "tel")


def _blank(value: Scalar) -> bool:
    return value is None or value == ""


def _scalars(given: object) -> list[Scalar]:
    result: list[Scalar] = []
    for value in given if isinstance(given, list) else [given]:
        if value is not None and not isinstance(value, str | bool | Number):
            raise Refusal("only scalars can be sent, not files or structures")
        result.append(value)
    return result


def _typed(field: Field, value: Scalar) -> Scalar:
    """The value in the JSON type that its field calls for."""
    wrong = Refusal(f"{field.name} takes a value of type {field.type}", "invalid-value")
    if field.type == "boolean":
        if value in ("true", "false"):
            return value == "true"
        if not isinstance(value, bool):
            raise wrong
    elif field.type in ("integer", "number"):
        if _blank(value):
            return None
        if isinstance(value, str) and _NUMERAL.fullmatch(value):
            value = Number(value)
        if isinstance(value, bool) and on("integer-accepts-bool"):
            return value
        if not isinstance(value, Number) or (field.type == "integer" and not value.is_integer()):
            raise wrong
    elif field.type in _STRING_TYPES:
        if isinstance(value, bool):
            raise wrong
        if isinstance(value, Number):
            return value.text
    return value


def _preset(field: Field) -> list[Scalar]:
    """What goes out for a field that the user left alone."""
    if field.choices is None:
        if _blank(field.value) and field.type in ("boolean", "integer"):
            return []
        return [_typed(field, field.value) if field.type == "boolean" else field.value]
    offered = {identity(value) for value, _ in field.choices.options}
    candidates = [field.value, field.choices.default]
    if field.value == "":
        candidates.reverse()
    candidates = [v for v in candidates if v is not None and identity(v) in offered]
    return candidates[:1]


def _accept(field: Field, values: list[Scalar]) -> list[Scalar]:
    choices = field.choices
    if choices is None:
        if len(values) > 1:
            raise Refusal(f"{field.name} takes one value", "invalid-value")
        return [_typed(field, value) for value in values]
    if len(values) > 1 and not choices.multiple:
        if not on("single-list-keeps-first"):
            raise Refusal(f"{field.name} takes one option", "invalid-value")
        values = values[:1]
    offered = {identity(value) for value, _ in choices.options}
    result: list[Scalar] = []
    for value in values:
        if identity(value) not in offered:
            if value is None or (value == "" and field.required):
                continue
            value = _typed(field, value)
            if identity(value) not in offered and not (result and on("multiple-checks-first")):
                raise Refusal(f"{field.name} has no such option", "invalid-value")
        result.append(_typed(field, value) if field.type == "boolean" else value)
    if on("default-joins-selection") and choices.multiple:
        result += [value for value in _preset(field) if value not in result]
    return result


def fill(fields: list[Field], values: dict[str, object], partial: bool = False) -> Pairs:
    """The pairs to send. Fields that share a name take its values in turn."""
    remaining = Counter(field.name for field in fields)
    for name in values:
        if name not in remaining:
            raise Refusal(f"there is no field {name!r}", "not-found")
    queues = {name: _scalars(given)[::-1] for name, given in values.items()}
    pairs: Pairs = []
    for field in fields:
        remaining[field.name] -= 1
        if field.name in queues:
            queue = queues[field.name]
            count = min(1, len(queue)) if remaining[field.name] else len(queue)
            chosen = [queue.pop() for _ in range(count)]
            if on("blank-falls-back") and chosen == [""]:
                chosen = _preset(field)
            if field.required and all(map(_blank, chosen)):
                raise Refusal(f"{field.name} needs a value", "required")
            chosen = _accept(field, chosen)
        elif partial:
            continue
        else:
            chosen = _preset(field)
        if field.required and (
            all(map(_blank, chosen)) or (on("required-rejects-false") and chosen == [False])
        ):
            raise Refusal(f"{field.name} needs a value", "required")
        pairs += [(field.name, value) for value in chosen]
    return pairs
