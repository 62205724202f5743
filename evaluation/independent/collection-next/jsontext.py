"""JSON that keeps numbers exact and remembers repeated keys."""

import json
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import NoReturn

from errors import Refusal


@dataclass(frozen=True)
class Number:
    text: str

    def exact(self) -> Decimal:
        try:
            return Decimal(self.text)
        except InvalidOperation:
            raise Refusal("a number's exponent is too large", "limit") from None

    def is_integer(self) -> bool:
        value = self.exact()
        return value == value.to_integral_value()


Scalar = str | bool | Number | None


class Obj(dict[str, object]):
    def __init__(self, pairs: list[tuple[str, object]]) -> None:
        super().__init__()
        self.repeated: list[str] = []
        for key, value in pairs:
            if key in self:
                self.repeated.append(key)
            self[key] = value


def _constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is not JSON")


def parse(text: str) -> object:
    try:
        return json.loads(
            text.removeprefix("\ufeff"),
            object_pairs_hook=Obj,
            parse_int=Number,
            parse_float=Number,
            parse_constant=_constant,
        )
    except RecursionError:
        raise Refusal("the JSON is nested too deeply", "limit") from None
    except ValueError as error:
        raise Refusal(str(error), "syntax") from None


def dump(value: object) -> str:
    if isinstance(value, Number):
        return value.text
    if isinstance(value, dict):
        return "{" + ",".join(f"{json.dumps(k)}:{dump(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(dump, value)) + "]"
    return json.dumps(value)


def is_scalar(value: object) -> bool:
    return value is None or isinstance(value, str | bool | Number)


def identity(value: object) -> tuple[str, object]:
    """A hashable key under which only equal JSON scalars meet."""
    if isinstance(value, Number):
        return "number", value.exact()
    return type(value).__name__, value if is_scalar(value) else id(value)
