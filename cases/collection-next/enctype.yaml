op: collection-next.submit
defs:
  offered: &offered |
    {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {
      "enctype": {"options": [{"value": "multipart/form-data"}, {"value": "application/x-www-form-urlencoded"}]},
      "data": [{"name": "v"}]}}}
  plain: &plain '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v"}]}}}'
  native: &native application/vnd.collection.next+json
  urlencoded: &urlencoded application/x-www-form-urlencoded
  json: &json
    method: POST
    url: http://example.org/c
    content_type: *native
    body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'
  form: &form {method: POST, url: "http://example.org/c", content_type: *urlencoded}
cases:
  - name: urlencoded-header-and-body
    about: Picking urlencoded changes both the content type and the body.
    clauses: [enctype, urlencode-pairs]
    input: {document: *offered, values: {v: x}, enctype: *urlencoded}
    expect: {<<: *form, body: v=x}

  - name: urlencoded-follows-rfc-3986
    about: A submitted body is escaped by the document's rules, not by the HTTP library's.
    clauses: [enctype, urlencode-escaping]
    input: {document: *offered, values: {v: "a b*"}, enctype: *urlencoded}
    expect: {<<: *form, body: v=a%20b%2A}

  - name: urlencoded-boolean
    about: A boolean field is checked as a boolean, then sent as a digit.
    clauses: [urlencode-boolean, type-boolean]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {
          "enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]},
          "data": [{"name": "on", "type": "boolean"}, {"name": "off", "type": "boolean"}]}}}
      values: {"on": true, "off": false}
      enctype: *urlencoded
    expect: {<<: *form, body: on=1&off=0}

  - name: urlencoded-choices
    about: Several choices repeat the name, with no brackets.
    clauses: [list-multiple, urlencode-pairs]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {
          "enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]},
          "data": [{"name": "v", "list": {"multiple": true, "options": [{"value": "a"}, {"value": "b"}]}}]}}}
      values: {v: [a, b]}
      enctype: *urlencoded
    expect:
      one_of:
        - {<<: *form, body: v=a&v=b}
        - {refused: true}

  - name: urlencoded-field-with-no-value
    about: A field with no value is sent empty or left out, and never as "undefined".
    clauses: [enctype, base-data]
    input: {document: *offered, values: {}, enctype: *urlencoded}
    expect: {<<: *form, body: v=}

  - name: urlencoded-with-patch
    about: The enctype holds for every method, and the pairs stay in the body.
    clauses: [enctype, method-use]
    level: should
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {
          "method": {"options": [{"value": "PATCH"}]},
          "enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]},
          "data": [{"name": "v"}]}}}
      values: {v: x}
      method: PATCH
      item: http://example.org/c/1
      enctype: *urlencoded
    expect: {<<: *form, method: PATCH, url: "http://example.org/c/1", body: v=x}

  - name: urlencoded-is-validated-too
    about: The choice of enctype does not skip the checks on values.
    clauses: [list-single]
    level: should
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {
          "enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]},
          "data": [{"name": "v", "list": {"options": [{"value": "a"}]}}]}}}
      values: {v: b}
      enctype: *urlencoded
    expect: {refused: invalid-value}

  - name: offered-in-another-spelling
    about: Media types match whatever their case and parameters.
    clauses: [ruling-pick]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {
          "enctype": {"options": [{"value": "Application/X-WWW-Form-Urlencoded; charset=UTF-8"}]}, "data": [{"name": "v"}]}}}
      values: {v: x}
      enctype: *urlencoded
    expect: {<<: *form, body: v=x}

  - name: native-although-not-listed
    about: The format's own type can be picked although the list leaves it out.
    clauses: [enctype-native]
    input: {document: *offered, values: {v: x}, enctype: *native}
    expect: *json

  - name: native-with-no-pick
    about: With no pick the format's own type is used, not the first that is listed.
    clauses: [ruling-pick]
    level: advisory
    input: {document: *offered, values: {v: x}}
    expect: *json

  - name: urlencoded-not-offered
    about: Urlencoded is refused where the template lists only other types.
    clauses: [ruling-pick]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {
          "enctype": {"options": [{"value": "text/csv"}]}, "data": [{"name": "v"}]}}}
      values: {v: x}
      enctype: *urlencoded
    expect: {refused: [unsupported, invalid-value, not-found]}

  - name: offered-with-no-translation
    about: A listed type for which the document gives no rules is refused, not sent as something else.
    clauses: [ruling-pick]
    level: advisory
    input: {document: *offered, values: {v: x}, enctype: multipart/form-data}
    expect: {refused: [unsupported, unrepresentable]}

  - name: served-with-a-charset
    about: A parameter on the type that the document came with does not change the format.
    clauses: [content-type]
    input: {document: *plain, values: {v: x}, media_type: application/vnd.collection.next+json; charset=utf-8}
    expect: *json

  - name: served-as-another-type
    about: A document that came as neither format is refused.
    clauses: [ruling-reading]
    level: advisory
    input: {document: *plain, values: {v: x}, media_type: application/hal+json}
    expect: {refused: unsupported}

  - name: native-without-a-list
    about: A template with no `enctype` takes the format's own type and no other.
    op: collection-next.read
    clauses: [enctype-native]
    input: {document: *plain}
    expect: {enctypes: [*native]}

  - name: every-listed-type-is-read
    about: A type is reported whether or not the client can write it.
    op: collection-next.read
    clauses: [enctype, enctype-native]
    input: {document: *offered}
    expect: {enctypes: [*native, multipart/form-data, *urlencoded]}
