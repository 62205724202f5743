"""The options operation."""

import csv
import io
import re
import sys

import document
import urls
from faults import on
from model import Number, Obj, Refusal, listed, loads, mapping, media_type
from uritemplate import expand

HAL = ("application/hal+json", "application/prs.hal-forms+json")
Network = dict[str, Obj]


def _option(prompt: object, value: object) -> Obj:
    if value is None:
        raise Refusal(None, "an option has no value")
    return {"prompt": value if prompt is None else prompt, "value": value}


def _key(options: Obj, role: str) -> str:
    key = options.get(role + "Field")
    return key if isinstance(key, str) and key else role


def _from_array(items: object, options: Obj) -> list[Obj]:
    if not isinstance(items, list):
        raise Refusal("invalid-document", "the options are not an array")
    found: list[Obj] = []
    for item in items:
        if not isinstance(item, dict):
            found.append({"prompt": item, "value": item})
            continue
        prompt, key = item.get(_key(options, "prompt")), _key(options, "value")
        if prompt is None and found and on("prompt-carried-over"):
            prompt = found[-1]["prompt"]
        if key in item and item[key] is None:
            found.append({"prompt": prompt, "value": None})
        else:
            found.append(_option(prompt, item.get(key)))
    return found


def _column(field: object) -> int | None:
    spelled = field.text if isinstance(field, Number) else field
    if isinstance(spelled, str) and re.fullmatch(r"[0-9]+", spelled):
        return int((spelled.lstrip("0") or "0")[:20])  # Longer is past any row, too.
    return None


def _from_csv(response: Obj, options: Obj) -> list[Obj]:
    body = response["body"].removeprefix("\ufeff")
    csv.field_size_limit(sys.maxsize)
    lines = body.splitlines() if on("csv-split-lines") else io.StringIO(body, newline="")
    try:
        rows = [row for row in csv.reader(lines, strict=True) if row]
    except csv.Error as error:
        raise Refusal("syntax", str(error)) from error
    if re.search(r';\s*header="?present', response.get("content_type") or "", re.I):
        rows = rows[1:]
    prompt, value = _column(options.get("promptField")) or 0, _column(options.get("valueField"))
    if on("csv-column-zero-unset"):
        value = value or None
    found = []
    for row in rows:
        cells = dict(enumerate(row))
        at = min(1, len(row) - 1) if value is None else value
        found.append(_option(cells.get(prompt), cells.get(at)))
    return found


def _pointer(options: Obj, field: str, default: str) -> list[str]:
    pointer = options.get(field)
    if not isinstance(pointer, str) or pointer[:1] not in ("", "/"):
        pointer = default
    steps = pointer.split("/")[1:]
    if on("pointer-unescape-order"):
        return [step.replace("~0", "~").replace("~1", "/") for step in steps]
    return [step.replace("~1", "/").replace("~0", "~") for step in steps]


def _follow(node: object, steps: list[str]) -> object:
    for step in steps:
        if isinstance(node, list) and re.fullmatch(r"0|[1-9][0-9]{0,17}", step):
            node = node[int(step)] if int(step) < len(node) else None
        else:
            node = mapping(node).get(step)
    return node


def _link_url(link: Obj, base: str, variables: Obj) -> str | None:
    href = link.get("href")
    if document.is_templated(link) and isinstance(href, str):
        href = expand(href, variables) or base
    return urls.resolve(base, href)


def _fetch(network: Network, url: str) -> Obj:
    if not urls.is_http(url):
        raise Refusal(None, "options come over HTTP only")
    response = network.get(url) or network.get(urls.identity(url))
    if response is None:
        raise Refusal("not-found", f"no response for {url}")
    return response


def _page(response: Obj) -> Obj:
    page = loads(response["body"])
    if not isinstance(page, dict):
        raise Refusal("invalid-document", "a HAL resource has to be an object")
    return page


def _walk(network: Network, url: str, page: Obj, relation: str, seen: set[str]) -> list[Obj]:
    """Collect the unseen pages that lie in one direction."""
    pages: list[Obj] = []
    while links := listed(mapping(page.get("_links")).get(relation)):
        following = _link_url(mapping(links[0]), url, {})
        if following is None or urls.identity(following) in seen:
            break
        seen.add(urls.identity(following))
        response = _fetch(network, following)
        if media_type(response.get("content_type")) not in HAL:
            raise Refusal(None, "a further page is not HAL")
        page = _page(response)
        pages.append(page)
        if not on("paging-stale-base"):
            url = following
    return pages


def _from_hal(network: Network, url: str, options: Obj) -> list[Obj]:
    start, seen = _page(_fetch(network, url)), {urls.identity(url)}
    for link in listed(mapping(start.get("_links")).get("self")):
        if own := urls.resolve(url, mapping(link).get("href")):
            seen.add(urls.identity(own))
    later = _walk(network, url, start, "next", seen)
    earlier = _walk(network, url, start, "prev", seen)
    prompt = _pointer(options, "promptField", "")
    value = _pointer(options, "valueField", "/_links/self/href")
    return [
        _option(_follow(item, prompt), _follow(item, value))
        for page in [*reversed(earlier), start, *later]
        for item in listed(mapping(page.get("_embedded")).get("item"))
    ]


def _remote(given: Obj, options: Obj) -> list[Obj]:
    link = options["link"]
    url = _link_url(link, given["base_url"], mapping(given.get("variables")))
    if url is None:
        return []
    responses = mapping(given.get("responses"))
    network = {urls.identity(key): value for key, value in responses.items()} | responses
    response = _fetch(network, url)
    actual, hint = media_type(response.get("content_type")), media_type(link.get("type"))
    kind = (hint or actual if on("hint-beats-response") else actual or hint) or "application/json"
    if kind in HAL:
        return _from_hal(network, url, options)
    if kind == "text/csv":
        return _from_csv(response, options)
    if kind == "application/json":
        return _from_array(loads(response["body"]), options)
    raise Refusal("unsupported", f"cannot read options from {kind}")


def list_options(given: Obj) -> Obj:
    _, template = document.read(given["document"], given.get("template", "default"))
    for prop in document.properties(template):
        if prop["name"] != given["property"]:
            continue
        options = document.usable_options(prop, given["base_url"])
        if options is None:
            return {"options": []}
        if isinstance(options.get("inline"), list):
            return {"options": _from_array(options["inline"], options)}
        return {"options": _remote(given, options)}
    raise Refusal("not-found", f"no property {given['property']!r}")
