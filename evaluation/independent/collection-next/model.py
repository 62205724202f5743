"""Typed access to the parts of a document."""

from dataclasses import dataclass

from errors import Refusal
from faults import on
from jsontext import Number, Obj, Scalar, dump, parse

NEXT = "application/vnd.collection.next+json"
BASE = "application/vnd.collection+json"
FORM = "application/x-www-form-urlencoded"
WRITES = ("POST", "PUT", "PATCH")
SINGLE = ("template", "error", "status")
TOP_LEVEL = (*SINGLE, "queries")


def invalid(message: str) -> Refusal:
    return Refusal(message, "invalid-document")


def obj(value: object) -> Obj:
    if not isinstance(value, Obj):
        raise invalid("an object was expected")
    return value


def objects(value: object) -> list[Obj]:
    if value is None:
        return []
    if not isinstance(value, list):
        raise invalid("an array was expected")
    return [obj(element) for element in value]


def scalar(value: object) -> Scalar:
    if value is None or isinstance(value, str | bool | Number):
        return value
    raise invalid("objects and arrays cannot be values")


def optional_text(owner: Obj, key: str) -> str | None:
    value = scalar(owner.get(key))
    return value if value is None or isinstance(value, str) else dump(value)


def text(owner: Obj, key: str) -> str:
    value = optional_text(owner, key)
    if value is None:
        raise invalid(f"{key} is missing")
    return value


def load(document: str) -> Obj:
    """The collection, with any of its parts that were written beside it."""
    root = obj(parse(document))
    collection = obj(root.get("collection"))
    if "collection" in root.repeated:
        raise invalid("there are several collections")
    for key in SINGLE:
        if key in collection.repeated or key in root.repeated:
            raise invalid(f"{key} is repeated")
    for key in TOP_LEVEL:
        if key in root:
            collection.setdefault(key, root[key])
    return collection


def has_rel(rel: str, wanted: str) -> bool:
    return wanted.lower() in rel.lower().split()


def essence(media_type: str) -> str:
    return media_type.partition(";")[0].strip().lower()


@dataclass
class Choices:
    multiple: bool
    default: Scalar
    options: list[tuple[Scalar, str | None]]


@dataclass
class Field:
    name: str
    value: Scalar
    prompt: str | None
    type: str | None
    required: bool
    choices: Choices | None


def _choices(source: Obj) -> Choices:
    multiple = source.get("multiple") is True
    if on("multiple-by-presence"):
        multiple = "multiple" in source
    options = [
        (scalar(option["value"]), optional_text(option, "prompt"))
        for option in objects(source.get("options"))
        if "value" in option
    ]
    return Choices(multiple, scalar(source.get("default")), options)


def fields(owner: Obj) -> list[Field]:
    return [
        Field(
            text(entry, "name"),
            scalar(entry.get("value")),
            optional_text(entry, "prompt"),
            optional_text(entry, "type"),
            entry.get("required") is True,
            None if entry.get("list") is None else _choices(obj(entry["list"])),
        )
        for entry in objects(owner.get("data"))
    ]


def listed(template: Obj, key: str) -> list[str]:
    if template.get(key) is None:
        return []
    return [text(option, "value") for option in objects(obj(template[key]).get("options"))]


def methods(template: Obj) -> list[str]:
    return listed(template, "method") or ["POST", "PUT"]
