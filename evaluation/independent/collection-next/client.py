"""The query and submit operations."""

import model
from encoding import encode
from errors import Refusal
from faults import on
from filling import fill
from jsontext import Obj, dump
from model import BASE, FORM, NEXT, WRITES, essence, obj, objects
from uris import append_query, resolve


def _href(owner: Obj) -> str:
    href = owner.get("href")
    if not isinstance(href, str):
        raise model.invalid("the target has no href")
    return href


def query(document: str, rel: str, values: dict[str, object]) -> str:
    collection = model.load(document)
    queries = objects(collection.get("queries"))
    found = [q for q in queries if q.get("rel") == rel] or [
        q for q in queries if model.has_rel(model.optional_text(q, "rel") or "", rel)
    ]
    if not found:
        raise Refusal(f"there is no query {rel!r}", "not-found")
    href = resolve(collection.get("href"), _href(found[0]))
    pairs = fill(model.fields(found[0]), values)
    if on("query-collapses-multiple"):
        pairs = list(dict(pairs).items())
    return append_query(href, encode(pairs))


def _method(template: Obj, wanted: str | None) -> str:
    allowed = [m.upper() for m in model.methods(template) if m.upper() in WRITES]
    if wanted is None:
        return allowed[0] if allowed else "POST"
    if wanted.upper() not in (allowed or ["POST"]):
        raise Refusal(f"the template cannot be sent with {wanted}")
    return wanted.upper()


def _enctype(template: Obj, wanted: str | None, media_type: str | None) -> str:
    served = essence(media_type or NEXT)
    if served not in (NEXT, BASE):
        raise Refusal(f"{served} is not a collection format", "unsupported")
    chosen = essence(wanted or served)
    if chosen in (served, NEXT):
        return chosen
    if chosen not in map(essence, model.listed(template, "enctype")):
        raise Refusal(f"the template does not offer {chosen}")
    if chosen not in (FORM, BASE):
        raise Refusal(f"no translation to {chosen} is defined", "unsupported")
    return chosen


def _target(collection: Obj, method: str, item: str | None) -> str:
    if method == "POST" or (method == "PATCH" and on("patch-to-collection")):
        return _href(collection)
    items = objects(collection.get("items"))
    if item is not None:
        if all(entry.get("href") != item for entry in items):
            raise Refusal(f"there is no item {item!r}", "not-found")
        return resolve(collection.get("href"), item)
    if len(items) > 1:
        raise Refusal("there are several items and none was named")
    return resolve(collection.get("href"), _href(items[0])) if items else _href(collection)


def submit(
    document: str,
    values: dict[str, object],
    *,
    method: str | None = None,
    enctype: str | None = None,
    item: str | None = None,
    media_type: str | None = None,
) -> dict[str, object]:
    collection = model.load(document)
    if collection.get("template") is None:
        raise Refusal("there is no template", "not-found")
    template = obj(collection["template"])
    method = _method(template, method)
    enctype = _enctype(template, enctype, media_type)
    url = _target(collection, method, item)
    pairs = fill(model.fields(template), values, partial=method == "PATCH")
    if enctype == FORM:
        if on("form-body-boolean-words"):
            pairs = [(n, dump(v) if isinstance(v, bool) else v) for n, v in pairs]
        body = encode(pairs)
    else:
        body = dump({"template": {"data": [{"name": n, "value": v} for n, v in pairs]}})
    return {"method": method, "url": url, "content_type": enctype, "body": body}
