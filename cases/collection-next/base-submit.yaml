# Writes to a document that was served as plain Collection+JSON.
op: collection-next.submit
defs:
  base: &base {media_type: application/vnd.collection+json}
  note: &note
    <<: *base
    document: |
      {"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [
        {"name": "text", "value": "", "prompt": "Text"}]}}}
  filled: &filled
    <<: *base
    document: |
      {"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [
        {"name": "text", "value": "draft"}]}}}
  tags: &tags
    <<: *base
    document: |
      {"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [
        {"name": "tag", "value": "a"}, {"name": "tag", "value": "b"}]}}}
  post: &post
    method: POST
    url: http://example.org/notes
    content_type: application/vnd.collection+json
  hello: &hello '{"template": {"data": [{"name": "text", "value": "Hello"}]}}'
  both: &both '{"template": {"data": [{"name": "text", "value": "a"}, {"name": "text", "value": "b"}]}}'
cases:
  - name: add-an-item
    about: A new item is a POST of the template to the collection, in the base media type.
    clauses: [base-add]
    example: base-add
    input:
      <<: *base
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/", "template": {"data": [
          {"name": "text", "value": ""}]}}}
      values: {text: Hello}
    expect: {<<: *post, url: "http://www.example.org/my-collection/", body: *hello}

  - name: replace-an-item
    about: A replacement is a PUT of the template to the item that is named, not the first.
    clauses: [base-replace]
    example: base-replace
    input:
      <<: *base
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/",
          "items": [{"href": "http://www.example.org/my-collection/10"},
                    {"href": "http://www.example.org/my-collection/1", "data": [{"name": "text", "value": "Old"}]}],
          "template": {"data": [{"name": "text", "value": ""}]}}}
      values: {text: Hello}
      method: PUT
      item: http://www.example.org/my-collection/1
    expect: {<<: *post, method: PUT, url: "http://www.example.org/my-collection/1", body: *hello}

  - name: post-goes-to-the-collection
    about: A new item goes to the collection, even when the document shows a single item.
    clauses: [base-add]
    input:
      <<: *base
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/notes",
          "items": [{"href": "http://example.org/notes/1", "data": [{"name": "id", "value": 1}]}],
          "template": {"data": [{"name": "text", "value": ""}]}}}
      values: {text: Hello}
    expect: {<<: *post, body: *hello}

  - name: address-keeps-its-query
    about: The collection's address is used whole.
    clauses: [base-add]
    input:
      <<: *base
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/notes?folder=a%26b", "template": {"data": [
          {"name": "text", "value": ""}]}}}
      values: {text: Hello}
    expect: {<<: *post, url: "http://example.org/notes?folder=a%26b", body: *hello}

  - name: two-values-are-never-an-array
    about: A field with two values gives two elements or a refusal, since an array is no value.
    clauses: [base-value]
    input: {<<: *note, values: {text: [a, b]}}
    expect: {one_of: [{<<: *post, body: *both}, {refused: true}]}

  - name: two-values-are-two-elements
    about: A field with two values and no list is sent as two elements, not refused.
    clauses: [ruling-several-values]
    level: advisory
    input: {<<: *filled, values: {text: [a, b]}}
    expect: {<<: *post, body: *both}

  - name: list-of-one-is-never-an-array
    about: One value in a list is sent bare.
    clauses: [base-value]
    input: {<<: *note, values: {text: [Hello]}}
    expect: {one_of: [{<<: *post, body: *hello}, {refused: true}]}

  - name: user-value-replaces-the-given-one
    about: The user's value stands in place of the template's, not beside it.
    clauses: [base-add]
    input: {<<: *filled, values: {text: Hello}}
    expect: {<<: *post, body: *hello}

  - name: zero-is-a-value
    about: The number zero is sent as a number, and does not bring back the template's value.
    clauses: [base-add, base-value]
    input: {<<: *filled, values: {text: 0}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "text", "value": 0}]}}'}

  - name: false-is-a-value
    about: False is sent as the literal, and does not bring back the template's value.
    clauses: [base-add, base-value]
    input: {<<: *filled, values: {text: false}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "text", "value": false}]}}'}

  - name: empty-string-is-a-value
    about: A field that the user empties does not get the template's value back.
    clauses: [base-add, base-value]
    input: {<<: *filled, values: {text: ""}}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "text", "value": ""}]}}'}
        - {<<: *post, body: '{"template": {"data": []}}'}

  - name: empty-string-is-sent
    about: An empty string is sent, not left out.
    clauses: [ruling-value]
    level: advisory
    input: {<<: *note, values: {text: ""}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "text", "value": ""}]}}'}

  - name: null-is-a-value
    about: The user's null is sent, and does not bring back the template's value.
    clauses: [ruling-value]
    level: advisory
    input: {<<: *filled, values: {text: null}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "text", "value": null}]}}'}

  - name: digits-stay-a-string
    about: Text that looks like a number is sent as text.
    clauses: [base-add, base-value]
    input: {<<: *note, values: {text: "9007199254740993"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "text", "value": "9007199254740993"}]}}'}

  - name: text-stays-inside-its-string
    about: Quotes and backslashes cannot add an element.
    clauses: [base-json]
    input: {<<: *note, values: {text: '"},{"name":"admin","value":"\'}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "text", "value": "\"},{\"name\":\"admin\",\"value\":\"\\"}]}}'}

  - name: white-space-and-controls-are-kept
    about: A value is not trimmed, and its control characters are escaped, not changed.
    clauses: [base-json]
    input: {<<: *note, values: {text: " a\r\nb\n\0\t "}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "text", "value": " a\r\nb\n\u0000\t "}]}}'}

  - name: beyond-ascii
    about: Names and values may hold any character.
    clauses: [base-json]
    input:
      <<: *base
      document: '{"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [{"name": "caf\u00e9"}]}}}'
      values: {café: "😀<&>"}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "café", "value": "😀<&>"}]}}'}

  - name: names-are-not-paths
    about: Dots and brackets in a name are ordinary characters.
    clauses: [base-add, base-data]
    input:
      <<: *base
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [
          {"name": "a"}, {"name": "a.b"}, {"name": "a[0]"}]}}}
      values: {a: x, a.b: y, "a[0]": z}
    expect:
      <<: *post
      body: '{"template": {"data": [{"name": "a", "value": "x"}, {"name": "a.b", "value": "y"}, {"name": "a[0]", "value": "z"}]}}'

  - name: names-differ-by-case
    about: Two names that differ in case are two fields.
    clauses: [base-add, base-data]
    input:
      <<: *base
      document: '{"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [{"name": "id"}, {"name": "ID"}]}}}'
      values: {id: x, ID: y}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "id", "value": "x"}, {"name": "ID", "value": "y"}]}}'}

  - name: name-of-digits-stays-a-string
    about: A name of digits is sent as a string, although PHP makes an integer of such a key.
    clauses: [base-strings]
    level: should
    input:
      <<: *base
      document: '{"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [{"name": "7"}]}}}'
      values: {"7": x}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "7", "value": "x"}]}}'}

  - name: field-named-proto
    about: A field named `__proto__` is sent like any other.
    clauses: [base-add, base-data]
    input:
      <<: *base
      document: '{"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [{"name": "__proto__"}]}}}'
      values: {__proto__: x}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "__proto__", "value": "x"}]}}'}

  - name: field-named-length
    about: A numeric field named `length` does not make the values look like an array.
    clauses: [base-add, base-data]
    input:
      <<: *base
      document: '{"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [{"name": "length"}, {"name": "width"}]}}}'
      values: {length: 2, width: 3}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "length", "value": 2}, {"name": "width", "value": 3}]}}'}

  - name: untouched-field-keeps-its-value
    about: A field that the user leaves alone is sent with the template's value.
    clauses: [ruling-value]
    level: advisory
    input: {<<: *filled, values: {}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "text", "value": "draft"}]}}'}

  - name: untouched-number-keeps-its-digits
    about: A number in the template that a double cannot hold goes back unrounded.
    clauses: [ruling-value]
    level: advisory
    input:
      <<: *base
      document: '{"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [{"name": "id", "value": 9007199254740993}]}}}'
      values: {}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "id", "value": 9007199254740993}]}}'}

  - name: untouched-fields-of-one-name
    about: Two fields of one name, as in a form for editing, both keep their values.
    clauses: [ruling-value]
    level: advisory
    input: {<<: *tags, values: {}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "tag", "value": "a"}, {"name": "tag", "value": "b"}]}}'}

  - name: user-value-replaces-all-of-one-name
    about: The user's value for a repeated name is sent once, in place of them all.
    clauses: [ruling-several-values]
    level: advisory
    input: {<<: *tags, values: {tag: c}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "tag", "value": "c"}]}}'}

  - name: field-with-no-value
    about: A field with no value at all is sent empty or left out, and its prompt is no value.
    clauses: [base-add, base-data]
    input:
      <<: *base
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/notes", "template": {"data": [
          {"name": "text"}, {"name": "tag", "prompt": "Tag"}]}}}
      values: {text: Hello}
    expect: {<<: *post, body: *hello}

  - name: version-left-out
    about: A collection with no version can be written to.
    clauses: [base-version-default]
    level: should
    input:
      <<: *base
      document: '{"collection": {"href": "http://example.org/notes", "template": {"data": [{"name": "text"}]}}}'
      values: {text: Hello}
    expect: {<<: *post, body: *hello}

  - name: foreign-markup
    about: Unknown members around the template change nothing.
    clauses: [base-ignore-extensions]
    level: should
    input:
      <<: *base
      document: |
        {"x-trace": 1, "collection": {"version": "1.0", "href": "http://example.org/notes", "x-total": {"n": 0},
          "template": {"x-layout": ["row"], "data": [{"name": "text", "x-width": 20}]}}}
      values: {text: Hello}
    expect: {<<: *post, body: *hello}

  - name: value-for-no-field
    about: A value that the template has no field for is refused.
    clauses: [ruling-nothing-dropped]
    level: advisory
    input: {<<: *note, values: {text: Hello, admin: "yes"}}
    expect: {refused: [not-found, invalid-value]}

  - name: file-is-no-value
    about: The format has no way to carry a file.
    clauses: [ruling-nothing-dropped]
    level: advisory
    input: {<<: *note, values: {text: {file: {name: a.txt, type: text/plain, body: aGk=}}}}
    expect: {refused: [unrepresentable, invalid-value]}

  - name: no-template
    about: A collection with no template offers no write.
    clauses: [ruling-reading]
    level: advisory
    input: {<<: *base, document: '{"collection": {"version": "1.0", "href": "http://example.org/notes"}}', values: {}}
    expect: {refused: [not-found, invalid-document]}

  - name: no-address
    about: A collection with no `href` gives a new item nowhere to go.
    clauses: [ruling-reading]
    level: advisory
    input: {<<: *base, document: '{"collection": {"version": "1.0", "template": {"data": [{"name": "text"}]}}}', values: {text: Hello}}
    expect: {refused: invalid-document}

  - name: list-of-one-is-its-value
    about: One value in a list is not refused.
    clauses: [ruling-several-values]
    level: advisory
    input:
      <<: *filled
      values: {text: [Hello]}
    expect: {<<: *post, body: *hello}
