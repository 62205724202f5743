"""The submit operation: from a template and values to a request."""

import base64

import formbody
import jsonbody
import urilist
import urls
import validation
from document import Template, media_type
from faults import on
from fields import Field, fill
from jsontext import Json


def _body(kind: str, fields: list[Field]) -> dict[str, Json]:
    if kind == "application/x-www-form-urlencoded":
        return {"content_type": kind, "body": formbody.urlencoded(fields)}
    if kind == "text/uri-list":
        return {"content_type": kind, "body": urilist.encode(fields)}
    if kind == "multipart/form-data":
        boundary, body = formbody.multipart(fields)
        return {
            "content_type": f"{kind}; boundary={boundary}",
            "body_base64": base64.b64encode(body).decode(),
        }
    return {"content_type": "application/json", "body": jsonbody.encode(fields)}


def submit(template: Template, base_url: str, values: dict[str, Json]) -> dict[str, Json]:
    """Build the request that the filled-in template stands for."""
    method, url = template.method, template.target(base_url)
    fields = fill(template.properties, values)
    for field in fields:
        validation.check(field)
    kind = media_type(template.attributes.get("contentType"))
    has_body = method in ("POST", "PUT", "PATCH")
    if on("typed-delete-gets-body") and method == "DELETE" and kind:
        has_body = True
    if has_body:
        return {"method": method, "url": url, **_body(kind, fields)}
    query = formbody.urlencoded(fields)
    parts = urls.split(url)._replace(query=query or None)
    if on("query-after-fragment") and parts.fragment is not None:
        parts = parts._replace(query=None, fragment=f"{parts.fragment}?{query}")
    return {"method": method, "url": parts.text(), "content_type": None, "body": None}
