"""Reading a document: its templates, properties and target."""

from urllib.parse import parse_qsl, unquote

import urls
from faults import on
from model import Obj, Refusal, listed, loads, mapping


def read(source: str, key: str) -> tuple[Obj, Obj]:
    """Give the document and the chosen template."""
    document = mapping(loads(source))
    templates = mapping(document.get("_templates"))
    if not templates:
        raise Refusal("invalid-document", "the document has no templates")
    if key == "default" and key not in templates:
        key = min(templates) if on("default-sorted") else next(iter(templates))
    if key not in templates:
        raise Refusal("not-found", f"no template {key!r}")
    if not isinstance(templates[key], dict):
        raise Refusal("invalid-document", "the template is not an object")
    return document, templates[key]


def properties(template: Obj) -> list[Obj]:
    found = template.get("properties")
    if not isinstance(found, list):
        return []
    named = [p for p in found if isinstance(mapping(p).get("name"), str)]
    return [p for p in named if p["name"]]


def usable_options(prop: Obj, base: str) -> Obj | None:
    """Give the property's options, provided that they have a source."""
    options = mapping(prop.get("options"))
    if isinstance(options.get("inline"), list):
        return options
    link = mapping(options.get("link"))
    href = link.get("href")
    if is_templated(link) and isinstance(href, str) and href.strip():
        return options
    return options if urls.resolve(base, href) else None


def is_templated(link: Obj) -> bool:
    # The document's own examples spell this flag as a string.
    return link.get("templated") in (True, "true")


def target(document: Obj, template: Obj, base: str) -> str:
    query = parse_qsl(urls.parts(base)[3][1:])
    candidates: list[object] = [
        unquote(v) if on("htarget-decoded-twice") else v for k, v in query if k == "_htarget"
    ]
    candidates.insert(0 if on("target-beats-htarget") else len(candidates), template.get("target"))
    links = document.get("_links")
    if isinstance(links, dict):
        candidates += [mapping(link).get("href") for link in listed(links.get("self"))]
    else:
        candidates.append(base)
    for candidate in candidates:
        if url := urls.resolve(base, candidate):
            if not urls.is_http(url):
                raise Refusal("unsupported", "the target is not an HTTP URL")
            return url
    raise Refusal("invalid-document", "there is neither a target nor a self link")
