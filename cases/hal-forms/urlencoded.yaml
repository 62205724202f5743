op: hal-forms.submit
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/x-www-form-urlencoded", "properties": ['
  end: &end ']}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: application/x-www-form-urlencoded}
cases:
  - name: delimiters-in-a-value
    about: An ampersand or equals sign in a value is escaped.
    clauses: [urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: "a&admin=1"}
    expect: {<<: *sent, body: "note=a%26admin%3D1"}

  - name: delimiters-cut-no-value
    about: A value is not cut at an ampersand.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: "a&admin=1"}
    expect: {refused_or: nothing-lost}

  - name: delimiters-in-a-name
    about: Names are escaped like values.
    clauses: [urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "a=b&c d"}', *end]
      values: {"a=b&c d": x}
    expect: {<<: *sent, body: "a%3Db%26c+d=x"}

  - name: delimiters-cut-no-name
    about: A name is not cut at an equals sign.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a=b&c d"}', *end]
      values: {"a=b&c d": x}
    expect: {refused_or: nothing-lost}

  - name: plus-is-not-a-space
    about: A plus sign is escaped, so that it does not come back as a space.
    clauses: [urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "phone", "type": "tel"}', *end]
      values: {phone: "+32 9"}
    expect: {<<: *sent, body: "phone=%2B32+9"}

  - name: plus-survives
    about: A plus sign is read back as one.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "phone", "type": "tel"}', *end]
      values: {phone: "+32 9"}
    expect: {refused_or: nothing-lost}

  - name: percent-is-escaped-again
    about: Text that looks already escaped is escaped all the same.
    clauses: [urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: "%41 100%"}
    expect: {<<: *sent, body: "note=%2541+100%25"}

  - name: percent-survives
    about: Text that looks escaped is read back as it was typed.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: "%41 100%"}
    expect: {refused_or: nothing-lost}

  - name: text-is-utf-8
    about: Text is UTF-8, not Latin-1 or UTF-16 units.
    clauses: [urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: é€🍕}
    expect: {<<: *sent, body: "note=%C3%A9%E2%82%AC%F0%9F%8D%95"}

  - name: non-ascii-survives
    about: Text outside ASCII is read back whole.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: é€🍕}
    expect: {refused_or: nothing-lost}

  - name: low-bytes-have-two-digits
    about: A byte below sixteen is escaped with a leading zero.
    clauses: [urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\t1"}
    expect: {<<: *sent, body: "note=a%091"}

  - name: tab-survives
    about: A tab does not merge with the digit after it.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\t1"}
    expect: {refused_or: nothing-lost}

  - name: line-breaks
    about: A line feed is kept or becomes CRLF, since the editions of HTML differ on where that is done.
    clauses: [urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\nb"}
    expect:
      one_of:
        - {<<: *sent, body: "note=a%0Ab"}
        - {<<: *sent, body: "note=a%0D%0Ab"}

  - name: line-break-survives
    about: A line break is not dropped, however it is spelled.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\nb"}
    expect: {refused_or: nothing-lost}

  - name: empty-text
    about: An empty value is still a pair.
    clauses: [urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}, {"name": "dish"}', *end]
      values: {note: "", dish: soup}
    expect: {<<: *sent, body: "note=&dish=soup"}

  - name: true-is-spelled-in-lower-case
    about: true is spelled like the example's false, not as True or 1.
    clauses: [urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "paid"}', *end]
      values: {paid: true}
    expect: {<<: *sent, body: "paid=true"}

  - name: numbers
    about: Numbers are plain decimals, with no grouping and no added fraction.
    clauses: [urlencoded-body, type]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number"}, {"name": "change", "type": "number", "step": 0.5}, {"name": "none", "type": "number"}', *end]
      values: {count: 1234567, change: -1.5, none: 0}
    expect: {<<: *sent, body: "count=1234567&change=-1.5&none=0"}

  - name: numbers-survive
    about: Numbers keep their values, zero included.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number"}, {"name": "change", "type": "number", "step": 0.5}, {"name": "none", "type": "number"}', *end]
      values: {count: 1234567, change: -1.5, none: 0}
    expect: {refused_or: nothing-lost}

  - name: dots-do-not-nest
    about: Paths are for JSON, so a and a.b are two unrelated names.
    clauses: [urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "a"}, {"name": "a.b"}', *end]
      values: {a: one, a.b: two}
    expect: {<<: *sent, body: "a=one&a.b=two"}

  - name: dotted-name-erases-nothing
    about: Neither of a and a.b overwrites the other.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a"}, {"name": "a.b"}', *end]
      values: {a: one, a.b: two}
    expect: {refused_or: nothing-lost}

  - name: two-properties-of-one-name
    about: Two properties of one name both send their values.
    clauses: [urlencoded-body, value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "tag", "type": "hidden", "value": "a"}, {"name": "tag", "type": "hidden", "value": "b"}', *end]
      values: {}
    expect: {<<: *sent, body: "tag=a&tag=b"}

  - name: namesakes-survive
    about: The second property of a name does not overwrite the first.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "tag", "type": "hidden", "value": "a"}, {"name": "tag", "type": "hidden", "value": "b"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: user-value-goes-to-the-first-namesake
    about: A user's value is sent once, in place of the first property of its name.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "tag", "value": "a"}, {"name": "tag", "value": "b"}', *end]
      values: {tag: c}
    expect: {<<: *sent, body: "tag=c&tag=b"}

  - name: user-value-survives-a-namesake
    about: A later property of the same name does not displace the user's value.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "tag", "value": "a"}, {"name": "tag", "value": "b"}', *end]
      values: {tag: c}
    expect: {refused_or: nothing-lost}

  - name: comma-in-a-selection
    about: A comma inside a selected value does not divide it.
    clauses: [options-selected, urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "city", "options": {"inline": ["Ghent, BE", "Lille"]}}', *end]
      values: {city: ["Ghent, BE", Lille]}
    expect: {<<: *sent, body: "city=Ghent%2C+BE&city=Lille"}

  - name: selection-survives
    about: Every selected value is read back, each by itself.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "city", "options": {"inline": ["Ghent, BE", "Lille"]}}', *end]
      values: {city: ["Ghent, BE", Lille]}
    expect: {refused_or: nothing-lost}

  - name: empty-selection
    about: A selection of nothing gives no pair.
    clauses: [options-selected, urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "size", "options": {"inline": ["S", "L"]}}, {"name": "dish"}', *end]
      values: {size: [], dish: soup}
    expect: {<<: *sent, body: "dish=soup"}

  - name: no-properties
    about: With no properties the body is empty or absent.
    clauses: [no-properties, urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*form, *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: null}
        - {<<: *sent, content_type: null, body: null}

  - name: file-is-not-reduced-to-its-name
    about: HTML would send only the file's name, which loses its content.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.txt, type: text/plain, body: aGk=}}}
    expect: {refused: [unrepresentable, unsupported, invalid-value]}

  - name: file-does-not-vanish
    about: A file is refused, sent whole, or reduced to its name as HTML orders.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.txt, type: text/plain, body: aGk=}}}
    expect:
      one_of:
        - {<<: *sent, body: "scan=a.txt"}
        - {refused_or: values-kept}
