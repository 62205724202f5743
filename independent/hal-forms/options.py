"""The options operation: inline lists, linked lists and their pages."""

import re
from dataclasses import dataclass

import choices
import urls
from document import Template, link_href, media_type, relation
from errors import RefusalError
from faults import on
from jsontext import Json, member, parse

_HAL = ("application/hal+json", "application/prs.hal-forms+json", "application/vnd.hal+json")
_HEADER = re.compile(r';\s*header="?present"?\s*(?:;|$)', re.I)


@dataclass(frozen=True)
class _Page:
    url: str
    options: list[Json]
    resource: Json = None


class _Source:
    """A linked list of options, read from the stand-in for the network."""

    def __init__(self, responses: dict[str, Json], settings: Json) -> None:
        self._exact = responses
        self._respelled = {urls.identity(url): answer for url, answer in responses.items()}
        self._settings = settings
        self._seen: set[str] = set()

    def _fetch(self, url: str) -> _Page:
        key = urls.identity(url)
        self._seen.add(key)
        response = self._exact.get(url) or self._respelled.get(key)
        body, declared = member(response, "body"), member(response, "content_type")
        if not isinstance(body, str):
            raise RefusalError(f"there is no response for {url[:200]!r}", "not-found")
        hint = media_type(member(member(self._settings, "link"), "type"))
        kind = media_type(declared) or hint or "application/json"
        if on("hint-beats-response"):
            kind = hint or kind
        if kind == "text/csv":
            header = isinstance(declared, str) and _HEADER.search(declared) is not None
            return _Page(url, choices.from_csv(body, self._settings, header))
        if kind in _HAL:
            resource = parse(body)
            return _Page(url, choices.from_hal(resource, self._settings), resource)
        if kind != "application/json":
            raise RefusalError(f"options cannot be read from {kind!r}", "unsupported")
        entries = parse(body)
        if not isinstance(entries, list):
            raise RefusalError("a JSON list of options has to be an array")
        return _Page(url, choices.from_array(entries, self._settings))

    def _walk(self, start: _Page, direction: str) -> list[_Page]:
        pages: list[_Page] = []
        page = start
        while (href := relation(page.resource, direction)) is not None:
            if on("empty-page-ends-paging") and not page.options:
                break
            url = urls.resolve(start.url if on("page-links-use-first-url") else page.url, href)
            if urls.identity(url) in self._seen:
                break
            page = self._fetch(url)
            pages.append(page)
        return pages

    def read(self, url: str) -> list[Json]:
        """Collect the options of every page, earliest first, visiting none twice."""
        start = self._fetch(url)
        own = relation(start.resource, "self")
        if own is not None and urls.split(own).scheme in (None, "http", "https"):
            self._seen.add(urls.identity(urls.resolve(url, own)))
        later = self._walk(start, "next")
        earlier = self._walk(start, "prev")
        return [option for page in [*reversed(earlier), start, *later] for option in page.options]


def list_options(
    template: Template,
    name: str,
    base_url: str,
    variables: dict[str, Json],
    responses: dict[str, Json],
) -> list[Json]:
    """List a property's options. One without a usable options element has none."""
    prop = next((prop for prop in template.properties if prop.name == name), None)
    if prop is None:
        raise RefusalError(f"there is no property {name!r}", "not-found")
    settings = prop.options
    inline = member(settings, "inline")
    if isinstance(inline, list):
        return choices.from_array(inline, settings)
    href = link_href(member(settings, "link"), variables)
    if href is None:
        return []
    return _Source(responses, settings).read(urls.resolve(base_url, href))
