"""Access to the parts of a document, refusing those that cannot be used."""

from errors import Refusal
from jsontext import Object, parse

NEXT_TYPE = "application/vnd.collection.next+json"
BASE_TYPE = "application/vnd.collection+json"
FORM_TYPE = "application/x-www-form-urlencoded"
WRITE_METHODS = ("POST", "PUT", "PATCH")
SINGLETONS = ("template", "error", "status")


def load(text: str) -> Object:
    """Parse a document and give its collection."""
    root = parse(text)
    collection = child(root, "collection") if isinstance(root, Object) else None
    if collection is None:
        raise Refusal("the document has no collection", "invalid-document")
    return collection


def child(parent: Object | None, name: str) -> Object | None:
    """Give an optional member that has to be an object."""
    if parent is None:
        return None
    if name in parent.repeated and name in ("collection", *SINGLETONS):
        raise Refusal(f"{name} appears more than once", "invalid-document")
    value = parent.get(name)
    if value is None or isinstance(value, Object):
        return value
    raise Refusal(f"{name} is not an object", "invalid-document")


def children(parent: Object | None, name: str) -> list[Object]:
    """Give an optional member that has to be an array of objects."""
    value = None if parent is None else parent.get(name)
    if value is None:
        return []
    if isinstance(value, list) and all(isinstance(element, Object) for element in value):
        return value
    raise Refusal(f"{name} is not an array of objects", "invalid-document")


def need(parent: Object, name: str) -> object:
    """Give a member that may not be left out."""
    if name not in parent:
        raise Refusal(f"an object lacks its {name}", "invalid-document")
    return parent[name]


def has_relation(link: Object, relation: str) -> bool:
    """Match a relation as Web Linking does: one of several words, in any case."""
    rel = link.get("rel")
    return isinstance(rel, str) and relation.lower() in rel.lower().split()


def essence(media_type: str) -> str:
    """Strip a media type of its parameters and case."""
    return media_type.partition(";")[0].strip().lower()


def listed(template: Object | None, name: str) -> list[str]:
    """Give the strings that a template's `method` or `enctype` offers."""
    values = (option.get("value") for option in children(child(template, name), "options"))
    return [value for value in values if isinstance(value, str)]


def template_methods(template: Object | None) -> list[str]:
    """Give the template's methods; one that lists none has those of the base format."""
    if template is None:
        return []
    return listed(template, "method") or ["POST", "PUT"]
