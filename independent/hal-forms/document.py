"""Reading a HAL-FORMS document: its templates, properties and links."""

from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import parse_qsl, unquote

import uritemplate
import urls
from errors import RefusalError
from faults import on
from jsontext import Json, member, parse

_METHODS = {"GET", "HEAD", "DELETE", "OPTIONS", "TRACE", "POST", "PUT", "PATCH"}


def media_type(value: Json) -> str:
    """Give the lower-case type and subtype, without parameters."""
    return value.partition(";")[0].strip().lower() if isinstance(value, str) else ""


def link_href(link: Json, variables: Mapping[str, Json]) -> str | None:
    """Give a link's reference, expanded if templated, or None for an unusable link."""
    href = member(link, "href")
    if not isinstance(href, str) or not href.strip():
        return None
    href = href.strip()
    # The base document's own examples put this flag in quotes.
    if member(link, "templated") in (True, "true"):
        href = uritemplate.expand(href, variables)
    return href if not href or urls.parseable(href) else None


def relation(resource: Json, name: str) -> str | None:
    """Give the reference of a resource's first usable link with this relation."""
    found = member(member(resource, "_links"), name)
    for link in found if isinstance(found, list) else [found]:
        href = link_href(link, {})
        if href is not None:
            return href
    return None


@dataclass(frozen=True)
class Property:
    """One named entry of a template."""

    name: str
    attributes: dict[str, Json]

    def flag(self, key: str) -> bool:
        """Read a boolean attribute; only a real `true` counts."""
        return self.attributes.get(key) is True

    @property
    def options(self) -> dict[str, Json] | None:
        """The options element, provided that it has a list or a link to draw on."""
        options = self.attributes.get("options")
        if not isinstance(options, dict):
            return None
        if isinstance(options.get("inline"), list):
            return options
        link = options.get("link")
        href = member(link, "href")
        if not isinstance(href, str) or not href.strip():
            return None
        templated = member(link, "templated") in (True, "true")
        return options if templated or urls.parseable(href.strip()) else None


@dataclass(frozen=True)
class Template:
    """One template, with the document around it."""

    root: Json
    attributes: dict[str, Json]

    @property
    def method(self) -> str:
        """The method to use, which is GET unless a known one is named."""
        method = self.attributes.get("method")
        name = method.upper() if isinstance(method, str) and method.isascii() else ""
        return name if name in _METHODS else "GET"

    @property
    def properties(self) -> list[Property]:
        """The properties that have a name, in order."""
        listed = self.attributes.get("properties")
        found = []
        for entry in listed if isinstance(listed, list) else []:
            name = member(entry, "name")
            if isinstance(entry, dict) and isinstance(name, str) and name:
                found.append(Property(name, entry))
            elif on("nameless-property-ends-list"):
                break
        return found

    def target(self, base_url: str) -> str:
        """Choose where to submit: `_htarget`, then `target`, then the self link."""
        query = parse_qsl(urls.split(base_url).query or "")
        overrides = [value for name, value in query if name == "_htarget"]
        if on("htarget-decoded-twice"):
            overrides = [unquote(value) for value in overrides]
        for candidate in [*overrides, self.attributes.get("target")]:
            if isinstance(candidate, str) and urls.valid(candidate.strip()):
                return urls.resolve(base_url, candidate.strip())
        if not isinstance(member(self.root, "_links"), dict):
            return urls.resolve(base_url, "")
        href = relation(self.root, "self")
        if href is None:
            raise RefusalError("there is neither a target nor a self link", "invalid-document")
        return urls.resolve(base_url, href)


def read_template(text: str, key: str) -> Template:
    """Parse a document and pick one of its templates."""
    root = parse(text)
    templates = member(root, "_templates")
    if not isinstance(templates, dict) or not templates:
        raise RefusalError("the document has no templates")
    if key == "default" and key not in templates:
        key = min(templates) if on("fallback-template-sorted") else next(iter(templates))
    if key not in templates:
        raise RefusalError(f"there is no template {key!r}", "not-found")
    chosen = templates[key]
    if not isinstance(chosen, dict):
        raise RefusalError(f"the template {key!r} is not an object")
    return Template(root, chosen)
