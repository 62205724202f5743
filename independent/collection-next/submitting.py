"""The `submit` operation: a write template becomes a request."""

from dataclasses import dataclass

from document import (
    BASE_TYPE,
    FORM_TYPE,
    NEXT_TYPE,
    WRITE_METHODS,
    child,
    children,
    essence,
    listed,
    load,
    template_methods,
)
from errors import Refusal
from faults import on
from fields import fields_of
from filling import Pair, fill
from jsontext import Number, Object, dump
from uris import resolve
from urlencoding import encode


@dataclass(frozen=True)
class Settings:
    """The caller's optional choices."""

    method: str | None
    enctype: str | None
    item: str | None
    media_type: str | None


def _method(template: Object, wanted: str | None) -> str:
    usable = [name.upper() for name in template_methods(template) if name.upper() in WRITE_METHODS]
    if wanted is None and usable:
        return usable[0]
    if wanted is not None and wanted.upper() in usable:
        return wanted.upper()
    raise Refusal("the template does not offer such a method of writing")


def _content_type(template: Object, settings: Settings) -> str:
    served = essence(settings.media_type or NEXT_TYPE)
    if served not in (NEXT_TYPE, BASE_TYPE):
        raise Refusal(f"{served} is not a collection format", "unsupported")
    if settings.enctype is None:
        return served
    wanted = essence(settings.enctype)
    offered = [essence(name) for name in listed(template, "enctype")]
    if not (offered and on("submit-own-type-must-be-listed")):
        offered += [served, NEXT_TYPE]
    if wanted not in offered:
        raise Refusal(f"the template does not offer {wanted}")
    if wanted not in (NEXT_TYPE, BASE_TYPE, FORM_TYPE):
        raise Refusal(f"no translation to {wanted} is known", "unsupported")
    return wanted


def _target(collection: Object, method: str, item: str | None) -> object:
    if method == "POST" or (method == "PATCH" and on("submit-patch-to-collection")):
        return collection.get("href")
    items = children(collection, "items")
    if item is not None:
        if all(entry.get("href") != item for entry in items):
            raise Refusal(f"there is no item {item!r}", "not-found")
        return item
    if len(items) > 1:
        raise Refusal("there are several items, and none was picked")
    return (items[0] if items else collection).get("href")


def _json_body(pairs: list[Pair]) -> str:
    data = []
    for name, value in pairs:
        if isinstance(value, Number) and on("submit-numbers-as-doubles"):
            value = float(value.text)
        data.append({"name": name} if value is None else {"name": name, "value": value})
    return dump({"template": {"data": data}})


def _form_body(pairs: list[Pair]) -> str:
    if on("submit-form-booleans-as-words"):
        pairs = [(name, dump(v) if isinstance(v, bool) else v) for name, v in pairs]
    return encode(pairs)


def submit(document: str, values: Object, settings: Settings) -> dict[str, object]:
    """Build the request that writes these values."""
    collection = load(document)
    template = child(collection, "template")
    if template is None:
        raise Refusal("the document has no template", "not-found")
    method = _method(template, settings.method)
    content_type = _content_type(template, settings)
    url = resolve(_target(collection, method, settings.item), collection.get("href"))
    pairs = fill(fields_of(template), values, partial=method == "PATCH")
    body = _form_body(pairs) if content_type == FORM_TYPE else _json_body(pairs)
    return {"method": method, "url": url, "content_type": content_type, "body": body}
