"""Checking a filled-in field against its property's constraints."""

from decimal import Decimal, InvalidOperation

import patterns
from errors import RefusalError
from faults import on
from fields import Field
from jsontext import Json, Number, member, scalar_text


def _decimal(value: Json) -> Decimal | None:
    if not isinstance(value, str | Number):
        return None
    try:
        number = Decimal(scalar_text(value))
    except InvalidOperation:
        return None
    return number if number.is_finite() else None


def _count(value: Json) -> Decimal | None:
    number = _decimal(value) if isinstance(value, Number) else None
    if number is None or number < 0 or number != number.to_integral_value():
        return None
    return number


def _within(what: str, amount: Decimal | int, low: Decimal | None, high: Decimal | None) -> None:
    if (low is not None and amount < low) or (high is not None and amount > high):
        raise RefusalError(f"{what} is out of range", "invalid-value")


def _check_scalar(field: Field, value: str | Number | bool) -> None:
    name, rules, text = field.prop.name, field.prop.attributes, scalar_text(value)
    pattern = rules.get("regex")
    if isinstance(pattern, str) and pattern and not patterns.accepts(pattern, text):
        raise RefusalError(f"{name!r} does not match its pattern", "invalid-value")
    shortest, longest = _count(rules.get("minLength")), _count(rules.get("maxLength"))
    _within(f"the length of {name!r}", len(text), shortest, longest)
    number = _decimal(value)
    if number is not None:
        _within(repr(name), number, _decimal(rules.get("min")), _decimal(rules.get("max")))


def check(field: Field) -> None:
    """Refuse a field that breaks a constraint. The optional `step` is not enforced."""
    name, options = field.prop.name, field.prop.options
    filled = [item for item in field.items if item is not None and item != ""]
    missing = not filled or (on("required-rejects-false") and filled == [False])
    if missing and field.prop.flag("required"):
        raise RefusalError(f"{name!r} needs a value", "required")
    fewest, most = _count(member(options, "minItems")), _count(member(options, "maxItems"))
    count = len(field.items)
    if not count and fewest:
        raise RefusalError(f"{name!r} needs a selection")
    _within(f"the number of selections for {name!r}", count, fewest, most)
    for item in filled[:1] if on("only-first-item-validated") else filled:
        if isinstance(item, str | Number | bool):
            _check_scalar(field, item)
