"""The read operation."""

import model
from faults import on
from jsontext import Obj
from model import NEXT, Field, obj, objects, optional_text, scalar, text

View = dict[str, object]


def _texts(owner: Obj, required: str = "", optional: str = "") -> View:
    view: View = {key: text(owner, key) for key in required.split()}
    view.update({key: optional_text(owner, key) for key in optional.split()})
    return view


def _links(owner: Obj) -> list[View]:
    views: list[View] = []
    fallback = NEXT
    for link in objects(owner.get("links")):
        kind = optional_text(link, "type") or fallback
        if on("read-link-type-carried"):
            fallback = kind
        render = optional_text(link, "render") or "link"
        views.append({**_texts(link, "href rel", "name prompt"), "render": render, "type": kind})
    return views


def _forms(owner: Obj, item: int | None) -> list[View]:
    return [
        {"href": link["href"], "type": link["type"], "item": item}
        for link in _links(owner)
        if model.has_rel(str(link["rel"]), "form")
        or (on("read-form-substring") and "form" in str(link["rel"]))
    ]


def _field(field: Field) -> View:
    view: View = {
        "name": field.name,
        "value": field.value,
        "prompt": field.prompt,
        "type": field.type,
        "required": field.required,
        "list": None,
    }
    if field.choices:
        view["list"] = {
            "multiple": field.choices.multiple,
            "default": field.choices.default,
            "options": [{"value": v, "prompt": p} for v, p in field.choices.options],
        }
    return view


def _item(item: Obj) -> View:
    data = [
        {**_texts(entry, "name", "prompt"), "value": scalar(entry.get("value"))}
        for entry in objects(item.get("data"))
    ]
    if on("read-item-data-by-name"):
        data = list({entry["name"]: entry for entry in data}.values())
    return {"href": optional_text(item, "href"), "links": _links(item), "data": data}


def _error(error: Obj) -> View:
    messages = [_texts(m, "message", "code name") for m in objects(error.get("messages"))]
    if on("read-messages-by-name"):
        messages = list({message["name"]: message for message in messages}.values())
    return {**_texts(error, optional="title code message"), "messages": messages}


def read(document: str) -> View:
    collection = model.load(document)
    items = objects(collection.get("items"))
    forms = _forms(collection, None)
    counted = [i for i in items if i.get("links")] if on("read-form-index") else items
    for position, item in enumerate(counted):
        forms += _forms(item, position)
    methods, enctypes = ["GET", "HEAD"], [NEXT]
    fields: list[Field] = []
    if collection.get("template") is not None:
        template = obj(collection["template"])
        methods += model.methods(template)
        extra = model.listed(template, "enctype")
        enctypes = extra if extra and on("read-enctypes-replace") else enctypes + extra
        fields = model.fields(template)
    status, error = collection.get("status"), collection.get("error")
    version = optional_text(collection, "version")
    return {
        "version": "1.0" if version is None else version,
        "href": optional_text(collection, "href"),
        "status": None if status is None else _texts(obj(status), "message", "code"),
        "error": None if error is None else _error(obj(error)),
        "links": _links(collection),
        "forms": forms,
        "items": [_item(item) for item in items],
        "queries": [
            {**_texts(q, "href rel", "name prompt"), "fields": list(map(_field, model.fields(q)))}
            for q in objects(collection.get("queries"))
        ],
        "methods": list(dict.fromkeys(methods)),
        "enctypes": list(dict.fromkeys(enctypes)),
        "fields": [_field(field) for field in fields],
    }
