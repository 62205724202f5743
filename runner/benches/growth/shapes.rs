//! Inputs that grow in one way each: the shapes on which code turns quadratic.

use base64::{Engine, engine::general_purpose::STANDARD};
use serde_json::{Value, json};

pub(crate) struct Shape {
    pub(crate) op: &'static str,
    pub(crate) what: &'static str,
    /// The smaller of the two sizes.
    pub(crate) size: usize,
    pub(crate) input: fn(usize) -> Value,
}

const WIDE: usize = 2_000;
/// Ten times this is just within the limits on depth and on pages.
const DEEP: usize = 99;

/// `pattern` `n` times, with `#` counting from 0 and `@` from 1.
fn each(n: usize, pattern: &str) -> String {
    let copy = |i: usize| {
        pattern
            .replace('#', &i.to_string())
            .replace('@', &(i + 1).to_string())
    };
    (0..n).map(copy).collect()
}

/// [`each`], between JSON's commas and within `brackets`.
fn list(n: usize, brackets: &str, pattern: &str) -> Value {
    let items = each(n, &format!(",{pattern}"));
    format!("{}{}{}", &brackets[..1], &items[1..], &brackets[1..])
        .parse()
        .unwrap()
}

fn body(text: String) -> Value {
    json!({"body": text})
}

fn form(controls: String) -> Value {
    json!({"html": format!("<form id=f enctype=application/json>{controls}</form>")})
}

fn parts(n: usize) -> Value {
    let part = "--b\r\nContent-Disposition: form-data; name=\"f#\"\r\n\r\nv#\r\n";
    let body = STANDARD.encode(each(n, part) + "--b--\r\n");
    json!({"content_type": "multipart/form-data; boundary=b", "chunks": [body]})
}

fn hypermedia(inputs: String, mut rest: Value) -> Value {
    rest["document"] = format!("<form action='/'>{inputs}</form>").into();
    rest["media_type"] = "application/xml".into();
    rest
}

fn chain(n: usize) -> String {
    let link = "<input type='enumerated' name='f@' parent='f#' value='v'><option value='v' parent='v'/></input>";
    each(n, link) + "<input type='enumerated' name='f0' value='v'><option value='v'/></input>"
}

fn submit(values: Value) -> Value {
    json!({"base_url": "http://x.test/", "values": values})
}

fn collection(key: &str, value: Value) -> String {
    json!({"collection": {"version": "1.0", "href": "http://x.test/", key: value}}).to_string()
}

