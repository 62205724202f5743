op: hal-forms.submit
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/json", "properties": ['
  end: &end ']}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: application/json}
cases:
  - name: one-member-a-property
    about: Each property is one member of a single object.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "table"}', *end]
      values: {dish: soup, table: window}
    expect: {<<: *sent, body: '{"dish": "soup", "table": "window"}'}

  - name: quotes-and-backslashes
    about: Text that looks like JSON syntax stays inside its string.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: 'a", "admin": "yes\'}
    expect: {<<: *sent, body: '{"note": "a\", \"admin\": \"yes\\"}'}

  - name: name-needs-escaping
    about: A quote or a backslash in a name is escaped in the key.
    clauses: [json-body, valid-json]
    input:
      <<: *at
      document: !join [*form, '{"name": "a\"b\\c"}', *end]
      values: {'a"b\c': x}
    expect: {<<: *sent, body: '{"a\"b\\c": "x"}'}

  - name: control-characters
    about: Control characters, NUL among them, are escaped and kept.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\0b\x1Fc\td"}
    expect: {<<: *sent, body: '{"note": "a\u0000b\u001fc\td"}'}

  - name: line-feed-stays
    about: A line feed in JSON is not turned into CRLF, as it is in multipart.
    clauses: [json-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "one\ntwo"}
    expect: {<<: *sent, body: '{"note": "one\ntwo"}'}

  - name: line-break-survives
    about: A line break is not dropped, however it is spelled.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "one\ntwo"}
    expect: {refused_or: nothing-lost}

  - name: beyond-the-basic-plane
    about: Characters outside ASCII survive in names and values, surrogate pairs included.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "größe"}', *end]
      values: {größe: "大 🍕"}
    expect: {<<: *sent, body: '{"größe": "大 🍕"}'}

  - name: no-unicode-normalisation
    about: Composed and decomposed spellings are different names, and values keep theirs.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "\u00e9"}, {"name": "e\u0301"}', *end]
      values: {"\u00e9": "e\u0301", "e\u0301": "\u00e9"}
    expect: {<<: *sent, body: '{"\u00e9": "e\u0301", "e\u0301": "\u00e9"}'}

  - name: spaces-are-kept
    about: Neither names nor text values are trimmed.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": " a "}', *end]
      values: {" a ": "  x  "}
    expect: {<<: *sent, body: '{" a ": "  x  "}'}

  - name: names-differ-by-case
    about: Names that differ only in case are two members.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "id"}, {"name": "ID"}', *end]
      values: {id: lower, ID: upper}
    expect: {<<: *sent, body: '{"id": "lower", "ID": "upper"}'}

  - name: digits-stay-text
    about: Text that looks like a number is not converted, so it loses neither zeros nor precision.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "zip", "type": "text"}, {"name": "id", "type": "text"}', *end]
      values: {zip: "007", id: "9007199254740993"}
    expect: {<<: *sent, body: '{"zip": "007", "id": "9007199254740993"}'}

  - name: json-text-stays-text
    about: Text that is itself JSON is not parsed.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "a", "type": "text"}, {"name": "b", "type": "text"}', *end]
      values: {a: "null", b: '{"k": [1]}'}
    expect: {<<: *sent, body: '{"a": "null", "b": "{\"k\": [1]}"}'}

  - name: markup-and-percent-signs
    about: Values are neither percent-decoded nor escaped for HTML.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: "<b>&amp; 100%25 a+b</b>"}
    expect: {<<: *sent, body: '{"note": "<b>&amp; 100%25 a+b</b>"}'}

  - name: numbers-keep-their-type
    about: A number given for a number property is a JSON number.
    clauses: [json-body, type]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number"}, {"name": "change", "type": "number"}', *end]
      values: {count: 12, change: -3}
    expect: {<<: *sent, body: '{"count": 12, "change": -3}'}

  - name: numbers-survive
    about: Numbers keep their values and signs, as numbers or as text.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number"}, {"name": "change", "type": "number"}', *end]
      values: {count: 12, change: -3}
    expect: {refused_or: nothing-lost}

  - name: fraction-is-not-rounded
    about: A fraction keeps all of its digits.
    clauses: [json-body, type]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "latitude", "type": "number", "step": 0.000000001}', *end]
      values: {latitude: 51.123456789}
    expect: {<<: *sent, body: '{"latitude": 51.123456789}'}

  - name: fraction-survives
    about: A fraction keeps its digits, as a number or as text.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "latitude", "type": "number", "step": 0.000000001}', *end]
      values: {latitude: 51.123456789}
    expect: {refused_or: nothing-lost}

  - name: zero-is-a-value
    about: Zero is sent, although many languages count it as false.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number"}', *end]
      values: {count: 0}
    expect:
      one_of:
        - {<<: *sent, body: '{"count": 0}'}
        - {<<: *sent, body: '{"count": "0"}'}

  - name: text-zero-is-a-value
    about: The text 0 is sent, although PHP counts it as empty.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "floor"}', *end]
      values: {floor: "0"}
    expect: {<<: *sent, body: '{"floor": "0"}'}

  - name: empty-text-is-a-value
    about: The empty string, given by the user, is sent.
    clauses: [json-body, value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: ""}
    expect: {<<: *sent, body: '{"note": ""}'}

  - name: digit-names-make-an-object
    about: Names that count from zero still give an object, where PHP would write an array.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "0"}, {"name": "1"}', *end]
      values: {"0": a, "1": b}
    expect: {<<: *sent, body: '{"0": "a", "1": "b"}'}

  - name: brackets-are-not-paths
    about: Square brackets in a name have no meaning.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "a[b]"}, {"name": "c[]"}', *end]
      values: {"a[b]": x, "c[]": z}
    expect: {<<: *sent, body: '{"a[b]": "x", "c[]": "z"}'}

  - name: proto-is-an-ordinary-name
    about: A property called __proto__ is a member like any other.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "__proto__"}', *end]
      values: {__proto__: x}
    expect: {<<: *sent, body: '{"__proto__": "x"}'}

  - name: inherited-names-keep-their-defaults
    about: A property named after a built-in of JavaScript objects still sends its own value.
    clauses: [value, json-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "constructor", "value": "a"}, {"name": "toString", "value": "b"}', *end]
      values: {}
    expect: {<<: *sent, body: '{"constructor": "a", "toString": "b"}'}

  - name: inherited-names-survive
    about: A built-in of JavaScript objects does not displace the template's value.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "constructor", "value": "a"}, {"name": "toString", "value": "b"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: hal-names-are-ordinary
    about: Properties called _links and _embedded are not stripped from the body.
    clauses: [json-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "_links"}, {"name": "_embedded"}', *end]
      values: {_links: a, _embedded: b}
    expect: {<<: *sent, body: '{"_links": "a", "_embedded": "b"}'}

  - name: date-is-sent-as-typed
    about: A date stays a date, and does not become a timestamp.
    clauses: [json-body, type]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "due", "type": "date"}', *end]
      values: {due: "2024-02-29"}
    expect: {<<: *sent, body: '{"due": "2024-02-29"}'}

  - name: date-survives
    about: A date is not given a time or a zone.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "due", "type": "date"}', *end]
      values: {due: "2024-02-29"}
    expect: {refused_or: nothing-lost}

  - name: no-properties-member
    about: With no properties the body is an empty object or is absent, and is never an array.
    clauses: [no-properties]
    input:
      <<: *at
      document: '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/json"}}}'
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: '{}'}
        - {<<: *sent, body: null}
        - {<<: *sent, content_type: null, body: null}

  - name: value-for-no-property
    about: A value that matches no property is not sent.
    clauses: [json-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}', *end]
      values: {dish: soup, admin: "yes"}
    expect:
      one_of:
        - {<<: *sent, body: '{"dish": "soup"}'}
        - {refused: true}

  - name: value-for-no-property-is-refused
    about: A misspelled name is reported, and its value is not dropped in silence.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}', *end]
      values: {dihs: soup}
    expect: {refused: [not-found, invalid-value]}

  - name: file-in-json
    about: JSON has no form for a file.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.txt, type: text/plain, body: aGk=}}}
    expect: {refused: [unrepresentable, unsupported, invalid-value]}

  - name: file-does-not-vanish
    about: A file is refused, or its content arrives.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.txt, type: text/plain, body: aGk=}}}
    expect: {refused_or: values-kept}

  - name: list-without-options
    about: A list for a plain property is sent whole, even a list of one.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "tags"}, {"name": "flags"}', *end]
      values: {tags: [a, b], flags: [true]}
    expect: {<<: *sent, body: '{"tags": ["a", "b"], "flags": [true]}'}

  - name: list-survives
    about: A list for a plain property is not cut to one value.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "tags"}, {"name": "flags"}', *end]
      values: {tags: [a, b], flags: [true]}
    expect: {refused_or: nothing-lost}

  - name: two-properties-of-one-name
    about: One key cannot hold the values of two properties.
    clauses: [ruling-conflict]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "tag", "value": "a"}, {"name": "tag", "value": "b"}', *end]
      values: {}
    expect: {refused: [conflict, invalid-document]}

  - name: namesakes-survive
    about: The second property of a name does not overwrite the first.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "tag", "value": "a"}, {"name": "tag", "value": "b"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}
