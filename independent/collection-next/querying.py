"""The `query` operation: a query template becomes a URL."""

from urllib.parse import parse_qsl

from document import children, has_relation, load
from errors import Refusal
from faults import on
from fields import fields_of
from filling import fill
from jsontext import Object
from uris import resolve
from urlencoding import encode


def _find(collection: Object, rel: str) -> Object:
    queries = children(collection, "queries")
    matches = [entry for entry in queries if entry.get("rel") == rel]
    if on("query-rel-substring"):
        matches = [entry for entry in queries if rel in str(entry.get("rel"))]
    matches = matches or [entry for entry in queries if has_relation(entry, rel)]
    if not matches:
        raise Refusal(f"there is no query {rel!r}", "not-found")
    return matches[0]


def _append(href: str, encoded: str) -> str:
    if not encoded:
        return href
    address, mark, fragment = href.partition("#")
    if on("query-after-fragment"):
        address, mark, fragment = href, "", ""
    path, _, existing = address.partition("?")
    if on("query-loses-blank-href-pairs"):
        existing = encode(list(parse_qsl(existing)))
    if existing and not existing.endswith("&"):
        existing += "&"
    return f"{path}?{existing}{encoded}{mark}{fragment}"


def query(document: str, rel: str, values: Object) -> dict[str, object]:
    """Fill in the first query that has this relation."""
    collection = load(document)
    template = _find(collection, rel)
    href = resolve(template.get("href"), collection.get("href"))
    pairs = fill(fields_of(template), values)
    if on("query-last-value-wins"):
        pairs = list(dict(pairs).items())
    return {"url": _append(href, encode(pairs))}
