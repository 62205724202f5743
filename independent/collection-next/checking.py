"""The `check` operation: where a document breaks a MUST or a SHOULD."""

import re
from collections.abc import Iterator

from document import SINGLETONS, WRITE_METHODS
from errors import Refusal
from faults import on
from jsontext import Number, Object, identity, is_integer, is_scalar, parse
from uris import is_uri

MUST = "must"
SHOULD = "should"
MAX_REPORT_CHARACTERS = 32 * 2**20

_TOKEN = r"[A-Za-z0-9][A-Za-z0-9!#$&^_.+\-]*"
_MEDIA_TYPE = re.compile(rf"{_TOKEN}/{_TOKEN}[ \t]*(;.*)?")

Located = tuple[Object, str]


def _step(name: object) -> str:
    return str(name).replace("~", "~0").replace("/", "~1")


def _members(value: object) -> Iterator[tuple[object, object]]:
    if isinstance(value, dict):
        return iter(value.items())
    return enumerate(value if isinstance(value, list) else [])


class Checker:
    """Walks one document and keeps the stricter level for each pointer."""

    def __init__(self) -> None:
        self.found: dict[str, str] = {}
        self.size = 0

    def report(self, pointer: str, level: str) -> None:
        self.size += len(pointer)
        if self.size > MAX_REPORT_CHARACTERS:
            raise Refusal("there are too many violations to report", "limit")
        if self.found.get(pointer) != MUST or on("check-last-level-wins"):
            self.found[pointer] = level

    def expect(self, node: Object, at: str, level: str, *names: str) -> None:
        if any(name not in node for name in names):
            self.report(at, level)

    def typed(self, node: Object, at: str, kind: type, *names: str) -> None:
        for name in names:
            if name in node and not isinstance(node[name], kind):
                self.report(f"{at}/{name}", SHOULD)

    def href(self, node: Object, at: str, level_if_absent: str) -> None:
        self.expect(node, at, level_if_absent, "href")
        href = node.get("href")
        if "href" in node and not (isinstance(href, str) and is_uri(href)):
            self.report(f"{at}/href", MUST)

    def member(self, node: Object, at: str, name: str) -> Iterator[Located]:
        """Yield the named member if it is there and is an object."""
        value = node.get(name)
        if isinstance(value, Object):
            yield value, f"{at}/{name}"
        elif name in node:
            self.report(f"{at}/{name}", MUST)

    def elements(self, node: Object, at: str, name: str) -> Iterator[Located]:
        """Yield the objects of the named array; only `items` is free to be empty."""
        if name not in node:
            return
        array, at = node[name], f"{at}/{name}"
        if not isinstance(array, list):
            self.report(at, MUST)
            return
        if not array and name != "items":
            self.report(at, SHOULD)
        for index, element in enumerate(array):
            if isinstance(element, Object):
                yield element, f"{at}/{index}"
            else:
                self.report(f"{at}/{index}", MUST)

    def repeats(self, value: object, path: list[object]) -> None:
        if isinstance(value, Object):
            for name in value.repeated:
                self.report("".join(f"/{_step(step)}" for step in (*path, name)), SHOULD)
        for step, inner in _members(value):
            if not is_scalar(inner):
                path.append(step)
                self.repeats(inner, path)
                path.pop()

    def document(self, root: object) -> None:
        if not isinstance(root, Object):
            self.report("", MUST)
            return
        self.repeats(root, [])
        self.expect(root, "", MUST, "collection")
        if "collection" in root.repeated:
            self.report("/collection", MUST)
        for collection, at in self.member(root, "", "collection"):
            self.collection(collection, at)

    def collection(self, node: Object, at: str) -> None:
        for name in SINGLETONS:
            if name in node.repeated and not (name == "status" and on("check-second-status")):
                self.report(f"{at}/{name}", MUST)
        self.expect(node, at, SHOULD, "version")
        if identity(node.get("version", "1.0")) not in ("1.0", Number("1").exact()):
            self.report(f"{at}/version", MUST)
        self.typed(node, at, str, "version")
        self.href(node, at, SHOULD)
        self.links(node, at)
        for item, where in self.elements(node, at, "items"):
            self.href(item, where, SHOULD)
            self.data(item, where, in_form=False)
            if "data" in item or not on("check-links-need-item-data"):
                self.links(item, where)
        for query, where in self.elements(node, at, "queries"):
            self.reference(query, where)
            self.data(query, where, in_form=True)
        for template, where in self.member(node, at, "template"):
            self.template(template, where)
        for status, where in self.member(node, at, "status"):
            self.expect(status, where, MUST, "message")
            self.typed(status, where, str, "code", "message")
        for error, where in self.member(node, at, "error"):
            self.error(error, where)

    def reference(self, node: Object, at: str) -> None:
        """Check what links and queries have in common."""
        self.href(node, at, MUST)
        self.expect(node, at, MUST, "rel")
        self.typed(node, at, str, "rel", "name", "prompt")

    def links(self, node: Object, at: str) -> None:
        for link, where in self.elements(node, at, "links"):
            self.reference(link, where)
            if link.get("render", "link") not in ("image", "link"):
                self.report(f"{where}/render", MUST)
            self.typed(link, where, str, "render", "type")
            media_type = link.get("type")
            if isinstance(media_type, str) and not _MEDIA_TYPE.fullmatch(media_type):
                self.report(f"{where}/type", SHOULD)

    def error(self, node: Object, at: str) -> None:
        self.typed(node, at, str, "title", "code", "message")
        for message, where in self.elements(node, at, "messages"):
            self.expect(message, where, MUST, "message")
            self.typed(message, where, str, "code", "name", "message")

    def template(self, node: Object, at: str) -> None:
        self.expect(node, at, SHOULD, "data")
        self.data(node, at, in_form=True)
        for method, where in self.member(node, at, "method"):
            for value, pointer in self.options(method, where, SHOULD):
                if value not in WRITE_METHODS:
                    self.report(pointer, SHOULD)
        for enctype, where in self.member(node, at, "enctype"):
            self.options(enctype, where, SHOULD)

    def options(self, node: Object, at: str, level_if_absent: str) -> list[tuple[object, str]]:
        """Check an options array and give its values with their pointers."""
        self.expect(node, at, level_if_absent, "options")
        values = []
        for option, where in self.elements(node, at, "options"):
            self.expect(option, where, MUST, "value")
            self.typed(option, where, str, "prompt")
            if "value" in option:
                values.append((option["value"], f"{where}/value"))
                if not is_scalar(option["value"]):
                    self.report(f"{where}/value", MUST)
        return values

    def data(self, node: Object, at: str, *, in_form: bool) -> None:
        for element, where in self.elements(node, at, "data"):
            self.expect(element, where, MUST, "name")
            self.typed(element, where, str, "name", "prompt")
            self.typed(element, where, bool, "required")
            if in_form:
                self.typed(element, where, str, "type")
            if "value" in element:
                kind = element.get("type") if in_form else None
                self.value(element["value"], f"{where}/value", kind)
            for choices, pointer in self.member(element, where, "list"):
                self.choices(choices, pointer)

    def value(self, value: object, at: str, kind: object) -> None:
        if not is_scalar(value) or (kind == "boolean" and not isinstance(value, bool)):
            self.report(at, MUST)
        if isinstance(value, bool) and on("check-boolean-counts-as-integer"):
            return
        if kind == "integer" and not is_integer(value):
            self.report(at, SHOULD)

    def choices(self, node: Object, at: str) -> None:
        self.typed(node, at, bool, "multiple")
        values = [value for value, _ in self.options(node, at, MUST)]
        if "default" in node and identity(node["default"]) not in map(identity, values):
            self.report(f"{at}/default", SHOULD)


def check(document: str) -> dict[str, object]:
    """List a document's violations."""
    checker = Checker()
    checker.document(parse(document))
    return {"violations": [{"pointer": p, "level": level} for p, level in checker.found.items()]}
