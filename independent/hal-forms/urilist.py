"""The `text/uri-list` body."""

import re

import urls
from errors import RefusalError
from faults import on
from fields import Field


def encode(fields: list[Field]) -> str:
    """Write the values of the template's only property, one to a line."""
    kind = fields[0].prop.attributes.get("type") if len(fields) == 1 else None
    if not isinstance(kind, str) or kind.lower() != "url":
        raise RefusalError("a URI list needs just one property, a url", "invalid-document")
    lines = []
    for item in fields[0].items:
        if item is None or item == "":
            continue
        if not isinstance(item, str) or re.search(r"[\x00-\x1f]", item):
            raise RefusalError("each value of a URI list has to be one line of text")
        uri = item.strip(" ")
        if uri.startswith("#") or not urls.parseable(uri):
            raise RefusalError(f"{item[:200]!r} would not be read back as a URI")
        if on("uri-list-double-escape"):
            uri = uri.replace("%", "%25")
        lines.append(urls.escape(uri) + "\r\n")
    return "".join(lines)
