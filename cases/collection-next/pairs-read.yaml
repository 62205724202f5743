# Two features that meet in a document.
op: collection-next.read
cases:
  - name: field-inherits-nothing
    about: The value, prompt, type, list and `required` of one field do not reach the next.
    clauses: [base-data, type, list, required]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "a", "value": 1, "prompt": "A", "type": "integer", "required": true, "list": {"multiple": true, "default": 1, "options": [{"value": 1, "prompt": "One"}]}}, {"name": "b", "list": {"options": [{"value": 2}]}}, {"name": "c"}]}}}'
    expect: {fields: [{name: a, value: 1, prompt: A, type: integer, required: true, list: {multiple: true, default: 1, options: [{value: 1, prompt: One}]}}, {name: b, list: {options: [{value: 2}]}}, {name: c}]}

  - name: link-inherits-nothing
    about: The defaults of a link are not the members of the one before it.
    clauses: [link-type-default, base-render-default]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"href": "http://example.org/a", "rel": "icon", "name": "n", "render": "image", "type": "image/png"}, {"href": "http://example.org/b", "rel": "next"}]}}'
    expect: {links: [{href: "http://example.org/a", rel: icon, name: n, render: image, type: image/png}, {href: "http://example.org/b", rel: next, render: link, type: application/vnd.collection.next+json}]}

  - name: item-inherits-nothing
    about: An item has its own address, data and links, and its links are not the collection's.
    clauses: [base-items, base-links]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/1", "data": [{"name": "a", "value": 0}], "links": [{"href": "http://example.org/a", "rel": "alternate", "render": "link", "type": "text/html"}]}, {}]}}'
    expect: {links: [], items: [{href: "http://example.org/1", data: [{name: a, value: 0}], links: [{href: "http://example.org/a", rel: alternate, render: link, type: text/html}]}, {}]}

  - name: equal-items
    about: Two items with one address, and two fields with one name, are all kept.
    clauses: [base-items, base-data]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/1"}, {"href": "http://example.org/1"}], "template": {"data": [{"name": "v", "value": "a"}, {"name": "v", "value": "b"}]}}}'
    expect: {items: [{href: "http://example.org/1"}, {href: "http://example.org/1"}], fields: [{name: v, value: a}, {name: v, value: b}]}

  - name: two-queries-and-a-template
    about: Each query has its own fields, and so has the template.
    clauses: [base-queries]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "a"}]}, {"href": "http://example.org/t", "rel": "search"}], "template": {"data": [{"name": "v"}]}}}'
    expect: {fields: [{name: v}], queries: [{href: "http://example.org/s", rel: search, fields: [{name: a}]}, {href: "http://example.org/t", rel: search}]}

  - name: form-is-still-a-link
    about: A `form` link is among the links too.
    clauses: [form-on-collection, base-links]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"href": "http://example.org/new", "rel": "form", "render": "link", "type": "text/html"}]}}'
    expect: {links: [{href: "http://example.org/new", rel: form, render: link, type: text/html}], forms: [{href: "http://example.org/new", type: text/html}]}

  - name: forms-of-several-items
    about: Every form of every item is found, each with the position of its item and not of its link.
    clauses: [form-on-item]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"links": [{"href": "http://example.org/a", "rel": "up", "render": "link", "type": "text/html"}, {"href": "http://example.org/b", "rel": "form", "render": "link", "type": "text/html"}, {"href": "http://example.org/c", "rel": "form", "render": "link", "type": "text/html"}]}, {"links": [{"href": "http://example.org/d", "rel": "form", "render": "link", "type": "text/html"}]}]}}'
    expect: {forms: [{href: "http://example.org/b", type: text/html, item: 0}, {href: "http://example.org/c", type: text/html, item: 0}, {href: "http://example.org/d", type: text/html, item: 1}]}

  - name: query-named-form
    about: A query with the relation `form` is no link to a form.
    clauses: [form-on-collection]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "form"}]}}'
    expect: {forms: []}

  - name: value-and-default-stay-apart
    about: A field's value and its list's default are each reported as written.
    clauses: [default, base-data]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": "a", "list": {"default": "b", "options": [{"value": "b"}, {"value": "a"}]}}]}}}'
    expect: {fields: [{name: v, value: a, list: {default: b, options: [{value: b}, {value: a}]}}]}

  - name: options-equal-in-python
    about: The options 1, true and "1" are three, and each keeps its type.
    clauses: [options]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"options": [{"value": 1}, {"value": true}, {"value": "1"}]}}]}}}'
    expect: {fields: [{name: v, list: {options: [{value: 1}, {value: true}, {value: "1"}]}}]}

  - name: text-is-not-tidied
    about: An address, a name and a value are given as written.
    clauses: [base-json, base-href]
    input:
      document: '{"collection": {"version": "1.0", "href": "HTTP://Example.org:80/a/../%7e?#f", "items": [{"data": [{"name": " N ", "value": " e\u0301\r\n", "prompt": ""}]}]}}'
    expect: {href: "HTTP://Example.org:80/a/../%7e?#f", items: [{data: [{name: " N ", value: " e\u0301\r\n", prompt: ""}]}]}

  - name: error-beside-data
    about: An error does not hide the items and the template that come with it.
    clauses: [base-error, base-items]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "error": {"code": "e1"}, "items": [{"href": "http://example.org/c/1"}], "template": {"data": [{"name": "v"}]}}}'
    expect: {error: {code: e1}, items: [{href: "http://example.org/c/1"}], fields: [{name: v}]}

  - name: methods-beside-enctypes
    about: The two lists of options of a template are not mixed.
    clauses: [method-assumed, enctype]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"method": {"options": [{"value": "POST"}, {"value": "PUT"}]}, "enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}]}}}'
    expect: {methods: [GET, HEAD, POST, PUT], enctypes: [application/vnd.collection.next+json, application/x-www-form-urlencoded]}
