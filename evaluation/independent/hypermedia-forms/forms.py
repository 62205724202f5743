"""Turns a document into forms: defaults, keywords and parent links."""

import read_json
import read_xml
from faults import on
from model import JSON, SPACE, XML, Form, Input, Node, Option, Refusal

_TYPES = ("hidden", "enumerated", "text", "multiline", "password", "email")


def find(document: str, media_type: str) -> list[Node]:
    """Give the document's forms as written."""
    essence = media_type.partition(";")[0].strip().lower()
    text = document.removeprefix("\ufeff")
    if essence in (XML, "text/xml") or essence.endswith("+xml"):
        nodes = read_xml.find_forms(text)
    elif essence in (JSON, "text/json") or essence.endswith("+json"):
        nodes = read_json.find_forms(text)
    else:
        raise Refusal(f"{media_type!r} is neither XML nor JSON", "unsupported")
    if on("enctype-carried-over"):
        last = XML
        for node in nodes:
            last = node.attributes.setdefault("enctype", last)
    return nodes


def _keyword(node: Node, attribute: str, keywords: tuple[str, ...], default: str) -> str:
    given = node.attributes.get(attribute, "")
    return given.lower() if given.isascii() and given.lower() in keywords else default


def _options(node: Node) -> list[Option]:
    options = [
        Option(child.attributes["value"], child.attributes.get("parent", ""))
        for child in node.children
        if "value" in child.attributes
    ]
    if on("options-keyed-by-value"):
        return list({option.value: option for option in options}.values())
    return options


def _input(node: Node) -> Input:
    name = node.attributes.get("name", "")
    if not name:
        raise Refusal("an input lacks a name", "invalid-document")
    state = _keyword(node, "type", _TYPES, "text")
    return Input(
        name=name,
        type=state,
        required=_keyword(node, "required", ("true",), "false") == "true",
        value=node.attributes.get("value", ""),
        error_type=node.attributes.get("errorType", ""),
        options=_options(node) if state == "enumerated" else [],
    )


def _link(inputs: list[Input], nodes: list[Node]) -> None:
    candidates: dict[str, Input] = {}
    for item in inputs:
        if item.type == "enumerated" or on("parent-of-any-type"):
            candidates.setdefault(item.name, item)
    for item, node in zip(inputs, nodes, strict=True):
        if item.type == "enumerated":
            item.parent = candidates.get(node.attributes.get("parent", ""))


def _break_cycles(inputs: list[Input]) -> None:
    """Unlink the members of each cycle. An input that only leads into one keeps its link."""
    walk_of: dict[Input, int] = {}
    for walk, start in enumerate(inputs):
        path: list[Input] = []
        current: Input | None = start
        while current is not None and current not in walk_of:
            walk_of[current] = walk
            path.append(current)
            current = current.parent
        if current is not None and walk_of[current] == walk:
            for member in path[path.index(current) :]:
                member.parent = None
        elif current is not None and path and on("shared-parent-seen-as-cycle"):
            siblings = (other for other in inputs[:walk] if other.parent is current)
            if any(siblings):
                path[-1].parent = None


def build(node: Node) -> Form:
    """Interpret one form."""
    inputs = [_input(child) for child in node.children]
    _link(inputs, node.children)
    _break_cycles(inputs)
    method = "POST"
    if on("method-passed-through"):
        method = node.attributes.get("method", "").upper() or method
    return Form(
        action=node.attributes.get("action", "").strip(SPACE),
        method=method,
        enctype=_keyword(node, "enctype", (XML, JSON), XML),
        inputs=inputs,
    )
