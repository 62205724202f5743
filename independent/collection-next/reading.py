"""The `read` operation: what a document offers, with its defaults filled in."""

from document import (
    NEXT_TYPE,
    child,
    children,
    essence,
    has_relation,
    listed,
    load,
    need,
    template_methods,
)
from faults import on
from fields import Choices, fields_of
from jsontext import Number, Object, identity, spelling

View = dict[str, object]


def _pick(source: Object, required: tuple[str, ...], optional: tuple[str, ...]) -> View:
    view = {name: need(source, name) for name in required}
    return view | {name: source.get(name) for name in optional}


def _or(value: object, default: object) -> object:
    return default if value is None else value


def _links(owner: Object) -> list[View]:
    views = []
    assumed_type: object = NEXT_TYPE
    for link in children(owner, "links"):
        view = _pick(link, ("href", "rel"), ("name", "prompt"))
        view["render"] = _or(link.get("render"), "link")
        view["type"] = _or(link.get("type"), assumed_type)
        if on("read-link-type-carries-over"):
            assumed_type = view["type"]
        views.append(view)
    return views


def _forms(collection: Object) -> list[View]:
    items = children(collection, "items")
    if on("read-form-position-skips"):
        items = [item for item in items if item.get("links")]
    owners: list[tuple[int | None, Object]] = [(None, collection), *enumerate(items)]
    return [
        {"href": need(link, "href"), "type": _or(link.get("type"), NEXT_TYPE), "item": position}
        for position, owner in owners
        for link in children(owner, "links")
        if has_relation(link, "form")
    ]


def _list(choices: Choices) -> View:
    default = choices.default
    if on("read-falsy-default-lost") and identity(default) in (False, "", Number("0").exact()):
        default = None
    return {
        "multiple": choices.multiple,
        "default": default,
        "options": [_pick(option, ("value",), ("prompt",)) for option in choices.options],
    }


def _fields(form: Object | None) -> list[View]:
    return [
        {
            "name": field.name,
            "value": field.value,
            "prompt": field.prompt,
            "type": field.type,
            "required": field.required,
            "list": None if field.choices is None else _list(field.choices),
        }
        for field in fields_of(form)
    ]


def _item(item: Object) -> View:
    data = [_pick(element, ("name",), ("value", "prompt")) for element in children(item, "data")]
    return {"href": item.get("href"), "links": _links(item), "data": data}


def _error(error: Object) -> View:
    messages = [_pick(m, ("message",), ("code", "name")) for m in children(error, "messages")]
    if on("read-one-message-per-name"):
        messages = list({spelling(_or(m["name"], i)): m for i, m in enumerate(messages)}.values())
    return _pick(error, (), ("title", "code", "message")) | {"messages": messages}


def _version(collection: Object) -> str:
    version = collection.get("version")
    if version is None or identity(version) == Number("1").exact():
        return "1.0"
    return spelling(version)


def _methods(template: Object | None) -> list[str]:
    assumed = ["GET", "HEAD"]
    if on("read-listed-methods-hide-get") and listed(template, "method"):
        assumed = []
    return list(dict.fromkeys(assumed + template_methods(template)))


def _enctypes(template: Object | None) -> list[str]:
    others = [name for name in listed(template, "enctype") if essence(name) != NEXT_TYPE]
    return list(dict.fromkeys([NEXT_TYPE, *others]))


def read(document: str) -> View:
    """Describe a document, passing over foreign markup."""
    collection = load(document)
    template = child(collection, "template")
    status = child(collection, "status")
    error = child(collection, "error")
    return {
        "version": _version(collection),
        "href": collection.get("href"),
        "status": None if status is None else _pick(status, ("message",), ("code",)),
        "error": None if error is None else _error(error),
        "links": _links(collection),
        "forms": _forms(collection),
        "items": [_item(item) for item in children(collection, "items")],
        "queries": [
            _pick(entry, ("href", "rel"), ("name", "prompt")) | {"fields": _fields(entry)}
            for entry in children(collection, "queries")
        ],
        "methods": _methods(template),
        "enctypes": _enctypes(template),
        "fields": _fields(template),
    }