fn fields(n: usize) -> Value {
    list(n, "[]", r#"{"name":"f#","value":"v#"}"#)
}

fn hal(content_type: &str, properties: Value, mut rest: Value) -> Value {
    let template = json!({"method": "POST", "contentType": content_type, "properties": properties});
    let links = json!({"self": {"href": "http://x.test/"}});
    rest["document"] = json!({"_links": links, "_templates": {"default": template}})
        .to_string()
        .into();
    rest["template"] = "default".into();
    rest
}

fn remote(responses: Value) -> Value {
    let property = json!([{"name": "p", "options": {"link": {"href": "http://x.test/0"}}}]);
    let rest = json!({"property": "p", "base_url": "http://x.test/", "responses": responses});
    hal("application/json", property, rest)
}

fn pages(n: usize) -> Value {
    let page = |i: usize| {
        let next = if i + 1 < n {
            json!({"next": {"href": format!("/{}", i + 1)}})
        } else {
            json!({})
        };
        let items = list(
            10,
            "[]",
            &format!(r#"{{"_links":{{"self":{{"href":"/i/{i}/#"}}}}}}"#),
        );
        let body = json!({"_links": next, "_embedded": {"item": items}}).to_string();
        (
            format!("http://x.test/{i}"),
            json!({"content_type": "application/hal+json", "body": body}),
        )
    };
    remote((0..n).map(page).collect())
}

#[rustfmt::skip]
pub(crate) fn all() -> Vec<Shape> {
    let shape = |op, what, size, input| Shape { op, what, size, input };
    vec![
        shape("html-json.parse-path", "steps", DEEP, |n| json!({"name": format!("a{}", each(n, "[k#]"))})),
        shape("html-json.encode", "keys in one object", WIDE, |n| json!({"entries": fields(n)})),
        shape("html-json.decode", "values of one name", WIDE, |n| body(each(n, "a=x&"))),
        shape("html-json.decode", "indices, descending", WIDE, |n| body((0..n).rev().map(|i| format!("a[{i}]=x&")).collect())),
        shape("html-json.decode", "arrays made objects", WIDE, |n| body(each(n, "a[#][0]=x&a[#][k]=y&"))),
        shape("html-json.decode", "levels", DEEP, |n| body(format!("a{}=x", each(n, "[k]")))),
        shape("html-json.encode-form", "controls", WIDE, |n| form(each(n, "<fieldset><input form=f name=f# value=v></fieldset>"))),
        shape("html-json.encode-form", "radio buttons", WIDE, |n| form(each(n, "<input type=radio name=r value=# checked>"))),
        shape("html-json.encode-form", "options", WIDE, |n| form(format!("<select name=s multiple>{}</select>", each(n, "<option selected>#")))),
        shape("html-json.encode-form", "levels", DEEP, |n| form(each(n, "<div><input name=f#>"))),
        shape("hypermedia-forms.read", "inputs", WIDE, |n| hypermedia(each(n, "<input name='f#'/>"), json!({}))),
        shape("hypermedia-forms.choices", "options", WIDE, |n| hypermedia(format!("<input type='enumerated' name='e'>{}</input>", each(n, "<option value='#'/>")), json!({"values": {}, "input": "e"}))),
        shape("hypermedia-forms.submit", "values", WIDE, |n| hypermedia(each(n, "<input name='f#'/>"), submit(list(n, "{}", r#""f#":"v#""#)))),
        shape("hypermedia-forms.submit", "parents in a chain", WIDE, |n| hypermedia(chain(n), submit(json!({})))),
        shape("xforms-json.to-xml", "members", WIDE, |n| json!({"mapping": "starts", "json": list(n, "{}", r#""k #":[#,2]"#).to_string()})),
        shape("xforms-json.to-xml", "levels", DEEP, |n| json!({"mapping": "revised", "json": each(n, "[") + &each(n, "]")})),
        shape("xforms-json.to-json", "arrays", WIDE, |n| json!({"mapping": "starts", "xml": format!("<json>{}</json>", each(n, "<k# starts='array'>a</k#><k#>b</k#>"))})),
        shape("xforms-json.serialize", "items", WIDE, |n| json!({"mapping": "revised", "media_type": "application/json", "document": list(n, "[]", "#").to_string()})),
        shape("xforms-json.from-calendar", "events", WIDE, |n| json!({"text": format!("BEGIN:VCALENDAR\r\n{}END:VCALENDAR\r\n", each(n, "BEGIN:VEVENT\r\nUID:#\r\n #\r\nEND:VEVENT\r\n"))})),
        shape("collection-next.read", "fields", WIDE, |n| json!({"document": collection("template", json!({"data": fields(n)}))})),
        shape("collection-next.check", "violations", WIDE, |n| json!({"document": collection("links", list(n, "[]", r#"{"rel":"r#"}"#))})),
        shape("collection-next.query", "options, all picked", WIDE, |n| {
            let data = json!([{"name": "q", "list": {"multiple": true, "options": list(n, "[]", r#"{"value":"v#"}"#)}}]);
            let queries = json!([{"href": "http://x.test/", "rel": "search", "data": data}]);
            json!({"document": collection("queries", queries), "rel": "search", "values": {"q": list(n, "[]", r#""v#""#)}})
        }),
        shape("collection-next.submit", "values", WIDE, |n| json!({"document": collection("template", json!({"data": fields(n)})), "values": list(n, "{}", r#""f#":"w#""#)})),
        shape("collection-next.urlencode", "fields", WIDE, |n| json!({"json": fields(n).to_string()})),
        shape("hal-forms.submit", "dotted names", WIDE, |n| hal("application/json", list(n, "[]", r#"{"name":"a.f#"}"#), submit(list(n, "{}", r#""a.f#":"v""#)))),
        shape("hal-forms.submit", "levels", DEEP, |n| hal("application/json", json!([{"name": each(n, "k.") + "k", "value": "v"}]), submit(json!({})))),
        shape("hal-forms.submit", "multipart parts", WIDE, |n| hal("multipart/form-data", fields(n), submit(json!({})))),
        shape("hal-forms.options", "CSV rows", WIDE, |n| remote(json!({"http://x.test/0": {"content_type": "text/csv", "body": each(n, "p#,v#\r\n")}}))),
        shape("hal-forms.options", "pages", DEEP, pages),
        shape("web-forms.urlencoded", "rows", WIDE, |n| json!({"notations": ["rows"], "body": each(n, "r[][j]=#&r[][k]=#&")})),
        shape("web-forms.multipart", "parts", WIDE, parts),
        shape("web-forms.entries", "indices", WIDE, |n| json!({"notations": ["indices"], "entries": list(n, "[]", r#"{"name":"t[#]","value":"v#"}"#)})),
        shape("web-forms.form", "dotted names", WIDE, |n| json!({"notations": ["dots"], "html": format!("<form>{}", each(n, "<input name=a.f# value=v#>"))})),
        shape("web-forms.round-trip", "members", WIDE, |n| json!({"json": list(n, "{}", r#""f#":["v#"]"#).to_string()})),
    ]
}
