# Two features that meet in a write.
op: collection-next.submit
defs:
  post: &post {method: POST, url: "http://example.org/c", content_type: application/vnd.collection.next+json}
  put: &put {<<: *post, method: PUT, url: "http://example.org/c/1"}
  patch: &patch {<<: *put, method: PATCH}
  form: &form {<<: *post, content_type: application/x-www-form-urlencoded}
cases:
  - name: booleans-in-a-list-urlencoded
    about: Each of several booleans is a digit.
    clauses: [urlencode-boolean, list-multiple]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v", "list": {"multiple": true, "options": [{"value": true}, {"value": false}]}}]}}}'
      values: {v: [true, false]}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: "v=1&v=0"}
        - {refused: true}

  - name: booleans-and-null-without-a-list-urlencoded
    about: Several values of a plain field are each translated.
    clauses: [urlencode-boolean, urlencode-null]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}]}}}'
      values: {v: [true, null, false]}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: "v=1&v=&v=0"}
        - {refused: true}

  - name: choices-escaped-urlencoded
    about: The name and each choice are escaped at every repetition.
    clauses: [urlencode-escaping, list-multiple]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "a b", "list": {"multiple": true, "options": [{"value": "x&y"}, {"value": "*"}]}}]}}}'
      values: {a b: ["x&y", "*"]}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: "a%20b=x%26y&a%20b=%2A"}
        - {refused: true}

  - name: untyped-boolean-urlencoded
    about: It is the value that makes a digit, not the type of the field.
    clauses: [urlencode-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}, {"name": "w"}]}}}'
      values: {v: false, w: "false"}
      enctype: application/x-www-form-urlencoded
    expect: {<<: *form, body: "v=0&w=false"}

  - name: null-urlencoded
    about: The user's null is an empty pair, in place of the field's own value.
    clauses: [urlencode-null]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v", "value": "old"}]}}}'
      values: {v: null}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: "v="}
        - {refused: true}

  - name: own-values-urlencoded
    about: The template's own values are translated and escaped as the user's are.
    clauses: [urlencode-boolean, urlencode-escaping]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "a", "value": true}, {"name": "b", "value": "x+%41"}, {"name": "c", "value": 0}]}}}'
      values: {}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: "a=1&b=x%2B%2541&c=0"}
        - {refused: true}

  - name: boolean-default-urlencoded
    about: A default that is sent is translated too.
    clauses: [urlencode-boolean, default]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v", "list": {"default": false, "options": [{"value": true}, {"value": false}]}}, {"name": "w"}]}}}'
      values: {w: x}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: "v=0&w=x"}
        - {<<: *form, body: "w=x"}
        - {<<: *form, body: "v=&w=x"}
        - {refused: true}

  - name: boolean-as-text-urlencoded
    about: A boolean field is held to its type before it is translated.
    clauses: [type-boolean, urlencode-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v", "type": "boolean"}]}}}'
      values: {v: "false"}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: "v=0"}
        - {refused: true}

  - name: typed-text-urlencoded
    about: The marks of an address, a time and a telephone number are escaped.
    clauses: [urlencode-escaping, type-email, type-datetime, type-tel]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "e", "type": "email"}, {"name": "d", "type": "datetime"}, {"name": "t", "type": "tel"}]}}}'
      values: {e: a+b@example.org, d: "2012-03-26T10:20:30Z", t: "+1 5"}
      enctype: application/x-www-form-urlencoded
    expect: {<<: *form, body: "e=a%2Bb%40example.org&d=2012-03-26T10%3A20%3A30Z&t=%2B1%205"}

  - name: unicode-and-line-breaks-urlencoded
    about: A submitted body is UTF-8, and its line breaks are not rewritten as in HTML.
    clauses: [urlencode-escaping]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}]}}}'
      values: {v: "é😀\n"}
      enctype: application/x-www-form-urlencoded
    expect: {<<: *form, body: "v=%C3%A9%F0%9F%98%80%0A"}

  - name: put-urlencoded
    about: An urlencoded PUT goes to the item, with the pairs in its body.
    clauses: [enctype, base-replace]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}]}}}'
      values: {v: x}
      enctype: application/x-www-form-urlencoded
      method: PUT
      item: "http://example.org/c/1"
    expect: {<<: *form, method: PUT, url: "http://example.org/c/1", body: "v=x"}

  - name: patch-urlencoded
    about: The pairs of a PATCH stay in the body.
    clauses: [enctype, method]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"method": {"options": [{"value": "PATCH"}]}, "enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}]}}}'
      values: {v: false}
      enctype: application/x-www-form-urlencoded
      method: PATCH
      item: "http://example.org/c/1"
    expect:
      one_of:
        - {<<: *form, method: PATCH, url: "http://example.org/c/1", body: "v=0"}
        - {refused: true}

  - name: address-with-a-query-urlencoded
    about: The query of the collection's address and the body stay apart.
    clauses: [enctype, base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c?v=1", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}]}}}'
      values: {v: x}
      enctype: application/x-www-form-urlencoded
    expect: {<<: *form, url: "http://example.org/c?v=1", body: "v=x"}

  - name: json-beside-an-enctype
    about: Booleans stay literals in JSON, although urlencoded is on offer.
    clauses: [enctype-native, type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v", "type": "boolean"}]}}}'
      values: {v: true}
      enctype: application/vnd.collection.next+json
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": true}]}}'}

  - name: item-with-a-query
    about: Items that differ only in their query are different items, and the query is kept.
    clauses: [base-replace]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c?id=1"}, {"href": "http://example.org/c?id=2"}], "template": {"data": [{"name": "v"}]}}}'
      values: {v: x}
      method: PUT
      item: "http://example.org/c?id=2"
    expect: {<<: *put, url: "http://example.org/c?id=2", body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}

  - name: item-on-another-host
    about: An item's address is used whole, not joined to the collection's.
    clauses: [base-replace]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "https://cdn.example.org:8443/A%2Fb/"}], "template": {"data": [{"name": "v"}]}}}'
      values: {v: x}
      method: PUT
      item: "https://cdn.example.org:8443/A%2Fb/"
    expect: {<<: *put, url: "https://cdn.example.org:8443/A%2Fb/", body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}

  - name: user-value-and-item-data
    about: The user's value replaces the item's, and no neighbour's data comes along.
    clauses: [base-replace]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/0", "data": [{"name": "w", "value": "other"}]}, {"href": "http://example.org/c/1", "data": [{"name": "v", "value": "old"}]}], "template": {"data": [{"name": "v"}]}}}'
      values: {v: x}
      method: PUT
      item: "http://example.org/c/1"
    expect: {<<: *put, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}

  - name: new-item-and-item-data
    about: A new item does not inherit the values of the one that is shown.
    clauses: [base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1", "data": [{"name": "w", "value": "old"}]}], "template": {"data": [{"name": "v"}, {"name": "w"}]}}}'
      values: {v: x}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}

  - name: choices-with-put
    about: Several choices are several elements, whatever the method.
    clauses: [list-in-template, base-replace]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"data": [{"name": "v", "list": {"multiple": true, "options": [{"value": "a"}, {"value": "b"}]}}]}}}'
      values: {v: [a, b]}
      method: PUT
      item: "http://example.org/c/1"
    expect:
      one_of:
        - {<<: *put, body: '{"template": {"data": [{"name": "v", "value": "a"}, {"name": "v", "value": "b"}]}}'}
        - {refused: true}

  - name: list-is-checked-with-put
    about: A replacement is held to the options as a new item is.
    clauses: [list-single]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"data": [{"name": "v", "list": {"options": [{"value": "a"}]}}]}}}'
      values: {v: b}
      method: PUT
      item: "http://example.org/c/1"
    expect: {refused: invalid-value}

  - name: boolean-is-checked-with-patch
    about: A partial write is held to the types too.
    clauses: [type-boolean, method]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"method": {"options": [{"value": "PATCH"}]}, "data": [{"name": "v", "type": "boolean"}]}}}'
      values: {v: "true"}
      method: PATCH
      item: "http://example.org/c/1"
    expect:
      one_of:
        - {<<: *patch, body: '{"template": {"data": [{"name": "v", "value": true}]}}'}
        - {refused: true}

  - name: put-not-offered
    about: A list of methods takes away the base format's PUT.
    clauses: [method-use]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"method": {"options": [{"value": "POST"}]}, "data": [{"name": "v"}]}}}'
      values: {v: x}
      method: PUT
      item: "http://example.org/c/1"
    expect: {refused: [unsupported, invalid-value, not-found]}

  - name: unpicked-method-is-a-listed-one
    about: With no pick, a client does not fall back on a POST that the list leaves out.
    clauses: [method-use]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"method": {"options": [{"value": "PUT"}, {"value": "PATCH"}]}, "data": [{"name": "v"}]}}}'
      values: {v: x}
      item: "http://example.org/c/1"
    expect:
      one_of:
        - {<<: *put, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {<<: *patch, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}

  - name: choice-replaces-own-value
    about: The user's choice stands in place of the field's own value and of the default.
    clauses: [list-in-template, default]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": "a", "list": {"multiple": true, "default": "b", "options": [{"value": "a"}, {"value": "b"}, {"value": "c"}]}}]}}}'
      values: {v: c}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "c"}]}}'}

  - name: false-choice-and-default
    about: The choice false does not give way to a default of true.
    clauses: [list, default, type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean", "list": {"default": true, "options": [{"value": true}, {"value": false}]}}]}}}'
      values: {v: false}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}]}}'}

  - name: empty-choice-and-default
    about: The empty option can be chosen, and does not give way to the default.
    clauses: [list, default]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"default": "a", "options": [{"value": "a"}, {"value": ""}]}}]}}}'
      values: {v: ""}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": ""}]}}'}
        - {<<: *post, body: '{"template": {"data": []}}'}
        - {refused: true}

  - name: typed-choices
    about: The type of a multiple list holds for each choice, not for the list of them.
    clauses: [list-multiple, type-number]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "number", "list": {"multiple": true, "options": [{"value": 0}, {"value": 1.5}]}}]}}}'
      values: {v: [0, 1.5]}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 0}, {"name": "v", "value": 1.5}]}}'}
        - {refused: true}

  - name: typed-list-is-still-a-list
    about: A value of the right type is still held to the options.
    clauses: [list-single]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "integer", "list": {"options": [{"value": 1}, {"value": 2}]}}]}}}'
      values: {v: 3}
    expect: {refused: invalid-value}

  - name: choice-of-digits
    about: The option "1" is sent as a string, although 1 is an option too.
    clauses: [list, options]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"options": [{"value": 1}, {"value": "1"}]}}]}}}'
      values: {v: "1"}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "1"}]}}'}

  - name: required-choice-zero
    about: The option 0 fills a required list.
    clauses: [required, list]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "required": true, "list": {"options": [{"value": 1}, {"value": 0}]}}]}}}'
      values: {v: 0}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 0}]}}'}

  - name: required-boolean-false
    about: False is one of the two values of a required boolean.
    clauses: [required, type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean", "required": true}]}}}'
      values: {v: false}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}]}}'}
        - {refused: required}

  - name: boolean-replaces-own-true
    about: The user's false replaces the template's true.
    clauses: [type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean", "value": true}]}}}'
      values: {v: false}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}]}}'}

  - name: own-value-of-a-boolean
    about: A boolean field does not send the template's own string.
    clauses: [type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean", "value": "false"}]}}}'
      values: {}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}]}}'}
        - {<<: *post, body: '{"template": {"data": []}}'}
        - {refused: true}

  - name: neighbour-inherits-nothing
    about: The type, list and `required` of one field do not reach the next.
    clauses: [type-none, list, required]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "a", "type": "integer", "required": true, "list": {"options": [{"value": 1}]}}, {"name": "b"}, {"name": "c"}]}}}'
      values: {a: 1, b: x}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "a", "value": 1}, {"name": "b", "value": "x"}]}}'}

  - name: neighbour-is-not-multiple
    about: The `multiple` of one list does not reach the next.
    clauses: [list-single]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "a", "list": {"multiple": true, "options": [{"value": "x"}, {"value": "y"}]}}, {"name": "v", "list": {"options": [{"value": "x"}, {"value": "y"}]}}]}}}'
      values: {a: x, v: [x, y]}
    expect: {refused: [invalid-value, conflict]}

  - name: query-field-of-the-same-name
    about: A query's fields are no part of a write, even under the same name.
    clauses: [base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "type": "integer"}, {"name": "w", "value": 1}]}], "template": {"data": [{"name": "v"}]}}}'
      values: {v: x}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}

  - name: form-link-is-not-the-target
    about: A `form` link leads to a form, and the write still goes to the collection.
    clauses: [base-add, form-on-collection]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"href": "http://example.org/new", "rel": "form", "type": "text/html"}], "template": {"data": [{"name": "v"}]}}}'
      values: {v: x}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
