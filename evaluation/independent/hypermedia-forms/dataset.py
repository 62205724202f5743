"""Builds the cleaned and validated name-value pairs of a submission."""

import re

import entered
from faults import on
from model import SPACE, Form, Input, Refusal
from selection import Selection

_LOCAL = r"[A-Za-z0-9.!#$%&'*+/=?^_`{|}~-]+"
_LABEL = r"(?!-)[A-Za-z0-9-]+(?<!-)"
_MAX_LABEL = 63


def _is_email(text: str) -> bool:
    local, _, domain = text.partition("@")
    labels = domain.split(".")
    if on("email-needs-dot") and len(labels) < 2:
        return False
    if not re.fullmatch(r"[\w.!#$%&'*+/=?^`{|}~-]+" if on("email-unicode-word") else _LOCAL, local):
        return False
    return all(len(label) <= _MAX_LABEL and re.fullmatch(_LABEL, label) for label in labels)


def _clean(item: Input, text: str) -> str:
    if item.type == "hidden":
        return text
    if item.type == "multiline":
        if on("multiline-final-break-lost"):
            return re.sub(r"\r\n?", "\n", text).removesuffix("\n")
        text = text.replace("\r\n", "\n")
        return text if on("multiline-lone-cr-kept") else text.replace("\r", "\n")
    text = text.replace("\r", "").replace("\n", "")
    if item.type == "email" or (item.type == "password" and on("password-trimmed")):
        text = text.strip(SPACE)
    if item.type == "email" and text and not _is_email(text):
        raise Refusal(f"{item.name!r} is not an email address", "invalid-value")
    return text


def _value(item: Input, values: entered.Values, selection: Selection) -> str | None:
    if item.type == "enumerated":
        value = selection.selected(item)
        if value and on("option-value-trimmed"):
            return value.strip()
        return value
    if item.name not in values and on("initial-value-not-cleaned"):
        return item.value
    return _clean(item, entered.current(item, values))


def build(form: Form, values: entered.Values) -> list[tuple[str, str]]:
    """Give the entries in document order, or refuse."""
    entered.check_names(form.inputs, values)
    selection = Selection(values)
    inputs = form.inputs
    if on("children-sent-last"):
        inputs = sorted(inputs, key=lambda item: item.parent is not None)
    entries: list[tuple[str, str]] = []
    for item in inputs:
        value = _value(item, values, selection)
        if value is None:
            continue
        checked = entered.current(item, values) if on("required-before-cleaning") else value
        if item.required and not checked:
            raise Refusal(f"{item.name!r} needs a value", "required")
        entries.append((item.name, value))
    return entries
