op: hal-forms.submit
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders/1/cooks"}}, "_templates": {"default": {"method": "PUT", "contentType": "text/uri-list", "properties": ['
  end: &end ']}}}'
  one: &one '{"name": "cook", "type": "url"}'
  many: &many '{"name": "cooks", "type": "url", "options": {"link": {"href": "https://api.example/cooks"}}}'
  at: &at {template: default, base_url: "https://api.example/orders/1/cooks"}
  sent: &sent {method: PUT, url: "https://api.example/orders/1/cooks", content_type: text/uri-list}
cases:
  - name: one-url
    about: The body is the value alone, without the property's name.
    clauses: [uri-list-body, uri-list-template]
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: "https://api.example/cooks/1"}
    expect: {<<: *sent, body: "https://api.example/cooks/1\r\n"}

  - name: a-line-each
    about: Several values are lines, with CRLF between them.
    clauses: [uri-list-lines, uri-list-body]
    input:
      <<: *at
      document: !join [*form, *many, *end]
      values: {cooks: ["https://api.example/cooks/1", "https://api.example/cooks/2", "https://api.example/cooks/3"]}
    expect: {<<: *sent, body: "https://api.example/cooks/1\r\nhttps://api.example/cooks/2\r\nhttps://api.example/cooks/3\r\n"}

  - name: order-is-kept
    about: The lines are not sorted.
    clauses: [uri-list-lines]
    level: should
    input:
      <<: *at
      document: !join [*form, *many, *end]
      values: {cooks: ["https://api.example/cooks/9", "https://api.example/cooks/10", "https://api.example/cooks/1"]}
    expect: {<<: *sent, body: "https://api.example/cooks/9\r\nhttps://api.example/cooks/10\r\nhttps://api.example/cooks/1\r\n"}

  - name: list-of-one
    about: A list of one is one line, with no brackets or quotes.
    clauses: [uri-list-lines]
    input:
      <<: *at
      document: !join [*form, *many, *end]
      values: {cooks: ["https://api.example/cooks/1"]}
    expect: {<<: *sent, body: "https://api.example/cooks/1\r\n"}

  - name: not-escaped-again
    about: A URL keeps its delimiters and its percent-escapes.
    clauses: [uri-list-body]
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: "https://api.example/a%2Fb%20c?x=1&y=a+b"}
    expect: {<<: *sent, body: "https://api.example/a%2Fb%20c?x=1&y=a+b\r\n"}

  - name: fragment-is-no-comment
    about: A number sign begins a comment only at the start of a line.
    clauses: [uri-list-body]
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: "https://api.example/cooks#ada"}
    expect: {<<: *sent, body: "https://api.example/cooks#ada\r\n"}

  - name: comma-does-not-divide
    about: A comma inside a URL does not make two lines.
    clauses: [uri-list-lines]
    input:
      <<: *at
      document: !join [*form, *many, *end]
      values: {cooks: ["https://api.example/at/51,3", "https://api.example/at/52,4"]}
    expect: {<<: *sent, body: "https://api.example/at/51,3\r\nhttps://api.example/at/52,4\r\n"}

  - name: urn
    about: A URI needs no host.
    clauses: [uri-list-body]
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: "urn:isbn:0-201-08372-8"}
    expect: {<<: *sent, body: "urn:isbn:0-201-08372-8\r\n"}

  - name: long-url-is-not-folded
    about: A URL stays on one line, however long.
    clauses: [uri-list-body]
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: !join ["https://api.example/", !repeat {times: 120, item: abcdefghi/}]}
    expect: {<<: *sent, body: !join ["https://api.example/", !repeat {times: 120, item: abcdefghi/}, "\r\n"]}

  - name: dotted-name
    about: The name is not sent, so its dots do not matter.
    clauses: [uri-list-body]
    input:
      <<: *at
      document: !join [*form, '{"name": "staff.cook", "type": "url"}', *end]
      values: {staff.cook: "https://api.example/cooks/1"}
    expect: {<<: *sent, body: "https://api.example/cooks/1\r\n"}

  - name: template-value
    about: The template's own value is sent.
    clauses: [uri-list-body, value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "cook", "type": "url", "value": "https://api.example/cooks/7"}', *end]
      values: {}
    expect: {<<: *sent, body: "https://api.example/cooks/7\r\n"}

  - name: template-value-survives
    about: The template's own URL is not dropped, which would clear the list.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "cook", "type": "url", "value": "https://api.example/cooks/7"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: empty-list
    about: No values make an empty body, which clears the list.
    clauses: [uri-list-lines]
    level: should
    input:
      <<: *at
      document: !join [*form, *many, *end]
      values: {cooks: []}
    expect:
      one_of:
        - {<<: *sent, body: ""}
        - {<<: *sent, body: null}

  - name: empty-text
    about: An empty URL field is no line.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: ""}
    expect: {<<: *sent, body: ""}

  - name: repeated-url
    about: A URL that is given twice is sent twice.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *many, *end]
      values: {cooks: ["https://api.example/cooks/1", "https://api.example/cooks/1"]}
    expect: {<<: *sent, body: "https://api.example/cooks/1\r\nhttps://api.example/cooks/1\r\n"}

  - name: nameless-property-does-not-count
    about: A property that is ignored is not a second property.
    clauses: [uri-list-template, name]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"type": "text"}, ', *one, *end]
      values: {cook: "https://api.example/cooks/1"}
    expect:
      one_of:
        - {<<: *sent, body: "https://api.example/cooks/1\r\n"}
        - {refused: true}

  - name: two-url-properties
    about: Two properties cannot be told apart in the body, even if both are URLs.
    clauses: [uri-list-template]
    level: should
    input:
      <<: *at
      document: !join [*form, *one, ', {"name": "waiter", "type": "url"}', *end]
      values: {cook: "https://api.example/cooks/1", waiter: "https://api.example/waiters/1"}
    expect: {refused: [invalid-document, unrepresentable, unsupported]}

  - name: second-property-survives
    about: A second property is not dropped in silence.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *one, ', {"name": "waiter", "type": "url"}', *end]
      values: {cook: "https://api.example/cooks/1", waiter: "https://api.example/waiters/1"}
    expect: {refused_or: nothing-lost}

  - name: second-property-without-a-value
    about: The rule is on the template, so a second property breaks it even when it has no value.
    clauses: [uri-list-template, ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *one, ', {"name": "note"}', *end]
      values: {cook: "https://api.example/cooks/1"}
    expect: {refused: [invalid-document, unrepresentable, unsupported]}

  - name: property-is-text
    about: A property with no type is text, even when its value is a URL.
    clauses: [uri-list-template]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "cook"}', *end]
      values: {cook: "https://api.example/cooks/1"}
    expect: {refused: [invalid-document, unrepresentable, unsupported]}

  - name: no-property
    about: A template with no property does not have the one that is needed.
    clauses: [uri-list-template, ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      values: {}
    expect: {refused: [invalid-document, unrepresentable, unsupported]}

  - name: one-value-is-never-two-lines
    about: A line break in a value is refused, stripped as HTML does for URLs, or escaped.
    clauses: [uri-list-body, uri-list-lines]
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: "https://api.example/a\r\nb"}
    expect:
      one_of:
        - {refused: true}
        - {<<: *sent, body: "https://api.example/ab\r\n"}
        - {<<: *sent, body: "https://api.example/a%0D%0Ab\r\n"}

  - name: line-feed-is-refused
    about: A value with a line break is refused, and not altered.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *many, *end]
      values: {cooks: ["https://api.example/cooks/1", "https://api.example/cooks/2\nhttps://api.example/admins/1"]}
    expect: {refused: [invalid-value, unrepresentable]}

  - name: line-feed-adds-no-url
    about: A lone line feed in a value is refused, stripped or escaped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *many, *end]
      values: {cooks: ["https://api.example/cooks/1", "https://api.example/cooks/2\nhttps://api.example/admins/1"]}
    expect:
      one_of:
        - {<<: *sent, body: "https://api.example/cooks/1\r\nhttps://api.example/cooks/2https://api.example/admins/1\r\n"}
        - {<<: *sent, body: "https://api.example/cooks/1\r\nhttps://api.example/cooks/2%0Ahttps://api.example/admins/1\r\n"}
        - {<<: *sent, body: "https://api.example/cooks/1\r\nhttps://api.example/cooks/2%0D%0Ahttps://api.example/admins/1\r\n"}
        - {refused: true}

  - name: value-that-would-be-a-comment
    about: A value that begins with a number sign would be skipped by its reader.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: "#ada"}
    expect: {refused: [invalid-value, unrepresentable]}

  - name: no-value-becomes-a-comment
    about: A value that begins with a number sign is refused, resolved or escaped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: "#ada"}
    expect:
      one_of:
        - {<<: *sent, body: "https://api.example/orders/1/cooks#ada\r\n"}
        - {<<: *sent, body: "%23ada\r\n"}
        - {refused: true}

  - name: value-with-a-space
    about: Text with a space in it is not a URI.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: "the head cook"}
    expect: {refused: [invalid-value, unrepresentable]}

  - name: value-with-angle-brackets
    about: No URI holds a bare angle bracket, so the value is refused or escaped.
    clauses: [uri-list-body]
    level: should
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: "https://api.example/cooks/<1>"}
    expect:
      one_of:
        - {refused: true}
        - {<<: *sent, body: "https://api.example/cooks/%3C1%3E\r\n"}

  - name: value-is-a-number
    about: A number is not a URI.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *one, *end]
      values: {cook: 7}
    expect: {refused: [invalid-value, unrepresentable]}
