"""The check operation."""

import re
from collections.abc import Iterator

from faults import on
from jsontext import Number, Obj, identity, is_scalar, parse
from model import SINGLE, TOP_LEVEL, WRITES
from uris import is_uri

MUST, SHOULD = "must", "should"
_TOKEN = r"[A-Za-z0-9][A-Za-z0-9!#$&^_.+\-]*"
_MIME = re.compile(rf"{_TOKEN}/{_TOKEN}(?:[ \t]*;.*)?")
Place = tuple[Obj, str]


class Checker:
    def __init__(self) -> None:
        self.found: dict[str, str] = {}

    def report(self, at: str, level: str) -> None:
        if self.found.get(at) != MUST:
            self.found[at] = level

    def enter(self, value: object, at: str, single: tuple[str, ...] = ()) -> Iterator[Place]:
        if not isinstance(value, Obj):
            self.report(at, MUST)
            return
        for key in value.repeated:
            if key == "status" and on("check-second-status"):
                continue
            token = key.replace("~", "~0").replace("/", "~1")
            self.report(f"{at}/{token}", MUST if key in single else SHOULD)
        yield value, at

    def child(self, owner: Obj, at: str, key: str) -> Iterator[Place]:
        if key in owner:
            yield from self.enter(owner[key], f"{at}/{key}")

    def each(self, owner: Obj, at: str, key: str) -> Iterator[Place]:
        if key not in owner:
            return
        array = owner[key]
        if not isinstance(array, list):
            self.report(f"{at}/{key}", MUST)
            return
        if not array and key != "items":
            self.report(f"{at}/{key}", SHOULD)
        for index, element in enumerate(array):
            yield from self.enter(element, f"{at}/{key}/{index}")

    def need(self, owner: Obj, at: str, keys: str, level: str = MUST) -> None:
        if any(key not in owner for key in keys.split()):
            self.report(at, level)

    def typed(self, owner: Obj, at: str, keys: str, kind: type = str) -> None:
        for key in keys.split():
            if key in owner and not isinstance(owner[key], kind):
                self.report(f"{at}/{key}", SHOULD)

    def href(self, owner: Obj, at: str, level: str) -> None:
        href = owner.get("href")
        if "href" not in owner:
            self.report(at, level)
        elif not isinstance(href, str) or not is_uri(href):
            self.report(f"{at}/href", MUST)

    def links(self, owner: Obj, where: str) -> None:
        for link, at in self.each(owner, where, "links"):
            self.href(link, at, MUST)
            self.need(link, at, "rel")
            self.typed(link, at, "rel name prompt type")
            if link.get("render", "link") not in ("link", "image"):
                self.report(f"{at}/render", MUST)
            kind = link.get("type")
            if isinstance(kind, str) and not _MIME.fullmatch(kind):
                self.report(f"{at}/type", SHOULD)

    def options(self, owner: Obj, where: str) -> list[tuple[object, str]]:
        values: list[tuple[object, str]] = []
        for option, at in self.each(owner, where, "options"):
            self.need(option, at, "value")
            self.typed(option, at, "prompt")
            if "value" in option:
                value = option["value"]
                values.append((value, f"{at}/value"))
                if not is_scalar(value) or (not value and on("check-falsy-option")):
                    self.report(f"{at}/value", MUST)
        return values

    def choices(self, entry: Obj, where: str) -> None:
        for choices, at in self.child(entry, where, "list"):
            self.need(choices, at, "options")
            self.typed(choices, at, "multiple", bool)
            offered = {identity(value) for value, _ in self.options(choices, at)}
            if "default" in choices and identity(choices["default"]) not in offered:
                self.report(f"{at}/default", SHOULD)

    def data(self, owner: Obj, where: str, form: bool) -> None:
        for entry, at in self.each(owner, where, "data"):
            self.need(entry, at, "name")
            self.typed(entry, at, "name prompt type" if form else "name prompt")
            self.typed(entry, at, "required", bool)
            if not (on("check-skips-query-lists") and "/queries/" in at):
                self.choices(entry, at)
            if "value" not in entry:
                continue
            value, kind = entry["value"], entry.get("type") if form else None
            if not is_scalar(value) or (kind == "boolean" and not isinstance(value, bool)):
                self.report(f"{at}/value", MUST)
            elif kind == "integer" and not (isinstance(value, Number) and value.is_integer()):
                self.report(f"{at}/value", SHOULD)

    def template(self, template: Obj, where: str) -> None:
        self.need(template, where, "data", SHOULD)
        self.data(template, where, form=True)
        for key in ("method", "enctype"):
            for group, at in self.child(template, where, key):
                self.need(group, at, "options", SHOULD)
                for value, pointer in self.options(group, at):
                    if key == "method" and value not in WRITES:
                        self.report(pointer, SHOULD)

    def parts(self, owner: Obj, where: str) -> None:
        for query, at in self.each(owner, where, "queries"):
            self.href(query, at, MUST)
            self.need(query, at, "rel")
            self.typed(query, at, "rel name prompt")
            self.data(query, at, form=True)
        for template, at in self.child(owner, where, "template"):
            self.template(template, at)
        for status, at in self.child(owner, where, "status"):
            self.need(status, at, "message")
            self.typed(status, at, "code message")
        for error, at in self.child(owner, where, "error"):
            self.typed(error, at, "title code message")
            for message, pointer in self.each(error, at, "messages"):
                self.need(message, pointer, "message")
                self.typed(message, pointer, "code name message")

    def collection(self, collection: Obj, where: str) -> None:
        self.need(collection, where, "version", SHOULD)
        version = collection.get("version", "1.0")
        if version != "1.0":
            one = isinstance(version, Number) and version.exact() == 1
            self.report(f"{where}/version", SHOULD if one else MUST)
        self.href(collection, where, SHOULD)
        self.links(collection, where)
        for item, at in self.each(collection, where, "items"):
            self.href(item, at, SHOULD)
            self.data(item, at, form=False)
            self.links(item, at)
        self.parts(collection, where)


def check(document: str) -> list[dict[str, str]]:
    checker = Checker()
    for root, _ in checker.enter(parse(document), "", ("collection", *SINGLE)):
        if "collection" not in root:
            checker.report("", MUST)
            break
        for collection, at in checker.enter(root["collection"], "/collection", SINGLE):
            checker.collection(collection, at)
            checker.parts(Obj([(key, root[key]) for key in TOP_LEVEL if key in root]), "")
            for key in SINGLE:
                if key in root and key in collection:
                    checker.report(f"/{key}", MUST)
    return [{"pointer": at, "level": level} for at, level in checker.found.items()]
