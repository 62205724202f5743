"""The `application/json` body, in which dotted names make nested objects."""

from errors import RefusalError
from faults import on
from fields import Field, File
from jsontext import Json, Number, write


def _value(field: Field) -> Json:
    items: list[Json] = []
    for item in field.items:
        if isinstance(item, File):
            raise RefusalError(f"JSON cannot carry the file in {field.prop.name!r}")
        if on("listed-numbers-through-float") and field.is_list and isinstance(item, Number):
            item = Number(repr(float(item.text)))
        items.append(item)
    return items if field.is_list else items[0]


def encode(fields: list[Field]) -> str:
    """Build the body from the fields that have a value."""
    root: dict[str, Json] = {}
    # Objects made for a path, as opposed to objects that are some property's value.
    branches: set[int] = set()
    for field in fields:
        if not field.present and not on("absent-leaves-empty-parent"):
            continue
        name = field.prop.name
        *parents, leaf = name.split(".")
        node = root
        for depth, key in enumerate(parents):
            if key not in node or (depth and on("shallow-merge")):
                node[key] = {}
                branches.add(id(node[key]))
            child = node[key]
            if not isinstance(child, dict) or id(child) not in branches:
                raise RefusalError(f"{name!r} runs through another value", "conflict")
            node = child
        if not field.present:
            continue
        value = _value(field)
        clash = leaf in node and (id(node[leaf]) in branches or node[leaf] != value)
        if clash and not (on("scalar-overwrites-branch") and id(node[leaf]) in branches):
            raise RefusalError(f"the place of {name!r} is taken", "conflict")
        node[leaf] = value
    return write(root)
