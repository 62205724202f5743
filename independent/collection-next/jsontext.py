"""JSON text in and out, keeping numbers exact and noticing repeated names."""

import json
import re
from collections import Counter
from dataclasses import dataclass
from typing import NoReturn

from errors import Refusal

NUMBER = re.compile(r"(-?)(0|[1-9][0-9]*)(?:\.([0-9]+))?(?:[eE]([+-]?)([0-9]+))?")
MAX_EXPONENT_DIGITS = 600


@dataclass(frozen=True)
class Number:
    """A JSON number in its original spelling."""

    text: str

    def exact(self) -> tuple[str, int]:
        """Give the signed significant digits and the power of ten that scales them."""
        match = NUMBER.fullmatch(self.text)
        if match is None:
            raise Refusal("not a JSON number")
        sign, whole, fraction, power_sign, power = match.groups("")
        digits = (whole + fraction).lstrip("0")
        if not digits:
            return "0", 0
        power = power.lstrip("0") or "0"
        if len(power) > MAX_EXPONENT_DIGITS:
            raise Refusal("an exponent is too long to work with", "limit")
        significant = digits.rstrip("0")
        shift = len(digits) - len(significant) - len(fraction)
        return sign + significant, int(power_sign + power) + shift


class Object(dict[str, object]):
    """A JSON object; a repeated name keeps its last value and is noted in `repeated`."""

    repeated: tuple[str, ...] = ()


def _object(pairs: list[tuple[str, object]]) -> Object:
    result = Object(pairs)
    if len(result) != len(pairs):
        counts = Counter(name for name, _ in pairs)
        result.repeated = tuple(name for name, count in counts.items() if count > 1)
    return result


def _constant(word: str) -> NoReturn:
    raise Refusal(f"JSON has no {word}", "syntax")


def parse(text: str) -> object:
    """Parse strict JSON, allowing only a leading byte-order mark beyond the grammar."""
    try:
        return json.loads(
            text.removeprefix("\ufeff"),
            object_pairs_hook=_object,
            parse_int=Number,
            parse_float=Number,
            parse_constant=_constant,
        )
    except json.JSONDecodeError as error:
        raise Refusal(f"malformed JSON: {error}", "syntax") from error
    except RecursionError as error:
        raise Refusal("the JSON is nested too deeply", "limit") from error


def dump(value: object) -> str:
    """Write compact ASCII JSON."""
    if isinstance(value, Number):
        return value.text
    if isinstance(value, dict):
        return "{" + ",".join(f"{json.dumps(k)}:{dump(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(dump(element) for element in value) + "]"
    return json.dumps(value)


def is_scalar(value: object) -> bool:
    """Tell whether the value is neither an object nor an array."""
    return not isinstance(value, dict | list)


def is_integer(value: object) -> bool:
    """Tell whether the value is a whole number, however it is spelled."""
    return isinstance(value, Number) and value.exact()[1] >= 0


def identity(value: object) -> object:
    """Give a hashable key that two scalars share only if type and value agree."""
    if isinstance(value, Number):
        return value.exact()
    return value if is_scalar(value) else object()


def spelling(value: object) -> str:
    """Give a string as it is and anything else as JSON."""
    return value if isinstance(value, str) else dump(value)
