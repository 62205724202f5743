"""What each field `type` accepts."""

import calendar
import re
from collections.abc import Callable

from errors import Refusal
from faults import on
from fields import Field
from jsontext import NUMBER, Number, is_integer, spelling

NON_TEXT_TYPES = ("boolean", "integer", "number")

_DATE = re.compile(r"([0-9]{4,})-(0[1-9]|1[0-2])-([0-9]{2})")
_TIME = re.compile(
    r"([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?(Z|[+-]([01][0-9]|2[0-3]):?[0-5][0-9])"
)


def _is_date(text: str) -> bool:
    match = _DATE.fullmatch(text)
    if match is None or not match[1].strip("0"):
        return False
    year_in_cycle = 2000 + int(match[1][-4:]) % 400
    return 1 <= int(match[3]) <= calendar.monthrange(year_in_cycle, int(match[2]))[1]


def _is_datetime(text: str) -> bool:
    date, _, time = text.replace(" ", "T").partition("T")
    return _is_date(date) and _TIME.fullmatch(time) is not None


_TEXT_TYPES: dict[str, Callable[[str], object]] = {
    "email": re.compile(r"[^@\s]+@[^@\s]+").fullmatch,
    "url": re.compile(r"[A-Za-z][A-Za-z0-9+.\-]*:[^\r\n]*").fullmatch,
    "date": _is_date,
    "datetime": _is_datetime,
    "month": lambda text: _is_date(text + "-01"),
    "tel": re.compile(r"[^\r\n]*").fullmatch,
}


def conform(field: Field, value: object) -> object:
    """Give the value in the JSON type that the field calls for, or refuse it."""
    if field.type == "boolean":
        if isinstance(value, bool):
            return value
        if value in ("true", "false"):
            return bool(value) if on("boolean-text-truthy") else value == "true"
    elif value is None:
        return None
    elif field.type in ("integer", "number"):
        if isinstance(value, str) and NUMBER.fullmatch(value):
            value = Number(value)
        if isinstance(value, Number):
            if field.type == "number" or is_integer(value):
                return value
            if on("integer-truncates"):
                return Number(str(int(float(value.text))))
    elif isinstance(field.type, str) and field.type in _TEXT_TYPES:
        text = spelling(value)
        if not isinstance(value, bool) and (not text or _TEXT_TYPES[field.type](text)):
            return text
    else:
        return value
    raise Refusal(f"{field.name!r} takes a value of type {field.type}", "invalid-value")
