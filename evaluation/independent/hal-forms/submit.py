"""The submit operation."""

import base64

import bodies
import document
from faults import on
from fields import fill
from model import Obj, Refusal, mapping, media_type

WITH_BODY = ("POST", "PUT", "PATCH")
WITHOUT_BODY = ("GET", "HEAD", "DELETE", "OPTIONS", "TRACE", "CONNECT")


def submit(given: Obj) -> Obj:
    base = given["base_url"]
    root, template = document.read(given["document"], given.get("template", "default"))
    url = document.target(root, template, base).partition("#")[0]
    method = template.get("method")
    method = method.upper() if isinstance(method, str) and method.isascii() else ""
    if method not in WITH_BODY + WITHOUT_BODY:
        method = "GET"
    has_body = method in WITH_BODY or (on("delete-with-body") and method == "DELETE")
    declared = template.get("contentType")
    kind = declared if on("content-type-exact") else media_type(declared)
    props = document.properties(template)
    if has_body and kind == "text/uri-list" and [p.get("type") for p in props] != ["url"]:
        raise Refusal("invalid-document", "a URI list needs exactly one property, of type url")
    fields = fill(props, mapping(given.get("values")), base)
    if not has_body:
        if fields:
            query = bodies.as_urlencoded(fields)
            if on("query-appended") and "?" in url:
                url += "&" + query
            else:
                url = url.partition("?")[0] + "?" + query
        return {"method": method, "url": url, "content_type": None, "body": None}
    request = {"method": method, "url": url, "content_type": kind}
    if kind == "multipart/form-data":
        boundary, body = bodies.as_multipart(fields)
        request["content_type"] = f"{kind}; boundary={boundary}"
        request["body_base64"] = base64.b64encode(body).decode()
    elif kind == "application/x-www-form-urlencoded":
        request["body"] = bodies.as_urlencoded(fields)
    elif kind == "text/uri-list":
        request["body"] = bodies.as_uri_list(fields)
    else:
        request.update(content_type="application/json", body=bodies.as_json(fields))
    return request
