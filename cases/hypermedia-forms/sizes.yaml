# Sizes just past the silent caps of popular parsers, and, under --stress, the shapes that punish recursion
# and quadratic work. In a chain, each repeated piece ends in the middle of a tag, so that the next piece
# names the input whose parent this one has just named.
op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/", values: {}}
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
  open: &open '<form action="/s" method="post" enctype="application/json">'
  root: &root '<input type="enumerated" name="root" value="x"><option value="x"/></input><input type="enumerated" value="x" parent="root" name="'
  link: &link 'f{i}"><option value="x" parent="x"/></input><input type="enumerated" value="x" parent="f{i}" name="'
  bare: &bare {forms: [{action: /s, method: POST, enctype: application/xml, inputs: []}]}
  last: &last 'last"><option value="x" parent="x"/><option value="y" parent="y"/></input></form>'
cases:
  - name: more-than-1000-inputs
    about: No input is dropped past the thousandth, where many form parsers stop.
    clauses: [data-set, value-submitted]
    level: should
    input: {<<: *page, document: !join [*open, !repeat {times: 1001, item: '<input name="f{i}" value="v"/>'}, '<input name="z" type="hidden" value="end"/></form>']}
    expect:
      one_of:
        - {<<: *json, body: !join ['{', !repeat {times: 1001, item: '"f{i}":"v",'}, '"z":"end"}']}
        - {refused: true}

  - name: more-than-1000-options
    about: An option past the thousandth can be chosen.
    clauses: [enumerated]
    input: {<<: *page, document: !join [*open, '<input name="a" type="enumerated">', !repeat {times: 1025, item: '<option value="o{i}"/>'}, '</input></form>'], values: {a: o1024}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "o1024"}'}
        - {refused: [limit, invalid-document, unsupported, syntax]}

  - name: long-value
    about: A value is not cut at 255 characters or at the end of an 8 KB buffer.
    clauses: [data-set, text]
    input: {<<: *page, document: !join [*open, '<input name="a"/></form>'], values: {a: !join [!repeat {times: 1500, item: "é{i} "}]}}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"a": "', !repeat {times: 1500, item: "é{i} "}, '"}']}
        - {refused: true}

  - name: chain-of-40
    about: A long chain is not mistaken for a cycle by a cap on depth.
    op: hypermedia-forms.choices
    clauses: [parent, value]
    input: {media_type: application/xml, document: !join [*open, *root, !repeat {times: 38, item: *link}, *last], values: {}, input: last}
    expect:
      one_of:
        - {values: [x]}
        - {refused: limit}

  - name: chain-of-20000
    about: A chain deeper than any call stack is resolved, each link once.
    clauses: [parent, value-submitted]
    level: advisory
    stress: true
    input: {<<: *page, document: !join [*open, *root, !repeat {times: 20000, item: *link}, *last]}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"root":"x",', !repeat {times: 20000, item: '"f{i}":"x",'}, '"last":"x"}']}
        - {refused: limit}

  - name: cycle-of-20000
    about: A cycle deeper than any call stack is refused.
    clauses: [ruling-parents]
    level: advisory
    stress: true
    input: {<<: *page, document: !join [*open, '<input type="enumerated" value="x" parent="last" name="', !repeat {times: 20000, item: *link}, *last]}
    expect: {refused: [invalid-document, limit]}

  - name: long-invalid-address
    about: An address that fails only at its last character is refused without runaway backtracking.
    clauses: [email-validated]
    level: advisory
    stress: true
    input: {<<: *page, document: !join [*open, '<input name="e" type="email"/></form>'], values: {e: !join [a@, !repeat {times: 20000, item: aaaaaaaaaa.}, "!"]}}
    expect: {refused: [invalid-value, limit]}

  - name: one-value-many-inputs
    about: A long value for many inputs of one name is sent or refused, and does not exhaust memory.
    clauses: [ruling-same-name]
    level: advisory
    stress: true
    input:
      <<: *page
      document: !join ['<form action="/s">', !repeat {times: 2000, item: '<input name="a"/>'}, '</form>']
      values: {a: !join [!repeat {times: 1001, item: "0123456789"}]}
    expect: {refused_or: values-kept}

  - name: entity-bomb
    about: Entities that expand to gigabytes are refused.
    op: hypermedia-forms.read
    clauses: [ruling-malformed]
    level: advisory
    stress: true
    input:
      media_type: application/xml
      document: !join
        - '<!DOCTYPE form [<!ENTITY a "aaaaaaaaaa"><!ENTITY b "'
        - !repeat {times: 1000, item: "&a;"}
        - '"><!ENTITY c "'
        - !repeat {times: 1000, item: "&b;"}
        - '"><!ENTITY d "'
        - !repeat {times: 1000, item: "&c;"}
        - '">]><form action="/s"><input name="a" value="&d;"/></form>'
    expect: {refused: [unsupported, limit, syntax]}

  - name: attributes-at-the-limit
    about: An element may have 1,000 attributes, and quotes in its values or its text are not more of them.
    op: hypermedia-forms.read
    clauses: [ruling-malformed]
    level: advisory
    stress: true
    input: {media_type: application/xml, document: !join ['<form action="/s"', !repeat {times: 999, item: " a{i}=\"'x'\""}, '>"text"</form>']}
    expect: *bare

  - name: attributes-past-the-limit
    about: An element with one attribute more is read or refused; a parser's check for duplicates can take quadratic time.
    op: hypermedia-forms.read
    clauses: [ruling-malformed]
    level: advisory
    stress: true
    input: {media_type: application/xml, document: !join ['<form action="/s"', !repeat {times: 1000, item: " a{i}='>'"}, '/>']}
    expect:
      one_of:
        - *bare
        - {refused: true}

  - name: deep-xml
    about: Deeply nested elements are read or refused, and overflow no stack.
    op: hypermedia-forms.read
    clauses: [ruling-malformed]
    level: advisory
    stress: true
    input: {media_type: application/xml, document: !join ['<form action="/s">', !repeat {times: 50000, item: <g>}, !repeat {times: 50000, item: </g>}, '</form>']}
    expect:
      one_of:
        - *bare
        - {refused: true}

  - name: deep-json
    about: Deeply nested arrays in a member that means nothing are read or refused, and overflow no stack.
    op: hypermedia-forms.read
    clauses: [ruling-malformed]
    level: advisory
    stress: true
    input: {media_type: application/json, document: !join ['{"forms": [], "extra": ', !repeat {times: 50000, item: "["}, !repeat {times: 50000, item: "]"}, '}']}
    expect:
      one_of:
        - {forms: []}
        - {refused: true}
