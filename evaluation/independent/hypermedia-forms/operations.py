"""The three operations, from a request's input to its result."""

from collections.abc import Callable

import bodies
import dataset
import forms
import urls
from jsontext import Number
from model import Form, Input, Node, Refusal
from selection import Selection

Members = dict[str, object]


def _text(request: Members, key: str) -> str:
    value = request.get(key)
    if value is None:
        return ""
    if not isinstance(value, str):
        raise Refusal(f"{key!r} has to be a string")
    return value


def _values(request: Members) -> Members:
    values = request.get("values")
    if values is None:
        return {}
    if not isinstance(values, dict):
        raise Refusal("'values' has to be an object")
    return values


def _nodes(request: Members) -> list[Node]:
    return forms.find(_text(request, "document"), _text(request, "media_type"))


def _form(request: Members) -> Form:
    nodes = _nodes(request)
    if not nodes:
        raise Refusal("the document has no form")
    given = request.get("form")
    if given is not None and not isinstance(given, Number):
        raise Refusal("'form' has to be a number")
    index = 0.0 if given is None else float(given.text)
    if not index.is_integer() or not 0 <= index < len(nodes):
        raise Refusal("the document has no such form", "not-found")
    return forms.build(nodes[int(index)])


def _present(**members: object) -> Members:
    return {key: value for key, value in members.items() if value}


def _describe_input(item: Input) -> Members:
    optional = _present(
        value=item.value,
        error_type=item.error_type,
        parent=item.parent and item.parent.name,
        options=[{"value": o.value, **_present(parent=o.parent)} for o in item.options],
    )
    return {"name": item.name, "type": item.type, "required": item.required, **optional}


def _describe_form(form: Form) -> Members:
    return {
        **_present(action=form.action),
        "method": form.method,
        "enctype": form.enctype,
        "inputs": [_describe_input(item) for item in form.inputs],
    }


def read(request: Members) -> Members:
    """Describe all the forms."""
    return {"forms": [_describe_form(forms.build(node)) for node in _nodes(request)]}


def choices(request: Members) -> Members:
    """List what an enumerated input offers at present."""
    name = _text(request, "input")
    named = [item for item in _form(request).inputs if item.name == name]
    if not named:
        raise Refusal(f"the form has no input {name!r}", "not-found")
    for item in named:
        if item.type == "enumerated":
            return {"values": Selection(_values(request)).choices(item)}
    raise Refusal(f"{name!r} is not enumerated")


def submit(request: Members) -> Members:
    """Build the HTTP request for a filled-in form."""
    form = _form(request)
    url = urls.resolve(form.action, _text(request, "base_url"))
    body = bodies.encode(form.enctype, dataset.build(form, _values(request)))
    return {"method": form.method, "url": url, "content_type": form.enctype, "body": body}


OPERATIONS: dict[str, Callable[[Members], Members]] = {
    "hypermedia-forms.read": read,
    "hypermedia-forms.choices": choices,
    "hypermedia-forms.submit": submit,
}
